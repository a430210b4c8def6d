import { captureError, createRequestContext } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { json } from './index'

test.each([
  [{ a: 1 }, '{"a":1}'],
  [false, 'false'],
  [0, '0'],
  [null, 'null'],
  ['{ "as": "is" }', '{ "as": "is" }'],
])('sends %j as %s', (value, body) => {
  expect(json(value)(createRequestContext({ method: 'POST' }))).toMatchObject({
    body,
    unknownField: 'kept',
    options: { headers: { 'content-type': 'application/json' } },
  })
})

test('an existing Content-Type is kept, and undefined sends no body', () => {
  const headers = { 'Content-Type': 'application/merge-patch+json' }
  expect(json({})(createRequestContext({ method: 'POST', headers })).options.headers).toEqual(
    headers,
  )
  expect(json(undefined)(createRequestContext({ method: 'POST' }))).toEqual(
    createRequestContext({ method: 'POST' }),
  )
})

test("method 'auto' becomes POST with a body", () => {
  expect(json(undefined)(createRequestContext({ method: 'auto' })).options.method).toBe('GET')
  expect(json({})(createRequestContext({ method: 'auto' })).options.method).toBe('POST')
})

test('a value that cannot be serialized and a second body are rejected', async () => {
  for (const value of [Symbol(), () => {}]) {
    const error = await captureError(() => json(value)(createRequestContext({ method: 'POST' })))
    expect(error.message).toMatch(/^`json` cannot be serialized/)
  }
  const second = await captureError(() =>
    json(1)(json(2)(createRequestContext({ method: 'POST' }))),
  )
  expect(second.message).toMatch(/^`json` is a second body/)
})
