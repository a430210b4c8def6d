// Calls with different trust or route settings share no socket, TLS session, cache entry or
// in-flight request.
import http from 'node:http'
import https from 'node:https'
import { join } from 'node:path'
import tls from 'node:tls'
import {
  captureError,
  createTempDirectory,
  getCertificates,
  startProxy,
  startRecorder,
  startStaticServer,
} from '@hoplet/testkit'
import { create, client as onSend, Wrapper } from 'hoplet'
import { client as onUndici } from 'hoplet/undici'
import { BalancedPool, ProxyAgent } from 'undici'
import { describe, expect, test, vi } from 'vitest'
import { transports } from '../transports'

const { ca, client: clientCertificate } = await getCertificates()
const FRESH = { 'cache-control': 'max-age=600' }
const rejectPin = () => new Error('wrong pin')
const loopbackLookup = (_, { all }, done) =>
  all ? done(null, [{ address: '127.0.0.1', family: 4 }]) : done(null, '127.0.0.1', 4)
const failingLookup = (_, __, done) => done(new Error('no such name'))

/**
 * Each row has the settings of a call that succeeds, those of one that must fail, and the hostname.
 */
const PAIRS = {
  'a pin': [{ ca }, { ca, checkServerIdentity: rejectPin }, 'localhost'],
  'an unchecked name': [
    { ca, lookup: loopbackLookup, checkServerIdentity() {} },
    { ca, lookup: loopbackLookup },
    'bank.test',
  ],
  'an unchecked certificate': [{ rejectUnauthorized: false }, {}, 'localhost'],
  'a private CA': [{ ca }, {}, 'localhost'],
  'another CA': [{ ca: [ca] }, { ca: [clientCertificate.cert] }, 'localhost'],
  'a lookup': [{ ca, lookup: loopbackLookup }, { ca, lookup: failingLookup }, 'localhost'],
}

const SHARED = {
  'a pool': [{}, () => ({})],
  'a TLS session': [{ connection: 'close' }, () => ({})],
  'a cache': [FRESH, () => ({ cache: new Map() })],
  'a shared cache': [FRESH, () => ({ cache: { store: new Map(), shared: true } })],
  'an in-flight request': [FRESH, () => ({ cache: { store: new Map(), dedupe: true } })],
}

describe.each(transports.filter(({ hasSockets }) => hasSockets))('$name', ({ name, client }) => {
  const forms = { options: (settings) => settings }
  if (name === 'send')
    forms.agent = (settings) => ({ agent: new https.Agent({ keepAlive: true, ...settings }) })

  describe.each(Object.entries(forms))('as %s', (_, toOptions) => {
    describe.each(Object.entries(PAIRS))('%s', (kind, [permissive, strict, host]) => {
      test.each(Object.entries(SHARED))(
        'is not bypassed through %s',
        async (resource, [headers, getCommonOptions]) => {
          const server = await startRecorder((_, res) => res.writeHead(200, headers).end('ok'), {
            tls: {},
          })
          // With a proxy, `lookup` resolves only the proxy's host.
          const proxy = (await startProxy()).url.replace(
            '127.0.0.1',
            kind === 'a lookup' ? 'localhost' : '127.0.0.1',
          )
          for (const route of [{}, { proxy }]) {
            const common = {
              url: server.url.replace('127.0.0.1', host),
              ...getCommonOptions(),
              ...route,
            }
            const first = client({ ...common, ...toOptions(permissive) })
            if (resource !== 'an in-flight request') await first
            await captureError(client({ ...common, ...toOptions(strict) }))
            expect((await first).body).toBe('ok')
          }
          expect(server.received).toHaveLength(2)
        },
      )
    })
  })

  test('each proxy, and each user of one, has its own cache entries', async () => {
    const { url } = await startStaticServer('ok', FRESH)
    const [firstProxy, secondProxy] = [await startProxy(), await startProxy()]
    const proxies = [
      undefined,
      firstProxy.url,
      secondProxy.url,
      secondProxy.url.replace('//', '//norway:x@'),
    ]
    const [cache, statuses] = [new Map(), []]
    for (const proxy of [...proxies, ...proxies])
      statuses.push((await client({ url, cache, proxy })).cache)
    expect(statuses.join(' ')).toBe('miss miss miss miss hit hit hit hit')
  })

  test('an equal CA, or an equal cacheKey, finds the same entry', async () => {
    const { url } = await startRecorder((_, res) => res.writeHead(200, FRESH).end(), { tls: {} })
    const cache = new Map()
    const sendRequest = () =>
      client({
        url,
        cache,
        ca: [Buffer.from(ca)],
        lookup: Object.assign((...args) => loopbackLookup(...args), { cacheKey: 'a' }),
      })
    expect([(await sendRequest()).cache, (await sendRequest()).cache]).toEqual(['miss', 'hit'])
  })

  test('a seeded entry is served on every route', async () => {
    const [cache, { url }, proxy] = [
      Wrapper.cache(),
      await startStaticServer('live'),
      await startProxy(),
    ]
    await cache.seed(url, { body: 'seeded' })
    expect((await client({ url, cache, proxy: proxy.url })).body).toBe('seeded')
  })

  test('a response cached under NODE_TLS_REJECT_UNAUTHORIZED=0 is not served without it', async () => {
    const headers = { ...FRESH, connection: 'close' }
    const { url } = await startRecorder((_, res) => res.writeHead(200, headers).end(), { tls: {} })
    const cache = new Map()
    vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0')
    await client({ url, cache }).finally(() => vi.unstubAllEnvs())
    expect((await captureError(client({ url, cache, cacheMode: 'only-if-cached' }))).code).toBe(
      'ERR_NOT_CACHED',
    )
  })
})

test('the cache separates socket paths, in an agent and with a custom key', async () => {
  const [cache, bodies] = [new Map(), []]
  for (const name of ['a', 'b']) {
    const path = join(createTempDirectory(), name)
    await startRecorder((_, res) => res.writeHead(200, FRESH).end(name), { path })
    const url = 'http://localhost/'
    bodies.push((await onSend({ url, cache, agent: new http.Agent({ socketPath: path }) })).body)
    bodies.push(
      (await onSend({ url, cache: { store: cache, key: () => 'k' }, socketPath: path })).body,
    )
  }
  expect(bodies).toEqual(['a', 'a', 'b', 'b'])
})

test("an agent's CA applies to an HTTPS proxy, also in an { http, https } pair", async () => {
  const proxy = (await startProxy({ tls: {} })).url
  const agent = { http: new http.Agent(), https: new https.Agent({ ca }) }
  for (const { url } of [await startRecorder(), await startRecorder(undefined, { tls: {} })])
    expect((await onSend({ url, proxy, agent })).body).toBe('ok')
})

test("an agent's certificate or pin that conflicts with the request's is rejected", async () => {
  const { url, received } = await startRecorder(undefined, { tls: {} })
  const agent = new https.Agent({ ca, ...clientCertificate, checkServerIdentity() {} })
  for (const tlsOptions of [{ pfx: Buffer.of(1) }, { checkServerIdentity: rejectPin }])
    expect((await captureError(onSend({ url, agent, ...tlsOptions }))).message).toMatch(
      /^`agent` has another/,
    )
  expect(received).toEqual([])
  expect((await onSend({ url, agent, ...clientCertificate })).body).toBe('ok')
})

describe('a connector that cannot be used for another origin is rejected, not dropped', () => {
  class FilteringAgent extends http.Agent {}
  const patched = Object.assign(new http.Agent(), {
    createConnection: http.Agent.prototype.createConnection,
  })

  test.each([new FilteringAgent(), patched, { http: new FilteringAgent() }])(
    'a custom agent, %#',
    async (agent) => {
      const secure = await startRecorder(undefined, { tls: {} })
      const { url } = await startStaticServer('', { location: secure.url }, 302)
      for (const call of [
        onSend({ url, ca, agent }),
        create({ baseUrl: url, ca, agent })(secure.url),
      ].map(captureError))
        expect(await call).toMatchObject({
          code: 'ERR_INVALID_OPTION',
          message: expect.stringMatching(/^`agent` does not fit https:/),
        })
      expect(secure.connections).toBe(0)
    },
  )

  test("a plain agent's lookup also applies to the other scheme", async () => {
    const secure = await startRecorder(undefined, { tls: {} })
    const { url } = await startStaticServer(
      '',
      { location: secure.url.replace('127.0.0.1', 'localhost') },
      302,
    )
    const error = await captureError(
      onSend({ url, ca, agent: { http: new http.Agent({ lookup: failingLookup }) } }),
    )
    expect(error.message).toMatch('no such name')
  })

  test("a proxy's dispatcher that has a client certificate", async () => {
    const other = await startRecorder(undefined, { tls: {} })
    const { url } = await startRecorder(
      (_, res) => res.writeHead(302, { location: other.url }).end(),
      {
        tls: {},
      },
    )
    const dispatcher = new ProxyAgent({
      uri: (await startProxy()).url,
      requestTls: { ca, ...clientCertificate },
    })
    expect((await captureError(onUndici({ url, dispatcher }))).message).toMatch(
      /^`dispatcher` does not fit/,
    )
    expect(other.connections).toBe(0)
    await dispatcher.destroy()
  })

  test('but a single-origin pool is replaced by the default dispatcher', async () => {
    const other = await startStaticServer('away')
    const { url } = await startStaticServer('', { location: other.url }, 302)
    const dispatcher = new BalancedPool(url)
    expect((await onUndici({ url, dispatcher })).body).toBe('away')
    await dispatcher.destroy()
  })
})

describe.each(transports.filter(({ hasSockets }) => hasSockets))('$name', ({ client }) => {
  test('equal settings resume their TLS session, on one secure context', async () => {
    const createSecureContext = vi.spyOn(tls, 'createSecureContext')
    const { url } = await startRecorder(
      ({ socket }, res) => res.setHeader('connection', 'close').end(`${socket.isSessionReused()}`),
      { tls: {} },
    )
    const sendRequest = async (overrides) =>
      (await client({ url, ca: [ca, `# ${url}`], ...overrides })).body
    createSecureContext.mockClear()
    expect([
      await sendRequest(),
      await sendRequest(),
      await sendRequest(),
      await sendRequest(clientCertificate),
    ]).toEqual(['false', 'true', 'true', 'false'])
    expect(createSecureContext).toHaveBeenCalledTimes(2)
    createSecureContext.mockRestore()
  })
})
