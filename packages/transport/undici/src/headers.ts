import {
  basicAuthorization,
  defaultHeader,
  deleteHeader,
  getHeader,
  getHost,
  mergeHeaders,
  type RequestHeaders,
  type RequestOptions,
  type ResponseHeaders,
} from '@hoplet/message'
import { setOwn } from '@hoplet/message/internal'
import {
  getDefaultUserAgent,
  isSingleHeader,
  isSocks,
  recordRepeatedHeader,
  splitProxyHeaders,
} from '@hoplet/transport/internal'
import type { Upload } from '@hoplet/upload/internal'

/** The headers to send: one spelling of each name, plus those that node:http would derive from the options. */
export function getOutgoingHeaders(
  options: RequestOptions,
  { source, length }: Upload,
): RequestHeaders {
  let headers = mergeHeaders({}, options.headers)
  if (options.proxy) {
    const { forProxy, forTarget } = splitProxyHeaders(options.proxy, headers)
    headers = isTunnelled(options) ? forTarget : { ...forTarget, ...forProxy }
  }
  // HTTP/1.1 allows only one Cookie header (RFC 6265 section 5.4).
  for (const name in headers)
    if (Array.isArray(headers[name]) && /^cookie$/i.test(name))
      headers[name] = getHeader(headers, name) as string
  defaultHeader(headers, 'host', getHost(options))
  const userAgent = getDefaultUserAgent(options)
  if (userAgent) headers['user-agent'] = userAgent
  if (options.auth) defaultHeader(headers, 'authorization', basicAuthorization(options.auth))
  // The connection frames the body, and rejects a Transfer-Encoding header.
  if (getHeader(headers, 'transfer-encoding') === 'chunked')
    deleteHeader(headers, 'transfer-encoding')
  else if (source && length !== undefined) defaultHeader(headers, 'content-length', length)
  return headers
}

/** Whether a proxied request uses a tunnel. */
export const isTunnelled = ({ protocol, http2, proxy }: RequestOptions): boolean =>
  protocol === 'https:' || Boolean(http2) || isSocks(proxy as URL)

/** Joins the lines of a repeated header as node:http does. */
function setRepeatedHeader(headers: ResponseHeaders, name: string, lines: string[]): void {
  const [first, ...rest] = lines
  if (first === undefined) delete headers[name]
  else if (name === 'set-cookie') headers[name] = lines
  else if (!isSingleHeader(name)) setOwn(headers, name, lines.join(', '))
  else {
    headers[name] = first
    for (const line of rest) recordRepeatedHeader(headers, name, line)
  }
}

/** Headers as undici and node:http2 parse them: names are lowercase, and a repeated header is an array. */
export type ParsedHeaders = Record<string, string | string[] | number | undefined>

/** Removes trailing spaces and tabs, which undici keeps. `trimEnd` would also remove byte 0xA0. */
function trimValue(value: string): string {
  let end = value.length
  while (value[end - 1] === ' ' || value[end - 1] === '\t') end--
  return value.slice(0, end)
}

/** Converts parsed headers to the form of node:http, in place. */
export function normalizeHeaders(parsed: ParsedHeaders): ResponseHeaders {
  const headers = parsed as ResponseHeaders
  for (const name in parsed) {
    const value = parsed[name]
    if (Array.isArray(value)) setRepeatedHeader(headers, name, value.map(trimValue))
    else if (name === 'set-cookie') headers[name] = [trimValue(`${value}`)]
    else if (typeof value !== 'string' || value.charCodeAt(value.length - 1) <= 32)
      setOwn(headers, name, trimValue(`${value}`))
  }
  return headers
}

/** `normalizeHeaders` on a copy that has no HTTP/2 pseudo-headers. */
export function toResponseHeaders(parsed: ParsedHeaders = {}): ResponseHeaders {
  const copy: ParsedHeaders = {}
  for (const name of Object.keys(parsed)) if (name[0] !== ':') setOwn(copy, name, parsed[name])
  return normalizeHeaders(copy)
}
