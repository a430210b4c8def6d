import { Readable } from 'node:stream'
import zlib from 'node:zlib'
import { captureError, createRequestContext, readBodyBytes } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { compress } from './index'

const decoders = Object.entries({
  gzip: zlib.gunzipSync,
  deflate: zlib.inflateSync,
  br: zlib.brotliDecompressSync,
  zstd: zlib.zstdDecompressSync,
})

test.each(decoders)(
  '%s compresses a string and a stream, and replaces Content-Length with Content-Encoding',
  async (coding, decode) => {
    for (const body of ['héllo', Readable.from(['hé', 'llo'])]) {
      const before = { ...createRequestContext({ headers: { 'Content-Length': 6 } }), body }
      const context = await compress(coding)(before)
      expect(String(decode(await readBodyBytes(context.body)))).toBe('héllo')
      expect(context.options.headers).toEqual({ 'content-encoding': coding })
    }
  },
)

test('a request without a body is unchanged', () => {
  const passed = compress('gzip')(createRequestContext())
  expect(Object.entries(passed)).toEqual(Object.entries(createRequestContext()))
})

test('an error of the source stream is thrown to the reader', async () => {
  const body = new Readable({ read: () => body.destroy(new Error('disk')) })
  const context = compress('gzip')({ ...createRequestContext(), body })
  expect((await captureError(readBodyBytes(context.body))).message).toBe('disk')
})

test('an unknown coding is rejected with a list of the supported codings', async () => {
  const error = await captureError(() => compress('lzma')(createRequestContext()))
  expect(error.message).toMatch(/^`compress` .*gzip, deflate, br/)
})
