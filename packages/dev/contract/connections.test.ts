import { spawn } from 'node:child_process'
import { once } from 'node:events'
import net from 'node:net'
import { join } from 'node:path'
import {
  captureError,
  createTempDirectory,
  getCertificates,
  getClosedPort,
  runOnSources,
  sleep,
  startProxy,
  startRawServer,
  startRecorder,
  startSocksProxy,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { transports } from './transports'

afterEach(() => vi.unstubAllEnvs())

const withPassword = (proxy, password) =>
  proxy.url.replace('//', `//user:${encodeURIComponent(password)}@`)

/** Starts a server that accepts no connection until `unblock`. Linux drops SYN packets while the backlog is full. */
async function startBlockedServer(host, port = 0) {
  const code = `const fs = require('node:fs')
    require('node:http').createServer((_, res) => res.end('unblocked'))
      .listen({ host: '${host}', port: ${port}, backlog: 1 }, function () {
        fs.writeSync(1, String(this.address().port))
        fs.readSync(0, Buffer.alloc(1))
      })`
  const child = spawn(process.execPath, ['-e', code], { stdio: ['pipe', 'pipe', 'inherit'] })
  const boundPort = Number(String(await once(child.stdout, 'data')))
  const queue = [1, 2].map(() => net.connect(boundPort, host).on('error', () => {}))
  onTestFinished(() => {
    for (const socket of queue) socket.destroy()
    child.kill()
  })
  await Promise.all(queue.map((socket) => once(socket, 'connect')))
  return { port: boundPort, unblock: () => child.stdin.write('.') }
}

describe.each(transports.filter(({ hasSockets }) => hasSockets))('$name', ({ client, entry }) => {
  test('TLS is verified, against the given CA', async () => {
    const { ca } = await getCertificates()
    const { url } = await startRecorder(undefined, { tls: {} })
    expect((await client({ url, ca })).body).toBe('ok')
    expect((await captureError(client({ url }))).code).toMatch(/CERT|VERIFY/)
    const misnamed = await captureError(client({ url, ca, servername: 'other.test' }))
    expect(misnamed.code).toBe('ERR_TLS_CERT_ALTNAME_INVALID')
  })

  test('a client certificate reaches only the first origin, and only its own requests', async () => {
    const { ca, client: identity } = await getCertificates()
    const tls = { requestCert: true, rejectUnauthorized: false }
    const getPeerName = ({ socket }) => socket.getPeerCertificate().subject?.CN ?? 'nobody'
    const other = await startRecorder((request, res) => res.end(getPeerName(request)), { tls })
    const first = await startRecorder(
      (_, res) => res.writeHead(302, { location: other.url }).end(),
      {
        tls,
      },
    )
    expect((await client({ url: other.url, ca, ...identity })).body).toBe('client')
    expect((await client({ url: first.url, ca, ...identity })).body).toBe('nobody')
    expect(getPeerName(first.received[0])).toBe('client')
  })

  test('socketPath is dropped at a redirect to another origin', async () => {
    const other = await startStaticServer('by TCP')
    const socketPath = join(createTempDirectory(), 'socket')
    const local = await startRecorder(
      (_, res) => res.writeHead(302, { location: other.url }).end(),
      {
        path: socketPath,
      },
    )
    expect((await client({ socketPath, url: '/a' })).body).toBe('by TCP')
    expect(local.received).toHaveLength(1)
  })

  test('the ECONNREFUSED message lists every address', async () => {
    const port = await getClosedPort()
    const addresses = [
      { address: '127.0.0.1', family: 4 },
      { address: '::1', family: 6 },
    ]
    const lookup = (_name, _options, callback) => callback(null, addresses)
    const error = await captureError(client({ url: `http://two.test:${port}`, lookup }))
    expect(error.code).toBe('ECONNREFUSED')
    expect(error.message).toMatch(new RegExp(`two.test:${port}.*127.0.0.1:${port}.*::1:${port}`))
  })

  test.runIf(process.platform === 'linux').each(['refuses the connection', 'is unresponsive'])(
    'a slow address connects when the other address %s',
    async (behaviour) => {
      const { port, unblock } = await startBlockedServer('127.0.0.1')
      if (behaviour === 'is unresponsive') await startBlockedServer('127.0.0.2', port)
      const addresses = ['127.0.0.1', '127.0.0.2'].map((address) => ({ address, family: 4 }))
      const lookup = vi.fn((_name, _options, callback) => setImmediate(callback, null, addresses))
      const call = client({ url: `http://two.test:${port}`, lookup, method: 'POST', body: 'once' })
      await waitUntil(() => lookup.mock.calls.length === 2)
      await sleep(600)
      unblock()
      expect((await call).body).toBe('unblocked')
    },
  )

  test('a slow SOCKS proxy succeeds, and receives no request after a failed lookup', async () => {
    const [proxy, { port }] = [await startSocksProxy(50), await startRecorder()]
    const options = { url: `http://localhost:${port}`, proxy: proxy.url }
    const lookup = (_name, _options, callback) => callback(null, [])
    expect([
      (await captureError(client({ ...options, lookup }))).code,
      proxy.tunnelRequests,
    ]).toEqual(['ENOTFOUND', []])
    expect((await client(options)).body).toBe('ok')
  })

  test.each(['close', 'keep-alive'])(
    'a SOCKS tunnel retains no request body, with Connection: %s',
    async (connection) => {
      const [proxy, { url }] = [
        await startSocksProxy(),
        await startStaticServer('', { connection }),
      ]
      const code = `import { client } from '${entry}'
      const sent = []
      await Promise.all(Array.from({ length: 10 }, async () => {
        const body = new Uint8Array(100_000)
        sent.push(new WeakRef(body.buffer))
        await client('${url}', { method: 'POST', body, proxy: '${proxy.url}' })
      }))
      for (let round = 0; round < 20 && sent.some((one) => one.deref()); round++) {
        await new Promise((done) => setTimeout(done, 25))
        gc()
      }
      console.log(sent.filter((one) => one.deref()).length)`
      const { stdout } = await runOnSources(code, { NODE_OPTIONS: '--expose-gc' })
      expect(Number(stdout)).toBeLessThan(3)
    },
  )

  test('a stall in the lookup or the handshake is a timeout in connect', async () => {
    const silent = await startRawServer(() => {})
    for (const options of [
      { url: 'http://stall.test', lookup() {} },
      { url: silent.url.replace('http', 'https') },
    ]) {
      const error = await captureError(client({ ...options, timeout: 50 }))
      expect([error.code, error.phase]).toEqual(['ETIMEDOUT', 'connect'])
    }
    await waitUntil(() => !silent.sockets.size)
  })

  test('HTTP through a proxy uses the absolute URL as the request target', async () => {
    const [proxy, target] = [await startProxy({ password: 'p@ss' }), await startRecorder()]
    const { options } = await client({
      url: `${target.url}/a?b`,
      proxy: withPassword(proxy, 'p@ss'),
    })
    expect(proxy.received).toMatchObject([{ method: 'GET', url: `${target.url}/a?b` }])
    expect([target.received[0].headers.host, options.port]).toEqual([
      `127.0.0.1:${target.port}`,
      target.port,
    ])
  })

  test("HTTPS through a proxy is a tunnel, and each side's credentials reach only it", async () => {
    const { ca } = await getCertificates()
    const [proxy, target] = [
      await startProxy({ password: 'p' }),
      await startRecorder(undefined, { tls: {} }),
    ]
    const byHeader = {
      proxy: proxy.url,
      headers: { 'Proxy-Authorization': `Basic ${btoa('user:p')}` },
    }
    for (const options of [{ proxy: withPassword(proxy, 'p') }, byHeader]) {
      await client({ url: target.url, ca, auth: { bearer: 'SECRET' }, ...options })
    }
    expect(proxy.received[0]).toMatchObject({ method: 'CONNECT', url: `127.0.0.1:${target.port}` })
    expect(JSON.stringify(proxy.received)).not.toContain('SECRET')
    expect(target.received.map(({ headers }) => headers['proxy-authorization'])).toEqual([
      undefined,
      undefined,
    ])
    expect(
      (await captureError(client({ url: target.url, proxy: withPassword(proxy, 'p') }))).code,
    ).toMatch(/CERT|VERIFY/)
  })

  test.each(['http', 'https', 'socks5'])(
    'a new tunnel through a %s proxy succeeds when the target responds before the client resumes',
    async (scheme) => {
      const { ca } = await getCertificates()
      const proxy = await (scheme === 'socks5'
        ? startSocksProxy()
        : startProxy({ tls: scheme === 'https' ? {} : undefined }))
      const { url } = await startRecorder(undefined, { tls: {} })
      // The client blocks after each `tls.connect` and handshake, so the target's next bytes arrive unread.
      const code = `import tls from 'node:tls'
        import { client } from '${entry}'
        const blockThread = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100)
        const { connect } = tls
        tls.connect = (...args) => {
          const socket = connect(...args).on('secureConnect', blockThread)
          blockThread()
          return socket
        }
        console.log((await client(${JSON.stringify({ url, ca, proxy: proxy.url })})).body)`
      expect((await runOnSources(code)).stdout).toBe('ok\n')
    },
  )

  test('a rejected tunnel is ERR_PROXY, and an unresponsive proxy times out and closes the socket', async () => {
    const { url } = await startRecorder(undefined, { tls: {} })
    const rejectingProxy = await startProxy({ password: 'p' })
    const error = await captureError(
      client({ url, proxy: withPassword(rejectingProxy, 'SECRET'), status: false }),
    )
    expect([error.code, error.statusCode, error.message.includes('SECRET')]).toEqual([
      'ERR_PROXY',
      407,
      false,
    ])
    const silent = await startRawServer(() => {})
    expect((await captureError(client({ url, proxy: silent.url, timeout: 50 }))).phase).toBe(
      'connect',
    )
    await waitUntil(() => !silent.sockets.size)
  })

  test('NO_PROXY is checked on each hop', async () => {
    const [proxy, direct] = [await startProxy({ password: 'p' }), await startRecorder()]
    const first = await startStaticServer('', { location: direct.url }, 302)
    vi.stubEnv('http_proxy', withPassword(proxy, 'p'))
    vi.stubEnv('no_proxy', `127.0.0.1:${direct.port}`)
    await client({ url: first.url, proxy: 'env' })
    expect(proxy.received.map(({ url }) => url)).toEqual([`${first.url}/`])
    expect(direct.received[0].headers['proxy-authorization']).toBeUndefined()
  })
})
