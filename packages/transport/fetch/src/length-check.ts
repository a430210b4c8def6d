import { isBrowser } from '@hoplet/payload'
import { createPrematureCloseError } from '@hoplet/transport/internal'

export type Reader = Pick<ReadableStreamDefaultReader<Uint8Array>, 'read' | 'cancel'>

/** Wraps `reader` to fail if the body is shorter than Content-Length. Over HTTP/2, Node's fetch does not check that. */
export function withLengthCheck(reader: Reader, { type, url, headers }: Response): Reader {
  // A browser checks the length itself.
  if (isBrowser()) return reader
  // A mock's Content-Length is arbitrary, and other response types may hide Content-Encoding.
  if (type !== 'basic' || !url.startsWith('https:') || headers.has('content-encoding'))
    return reader
  let missing = Number(headers.get('content-length'))
  if (!(missing > 0)) return reader
  return {
    cancel: (reason) => reader.cancel(reason),
    async read() {
      const read = await reader.read()
      missing -= read.value?.length ?? 0
      if (read.done && missing > 0) throw createPrematureCloseError('the response was complete')
      return read
    },
  }
}
