import { text as readText } from 'node:stream/consumers'
import { setImmediate as nextTurn } from 'node:timers/promises'
import zlib from 'node:zlib'
import { client, stream } from '@hoplet/client'
import { assertProperty, startServer } from '@hoplet/testkit'
import * as fc from 'fast-check'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'

const codings = fc.array(
  fc.constantFrom(
    ['gzip', zlib.gzipSync],
    ['deflate', zlib.deflateSync],
    ['deflate', zlib.deflateRawSync],
    ['br', zlib.brotliCompressSync],
    ...(zlib.zstdCompressSync ? [['zstd', zlib.zstdCompressSync]] : []),
  ),
  { maxLength: 3 },
)
const ALPHABETS = {
  'utf-8': 'aé€😀',
  'utf-16le': 'aé😀',
  shift_jis: 'a日本ｱ',
  'euc-kr': 'a한똠',
  gbk: 'a中文',
  'windows-1252': 'a€é',
}
const texts = fc
  .constantFrom(...Object.entries(ALPHABETS))
  .chain(([charset, letters]) =>
    fc.tuple(fc.constant(charset), fc.string({ unit: fc.constantFrom(...letters), maxLength: 60 })),
  )

test('any chunking of any coding and charset decodes to the original text', async () => {
  let nextResponse
  const { url } = await startServer(async (_, res) => {
    const { headers, bytes, sizes } = nextResponse
    res.writeHead(200, headers)
    for (let start = 0, index = 0; start < bytes.length; index++) {
      const end = start + sizes[index % sizes.length]
      res.write(bytes.subarray(start, end))
      start = end
      await nextTurn()
    }
    res.end()
  })
  const chunkSizes = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1 })
  await assertProperty(
    [codings, texts, chunkSizes],
    async (layers, [charset, text], sizes) => {
      const headers = {
        'content-encoding': layers.map(([name]) => name).join(),
        'content-type': `text/plain; charset=${charset}`,
      }
      const plain = iconv.encode(text, charset)
      nextResponse = {
        headers,
        sizes,
        bytes: layers.reduce((bytes, [, encode]) => encode(bytes), plain),
      }
      expect((await client({ url })).body).toBe(text)
      expect(await readText((await stream({ url })).body)).toBe(String(plain))
    },
    200,
  )
})
