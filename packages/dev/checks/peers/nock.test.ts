import { Readable } from 'node:stream'
import { captureError } from '@hoplet/testkit'
import { afterAll, expect, test } from 'vitest'
import { requireModule } from './peers'

// The order matters: nock must intercept a hoplet that was loaded before it.
const { client } = requireModule('hoplet')
const { default: nock } = requireModule('nock')
nock.disableNetConnect()
afterAll(() => nock.restore())

test('intercepts HTTP and HTTPS, with bodies and redirects', async () => {
  nock('http://api.test')
    .get('/old')
    .query({ a: 1 })
    .reply(301, '', { location: 'https://api.test/new' })
  nock('https://api.test').get('/new').reply(200, { ok: true })
  nock('https://api.test').post('/json', { b: 2 }).reply(201).put('/stream', 'ab').reply(204)
  expect((await client({ url: 'http://api.test/old', qs: { a: 1 } })).body).toEqual({ ok: true })
  await client({ method: 'POST', url: 'https://api.test/json', json: { b: 2 } })
  await client({ method: 'PUT', url: 'https://api.test/stream', body: Readable.from(['a', 'b']) })
  expect(nock.isDone()).toBe(true)
})

test("nock's errors keep their code, and its delays cause ETIMEDOUT", async () => {
  nock('http://api.test')
    .get('/')
    .replyWithError(Object.assign(new Error('down'), { code: 'EDOWN' }))
  expect((await captureError(client({ url: 'http://api.test' }))).code).toBe('EDOWN')
  nock('http://api.test').get('/').delay(2000).reply(200)
  expect((await captureError(client({ url: 'http://api.test', timeout: 20 }))).code).toBe(
    'ETIMEDOUT',
  )
  nock.abortPendingRequests()
})
