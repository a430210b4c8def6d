import {
  type BodySource,
  getHeader,
  HopletError,
  invalidOption,
  type Payload,
  type RequestOptions,
  sourceOf,
} from '@hoplet/message'
import { isByteArray, isPayload } from '@hoplet/payload'
import { byteLength } from '@hoplet/payload/internal'
import { bodyError } from './body-error'

/** Small enough that a slow connection still resets the idle timeout. */
const SLICE_BYTES = 65_536

/** A body ready for a transport: in memory, or a source that has been claimed. */
export type Upload =
  | { whole: string | Uint8Array | undefined; source?: undefined; length: number }
  | { whole?: undefined; source: BodySource; length: number | undefined }

/** The error for a body whose length differs from its Content-Length. */
export const lengthError = (declared: unknown, actual: number | string, options: RequestOptions) =>
  invalidOption('headers', `has Content-Length ${declared} for a body of ${actual} bytes`, options)

/** Checks a body that is in memory or a source against its Content-Length, and claims a source. */
export function createUpload(
  body: string | Uint8Array | BodySource | undefined,
  options: RequestOptions,
): Upload {
  const declared = getHeader(options.headers, 'content-length')
  if (body == null || typeof body === 'string' || isByteArray(body)) {
    const length = body ? byteLength(body) : 0
    if (declared && Number(declared) !== length) throw lengthError(declared, length, options)
    return { whole: body ?? undefined, length }
  }
  if (declared && !/^\d+$/.test(declared)) throw lengthError(declared, 'some', options)
  if (body.claim()) return { source: body, length: declared ? Number(declared) : undefined }
  const fix = 'to send it again, pass a function that returns a new stream'
  throw new HopletError('ERR_BODY_SPENT', `The body's stream is already used; ${fix}`, { options })
}

/**
 * `createUpload` for any body. A large in-memory body becomes a source too, so that it is sent in
 * slices.
 */
export function prepareUpload(body: Payload | undefined, options: RequestOptions): Upload {
  if (body == null || typeof body === 'string' || isByteArray(body)) {
    const upload = createUpload(body, options)
    return Number(upload.length) > SLICE_BYTES
      ? { source: sourceOf(body as Payload), length: upload.length }
      : upload
  }
  if (!isPayload(body)) throw invalidOption('body', 'must be text, bytes or a stream', options)
  return createUpload(sourceOf(body), options)
}

/** Yields the bytes of `source` in slices. Throws if their total differs from `length`. */
export async function* uploadChunks(
  source: BodySource,
  length: number | undefined,
  options: RequestOptions,
): AsyncGenerator<Uint8Array> {
  let sent = 0
  // The slice that completes `length` is held until the source ends, or a longer body would look
  // complete.
  let last: Uint8Array | undefined
  try {
    for await (const chunk of source) {
      for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
        const slice = chunk.subarray(start, start + SLICE_BYTES)
        sent += slice.length
        if (length !== undefined && sent > length) throw lengthError(length, 'more', options)
        if (sent === length) last = slice
        else yield slice
      }
    }
  } catch (cause) {
    throw bodyError(cause, options)
  }
  if (length !== undefined && sent < length) throw lengthError(length, sent, options)
  if (last) yield last
}
