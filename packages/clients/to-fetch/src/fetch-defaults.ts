// The defaults of Node's fetch, on which libraries depend.

import type { ClientParts } from '@hoplet/assemble'
import { defaultHeader, getHeader, type RequestHeaders } from '@hoplet/message'
import { addCacheModeHeaders } from '@hoplet/rules'

/** The timeout of Node's fetch for the headers, and between two chunks. */
export const FETCH_TIMEOUT_MS = 300_000

const CONDITIONAL_HEADERS = [
  'if-modified-since',
  'if-none-match',
  'if-unmodified-since',
  'if-match',
  'if-range',
]

/** The Referer for a Request's `referrer` and `referrerPolicy`. */
function getReferer({ referrer, referrerPolicy, url }: Request): string | undefined {
  if (!/^https?:/.test(referrer)) return undefined
  const [from, to] = [new URL(referrer), new URL(url)]
  const policy = referrerPolicy || 'strict-origin-when-cross-origin'
  const isSameOrigin = from.origin === to.origin
  const isLoopback = /^(localhost|127\.[\d.]+|\[::1\])$/.test(to.hostname)
  const isDowngrade = from.protocol === 'https:' && to.protocol === 'http:' && !isLoopback
  if (policy === 'no-referrer' || (policy === 'same-origin' && !isSameOrigin)) return undefined
  if (isDowngrade && /^strict|downgrade/.test(policy)) return undefined
  const isOriginOnly =
    /^(strict-)?origin$/.test(policy) || (/cross-origin/.test(policy) && !isSameOrigin)
  return from.origin + (isOriginOnly ? '/' : from.pathname + from.search)
}

/** The headers that fetch would add, except those that the caller has set or removed. */
export function getDefaultHeaders(
  request: Request,
  options: Record<string, unknown>,
  client: ClientParts,
): RequestHeaders {
  const callerHeaders = options.headers as RequestHeaders
  const headers: RequestHeaders = {}
  // The `cache` option handles conditional requests itself.
  const isConditional =
    !options.cache && CONDITIONAL_HEADERS.some((name) => getHeader(callerHeaders, name))
  if (!client.isOnFetch || request.cache !== 'default')
    addCacheModeHeaders(
      headers,
      isConditional && request.cache === 'default' ? 'no-store' : request.cache,
    )
  if (!client.isOnFetch) {
    Object.assign(headers, {
      accept: '*/*',
      'accept-language': '*',
      'sec-fetch-mode': request.mode,
      'user-agent': 'node',
    })
    if (getHeader(callerHeaders, 'range') || options.resume) headers['accept-encoding'] = 'identity'
    if (client.has('stream') && options.decompress !== false)
      defaultHeader(
        headers,
        'accept-encoding',
        `${request.url.startsWith('https:') ? 'br, ' : ''}gzip, deflate`,
      )
  }
  const referer = getReferer(request)
  if (referer) headers.referer = referer
  for (const name in callerHeaders) delete headers[name.toLowerCase()]
  return headers
}
