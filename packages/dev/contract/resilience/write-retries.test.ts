// A write is retried only if it has an idempotency key, or if none of it has been sent.
import { Readable } from 'node:stream'
import { captureError, getClosedPort, startRecorder, startStaticServer } from '@hoplet/testkit'
import { compose } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'

const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/
const getKeys = (received) => received.map(({ headers }) => headers['idempotency-key'])
const retry = { delay: 0 }

/** Starts a server that responds with `statuses` in order, and then with 200. */
const startStatusServer = (...statuses) =>
  startRecorder((_, res, count) =>
    res.writeHead(statuses[count - 1] ?? 200, { location: '/next' }).end(),
  )

describe.each(transports)('$name', ({ client, create, extend, Request, Response, Wrapper }) => {
  test('a key is forwarded on a 307 to another origin, regardless of `allowHeaders`', async () => {
    const otherServer = await startStatusServer(503)
    const initialServer = await startStaticServer('', { location: otherServer.url }, 307)
    const redirect = { all: true, allowHeaders: [] }
    await client(initialServer.url, { method: 'POST', idempotencyKey: true, retry, redirect })
    expect(getKeys(otherServer.received)).toEqual(Array(2).fill(getKeys(initialServer.received)[0]))
  })

  test('one key is reused across retries, a login and a 307, and the next call has a new one', async () => {
    const { url, received } = await startStatusServer(503, 401, 307, 503)
    const api = create({ idempotencyKey: true, retry, reauth: () => ({ auth: { bearer: 't' } }) })
    for (const _ of [1, 2]) await api.json(url, { method: 'POST', json: {} })
    const keys = getKeys(received)
    expect(keys).toEqual([...Array(5).fill(keys[0]), expect.stringMatching(UUID)])
    expect([keys[0], keys[0] === keys[5]]).toEqual([expect.stringMatching(UUID), false])
  })

  test.each([
    [{ idempotencyKey: 'mine' }, ['mine', 'mine']],
    [{ idempotencyKey: 'mine', method: 'PATCH' }, ['mine', 'mine']],
    [{ idempotencyKey: 'mine', headers: { 'Idempotency-Key': 'own' } }, ['own', 'own']],
    [{ idempotencyKey: 'mine', method: 'auto', json: 1 }, ['mine', 'mine']],
    [{ idempotencyKey: 'mine', method: 'GET' }, [undefined, undefined]],
    [{ idempotencyKey: 'mine', retry: { methods: ['GET'] } }, ['mine']],
    [{ idempotencyKey: 'mine', retry: false }, ['mine']],
    [{ headers: { 'Idempotency-Key': 'own' } }, ['own']],
  ])('%j sends the keys %j', async (options, keys) => {
    const { url, received } = await startStatusServer(503)
    await client(url, { method: 'POST', retry, status: false, ...options })
    expect(getKeys(received)).toEqual(keys)
  })

  test('a write whose connection is reset is retried, and the GET after its 303 has no key', async () => {
    const { url, received } = await startRecorder((_, res, count) =>
      count === 1 ? res.destroy() : res.writeHead(count === 2 ? 303 : 200, { location: '/' }).end(),
    )
    await client(url, { method: 'POST', idempotencyKey: 'k', retry, redirect: { all: true } })
    expect(getKeys(received)).toEqual(['k', 'k', undefined])
  })

  test("a pipeline reuses its key, and is not retried if it does not receive retry's input", async () => {
    const { url, received } = await startStatusServer(503, 200, 503)
    const post = compose(
      Request.defaults({ method: 'POST' }),
      Request.url(url),
      Request.idempotencyKey(),
      Request.send(),
      Response.buffer(),
    )
    await Wrapper.retry(retry)(post)()
    await Wrapper.retry(retry)(() => post())()
    expect([received.length, new Set(getKeys(received)).size]).toEqual([3, 2])
  })

  test.each(['', ' a', 'a\r\nb: c', 'é', 'a'.repeat(256), 7])(
    'the key %j is rejected',
    async (idempotencyKey) => {
      const { url } = await startRecorder()
      expect(
        (await captureError(client(url, { method: 'POST', idempotencyKey }))).message,
      ).toContain('`idempotencyKey` must be')
    },
  )

  describe('a POST that could not connect', () => {
    const getClosedUrl = async () => `http://127.0.0.1:${await getClosedPort()}`
    const post = (url, overrides) =>
      captureError(client(url, { method: 'POST', retry, ...overrides }))

    test('is retried, unless `methods` excludes POST', async () => {
      expect(await post(await getClosedUrl(), { json: 1 })).toMatchObject({
        code: 'ECONNREFUSED',
        attempts: 3,
      })
      expect((await post(await getClosedUrl(), { retry: { methods: ['GET'] } })).attempts).toBe(1)
      const pipeline = compose(
        Request.defaults({ method: 'POST' }),
        Request.url(await getClosedUrl()),
        Request.send(),
      )
      expect((await captureError(Wrapper.retry(retry)(pipeline)())).attempts).toBe(3)
    })

    test('keeps its error if its body stream is consumed', async () => {
      expect((await post(await getClosedUrl(), { body: Readable.from(['a']) })).code).toBe(
        'ECONNREFUSED',
      )
    })

    test.each([303, 307])('is not retried after a %d', async (status) => {
      const { url, received } = await startStaticServer(
        '',
        { location: await getClosedUrl() },
        status,
      )
      expect([(await post(url, { redirect: { all: true } })).code, received.length]).toEqual([
        'ECONNREFUSED',
        1,
      ])
    })

    test('is not retried after a login', async () => {
      const [{ url }, baseUrl] = [await startStaticServer('', {}, 401), await getClosedUrl()]
      expect((await post('/', { baseUrl: url, reauth: () => ({ baseUrl }) })).attempts).toBe(1)
    })

    test("is not confused with a step's nested request that could not connect", async () => {
      const [{ url, received }, closedUrl] = [await startRecorder(), await getClosedUrl()]
      const auditingClient = extend({ Response: { audit: () => () => client(closedUrl) } }).client
      await captureError(auditingClient(url, { method: 'POST', audit: true, retry }))
      expect(received).toHaveLength(1)
    })
  })
})
