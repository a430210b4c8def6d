// Arguments that would send a different request than the caller intended are rejected.
import { captureError, startRecorder } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'

describe.each(transports)('$name', ({ client, create, layers, paginate }) => {
  test.each([
    [(_, url) => layers(client).post(url, { name: 'Ada' }), '`name` is not an option'],
    [(_, url) => client(url, { payload: {} }), 'use `json`'],
    [(_, url) => client(url, { bearer: 'a' }), 'use `auth`'],
    [(_, url) => client(url, { token: 'a' }), 'use `auth`'],
    [(_, url) => client(url, { search: 'a' }), 'use `qs`'],
    [(api) => api.create({ headers: { 'X-Idempotency-Key': 'a' } }), 'cannot be a fixed key'],
    [(api) => api.delete('/u/{id}', { pathParams: undefined }), 'has no value for {id}'],
    [(api) => api.create({ baseUrl: '/{id}' }).delete({ pathParams: undefined }), 'has no value'],
    [(_, url) => client(`${url}/{id}`, { pathParams: undefined }), 'has no value'],
    [(api) => api.delete(undefined), '`url` cannot be undefined'],
    [(api) => api.delete(null, { qs: { a: 1 } }), '`url` cannot be null'],
    [(api) => layers(api).delete(undefined), '`url` cannot be undefined'],
    [(api) => api.post({ json: new Error('x') }), 'an Error'],
    [(api) => api.post({ json: Object.assign(new Error('x'), { code: 1 }) }), 'an Error'],
    [(api) => api.post({ json: { pattern: /x/ } }), 'a RegExp in "pattern"'],
    [(api) => api.post({ json: [1].values() }), 'an Array Iterator'],
    [(api) => api.get({ retry: '2' }), 'must be a number, true'],
    [(api) => api.get('/', Promise.resolve({})), 'await it'],
  ])('call %# is rejected before it is sent', async (call, message) => {
    const server = await startRecorder()
    expect(
      await captureError(() => call(create({ baseUrl: server.url }), server.url)),
    ).toMatchObject({
      code: 'ERR_INVALID_OPTION',
      message: expect.stringContaining(message),
    })
    expect(server.received).toEqual([])
  })

  test('a call without a URL argument requests `baseUrl`', async () => {
    const server = await startRecorder()
    const api = create({ baseUrl: server.url })
    await api.get()
    await api.get({ qs: { a: 1 }, pathParams: undefined })
    expect(server.received.map(({ url }) => url)).toEqual(['/', '/?a=1'])
  })

  test('paginate does not send one idempotency key for two pages', async () => {
    const server = await startRecorder()
    const first = { url: server.url, method: 'POST', json: { page: 1 }, idempotencyKey: 'a' }
    const listPages = (next) =>
      Array.fromAsync(paginate(client, first, { next: () => next, maxPages: 2 }))
    expect((await captureError(listPages({ json: { page: 2 } }))).code).toBe('ERR_INVALID_OPTION')
    await listPages({ json: { page: 2 }, idempotencyKey: 'b' })
    expect(server.received.map(({ headers }) => headers['idempotency-key'])).toEqual([
      'a',
      'a',
      'b',
    ])
  })
})
