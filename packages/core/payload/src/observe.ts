// Observes a body's chunks and its end, without consuming it.

import type { Readable } from 'node:stream'
import { type BodyEnd, getBodyEnd, type ResponseStream } from './body-end'
import { NodeBuffer } from './bytes'
import { bindAsyncContext } from './host/async-context'
import type { ByteStream } from './types'

const ENDED: BodyEnd = { how: 'ended' }
const DROPPED: BodyEnd = { how: 'dropped' }

type ChunkListener = (chunk: Uint8Array) => void
type EndListener = (end: BodyEnd) => void

/** The observers of one body, newest first. `end` is recorded because a plain iterable has no state to query. */
interface Observation {
  body: ByteStream
  chunkListeners: ChunkListener[]
  endListeners: EndListener[]
  end?: BodyEnd
}

// A property of its body, since a WeakMap would keep each observed call in memory until a major garbage collection.
const OBSERVATION = /* @__PURE__ */ Symbol('observation')

/** A copy of a body has the property too, but is not observed. */
function findObservation(body: ByteStream & { [OBSERVATION]?: Observation }) {
  return body[OBSERVATION]?.body === body ? body[OBSERVATION] : undefined
}

const isNodeStream = (body: object): body is Readable => 'prependListener' in body

/** Calls `listener`, and destroys `stream` with any error that it throws. */
function callListener<Value>(stream: Readable, listener: (value: Value) => void, value: Value) {
  try {
    listener(value)
  } catch (error) {
    stream.destroy(error as Error)
  }
}

/** Adds a 'data' listener that is not a consumer. Unlike `on`, `prependListener` does not start the flow. */
function addPassiveDataListener(stream: Readable, onChunk: ChunkListener): void {
  function onData(chunk: Uint8Array | string) {
    const bytes =
      typeof chunk === 'string' ? NodeBuffer?.from(chunk, stream.readableEncoding ?? 'utf8') : chunk
    callListener(stream, onChunk, bytes as Uint8Array)
  }
  stream.prependListener('data', Object.assign(onData, { isPassive: true }))
  // Node resumes an unpiped stream unless its 'data' listener count has dropped to 0, which would lose chunks.
  stream.on('removeListener', (event, removed) => {
    if (event !== 'data' || 'isPassive' in removed) return
    const remaining = stream.listeners('data') as ChunkListener[]
    if (!remaining.every((listener) => 'isPassive' in listener)) return
    for (const listener of remaining) stream.off('data', listener)
    for (const listener of remaining) stream.prependListener('data', listener)
  })
}

function endAndThrow(body: ResponseStream, onEnd: EndListener, error: unknown): never {
  const isDropped = getBodyEnd(body)?.how === 'dropped' && 'errored' in body
  onEnd(isDropped ? DROPPED : { how: 'failed', error })
  throw error
}

async function* observeChunks(
  body: ResponseStream,
  chunks: AsyncIterable<Uint8Array>,
  onChunk: ChunkListener,
  onEnd: EndListener,
) {
  try {
    for await (const chunk of chunks) {
      onChunk(chunk)
      yield chunk
    }
    onEnd(ENDED)
  } catch (error) {
    endAndThrow(body, onEnd, error)
  } finally {
    onEnd(DROPPED)
  }
}

/** Observes a body that is not a Node stream. It emits no events, so its iterator is decorated. */
function observeIterable(body: ResponseStream, onChunk: ChunkListener, onEnd: EndListener): void {
  const { takeChunks, destroy, [Symbol.asyncIterator]: iterate } = body
  function takeObservedChunks(consumeChunk: ChunkListener) {
    const completion = takeChunks?.call(body, (chunk) => {
      onChunk(chunk)
      consumeChunk(chunk)
    })
    if (!completion) return onEnd(ENDED)
    return completion.then(
      () => onEnd(ENDED),
      (error) => endAndThrow(body, onEnd, error),
    )
  }
  function destroyObserved(error?: Error) {
    destroy?.call(body, error)
    onEnd(error ? { how: 'failed', error } : DROPPED)
  }
  const chunks = { [Symbol.asyncIterator]: () => iterate.call(body) }
  const iterateObserved = () => observeChunks(body, chunks, onChunk, onEnd)
  if (takeChunks) body.takeChunks = takeObservedChunks
  body[Symbol.asyncIterator] = iterateObserved
  if ('errored' in body) body.once?.('close', () => onEnd(getBodyEnd(body) ?? DROPPED))
  else body.destroy = destroyObserved
}

function emitChunk({ chunkListeners }: Observation, chunk: Uint8Array): void {
  for (const listener of chunkListeners) listener(chunk)
}

/** Calls each end listener once, also when an earlier one throws. */
function emitEnd(observation: Observation, end: BodyEnd): void {
  observation.end ??= end
  try {
    observation.endListeners.shift()?.(observation.end)
  } finally {
    if (observation.endListeners.length) emitEnd(observation, end)
  }
}

/** All observers of `body` share one listener for each event, to stay below its `maxListeners`. */
function createObservation(body: ByteStream): Observation {
  const observation: Observation = { body, chunkListeners: [], endListeners: [] }
  Reflect.set(body, OBSERVATION, observation)
  const onEnd = (end: BodyEnd) => emitEnd(observation, end)
  if (isNodeStream(body)) {
    const onStreamEnd = () => callListener(body, onEnd, getBodyEnd(body) ?? ENDED)
    body.prependListener('end', onStreamEnd).prependListener('close', onStreamEnd)
  } else observeIterable(body, (chunk) => emitChunk(observation, chunk), onEnd)
  return observation
}

function addObserver(body: ByteStream, onEnd: EndListener, onChunk?: ChunkListener): void {
  const existing = findObservation(body)
  const end = existing?.end ?? getBodyEnd(body)
  if (end) return void onEnd(end)
  const observation = existing ?? createObservation(body)
  observation.endListeners.unshift(bindAsyncContext(onEnd))
  if (!onChunk) return
  if (!observation.chunkListeners.length && isNodeStream(body))
    addPassiveDataListener(body, (chunk) => emitChunk(observation, chunk))
  observation.chunkListeners.unshift(bindAsyncContext(onChunk))
}

/**
 * Calls `callback` once with how a response body ended; synchronously if it has already ended.
 *
 * @example
 * whenEnded(res, ({ how, error }) => console.log(how, error))
 */
export function whenEnded(body: ByteStream, callback: (end: BodyEnd) => void): void {
  addObserver(body, callback)
}

/**
 * Calls `onChunk` for each chunk that the consumer reads. `onEnd` is called as by `whenEnded`, with
 * the error if the body failed.
 */
export function observeBody(
  body: ByteStream,
  onChunk: (chunk: Uint8Array) => void,
  onEnd: (error?: unknown) => void = () => {},
): void {
  addObserver(body, ({ error }) => onEnd(error), onChunk)
}
