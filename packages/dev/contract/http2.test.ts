import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { once } from 'node:events'
import http2 from 'node:http2'
import { Readable } from 'node:stream'
import { buffer as collect, text } from 'node:stream/consumers'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import {
  captureError,
  getCertificates,
  listen,
  runOnSources,
  sleep,
  startProxy,
  startRecorder,
  waitUntil,
} from '@hoplet/testkit'
import { client, stream } from 'hoplet/undici'
import { Agent, interceptors } from 'undici'
import { expect, onTestFinished, test } from 'vitest'

const { NGHTTP2_CANCEL, NGHTTP2_INTERNAL_ERROR, NGHTTP2_REFUSED_STREAM } = http2.constants

/** Starts a cleartext HTTP/2 server. Its `options` send a request to it. */
async function startHttp2Server(onStream, settings = {}) {
  let count = 0
  const server = http2.createServer({ settings }).on('stream', (stream, headers) => {
    onStream(
      stream.on('error', () => {}),
      ++count,
      headers,
    )
  })
  const handle = await listen(server)
  return Object.assign(handle, { options: { url: handle.url, http2: true } })
}

function respond(stream, body = 'ok', status = 200) {
  stream.respond({ ':status': status })
  stream.end(body)
}

test.each([
  ['2.0', true],
  ['1.1', false],
])('a dispatcher that negotiates HTTP/%s reports that httpVersion', async (expected, allowH2) => {
  const { ca, server: identity } = await getCertificates()
  const server = http2.createSecureServer({ ...identity, allowHTTP1: true }, (req, res) =>
    res.end(req.httpVersion),
  )
  const { url } = await listen(server, { scheme: 'https' })
  const agent = new Agent({ allowH2, connect: { ca } })
  onTestFinished(() => agent.destroy())
  for (const dispatcher of [agent, agent.compose(interceptors.retry())]) {
    const { res, body } = await client(url, { dispatcher })
    expect([res.httpVersion, body]).toEqual([expected, expected])
  }
})

test('ALPN chooses HTTP/2, through a proxy too, unless http2 is false', async () => {
  const { ca, server: identity } = await getCertificates()
  const secure = http2.createSecureServer({ ...identity, allowHTTP1: true }, (req, res) =>
    res.end(req.httpVersion),
  )
  const { url } = await listen(secure, { scheme: 'https' })
  const { res, body } = await client({ url, ca })
  expect([body, res.httpVersion, res.statusMessage]).toEqual(['2.0', '2.0', 'OK'])
  expect((await client({ url, ca, proxy: (await startProxy()).url })).body).toBe('2.0')
  expect((await client({ url, ca, http2: false })).body).toBe('1.1')
})

test('`http2: true` fails on a server without HTTP/2', async () => {
  const { ca } = await getCertificates()
  const [secure, plain] = [await startRecorder(undefined, { tls: {} }), await startRecorder()]
  expect((await captureError(client({ url: secure.url, ca, http2: true }))).code).toMatch(
    /ERR_INVALID_OPTION|NO_APPLICATION_PROTOCOL/,
  )
  expect((await captureError(client({ url: plain.url, http2: true }))).name).toBe('HopletError')
})

test('requests of any method share one connection from the start', async () => {
  const open = []
  const server = await startHttp2Server(async (stream) => {
    const body = await text(stream.iterator({ destroyOnReturn: false }))
    if (open.push([stream, body]) === 20) for (const entry of open) respond(...entry)
  })
  const ids = Array.from({ length: 20 }, (_, id) => String(id))
  const calls = ids.map((id) =>
    client({ ...server.options, method: 'POST', body: id % 2 ? id : Readable.from([id]) }),
  )
  expect([(await Promise.all(calls)).map(({ body }) => body), server.connections]).toEqual([ids, 1])
})

test("40 requests succeed under the server's limit of 3 concurrent streams", async () => {
  const server = await startHttp2Server((stream) => setTimeout(respond, 2, stream), {
    maxConcurrentStreams: 3,
  })
  const results = await Promise.all(Array.from({ length: 40 }, () => client(server.options)))
  expect(results.map(({ body }) => body).join('')).toBe('ok'.repeat(40))
})

test('sends headers, and receives cookies and trailers', async () => {
  const { options } = await startHttp2Server((stream, _, headers) => {
    stream.respond({ 'set-cookie': ['a=1', 'b=2'] }, { waitForTrailers: true })
    stream.on('wantTrailers', () => stream.sendTrailers({ 'grpc-status': '0' }))
    stream.end(`${headers[':authority']} ${headers['x-a']}`)
  })
  const { res, body } = await client({
    ...options,
    headers: { Host: 'a.test', 'X-A': 1, Connection: 'keep-alive' },
  })
  expect([body, res.headers['set-cookie'], res.trailers]).toEqual([
    'a.test 1',
    ['a=1', 'b=2'],
    { 'grpc-status': '0' },
  ])
})

test('at a GOAWAY accepted streams finish, and new ones use a new session', async () => {
  let first
  const server = await startHttp2Server((stream, count) => {
    if (count > 1) return respond(stream)
    first = stream
    stream.respond()
    stream.write('begun, ')
    stream.session.goaway(0, stream.id)
  })
  const accepted = await stream(server.options)
  await sleep(20)
  expect((await client({ ...server.options, method: 'POST' })).body).toBe('ok')
  first.end('finished')
  expect([await text(accepted.body), server.connections]).toEqual(['begun, finished', 2])
})

test('a POST that is unsent at a GOAWAY is sent once, on a new session', async () => {
  const posted = []
  let first
  const server = await startHttp2Server(async (stream, count) => {
    if (count > 1) {
      posted.push(await text(stream.iterator({ destroyOnReturn: false })))
      return respond(stream)
    }
    first = stream
    // Both frames are sent in one write, so the client queues its POST between them.
    stream.respond()
    stream.session.goaway(0, stream.id)
  })
  const accepted = await stream(server.options)
  const { body } = await client({ ...server.options, method: 'POST', body: 'order' })
  first.end('finished')
  expect([body, posted, server.connections]).toEqual(['ok', ['order'], 2])
  expect(await text(accepted.body)).toBe('finished')
})

test('a POST is resent after REFUSED_STREAM', async () => {
  const { options } = await startHttp2Server((stream, count) =>
    count > 1 ? respond(stream) : stream.close(NGHTTP2_REFUSED_STREAM),
  )
  expect((await client({ ...options, method: 'POST', json: 1 })).body).toBe('ok')
})

test.each([
  ['an error', (stream) => stream.destroy(new Error('failed'))],
  ['a reset without an error', (stream) => stream.destroy()],
  ['a dead session', (stream) => stream.session.destroy()],
  ['a session error', (stream) => stream.session.destroy(NGHTTP2_INTERNAL_ERROR)],
  ['a dropped socket', (_, server) => [...server.sockets][0].destroy()],
])('a body truncated by %s is an error', async (_, truncate) => {
  const server = await startHttp2Server((stream) => {
    stream.respond()
    stream.write('half', () => setTimeout(truncate, 20, stream, server))
  })
  expect((await captureError(client(server.options))).code).toBe('ECONNRESET')
})

test('an abort cancels only its own stream', async () => {
  const streams = []
  const server = await startHttp2Server((stream) => streams.push(stream))
  const controller = new AbortController()
  const [aborted, remaining] = [
    captureError(client({ ...server.options, signal: controller.signal })),
    client(server.options),
  ]
  await waitUntil(() => streams.length === 2)
  controller.abort()
  await once(streams[0], 'close')
  respond(streams[1])
  expect([(await aborted).code, streams[0].rstCode, (await remaining).body]).toEqual([
    'ABORT_ERR',
    NGHTTP2_CANCEL,
    'ok',
  ])
})

test('after a timeout the next request uses a new connection', async () => {
  const server = await startHttp2Server((stream, count) => count > 1 && respond(stream))
  expect((await captureError(client({ ...server.options, timeout: 200 }))).phase).toBe('response')
  expect([(await client(server.options)).body, server.connections]).toEqual(['ok', 2])
})

test('a 413 during an upload is the response', async () => {
  const { options } = await startHttp2Server((stream) => respond(stream, 'no', 413))
  const body = new Readable({ read: () => body.push(Buffer.alloc(65_536)) })
  expect((await captureError(client({ ...options, method: 'POST', body }))).body).toBe('no')
  await waitUntil(() => body.destroyed)
})

test('a paused reader applies backpressure only to its own stream', async () => {
  let sent = 0
  const { options } = await startHttp2Server((stream, count) => {
    if (count > 1) return respond(stream)
    stream.respond()
    const chunks = new Readable({
      read: () => chunks.push(sent++ < 300 ? Buffer.alloc(65_536) : null),
    })
    chunks.pipe(stream)
  })
  const paused = await stream({ ...options, timeout: 250 })
  await sleep(600)
  expect([(await client(options)).body, sent < 100]).toEqual(['ok', true])
  expect((await collect(paused.body)).length).toBe(300 * 65_536)
})

test('an idle session does not keep the process alive', async () => {
  const { options } = await startHttp2Server((stream) => setTimeout(respond, 50, stream))
  const call = `(await client(${JSON.stringify(options)})).body`
  const { stdout } = await runOnSources(
    `import { client } from 'hoplet/undici'; console.log(${call}, ${call})`,
  )
  expect(stdout).toBe('ok ok\n')
})

test('the upload completes after an early 202 response', async () => {
  let size = 0
  const { options } = await startHttp2Server((stream) => {
    stream.on('data', (chunk) => {
      size += chunk.length
    })
    respond(stream, 'accepted', 202)
  })
  expect((await client({ ...options, method: 'PUT', body: Buffer.alloc(5e6) })).body).toBe(
    'accepted',
  )
  await waitUntil(() => size === 5e6)
})

test("long-lived streams at the server's stream limit do not starve a request", async () => {
  const respond = (stream, _, headers) => {
    stream.respond()
    stream[headers[':path'] === '/feed' ? 'write' : 'end']('ok')
  }
  const { options, url } = await startHttp2Server(respond, { maxConcurrentStreams: 2 })
  await Promise.all([1, 2, 3].map(() => stream({ ...options, url: `${url}/feed` })))
  expect((await client(options)).body).toBe('ok')
})

test('300 response header lines are accepted', async () => {
  const lines = Array.from({ length: 300 }, (_, index) => `c${index}=1`)
  const { options } = await startHttp2Server((stream) =>
    stream.respond({ 'set-cookie': lines }, { endStream: true }),
  )
  expect((await client(options)).res.headers['set-cookie']).toEqual(lines)
})

test('a complete body is readable after its connection has closed', async () => {
  let isSent = false
  const server = await startHttp2Server((stream) => {
    stream.respond()
    stream.end(Buffer.alloc(600_000)).on('close', () => {
      isSent = true
    })
  })
  const { body } = await stream(server.options)
  await waitUntil(() => isSent && body.complete)
  for (const socket of server.sockets) socket.destroy()
  await sleep(50)
  expect(await collect(body)).toHaveLength(600_000)
})

test('oversized headers fail without a resend, and the error names the cause', async () => {
  const server = await startHttp2Server((stream) => stream.respond({}, { endStream: true }))
  const error = await captureError(
    client({ ...server.options, headers: { a: 'x'.repeat(100_000) } }),
  )
  expect([error.message, server.connections]).toEqual(['`headers` are too large for HTTP/2', 1])
})

/** Starts a server that negotiates HTTP/2, but responds only over HTTP/1.1. `received` has each body, or 'refused'. */
async function startHttp1OnlyServer(refuse) {
  const { ca, server: identity } = await getCertificates()
  const received = []
  const server = http2.createSecureServer({ ...identity, allowHTTP1: true }, async (req, res) => {
    if (req.httpVersion === '1.1') return res.end(`${received.push(await text(req))}`)
    received.push('refused')
    refuse(req.stream.on('error', () => {}))
  })
  const { url } = await listen(server, { scheme: 'https' })
  return { options: { url, ca }, received }
}

const { NGHTTP2_HTTP_1_1_REQUIRED } = http2.constants
const resetForHttp1 = (stream) => stream.close(NGHTTP2_HTTP_1_1_REQUIRED)
const goAwayForHttp1 = ({ session, id }) => session.goaway(NGHTTP2_HTTP_1_1_REQUIRED, id)

test.each([
  ['a reset', resetForHttp1, 'POST'],
  ['a GOAWAY', goAwayForHttp1, 'PUT'],
])(
  'after %s with HTTP_1_1_REQUIRED, this and later requests use HTTP/1.1',
  async (_, refuse, method) => {
    const { options, received } = await startHttp1OnlyServer(refuse)
    const headers = { connection: 'close' }
    for (const body of ['a', 'b']) await client({ ...options, headers, method, body })
    expect(received).toEqual(['refused', 'a', 'b'])
  },
)

test.each([
  ['a POST that the GOAWAY has accepted', goAwayForHttp1, () => ({ method: 'POST' })],
  ['a stream', resetForHttp1, () => ({ method: 'PUT', body: Readable.from(['a']) })],
  ['forced HTTP/2', resetForHttp1, () => ({ http2: true })],
])('%s is not resent over HTTP/1.1', async (_, refuse, createOptions) => {
  const { options, received } = await startHttp1OnlyServer(refuse)
  const { code } = await captureError(client({ ...options, ...createOptions() }))
  expect([code, received]).toEqual(['ECONNRESET', ['refused']])
})

test("a session's settings reach the server, and only equal settings share a session", async () => {
  const server = await startHttp2Server((stream) =>
    respond(stream, JSON.stringify(stream.session.remoteSettings)),
  )
  const getRemoteSettings = async (http2) =>
    JSON.parse((await client({ url: server.url, http2 })).body)
  const createOptions = () => ({
    settings: { initialWindowSize: 2 ** 25, headerTableSize: 100 },
    maxSessionMemory: 50,
  })
  for (const _ of [1, 2])
    expect(await getRemoteSettings(createOptions())).toMatchObject({
      ...createOptions().settings,
      enablePush: false,
    })
  expect([(await getRemoteSettings(true)).initialWindowSize, server.connections]).toEqual([
    2 ** 20,
    2,
  ])
})

test('`maxSendHeaderBlockLength` is enforced', async () => {
  const { url } = await startHttp2Server((stream) => respond(stream))
  const headers = { long: 'a'.repeat(2000) }
  expect((await client({ url, headers, http2: {} })).body).toBe('ok')
  const error = await captureError(
    client({ url, headers, http2: { maxSendHeaderBlockLength: 1000 } }),
  )
  expect(error.message).toContain('too large for HTTP/2')
})

test.each([
  [{ initialWindowSize: 1 }, '`http2.initialWindowSize` must be inside `settings`'],
  [{ maxMemory: 1 }, '`http2.maxMemory` is not an HTTP/2 session option'],
  [{ maxSessionMemory: '1' }, 'must be a number'],
  [{ settings: 1 }, 'must be an object'],
  [{ settings: { window: 1 } }, '`http2.settings.window` is not an HTTP/2 setting'],
  [{ settings: { enablePush: true } }, 'must be false'],
  [{ settings: { maxFrameSize: 1 } }, 'maxFrameSize'],
])('http2: %j is rejected, and leaves no open connection', async (http2, message) => {
  const server = await startHttp2Server((stream) => respond(stream))
  expect(await captureError(client({ url: server.url, http2 }))).toMatchObject({
    code: 'ERR_INVALID_OPTION',
    message: expect.stringContaining(message),
  })
  await waitUntil(() => !server.sockets.size)
})

test('data that arrives together with the headers and a reset is read before the error', async () => {
  const { options } = await startHttp2Server((stream) => {
    stream.respond()
    stream.write('partial', () => stream.close(NGHTTP2_INTERNAL_ERROR))
  })
  async function readUntilError() {
    let received = ''
    const { code } = await captureError(async () => {
      for await (const chunk of (await stream(options)).body) received += chunk
    })
    return [received, code]
  }
  const results = await Promise.all(Array.from({ length: 40 }, readUntilError))
  expect(results).toEqual(Array(40).fill(['partial', 'ECONNRESET']))
})

/** Returns an array that receives each client stream until the end of the test. */
function recordClientStreams() {
  const streams = []
  const onCreated = ({ stream }) => streams.push(stream)
  subscribe('http2.client.stream.created', onCreated)
  onTestFinished(() => void unsubscribe('http2.client.stream.created', onCreated))
  return streams
}

test('a closed stream that is still referenced does not retain its response', async () => {
  const { options } = await startHttp2Server((stream) => respond(stream))
  const streams = recordClientStreams()
  // The first request opens the connection, whose listeners may reference it.
  await client(options)
  const response = await client(options).then(({ res }) => new WeakRef(res))
  await waitUntil(() => streams[1].destroyed)
  await sleep(10)
  setFlagsFromString('--expose-gc')
  runInNewContext('gc')()
  expect(response.deref() === undefined).toBe(true)
})

test('a session that has used its last stream ID is replaced', async () => {
  const server = await startHttp2Server((stream, count) => {
    if (count === 1) streams[0].session.setNextStreamID(2 ** 31 - 3)
    respond(stream)
  })
  const streams = recordClientStreams()
  await client(server.options)
  const options = { ...server.options, method: 'POST', json: 1 }
  const results = await Promise.all(Array.from({ length: 4 }, () => client(options)))
  expect(results.map(({ body }) => body)).toEqual(['ok', 'ok', 'ok', 'ok'])
  expect(server.connections).toBe(2)
})
