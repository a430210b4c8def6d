import { captureError, startRecorder } from '@hoplet/testkit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { transports, withMini } from '../transports'

/** Responds with the value of one request header. */
const serveHeader = (name, responseHeaders = {}) =>
  startRecorder(({ headers }, res) =>
    res
      .writeHead(200, { 'cache-control': 'public, max-age=60', ...responseHeaders })
      .end(`value ${headers[name]}`),
  )

describe.each(transports)('$name', ({ client, create, extend, Wrapper, hasSockets }) => {
  test.each([{}, { shared: true }, { dedupe: true }, { key: () => 'one' }])(
    'a cache with %j separates the values of a non-standard header',
    async (settings) => {
      const { url, received } = await serveHeader('x-tenant-id')
      const api = create({ cache: { store: new Map(), ...settings } })
      const getText = (tenant) => api.text(url, { headers: { 'X-Tenant-Id': tenant } })
      for (const _ of [1, 2])
        expect(await Promise.all(['a', 'b', undefined].map(getText))).toEqual([
          'value a',
          'value b',
          'value undefined',
        ])
      expect(received).toHaveLength(3)
    },
  )

  test.each(['traceparent', 'X-Request-Id', 'x-b3-spanid', 'accept-language', 'x-ignored'])(
    '%s is not in the key',
    async (name) => {
      const { url, received } = await serveHeader(name)
      const api = create({ cache: { store: new Map(), ignoreHeaders: ['X-Ignored'] } })
      for (const value of ['a', 'b', undefined]) await api(url, { headers: { [name]: value } })
      expect(received).toHaveLength(1)
    },
  )

  test("a write and delete remove every tenant's entry", async () => {
    const { url } = await serveHeader('x-tenant-id')
    const cache = Wrapper.cache()
    const getStatus = async (tenant) =>
      (await client(url, { cache, headers: { 'x-tenant-id': tenant } })).cache
    for (const invalidate of [
      () => client(url, { cache, method: 'PUT' }),
      () => cache.delete(url),
    ]) {
      for (const tenant of 'ab') await getStatus(tenant)
      expect(await getStatus('a')).toBe('hit')
      await invalidate()
      expect([await getStatus('a'), await getStatus('b')]).toEqual(['miss', 'miss'])
    }
  })

  test('a response is not stored if a wrapper after the cache adds a non-standard header', async () => {
    const { url } = await serveHeader('x-tenant-id')
    const tenant = (id) => (next) => (context) =>
      next({ ...context, options: { ...context.options, headers: { 'x-tenant-id': id } } })
    const toolkit = extend({ Wrapper: { tenant: Object.assign(tenant, { place: 'network' }) } })
    const api = toolkit.create({ cache: new Map() })
    await api(url, { tenant: 'a' })
    expect(await api.text(url, { tenant: 'b' })).toBe('value b')
  })

  test.runIf(hasSockets)('Vary: User-Agent separates the default from none', async () => {
    const { url, received } = await serveHeader('user-agent', { vary: 'user-agent' })
    const api = create({ cache: { store: new Map(), dedupe: true } })
    const getText = (value) => api.text(url, { headers: { 'user-agent': value } })
    for (const _ of [1, 2])
      expect(await Promise.all([undefined, null].map(getText))).toEqual([
        expect.stringContaining('hoplet/'),
        'value undefined',
      ])
    expect(received).toHaveLength(2)
  })

  test.each([
    [{ cache: { dedup: true } }, /cache\.dedup.*`dedupe`/],
    [{ cache: { shared: 'false' } }, /cache\.shared.*"false"/],
    [{ cache: { ignoreHeaders: 'x-a' } }, /cache\.ignoreHeaders/],
    [{ cache: 'memory', cacheMode: 'nostore' }, /cacheMode.*"nostore"/],
  ])('rejects %j', async (options, message) => {
    const { url, received } = await startRecorder()
    const error = await captureError(client(url, options))
    expect([error.code, received]).toEqual(['ERR_INVALID_OPTION', []])
    expect(error.message).toMatch(message)
  })
})

test.each(withMini.filter(({ hasSockets }) => !hasSockets))(
  "$name bypasses a browser's cache for a header that may identify a user",
  async ({ client }) => {
    const fetch = vi.fn(async () => new Response('ok'))
    const auth = { bearer: 'a' }
    await client('http://localhost', { fetch, auth })
    vi.stubGlobal('crossOriginIsolated', false)
    onTestFinished(() => void vi.unstubAllGlobals())
    for (const options of [
      { auth },
      { headers: { 'x-tenant-id': 'a' } },
      { headers: { accept: 'text/plain' } },
      { auth, init: { cache: 'default' } },
    ])
      await client('http://localhost', { fetch, ...options })
    expect(fetch.mock.calls.map(([, init]) => init.cache)).toEqual([
      undefined,
      'no-store',
      'no-store',
      undefined,
      'default',
    ])
  },
)
