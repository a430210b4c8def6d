import type { ToolkitOptions } from '@hoplet/client'
import type { Extras } from './toolkit'

export { assemble } from '@hoplet/assemble'
export { batch, loader, paginate } from '@hoplet/batch'
export { toCurl } from '@hoplet/curl'
export { events, ndjson } from '@hoplet/events'
export { layers } from '@hoplet/layers'
export { HopletError } from '@hoplet/message'
export { urlOf } from '@hoplet/middleware'
export { parseJSON } from '@hoplet/parse'
export { checkStatus, isStatusError } from '@hoplet/status'
export { toFetch } from '@hoplet/to-fetch'
export type * from './types'

/** The options of `client`, `buffer` and `stream`. */
export type ClientOptions = ToolkitOptions<Extras>
