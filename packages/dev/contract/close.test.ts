import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { batch, paginate } from '@hoplet/batch'
import { events } from '@hoplet/events'
import { layers } from '@hoplet/layers'
import {
  captureError,
  getResultOrErrorCode,
  listen,
  runOnSources,
  sleep,
  startServer,
  waitUntil,
} from '@hoplet/testkit'
import { toFetch } from '@hoplet/to-fetch'
import * as onSend from 'hoplet'
import * as onUndici from 'hoplet/undici'
import { Agent } from 'undici'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { transports } from './transports'

const sendOk = (_, res) => res.end('ok')

/** A server that leaves each response open, in `pending`. With `/body` it sends the first chunk. */
async function servePending() {
  const pending = []
  const server = await startServer((req, res) => {
    if (req.url === '/body') res.write('a')
    pending.push(res)
  })
  return Object.assign(server, { pending })
}

const isPending = (promise) => Promise.race([promise.then(() => false), sleep(50, true)])

describe.each(transports)('$name', ({ create, client, stream }) => {
  test('after close, an instance and its children reject, and its parent and sibling work', async () => {
    const server = await startServer(sendOk)
    const parent = create({ baseUrl: server.url })
    const [api, sibling] = [parent.create(), parent.create()]
    const children = [api.create().create(), api.use((context, next) => next(context))]
    await api.close()
    await api.close()
    for (const closed of [api, ...children, api.create()])
      for (const call of [closed, closed.post, closed.json, closed.stream])
        expect(await getResultOrErrorCode(() => call('/'))).toBe('ERR_CLOSED')
    expect(server.requests).toBe(0)
    expect([await parent.text('/'), await sibling.text('/')]).toEqual(['ok', 'ok'])
  })

  test('add-ons on a closed instance reject with ERR_CLOSED', async () => {
    const server = await startServer(sendOk)
    const api = create({ baseUrl: server.url })
    const [fetch, root] = [toFetch(api), layers(api)]
    await api.close()
    expect((await captureError(fetch(server.url))).cause.code).toBe('ERR_CLOSED')
    const calls = [
      () => root.get('/'),
      () => Array.fromAsync(paginate(api, { url: '/' })),
      () => Array.fromAsync(events(() => api.stream('/'))),
      () => batch(api, [{ url: '/' }]),
    ]
    for (const call of calls) expect(await getResultOrErrorCode(call)).toBe('ERR_CLOSED')
    expect(server.requests).toBe(0)
  })

  test('calls that add-ons start in the same tick as close finish', async () => {
    const { url } = await startServer(sendOk)
    const api = create({ baseUrl: url })
    const bodies = Promise.all([
      toFetch(api)(url, { method: 'POST', body: 'a' }).then((response) => response.text()),
      layers(api)
        .get('/')
        .then(({ body }) => body),
    ])
    await api.close()
    expect(await bodies).toEqual(['ok', 'ok'])
  })

  test('a call with a Request that starts in the same tick as close finishes', async () => {
    const [{ url }, api] = [await startServer(sendOk), create()]
    const createRequest = () => new Request(url, { method: 'POST', body: 'a' })
    const [body] = await Promise.all([api.text(createRequest()), api.close()])
    expect(body).toBe('ok')
    expect(await getResultOrErrorCode(() => api(createRequest()))).toBe('ERR_CLOSED')
  })

  test('a rejected call destroys its body stream', async () => {
    const api = create({ baseUrl: (await startServer(sendOk)).url })
    const body = Readable.from(['a'])
    await api.close()
    await captureError(api.post('/', { body }))
    expect(body.destroyed).toBe(true)
  })

  test('close waits for the retries, redirects and queued calls of a child', async () => {
    const attempts = new Set()
    const { url } = await startServer((req, res) => {
      if (req.url.startsWith('/target')) res.end(req.url)
      else if (attempts.has(req.url)) res.writeHead(302, { location: `/target${req.url}` }).end()
      else res.writeHead(503).end()
      attempts.add(req.url)
    })
    const api = create({ baseUrl: url, retry: { limit: 1, delay: 5 }, limit: { concurrency: 1 } })
    const bodies = []
    for (const path of ['/1', '/2'])
      api
        .create()
        .text(path)
        .then((body) => bodies.push(body))
    await api.close()
    await sleep(0)
    expect(bodies.sort()).toEqual(['/target/1', '/target/2'])
  })

  test('close waits for a streamed body', async () => {
    const { url, pending } = await servePending()
    const api = create({ baseUrl: url })
    const reading = text(await api.stream('/body'))
    const closing = api.close()
    expect(await isPending(closing)).toBe(true)
    pending[0].end('b')
    await closing
    expect(await reading).toBe('ab')
  })

  test.each([
    ['without a signal', {}],
    ['with a signal', { signal: new AbortController().signal }],
  ])('the timeout aborts sent, streamed, queued and delayed calls %s', async (_, defaults) => {
    const { url, pending } = await servePending()
    const api = create({ baseUrl: url, ...defaults })
    const child = api.create({ limit: { concurrency: 1 } })
    const failures = [
      text(await api.stream('/body')),
      child('/'),
      child('/'),
      api('/retry', { retry: { limit: 1, delay: 60_000 } }),
    ].map(captureError)
    await waitUntil(() => pending.length === 3)
    pending
      .find(({ req }) => req.url === '/retry')
      .writeHead(503)
      .end()
    await api.close({ timeout: 50 })
    for (const { code, cause } of await Promise.all(failures))
      expect([code, cause.code]).toEqual(['ABORT_ERR', 'ERR_CLOSED'])
    await waitUntil(() => pending.every((res) => res.closed))
  })

  test("the timeout of a child's close does not abort its parent's call", async () => {
    const { url, pending } = await servePending()
    const parent = create({ baseUrl: url })
    const child = parent.create()
    const [body, code] = [parent.text('/parent'), getResultOrErrorCode(() => child('/'))]
    await waitUntil(() => pending.length === 2)
    await child.close({ timeout: 0 })
    pending.find(({ req }) => req.url === '/parent').end('ok')
    expect([await body, await code]).toEqual(['ok', 'ABORT_ERR'])
  })

  test('the timeout of a second close ends both, although a middleware ignores the signal', async () => {
    const api = create().use(() => new Promise(() => {}))
    api('/')
    const closing = api.close()
    expect(await isPending(closing)).toBe(true)
    await api.close({ timeout: 0 })
    expect(await isPending(closing)).toBe(false)
  })

  test('close rejects invalid settings, and the instance stays open', async () => {
    const api = create({ baseUrl: (await startServer(sendOk)).url })
    for (const settings of [{ timeout: -1 }, { timeout: '1' }, { timeuot: 1 }, 5000])
      expect(await getResultOrErrorCode(() => api.close(settings))).toBe('ERR_INVALID_OPTION')
    expect(await api.text('/')).toBe('ok')
  })

  test('`await using` closes an instance', async () => {
    const api = create()
    {
      await using _ = api
    }
    expect(await getResultOrErrorCode(() => api('/'))).toBe('ERR_CLOSED')
  })

  test.each(['identity', 'gzip'])(
    '`await using` ends a stream in %s encoding',
    async (encoding) => {
      const responses = []
      const { url } = await startServer((_, res) => {
        responses.push(res.writeHead(200, { 'content-encoding': encoding }))
        res.write(gzipSync('a').subarray(0, -8))
      })
      const api = create()
      {
        await using _result = await stream(url)
        await using _body = await api.stream(url)
        expect(responses.map((res) => res.closed)).toEqual([false, false])
      }
      await waitUntil(() => responses.every((res) => res.closed))
      await api.close()
    },
  )

  test.each(['waits for', 'aborts'])('close %s a background revalidation', async (action) => {
    const { url, pending } = await servePending()
    const api = create({ baseUrl: url, cache: 'memory' })
    const first = api.text('/')
    await waitUntil(() => pending[0])
    const headers = { 'cache-control': 'max-age=1, stale-while-revalidate=600', age: '5' }
    pending[0].writeHead(200, headers).end('old')
    expect([await first, await api.text('/')]).toEqual(['old', 'old'])
    await waitUntil(() => pending[1])
    const closing = api.close()
    expect(await isPending(closing)).toBe(true)
    if (action === 'aborts') {
      await api.close({ timeout: 0 })
      return await waitUntil(() => pending[1].closed)
    }
    pending[1].writeHead(200, { 'cache-control': 'max-age=600' }).end('new')
    await closing
    expect(await client(url, { cache: 'memory' })).toMatchObject({ body: 'new', cache: 'hit' })
  })

  test("the timeout does not abort a deduplicated request that another instance's call shares", async () => {
    const { url, pending } = await servePending()
    const [api, other] = [1, 2].map(() => create({ baseUrl: url, cache: { dedupe: true } }))
    const code = getResultOrErrorCode(() => api.text('/'))
    await waitUntil(() => pending[0])
    const body = other.text('/')
    await sleep(20)
    await api.close({ timeout: 0 })
    await sleep(20)
    pending[0].end('ok')
    expect([await code, await body, pending.length]).toEqual(['ABORT_ERR', 'ok', 1])
  })

  test.each([
    ['aborts a token request', {}, false, true],
    ['keeps a token request that another instance waits for', {}, true, false],
    ['keeps a token request with a refresh token', { refreshToken: 'r' }, false, false],
  ])('the timeout %s', async (_, settings, hasOtherWaiter, isAborted) => {
    const { url, pending } = await servePending()
    const oauth2 = { tokenUrl: url, clientId: 'id', clientSecret: 'secret', ...settings }
    const defaults = { baseUrl: (await startServer(sendOk)).url, oauth2 }
    const [api, controller] = [create(defaults), new AbortController()]
    const call = captureError(api('/', { signal: controller.signal }))
    await waitUntil(() => pending[0])
    const body = hasOtherWaiter && create(defaults).text('/')
    controller.abort()
    await call
    expect(await isPending(api.close())).toBe(true)
    await api.close({ timeout: 0 })
    if (isAborted) return await waitUntil(() => pending[0].closed)
    await sleep(50)
    expect(pending[0].closed).toBe(false)
    pending[0].setHeader('content-type', 'application/json').end('{"access_token":"t"}')
    expect(await (body || create(defaults).text('/'))).toBe('ok')
    expect(pending).toHaveLength(1)
  })

  test('`auth.bearer` gets a new signal for each call', async () => {
    const signals = new Set()
    const bearer = (signal) => signals.add(signal) && 'token'
    const api = create({ baseUrl: (await startServer(sendOk)).url, auth: { bearer } })
    await Promise.all([api('/'), api('/')])
    expect(signals.size).toBe(2)
  })
})

/** A server that never closes an idle connection. */
async function serveKeepAlive(handler, isHttp2 = false) {
  const server = isHttp2 ? http2.createServer(handler) : http.createServer(handler)
  const handle = await listen(Object.assign(server, { keepAliveTimeout: 600_000 }))
  /** Expects `count` open sockets, well before the 5 s idle timeout of Node's agent. */
  async function expectSockets(count) {
    await sleep(50)
    await expect.poll(() => handle.sockets.size, { timeout: 2000, interval: 5 }).toBe(count)
  }
  const defaults = { baseUrl: handle.url, ...(isHttp2 && { http2: true }) }
  return Object.assign(handle, { defaults, expectSockets })
}

describe.each([
  { name: 'send', entry: onSend, isHttp2: false },
  { name: 'undici', entry: onUndici, isHttp2: false },
  { name: 'HTTP/2', entry: onUndici, isHttp2: true },
])('connections on $name', ({ entry: { create, client }, isHttp2 }) => {
  test('close closes the connections of an instance and its children', async () => {
    const { defaults, expectSockets } = await serveKeepAlive(sendOk, isHttp2)
    const api = create(defaults)
    const calls = Promise.all([api('/'), api.create().create()('/'), api('/')])
    await api.close()
    await calls
    await expectSockets(0)
  })

  test.each(['roots', 'siblings', 'child and parent'])(
    'a connection of two %s closes with the second',
    async (relation) => {
      const server = await serveKeepAlive(sendOk, isHttp2)
      const parent = create(server.defaults)
      const [first, second] = {
        roots: [create(server.defaults), parent],
        siblings: [parent.create(), parent.create()],
        'child and parent': [parent.create(), parent],
      }[relation]
      for (const api of [second, first, first]) await api('/').then(() => sleep(5))
      await first.close()
      await first.close()
      await server.expectSockets(1)
      await second.close()
      await server.expectSockets(0)
      expect(server.connections).toBe(1)
    },
  )

  test('a connection that a default client has used stays open', async () => {
    const { defaults, expectSockets } = await serveKeepAlive(sendOk, isHttp2)
    const api = create(defaults)
    for (const call of [api, client, api]) await call(defaults).then(() => sleep(5))
    await api.close()
    await expectSockets(1)
  })

  test('a complete but unread stream loses its connection, and stays readable', async () => {
    const { defaults, expectSockets } = await serveKeepAlive(sendOk, isHttp2)
    const api = create(defaults)
    const body = await api.stream('/')
    await api.close()
    await expectSockets(0)
    expect(await text(body)).toBe('ok')
  })

  test('a connection that is busy for another instance at the timeout closes after the response', async () => {
    const pending = []
    const { defaults, expectSockets } = await serveKeepAlive((_, res) => pending.push(res), isHttp2)
    const [api, other] = [1, 2].map(() => create({ ...defaults, cache: { dedupe: true } }))
    captureError(api.text('/'))
    await waitUntil(() => pending[0])
    const body = other.text('/')
    await sleep(20)
    await api.close({ timeout: 0 })
    await expectSockets(1)
    pending[0].end('ok')
    expect(await body).toBe('ok')
    await expectSockets(0)
  })

  test('close closes the connection to the token server', async () => {
    const { url, expectSockets } = await serveKeepAlive(
      (_, res) =>
        res.writeHead(200, { 'content-type': 'application/json' }).end('{"access_token":"t"}'),
      isHttp2,
    )
    const { defaults } = await serveKeepAlive(sendOk, isHttp2)
    const api = create({ ...defaults, oauth2: { tokenUrl: url, clientId: 'a', clientSecret: 'b' } })
    await api('/')
    await expectSockets(1)
    await api.close()
    await expectSockets(0)
  })
})

test.each([
  ['agent', onSend, () => new http.Agent({ keepAlive: true })],
  ['dispatcher', onUndici, () => new Agent()],
])("the connection of a user's %s stays open", async (name, { create }, createPool) => {
  const { defaults, expectSockets } = await serveKeepAlive(sendOk)
  const pool = createPool()
  onTestFinished(() => void pool.destroy())
  const api = create({ ...defaults, [name]: pool })
  await api('/')
  await api.close()
  await expectSockets(1)
})

test('a connection that other code has opened on the global agent stays open', async () => {
  const server = await serveKeepAlive(sendOk)
  await text((await once(http.get(server.url), 'response'))[0])
  await sleep(5)
  const api = onSend.create(server.defaults)
  await api('/')
  await api.close()
  await server.expectSockets(1)
  expect(server.connections).toBe(1)
})

test('on workerd, no two calls share a signal', async () => {
  const api = onSend.create({ baseUrl: (await startServer(sendOk)).url })
  vi.stubGlobal('WebSocketPair', {})
  onTestFinished(() => void vi.unstubAllGlobals())
  const [first, second] = [await api('/'), await api('/')]
  expect(first.options.signal).not.toBe(second.options.signal)
})

test.each(['hoplet', 'hoplet/undici'])(
  'on %s, children that are never closed are collected',
  async (entry) => {
    const { url } = await serveKeepAlive(sendOk)
    const { stdout } = await runOnSources(
      `import { create } from '${entry}'
    const api = create({ baseUrl: '${url}' })
    async function callChild() {
      const child = api.create()
      const { options } = await child('/')
      return [new WeakRef(child), new WeakRef(options.signal)]
    }
    const references = []
    for (let index = 0; index < 50; index++) references.push(...(await callChild()))
    await new Promise((resolve) => setTimeout(resolve, 20))
    gc()
    console.log(references.filter((reference) => reference.deref()).length)
    await api.close()`,
      { NODE_OPTIONS: '--expose-gc' },
    )
    // A socket may reference its first and its last request.
    expect(Number.parseInt(stdout, 10)).toBeLessThan(5)
  },
)

test('without Symbol.asyncDispose, instances, streams and close work', async () => {
  const { url } = await startServer(sendOk)
  const { stdout } = await runOnSources(
    `await fetch('${url}')
    globalThis.Symbol = new Proxy(function () {}, {
      apply: ((original) => (_, __, args) => original(...args))(Symbol),
      get: ((original) => (_, name) => (name === 'asyncDispose' ? undefined : original[name]))(Symbol),
    })
    const api = (await import('hoplet/fetch')).create()
    const body = await api.stream('${url}')
    body.destroy()
    await api.close()
    console.log(String('undefined' in api || 'undefined' in body))`,
  )
  expect(stdout.trim()).toBe('false')
})
