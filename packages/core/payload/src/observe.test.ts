import { once } from 'node:events'
import { Readable, Writable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { observeBody, whenEnded } from './observe'

const CHUNK = Buffer.from('é'.repeat(512))
const CHUNK_COUNT = 100
const TOTAL_BYTES = CHUNK.length * CHUNK_COUNT

function createObservedStream() {
  const counts = { produced: 0, observed: 0 }
  const stream = new Readable({
    highWaterMark: CHUNK.length,
    read() {
      this.push(counts.produced++ < CHUNK_COUNT ? CHUNK : null)
    },
  })
  observeBody(stream, (chunk) => {
    counts.observed += chunk.length
  })
  return { stream, counts }
}

test('observing neither starts the flow nor replaces a method', async () => {
  const { stream, counts } = createObservedStream()
  await nextTurn()
  expect([stream.readableFlowing, counts.produced]).toEqual([null, 0])
  const ownMethods = Reflect.ownKeys(stream).filter((key) => typeof stream[key] === 'function')
  expect(ownMethods).toEqual(['_read'])
})

test('a pipe to a synchronous destination reports every byte', async () => {
  const { stream, counts } = createObservedStream()
  await once(stream.pipe(new Writable({ write: (_, __, done) => done() })), 'finish')
  expect(counts.observed).toBe(TOTAL_BYTES)
})

test('a blocked destination pauses the stream, and unpipe loses no chunk', async () => {
  const { stream, counts } = createObservedStream()
  const destination = stream.pipe(new Writable({ highWaterMark: 1, write() {} }))
  await nextTurn()
  expect(counts.observed).toBe(CHUNK.length)
  stream.unpipe(destination)
  await nextTurn()
  expect(counts.observed).toBe(CHUNK.length)
  expect(await buffer(stream)).toHaveLength(TOTAL_BYTES - CHUNK.length)
  expect(counts.observed).toBe(TOTAL_BYTES)
})

test('after setEncoding, bytes are reported and not characters', async () => {
  const { stream, counts } = createObservedStream()
  await stream.setEncoding('utf8').toArray()
  expect(counts.observed).toBe(TOTAL_BYTES)
})

test('an error from onChunk destroys the stream', async () => {
  const { stream } = createObservedStream()
  observeBody(stream, () => {
    throw new Error('observer failed')
  })
  await expect(buffer(stream)).rejects.toThrow('observer failed')
})

test('20 observers share one close listener, and each is called once', async () => {
  const { stream } = createObservedStream()
  const onEnd = vi.fn()
  for (let index = 0; index < 20; index++) whenEnded(stream, onEnd)
  expect(stream.listenerCount('close')).toBe(1)
  await once(stream.resume(), 'close')
  expect(onEnd.mock.calls).toEqual(Array(20).fill([{ how: 'ended' }]))
})

test('a copy of an observed body has its own observers', async () => {
  const body = { [Symbol.asyncIterator]: () => Readable.from([CHUNK])[Symbol.asyncIterator]() }
  const [onBodyEnd, onCopyEnd] = [vi.fn(), vi.fn()]
  whenEnded(body, onBodyEnd)
  const copy = { ...body, [Symbol.asyncIterator]: async function* () {} }
  whenEnded(copy, onCopyEnd)
  await Array.fromAsync(copy)
  expect([onBodyEnd.mock.calls, onCopyEnd.mock.calls]).toEqual([[], [[{ how: 'ended' }]]])
})
