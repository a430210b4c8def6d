import { parseDataUrl } from './data-url'
import { exchange } from './exchange'
import { createInitError, RequestSync, type RequestSyncInit } from './request'
import { isBodiless, ResponseSync } from './response'

/**
 * fetch, but it blocks until the whole response is there: on Node through the worker, and in
 * browsers and web workers through XMLHttpRequest. No status throws, and a failure is a TypeError.
 *
 * `body` is an iterator of chunks. A Blob or FormData can be sent, but not read. On a browser's
 * main thread, a body that starts with a byte-order mark is converted to UTF-8, or is a TypeError
 * if it is not text.
 *
 * @example
 * const config = fetchSync('https://example.com/config.json').json()
 */
export function fetchSync(input: string | URL | RequestSync, init?: RequestSyncInit): ResponseSync {
  const request = new RequestSync(input, init)
  if (request.signal?.aborted) throw request.signal.reason
  if (request.signal)
    throw createInitError(
      'signal',
      'cannot abort while fetchSync blocks; remove it, or use clientSync with `deadline`',
    )
  const { status, statusText, headers, url, redirected, bytes } = /^data:/.test(request.url)
    ? parseDataUrl(request.url)
    : exchange(request, request.takeContent())
  const response = Object.assign(new ResponseSync(null, { statusText, headers }), {
    status,
    url,
    redirected,
  })
  return response.setContent(request.method === 'HEAD' || isBodiless(status) ? null : bytes)
}
