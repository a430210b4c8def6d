// Behaviour of the recipes that their output in examples.test.ts does not cover.
import {
  captureError,
  getClosedPort,
  sleep,
  startRecorder,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { describe, expect, test, vi } from 'vitest'
import { transports } from '../contract/transports'

// Each recipe runs and prints its demo on import.
const log = vi.spyOn(console, 'log').mockImplementation(() => {})
const { hedge } = await import('../../../examples/hedging.js')
const { failover } = await import('../../../examples/failover.js')
const { cachedLookup } = await import('../../../examples/dns-cache.js')
log.mockRestore()

const getClosedUrl = async () => `http://127.0.0.1:${await getClosedPort()}`
const isSocketClosed = ({ socket }) => socket.destroyed

describe.each(transports)('hedging on $name', ({ create }) => {
  test.each([200, 503])('no hedged request is sent after a timely %i', async (status) => {
    const server = await startStaticServer('', {}, status)
    let callCount = 0
    const api = create({ baseUrl: server.url })
    const countingClient = (url, options) => ++callCount && api(url, options)
    await hedge(countingClient, '/', { after: 500 }).catch(() => {})
    await sleep(550)
    expect([callCount, server.requests]).toEqual([1, 1])
  })

  test('a 404 also wins, and the slower request is aborted during its body', async () => {
    const server = await startRecorder((_, res, count) =>
      count === 1 ? res.write('half') : res.writeHead(404).end(),
    )
    const api = create({ baseUrl: server.url, auth: { bearer: 'token' } })
    expect((await captureError(hedge(api, '/', { after: 50 }))).statusCode).toBe(404)
    await waitUntil(() => isSocketClosed(server.received[0]))
    expect(server.received.map(({ headers }) => headers.authorization)).toEqual(
      Array(2).fill('Bearer token'),
    )
  })

  test.each([200, 502])(
    'a failed request waits for the other, which returns %i',
    async (status) => {
      let firstResponse
      const server = await startRecorder((_, res, count) => {
        if (count === 1) firstResponse = res
        else
          res.writeHead(503).end(() => setTimeout(() => firstResponse.writeHead(status).end(), 100))
      })
      const { res } = await hedge(create(), server.url, { after: 20 }).catch((error) => error)
      expect(res.statusCode).toBe(status)
    },
  )

  test("the caller's signal aborts both requests", async () => {
    const server = await startRecorder(() => {})
    const controller = new AbortController()
    const call = captureError(hedge(create(), server.url, { after: 20, signal: controller.signal }))
    await waitUntil(() => server.received.length === 2)
    controller.abort('enough')
    expect(await call).toMatchObject({ code: 'ABORT_ERR', cause: 'enough' })
    await waitUntil(() => server.received.every(isSocketClosed))
  })
})

describe.each(transports)('failover on $name', ({ create }) => {
  const write = { method: 'POST', json: 1 }
  async function createFailover(baseUrl, defaults = {}) {
    const standby = await startRecorder()
    const first = create({ baseUrl, auth: { bearer: 'first' }, ...defaults })
    return { standby, api: failover([first, create({ baseUrl: standby.url })]) }
  }

  test("an unsent write fails over, without the first host's credentials", async () => {
    const { api, standby } = await createFailover(await getClosedUrl())
    await api('/', write)
    expect(standby.received.map(({ text, headers }) => [text, headers.authorization])).toEqual([
      ['1', undefined],
    ])
  })

  test('a 503 fails over a read, but not a write', async () => {
    const { api, standby } = await createFailover((await startStaticServer('', {}, 503)).url)
    expect((await captureError(api('/', write))).statusCode).toBe(503)
    await api('/')
    expect(standby.received.map(({ method }) => method)).toEqual(['GET'])
  })

  test('a 404, or a failure of the last host, is final', async () => {
    const { api, standby } = await createFailover((await startStaticServer('', {}, 404)).url)
    expect([(await captureError(api('/'))).statusCode, standby.requests]).toEqual([404, 0])
    const singleHostApi = failover([create({ baseUrl: await getClosedUrl() })])
    expect((await captureError(singleHostApi('/'))).code).toBe('ECONNREFUSED')
  })

  test('a write that is redirected to a closed port is not resent', async () => {
    const server = await startStaticServer('', { location: await getClosedUrl() }, 303)
    const { api, standby } = await createFailover(server.url)
    expect([(await captureError(api('/', write))).code, standby.requests]).toEqual([
      'ERR_REDIRECT',
      0,
    ])
  })

  test('a write whose failure opens the circuit is not resent', async () => {
    const { api, standby } = await createFailover((await startStaticServer('', {}, 503)).url, {
      retry: { delay: 0 },
      idempotencyKey: true,
      breaker: { failures: 1 },
    })
    expect([(await captureError(api('/', write))).statusCode, standby.requests]).toEqual([503, 0])
  })

  test("the caller's signal ends the call, also if its reason is a timeout", async () => {
    const { api, standby } = await createFailover((await startRecorder(() => {})).url)
    const error = await captureError(api('/', { signal: AbortSignal.timeout(50) }))
    expect([error.code, standby.requests]).toEqual(['ABORT_ERR', 0])
  })
})

describe('the DNS cache', () => {
  const ADDRESSES = [{ address: '127.0.0.1', family: 4 }]
  const createResolver = () => vi.fn(() => sleep(5, ADDRESSES))
  const resolveName = (lookup, name, options = {}) =>
    new Promise((resolve) => lookup(name, options, (...result) => resolve(result)))

  test.each(transports.filter(({ hasSockets }) => hasSockets))(
    'connections of $name share a lookup, and a failure is not cached',
    async ({ client }) => {
      const { port } = await startRecorder()
      const resolve = createResolver()
      resolve.mockRejectedValueOnce(Object.assign(new Error('no name'), { code: 'ENOTFOUND' }))
      const options = { url: `http://api.test:${port}`, lookup: cachedLookup({ resolve }) }
      expect((await captureError(client(options))).code).toBe('ENOTFOUND')
      await Promise.all([1, 2, 3].map(() => client(options)))
      expect(resolve).toHaveBeenCalledTimes(2)
    },
  )

  test('supports both callback forms, and caches each family separately', async () => {
    const resolve = createResolver()
    const lookup = cachedLookup({ resolve })
    expect(await resolveName(lookup, 'a.test')).toEqual([null, '127.0.0.1', 4])
    expect(await resolveName(lookup, 'a.test', { all: true })).toEqual([null, ADDRESSES])
    await resolveName(lookup, 'a.test', { family: 4 })
    expect(resolve.mock.calls).toEqual([
      ['a.test', { all: true }],
      ['a.test', { all: true, family: 4 }],
    ])
  })

  test('entries expire after `ttl`', async () => {
    const resolve = createResolver()
    const lookup = cachedLookup({ resolve, ttl: 20 })
    await resolveName(lookup, 'a.test')
    await sleep(50)
    await resolveName(lookup, 'a.test')
    expect(resolve).toHaveBeenCalledTimes(2)
  })

  test('evicts entries beyond `max`, and still resolves pending lookups', async () => {
    const resolve = createResolver()
    const lookup = cachedLookup({ resolve, max: 1 })
    const resolveBoth = () =>
      Promise.all(['a.test', 'b.test'].map((name) => resolveName(lookup, name)))
    expect(await resolveBoth()).toEqual(Array(2).fill([null, '127.0.0.1', 4]))
    await resolveBoth()
    expect(resolve.mock.calls.length).toBeGreaterThan(2)
  })
})
