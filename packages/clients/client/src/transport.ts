export { send } from '@hoplet/send'
