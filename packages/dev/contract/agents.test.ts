import http from 'node:http'
import https from 'node:https'
import {
  captureError,
  getCertificates,
  startProxy,
  startRecorder,
  startStaticServer,
} from '@hoplet/testkit'
import { client } from 'hoplet'
import { client as undiciClient } from 'hoplet/undici'
import { Agent, buildConnector, Client, EnvHttpProxyAgent, Pool } from 'undici'
import { expect, onTestFinished, test } from 'vitest'

test('a redirect from http to https uses an agent for https', async () => {
  const { ca } = await getCertificates()
  const secure = await startRecorder(undefined, { tls: {} })
  const { url } = await startStaticServer('', { location: secure.url }, 302)
  expect((await client({ url, ca, agent: new http.Agent() })).body).toBe('ok')
  const agent = { http: new http.Agent(), https: new https.Agent({ ca }) }
  expect((await client({ url, agent })).res.req.agent).toBe(agent.https)
})

test("a cross-origin redirect strips an agent's client certificate, and keeps its CA", async () => {
  const { ca, client: identity } = await getCertificates()
  const tls = { requestCert: true, rejectUnauthorized: false }
  const other = await startRecorder(({ socket }, res) => res.end(String(socket.authorized)), {
    tls,
  })
  const first = await startRecorder((_, res) => res.writeHead(302, { location: other.url }).end(), {
    tls,
  })
  const agent = new https.Agent({ ca, ...identity })
  expect((await client({ url: other.url, agent })).body).toBe('true')
  expect((await client({ url: first.url, agent })).body).toBe('false')
})

test("a tunnel inherits an agent's TLS settings", async () => {
  const { ca } = await getCertificates()
  const [proxy, { url }] = [await startProxy(), await startRecorder(undefined, { tls: {} })]
  expect((await client({ url, proxy: proxy.url, agent: new https.Agent({ ca }) })).body).toBe('ok')
  expect(proxy.received).toHaveLength(1)
})

test('a dispatcher that is bound to an origin, or has a certificate, is dropped at a cross-origin redirect', async () => {
  const { ca, client: identity } = await getCertificates()
  const tls = { requestCert: true, rejectUnauthorized: false }
  const other = await startRecorder(({ socket }, res) => res.end(String(socket.authorized)), {
    tls,
  })
  const first = await startRecorder((_, res) => res.writeHead(302, { location: other.url }).end(), {
    tls,
  })
  for (const dispatcher of [
    new Agent({ connect: { ca, ...identity } }),
    new Agent({ connect: buildConnector({ ca, ...identity }) }),
    new Pool(first.url, { connect: { ca, ...identity } }),
    new Client(first.url, { connect: { ca, ...identity } }),
  ]) {
    expect((await undiciClient({ url: first.url, dispatcher })).body).toBe('false')
    await dispatcher.close()
  }
  expect(first.received).toHaveLength(4)
})

test.each([Pool, Client])(
  'the lookup of a single-origin dispatcher still applies after a cross-origin redirect, %#',
  async (Class) => {
    const other = await startRecorder()
    const { url } = await startStaticServer('', { location: `http://localhost:${other.port}` }, 302)
    const lookup = (_name, _options, done) => done(new Error('filtered'))
    const dispatcher = new Class(url, { connect: { lookup } })
    onTestFinished(() => dispatcher.destroy())
    expect((await captureError(undiciClient({ url, dispatcher }))).message).toMatch('filtered')
    expect(other.connections).toBe(0)
  },
)

test.each([
  ['a certificate inside', (_, connect) => new EnvHttpProxyAgent({ noProxy: '*', connect })],
  [
    'a connector',
    (url, connect) => new Pool(url, { connect: (...args) => buildConnector(connect)(...args) }),
  ],
  [
    'a factory',
    (url, connect) => new Pool(url, { connect, factory: (...args) => new Client(...args) }),
  ],
  ['an interceptor', (url, connect) => new Pool(url, { connect }).compose((next) => next)],
])('a dispatcher with %s fails a cross-origin redirect', async (_, createDispatcher) => {
  const { ca, client: identity } = await getCertificates()
  const other = await startRecorder(undefined, { tls: {} })
  const { url } = await startRecorder(
    (_, res) => res.writeHead(302, { location: other.url }).end(),
    {
      tls: {},
    },
  )
  const dispatcher = createDispatcher(url, { ca, ...identity })
  onTestFinished(() => dispatcher.destroy())
  expect((await captureError(undiciClient({ url, dispatcher }))).message).toMatch(
    /^`dispatcher` does not fit/,
  )
  expect(other.connections).toBe(0)
})
