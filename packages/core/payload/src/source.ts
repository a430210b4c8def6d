import { getTypeTag, isBytes, toBytes } from './bytes'
import { getStreamSize } from './stream-size'
import { claimStream, readStream, releaseStream, watchStream } from './streams'
import type { Awaitable, Payload } from './types'

/** A request body that is sent in chunks. It can be resent if `repeatable` is true. */
export interface BodySource extends AsyncIterable<Uint8Array> {
  readonly repeatable: boolean
  /** Set if the body has only bytes and Blobs, so that a Blob can be built without reading it. */
  readonly parts?: (Uint8Array | Blob)[]
  /** The number of bytes, if known. */
  size(): Awaitable<number | undefined>
  /** Reserves the body for one request. Returns false if an earlier request has consumed it. */
  claim(): boolean
  /** Closes the underlying files and streams. */
  release(): void
}

const isBlob = (value: unknown): value is Blob => /^(Blob|File)$/.test(getTypeTag(value))

/** Whether `value` can be sent as a body without encoding. */
export const isPayload = (value: unknown): value is Payload =>
  typeof value === 'string' ||
  isBytes(value) ||
  isBlob(value) ||
  (typeof value === 'object' &&
    value !== null &&
    (Symbol.asyncIterator in value ||
      Symbol.iterator in value ||
      'getReader' in value ||
      ('pipe' in value && 'on' in value)))

async function* toByteChunks(chunks: AsyncIterable<unknown> | Iterable<unknown>) {
  for await (const chunk of chunks) {
    if (typeof chunk !== 'string' && !isBytes(chunk)) {
      throw new TypeError(`a chunk must be text or bytes, not ${getTypeTag(chunk)}`)
    }
    yield toBytes(chunk)
  }
}

/** The chunks of a Blob. In jsdom and React Native, only a FileReader can read one. */
async function* readBlob(blob: Blob): AsyncGenerator<unknown> {
  if (blob.stream) return yield* readStream(blob.stream())
  yield await new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result)
    reader.onerror = () => reject(reader.error)
    reader.readAsArrayBuffer(blob)
  })
}

const createRepeatableSource = (
  size: number | undefined,
  open: () => AsyncIterable<unknown> | Iterable<unknown>,
  parts?: BodySource['parts'],
): BodySource => ({
  parts,
  repeatable: true,
  size: () => size,
  claim: () => true,
  release() {},
  [Symbol.asyncIterator]: () => toByteChunks(open()),
})

/** Converts any payload to a `BodySource`. */
export function sourceOf(payload: Payload): BodySource {
  if (typeof payload === 'string' || isBytes(payload)) {
    const bytes = toBytes(payload)
    return createRepeatableSource(bytes.length, () => [bytes], [bytes])
  }
  if (isBlob(payload))
    return createRepeatableSource(payload.size, () => readBlob(payload), [payload])
  if (Array.isArray(payload)) return createRepeatableSource(undefined, () => payload)
  if ('claim' in payload && 'repeatable' in payload) return payload as unknown as BodySource
  watchStream(payload)
  return {
    repeatable: false,
    size: () => getStreamSize(payload),
    claim: () => claimStream(payload),
    release: () => releaseStream(payload),
    [Symbol.asyncIterator]: () => toByteChunks(readStream(payload)),
  }
}

/**
 * A source that sends `first` on the first request, and the result of `renew` on each later one.
 */
export function createRenewableSource(first: Payload, renew: () => Awaitable<Payload>): BodySource {
  let current = sourceOf(first)
  let isUsed = false
  return {
    repeatable: true,
    size: () => current.size(),
    claim: () => isUsed || current.claim(),
    release() {
      isUsed = true
      current.release()
    },
    async *[Symbol.asyncIterator]() {
      if (isUsed) {
        current = sourceOf(await renew())
        if (!current.claim())
          throw new TypeError('its function returned a stream that is already consumed')
      }
      isUsed = true
      yield* current
    },
  }
}

async function* concatChunks(sources: BodySource[]) {
  for (const source of sources) yield* source
}

/** Concatenates `sources`. */
export const joinSources = (sources: BodySource[]): BodySource => ({
  parts: sources.every(({ parts }) => parts)
    ? sources.flatMap(({ parts = [] }) => parts)
    : undefined,
  repeatable: sources.every((source) => source.repeatable),
  async size() {
    const sizes = await Promise.all(sources.map((source) => source.size()))
    return sizes.reduce((sum, size) => (sum == null || size == null ? undefined : sum + size), 0)
  },
  claim: () => sources.every((source) => source.claim()),
  release() {
    for (const source of sources) source.release()
  },
  [Symbol.asyncIterator]: () => concatChunks(sources),
})
