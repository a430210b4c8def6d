import { Readable, Stream } from 'node:stream'
import { sourceOf } from '@hoplet/message'
import { captureError, createRequestContext, readBodyBytes } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { body } from './index'

const padded = new TextEncoder().encode('..ab..')

function createClassicStream() {
  const stream = new Stream()
  return Object.assign(stream, {
    resume: () =>
      setImmediate(() => {
        stream.resume = () => {}
        stream.emit('data', 'ab')
        stream.emit('end')
      }),
  })
}

test.each([
  ['text', () => 'ab', true],
  ['a view', () => padded.subarray(2, 4), true],
  ['a wide view', () => new Uint16Array(padded.buffer, 2, 1), true],
  ['a DataView', () => new DataView(padded.buffer, 2, 2), true],
  ['an ArrayBuffer', () => padded.buffer.slice(2, 4), true],
  ['a Blob', () => new Blob(['a', 'b']), true],
  ['an array', () => ['a', Buffer.from('b')], true],
  ['a function', () => async () => Readable.from(['a', 'b']), true],
  ['a Node stream', () => Readable.from(['a', 'b']), false],
  ['a classic stream', createClassicStream, false],
  ['a web stream', () => new Blob(['ab']).stream(), false],
  ['an iterator', () => ['a', 'b'].values(), false],
])('sends exactly the bytes of %s', async (_, createBody, repeatable) => {
  const context = await body(createBody())(createRequestContext({ method: 'POST' }))
  expect(sourceOf(context.body).repeatable).toBe(repeatable)
  expect(String(await readBodyBytes(context.body))).toBe('ab')
  if (repeatable) expect(String(await readBodyBytes(context.body))).toBe('ab')
})

test('a Blob, URLSearchParams or FormData body sets Content-Type, and a string does not', async () => {
  const getContentType = (value) =>
    body(value)(createRequestContext({ method: 'POST' })).options.headers['content-type']
  expect(getContentType('text')).toBeUndefined()
  expect(getContentType(new Blob([], { type: 'image/png' }))).toBe('image/png')
  expect(getContentType(new URLSearchParams())).toBe('application/x-www-form-urlencoded')

  const fields = new FormData()
  fields.set('file', new Blob(['ab']), 'a.bin')
  const { options, body: encoded } = body(fields)(createRequestContext({ method: 'POST' }))
  const parsed = await new Response(await readBodyBytes(encoded), {
    headers: options.headers,
  }).formData()
  expect([parsed.get('file').name, await parsed.get('file').text()]).toEqual(['a.bin', 'ab'])
})

test('a plain object is rejected with a message that suggests json', async () => {
  expect(
    (await captureError(() => body({ a: 1 })(createRequestContext({ method: 'POST' })))).message,
  ).toMatch(/`json`/)
})

test('a body function that rejects gives ERR_BODY_FAILED with its error as the cause', async () => {
  const cause = new Error('no data')
  const error = await captureError(() =>
    body(() => Promise.reject(cause))(createRequestContext({ method: 'POST' })),
  )
  expect([error.code, error.cause]).toEqual(['ERR_BODY_FAILED', cause])
})
