import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import { sourceOf } from '@hoplet/message'
import { captureError, createRequestContext, createTempFile, readBodyBytes } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { multipart } from './index'

async function encodeInput(input, headers = {}) {
  const { options, body } = await multipart(input)(
    createRequestContext({ method: 'POST', headers }),
  )
  const size = await sourceOf(body).size()
  const bytes = await readBodyBytes(body)
  const parse = () => new Response(bytes, { headers: options.headers }).formData()
  return { type: options.headers['content-type'], size, bytes, parse, repeatable: body.repeatable }
}

test('values, arrays and files are encoded as form-data with a known size', async () => {
  const { parse, size, bytes, repeatable } = await encodeInput({
    text: 'é\nb',
    list: [1, true],
    absent: undefined,
    photo: createReadStream(createTempFile('me.png', 'pixels')),
    bytes: Buffer.from([255]),
    described: { body: Readable.from(['abc']), options: { name: 'a.x', type: 'a/b', length: 3 } },
  })
  const fields = await parse()
  const getFileInfo = (name) => [
    fields.get(name).name,
    fields.get(name).type,
    fields.get(name).size,
  ]
  expect([...fields.keys()]).toEqual(['text', 'list', 'list', 'photo', 'bytes', 'described'])
  expect([fields.get('text'), fields.getAll('list')]).toEqual(['é\nb', ['1', 'true']])
  expect(getFileInfo('photo')).toEqual(['me.png', 'image/png', 6])
  expect(getFileInfo('bytes')).toEqual(['bytes', 'application/octet-stream', 1])
  expect(getFileInfo('described')).toEqual(['a.x', 'a/b', 3])
  expect([size, repeatable]).toEqual([bytes.length, false])
})

test('a function that returns a stream gives a repeatable body of unknown size', async () => {
  const { size, repeatable } = await encodeInput({ file: () => Readable.from(['abc']) })
  expect([size, repeatable]).toEqual([undefined, true])
})

test('quotes and line breaks in field and file names are escaped', async () => {
  const name = 'a"; filename="x\r\nX-Evil: 1\r\n\r\né'
  const { parse, bytes } = await encodeInput({ [name]: new File(['data'], name) })
  expect([...(await parse())].map(([key, getFileInfo]) => [key, getFileInfo.name])).toEqual([
    [name, name],
  ])
  expect(String(bytes)).not.toContain('\nX-Evil')
})

test('an existing multipart Content-Type and boundary are kept, and a missing boundary is added', async () => {
  const getContentType = async (type) =>
    (await encodeInput({ a: 1 }, { 'Content-Type': type })).type
  expect(await getContentType('multipart/mixed; a=b')).toMatch(
    /^multipart\/mixed; a=b; boundary=\w{32}$/,
  )
  expect(await getContentType('application/json')).toMatch(
    /^multipart\/form-data; boundary=\w{32}$/,
  )
  const { bytes } = await encodeInput(
    { a: 1 },
    { 'Content-Type': 'multipart/mixed; boundary="x y"' },
  )
  expect(String(bytes)).toMatch(/^--x y\r\n/)
})

test('an array is encoded as multipart/related', async () => {
  const { type, bytes } = await encodeInput([{ 'Content-Type': 'a/b', body: '1' }, { body: '2' }])
  const [, boundary] = type.split('multipart/related; boundary=')
  expect(String(bytes).replaceAll(boundary, 'B')).toBe(
    '--B\r\nContent-Type: a/b\r\n\r\n1\r\n--B\r\n\r\n2\r\n--B--\r\n',
  )
})

test.each([
  [{ a: { nested: 1 } }],
  [[{ 'Content-ID': 'a\r\nb', body: '' }]],
  [{ a: { body: '', options: { type: 'a\nb' } } }],
  ['text'],
])('multipart %j is rejected', async (input) => {
  expect((await captureError(encodeInput(input))).message).toMatch(/^`multipart` /)
})
