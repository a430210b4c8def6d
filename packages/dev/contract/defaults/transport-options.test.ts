import http from 'node:http'
import https from 'node:https'
import { captureError, startRecorder, startStaticServer } from '@hoplet/testkit'
import { describe, expect, onTestFinished, test } from 'vitest'
import { transports, withMini } from '../transports'

async function expectRejection(client, options, text) {
  const { url, received } = await startRecorder()
  const { code, message } = await captureError(client(url, options))
  expect([code, received]).toEqual(['ERR_INVALID_OPTION', []])
  expect(message).toContain(text)
}

async function startGlobalProxy() {
  const proxy = await startStaticServer('proxied')
  onTestFinished(http.setGlobalProxyFromEnv({ HTTP_PROXY: proxy.url }))
}

describe.each(withMini)('$name', ({ client }) => {
  test.each([
    ['redirect', 'error'],
    ['method', 'DELETE'],
    ['headers', { a: '1' }],
    ['body', 'a'],
    ['signal', AbortSignal.abort()],
  ])('rejects init.%s', (name, value) =>
    expectRejection(client, { init: { [name]: value } }, `init.${name}`),
  )

  test.each([{ credentials: 'none' }, { init: { credentials: false } }])('rejects %j', (options) =>
    expectRejection(client, options, ''),
  )

  test("accepts a browser's settings", async () => {
    const { url } = await startRecorder()
    const init = { next: { revalidate: 1 }, cache: 'no-store' }
    const options = { mode: 'cors', priority: 'low', credentials: 'include', init }
    expect((await client(url, options)).body).toBe('ok')
  })
})

describe.each(transports.filter(({ hasSockets }) => hasSockets))('$name', ({ client, create }) => {
  test.each([
    [{ init: { integrity: 'sha256-a' } }, 'init.integrity'],
    [{ init: { dispatcher: {} } }, 'init.dispatcher'],
    [{ referrer: 'http://localhost/' }, 'referer'],
  ])('rejects %j', (options, text) => expectRejection(client, options, text))

  test("proxy: false bypasses Node's global proxy, and its cache entries", async () => {
    const { url } = await startStaticServer('direct')
    await startGlobalProxy()
    const api = create({ cache: { store: new Map(), ttl: 60_000 } })
    expect(await api.text(url)).toBe('proxied')
    expect(await api.text(url, { proxy: false })).toBe('direct')
    expect(await api.text(url, { proxy: false, guard: { allow: ['127.0.0.1'] } })).toBe('direct')
  })
})

describe.each(transports.filter(({ hasSockets }) => !hasSockets))('$name', ({ client }) => {
  test('rejects a value that fetch does not accept', () =>
    expectRejection(client, { mode: 'fast' }, '"fast"'))

  test("rejects proxy: false only under Node's global proxy", async () => {
    expect((await client((await startRecorder()).url, { proxy: false })).body).toBe('ok')
    await startGlobalProxy()
    await expectRejection(client, { proxy: false }, 'NO_PROXY')
  })
})

describe('agents on node:http', () => {
  const { client, create } = transports[0]

  test('rejects an agent that a tunnel would bypass, or whose `ca` would override', async () => {
    const { url, received } = await startRecorder()
    const secureUrl = url.replace('http:', 'https:')
    const filteringAgent = new (class FilteringAgent extends https.Agent {})()
    for (const options of [
      { agent: filteringAgent, proxy: url },
      { agent: new https.Agent({ ca: 'a' }), ca: 'b' },
    ]) {
      const { code, message } = await captureError(client(secureUrl, options))
      expect([code, message.split(' ')[0], received]).toEqual(['ERR_INVALID_OPTION', '`agent`', []])
    }
  })

  test("a redirect to another origin does not use an agent's own port", async () => {
    const target = await startStaticServer('target')
    const initialServer = await startRecorder((_, res) =>
      res.writeHead(302, { location: target.url }).end(),
    )
    const agent = new http.Agent({ port: new URL(initialServer.url).port })
    expect((await client(initialServer.url, { agent })).body).toBe('target')
  })

  test("the cache separates agents' ports", async () => {
    const servers = [await startStaticServer('first'), await startStaticServer('second')]
    const api = create({ cache: { store: new Map(), ttl: 60_000 } })
    const bodies = []
    for (const { url } of servers)
      bodies.push(
        await api.text(servers[0].url, { agent: new http.Agent({ port: new URL(url).port }) }),
      )
    expect(bodies).toEqual(['first', 'second'])
  })

  test("the cache separates the global agent's client certificates", async () => {
    const cache = transports[0].Wrapper.cache()
    const url = (await startRecorder()).url.replace('http:', 'https:')
    onTestFinished(() => void delete https.globalAgent.options.cert)
    https.globalAgent.options.cert = 'a'
    await cache.seed(url, { body: 'for a' })
    expect((await client(url, { cache, cacheMode: 'only-if-cached' })).body).toBe('for a')
    https.globalAgent.options.cert = 'b'
    expect((await captureError(client(url, { cache, cacheMode: 'only-if-cached' }))).code).toBe(
      'ERR_NOT_CACHED',
    )
  })
})
