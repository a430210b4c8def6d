import { captureError, createRequestContext } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { form } from './index'

test.each([
  [{ a: ['1', '2'], b: 'x y*', c: undefined }, 'a=1&a=2&b=x%20y%2A'],
  [new URLSearchParams({ a: 'é' }), 'a=%C3%A9'],
  ['a=b c', 'a=b c'],
  [{}, ''],
])('sends %o as %j', (fields, body) => {
  expect(form(fields)(createRequestContext({ method: 'POST' }))).toMatchObject({
    body,
    options: { headers: { 'content-type': 'application/x-www-form-urlencoded' } },
  })
})

test('a nested value is rejected unless stringify is set', async () => {
  const nested = { a: { b: 1 } }
  expect(
    (await captureError(() => form(nested)(createRequestContext({ method: 'POST' })))).message,
  ).toMatch(/`stringify`/)
  expect(
    form(nested, { stringify: () => 'a[b]=1' })(createRequestContext({ method: 'POST' })).body,
  ).toBe('a[b]=1')
})

test.each([5, [1, 2], true])('form %j is rejected', async (fields) => {
  expect(
    (await captureError(() => form(fields)(createRequestContext({ method: 'POST' })))).message,
  ).toMatch(/^`form` must be/)
})
