import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import { text } from 'node:stream/consumers'
import {
  getCertificates,
  listen,
  sleep,
  startProxy,
  startRecorder,
  startSocksProxy,
  waitUntil,
} from '@hoplet/testkit'
import { computeExpiryTime } from '@hoplet/transport/internal'
import { client as nodeClient } from 'hoplet'
import { client as undiciClient } from 'hoplet/undici'
import { describe, expect, onTestFinished, test, vi } from 'vitest'

/**
 * Starts servers for a hostname that resolves to 127.0.0.1 until `move`, and then to 127.0.0.2. Each response has its
 * address.
 */
async function startMovingServer({ createServer }) {
  const bodies = []
  const respond = async (req, res) => {
    const address = req.socket.localAddress
    bodies.push(await text(req))
    await sleep(req.url === '/slow' ? 400 : 2)
    res.end(address)
  }
  const first = await listen(createServer(respond))
  const second = createServer(respond)
  await once(second.listen(first.port, '127.0.0.2'), 'listening')

  const sockets = []
  second.on('connection', (socket) => sockets.push(socket))
  onTestFinished(() => {
    second.close()
    for (const socket of sockets) socket.destroy()
  })
  let address = '127.0.0.1'
  const lookup = (_name, _options, callback) =>
    setImmediate(callback, null, [{ address, family: 4 }])
  const move = () => {
    address = '127.0.0.2'
  }
  return { first, bodies, move, options: { url: `http://moving.test:${first.port}`, lookup } }
}

const createAgentFactory = (settings) => () => ({
  agent: new http.Agent({ keepAlive: true, ...settings }),
})

describe.runIf(process.platform === 'linux').each([
  ['the global agent', nodeClient, http, () => ({})],
  ['an agent with a queue', nodeClient, http, createAgentFactory({ maxSockets: 2 })],
  ['a FIFO agent', nodeClient, http, createAgentFactory({ scheduling: 'fifo' })],
  ['undici', undiciClient, http, () => ({})],
  ['HTTP/2', undiciClient, http2, () => ({ http2: true })],
])('%s', (_, client, library, createSettings) => {
  async function start(maxConnectionAge) {
    const server = await startMovingServer(library)
    const options = { ...server.options, ...createSettings(), maxConnectionAge, method: 'POST' }
    const post = async (body = '', path = '') =>
      (await client({ ...options, url: options.url + path, body })).body
    return { ...server, post }
  }

  test.each([1, 8])(
    '%d concurrent callers follow a DNS change, and each POST arrives once',
    async (callers) => {
      const { first, bodies, move, post } = await start(80)
      let sent = 0
      await post(String(sent++))
      move()
      const call = async () => {
        for (let moved = 0; moved < 40;) if ((await post(String(sent++))) === '127.0.0.2') moved++
      }
      await Promise.all(Array.from({ length: callers }, call))
      expect([bodies.length, new Set(bodies).size]).toEqual([sent, sent])
      await waitUntil(async () => (await post()) === '127.0.0.2' && !first.sockets.size)
    },
  )

  test.each([0, 60_000])('a connection is reused with maxConnectionAge %d', async (age) => {
    const { first, move, post } = await start(age)
    await post()
    move()
    await sleep(30)
    expect([await post(), await post(), first.connections]).toEqual(['127.0.0.1', '127.0.0.1', 1])
  })

  test('connections that expired while the thread was blocked are not reused', async () => {
    const { move, post } = await start(200)
    await Promise.all([post(), post(), post()])
    move()
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 210)
    expect(await Promise.all([post(), post(), post()])).toEqual(Array(3).fill('127.0.0.2'))
  })

  test('a connection that expires during a request closes after the response', async () => {
    const { first, bodies, move, post } = await start(50)
    const slow = post('', '/slow')
    await waitUntil(() => bodies.length)
    move()
    await sleep(70)
    expect([await post(), await slow]).toEqual(['127.0.0.2', '127.0.0.1'])
    await expect.poll(() => first.sockets.size, { timeout: 2000 }).toBe(0)
  })

  test('a maxConnectionAge shorter than the handshake fails no request', async () => {
    const { bodies, post } = await start(0.001)
    await Promise.all(Array.from({ length: 20 }, () => post()))
    expect(bodies).toHaveLength(20)
  })
})

describe.each([
  ['send', nodeClient],
  ['undici', undiciClient],
])('%s', (_, client) => {
  test.each([startProxy, startSocksProxy])('a tunnel expires too, %#', async (startTunnelProxy) => {
    const [{ ca }, proxy] = [await getCertificates(), await startTunnelProxy()]
    const server = await startRecorder(undefined, { tls: {} })
    const options = {
      url: server.url,
      ca,
      proxy: proxy.url,
      maxConnectionAge: 600,
      method: 'POST',
    }
    await client(options)
    await client(options)
    expect(server.connections).toBe(1)
    await sleep(610)
    await client(options)
    expect(server.connections).toBe(2)
    await waitUntil(() => server.sockets.size === 1)
  })
})

test('an idle socket still expires after the agent has closed a shorter-lived one', async () => {
  const { url, received } = await startRecorder()
  const agent = new http.Agent({ keepAlive: true })
  await nodeClient({ url, agent, maxConnectionAge: 400 })
  await nodeClient({ url, agent, maxConnectionAge: 50 })
  await sleep(60)
  await nodeClient({ url, agent, maxConnectionAge: 60_000 })
  await sleep(400)
  await nodeClient({ url, agent, maxConnectionAge: 400 })
  expect(new Set(received.map(({ socket }) => socket)).size).toBe(4)
})

test("other code's sockets in the global agent are neither reused nor closed", async () => {
  const { url, received } = await startRecorder()
  const get = async () => text((await once(http.get(url), 'response'))[0])
  await get()
  for (const _ of [1, 2]) {
    await nodeClient({ url, maxConnectionAge: 20 })
    await sleep(30)
  }
  await get()
  const sockets = received.map(({ socket }) => socket)
  expect(sockets.map((socket) => sockets.indexOf(socket))).toEqual([0, 1, 2, 0])
})

test('a connection expires up to 10% early, and never late', () => {
  onTestFinished(() => void vi.restoreAllMocks())
  vi.spyOn(performance, 'now').mockReturnValue(0)
  vi.spyOn(Math, 'random').mockReturnValueOnce(0).mockReturnValueOnce(1)
  expect([computeExpiryTime(1000), computeExpiryTime(1000)]).toEqual([1000, 900])
})
