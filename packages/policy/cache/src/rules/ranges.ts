import { getHeader, type RequestHeaders } from '@hoplet/message'
import type { Entry } from '../entry'

const ONE_RANGE = /^bytes=\s*(?:(\d+)-(\d*)|-(\d+))\s*$/i

/**
 * Whether an entry can serve `range`: a single byte range, of a body without a Content-Encoding.
 */
export const canServeRange = ({ headers }: Entry, range: string): boolean =>
  ONE_RANGE.test(range) && !headers['content-encoding']

/**
 * Returns the part of a complete stored response that the request's Range selects (RFC 9110 section
 * 14).
 */
export function selectRange(entry: Entry, request: RequestHeaders): Entry {
  const [isRange, first, last, suffix] = ONE_RANGE.exec(getHeader(request, 'range') ?? '') ?? []
  if (!isRange || entry.statusCode !== 200 || (last && Number(last) < Number(first))) return entry
  const condition = getHeader(request, 'if-range')
  const { etag, 'last-modified': modified } = entry.headers
  if (condition && (condition.startsWith('W/') || (condition !== etag && condition !== modified)))
    return entry

  const size = entry.body.length
  const start = suffix ? Math.max(0, size - Number(suffix)) : Number(first)
  const end = last ? Math.min(Number(last) + 1, size) : size
  const body = entry.body.subarray(start, end)
  const range = `bytes ${body.length ? `${start}-${end - 1}` : '*'}/${size}`
  const headers = {
    ...entry.headers,
    'content-range': range,
    'content-length': String(body.length),
  }
  return body.length
    ? { ...entry, statusCode: 206, statusMessage: 'Partial Content', headers, body }
    : { ...entry, statusCode: 416, statusMessage: 'Range Not Satisfiable', headers, body }
}
