import type { RequestOptions } from './options'

/** The port that a request goes to. */
export const getPort = ({ protocol, port, defaultPort }: RequestOptions): number =>
  Number(port || defaultPort) || (protocol === 'https:' ? 443 : 80)

/** A request's host in URL form: IPv6 in brackets, and the port unless it is the default. */
export function getHost(options: RequestOptions): string {
  const { hostname, protocol } = options
  const name = addBrackets(hostname)
  const port = getPort(options)
  return port === (protocol === 'https:' ? 443 : 80) ? name : `${name}:${port}`
}

/** Splits `path` at its first `?`. */
export function splitQuery(path: string): [pathname: string, query: string] {
  const index = path.indexOf('?')
  return index < 0 ? [path, ''] : [path.slice(0, index), path.slice(index + 1)]
}

/** `hostname` in URL form: an IPv6 address is enclosed in brackets. */
export const addBrackets = (hostname: string): string =>
  /:/.test(hostname) ? `[${hostname}]` : hostname

/** A URL's `hostname` without IPv6 brackets, as a socket requires. */
export const removeBrackets = (hostname: string): string => hostname.replace(/^\[|\]$/g, '')
