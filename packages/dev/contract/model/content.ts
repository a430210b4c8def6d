// A correct server's response: a resource's text for one user, with validators, ranges and gzip.
import { gzipSync } from 'node:zlib'
import { generateText } from './bodies'

/** Creates the response, and records the resource's full text on `request`. */
export function createContentResponse(request, resource, { ignoresRange = false } = {}) {
  const { method, headers: requestHeaders, user, page } = request
  if (method !== 'GET') resource.version++
  const { version, size, isGzipped, lacksETag, cacheControl } = resource
  const label = `${request.resource}/${page}/${user}/${version}`
  const text = generateText(label, size)
  Object.assign(request, { status: 200, text, version })

  const etag = `"${btoa(label)}"`
  const body = isGzipped ? gzipSync(text, { level: 1 }) : Buffer.from(text)
  const headers: Record<string, string> = {
    'cache-control': cacheControl,
    ...(!lacksETag && { etag }),
    ...(isGzipped && { 'content-encoding': 'gzip' }),
  }
  if (requestHeaders['if-none-match'] === etag)
    return { status: 304, headers, body: Buffer.alloc(0) }
  const start = Number(/^bytes=(\d+)-$/.exec(requestHeaders.range ?? '')?.[1])
  if (ignoresRange || Number.isNaN(start) || (requestHeaders['if-range'] ?? etag) !== etag)
    return { status: 200, headers, body }
  const isPastEnd = start >= body.length
  const span = isPastEnd ? '*' : `${start}-${body.length - 1}`
  headers['content-range'] = `bytes ${span}/${body.length}`
  return { status: isPastEnd ? 416 : 206, headers, body: body.subarray(start) }
}
