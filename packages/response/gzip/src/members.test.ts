import { createHook } from 'node:async_hooks'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { assertProperty, captureError, createResponseContext, sleep } from '@hoplet/testkit'
import * as fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { gzip, gzipStream } from './index'

const CODED = { 'content-encoding': 'gzip' }
const repeatMember = (member, count) => Buffer.concat(Array(count).fill(member))
const stored = (bytes) => gzipSync(bytes, { level: 0 })

/** An empty member whose name contains a member's signature, so that it cannot be batched. */
const decoy = Buffer.concat([
  Buffer.from('1f8b0808000000000003', 'hex'),
  Buffer.from('1f8b08'.repeat(400), 'hex'),
  Buffer.of(0),
  gzipSync('').subarray(10),
])

function createStream(chunks, signal?) {
  const context = createResponseContext(undefined)
  context.options.signal = signal
  const res = Object.assign(Readable.from(chunks), { statusCode: 200, headers: CODED })
  return gzipStream()({ ...context, res }).body
}

/** Counts the decoders created, and calls `onEach` for each. */
function countDecoders(onEach = (_count) => {}) {
  const made = { count: 0 }
  const hook = createHook({ init: (_, type) => type === 'ZLIB' && onEach(++made.count) }).enable()
  onTestFinished(() => void hook.disable())
  return made
}

test('many small members share their decoders', async () => {
  const body = repeatMember(gzipSync('ab'), 50_000)
  const made = countDecoders()
  expect(`${(await gzip()(createResponseContext(body, CODED))).body}`).toBe('ab'.repeat(50_000))
  expect(`${await buffer(createStream([body]))}`).toBe('ab'.repeat(50_000))
  expect(made.count).toBeLessThan(100)
})

const content = fc.oneof(
  fc.uint8Array({ maxLength: 40 }),
  fc.constant(gzipSync('a member inside another')),
  fc.constant(Buffer.alloc(3000, 7)),
)

test('members are decoded with any chunk boundaries and trailing bytes', () =>
  assertProperty(
    [
      fc.array(content, { minLength: 1, maxLength: 60, size: 'max' }),
      fc.integer({ min: 50, max: 9000 }),
      fc.constantFrom('', 'rest', Buffer.concat([Buffer.of(0, 0), repeatMember(gzipSync('x'), 3)])),
    ],
    async (contents, size, rest) => {
      const body = Buffer.concat([...contents.map(stored), Buffer.from(rest)])
      const chunks = []
      for (let at = 0; at < body.length; at += size) chunks.push(body.subarray(at, at + size))
      expect((await buffer(createStream(chunks))).equals(Buffer.concat(contents))).toBe(true)
    },
    40,
  ))

test('a corrupt member among many is an error', async () => {
  const member = stored('ab')
  const body = repeatMember(member, 500)
  body[member.length * 250 - 1] ^= 1
  expect((await captureError(buffer(createStream([body])))).code).toBe('ERR_DECODE')
})

test.each([
  [
    'buffered',
    (body, signal) => gzip()({ ...createResponseContext(body, CODED), options: { signal } }),
  ],
  ['streamed', (body, signal) => buffer(createStream([body], signal))],
])('an abort stops the decoding of a %s body, even while it yields no output', async (_, read) => {
  const body = repeatMember(decoy, 500)
  const controller = new AbortController()
  const made = countDecoders((count) => count === 10 && controller.abort())
  expect((await captureError(read(body, controller.signal))).code).toBe('ABORT_ERR')
  expect(made.count).toBeLessThan(15)
})

test('a stream that is destroyed decodes no more', async () => {
  const stream = createStream([repeatMember(decoy, 500)])
  const made = countDecoders((count) => count === 10 && stream.destroy())
  await captureError(buffer(stream))
  await sleep(100)
  expect(made.count).toBeLessThan(15)
})
