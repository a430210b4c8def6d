// The per-attempt deadline and the retry budget.
import { getEventListeners } from 'node:events'
import { text } from 'node:stream/consumers'
import {
  captureError,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { compose } from 'hoplet'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { transports } from '../transports'

/** Starts a server that trickles an endless body, until request number `firstCompleteRequest`. */
const startTrickleServer = (firstCompleteRequest = Infinity) =>
  startRecorder((_, res, count) => {
    if (count >= firstCompleteRequest) return res.end('ok')
    const timer = setInterval(() => res.write('.'), 10)
    res.on('close', () => clearInterval(timer))
  })

describe.each(transports)('$name', ({ client, stream, extend, Request, Response, Wrapper }) => {
  describe('retry.deadline', () => {
    const retry = { deadline: 150, delay: 0 }

    test('aborts an attempt with a trickling body, which is then retried', async () => {
      const { signal } = new AbortController()
      const { url } = await startTrickleServer(2)
      expect((await client(url, { retry, signal, deadline: 20_000 })).body).toBe('ok')
      expect(getEventListeners(signal, 'abort')).toEqual([])
      const pipeline = compose(
        Request.defaults(),
        Request.url((await startTrickleServer(2)).url),
        Request.send(),
        Response.buffer(),
      )
      expect(String((await Wrapper.retry(retry)(pipeline)()).body)).toBe('ok')
    })

    test('a web stream that an unsent attempt has closed is an ERR_BODY_SPENT, not an empty body', async () => {
      const server = await startRecorder((_, res) => res.end('ok'))
      let callCount = 0
      const bearer = () => (callCount++ ? 'token' : new Promise(() => {}))
      const body = new Blob(['all of it']).stream()
      const error = await captureError(
        client(server.url, { method: 'PUT', body, auth: { bearer }, retry }),
      )
      expect(error.code).toBe('ERR_BODY_SPENT')
      expect(server.requests).toBe(0)
    })

    test('the last attempt fails with an error that names the setting, and its socket is closed', async () => {
      const server = await startTrickleServer()
      expect(
        await captureError(client(server.url, { retry: { ...retry, limit: 1 } })),
      ).toMatchObject({
        code: 'ETIMEDOUT',
        phase: 'deadline',
        attempts: 2,
        message: expect.stringContaining('`retry.deadline`'),
      })
      await waitUntil(server.areSocketsUnused)
    })

    test.each([
      ['a POST', () => ({ method: 'POST', retry }), 'ETIMEDOUT'],
      ["the call's deadline", () => ({ deadline: 150, retry: { deadline: 20_000 } }), 'ETIMEDOUT'],
      [
        'an abort',
        () => ({ signal: AbortSignal.timeout(150), retry: { deadline: 20_000 } }),
        'ABORT_ERR',
      ],
    ])('%s is not retried', async (_, createOptions, code) => {
      const { url } = await startTrickleServer()
      expect(await captureError(client(url, createOptions()))).toMatchObject({ code, attempts: 1 })
    })

    test('aborts an attempt whose step ignores the signal', async () => {
      let runCount = 0
      const hang = () => (context) => (runCount++ ? context : new Promise(() => {}))
      expect(
        (
          await extend({ Request: { hang } }).client((await startRecorder()).url, {
            hang: true,
            retry,
          })
        ).body,
      ).toBe('ok')
    })

    test.each([
      [
        'the wait for a retry',
        503,
        (scheduleAbort) => ({ retry: { deadline: 20_000, delay: 1e6, onRetry: scheduleAbort } }),
      ],
      [
        'a login',
        401,
        (scheduleAbort) => ({
          retry: { deadline: 20_000 },
          reauth: () => new Promise(scheduleAbort),
        }),
      ],
    ])('an abort still ends %s', async (_, status, createOptions) => {
      const controller = new AbortController()
      const options = createOptions(() => void setTimeout(() => controller.abort(), 10))
      const { url } = await startStaticServer('', {}, status)
      expect(
        (await captureError(client(url, { ...options, signal: controller.signal }))).code,
      ).toBe('ABORT_ERR')
    })

    test('does not apply to a returned stream, but the signal does', async () => {
      const { url } = await startServer((req, res) =>
        res.write('a', () => req.url === '/' && setTimeout(() => res.end('b'), 600)),
      )
      const retryOptions = { retry: { deadline: 400 } }
      expect(await text((await stream(url, retryOptions)).body)).toBe('ab')
      const { body } = await stream(`${url}/open`, {
        ...retryOptions,
        signal: AbortSignal.timeout(500),
      })
      expect((await captureError(text(body))).code).toBe('ABORT_ERR')
    })

    test('is paused while the call is in the queue of `limit`', async () => {
      const { url } = await startServer((req, res) =>
        setTimeout(() => res.end(), req.url === '/' ? 0 : 900),
      )
      const limit = { concurrency: 1 }
      const first = client(`${url}/slow`, { limit })
      expect(
        (await client(url, { limit, retry: { limit: 0, deadline: 400 } })).res.statusCode,
      ).toBe(200)
      await first
      const { url: trickleUrl } = await startTrickleServer()
      const pendingErrors = [1, 2].map(() =>
        captureError(client(trickleUrl, { limit, retry: { limit: 0, deadline: 100 } })),
      )
      expect(await Promise.all(pendingErrors)).toMatchObject([
        { phase: 'deadline' },
        { phase: 'deadline' },
      ])
    })
  })

  describe('retry.budget', () => {
    const callConcurrently = (count, call) =>
      Promise.all(Array.from({ length: count }, () => call().catch((error) => error)))

    test('200 calls to a failing server get 140 retries, and each keeps its own error', async () => {
      const { url, received } = await startStaticServer('why', {}, 503)
      const api = extend({}).create({
        retry: { budget: true, delay: 0 },
        limit: { concurrency: 20 },
      })
      for (const error of await callConcurrently(200, () => api(url)))
        expect(error).toMatchObject({ statusCode: 503, body: 'why' })
      expect(received.length).toBe(340)
    })

    test('when exhausted, a call fails without a delay, and a response that `status` accepts keeps its body', async () => {
      const body = 'a'.repeat(200_000)
      const { url } = await startStaticServer(body, {}, 503)
      const onRetry = vi.fn()
      const retry = { budget: { ratio: 0, perSecond: 0 }, delay: 1e6, onRetry }
      expect(await captureError(client(url, { retry }))).toMatchObject({
        statusCode: 503,
        attempts: 1,
      })
      expect([
        (await client(url, { retry, status: false })).body === body,
        onRetry.mock.calls,
      ]).toEqual([true, []])
    })

    test('grows with requests that reach the origin, is tracked per origin, and expires after 10 s', async () => {
      const handler = ({ url }, res) =>
        res.writeHead(url === '/' ? 503 : 200, { 'cache-control': 'max-age=60' }).end()
      const [first, second] = [await startRecorder(handler), await startRecorder(handler)]
      const api = extend({}).create({
        retry: { limit: 9, budget: { ratio: 0.5, perSecond: 0 }, delay: 0 },
      })
      const countRetries = async ({ url }) => (await captureError(api(url))).attempts - 1
      await callConcurrently(5, () => api(`${first.url}/ok`))
      for (let count = 0; count < 9; count++) await api(`${second.url}/ok`, { cache: 'memory' })
      expect([
        await countRetries(second),
        await countRetries(first),
        await countRetries(first),
      ]).toEqual([1, 3, 0])
      await callConcurrently(9, () => api(`${first.url}/ok`))
      const now = performance.now.bind(performance)
      const nowSpy = vi.spyOn(performance, 'now').mockImplementation(() => now() + 10_100)
      onTestFinished(() => nowSpy.mockRestore())
      expect([await countRetries(first), await countRetries(first)]).toEqual([0, 1])
    })

    test('one wrapper in a pipeline shares one budget across its calls', async () => {
      const { url, received } = await startStaticServer('', {}, 503)
      const pipeline = compose(
        Request.defaults(),
        Request.url(url),
        Request.send(),
        Response.buffer(),
      )
      const get = Wrapper.retry({ budget: { ratio: 0, perSecond: 0.3 }, delay: 0 })(pipeline)
      await callConcurrently(5, get)
      expect(received).toHaveLength(8)
    })
  })
})

test.each([
  { budget: 5 },
  { budget: { percent: 20 } },
  { budget: { ratio: -1 } },
  { deadline: '1s' },
])('retry: %j is rejected', async (retry) => {
  const { message } = await captureError(
    transports[0].client((await startRecorder()).url, { retry }),
  )
  expect(message).toContain(`\`retry.${Object.keys(retry)[0]}`)
})
