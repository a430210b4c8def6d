import { inspect } from 'node:util'
import { createRequestContext } from '@hoplet/testkit'
import { expect, test, vi } from 'vitest'
import { HopletError } from './error'
import { networkError } from './failures'

const { options } = createRequestContext({
  path: '/a?token=SECRET',
  auth: 'user:SECRET',
  headers: { cookie: 'SECRET' },
})

test('a printed or serialized error has no credential, cookie or query', () => {
  const res = { statusCode: 500, headers: { 'set-cookie': ['SECRET'] } }
  const cause = Object.assign(new Error('why'), { rawPacket: 'SECRET' })
  const error = new HopletError('ERR_HTTP_STATUS', 'failed', {
    options,
    res,
    body: 'SECRET',
    cause,
  })
  expect(inspect(error, { depth: 9, showHidden: true })).toMatch(/HopletError: failed.*why/s)
  expect(inspect(error, { depth: 9, showHidden: true })).not.toContain('SECRET')
  expect(JSON.parse(JSON.stringify(error))).toEqual({
    name: 'HopletError',
    message: 'failed',
    code: 'ERR_HTTP_STATUS',
    method: 'GET',
    url: 'http://example.test/a',
    statusCode: 500,
  })
  expect([error.res, error.body, error.cause]).toEqual([res, 'SECRET', cause])
})

test('instanceof matches errors from another copy of the module, and no other value', async () => {
  vi.resetModules()
  const copy = await import('./error')
  class Special extends HopletError {}
  expect(copy.HopletError).not.toBe(HopletError)
  expect(new copy.HopletError('A', 'a') instanceof HopletError).toBe(true)
  expect(new Special('A', 'a') instanceof Special).toBe(true)
  expect(new HopletError('A', 'a') instanceof Special).toBe(false)
  for (const other of [new Error('a'), null, 'a']) expect(other instanceof HopletError).toBe(false)
})

test("a network error keeps Node's code and names host and port", () => {
  const cause = Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET' })
  const error = networkError(cause, options)
  expect([error.code, error.cause]).toEqual(['ECONNRESET', cause])
  expect(error.message).toBe('Request to example.test:80 failed: read ECONNRESET')
})
