import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import {
  captureError,
  getClosedPort,
  startRecorder,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { describe, expect, test, vi } from 'vitest'
import { transports, withMini } from './transports'

/** Starts a server that handles one request with each of `scripts`, and then responds "ok". */
const startScriptedServer = (...scripts) =>
  startRecorder((_, res, count) => (scripts[count - 1] ?? ((res) => res.end('ok')))(res))
const respondWith =
  (status, headers = {}) =>
  (res) =>
    res.writeHead(status, headers).end('no')
const NO_DELAY = { delay: 0 }

describe.each(withMini)('$name', ({ client, stream, hasSockets, isMini }) => {
  const testFullClient = test.skipIf(isMini)
  test.each([
    ...[408, 429, 500, 502, 503, 504].map((status) => [status, respondWith(status)]),
    ['a reset', (res) => res.destroy()],
    ['a stall', () => {}],
    [
      'a truncated body',
      (res) => res.writeHead(200, { 'content-length': 9 }).write('half', () => res.destroy()),
    ],
  ])('retries after %s', async (_, script) => {
    const { url, received } = await startScriptedServer(script)
    const { body } = await client({ url, method: 'PUT', json: 1, timeout: 500, retry: NO_DELAY })
    expect([body, received.map(({ text }) => text)]).toEqual(['ok', ['1', '1']])
  })

  testFullClient('stream retries too, and so does status: false', async () => {
    expect(
      await text(
        (await stream({ url: (await startScriptedServer(respondWith(503))).url, retry: NO_DELAY }))
          .body,
      ),
    ).toBe('ok')
    const { url, received } = await startStaticServer('no', {}, 503)
    expect((await client({ url, retry: NO_DELAY, status: false })).body).toBe('no')
    expect(received).toHaveLength(3)
  })

  testFullClient('the last error has its body and the number of attempts', async () => {
    const { url } = await startStaticServer('no', {}, 503)
    const lastError = await captureError(client({ url, retry: { ...NO_DELAY, limit: 3 } }))
    expect(lastError).toMatchObject({ message: '503 Service Unavailable', body: 'no', attempts: 4 })
    const connectError = await captureError(
      client({ url: `http://127.0.0.1:${await getClosedPort()}`, retry: NO_DELAY }),
    )
    expect(connectError).toMatchObject({ code: 'ECONNREFUSED', attempts: 3 })
  })

  testFullClient(
    'a POST is retried only if `methods` lists it, also after a redirect to a GET',
    async () => {
      const post = async (options, ...scripts) => {
        const { url, received } = await startScriptedServer(...scripts)
        await client({
          url,
          method: 'POST',
          retry: NO_DELAY,
          redirect: { all: true },
          ...options,
        }).catch(() => {})
        return received.map(({ method }) => method).join()
      }
      expect(await post({}, respondWith(500))).toBe('POST')
      expect(await post({}, respondWith(303, { location: '/' }), respondWith(500))).toBe('POST,GET')
      expect(
        await post(
          { method: 'auto', json: 1 },
          respondWith(303, { location: '/' }),
          respondWith(500),
        ),
      ).toBe('POST,GET')
      expect(await post({ retry: { ...NO_DELAY, methods: ['post'] } }, respondWith(500))).toBe(
        'POST,POST',
      )
    },
  )

  testFullClient(
    'Retry-After of 0 uses the backoff, a date waits until then, and an hour fails the call',
    async () => {
      const delays = []
      const retry = {
        delay: (attempt) => (attempt > 1 ? 9999 : 7),
        onRetry: (_error, _attempt, delay) => delays.push(delay),
      }
      let date
      const { url } = await startScriptedServer(respondWith(429, { 'retry-after': 0 }), (res) => {
        date = new Date(Date.now() + 2000).toUTCString()
        respondWith(503, { 'retry-after': date })(res)
      })
      await client({ url, retry })
      expect(delays[0]).toBe(7)
      expect(delays[1]).toBeLessThanOrEqual(2000)
      expect(Date.now() + 5).toBeGreaterThanOrEqual(Date.parse(date))
      const error = await captureError(
        client({ url: (await startStaticServer('no', { 'retry-after': 3600 }, 429)).url, retry }),
      )
      expect([error.statusCode, error.body, error.attempts, delays.length]).toEqual([
        429,
        'no',
        1,
        2,
      ])
    },
  )

  testFullClient.each([
    [503, { 'retry-after': new Date(0).toUTCString() }, 7],
    [403, { 'x-ratelimit-remaining': 0, 'x-ratelimit-reset': 30 }, 30_000],
    [429, { ratelimit: ['"day";r=9;t=80000', '"minute";r=0;t=30'] }, 30_000],
  ])('a listed %d with %j waits %d ms', async (status, headers, expectedDelay) => {
    const { url } = await startStaticServer('', headers, status)
    const onRetry = (_error, _attempt, delay) => Promise.reject(delay)
    const retry = { statusCodes: [status], delay: 7, onRetry }
    expect(await captureError(client({ url, retry }))).toBe(expectedDelay)
  })

  testFullClient('an abort and the deadline end a retry delay', async () => {
    const server = await startStaticServer('', {}, 503)
    const controller = new AbortController()
    const retry = { delay: 1e6, onRetry: () => void setTimeout(() => controller.abort('why'), 10) }
    const aborted = await captureError(
      client({ url: server.url, retry, signal: controller.signal }),
    )
    expect(aborted).toMatchObject({ code: 'ABORT_ERR', cause: 'why', attempts: 1 })
    const error = await captureError(
      client({ url: server.url, retry: { delay: 1e6 }, deadline: 300 }),
    )
    expect(error).toMatchObject({ code: 'ETIMEDOUT', phase: 'deadline', attempts: 1 })
  })

  testFullClient(
    'a consumed stream is never resent as an empty body, and a body function is called again',
    async () => {
      const streamServer = await startScriptedServer(respondWith(503))
      const error = await captureError(
        client({
          url: streamServer.url,
          method: 'PUT',
          body: Readable.from(['a']),
          retry: NO_DELAY,
        }),
      )
      expect([error.code, error.cause.statusCode, streamServer.requests]).toEqual([
        'ERR_BODY_SPENT',
        503,
        1,
      ])
      const { url, received } = await startScriptedServer(respondWith(503))
      await client({ url, method: 'PUT', body: () => Readable.from(['a']), retry: NO_DELAY })
      expect(received.map(({ text }) => text)).toEqual(['a', 'a'])
    },
  )

  testFullClient('each attempt gets fresh cookies and a fresh signature', async () => {
    const { url, received } = await startScriptedServer(respondWith(503, { 'set-cookie': 'a=1' }))
    await client({
      url,
      cookie: {},
      oauth: { consumer_key: 'k', consumer_secret: 's' },
      retry: NO_DELAY,
    })
    expect(received[1].headers.cookie).toBe('a=1')
    expect(received[1].headers.authorization).not.toBe(received[0].headers.authorization)
  })

  testFullClient(
    'reauth logs in once for 20 requests, and overrides the old credentials',
    async () => {
      const { url } = await startRecorder(({ headers }, res) =>
        res.writeHead(headers.authorization === 'new' ? 200 : 401).end('ok'),
      )
      let loginCount = 0
      const reauth = async () => {
        loginCount++
        return { headers: { authorization: 'new' } }
      }
      const results = await Promise.all(
        Array.from({ length: 20 }, () => client({ url, auth: 'old:old', reauth })),
      )
      expect([results.map(({ body }) => body).join(''), loginCount]).toEqual(['ok'.repeat(20), 1])
    },
  )

  testFullClient(
    'calls with equal limit settings share permits, which are held until the body has arrived',
    async () => {
      const pendingResponses = []
      const server = await startRecorder((_, res) => pendingResponses.push(res) && res.write('a'))
      const calls = [1, 2, 3].map(() => stream({ url: server.url, limit: { concurrency: 2 } }))
      const reading = calls.map(async (call) => text((await call).body))
      await Promise.all(calls.slice(0, 2))
      expect(
        (await client({ url: (await startRecorder()).url, limit: { concurrency: 2 } })).body,
      ).toBe('ok')
      expect(server.requests).toBe(2)
      pendingResponses.shift().end()
      await waitUntil(() => pendingResponses.length === 2)
      for (const res of pendingResponses) res.end()
      expect(await Promise.all(reading)).toEqual(['a', 'a', 'a'])
    },
  )

  test.runIf(hasSockets)(
    'a body that has fully arrived releases its permit before it is read',
    async () => {
      const { url } = await startRecorder(
        (_, res) => res.write('a') && setTimeout(() => res.end('b'), 20),
      )
      const limit = { concurrency: 1 }
      const unread = await stream({ url, limit })
      expect([(await client({ url, limit })).body, await text(unread.body)]).toEqual(['ab', 'ab'])
    },
  )

  testFullClient(
    'reauth does not repeat a POST that was redirected, nor log in for another origin',
    async () => {
      const reauth = vi.fn()
      const postServer = await startScriptedServer(
        respondWith(303, { location: '/' }),
        respondWith(401),
      )
      await captureError(
        client({ url: postServer.url, method: 'POST', redirect: { all: true }, reauth }),
      )
      const redirectServer = await startStaticServer(
        '',
        { location: (await startStaticServer('', {}, 401)).url },
        302,
      )
      expect([
        (await captureError(client({ url: redirectServer.url, reauth }))).statusCode,
        reauth.mock.calls,
      ]).toEqual([401, []])
    },
  )

  testFullClient(
    'kept reauth credentials are not sent to another origin, for any URL syntax',
    async () => {
      const reauth = { login: () => ({ auth: 'a:b' }), keep: true }
      const urlForms = [
        ({ url }) => ({ url: ` ${url}` }),
        ({ url }) => ({ url: url.replace('//', '/') }),
        ({ port }) => ({ baseUrl: { protocol: 'http:', hostname: '127.0.0.1', port }, url: '/x' }),
      ]
      for (const toUrlOptions of urlForms) {
        const [first, other] = [await startScriptedServer(respondWith(401)), await startRecorder()]
        for (const server of [first, other]) await client({ ...toUrlOptions(server), reauth })
        expect(
          [first.received[1], other.received[0]].map(({ headers }) => 'authorization' in headers),
        ).toEqual([true, false])
      }
    },
  )
})

test.each(transports)(
  "$name: retryAfter: false ignores the server's delay, however long",
  async ({ client }) => {
    const { url } = await startRecorder((_, res, count) =>
      res
        .writeHead(count < 3 ? 429 : 200, {
          [count === 1 ? 'retry-after' : 'ratelimit-reset']: '3600',
        })
        .end(),
    )
    const delays = []
    await client(url, {
      retry: { retryAfter: false, delay: 1, onRetry: (_, __, ms) => delays.push(ms) },
    })
    expect(delays).toEqual([1, 1])
    expect((await captureError(client(url, { retry: { retryAfter: 5 } }))).message).toContain(
      'retry.retryAfter',
    )
  },
)

test.each(['onRetry', 'shouldRetry'])(
  'a `%s` that is not a function is rejected before any request',
  async (name) => {
    const { url, received } = await startRecorder()
    for (const { client } of transports) {
      const { code, message } = await captureError(client(url, { retry: { [name]: true } }))
      expect([code, message]).toEqual([
        'ERR_INVALID_OPTION',
        `\`retry.${name}\` must be a function, not true`,
      ])
    }
    expect(received).toEqual([])
  },
)
