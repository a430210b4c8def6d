import { Readable } from 'node:stream'
import { captureError, createRequestContext } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { buffer } from './index'

const createChunks = () => ['ab', 'cd'].map((text) => Buffer.from(text))
const createContext = (stream, headers = {}, options = {}) => ({
  ...createRequestContext(options),
  res: Object.assign(stream, { statusCode: 200, headers }),
})

test('reads a stream or any async iterable into a Buffer', async () => {
  const iterable = (async function* () {
    yield* createChunks()
  })()
  for (const stream of [
    Readable.from(createChunks()),
    Readable.from(createChunks()).pause(),
    iterable,
  ]) {
    const { body, unknownField } = await buffer()(createContext(stream))
    expect([body, unknownField]).toEqual([Buffer.from('abcd'), 'kept'])
  }
})

test('a body over maxBytes, as a setting or an option, is ERR_TOO_LARGE and destroys the response', async () => {
  const read = async (settings, options) => {
    const context = createContext(Readable.from(createChunks()), {}, options)
    try {
      return await buffer(settings)(context)
    } finally {
      expect(context.res.destroyed).toBe(true)
    }
  }
  expect((await read({ maxBytes: 4 }, { maxBytes: 1 })).body).toHaveLength(4)
  expect((await captureError(read({ maxBytes: 3 }))).code).toBe('ERR_TOO_LARGE')
  expect((await captureError(read({}, { maxBytes: 3 }))).code).toBe('ERR_TOO_LARGE')
  expect((await captureError(read({}, { maxBytes: '3' }))).code).toBe('ERR_INVALID_OPTION')
})

test('a Content-Length over maxBytes is rejected before reading, except for HEAD', async () => {
  const headers = { 'content-length': String(256 * 2 ** 20 + 1) }
  const stalled = createContext(new Readable({ read() {} }), headers)
  expect((await captureError(() => buffer()(stalled))).code).toBe('ERR_TOO_LARGE')
  const head = createContext(Readable.from([]), headers, { method: 'HEAD' })
  expect((await buffer()(head)).body).toHaveLength(0)
})

test('a destroyed or consumed response is an error, not a truncated body', async () => {
  const stream = new Readable({ read: () => stream.destroy() })
  expect((await captureError(() => buffer()(createContext(stream)))).message).toMatch(/destroyed/)
  const consumed = await buffer()(createContext(Readable.from(createChunks())))
  expect((await captureError(() => buffer()(consumed))).message).toMatch(
    /an earlier step has read the body/,
  )
})
