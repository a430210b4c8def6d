import { captureError, runOnSources, sleep, startRecorder, startServer } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'

const createList = (length, createItem) => Array.from({ length }, (_, index) => createItem(index))
const getOutcome = (call) =>
  call.then(
    () => 'ok',
    (error) => error.code,
  )

describe.each(transports)('$name', ({ extend, entry }) => {
  const createInstance = ({ url }, options) => extend({}).create({ baseUrl: url, ...options })
  const serveWithLatency = (latencyMs) =>
    startRecorder((_, res) => setTimeout(() => res.end(), latencyMs))

  test('a burst over its deadline is shed unsent, and the circuit stays closed', async () => {
    const server = await serveWithLatency(300)
    const api = createInstance(server, { deadline: 1150, limit: { concurrency: 6 }, breaker: true })
    const calls = createList(60, () => api('/'))
    const outcomes = await Promise.all(calls.map(getOutcome))
    expect(await captureError(calls.at(-1))).toMatchObject({
      code: 'ETIMEDOUT',
      phase: 'deadline',
      isShed: true,
      message: expect.stringContaining('overloaded'),
    })
    expect(outcomes.slice(0, 6)).toEqual(createList(6, () => 'ok'))
    expect(await getOutcome(api('/'))).toBe('ok')
  })

  test('a deadline consumed before the request is sent does not open the circuit', async () => {
    const api = createInstance(await serveWithLatency(400), {
      limit: { concurrency: 1 },
      breaker: { failures: 1 },
    })
    const outcomes = await Promise.all([api('/'), api('/', { deadline: 700 })].map(getOutcome))
    expect(outcomes[1]).toBe('ETIMEDOUT')
    const delayed = createInstance(await serveWithLatency(400), {
      limit: { rate: { consume: () => sleep(300) } },
      breaker: { failures: 1 },
    })
    expect(await getOutcome(delayed('/', { deadline: 500 }))).toBe('ETIMEDOUT')
    expect(await getOutcome(delayed('/'))).toBe('ok')
  })

  test('a shared request that is shed does not fail a caller without a deadline', async () => {
    const api = createInstance(await serveWithLatency(0), {
      limit: { rate: { requests: 1, interval: 600 } },
      cache: { store: 'memory', dedupe: true },
    })
    await api('/first')
    const calls = [api('/', { deadline: 200 }), api('/')]
    expect(await Promise.all(calls.map(getOutcome))).toEqual(['ETIMEDOUT', 'ok'])
  })

  test('a call whose turn under `rate` is after its deadline is shed before the earlier ones end', async () => {
    const api = createInstance(await serveWithLatency(50), {
      deadline: 2500,
      limit: { rate: { requests: 2, interval: 1000 } },
    })
    const calls = createList(20, () => api('/').catch((error) => error))
    expect(await Promise.race([calls[0], calls[6]])).toMatchObject({ isShed: true })
    const outcomes = await Promise.all(calls)
    expect(outcomes.map(({ isShed }) => !isShed).lastIndexOf(true)).toBe(5)
  })

  test('a full default queue with a deadline, retries, the breaker, a cache and oauth2 fits in a 128 MB heap', async () => {
    const { url } = await startServer(
      (req, res) => req.url === '/token' && res.end('{"access_token":"a","token_type":"Bearer"}'),
    )
    const script = `import { create } from '${entry}'
      const api = create({
        baseUrl: '${url}',
        oauth2: { tokenUrl: '${url}/token', clientId: 'id', clientSecret: 'secret' },
        deadline: 60_000,
        retry: { deadline: 30_000, budget: true },
        breaker: true,
        limit: { concurrency: 5 },
        cache: 'memory',
      })
      const calls = Array.from({ length: 10_010 }, (_, index) => api.json('/' + index))
      console.log(await Promise.all(calls).catch((error) => error.code))
      process.exit()`
    const { stdout } = await runOnSources(script, { NODE_OPTIONS: '--max-old-space-size=128' })
    expect(stdout).toBe('ERR_LIMIT\n')
  }, 60_000)

  test('a shed call is not retried', async () => {
    const retries = []
    const api = createInstance(await serveWithLatency(0), {
      limit: { rate: { requests: 1, interval: 5000 } },
      retry: { deadline: 1000, onRetry: (error) => retries.push(error) },
    })
    await api('/first')
    expect(await captureError(api('/', { deadline: 2000 }))).toMatchObject({ isShed: true })
    expect(retries).toEqual([])
  })

  test('a server that hangs opens the circuit behind a queue', async () => {
    const api = createInstance(await startServer(() => {}), {
      deadline: 300,
      limit: { concurrency: 2 },
      breaker: true,
    })
    const calls = []
    const outcomes = new Set()
    while (calls.length < 200 && !outcomes.has('ERR_CIRCUIT_OPEN')) {
      calls.push(getOutcome(api('/')).then((outcome) => outcomes.add(outcome)))
      await sleep(20)
    }
    await Promise.all(calls)
    expect(outcomes).toContain('ERR_CIRCUIT_OPEN')
  })

  test('a rate limiter that never settles fails at rateTimeout, and blocks no later call', async () => {
    let consumeCount = 0
    const rate = { consume: () => (++consumeCount < 3 ? new Promise(() => {}) : Promise.resolve()) }
    const api = createInstance(await serveWithLatency(0), { limit: { rate, rateTimeout: 300 } })
    const calls = [api('/', { deadline: 50 }), api('/'), api('/')]
    expect(await Promise.all(calls.map(getOutcome))).toEqual(['ETIMEDOUT', 'ERR_LIMIT', 'ok'])
  })

  test('an error body over 8 MiB is dropped, unless maxBytes or status accepts it', async () => {
    const body = Buffer.alloc(9 * 1024 * 1024, 'a')
    const server = await startServer((_, res) => res.writeHead(503).write(body, () => res.end()))
    const api = createInstance(server, {})
    const error = await captureError(api('/', { retry: { limit: 1, delay: 1, budget: true } }))
    expect([error.code, error.statusCode, error.attempts, error.body?.length]).toEqual([
      'ERR_HTTP_STATUS',
      503,
      2,
      undefined,
    ])
    expect((await captureError(api('/', { maxBytes: 1e8 }))).body.length).toBe(body.length)
    expect((await api('/', { status: false })).body.length).toBe(body.length)
  })

  test.each([
    [[503, 409, 201], 'POST', true, 'ok'],
    [[409, 201], 'POST', true, 'ERR_HTTP_STATUS'],
    [[503, 409, 201], 'PUT', false, 'ERR_HTTP_STATUS'],
  ])(
    'statuses %j for %s with idempotencyKey %s give %s',
    async (statusCodes, method, idempotencyKey, expected) => {
      const pending = [...statusCodes]
      const server = await startRecorder((_, res) => res.writeHead(pending.shift()).end())
      const api = createInstance(server, { retry: { delay: 1 } })
      expect(await getOutcome(api('/', { method, idempotencyKey }))).toBe(expected)
    },
  )
})
