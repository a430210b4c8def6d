import { randomBytes } from 'node:crypto'
import { buffer as collect, text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { captureError, getCertificates, sleep, startRecorder, waitUntil } from '@hoplet/testkit'
import { toFetch } from 'hoplet'
import { describe, expect, onTestFinished, test } from 'vitest'
import { transports } from '../transports'
import {
  advanceSeconds,
  createCacheHeaders,
  getHttpDate,
  startCachedOrigin,
  useFakeDate,
} from './origin'

// Issued before Date is faked, or the certificates would not be valid yet.
const { ca, client: clientCertificate } = await getCertificates()
useFakeDate()
const FRESH = createCacheHeaders('max-age=60')
const writeFreshHead = (res, headers = FRESH) =>
  res.writeHead(200, { date: getHttpDate(0), ...headers })

describe.each(transports)('$name', (toolkit) => {
  const startOrigin = (responseSpec, settings?) =>
    startCachedOrigin(toolkit, responseSpec, settings)

  test("'memory' is shared by the calls of one toolkit", async () => {
    const { url, toolkit: isolatedToolkit } = await startOrigin(FRESH)
    const statuses = []
    for (const { client } of [isolatedToolkit, isolatedToolkit, isolatedToolkit.extend({})])
      statuses.push((await client({ url, cache: 'memory' })).cache)
    expect(statuses).toEqual(['miss', 'hit', 'miss'])
  })

  test('a compressed body is decoded once, from a miss and a hit, by each client', async () => {
    const archive = gzipSync('content')
    const {
      open,
      toolkit: isolatedToolkit,
      url,
    } = await startOrigin({ ...FRESH, 'content-encoding': 'gzip', body: gzipSync(archive) })
    for (const expected of ['miss', 'hit']) {
      const { cache, body } = await open()
      expect([cache, await collect(body)]).toEqual([expected, archive])
    }
    expect(await isolatedToolkit.buffer({ url, cache: 'memory' })).toMatchObject({
      cache: 'hit',
      body: archive,
    })
  })

  test("supports fetch's cache modes, also through toFetch", async () => {
    const {
      get,
      url,
      toolkit: isolatedToolkit,
      received,
    } = await startOrigin(({ headers }) =>
      headers['if-none-match'] ? { status: 304 } : { ...FRESH, etag: '"a"' },
    )
    const getWithMode = (mode) => get({ cache: { mode } })
    expect((await captureError(getWithMode('only-if-cached'))).code).toBe('ERR_NOT_CACHED')
    const modes = ['no-store', 'default', 'default', 'no-store', 'default', 'reload', 'no-cache']
    const results = []
    for (const mode of modes) results.push(await getWithMode(mode))
    expect(results).toEqual([
      'miss 1',
      'miss 2',
      'hit 2',
      'miss 3',
      'hit 2',
      'miss 4',
      'revalidated 4',
    ])
    advanceSeconds(99)
    expect([await getWithMode('force-cache'), await getWithMode('only-if-cached')]).toEqual([
      'stale 4',
      'stale 4',
    ])
    const fetch = toFetch(isolatedToolkit.client, { cache: 'memory' })
    expect([await (await fetch(url, { cache: 'force-cache' })).text(), received.length]).toEqual([
      '4',
      5,
    ])
    expect(await (await fetch(url, { cache: 'reload' })).text()).toBe('6')
    const uncachedFetch = toFetch(isolatedToolkit.client)(url, {
      cache: 'only-if-cached',
      mode: 'same-origin',
    })
    expect([(await captureError(uncachedFetch)).name, received.length]).toEqual(['TypeError', 6])
  })

  test('ttl overrides Cache-Control for the calls that set it, except on error responses', async () => {
    const { get } = await startOrigin(({ url }) =>
      url === '/down' ? { status: 503 } : createCacheHeaders('no-store'),
    )
    const cache = { ttl: 10_000 }
    expect([await get({ cache }), await get({ cache }), await get()]).toEqual([
      'miss 1',
      'hit 1',
      'miss 2',
    ])
    advanceSeconds(10)
    expect(await get({ cache })).toBe('miss 3')
    expect([await get({ cache, url: '/down' }), await get({ cache, url: '/down' })]).toEqual([
      'miss 4',
      'miss 5',
    ])
  })

  test('ttl neither extends a cacheable error response nor shares an authenticated one', async () => {
    const failingOrigin = await startOrigin(
      { status: 503, ...createCacheHeaders('max-age=0') },
      { ttl: 9999 },
    )
    expect([await failingOrigin.get(), await failingOrigin.get()]).toEqual(['miss 1', 'miss 2'])
    for (const value of ['no-cache, no-store, must-revalidate', 'max-age=0, must-revalidate']) {
      const { get } = await startOrigin(createCacheHeaders(value), { ttl: 9999, shared: true })
      expect([await get({ auth: 'a:b' }), await get()]).toEqual(['miss 1', 'miss 2'])
    }
  })

  test('only-if-cached sends no request, for any method or headers', async () => {
    const { get, received } = await startOrigin(FRESH, { mode: 'only-if-cached' })
    for (const options of [{ method: 'POST' }, { headers: { 'if-match': '*' } }])
      expect((await captureError(get(options))).code).toBe('ERR_NOT_CACHED')
    expect(received).toEqual([])
  })

  test('key must return a string, and a redirect to the same key is not stored', async () => {
    const { get } = await startOrigin(({ url }) =>
      url === '/' ? FRESH : { status: 301, location: '/', ...FRESH, body: '' },
    )
    expect((await captureError(get({ cache: { key: async () => 'a' } }))).message).toBe(
      '`cache.key` must return a string',
    )
    expect(await get({ qs: { utm: 1 }, cache: { key: () => 'page' } })).toBe('miss 2')
  })

  test('a slow download does not replace a newer response', async () => {
    let pendingResponse
    const { open, get } = await startOrigin((_, count, res) => {
      if (count > 1) return FRESH
      pendingResponse = res
      writeFreshHead(res).write('old')
    })
    const slowResult = await open()
    advanceSeconds(1)
    await get()
    pendingResponse.end()
    expect([await text(slowResult.body), await get()]).toEqual(['old', 'hit 2'])
  })

  test('an abort closes an unread stream', async () => {
    const { open } = await startOrigin((_, __, res) => void writeFreshHead(res).write('half'))
    const controller = new AbortController()
    const { res } = await open({ signal: controller.signal })
    controller.abort()
    await waitUntil(() => res.destroyed)
    expect((await captureError(text(res))).code).toBe('ABORT_ERR')
  })

  test('a private response with Set-Cookie is not served to another user', async () => {
    const { get } = await startOrigin(
      createCacheHeaders('private, max-age=60', { 'set-cookie': 'session=1' }),
    )
    expect([await get({ cookie: {} }), await get({ cookie: {} })]).toEqual(['miss 1', 'miss 2'])
  })

  test('key identifies the resource, and ignoreHeaders excludes headers from matching', async () => {
    const key = ({ path }) => path.split('?')[0]
    const { get } = await startOrigin(
      { ...FRESH, vary: 'x-trace' },
      { key, ignoreHeaders: ['X-Trace', 'Cookie'] },
    )
    await get({ qs: { t: 1 }, headers: { 'x-trace': 1, cookie: 'a=1' } })
    expect(await get({ qs: { t: 2 }, headers: { 'x-trace': 2, cookie: 'a=2' } })).toBe('hit 1')
    expect(await get({ auth: 'a:b' })).toBe('miss 2')
  })

  test('seed adds an entry, delete removes one URL, and clear removes all', async () => {
    const { get, url, toolkit: isolatedToolkit } = await startOrigin(FRESH)
    const cache = isolatedToolkit.Wrapper.cache('memory', isolatedToolkit)
    await cache.seed(url, { body: 'seeded' })
    await cache.seed({ url, headers: { authorization: 'Bearer a' } }, { body: 'for a' })
    expect([await get(), await get({ auth: { bearer: 'a' } }), await get({ url: '/b' })]).toEqual([
      'hit seeded',
      'hit for a',
      'miss 1',
    ])
    await cache.delete(url)
    expect([
      await get({ auth: { bearer: 'a' } }),
      (await isolatedToolkit.client({ url: `${url}/b`, cache })).cache,
    ]).toEqual(['miss 2', 'hit'])
    await cache.clear()
    expect(await get({ url: '/b' })).toBe('miss 3')
  })

  const createOAuthOptions = (overrides) => ({
    oauth: { consumer_key: 'k', consumer_secret: 's', token: 't', token_secret: 'a', ...overrides },
  })
  test.each([
    ['auth', { auth: 'a:1' }, { auth: 'a:2' }],
    ['Cookie', { headers: { Cookie: 'a=1' } }, { headers: { Cookie: 'a=2' } }],
    ['an API key', { headers: { 'X-API-Key': '1' } }, { headers: { 'X-API-Key': '2' } }],
    ['an OAuth token', createOAuthOptions({}), createOAuthOptions({ token: 'u' })],
    ['an OAuth secret', createOAuthOptions({}), createOAuthOptions({ token_secret: 'b' })],
    [
      'OAuth in the query',
      createOAuthOptions({ transport_method: 'query' }),
      createOAuthOptions({ transport_method: 'query', token: 'u' }),
    ],
  ])('users who differ in %s have separate entries', async (_, first, second) => {
    const { get } = await startOrigin(createCacheHeaders('max-age=60, public'))
    expect([await get(first), await get(second), await get(), await get(first)]).toEqual([
      'miss 1',
      'miss 2',
      'miss 3',
      'hit 1',
    ])
  })

  test.runIf(toolkit.hasSockets)(
    'a client certificate and rejectUnauthorized: false each have separate entries',
    async () => {
      const { url } = await startRecorder(
        (_, res, count) => writeFreshHead(res).end(String(count)),
        {
          tls: {},
        },
      )
      const { get } = await startOrigin({})
      const optionSets = [
        { ca, ...clientCertificate },
        { rejectUnauthorized: false },
        { ca },
        { ca, ...clientCertificate },
      ]
      const results = []
      for (const options of optionSets) results.push(await get({ url, ...options }))
      expect(results).toEqual(['miss 1', 'miss 2', 'miss 3', 'hit 1'])
    },
  )

  test.runIf(toolkit.hasSockets)(
    'a shared cache separates OAuth users by Vary, and always separates unverified responses',
    async () => {
      const { url } = await startRecorder(
        (_, res, count) =>
          writeFreshHead(
            res,
            createCacheHeaders('public, max-age=60', { vary: 'authorization' }),
          ).end(String(count)),
        { tls: {} },
      )
      const { get } = await startOrigin({}, { shared: true })
      const results = []
      for (const options of [
        createOAuthOptions({}),
        createOAuthOptions({ token: 'u' }),
        { rejectUnauthorized: false },
        {},
      ])
        results.push(await get({ url, ca, ...options }))
      expect(results).toEqual(['miss 1', 'miss 2', 'miss 3', 'miss 4'])
    },
  )

  test("a stored Set-Cookie is not applied again, and a 304's is", async () => {
    const { call } = await startOrigin((_, count) => ({
      status: count > 1 ? 304 : 200,
      ...FRESH,
      etag: '"a"',
      'set-cookie': `a=${count}`,
    }))
    const getSetCookie = async (options?) => (await call(options)).res.headers['set-cookie']
    expect([
      await getSetCookie(),
      await getSetCookie(),
      await getSetCookie({ cacheMode: 'no-cache' }),
      await getSetCookie(),
    ]).toEqual([['a=1'], undefined, ['a=2'], undefined])
  })

  test('mutating a returned body or header does not change the cache entry', async () => {
    const {
      open,
      call,
      url,
      toolkit: isolatedToolkit,
    } = await startOrigin({ ...FRESH, 'x-a': 'kept', body: 'kept' })
    for (const _ of ['miss', 'hit']) {
      const { res, body } = await open()
      res.headers['x-a'] = 'changed'
      for await (const chunk of body) chunk.fill(0)
    }
    const { body } = await isolatedToolkit.buffer({ url, cache: 'memory' })
    body.fill(0)
    expect(await call()).toMatchObject({
      cache: 'hit',
      body: 'kept',
      res: { headers: { 'x-a': 'kept' } },
    })
  })

  test('streams a body while storing it, and never stores a partial body', async () => {
    const pendingResponse = []
    const { open, get } = await startOrigin(
      (_, __, res) => void (pendingResponse.push(res) && writeFreshHead(res).write('half')),
    )
    const openChunkIterator = async () => (await open()).body[Symbol.asyncIterator]()
    const [resetChunks, cancelledChunks, completeChunks] = [
      await openChunkIterator(),
      await openChunkIterator(),
      await openChunkIterator(),
    ]
    for (const chunks of [resetChunks, cancelledChunks, completeChunks])
      expect(Buffer.from((await chunks.next()).value).toString()).toBe('half')
    pendingResponse[0].destroy()
    expect((await captureError(resetChunks.next())).code).toBe('ECONNRESET')
    await cancelledChunks.return()
    await waitUntil(() => pendingResponse[1].destroyed)
    expect((await captureError(get({ cacheMode: 'only-if-cached' }))).code).toBe('ERR_NOT_CACHED')
    pendingResponse[2].end(' and half')
    while (!(await completeChunks.next()).done);
    expect(await get()).toBe('hit half and half')
  })

  test.runIf(toolkit.hasSockets)('a truncated compressed body is not stored', async () => {
    const compressed = gzipSync('content')
    const { get } = await startOrigin((_, count) => ({
      ...FRESH,
      'content-encoding': 'gzip',
      body: count > 1 ? compressed : compressed.subarray(0, 15),
    }))
    expect((await captureError(get())).code).toBe('ERR_DECODE')
    expect(await get()).toBe('miss content')
  })

  test('a body over maxEntryBytes bypasses the cache, with or without Content-Length', async () => {
    const body = randomBytes(3e6)
    const { open } = await startOrigin(
      ({ url }) => ({ ...FRESH, body, ...(url === '/sized' && { 'content-length': 3e6 }) }),
      { maxEntryBytes: 1e5 },
    )
    for (const url of ['/sized', '/sized', '/', '/']) {
      const result = await open({ url })
      expect([result.cache, body.equals(await collect(result.body))]).toEqual(['miss', true])
    }
  })

  test("'memory' evicts the least recently used entry when over maxBytes", async () => {
    const { call } = await startOrigin(
      { ...FRESH, body: 'x'.repeat(40_000) },
      { maxBytes: 100_000 },
    )
    const statuses = []
    for (const url of 'abacab') statuses.push((await call({ url })).cache)
    expect(statuses).toEqual(['miss', 'miss', 'hit', 'miss', 'hit', 'miss'])
  })

  describe('dedupe', () => {
    const startDedupeOrigin = (responseSpec, settings?) =>
      startOrigin(responseSpec, { dedupe: true, ...settings })

    test('identical GETs share one request, cacheable or not, and different GETs do not', async () => {
      const { get, received } = await startDedupeOrigin(createCacheHeaders('no-store'))
      const results = await Promise.all(
        [{}, {}, {}, { auth: 'a:b' }, { headers: { a: 1 } }].map(get),
      )
      expect([new Set(results.slice(0, 3)).size, received.length]).toEqual([1, 3])
      expect(await get()).toBe('miss 4')
    })

    test('30 callers of one slow response emit no MaxListenersExceededWarning', async () => {
      const warnings = []
      const recordWarning = ({ name }) => warnings.push(name)
      process.on('warning', recordWarning)
      onTestFinished(() => process.off('warning', recordWarning))
      const { get, received } = await startDedupeOrigin((_, __, res) => {
        writeFreshHead(res).write('a')
        setTimeout(() => res.end('b'), 50)
      })
      const results = await Promise.all(Array.from({ length: 30 }, () => get()))
      expect([new Set(results).size, received.length]).toEqual([1, 1])
      expect(warnings).not.toContain('MaxListenersExceededWarning')
    })

    // fetch does not report that a body is complete until it is read.
    test.runIf(toolkit.hasSockets).each([0, 20])(
      'an unread body that is complete after %d ms meets the deadline of each caller',
      async (delay) => {
        const { open, received } = await startDedupeOrigin((_, __, res) => {
          if (!delay) return void writeFreshHead(res).end('ab')
          writeFreshHead(res).write('a')
          setTimeout(() => res.end('b'), delay)
        })
        const results = await Promise.all([1, 2].map(() => open({ deadline: 1000 })))
        await sleep(1100)
        const bodies = await Promise.all(results.map(({ body }) => text(body)))
        expect([bodies, received.length]).toEqual([['ab', 'ab'], 1])
      },
    )

    test("one caller's abort does not fail the others, before the headers or after", async () => {
      let pendingResponse
      const { get, received } = await startDedupeOrigin((_, __, res) => {
        pendingResponse = res
      })
      const controllers = [new AbortController(), new AbortController()]
      const aborted = controllers.map(({ signal }) => captureError(get({ signal })))
      const remainingCall = get()
      await waitUntil(() => pendingResponse)
      controllers[0].abort()
      writeFreshHead(pendingResponse).write('a')
      await sleep(50)
      const lateCall = get()
      controllers[1].abort()
      expect((await Promise.all(aborted)).map(({ code }) => code)).toEqual([
        'ABORT_ERR',
        'ABORT_ERR',
      ])
      pendingResponse.end('b')
      expect([await remainingCall, await lateCall, received.length]).toEqual([
        'miss ab',
        'miss ab',
        1,
      ])
    })

    test('an unread no-store response is not served to a later caller', async () => {
      const { open, get } = await startDedupeOrigin(createCacheHeaders('no-store'))
      await open()
      expect(await get()).toBe('miss 2')
    })

    test("after a caller's deadline expires, the next caller sends a new request", async () => {
      const server = await startDedupeOrigin((_, count) => count > 1 && {})
      const controller = new AbortController()
      const remainingCall = captureError(server.get({ signal: controller.signal }))
      await waitUntil(() => server.requests)
      expect((await captureError(server.get({ deadline: 20 }))).phase).toBe('deadline')
      expect(await server.get()).toBe('miss 2')
      controller.abort()
      await remainingCall
    })

    test('the request is aborted when all callers abort', async () => {
      const server = await startDedupeOrigin(() => {})
      const controller = new AbortController()
      const calls = [1, 2].map(() => captureError(server.get({ signal: controller.signal })))
      await waitUntil(() => server.requests)
      controller.abort()
      await Promise.all(calls)
      await waitUntil(() => server.areSocketsUnused())
    })

    test('each caller gets a separate error object for one failure', async () => {
      const server = await startDedupeOrigin((_, __, res) => void res.destroy())
      const [first, second] = await Promise.all([1, 2].map(() => captureError(server.get())))
      expect([first.code, second.code, first === second, server.requests]).toEqual([
        'ECONNRESET',
        'ECONNRESET',
        false,
        1,
      ])
    })

    test('a response with Set-Cookie is not shared', async () => {
      const { call } = await startDedupeOrigin((_, count) => ({ 'set-cookie': `session=${count}` }))
      const results = await Promise.all([call(), call()])
      expect(results.map(({ res }) => res.headers['set-cookie'])).toEqual([
        ['session=1'],
        ['session=2'],
      ])
    })

    test('a large body reaches every reader, and only the unread copy fails with ERR_TOO_LARGE', async () => {
      const body = 'x'.repeat(5e6)
      const { open, received } = await startDedupeOrigin({ body }, { maxEntryBytes: 1e5 })
      const [first, second, unread] = await Promise.all([open(), open(), open()])
      expect(
        (await Promise.all([text(first.body), text(second.body)])).map(({ length }) => length),
      ).toEqual([5e6, 5e6])
      expect([(await captureError(text(unread.body))).code, received.length]).toEqual([
        'ERR_TOO_LARGE',
        1,
      ])
    })
  })
})
