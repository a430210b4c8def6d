import {
  addBrackets,
  basicAuthorization,
  deleteHeader,
  getHeader,
  getPort,
  HopletError,
  type RequestHeaders,
  type RequestOptions,
  removeBrackets,
} from '@hoplet/message'
import { getUrlCredentials } from '@hoplet/payload'

/** Splits headers into the proxy's credentials, from its URL or the caller, and all the rest. */
export function splitProxyHeaders(proxy: URL, headers: RequestHeaders) {
  const credentials = getUrlCredentials(proxy)
  const authorization = credentials
    ? basicAuthorization(credentials)
    : getHeader(headers, 'proxy-authorization')
  const forProxy: Record<string, string> = authorization
    ? { 'proxy-authorization': authorization }
    : {}
  const forTarget = { ...headers }
  deleteHeader(forTarget, 'proxy-authorization')
  return { forProxy, forTarget }
}

/** The TLS server name for `hostname`. It is empty for an IP address. */
export const getServerName = (hostname: string): string =>
  /^[\d.]+$|:/.test(hostname) ? '' : hostname

/** Node's connection options for a proxy. */
export function getProxyEndpoint({ protocol, hostname, port }: URL) {
  const name = removeBrackets(hostname)
  // Node would derive the server name from the Host header, which names the target.
  const servername = getServerName(name)
  return {
    protocol,
    hostname: name,
    port: Number(port) || (protocol === 'https:' ? 443 : 80),
    servername,
  }
}

/** A request's DNS and address options, which also apply to the connection to its proxy. */
export function getAddressOptions(options: RequestOptions) {
  const { lookup, family, hints, localAddress, blockList } = options
  const { autoSelectFamily, autoSelectFamilyAttemptTimeout } = options
  return {
    lookup,
    family,
    hints,
    localAddress,
    blockList,
    autoSelectFamily,
    autoSelectFamilyAttemptTimeout,
  }
}

/** Node's options for the CONNECT request that opens a tunnel to a request's target. */
export function getTunnelRequestOptions(proxy: URL, target: RequestOptions) {
  const { hostname, ca } = target
  const path = `${addBrackets(hostname)}:${getPort(target)}`
  const headers = {
    host: path,
    connection: 'keep-alive',
    ...splitProxyHeaders(proxy, target.headers).forProxy,
  }
  const method = 'CONNECT'
  return {
    ...getProxyEndpoint(proxy),
    ...getAddressOptions(target),
    ca,
    method,
    path,
    headers,
    agent: false,
  }
}

/**
 * Returns `ERR_PROXY` unless the CONNECT succeeded. A rejection is never returned as a response,
 * which would appear to come from the target.
 */
export function getTunnelError(
  { statusCode = 0, statusMessage }: { statusCode?: number; statusMessage?: string },
  options: RequestOptions,
): HopletError | undefined {
  if (statusCode >= 200 && statusCode < 300) return undefined
  const message = `The proxy ${options.proxy?.host} rejected the tunnel: ${statusCode} ${statusMessage}`
  return Object.assign(new HopletError('ERR_PROXY', message, { options }), { statusCode })
}

export const isSocks = ({ protocol }: URL): boolean => protocol.startsWith('socks')

/** The cache key of a proxy. A SOCKS URL has no `origin`. */
export const getProxyKey = ({ protocol, host }: URL): string => `${protocol}//${host}`
