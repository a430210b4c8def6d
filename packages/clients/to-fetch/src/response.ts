import type { StreamCallResult } from '@hoplet/assemble'
import { discard, onAbort } from '@hoplet/message'
import { addChunk, concatBytes } from '@hoplet/payload'
import { mayHaveBody } from '@hoplet/rules'
import { getHeaderLines } from '@hoplet/transport/internal'
import { toFetchError } from './errors'
import { attachMetadata } from './response-metadata'

/** Like fetch, releases the connection of an unread Response when it is garbage-collected. */
const unreadBodies = /* @__PURE__ */ (() =>
  globalThis.FinalizationRegistry && new FinalizationRegistry<() => void>((close) => close()))()

/**
 * Errors the body on abort, even if it is fully received. The stream is held weakly, so that it can be
 * collected.
 */
function watchAbort(
  res: StreamCallResult['res'],
  controllerRef: WeakRef<ReadableByteStreamController> | undefined,
  signal: AbortSignal | undefined,
) {
  const abort = () => {
    controllerRef?.deref()?.error(signal?.reason)
    close()
  }
  const removeAbortListener = signal && onAbort(signal, abort)
  function close() {
    removeAbortListener?.()
    res.destroy?.()
  }
  if (signal?.aborted) abort()
  return close
}

function createBodyStream(result: StreamCallResult, signal: AbortSignal | undefined) {
  const chunks = result.body[Symbol.asyncIterator]()
  let close!: () => void
  const stream = new ReadableStream({
    type: 'bytes',
    start(controller) {
      close = watchAbort(
        result.res,
        signal && globalThis.WeakRef && new WeakRef(controller),
        signal,
      )
    },
    async pull(controller) {
      try {
        let next = await chunks.next()
        while (!next.done && !next.value.length) next = await chunks.next()
        // Copied, because `enqueue` detaches the chunk's whole buffer.
        if (!next.done) return controller.enqueue(new Uint8Array(next.value))
        controller.close()
        controller.byobRequest?.respond(0)
        close()
      } catch (error) {
        close()
        throw toFetchError(error, signal, 'terminated')
      }
    },
    cancel: () => close(),
  })
  unreadBodies?.register(stream, close)
  return stream
}

/** The header pairs as received. Node's `headers` keeps only the first value of some names. */
function getHeaderPairs({
  headers,
  rawHeaders = [],
}: StreamCallResult['res'] & { rawHeaders?: string[] }) {
  const pairs = getHeaderLines(headers)
  if (rawHeaders.length <= pairs.length * 2) return pairs
  const seen = new Set<string>()
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const [name, value] = [
      rawHeaders[index]?.toLowerCase() as string,
      rawHeaders[index + 1] as string,
    ]
    if (
      seen.has(name) &&
      name !== 'set-cookie' &&
      headers[name] === getFirstValue(rawHeaders, name)
    )
      pairs.push([name, value])
    seen.add(name)
  }
  return pairs
}

const getFirstValue = (raw: string[], name: string) =>
  raw[raw.findIndex((text, index) => index % 2 === 0 && text.toLowerCase() === name) + 1]

/**
 * The bytes of a fully received body that needs no decoding. A Response from bytes is cheaper than from
 * a stream.
 */
function takeCompleteBody({ res, body }: StreamCallResult): Uint8Array | undefined {
  const { complete, takeChunks, listenerCount } = res as {
    listenerCount?(event: string): number
    complete?: boolean
    takeChunks?(take: (chunk: Uint8Array) => void): unknown
  }
  // A step that observes the body may fail it, or wait for its end.
  if (body !== res || !complete || !takeChunks || listenerCount?.call(res, 'end')) return undefined
  const chunks: Uint8Array[] = []
  let size = 0
  takeChunks.call(res, (chunk) => {
    addChunk(chunks, chunk)
    size += chunk.length
  })
  return concatBytes(chunks, size)
}

/** Converts the result of `stream` to a Response. */
export function createResponse(
  result: StreamCallResult,
  signal: AbortSignal | undefined,
): Response {
  const { res, url, redirected } = result
  const { statusCode: status, statusMessage: statusText } = res
  const headers = getHeaderPairs(res)
  const hasBody = mayHaveBody(result) && status !== 205
  if (!hasBody) void discard(res)
  const body = hasBody
    ? (!signal && (takeCompleteBody(result) as BodyInit)) || createBodyStream(result, signal)
    : null
  const response = new Response(body, { status: Math.min(status, 599), headers })
  return attachMetadata(response, { url, redirected, status, statusText })
}
