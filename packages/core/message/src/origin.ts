import type { RequestOptions } from './options'
import { getHost, getPort } from './target'

let last = { protocol: '', hostname: '', port: 0, origin: '//:0' }

/** A request's scheme, host and port. */
export function originOf(options: RequestOptions): string {
  const { protocol, hostname } = options
  const port = getPort(options)
  // Consecutive requests to one origin share one string, which is fast to compare and to look up.
  if (hostname !== last.hostname || port !== last.port || protocol !== last.protocol)
    last = { protocol, hostname, port, origin: `${protocol}//${getHost(options)}` }
  return last.origin
}

/** A request's URL, without credentials. */
export function urlOf(options: RequestOptions): string {
  if (options.protocol && options.path !== undefined) return originOf(options) + options.path
  throw new TypeError("urlOf needs a request's options; for a call's, use hoplet/middleware")
}
