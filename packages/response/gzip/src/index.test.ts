import { randomBytes } from 'node:crypto'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import zlib from 'node:zlib'
import { captureError, createRequestContext, createResponseContext, sleep } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { gzip, gzipStream } from './index'

const createStreamContext = (bytes, coding) => ({
  ...createRequestContext(),
  res: Object.assign(Readable.from([bytes.subarray(0, 1), bytes.subarray(1)]), {
    statusCode: 200,
    headers: { 'content-encoding': coding },
  }),
})
const decodeBuffered = async (bytes, coding, settings?) =>
  (await gzip(settings)(createResponseContext(bytes, { 'content-encoding': coding }))).body
const decodeStreamed = async (bytes, coding) =>
  buffer(gzipStream()(createStreamContext(bytes, coding)).body)

const brotli = (bytes) =>
  zlib.brotliCompressSync(bytes, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 1 } })
const codings = [
  ['gzip', zlib.gzipSync],
  [' X-GZip ', zlib.gzipSync],
  ['deflate', zlib.deflateSync],
  ['deflate', zlib.deflateRawSync],
  ['deflate', zlib.gzipSync],
  ['br', brotli],
  ['gzip,identity, br', (bytes) => brotli(zlib.gzipSync(bytes))],
  ['zstd', zlib.zstdCompressSync],
]

describe.each([
  ['gzip', decodeBuffered],
  ['gzipStream', decodeStreamed],
])('%s', (_, decode) => {
  test.each(codings)(
    'decodes %j, small and large, and rejects it when truncated',
    async (coding, encode) => {
      for (const plain of [randomBytes(300), randomBytes(700_000), Buffer.alloc(2_000_000)]) {
        const encoded = encode(plain)
        expect(plain.equals(await decode(encoded, coding))).toBe(true)
        const half = encoded.subarray(0, encoded.length >> 1)
        expect((await captureError(decode(half, coding))).code).toBe('ERR_DECODE')
      }
    },
  )

  test.each(['identity', 'none', 'UTF-8', ''])('ignores the label %j', async (label) => {
    expect(String(await decode(Buffer.from('plain'), label))).toBe('plain')
  })

  test('an empty body stays empty', async () => {
    expect(await decode(Buffer.alloc(0), 'gzip')).toHaveLength(0)
  })

  test('five codings are decoded, and six are rejected', async () => {
    const layers = (count) => {
      const labels = Array(count).fill('gzip')
      return [labels.reduce((bytes) => zlib.gzipSync(bytes), Buffer.from('x')), labels.join()]
    }
    expect(String(await decode(...layers(5)))).toBe('x')
    expect((await captureError(decode(...layers(6)))).code).toBe('ERR_DECODE')
  })

  test('a coding without a decoder is an error', async () => {
    expect((await captureError(decode(Buffer.from('xx'), 'compress'))).message).toMatch(
      /no decoder/,
    )
  })
})

test('a decoded body over maxBytes is rejected', async () => {
  const bomb = zlib.gzipSync(Buffer.alloc(1000))
  expect(await decodeBuffered(bomb, 'gzip', { maxBytes: 1000 })).toHaveLength(1000)
  expect((await captureError(decodeBuffered(bomb, 'gzip', { maxBytes: 999 }))).code).toBe(
    'ERR_TOO_LARGE',
  )
})

test('gzipStream touches res only once body is read, and closes it with body', async () => {
  const { res, body } = gzipStream()(createStreamContext(zlib.gzipSync('x'), 'gzip'))
  await sleep(10)
  expect(res.readableDidRead).toBe(false)
  body.destroy()
  expect(res.destroyed).toBe(true)
  const plain = gzipStream()(createStreamContext(Buffer.from('xx'), undefined))
  expect(plain.body).toBe(plain.res)
})

test.each([
  ['gzip', zlib.gzipSync],
  ['deflate', zlib.deflateRawSync],
  ['br', zlib.brotliCompressSync],
])(
  'a highly compressed %s body one byte over maxBytes is ERR_TOO_LARGE',
  async (coding, encode) => {
    for (const size of [100, 1_000_000]) {
      const encoded = encode(Buffer.alloc(size))
      expect(await decodeBuffered(encoded, coding, { maxBytes: size })).toHaveLength(size)
      const error = await captureError(decodeBuffered(encoded, coding, { maxBytes: size - 1 }))
      expect(error.code).toBe('ERR_TOO_LARGE')
    }
  },
)

test.each(codings)(
  'a %j source that fails as its body is destroyed emits no unhandled error',
  async (coding, encode) => {
    const failure = Promise.withResolvers()
    const res = {
      statusCode: 200,
      headers: { 'content-encoding': coding },
      destroy: () => failure.reject(new Error('aborted')),
      async *[Symbol.asyncIterator]() {
        // The output exceeds the body's buffer, so the decoder is suspended while it awaits more input.
        yield encode(Buffer.from(randomBytes(50_000).toString('hex'))).subarray(0, -20)
        await failure.promise
      },
    }
    failure.promise.catch(() => {})
    const { body } = gzipStream()({ ...createRequestContext(), res })
    const errors = []
    const recordError = (error) => errors.push(error)
    process.on('uncaughtException', recordError)
    body.read(0)
    await sleep(30)
    res.destroy()
    await null
    await null
    body.destroy()
    await sleep(10)
    process.off('uncaughtException', recordError)
    expect(errors).toEqual([])
  },
)
