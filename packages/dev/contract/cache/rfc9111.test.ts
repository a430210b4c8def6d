import { captureError, startRecorder, waitUntil } from '@hoplet/testkit'
import hoplet from 'hoplet'
import { describe, expect, test } from 'vitest'
import {
  advanceSeconds,
  createCacheHeaders,
  getHttpDate,
  startCachedOrigin,
  useFakeDate,
} from './origin'

useFakeDate()
const startOrigin = (responseSpec, settings?) => startCachedOrigin(hoplet, responseSpec, settings)
const FRESH = createCacheHeaders('max-age=60')
const withCacheControl = (value) => ({ headers: createCacheHeaders(value) })

/** Returns whether a second request, `seconds` after the first, is a cache hit. */
async function isReused(responseSpec, seconds = 0, settings = {}, options = {}) {
  const { call } = await startOrigin(responseSpec, settings)
  await call(options)
  advanceSeconds(seconds)
  return (await call(options)).cache === 'hit'
}

describe('3 storing', () => {
  test.each([200, 203, 204, 300, 301, 308, 404, 405, 410, 414, 501])(
    '%d is stored by heuristic',
    async (status) => {
      expect(await isReused({ status, 'last-modified': getHttpDate(-1000) })).toBe(true)
    },
  )

  test.each([201, 302, 303, 307, 403, 500, 599])(
    '%d is stored only with an explicit cache directive',
    async (status) => {
      expect(await isReused({ status, 'last-modified': getHttpDate(-1000) })).toBe(false)
      expect(await isReused({ status, ...FRESH })).toBe(true)
      expect(
        await isReused({
          status,
          ...createCacheHeaders('public'),
          'last-modified': getHttpDate(-1000),
        }),
      ).toBe(true)
    },
  )

  test('a stored redirect is followed without requesting it again', async () => {
    const { call, received } = await startOrigin(({ url }) =>
      url === '/' ? { status: 301, location: '/b', body: '', ...FRESH } : {},
    )
    await call()
    expect([(await call()).redirected, received.map(({ url }) => url)]).toEqual([
      true,
      ['/', '/b', '/b'],
    ])
  })

  test.each([
    [{ status: 206, ...FRESH }, false],
    [createCacheHeaders('max-age=60, No-Store'), false],
    [createCacheHeaders('max-age=60, private'), true],
    [createCacheHeaders('max-age=60, no-store, must-understand'), true],
    [{ status: 599, ...createCacheHeaders('max-age=60, must-understand') }, false],
  ])('%j is reused: %s', async (responseSpec, expected) => {
    expect(await isReused(responseSpec)).toBe(expected)
  })

  test('3.1 hop-by-hop headers, and those listed in no-cache, are not stored', async () => {
    const hopByHopHeaders = {
      connection: 'x-hop',
      'x-hop': '1',
      'keep-alive': 'timeout=5',
      'proxy-authenticate': 'a',
    }
    const { call } = await startOrigin({
      ...createCacheHeaders('max-age=60, no-cache="x-a, X-B"'),
      ...hopByHopHeaders,
      'x-a': '1',
      'x-b': '1',
      'x-c': '1',
    })
    await call()
    expect(Object.keys((await call()).res.headers).sort()).toEqual([
      'age',
      'cache-control',
      'date',
      'x-c',
    ])
  })

  test.each([
    ['max-age=60', false],
    ['max-age=60, public', true],
    ['s-maxage=60', true],
    ['max-age=60, must-revalidate', true],
  ])('3.5 a shared cache stores an authenticated response with %s: %s', async (value, expected) => {
    for (const options of [{ auth: 'a:b' }, { headers: { cookie: 'a=1' } }]) {
      expect(await isReused(createCacheHeaders(value), 0, { shared: true }, options)).toBe(expected)
    }
  })

  test('a shared cache stores no private response, even with ttl', async () => {
    for (const responseSpec of [
      createCacheHeaders('max-age=60, private'),
      { ...FRESH, 'set-cookie': 'a=1' },
    ]) {
      expect(await isReused(responseSpec, 0, { shared: true, ttl: 9999 })).toBe(false)
    }
  })
})

describe('4.1 Vary', () => {
  const createVaryResponse = ({ headers }) => ({
    ...FRESH,
    vary: 'X-A, Accept-Language',
    body: `${headers['x-a']}`,
  })

  test('stores several variants, also when they arrive concurrently', async () => {
    const { get } = await startOrigin(createVaryResponse)
    const getAllVariants = () =>
      Promise.all(['1', '2', '', undefined].map((value) => get({ headers: { 'X-a': value } })))
    await getAllVariants()
    expect(await getAllVariants()).toEqual(['hit 1', 'hit 2', 'hit ', 'hit undefined'])
  })

  test('whitespace in a list and the case of a language tag select the same variant', async () => {
    const { get } = await startOrigin(createVaryResponse)
    await get({ headers: { 'x-a': 'a,b', 'accept-language': 'en-GB' } })
    expect(await get({ headers: { 'x-a': ['a ', 'b'], 'accept-language': 'EN-gb' } })).toBe(
      'hit a,b',
    )
    expect(await get({ headers: { 'x-a': 'A,B', 'accept-language': 'en-GB' } })).toBe('miss A,B')
  })

  test.each(['*', 'x-a, *', ['x-a', '*']])('%j never matches', async (vary) => {
    expect(await isReused({ ...FRESH, vary })).toBe(false)
  })

  test('the newer of two matching variants is used', async () => {
    const { get } = await startOrigin((_, count) => ({
      ...FRESH,
      ...(count === 1 && { vary: 'accept' }),
    }))
    await get()
    advanceSeconds(1)
    await get({ headers: { accept: '1' } })
    expect(await get()).toBe('hit 2')
  })
})

describe('4.2 freshness', () => {
  test.each([
    ['max-age', () => createCacheHeaders('max-age=10'), 10],
    ['any case, and quotes', () => createCacheHeaders('Public, MAX-AGE="10"'), 10],
    ['the first of two', () => createCacheHeaders(['max-age=10', 'max-age=99']), 10],
    ['not inside quotes', () => createCacheHeaders('note="a, max-age=99", max-age=010'), 10],
    ['must-revalidate', () => createCacheHeaders('max-age=10, must-revalidate'), 10],
    [
      'max-age over Expires',
      () => createCacheHeaders('max-age=10', { expires: getHttpDate(99) }),
      10,
    ],
    ['not s-maxage', () => createCacheHeaders('s-maxage=99, max-age=10'), 10],
    ['Expires', () => ({ expires: getHttpDate(10) }), 10],
    [
      'Expires, though immutable',
      () => createCacheHeaders('immutable', { expires: getHttpDate(10) }),
      10,
    ],
    [
      "Expires by the server's clock",
      () => ({ date: getHttpDate(500), expires: getHttpDate(510) }),
      10,
    ],
    ['Expires with a broken Date', () => ({ date: 'today', expires: getHttpDate(10) }), 10],
    ['a tenth of the time since Last-Modified', () => ({ 'last-modified': getHttpDate(-100) }), 10],
    ['less Age', () => createCacheHeaders('max-age=60', { age: '50, 0' }), 10],
    [
      'less the time since Date',
      () => createCacheHeaders('max-age=60', { date: getHttpDate(-50) }),
      10,
    ],
    ['not less a broken Age', () => createCacheHeaders('max-age=10', { age: '-5' }), 10],
    ['a huge max-age', () => createCacheHeaders(`max-age=${'9'.repeat(30)}`), 2 ** 31],
  ])('%s', async (_, createHeaders, seconds) => {
    const { get } = await startOrigin(createHeaders)
    await get()
    advanceSeconds(seconds - 1)
    expect(await get()).toBe('hit 1')
    advanceSeconds(1)
    expect(await get()).toBe('miss 2')
  })

  test.each([
    {},
    createCacheHeaders('max-age=-1'),
    createCacheHeaders('max-age=1e3'),
    createCacheHeaders('max-age=60, no-cache'),
    createCacheHeaders('no-cache="a", max-age=60, NO-CACHE'),
    createCacheHeaders('immutable'),
    ...['0', '3000', '', 'Thu, 18 Aug 2050 02:01:18 UTC'].map((expires) => ({
      expires,
      'last-modified': 'Sat, 01 Jan 2000 00:00:00 GMT',
    })),
  ])('%j is not fresh', async (responseSpec) => {
    expect(await isReused(responseSpec)).toBe(false)
  })

  test('a shared cache uses s-maxage', async () => {
    expect(
      await isReused(createCacheHeaders('max-age=1, s-maxage=60, proxy-revalidate'), 30, {
        shared: true,
      }),
    ).toBe(true)
  })

  test('a hit has its current Age and its original Date', async () => {
    const date = getHttpDate(0)
    const { call } = await startOrigin({ ...FRESH, age: '5' })
    await call()
    advanceSeconds(10)
    expect((await call()).res.headers).toMatchObject({ age: '15', date })
  })
})

describe('4.3 validation', () => {
  const lastModified = 'Sat, 01 Jan 2000 00:00:00 GMT'
  const respondThen304 =
    (first, later = {}) =>
    (_, count) =>
      count === 1 ? { ...createCacheHeaders('max-age=10'), ...first } : { status: 304, ...later }

  test.each([
    [{ etag: '"a"' }, { 'if-none-match': '"a"' }],
    [{ etag: 'W/"a"' }, { 'if-none-match': 'W/"a"' }],
    [{ 'last-modified': lastModified }, { 'if-modified-since': lastModified }],
  ])(
    'revalidates with %j, and a 304 without a validator refreshes the entry',
    async (first, conditions) => {
      const { get, received } = await startOrigin(respondThen304({ ...first, age: '9' }))
      await get()
      advanceSeconds(20)
      expect([await get(), received[1].headers]).toMatchObject(['revalidated 1', conditions])
      advanceSeconds(9)
      expect(await get()).toBe('hit 1')
    },
  )

  test('a 304 updates and adds headers, except Content-Length', async () => {
    const first = { etag: '"a"', 'x-old': '1', 'x-kept': '1', 'content-length': '1' }
    const { call } = await startOrigin(
      respondThen304(first, {
        'x-old': '2',
        'x-new': '2',
        'content-length': '99',
        ...createCacheHeaders('max-age=99'),
      }),
    )
    await call()
    advanceSeconds(20)
    const headers = { 'x-old': '2', 'x-new': '2', 'x-kept': '1', 'content-length': '1' }
    expect(await call()).toMatchObject({ cache: 'revalidated', res: { statusCode: 200, headers } })
    advanceSeconds(50)
    expect(await call()).toMatchObject({ cache: 'hit', res: { headers } })
  })

  test('a 304 with a different ETag is not used', async () => {
    const { get } = await startOrigin(({ headers }) =>
      headers['if-none-match'] ? { status: 304, etag: '"b"' } : { etag: '"a"' },
    )
    expect([await get(), await get()]).toEqual(['miss 1', 'miss 3'])
  })

  test('a no-store response removes the stored entry', async () => {
    const { get } = await startOrigin((_, count) =>
      count === 1 ? FRESH : createCacheHeaders('no-store'),
    )
    await get()
    await get(withCacheControl('no-cache'))
    expect(await get()).toBe('miss 3')
  })

  test('a conditional request is served from a fresh entry, or forwarded when it is stale', async () => {
    const { call } = await startOrigin(
      respondThen304({ etag: '"a"', 'last-modified': lastModified }),
    )
    await call()
    const getConditionalStatus = (headers) =>
      call({ headers }).then(({ cache, res }) => `${cache} ${res.statusCode}`)
    expect(await getConditionalStatus({ 'if-none-match': '"x", W/"a"' })).toBe('hit 304')
    expect(
      await getConditionalStatus({ 'if-none-match': '"x"', 'if-modified-since': lastModified }),
    ).toBe('hit 200')
    expect(await getConditionalStatus({ 'if-modified-since': lastModified })).toBe('hit 304')
    advanceSeconds(20)
    expect(await getConditionalStatus({ 'if-none-match': '"x"' })).toBe('miss 304')
  })

  test('a HEAD is served from a stored GET, and a HEAD response updates or invalidates it', async () => {
    const { get, call } = await startOrigin((_, count) => ({
      ...FRESH,
      etag: count < 3 ? '"a"' : '"b"',
      'x-count': count,
    }))
    await get()
    expect(await get({ method: 'HEAD' })).toBe('hit ')
    advanceSeconds(99)
    await get({ method: 'HEAD' })
    expect(await call()).toMatchObject({
      cache: 'hit',
      body: '1',
      res: { headers: { 'x-count': '2' } },
    })
    await get({ method: 'HEAD', ...withCacheControl('no-cache') })
    expect(await get()).toBe('miss 4')
  })
})

describe('4.4 invalidation', () => {
  test.each(['POST', 'PUT', 'PATCH', 'DELETE', 'PURGE'])(
    'a %s invalidates the URL for every user',
    async (method) => {
      const { get } = await startOrigin(FRESH)
      await get({ auth: 'a:b' })
      await get({ method })
      expect(await get({ auth: 'a:b' })).toBe('miss 3')
    },
  )

  test('a failed write or an OPTIONS does not invalidate the URL', async () => {
    const { get } = await startOrigin(({ method }) => (method === 'POST' ? { status: 500 } : FRESH))
    for (const method of ['GET', 'POST', 'OPTIONS']) await get({ method })
    expect(await get()).toBe('hit 1')
  })

  test.each(['location', 'content-location'])(
    'the URL in %s is invalidated only on the same origin',
    async (name) => {
      const otherOrigin = await startRecorder((_, res) =>
        res.writeHead(200, { ...FRESH, date: getHttpDate(0) }).end('other'),
      )
      const { get } = await startOrigin(({ text }) => (text ? { [name]: text } : FRESH))
      for (const url of ['/a/b', otherOrigin.url]) await get({ url })
      for (const body of ['b', otherOrigin.url]) await get({ method: 'POST', url: '/a/new', body })
      expect([await get({ url: '/a/b' }), await get({ url: otherOrigin.url })]).toEqual([
        'miss 4',
        'hit other',
      ])
    },
  )

  test('a response that was in flight during a write is not stored', async () => {
    let pendingResponse
    const { get } = await startOrigin((_, count, res) => {
      if (count > 1) return FRESH
      pendingResponse = res
    })
    const slowCall = get()
    await waitUntil(() => pendingResponse)
    await get({ method: 'PUT' })
    pendingResponse.writeHead(200, { ...FRESH, date: getHttpDate(0) }).end('old')
    expect([await slowCall, await get()]).toEqual(['miss old', 'miss 3'])
  })
})

describe('5.2.1 request directives, on an entry that is 30 s old', () => {
  test.each([
    ['max-age=60', 'No-Cache', 'miss'],
    ['max-age=60', 'no-store', 'miss'],
    ['max-age=60', 'max-age=20', 'miss'],
    ['max-age=60', 'max-age=40', 'hit'],
    ['max-age=60', 'min-fresh=40', 'miss'],
    ['max-age=60', 'min-fresh=20', 'hit'],
    ['max-age=60', 'only-if-cached', 'hit'],
    ['max-age=60, immutable', 'max-age=0', 'hit'],
    ['max-age=60, immutable', 'no-cache', 'miss'],
    ['max-age=10, immutable', 'max-age=0', 'miss'],
    ['max-age=10', 'max-stale', 'stale'],
    ['max-age=10', 'max-stale=30', 'stale'],
    ['max-age=10', 'max-stale=10', 'miss'],
    ['max-age=10, must-revalidate', 'max-stale', 'miss'],
    ['max-age=10, no-cache', 'max-stale', 'miss'],
  ])('a response with %s requested with %s is a %s', async (stored, requested, expected) => {
    const { call } = await startOrigin(createCacheHeaders(stored, { etag: '"a"' }))
    await call()
    advanceSeconds(30)
    expect((await call(withCacheControl(requested))).cache).toBe(expected)
  })

  test('no-store stores nothing, only-if-cached gives 504, and Pragma applies only without Cache-Control', async () => {
    const { get, call } = await startOrigin(FRESH)
    await get(withCacheControl('no-store'))
    expect((await call(withCacheControl('only-if-cached'))).res.statusCode).toBe(504)
    await get()
    expect(await get({ headers: { pragma: 'no-cache', ...createCacheHeaders('max-age=9') } })).toBe(
      'hit 2',
    )
    expect(await get({ headers: { pragma: 'no-cache' } })).toBe('miss 3')
  })
})

describe('RFC 5861', () => {
  test('stale-while-revalidate serves the stale entry and revalidates once, within its window', async () => {
    const { get, received } = await startOrigin(
      createCacheHeaders('max-age=10, stale-while-revalidate=10'),
    )
    await get()
    advanceSeconds(15)
    expect(await Promise.all([get(), get(), get()])).toEqual(Array(3).fill('stale 1'))
    await waitUntil(async () => (await get({ cacheMode: 'only-if-cached' })) === 'hit 2')
    expect(received).toHaveLength(2)
    advanceSeconds(20)
    expect(await get()).toBe('miss 3')
  })

  test('stale-if-error covers a 5xx and a lost connection, within its window', async () => {
    const { get } = await startOrigin((_, count, res) => {
      if (count === 1) return createCacheHeaders('max-age=10, stale-if-error=10')
      return count === 2 ? { status: 503 } : void res.destroy()
    })
    await get()
    advanceSeconds(15)
    expect([await get(), await get()]).toEqual(['stale 1', 'stale 1'])
    advanceSeconds(10)
    expect((await captureError(get())).code).toBe('ECONNRESET')
    expect(await get(withCacheControl('stale-if-error=99'))).toBe('stale 1')
  })

  test('must-revalidate overrides stale-if-error and stale-while-revalidate', async () => {
    const first = createCacheHeaders(
      'max-age=1, must-revalidate, stale-if-error=99, stale-while-revalidate=99',
    )
    const { get } = await startOrigin((_, count) => (count === 1 ? first : { status: 503 }))
    await get()
    advanceSeconds(5)
    expect(await get()).toBe('miss 2')
  })
})

describe('range requests served from a complete stored body', () => {
  test.each([
    [{ range: 'bytes=2-4' }, 'hit 206 234 bytes 2-4/10'],
    [{ range: 'bytes=8-' }, 'hit 206 89 bytes 8-9/10'],
    [{ range: 'bytes=8-99' }, 'hit 206 89 bytes 8-9/10'],
    [{ range: 'bytes=-3' }, 'hit 206 789 bytes 7-9/10'],
    [{ range: 'bytes=10-' }, 'hit 416  bytes */10'],
    [{ range: 'bytes=0-0', 'if-range': '"a"' }, 'hit 206 0 bytes 0-0/10'],
    [{ range: 'bytes=0-0', 'if-range': '"b"' }, 'hit 200 0123456789 undefined'],
    [{ range: 'bytes=0-1,4-5' }, 'miss 200 0123456789 undefined'],
  ])('%j', async (headers, expected) => {
    const { call } = await startOrigin({ ...FRESH, etag: '"a"', body: '0123456789' })
    await call()
    const { cache, res, body } = await call({ headers })
    expect(`${cache} ${res.statusCode} ${body} ${res.headers['content-range']}`).toBe(expected)
  })
})
