import type { ResponseHeaders } from '@hoplet/message'
import { parseDirectives, parseNameList } from './directives'

/** Hop-by-hop and proxy headers (RFC 9111 section 3.1), and headers that carry credentials. */
const NEVER_STORED =
  /^(connection|keep-alive|te|trailer|transfer-encoding|upgrade|proxy-(authenticate|authentication-info|authorization|connection)|set-cookie2?|authorization|authentication-info)$/

/** Headers that describe the stored bytes, which a 304 or a HEAD does not replace (section 3.2). */
const NEVER_UPDATED = /^(content-(length|encoding|range|md5)|etag)$/

/** A copy of the headers that a cache may keep. */
export function filterStorableHeaders(headers: ResponseHeaders): ResponseHeaders {
  const noCacheNames = parseDirectives(headers['cache-control']).get('no-cache')
  const excludedNames = [...parseNameList(headers.connection), ...parseNameList(noCacheNames)]
  return Object.fromEntries(
    Object.entries(headers).filter(
      ([name]) => !NEVER_STORED.test(name) && !excludedNames.includes(name),
    ),
  )
}

/** Updates the stored headers with those of a 304 or a HEAD response. */
export function mergeValidatedHeaders(
  stored: ResponseHeaders,
  fresh: ResponseHeaders,
): ResponseHeaders {
  // The old Age and Date would make the validated response look stale.
  const { age: _age, date: _date, ...headers } = stored
  const updates = Object.entries(fresh).filter(
    ([name]) => !NEVER_UPDATED.test(name) || (name === 'etag' && !stored.etag),
  )
  return { ...headers, ...Object.fromEntries(updates) }
}
