// A request is queued after its target is set and before it is built, so that its cookies and
// signature are fresh.
import { createHash } from 'node:crypto'
import { requestStep } from '@hoplet/step'
import { captureError, sleep, startRecorder, startStaticServer } from '@hoplet/testkit'
import { transportWrapper, wrapper } from '@hoplet/wrapper'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const CACHEABLE_HEADERS = { 'cache-control': 'max-age=60' }
const passThrough = () => (next, input) => next(input)

/**
 * A Digest server whose nonce is valid for 3 requests, and which rejects a repeated or out-of-order
 * nonce count.
 */
function startStrictDigestServer() {
  const md5 = (...parts) => createHash('md5').update(parts.join(':')).digest('hex')
  const counts = new Map()
  return startRecorder(({ headers, method, url }, res, count) => {
    const getField = (name) => new RegExp(`\\b${name}="?([^",]*)`).exec(headers.authorization)?.[1]
    const [nonce, nc] = [getField('nonce'), getField('nc')]
    const expectedDigest = md5(
      md5('ada', 'r', 'pw'),
      nonce,
      nc,
      getField('cnonce'),
      'auth',
      md5(method, url),
    )
    const isValid = getField('response') === expectedDigest && !(counts.get(nonce) >= nc)
    counts.set(nonce, nc)
    if (isValid && count - Number(nonce) <= 3) return res.end()
    const challenge = `Digest realm="r", qop="auth", nonce="${count}", stale=${isValid}`
    res.writeHead(401, { 'www-authenticate': challenge }).end()
  })
}

describe.each(transports)('$name', (toolkit) => {
  test('a table of factories as a companion is an ERR_INVALID_OPTION', async () => {
    const door = wrapper(
      'door',
      { companions: { Wrapper: { factory() {} } } },
      () => (next, input) => next(input),
    )
    const error = await captureError(
      toolkit.extend({ Wrapper: { door } }).client('http://localhost'),
    )
    expect(error.message).toMatch(/^`door` has invalid `companions`/)
  })

  test.each([undefined, 'memory'])(
    'a queued request sends the cookie that the previous response has set, with the cache %s',
    async (cache) => {
      const { url } = await startRecorder(({ headers }, res, count) =>
        res.setHeader('set-cookie', `count=${count}`).end(headers.cookie),
      )
      const api = toolkit.create({ baseUrl: url, cookie: {}, cache, limit: { concurrency: 1 } })
      await api.text('/')
      const bodies = await Promise.all(['/a', '/b', '/c'].map((path) => api.text(path)))
      expect(bodies).toEqual(['count=1', 'count=2', 'count=3'])
    },
  )

  const signed = requestStep(
    'signed',
    { place: 'sign', isCredential: true },
    (events) => (context) => {
      context.options.headers['x-after'] = `${events.at(-1)}`
      context.options.signer = () => 'key'
      return context
    },
  )
  const createWaitingWrapper = (defineWrapper, name, place) =>
    defineWrapper(
      name,
      {
        place,
        companions: {
          Wrapper: transportWrapper(name, { place: 'wait' }, (events) => async (next, context) => {
            await sleep(10)
            events.push(`${name} ${context.options.path}`)
            return next(context).finally(() => events.push(`${name} exited`))
          }),
        },
      },
      passThrough,
    )
  const { client } = toolkit.extend({
    Request: { signed },
    Wrapper: {
      first: createWaitingWrapper(wrapper, 'first', 'call'),
      second: createWaitingWrapper(transportWrapper, 'second', 'network'),
      pause: transportWrapper('pause', { place: 'wait' }, (events) => async (next, context) => {
        await sleep(10)
        events.push('pause')
        return next(context)
      }),
    },
  })

  test.each([
    ['without a cache', () => ({})],
    ['behind a cache', () => ({ cache: new Map() })],
    ['with a cache and a body', () => ({ cache: new Map(), method: 'POST', json: 1 })],
  ])('every wrapper waits, and the request is signed after that, %s', async (_, getOptions) => {
    const { url, received } = await startStaticServer('', CACHEABLE_HEADERS)
    const events = []
    const eventOptions = { first: events, second: events, pause: events, signed: events }
    await client(`${url}/a`, { ...eventOptions, limit: { concurrency: 1 }, ...getOptions() })
    expect(events).toEqual(['pause', 'first /a', 'second /a', 'second exited', 'first exited'])
    expect(received[0].headers['x-after']).toBe('second /a')
  })

  test("a re-signed request's response is stored, and a hit skips the `wait` wrappers", async () => {
    const { url } = await startStaticServer('', CACHEABLE_HEADERS)
    const events = []
    const options = { pause: events, signed: events, cache: new Map() }
    await client(url, options)
    expect([(await client(url, options)).cache, events]).toEqual(['hit', ['pause']])
  })

  describe.each(['wait', 'network'])('a change at %s, behind the cache,', (place) => {
    const CHANGES = {
      'a header in Vary': ({ headers }, name) => Object.assign(headers, { 'x-tenant': name }),
      'the query': (options, name) => Object.assign(options, { path: `/?${name}` }),
    }
    const startTenantServer = () =>
      startRecorder(({ headers, url }, res) =>
        res
          .writeHead(200, { ...CACHEABLE_HEADERS, vary: 'x-tenant' })
          .end(headers['x-tenant'] ?? url.slice(2)),
      )
    const createClient = (change, isCredential) => {
      const tenant = transportWrapper(
        'tenant',
        { place, isCredential },
        (name) => (next, context) => {
          change(context.options, name)
          return next(context)
        },
      )
      return toolkit.extend({ Wrapper: { tenant } }).client
    }

    test.each(Object.entries(CHANGES))('of %s is neither stored nor shared', async (_, change) => {
      const [{ url }, client] = [await startTenantServer(), createClient(change)]
      const cache = { store: new Map(), dedupe: true }
      const requestAs = async (tenant) => (await client(url, { tenant, cache })).body
      expect(await Promise.all(['ann', 'bob'].map(requestAs))).toEqual(['ann', 'bob'])
      expect(await requestAs('cy')).toBe('cy')
    })

    test('by a credential wrapper does not receive the anonymous cache entry', async () => {
      const [{ url }, client] = [
        await startTenantServer(),
        createClient(CHANGES['a header in Vary'], true),
      ]
      const cache = new Map()
      await client(url, { cache })
      expect((await client(url, { cache, tenant: 'ann' })).body).toBe('ann')
    })
  })

  test('each hop enters a `wait` wrapper, and exits it also if building the request fails', async () => {
    const { url } = await startRecorder(({ url }, res) =>
      res.writeHead(url === '/' ? 302 : 200, { location: '/b' }).end(),
    )
    const events = []
    await client(url, { first: events })
    await captureError(
      client(url, { first: events, auth: { bearer: () => Promise.reject(new Error('no token')) } }),
    )
    expect(events).toEqual([
      'first /',
      'first exited',
      'first /b',
      'first exited',
      'first /',
      'first exited',
    ])
  })

  test.each([
    ['a concurrency', { limit: { concurrency: 1 } }],
    ['a rate', { limit: { concurrency: 1, rate: { requests: 1, interval: 2 } } }],
    ['a cache', { limit: { concurrency: 1 }, cache: 'memory' }],
  ])(
    '20 Digest requests with %s succeed although the queue outlasts a nonce',
    async (_, options) => {
      const { url: baseUrl } = await startStrictDigestServer()
      const api = toolkit
        .extend({})
        .create({ baseUrl, digest: { user: 'ada', pass: 'pw' }, ...options })
      const results = await Promise.all(Array.from({ length: 20 }, (_, index) => api(`/${index}`)))
      expect(new Set(results.map(({ res }) => res.statusCode))).toEqual(new Set([200]))
    },
  )

  test('the request after a Digest challenge also consumes a rate token', async () => {
    const server = await startStrictDigestServer()
    let consumeCount = 0
    const limit = { rate: { consume: async () => consumeCount++ }, maxQueue: 0 }
    await toolkit.extend({}).client(server.url, { digest: { user: 'ada', pass: 'pw' }, limit })
    expect([consumeCount, server.received.length]).toEqual([2, 2])
  })
})
