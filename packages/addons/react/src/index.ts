export { type ConnectedProps, type ConnectedRequest, connect } from './connect'
export { fetchOnUpdate } from './fetch-on-update'
export { useLazyRequest, useRequest } from './hooks'
export type { RequestSettings, RequestSource, RequestState } from './runner'
