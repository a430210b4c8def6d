import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import { createRequestContext, createTempFile } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { length } from './index'

async function getContentLength(body, headers = {}) {
  const { options } = await length()({ ...createRequestContext({ headers }), body })
  body?.destroy?.()
  return options.headers['content-length']
}
const openFile = (settings?) => createReadStream(createTempFile('ten', '0123456789'), settings)

test('a string, bytes or a Blob gets its size in bytes as Content-Length', async () => {
  expect(await getContentLength('é')).toBe(2)
  expect(await getContentLength('')).toBe(0)
  expect(await getContentLength(new Uint8Array(3))).toBe(3)
  expect(await getContentLength(new Blob(['abcd']))).toBe(4)
})

test('a file stream gets the size of the file, or of its range', async () => {
  expect(await getContentLength(openFile())).toBe(10)
  expect(await getContentLength(openFile({ start: 2, end: 4 }))).toBe(3)
  expect(await getContentLength(openFile({ start: 8, end: 99 }))).toBe(2)
})

test('a body of unknown size gets no Content-Length', async () => {
  const partlyRead = openFile()
  await once(partlyRead, 'readable')
  partlyRead.read(1)
  const unknownSizeBodies = [undefined, Readable.from(['a']), openFile('hex'), partlyRead]
  for (const body of unknownSizeBodies) expect(await getContentLength(body)).toBeUndefined()
  expect(await getContentLength(createReadStream('/proc/self/status'))).toBeUndefined()
})

test('no content-length is added beside an existing Content-Length or Transfer-Encoding', async () => {
  expect(await getContentLength('ab', { 'Transfer-Encoding': 'chunked' })).toBeUndefined()
  expect(await getContentLength('ab', { 'Content-Length': 2 })).toBeUndefined()
})
