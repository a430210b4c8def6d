// The options of docs/production.md, verified by what nginx and haproxy receive.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { captureError, getClosedPort, sleep, startRecorder } from '@hoplet/testkit'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { transports } from '../contract/transports'
import { startHaproxy } from './services/haproxy.js'
import { startNginx } from './services/nginx.js'

const [LONG, SHORT] = ['x'.repeat(100_000), 'x'.repeat(2500)]
const REJECTION_STATUSES = [429, 503]
const callConcurrently = (count, call) =>
  Promise.all(Array.from({ length: count }, (_, index) => call(index)))

let nginx
beforeAll(async () => {
  nginx = await startNginx({
    files: { 'ok.txt': 'ok', 'long.txt': LONG, 'short.txt': SHORT },
    settings: `log_format requests '$arg_user $status $msec $body_bytes_sent';
      limit_req_zone $arg_user zone=second:1m rate=1r/s;
      limit_req_zone $arg_user zone=minute:1m rate=1r/m;`,
    locations: `access_log www/log requests; limit_req_log_level info;
      ${REJECTION_STATUSES.map(
        (status) => `location = /two-at-once/${status} {
          limit_req zone=second burst=1 nodelay; limit_req_status ${status};
          add_header Retry-After 2 always; try_files /ok.txt =404;
        }`,
      ).join('\n')}
      location = /once {
        limit_req zone=minute; limit_req_status 429;
        add_header Retry-After 1 always; try_files /ok.txt =404;
      }
      location /drip/ { alias www/; limit_rate 1k; }
      location = /drip-once {
        limit_req zone=minute; error_page 503 = /long.txt?$args;
        limit_rate 1k; try_files /long.txt =404;
      }`,
  })
  return nginx.stop
})

/**
 * Creates an instance with its own nginx rate limit key. `waitForLog` waits for `count` of its
 * requests.
 */
function createUser({ extend }, options) {
  const user = randomUUID()
  const readLog = () =>
    readFileSync(join(nginx.www, 'log'), 'utf8')
      .split('\n')
      .map((line) => line.split(' '))
      .filter(([name]) => name === user)
      .map(([, status, time, bytes]) => ({ status: +status, ms: +time * 1000, bytes: +bytes }))
  return {
    api: extend({}).create({ baseUrl: nginx.plain, qs: { user }, ...options }),
    async waitForLog(count) {
      for (let attempt = 0; attempt < 500 && readLog().length < count; attempt++) await sleep(10)
      expect(readLog()).toHaveLength(count)
      return readLog()
    },
  }
}

// These tests mostly wait, so they run concurrently.
describe.concurrent.each(transports)("nginx's limit_req and limit_rate on $name", (transport) => {
  test.each(REJECTION_STATUSES)(
    'with `pause`, one %i delays the whole queue',
    async (statusCode) => {
      const { api, waitForLog } = createUser(transport, {
        retry: 1,
        limit: { concurrency: 1, pause: true },
      })
      expect(await callConcurrently(4, () => api.text(`/two-at-once/${statusCode}`))).toEqual(
        Array(4).fill('ok'),
      )
      const log = await waitForLog(5)
      expect(log.map(({ status }) => status)).toEqual([200, 200, statusCode, 200, 200])
      // nginx updates its clock only once per event loop iteration.
      expect(log[3].ms - log[2].ms).toBeGreaterThan(1950)
    },
  )

  test.each(REJECTION_STATUSES)(
    'without `pause`, each call gets its own %i, and then waits',
    async (statusCode) => {
      const { api, waitForLog } = createUser(transport, { retry: 1, limit: { concurrency: 1 } })
      await callConcurrently(4, () => api(`/two-at-once/${statusCode}`))
      const log = await waitForLog(6)
      expect(log.map(({ status }) => status)).toEqual([200, 200, statusCode, statusCode, 200, 200])
      expect(log[4].ms - log[2].ms).toBeGreaterThan(1950)
    },
  )

  test('a paused call fails at its deadline without being sent', async () => {
    const { api, waitForLog } = createUser(transport, { limit: { pause: true } })
    await api('/once')
    expect((await captureError(api('/once'))).statusCode).toBe(429)
    expect((await captureError(api('/once', { deadline: 100 }))).phase).toBe('deadline')
    await api('/ok.txt')
    expect((await waitForLog(3)).map(({ status }) => status)).toEqual([200, 429, 200])
  })

  test('`retry.deadline` aborts each throttled response', async () => {
    const { api, waitForLog } = createUser(transport, {
      retry: { limit: 1, deadline: 1000, delay: 0 },
    })
    expect(await captureError(api('/drip/long.txt'))).toMatchObject({
      code: 'ETIMEDOUT',
      phase: 'deadline',
      attempts: 2,
      message: expect.stringContaining('retry.deadline'),
    })
    for (const { bytes } of await waitForLog(2)) expect(bytes).toBeLessThan(LONG.length / 10)
  })

  test('the attempt after a throttled one returns the whole body', async () => {
    const { api, waitForLog } = createUser(transport, { retry: { deadline: 1000, delay: 0 } })
    expect(await api.text('/drip-once')).toBe(LONG)
    expect((await waitForLog(2)).map(({ bytes }) => bytes === LONG.length).sort()).toEqual([
      false,
      true,
    ])
  })

  test('a returned stream may take longer than `retry.deadline`', async () => {
    const { api, waitForLog } = createUser(transport, { retry: { deadline: 1000 } })
    const started = Date.now()
    expect(await text(await api.stream('/drip/short.txt'))).toBe(SHORT)
    expect((await waitForLog(1))[0].ms - started).toBeGreaterThan(1000)
  })
})

describe.each(transports)("200 calls that nginx's limit_req rejects, on $name", (transport) => {
  test.each([
    [true, 140],
    [false, 400],
  ])('with `budget: %s` there are %i retries', async (budget, retries) => {
    const { api, waitForLog } = createUser(transport, { retry: { budget } })
    await api('/once', { retry: false })
    const errors = await callConcurrently(200, () => captureError(api('/once')))
    expect(errors.map(({ statusCode }) => statusCode)).toEqual(Array(200).fill(429))
    await waitForLog(1 + 200 + retries)
  })
})

async function startHaproxyFrontend(server, port = 0) {
  const haproxy = await startHaproxy({ serverPort: server.port, port })
  onTestFinished(haproxy.stop)
  return haproxy
}

/** Ways to lose a response after its write is applied. haproxy turns the first into a 502. */
const INTERRUPTIONS = {
  'before its head': (res) => res.destroy(),
  'in its body': (res) =>
    res.writeHead(201, { 'content-length': 100 }).write('half', () => res.socket.end()),
}

/**
 * Starts a server that honours Idempotency-Key, and interrupts the first two responses for each
 * order.
 */
async function startLedgerServer(interrupt) {
  const applied = []
  const receipts = new Map()
  const server = await startRecorder(({ headers, text: order }, res) => {
    const key = headers['idempotency-key'] ?? randomUUID()
    if (!receipts.has(key)) receipts.set(key, `receipt ${applied.push(order)} for ${order}`)
    if (server.received.filter(({ text }) => text === order).length <= 2) interrupt(res)
    else res.writeHead(201).end(receipts.get(key))
  })
  return Object.assign(server, { applied })
}

describe.each(transports)('haproxy on $name', ({ extend }) => {
  const ORDERS = [...'0123456789']
  const post = (api, index) => api.post('/orders', { body: ORDERS[index] })

  describe.each(Object.keys(INTERRUPTIONS))('a response is interrupted %s', (interruption) => {
    async function setUp(options) {
      const server = await startLedgerServer(INTERRUPTIONS[interruption])
      const haproxy = await startHaproxyFrontend(server)
      const api = extend({}).create({ baseUrl: haproxy.url, retry: { delay: 10 }, ...options })
      return { server, haproxy, api }
    }

    test('with `idempotencyKey`, each write has one key and is applied once', async () => {
      const { server, api } = await setUp({ idempotencyKey: true })
      const results = await callConcurrently(ORDERS.length, (index) => post(api, index))
      expect(server.applied.toSorted()).toEqual(ORDERS)
      for (const [index, order] of ORDERS.entries()) {
        const copies = server.received.filter(({ text }) => text === order)
        const keys = copies.map(({ headers }) => headers['idempotency-key'])
        expect(keys).toEqual(Array(3).fill(keys[0]))
        expect(results[index].body).toBe(
          `receipt ${server.applied.indexOf(order) + 1} for ${order}`,
        )
      }
    })

    test('without `idempotencyKey`, a POST is not retried', async () => {
      const { server, haproxy, api } = await setUp({})
      for (const error of await callConcurrently(ORDERS.length, (index) =>
        captureError(post(api, index)),
      )) {
        expect(error.attempts).toBe(1)
        expect(error.phase).not.toBe('connect')
      }
      expect([server.applied.toSorted(), await haproxy.countRequests()]).toEqual([
        ORDERS,
        ORDERS.length,
      ])
    })
  })

  test('a POST to a closed port is retried, and is applied once when haproxy is up', async () => {
    const server = await startRecorder()
    const port = await getClosedPort()
    const failures = []
    async function onRetry({ code, phase }, attempt) {
      failures.push(`${code} ${phase}`)
      if (attempt === 2) await startHaproxyFrontend(server, port)
    }
    const baseUrl = `http://127.0.0.1:${port}`
    await post(extend({}).create({ baseUrl, retry: { delay: 0, onRetry } }), 7)
    expect(failures).toEqual(Array(2).fill('ECONNREFUSED connect'))
    expect(server.received.map(({ text }) => text)).toEqual(['7'])
  })

  test("the breaker opens on haproxy's 503s, probes once, and closes when the server recovers", async () => {
    const server = await startRecorder((_, res) => res.setHeader('connection', 'close').end('ok'))
    const haproxy = await startHaproxyFrontend(server)
    const states = []
    const cooldown = 1000
    const api = extend({}).create({
      baseUrl: haproxy.url,
      retry: { limit: 5, delay: 0 },
      breaker: { failures: 3, cooldown, onChange: (state) => states.push(state) },
    })
    const getOutcome = (options) =>
      api.text('/', options).catch((error) => error.statusCode ?? error.code)
    const sendBurst = async () =>
      (await callConcurrently(10, () => getOutcome({ retry: false }))).sort()
    const circuitOpenCodes = (count) => Array(count).fill('ERR_CIRCUIT_OPEN')
    expect(await getOutcome({})).toBe('ok')

    await once(server.server.close(), 'close')
    expect([await getOutcome({}), ...(await sendBurst())]).toEqual(circuitOpenCodes(11))
    expect([states, await haproxy.countRequests()]).toEqual([['open'], 1 + 3])

    await sleep(cooldown + 50)
    expect(await sendBurst()).toEqual([503, ...circuitOpenCodes(9)])
    expect(await haproxy.countRequests()).toBe(5)

    await once(server.server.listen(server.port, '127.0.0.1'), 'listening')
    await sleep(cooldown + 50)
    expect(await sendBurst()).toEqual([...circuitOpenCodes(9), 'ok'])
    expect(await sendBurst()).toEqual(Array(10).fill('ok'))
    expect(states).toEqual(['open', 'half-open', 'open', 'half-open', 'closed'])
    expect(await haproxy.countRequests()).toBe(16)
  })
})
