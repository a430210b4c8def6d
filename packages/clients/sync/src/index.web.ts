// The build for browsers and web workers, which have no thread to block on.
export { fetchSync } from './fetch/fetch'
export { RequestSync } from './fetch/request'
export { ResponseSync } from './fetch/response'
