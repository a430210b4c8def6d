// The build for browsers.
export { fetch as send } from '@hoplet/fetch'
