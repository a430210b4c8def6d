import { setImmediate } from 'node:timers/promises'
import { abortError, type RequestOptions } from '@hoplet/message'
import { ByteReader, type Chunks } from './byte-reader'
import { getDecoder } from './codings'

/** Trailing bytes up to this count are read and discarded, so that the connection can be reused. */
const MAX_TRAILING_BYTES = 64 * 1024

/** zstd's skippable frames need no decoder, so nothing else would let a timer run between them. */
const FRAMES_PER_TICK = 256

const EMPTY_CHUNK = /* @__PURE__ */ new Uint8Array()

/**
 * Yields the content of all frames, with an empty chunk after each so that the caller can check for an
 * abort.
 */
async function* decodeFrames(coding: string, input: ByteReader): AsyncGenerator<Uint8Array> {
  const head = await input.peek(2)
  if (!head.length) return
  const { frame, startsFrame, decodeSmallFrames } = getDecoder(coding, head)
  yield* frame(input)
  for (let count = 1; startsFrame?.(await input.peek(4)); count++) {
    if (count % FRAMES_PER_TICK === 0) await setImmediate()
    if (decodeSmallFrames) yield* decodeSmallFrames(input)
    yield* frame(input)
    yield EMPTY_CHUNK
  }
  await input.take(MAX_TRAILING_BYTES)
}

async function* decodeCoding(
  coding: string,
  chunks: Chunks,
  check: () => void,
): AsyncGenerator<Uint8Array> {
  const input = new ByteReader(chunks)
  try {
    for await (const chunk of decodeFrames(coding, input)) {
      check()
      if (chunk.length) yield chunk
    }
  } finally {
    input.close()
  }
}

/**
 * Decodes `chunks` on the thread pool. An empty body stays empty. Throws once the request is aborted or
 * `isDestroyed` returns true.
 */
export function decodeChunks(
  codings: string[],
  chunks: Chunks,
  options: RequestOptions,
  isDestroyed?: () => boolean,
): Chunks {
  const signal = options.signal
  function check() {
    if (signal?.aborted) throw abortError(signal, options)
    if (isDestroyed?.()) throw new Error('the response was destroyed')
  }
  return codings.reduce((input, coding) => decodeCoding(coding, input, check), chunks)
}
