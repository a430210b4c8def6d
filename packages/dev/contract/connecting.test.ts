import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import {
  captureError,
  getCertificates,
  getClosedPort,
  listen,
  runOnSources,
  startProxy,
  startRecorder,
  waitUntil,
} from '@hoplet/testkit'
import { compose, client as nodeClient } from 'hoplet'
import { client as fetchClient } from 'hoplet/fetch'
import { client as undiciClient } from 'hoplet/undici'
import { Agent } from 'undici'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { transports } from './transports'

const TIME_OPTIONS = ['connectTimeout', 'maxConnectionAge']
const neverCallBack = () => {}
const startUnresponsiveServer = (scheme) =>
  listen(
    net.createServer((socket) => socket.resume()),
    { scheme },
  )
const loopback = [{ address: '127.0.0.1', family: 4 }]
const createSlowLookup = (ms) => (_name, _options, callback) =>
  setTimeout(callback, ms, null, loopback)

async function expectTimeout(call) {
  const { code, phase, message } = await captureError(call)
  expect([code, phase]).toEqual(['ETIMEDOUT', 'connect'])
  expect(message).toMatch('`connectTimeout`')
}

describe.each(transports.filter(({ hasSockets }) => hasSockets))('$name', (transport) => {
  const { client, entry, Request } = transport

  test('connectTimeout aborts a stalled lookup, in a client and in a compose chain', async () => {
    const options = { lookup: neverCallBack, connectTimeout: 40 }
    await expectTimeout(client({ url: 'http://stalled.test', ...options }))
    const { defaults, url, send } = Request
    await expectTimeout(compose(defaults(options), url('http://stalled.test'), send())())
  })

  test.each([
    ['TLS', 'https', (url) => ({ url })],
    ['CONNECT', 'http', (proxy) => ({ url: 'https://stalled.test', proxy })],
    ['TLS to a proxy', 'https', (proxy) => ({ url: 'http://stalled.test', proxy })],
    ['SOCKS', 'socks5h', (proxy) => ({ url: 'http://stalled.test', proxy })],
    [
      'a lookup for SOCKS',
      'socks5',
      (proxy) => ({ url: 'https://stalled.test', proxy, lookup: neverCallBack }),
    ],
  ])('connectTimeout aborts %s, and closes the socket', async (_, scheme, createOptions) => {
    const server = await startUnresponsiveServer(scheme)
    // The second call would hang if the first had not released its pool.
    for (const count of [1, 2]) {
      await expectTimeout(client({ ...createOptions(server.url), connectTimeout: 100 }))
      await waitUntil(() => server.connections === count && !server.sockets.size)
    }
  })

  test('connectTimeout aborts TLS inside a tunnel', async () => {
    const [proxy, server] = [await startProxy(), await startUnresponsiveServer('https')]
    await expectTimeout(client({ url: server.url, proxy: proxy.url, connectTimeout: 200 }))
    await waitUntil(() => server.connections && !server.sockets.size)
  })

  test('each call has its own connectTimeout, also while it waits for the handshake of another', async () => {
    const { url } = await startUnresponsiveServer('https')
    const longCall = captureError(client({ url, timeout: 600 }))
    await expectTimeout(Promise.race([client({ url, connectTimeout: 40 }), longCall]))
    expect((await longCall).message).toMatch('`timeout`')
  })

  test("one call's connectTimeout does not fail another that waits for its handshake", async () => {
    const [{ ca }, { port }] = [
      await getCertificates(),
      await startRecorder(undefined, { tls: {} }),
    ]
    const options = { url: `https://localhost:${port}`, ca, lookup: createSlowLookup(150) }
    const calls = [client({ ...options, connectTimeout: 30 }), client(options)]
    await expectTimeout(calls[0])
    expect((await calls[1]).body).toBe('ok')
  })

  test('a second round of addresses gets only the remaining connectTimeout', async () => {
    const { port } = await startRecorder()
    const addressTimeout = new AggregateError([
      Object.assign(new Error('slow'), { code: 'ETIMEDOUT' }),
    ])
    const lookup = vi.fn(createSlowLookup(300))
    lookup.mockImplementationOnce((_name, _options, callback) =>
      setTimeout(callback, 300, addressTimeout),
    )
    await expectTimeout(client({ url: `http://two.test:${port}`, lookup, connectTimeout: 500 }))
    expect(lookup).toHaveBeenCalledTimes(2)
  })

  test('`timeout` applies with any connectTimeout, and 0 disables connectTimeout', async () => {
    for (const connectTimeout of [0, 10_000, Infinity]) {
      const options = {
        url: 'http://stalled.test',
        lookup: neverCallBack,
        timeout: 40,
        connectTimeout,
      }
      const { message, phase } = await captureError(client(options))
      expect([message, phase]).toEqual([expect.stringContaining('`timeout`'), 'connect'])
    }
  })

  test.each([undefined, {}])(
    'connectTimeout ignores a slow response, and is not in the pool key: %j',
    async (tls) => {
      const { ca } = await getCertificates()
      const server = await startRecorder((_, res) => setTimeout(() => res.end('late'), 400), {
        tls,
      })
      for (const connectTimeout of [300, 1, undefined])
        expect((await client({ url: server.url, ca, connectTimeout })).body).toBe('late')
      expect(server.connections).toBe(1)
    },
  )

  test('no timer keeps the process alive', async () => {
    const [{ url }, port] = [await startRecorder(), await getClosedPort()]
    const { stdout } = await runOnSources(`import { client } from '${entry}'
      const times = { connectTimeout: 600_000, maxConnectionAge: 600_000 }
      await client('${url}', times)
      await client('http://127.0.0.1:${port}', times).catch(({ code }) => console.log(code))
      await client('http://stalled.test', { ...times, lookup() {}, deadline: 20 }).catch(() => {})`)
    expect(stdout).toBe('ECONNREFUSED\n')
  })

  test.each(TIME_OPTIONS)('an invalid `%s` is rejected before anything is sent', async (name) => {
    const server = await startRecorder()
    for (const value of [-1, Number.NaN, '5', true, {}])
      expect((await captureError(client({ url: server.url, [name]: value }))).message).toBe(
        `\`${name}\` must be a number from 0 up`,
      )
    expect(server.connections).toBe(0)
  })
})

test("connectTimeout excludes the time in an agent's queue, and includes the handshake after it", async () => {
  const { url } = await startRecorder((_, res) => setTimeout(() => res.end('ok'), 250))
  for (const keepAlive of [true, false]) {
    const agent = new http.Agent({ maxSockets: 1, keepAlive })
    const calls = [1, 2, 3].map(() => nodeClient({ url, agent, connectTimeout: 150 }))
    expect((await Promise.all(calls)).map(({ body }) => body)).toEqual(['ok', 'ok', 'ok'])
  }
  const silent = await startUnresponsiveServer('https')
  const options = { url: silent.url, agent: new https.Agent({ maxSockets: 1 }), connectTimeout: 80 }
  await Promise.all([1, 2].map(() => expectTimeout(nodeClient(options))))
  await waitUntil(() => silent.connections === 2 && !silent.sockets.size)
})

test('connectTimeout applies to an agent that never provides a socket', async () => {
  const agent = Object.assign(new http.Agent(), { createConnection: neverCallBack })
  await expectTimeout(nodeClient({ url: 'http://stalled.test', agent, connectTimeout: 30 }))
})

test.each(TIME_OPTIONS)('fetch and a dispatcher reject `%s`, unless it is 0', async (name) => {
  const [{ url }, dispatcher] = [await startRecorder(), new Agent()]
  onTestFinished(() => dispatcher.destroy())
  for (const call of [fetchClient, (options) => undiciClient({ ...options, dispatcher })]) {
    const { message } = await captureError(call({ url, [name]: 1000 }))
    expect(message).toMatch(`\`${name}\` cannot be honoured by`)
    expect((await call({ url, [name]: 0 })).body).toBe('ok')
  }
})
