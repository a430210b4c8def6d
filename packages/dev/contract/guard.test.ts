// These tests connect only to loopback: 127.0.0.2 represents a public address, and 127.0.0.1 a
// private one.
import http from 'node:http'
import net from 'node:net'
import { join } from 'node:path'
import {
  captureError,
  createTempDirectory,
  startProxy,
  startRecorder,
  startStaticServer,
} from '@hoplet/testkit'
import { transportWrapper, withOptions } from '@hoplet/wrapper'
import onSend, { paginate, toFetch } from 'hoplet'
import onFetch from 'hoplet/fetch'
import onUndici from 'hoplet/undici'
import { Agent } from 'undici'
import { describe, expect, onTestFinished, test } from 'vitest'
import { transports } from './transports'

const guard = { allow: ['127.0.0.2'] }
const FORBIDDEN = { code: 'ERR_FORBIDDEN_ADDRESS' }
const UNKNOWN_ADDRESS = {
  code: 'ERR_INVALID_OPTION',
  message: expect.stringMatching(/^`guard` cannot know/),
}
const startPublicServer = (headers = {}, status = 200) =>
  startRecorder((_, res) => res.writeHead(status, headers).end('outside'), { host: '127.0.0.2' })
const createLookup =
  (getAddresses) =>
  (_, { all }, done) => {
    const addresses = getAddresses().map((address) => ({ address, family: 4 }))
    return all ? done(null, addresses) : done(null, addresses[0].address, 4)
  }

describe.each(transports.filter(({ hasSockets }) => hasSockets))(
  '$name',
  ({ client, create, extend }) => {
    test.each(
      '127.0.0.1 localhost 127.1 2130706433 0x7f.1 0177.0.0.1 [::ffff:127.0.0.1] [::ffff:7f00:1]'.split(
        ' ',
      ),
    )('rejects %s, in a URL and as a hostname', async (host) => {
      const privateServer = await startRecorder()
      const { port } = privateServer
      for (const target of [
        { url: `http://${host}:${port}` },
        { hostname: host.replace(/[[\]]/g, ''), port },
      ])
        expect(await captureError(client({ ...target, guard: true, retry: 2 }))).toMatchObject({
          ...FORBIDDEN,
          attempts: 1,
        })
      expect(privateServer.connections).toBe(0)
    })

    test('applies to every redirect and page, and through toFetch', async () => {
      const privateServer = await startRecorder()
      const [hop, page] = [
        await startPublicServer({ location: privateServer.url }, 302),
        await startPublicServer({ link: `<${privateServer.url}>; rel=next` }),
      ]
      const api = create({ baseUrl: hop.url, guard })
      expect(await captureError(api('/'))).toMatchObject(FORBIDDEN)
      expect(await captureError(api(privateServer.url))).toMatchObject(FORBIDDEN)
      expect((await captureError(toFetch(api)(hop.url))).cause).toMatchObject(FORBIDDEN)
      const pages = paginate(client, { url: page.url, guard })
      await pages.next()
      expect(await captureError(pages.next())).toMatchObject(FORBIDDEN)
      expect(privateServer.connections).toBe(0)
    })

    test.each([true, false])(
      'connects to the lookup result that it has validated, autoSelectFamily %s',
      async (autoSelectFamily) => {
        const { port } = await startPublicServer({ connection: 'close' })
        const lookupResults = [['127.0.0.2'], ['127.0.0.1', '127.0.0.2'], ['127.0.0.1']]
        const options = {
          url: `http://moving.test:${port}`,
          guard,
          autoSelectFamily,
          lookup: createLookup(() => lookupResults.shift()),
        }
        expect([(await client(options)).body, (await client(options)).body]).toEqual([
          'outside',
          'outside',
        ])
        const error = await captureError(client(options))
        expect([error.code, error.cause.addresses]).toEqual([FORBIDDEN.code, ['127.0.0.1']])
      },
    )

    test.each(['localhost', '127.0.0.1'])(
      'reuses no socket, cache entry or in-flight request of a less restricted call to %s',
      async (host) => {
        const privateServer = await startStaticServer('inside', { 'cache-control': 'max-age=600' })
        const url = privateServer.url.replace('127.0.0.1', host)
        for (const cache of [
          undefined,
          new Map(),
          { store: new Map(), shared: true, dedupe: true },
        ]) {
          for (const permissiveGuard of [false, { allow: ['127.0.0.0/8'] }]) {
            const [first, second] = [
              client({ url, cache, guard: permissiveGuard }),
              captureError(client({ url, cache, guard })),
            ]
            expect([(await first).body, await second]).toMatchObject(['inside', FORBIDDEN])
            expect(await captureError(client({ url, cache, guard }))).toMatchObject(FORBIDDEN)
          }
        }
      },
    )

    test('validates the addresses of a lookup that an inner wrapper sets', async () => {
      const [privateServer, allowed] = [await startRecorder(), await startPublicServer()]
      const pin = transportWrapper(
        'pin',
        { place: 'network' },
        (address) => (next, context) =>
          next(withOptions(context, { lookup: createLookup(() => [address]) })),
      )
      const { client } = extend({ Wrapper: { pin } })
      const requestPinned = ({ port }, address) =>
        client({ url: `http://pinned.test:${port}`, guard, pin: address })
      expect((await requestPinned(allowed, '127.0.0.2')).body).toBe('outside')
      expect(await captureError(requestPinned(privateServer, '127.0.0.1'))).toMatchObject(FORBIDDEN)
      expect(privateServer.connections).toBe(0)
    })

    test('equal settings reuse the connection and the cache entries', async () => {
      const server = await startStaticServer('ok', { 'cache-control': 'max-age=600' })
      const sendRequest = (overrides) =>
        client({
          url: server.url.replace('127.0.0.1', 'localhost'),
          guard: { allow: ['127.0.0.1'] },
          ...overrides,
        })
      const cache = new Map()
      await sendRequest()
      expect([
        (await sendRequest({ cache })).cache,
        (await sendRequest({ cache })).cache,
        server.connections,
      ]).toEqual(['miss', 'hit', 1])
    })

    test('rejects a proxy and a socket path', async () => {
      const [{ url }, proxy, path] = [
        await startPublicServer(),
        await startProxy(),
        join(createTempDirectory(), 's'),
      ]
      const local = await startRecorder(undefined, { path })
      for (const route of [{ proxy: proxy.url }, { socketPath: path }])
        expect(await captureError(client({ url, guard, ...route }))).toMatchObject(UNKNOWN_ADDRESS)
      expect([proxy.connections, local.connections]).toEqual([0, 0])
    })

    test.each([
      ['yes'],
      [['10.0.0.0/8']],
      [{ denied: [] }],
      [{ allow: '10.0.0.0/8' }],
      [{ deny: ['x'] }],
    ])('rejects the settings %j', async (guard) => {
      const { url } = await startPublicServer()
      expect(await captureError(client({ url, guard }))).toMatchObject({
        code: 'ERR_INVALID_OPTION',
        message: expect.stringMatching(/^`guard/),
      })
    })
  },
)

test('rejects transports, agents and dispatchers whose address it cannot validate', async () => {
  const server = await startPublicServer()
  const { url } = server
  class CustomAgent extends http.Agent {}
  const opaqueTransport = () => (context) => onSend.Request.send()(context)
  const calls = [
    () => onFetch.client({ url, guard }),
    () => onSend.extend({ Request: { send: onFetch.Request.send } }).client({ url, guard }),
    () => onSend.extend({ Request: { send: opaqueTransport } }).client({ url, guard }),
    () => onUndici.client({ url, guard, dispatcher: new Agent() }),
    () =>
      onUndici
        .extend({ Request: { send: () => onUndici.Request.send({ dispatcher: new Agent() }) } })
        .client({ url, guard }),
    () => onSend.client({ url, guard, createConnection: net.connect }),
    () => onSend.client({ url, guard, agent: new CustomAgent() }),
    () =>
      onSend.client({
        url,
        guard,
        agent: new http.Agent({ lookup: createLookup(() => ['127.0.0.2']) }),
      }),
    () => {
      const { globalAgent } = http
      onTestFinished(() => void Object.assign(http, { globalAgent }))
      http.globalAgent = new CustomAgent()
      return onSend.client({ url, guard })
    },
  ]
  for (const call of calls) expect(await captureError(call())).toMatchObject(UNKNOWN_ADDRESS)
  expect(server.connections).toBe(0)
  expect((await onSend.client({ url, guard, agent: new http.Agent({ maxSockets: 1 }) })).body).toBe(
    'outside',
  )
})

test('works in a pipeline, and rejects a transport that does not report its address', async () => {
  const { defaults, url, send } = onSend.Request
  const privateServer = await startRecorder()
  const runPipeline = (transport) =>
    onSend(defaults(), url(privateServer.url), onSend.Wrapper.guard()(transport))()
  expect(await captureError(runPipeline(send()))).toMatchObject(FORBIDDEN)
  expect(
    await captureError(runPipeline(({ options }) => ({ options, res: { statusCode: 200 } }))),
  ).toMatchObject(UNKNOWN_ADDRESS)
})
