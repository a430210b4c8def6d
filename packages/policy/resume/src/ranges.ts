import { type HttpResponse, parseHttpDate } from '@hoplet/message'

/** The byte range of a resource that a response contains. `end` is exclusive. */
export interface Span {
  start: number
  end?: number
  total?: number
}

/** A response's status and headers. */
export type Head = Omit<HttpResponse, typeof Symbol.asyncIterator>

/**
 * Returns the span of a 200 or a 206. Undefined for any other status, multiple ranges or an invalid
 * range.
 */
export function getRangeSpan({ statusCode, headers }: Head): Span | undefined {
  const length = /^\d+$/.test(`${headers['content-length']}`)
    ? Number(headers['content-length'])
    : undefined
  if (statusCode === 200) return { start: 0, end: length, total: length }
  const [, first, last, size] =
    /^bytes (\d+)-(\d+)\/(?:(\d+)|\*)$/i.exec(`${headers['content-range']}`) ?? []
  const [start, end, total] = [Number(first), Number(last) + 1, size ? Number(size) : undefined]
  const isValid = start < end && end <= (total ?? end) && Number.isSafeInteger(total ?? end)
  return statusCode === 206 && isValid ? { start, end, total } : undefined
}

/** Converts the head of a 206 to that of a 200 with the whole resource. */
export function toFullResponseHead(part: Head): Head {
  const { 'content-range': _range, 'content-length': _length, ...headers } = part.headers
  const { httpVersion, isDecoded, redirectedTo, forget } = part
  const total = getRangeSpan(part)?.total
  if (total !== undefined) headers['content-length'] = `${total}`
  const status = { statusCode: 200, statusMessage: 'OK' }
  return { ...status, headers, httpVersion, isDecoded, redirectedTo, forget }
}

/** The value for If-Range. RFC 9110 allows a strong ETag, or without any ETag a date at least a second old. */
export function getRangeValidator({ headers }: Head): string | undefined {
  const { etag, 'last-modified': modified, date } = headers
  if (etag) return `${etag}`.startsWith('W/') ? undefined : `${etag}`
  return Number(parseHttpDate(date)) - Number(parseHttpDate(modified)) >= 1000
    ? `${modified}`
    : undefined
}

/** Why a later response does not continue the first one at `offset`, if it does not. */
export function getRangeMismatch(first: Head, later: Head, offset: number): string | undefined {
  const [firstSpan, laterSpan] = [getRangeSpan(first) as Span, getRangeSpan(later)]
  const { statusCode } = later
  const { etag, 'last-modified': modified, 'content-length': length } = later.headers
  if (statusCode !== 200 && statusCode !== 206) return `the server responded with ${statusCode}`
  const [coding, laterCoding] = [first, later].map(({ headers }) => headers['content-encoding'])
  const codingMismatch = 'the server has sent another coding'
  // Another coding has its own size, and often its own ETag.
  if (laterCoding && laterCoding !== coding) return codingMismatch
  const isModified = modified !== undefined && modified !== first.headers['last-modified']
  if (first.headers.etag ? etag && etag !== first.headers.etag : isModified)
    return 'the resource has changed'
  const partial = getRangeSpan({ statusCode: 206, statusMessage: '', headers: later.headers })
  const isRemainder = partial ? partial.start === offset : offset + Number(length) === firstSpan.end
  if (statusCode === 200 && offset && isRemainder)
    return 'the server has sent the remaining bytes with status 200 instead of 206'
  const [total, laterTotal] = [firstSpan.total, laterSpan?.total]
  const hasBothTotals = total !== undefined && laterTotal !== undefined
  if (hasBothTotals && total !== laterTotal)
    return laterCoding === coding ? 'the resource has changed' : codingMismatch
  if (statusCode === 200) {
    // Before the first byte the whole resource is the remainder, if a validator shows that it is the same.
    if (offset || first.statusCode !== 200 || !(first.headers.etag || modified))
      return 'the server has ignored the range'
  } else if (!laterSpan) return 'the server has sent a 206 without a valid Content-Range'
  else if (
    laterSpan.start !== offset ||
    Number(laterSpan.end) > Number(firstSpan.end) ||
    (length && Number(length) !== Number(laterSpan.end) - offset)
  )
    return 'the server has sent another range'
  // Without the ETag, nothing shows that the server has evaluated If-Range.
  if (first.headers.etag && !etag) return 'the server has sent no ETag with the rest'
  // A 206 need not repeat the coding. Some servers give all codings one ETag, so the size must match.
  return laterCoding === coding || (statusCode === 206 && hasBothTotals)
    ? undefined
    : codingMismatch
}

/** Whether a response says that the resource ends at `offset`. */
export const isPastEnd = ({ statusCode, headers }: Head, offset: number): boolean =>
  statusCode === 416 &&
  Number(/\/(\d+)$/.exec(`${headers['content-range']}`)?.[1] ?? offset) === offset
