// `phase: 'connect'` means that no byte of the request was sent, so `retry` may repeat a POST.

import http from 'node:http'
import http2 from 'node:http2'
import net from 'node:net'
import { join } from 'node:path'
import {
  captureError,
  createTempDirectory,
  getCertificates,
  getClosedPort,
  listen,
  runOnSources,
  sleep,
  startProxy,
  startRawServer,
  startRecorder,
  startStaticServer,
} from '@hoplet/testkit'
import { client as onSend, toFetch } from 'hoplet'
import { client as onFetch } from 'hoplet/fetch'
import { client as onUndici } from 'hoplet/undici'
import { Agent } from 'undici'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { transports } from './transports'

const POST = { method: 'POST', body: 'once' }
const getClosedUrl = async (scheme = 'http') => `${scheme}://127.0.0.1:${await getClosedPort()}`
const startClosingServer = async (scheme, closeMethod = 'destroy') =>
  (
    await listen(
      net.createServer((socket) => socket.once('data', () => socket[closeMethod]())),
      { scheme },
    )
  ).url
const loopbacks = ['127.0.0.1', '::1'].map((address) => ({ address, family: net.isIP(address) }))
const createNotFoundError = () => Object.assign(new Error('no such name'), { code: 'ENOTFOUND' })

async function getCodeAndPhase(call) {
  const { code, phase } = await captureError(call)
  return [code, phase]
}

describe.each(transports)('$name', ({ client, hasSockets }) => {
  test.each([
    ['a refused connection', 'ECONNREFUSED', getClosedUrl],
    ['a handshake that is closed', 'ECONNRESET', () => startClosingServer('https', 'end')],
    [
      'an unknown issuer',
      /CERT|VERIFY/,
      async () => (await startRecorder(undefined, { tls: {} })).url,
    ],
  ])('%s has phase connect', async (_, code, getUrl) => {
    const outcome = await getCodeAndPhase(client({ url: await getUrl(), ...POST }))
    expect(outcome).toEqual([expect.stringMatching(code), 'connect'])
  })

  test.runIf(hasSockets).each([
    [
      'a lookup that fails at once',
      () => ({ lookup: (_name, _options, callback) => callback(createNotFoundError()) }),
    ],
    [
      'a lookup that fails later',
      () => ({
        lookup: (_name, _options, callback) => setImmediate(callback, createNotFoundError()),
      }),
    ],
    [
      'a refusal by every address',
      async () => ({
        url: `http://two.test:${await getClosedPort()}`,
        lookup: (_name, _options, callback) => callback(null, loopbacks),
      }),
    ],
    ['a missing socket file', () => ({ socketPath: join(createTempDirectory(), 'none') })],
    [
      'a handshake that is reset',
      async () => ({ url: await startClosingServer('https', 'resetAndDestroy') }),
    ],
    [
      'a server without TLS',
      async () => ({ url: `https://127.0.0.1:${(await startRecorder()).port}` }),
    ],
    ['a proxy that is not listening', async () => ({ proxy: await getClosedUrl() })],
    [
      'a proxy that would forward',
      async () => ({ url: 'http://target.test', proxy: await getClosedUrl() }),
    ],
    ['a tunnel that is closed', async () => ({ proxy: await startClosingServer('http') })],
    [
      'a tunnel that is rejected',
      async () => ({ proxy: (await startProxy({ password: 'p' })).url }),
    ],
    ['a SOCKS proxy that is not listening', async () => ({ proxy: await getClosedUrl('socks5h') })],
    [
      'a SOCKS proxy that closes the connection',
      async () => ({ proxy: await startClosingServer('socks5h') }),
    ],
  ])('%s has phase connect', async (_, createOptions) => {
    const error = await captureError(
      client({ url: 'https://target.test', ...POST, ...(await createOptions()) }),
    )
    expect(error.phase).toBe('connect')
  })

  test('a reset after sending has no phase, on a new or a reused connection', async () => {
    expect(
      await getCodeAndPhase(client({ url: await startClosingServer('http'), ...POST })),
    ).toEqual(['ECONNRESET', undefined])
    const { url } = await startRecorder((_, res, count) => (count > 1 ? res.destroy() : res.end()))
    await client({ url })
    expect(await getCodeAndPhase(client({ url, ...POST }))).toEqual(['ECONNRESET', undefined])
  })

  test.runIf(hasSockets)(
    'a reset after the handshake, or from a forwarding proxy, has no phase',
    async () => {
      const { ca } = await getCertificates()
      const { url } = await startRecorder((_, res) => res.destroy(), { tls: {} })
      for (const route of [
        { url },
        { url, proxy: (await startProxy()).url },
        { url: 'http://target.test', proxy: await startClosingServer('http') },
      ])
        expect(await getCodeAndPhase(client({ ...route, ca, ...POST }))).toEqual([
          'ECONNRESET',
          undefined,
        ])
    },
  )

  test.runIf(hasSockets).each([
    ['ENOTFOUND', undefined, {}],
    ['ETIMEDOUT', 'send', { connectTimeout: 200 }],
    ['ETIMEDOUT', 'send', { timeout: 200 }],
  ])(
    '%s for a request that is resent after a stale socket does not have phase connect, %#',
    async (code, phase, limits) => {
      const { port } = await startRawServer((socket, count) =>
        count > 1 ? socket.destroy() : socket.write('HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n'),
      )
      const lookup = vi.fn((_name, _options, callback) => phase || callback(createNotFoundError()))
      lookup.mockImplementationOnce((_name, _options, callback) =>
        callback(null, loopbacks.slice(0, 1)),
      )
      const options = { url: `http://stale.test:${port}`, lookup }
      await client(options)
      expect(await getCodeAndPhase(client({ ...options, ...limits, method: 'PUT' }))).toEqual([
        code,
        phase,
      ])
      expect(lookup).toHaveBeenCalledTimes(2)
    },
  )

  test("a request body's failure has no phase, although it is another call's ECONNREFUSED", async () => {
    const [{ url }, source] = [await startRecorder(), await getClosedUrl()]
    async function* body() {
      yield 'a part'
      await sleep(30)
      await client({ url: source })
    }
    expect(await getCodeAndPhase(client({ url, method: 'POST', body }))).toEqual([
      'ECONNREFUSED',
      undefined,
    ])
  })

  test.runIf(hasSockets)('an abort and ERR_FORBIDDEN_ADDRESS have no phase', async () => {
    const [{ url }, signal] = [await startRecorder(), AbortSignal.timeout(20)]
    const stalled = client({ url: 'http://stalled.test', lookup() {}, signal })
    expect(await getCodeAndPhase(stalled)).toEqual(['ABORT_ERR', undefined])
    const guarded = client({ url: url.replace('127.0.0.1', 'localhost'), guard: true })
    expect(await getCodeAndPhase(guarded)).toEqual(['ERR_FORBIDDEN_ADDRESS', undefined])
  })
})

test.each([undefined, {}])(
  'a reset on a socket that an agent passes to a queued request has no phase: %j',
  async (tls) => {
    const { ca } = await getCertificates()
    const { url } = await startRecorder(
      (_, res, count) => (count > 1 ? res.destroy() : res.end()),
      {
        tls,
      },
    )
    const { Agent } = tls ? await import('node:https') : http
    const options = { url, ca, agent: new Agent({ keepAlive: true, maxSockets: 1 }), ...POST }
    const [, outcome] = await Promise.all([onSend(options), getCodeAndPhase(onSend(options))])
    expect(outcome).toEqual(['ECONNRESET', undefined])
  },
)

test('an HTTP/2 stream reset has no phase', async () => {
  const server = http2.createServer().on('stream', (stream) => stream.session.destroy())
  const { url } = await listen(server)
  expect(await getCodeAndPhase(onUndici({ url, http2: true, ...POST }))).toEqual([
    'ECONNRESET',
    undefined,
  ])
})

test('errors from a custom fetch have no phase, because it may have followed a redirect', async () => {
  const { url, received } = await startStaticServer('', { location: await getClosedUrl() }, 303)
  const withFollowRedirects = (send) => (address, init) =>
    send(address, { ...init, redirect: 'follow' })
  const customFetches = [withFollowRedirects(fetch), withFollowRedirects(toFetch(onSend))]
  onTestFinished(() => void vi.unstubAllGlobals())
  for (const fetch of customFetches)
    expect(await getCodeAndPhase(onFetch({ url, fetch, ...POST }))).toEqual([
      'ECONNREFUSED',
      undefined,
    ])
  vi.stubGlobal('fetch', customFetches[0])
  expect(await getCodeAndPhase(onFetch({ url, ...POST }))).toEqual(['ECONNREFUSED', undefined])
  expect(received).toHaveLength(3)
})

test('errors from a custom dispatcher never have phase connect', async () => {
  const dispatcher = new Agent({ connect: { lookup() {}, timeout: 50 } })
  onTestFinished(() => dispatcher.destroy())
  const call = (options) => getCodeAndPhase(onUndici({ dispatcher, ...POST, ...options }))
  expect(await call({ url: await getClosedUrl() })).toEqual(['ECONNREFUSED', undefined])
  for (const timeout of [20, 0])
    expect(await call({ url: 'http://stalled.test', timeout })).toEqual(['ETIMEDOUT', 'response'])
})

test("errors from Node's fetch have no phase once its global dispatcher may repeat a request", async () => {
  const { stdout } = await runOnSources(`import { client } from 'hoplet/fetch'
    const report = () => client('${await getClosedUrl()}').catch(({ code, phase }) => console.log(code, phase))
    await report()
    for (const version of [1, 2]) {
      const key = Symbol.for('undici.globalDispatcher.' + version)
      if (globalThis[key]) globalThis[key] = globalThis[key].compose((next) => (request, handler) => next(request, handler))
    }
    await report()`)
  expect(stdout).toBe('ECONNREFUSED connect\nECONNREFUSED undefined\n')
})
