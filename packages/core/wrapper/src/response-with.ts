import type { HttpResponse } from '@hoplet/message'
import type { ByteStream } from '@hoplet/payload'
import { isByteArray } from '@hoplet/payload'
import { createBytesBody, createChunkedBody } from './response-body'

/** Bytes or chunks. `received` resolves when all chunks have arrived. */
type ReplacementBody = Uint8Array | (ByteStream & { received?: Promise<unknown> })

/**
 * A response with the status and headers of `res`, and another body. It has the type that this
 * runtime's transports return. Destroying it calls the body's `destroy`, or without one that of `res`.
 *
 * @example
 * return { ...result, res: responseWith(result.res, decrypt(result.res)) }
 */
export function responseWith(
  res: Omit<HttpResponse, typeof Symbol.asyncIterator>,
  body: ReplacementBody,
): HttpResponse {
  const { statusCode, statusMessage, headers, isDecoded, redirectedTo, forget } = res
  const head = { statusCode, statusMessage, headers: { ...headers }, isDecoded, redirectedTo }
  const extraFields = { httpVersion: res.httpVersion ?? '1.1', trailers: {}, forget }
  if (isByteArray(body)) {
    res.destroy?.()
    return Object.assign(createBytesBody(body), head, extraFields)
  }
  const close = () => (body.destroy ? body : res).destroy?.()
  return Object.assign(
    createChunkedBody(body[Symbol.asyncIterator](), close, body.received),
    head,
    extraFields,
  )
}
