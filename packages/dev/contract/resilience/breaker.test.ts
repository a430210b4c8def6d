import { Readable } from 'node:stream'
import {
  captureError,
  getClosedPort,
  getResultOrErrorCode,
  sleep,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { toFetch } from 'hoplet'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { transports } from '../transports'

const OPEN = 'ERR_CIRCUIT_OPEN'

/** Starts a server whose behaviour is selected by the request path. */
const startScriptedServer = () =>
  startRecorder(({ url }, res) => {
    if (url === '/reset') res.destroy()
    else if (url === '/cut')
      res
        .writeHead(200, { 'content-length': 9 })
        .write('half', () => setTimeout(() => res.destroy(), 10))
    else if (url === '/drip') res.write('a')
    else if (url !== '/stall')
      res.writeHead(Number(url.slice(1)), { 'cache-control': 'no-store' }).end()
  })

/**
 * Mocks performance.now, which the breaker reads, and returns a function that advances it. Timers
 * stay real.
 */
function mockClock() {
  const now = performance.now.bind(performance)
  let offsetMs = 0
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => now() + offsetMs)
  onTestFinished(() => spy.mockRestore())
  return (ms) => {
    offsetMs += ms
  }
}

describe.each(transports)('$name', ({ extend, Request, Response, Wrapper }) => {
  async function setUp(defaults = {}, breaker = {}) {
    const [server, changes] = [await startScriptedServer(), []]
    const settings = { failures: 2, onChange: (state) => changes.push(state), ...breaker }
    const api = extend({}).create({ baseUrl: server.url, breaker: settings, ...defaults })
    const getOutcome = (path, overrides) =>
      api(path, overrides).then(
        ({ res }) => res.statusCode,
        (error) =>
          error.statusCode && error.code === 'ERR_HTTP_STATUS' ? error.statusCode : error.code,
      )
    const callInSequence = async (paths, overrides) => {
      const outcomes = []
      for (const path of paths.split(' ')) outcomes.push(await getOutcome(`/${path}`, overrides))
      return outcomes
    }
    return { server, api, changes, getOutcome, callInSequence }
  }

  test('a deadline counts as a failure also for a deduplicated request', async () => {
    const { callInSequence } = await setUp({ cache: { store: new Map(), dedupe: true } })
    await callInSequence('200')
    expect(await callInSequence('stall stall 200', { deadline: 300 })).toEqual([
      'ETIMEDOUT',
      'ETIMEDOUT',
      OPEN,
    ])
  })

  test('a deadline counts as a failure for a stalled body, but not for an unread one', async () => {
    const { url } = await startRecorder((request, res) =>
      request.url === '/stall' ? res.flushHeaders() : res.end(Buffer.alloc(8e6)),
    )
    const api = extend({}).create({ baseUrl: url, breaker: { failures: 1 }, deadline: 300 })
    await api.stream('/unread')
    await toFetch(api)(`${url}/unread`)
    await sleep(400)
    expect((await captureError(api('/stall'))).code).toBe('ETIMEDOUT')
    expect((await captureError(api('/stall'))).code).toBe(OPEN)
  })

  test.each([{ deadline: 0 }, { retry: { delay: 0, deadline: 0 } }])(
    'a call with a deadline of 0 sends nothing, and is not counted: %o',
    async (overrides) => {
      const { server, changes, callInSequence } = await setUp()
      await callInSequence('200')
      expect(await callInSequence('200 200 200', overrides)).toEqual(Array(3).fill('ETIMEDOUT'))
      expect([await callInSequence('204'), changes]).toEqual([[204], []])
      expect(server.received.map(({ url }) => url)).toEqual(['/200', '/204'])
    },
  )

  test("a retry that the open circuit rejects has the previous attempt's error as its cause", async () => {
    const { api } = await setUp({ retry: { delay: 0 } }, { failures: 1 })
    const { code, message, cause } = await captureError(api('/503'))
    expect([code, cause.statusCode]).toEqual([OPEN, 503])
    expect(message).toMatch('An earlier request of this call was sent')
    expect(await captureError(api('/503'))).not.toHaveProperty('cause')
  })

  test.each([
    ['5xx', '500 503', {}],
    ['5xx that `status` accepts', '500 503', { status: false }],
    ['resets', 'reset reset', { method: 'POST' }],
    ['broken bodies', 'cut cut', {}],
    ['a 5xx and a broken body', '500 cut', {}],
    ['a broken body and a 5xx', 'cut 500', {}],
    ['timeouts', 'stall drip', { timeout: 50 }],
    ['deadlines', 'stall drip', { deadline: 100 }],
    ["an attempt's deadlines", 'stall drip', { retry: { limit: 0, deadline: 100 } }],
  ])('opens after consecutive %s, and then sends nothing', async (_, paths, overrides) => {
    const { server, changes, callInSequence } = await setUp()
    expect(await callInSequence(paths, overrides)).not.toContain(OPEN)
    await waitUntil(() => changes.length)
    const requestCount = server.requests
    expect([await callInSequence('200'), changes, server.requests]).toEqual([
      [OPEN],
      ['open'],
      requestCount,
    ])
  })

  test('any other response resets the count of consecutive failures', async () => {
    const { callInSequence } = await setUp()
    expect(await callInSequence('500 200 500 404 500 429 cut 200 cut 200')).not.toContain(OPEN)
  })

  test('an abort, an invalid option and a failed request body are not counted', async () => {
    const { callInSequence, changes } = await setUp({}, { failures: 1 })
    await callInSequence('stall', { signal: AbortSignal.timeout(30) })
    await callInSequence('drip', { signal: AbortSignal.timeout(30) })
    await callInSequence('200', { headers: { 'a b': 1 } })
    await callInSequence('drip', { maxBytes: 0 })
    const reset = Object.assign(new Error('the sender has left'), { code: 'ECONNRESET' })
    const body = new Readable({ read: () => body.destroy(reset) })
    expect(await callInSequence('200', { method: 'POST', body })).toEqual(['ECONNRESET'])
    expect([await callInSequence('200'), changes]).toEqual([[200], []])
  })

  test('after the cooldown one probe is sent, which closes or reopens the circuit', async () => {
    const advanceClock = mockClock()
    const { server, changes, getOutcome, callInSequence } = await setUp()
    await callInSequence('500 500')
    advanceClock(9000)
    expect(await callInSequence('200')).toEqual([OPEN])
    advanceClock(1000)
    const callConcurrently = (path) => Promise.all([1, 2, 3].map(() => getOutcome(path)))
    expect(await callConcurrently('/500')).toEqual([500, OPEN, OPEN])
    expect(await callInSequence('200')).toEqual([OPEN])
    advanceClock(10_000)
    expect(await callConcurrently('/200')).toEqual([200, OPEN, OPEN])
    expect(await callInSequence('500 200')).toEqual([500, 200])
    expect([changes, server.requests]).toEqual([
      ['open', 'half-open', 'open', 'half-open', 'closed'],
      6,
    ])
  })

  test('an aborted probe allows another, and a probe with a truncated body reopens the circuit', async () => {
    const { changes, callInSequence } = await setUp({}, { cooldown: 0 })
    await callInSequence('500 500')
    await callInSequence('stall', { signal: AbortSignal.timeout(30) })
    expect(await callInSequence('cut')).toEqual(['ECONNRESET'])
    expect(changes).toEqual(['open', 'half-open', 'closed', 'open'])
  })

  test('a response to a request sent before the circuit opened does not close it', async () => {
    const pendingResponses = []
    const { url } = await startServer((req, res) =>
      req.url === '/slow' ? pendingResponses.push(res) : res.writeHead(500).end(),
    )
    const api = extend({}).create({ baseUrl: url, breaker: { failures: 1 } })
    const slowCall = api('/slow')
    await waitUntil(() => pendingResponses.length)
    await captureError(api('/'))
    pendingResponses[0].end()
    await slowCall
    expect(await getResultOrErrorCode(() => api('/'))).toBe(OPEN)
  })

  test('runs inside retry: each attempt counts, and ERR_CIRCUIT_OPEN is not retried', async () => {
    const { server, api } = await setUp({ retry: { limit: 9, delay: 0 } })
    expect(await captureError(api('/503'))).toMatchObject({ code: OPEN, attempts: 3 })
    expect(server.requests).toBe(2)
  })

  test('runs after the cache, which still serves fresh and stale entries', async () => {
    let isDown = false
    const { url } = await startRecorder(({ url }, res) =>
      res
        .writeHead(isDown ? 500 : 200, {
          'cache-control': `max-age=${url.slice(1)}, stale-if-error=60`,
        })
        .end('kept'),
    )
    const api = extend({}).create({ baseUrl: url, cache: 'memory', breaker: { failures: 1 } })
    for (const path of ['/60', '/0']) await api(path)
    isDown = true
    await captureError(api('/1'))
    expect([
      (await api('/60')).cache,
      (await api('/0')).cache,
      await getResultOrErrorCode(() => api('/2')),
    ]).toEqual(['hit', 'stale', OPEN])
  })

  test('rejects new calls before the queue of `limit`, and queued calls when they are dequeued', async () => {
    const { server, getOutcome } = await setUp({ limit: { concurrency: 1 } })
    expect(await Promise.all([1, 2, 3, 4].map(() => getOutcome('/500')))).toEqual([
      500,
      500,
      OPEN,
      OPEN,
    ])
    expect(
      await getOutcome('/200', { limit: { rate: { consume: () => new Promise(() => {}) } } }),
    ).toBe(OPEN)
    expect(server.requests).toBe(2)
  })

  test('has one circuit per origin, also after a redirect, shared within a toolkit', async () => {
    const closedUrl = `http://127.0.0.1:${await getClosedPort()}`
    const { url } = await startRecorder(({ url }, res) =>
      res.writeHead(url === '/' ? 200 : 302, { location: closedUrl }).end(),
    )
    const { client, create } = extend({})
    const createBreakerOptions = () => ({ breaker: { failures: 1 } })
    const codes = [
      await getResultOrErrorCode(() => client(`${url}/away`, createBreakerOptions())),
      await getResultOrErrorCode(() => create(createBreakerOptions())(closedUrl)),
      await getResultOrErrorCode(() => extend({}).client(closedUrl, createBreakerOptions())),
      await getResultOrErrorCode(() => client(closedUrl)),
    ]
    expect(codes).toEqual(['ECONNREFUSED', OPEN, 'ECONNREFUSED', 'ECONNREFUSED'])
    expect((await client(url, createBreakerOptions())).res.statusCode).toBe(200)
  })

  test('opens through toFetch, and unread successful responses reset the failure count', async () => {
    const { server, api } = await setUp()
    const fetch = toFetch(api)
    for (const status of [500, 200, 500, 200, 500, 500]) await fetch(`${server.url}/${status}`)
    expect((await captureError(fetch(server.url))).cause.code).toBe(OPEN)
  })

  test('works in a pipeline, and closes the body of a rejected request', async () => {
    const { url } = await startStaticServer('', {}, 500)
    const sendWithBreaker = Wrapper.breaker({ failures: 1 })(Request.send())
    const createContext = () => Request.url(url)(Request.defaults({ method: 'POST' })())
    await Response.buffer()(await sendWithBreaker(createContext()))
    const body = Readable.from(['a'])
    expect(
      await getResultOrErrorCode(async () =>
        sendWithBreaker(await Request.body(body)(createContext())),
      ),
    ).toBe(OPEN)
    await waitUntil(() => body.destroyed)
  })

  test('an onChange callback that rejects causes a warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const { callInSequence, server } = await setUp(
      {},
      { failures: 1, onChange: (...args) => Promise.reject(args) },
    )
    expect(await callInSequence('500 200')).toEqual([500, OPEN])
    expect(warn.mock.calls[0][1]).toEqual(['open', server.url])
  })
})

const [{ extend }] = transports

test.each([[5], [{ failures: 0 }], [{ cooldown: -1 }], [{ threshold: 1 }], [{ onChange: 1 }]])(
  'breaker: %j is rejected',
  async (breaker) => {
    const { url, received } = await startRecorder()
    expect([(await captureError(extend({}).client(url, { breaker }))).message, received]).toEqual([
      expect.stringMatching(/^`breaker/),
      [],
    ])
  },
)
