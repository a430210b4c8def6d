import {
  getHeader,
  parseHttpDate,
  type RequestHeaders,
  type ResponseHeaders,
} from '@hoplet/message'
import { joinHeaderValue } from './directives'

const getOpaqueTag = (tag: string | string[] | undefined) =>
  joinHeaderValue(tag).trim().replace(/^W\//, '')

/** Returns the headers that revalidate a stored response (RFC 9111 section 4.3.1). */
export function createConditionalHeaders({
  etag,
  'last-modified': modified,
}: ResponseHeaders): RequestHeaders {
  return {
    ...(etag && { 'if-none-match': etag }),
    ...(modified && { 'if-modified-since': modified }),
  }
}

/**
 * Whether a 304 or a HEAD response describes the stored response (sections 4.3.4 and 4.3.5). ETags
 * compare weakly, since nginx weakens the ETag of what it compresses. A response without validators
 * matches.
 */
export function isSameResponse(stored: ResponseHeaders, fresh: ResponseHeaders): boolean {
  if (stored.etag && fresh.etag) return getOpaqueTag(stored.etag) === getOpaqueTag(fresh.etag)
  const [storedDate, freshDate] = [stored['last-modified'], fresh['last-modified']]
  return !storedDate || !freshDate || storedDate === freshDate
}

/** Whether the caller's request is already conditional. */
export const hasConditionalHeaders = (headers: RequestHeaders): boolean =>
  Boolean(getHeader(headers, 'if-none-match') ?? getHeader(headers, 'if-modified-since'))

/** Whether the caller's conditional headers match the stored response (section 4.3.2). */
export function isNotModified(headers: RequestHeaders, stored: ResponseHeaders): boolean {
  const tags = getHeader(headers, 'if-none-match')
  if (tags) {
    const entityTags: string[] = tags.match(/"[^"]*"/g) ?? [tags]
    return tags.trim() === '*' || entityTags.includes(getOpaqueTag(stored.etag))
  }
  const since = getHeader(headers, 'if-modified-since')
  if (!since) return false
  return (
    (parseHttpDate(stored['last-modified'] ?? stored.date) ?? Number.NaN) <=
    (parseHttpDate(since) ?? Number.NaN)
  )
}
