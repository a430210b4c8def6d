import http from 'node:http'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { buffer } from '@hoplet/buffer'
import { compose } from '@hoplet/compose'
import { defaults } from '@hoplet/defaults'
import {
  captureError,
  sleep,
  startRawServer,
  startRecorder,
  startServer,
  waitUntil,
} from '@hoplet/testkit'
import { url } from '@hoplet/url'
import { Agent, interceptors, MockAgent } from 'undici'
import { expect, onTestFinished, test } from 'vitest'
import { undici } from './index'

const open = (address, options = {}, settings?) =>
  compose(defaults(options), url(address), undici(settings))()
const get = (...request) => open(...request).then(buffer())

test('res is a Readable, with trailers and httpVersion', async () => {
  const server = await startServer((_, res) => {
    res.write('ok')
    res.addTrailers({ 'X-Sum': '1' })
    res.end()
  })
  const { res } = await open(server.url)
  expect(res).toBeInstanceOf(Readable)
  expect([await text(res), res.trailers, res.httpVersion]).toEqual(['ok', { 'x-sum': '1' }, '1.1'])
  expect((await get(server.url)).res.trailers).toEqual({ 'x-sum': '1' })
})

test('sequential requests share one connection, and 3 concurrent requests use 3', async () => {
  const server = await startRecorder()
  for (let round = 0; round < 5; round++) await get(server.url)
  expect(server.connections).toBe(1)
  for (let round = 0; round < 3; round++) await Promise.all([1, 2, 3].map(() => get(server.url)))
  expect(server.connections).toBe(3)
})

test('a POST after the server has closed an idle connection uses a new connection', async () => {
  const server = await startRecorder()
  await get(server.url)
  server.server.closeIdleConnections()
  await sleep(20)
  expect(String((await get(server.url, { method: 'POST' })).body)).toBe('ok')
})

test('headers of one response do not leak into the next', async () => {
  const server = await startRawServer((socket, count) =>
    socket.write(
      `HTTP/1.1 200 OK\r\nContent-Length: 0\r\nX-${'ab'[count % 2]}: ${count}\xe9 \r\n\r\n`,
      'latin1',
    ),
  )
  expect((await get(server.url)).res.headers).toEqual({ 'content-length': '0', 'x-b': '1é' })
  expect((await get(server.url)).res.headers).toEqual({ 'content-length': '0', 'x-a': '2é' })
})

test('a body error without a listener does not crash, and a later reader receives it', async () => {
  const server = await startServer((_, res) => res.write('half', () => res.destroy()))
  const { res } = await open(server.url)
  await waitUntil(() => res.closed)
  expect((await captureError(text(res))).code).toBe('ECONNRESET')
})

test("sends through the caller's dispatcher, as a setting or an option", async () => {
  const mock = new MockAgent()
  mock.disableNetConnect()
  mock
    .get('http://api.test')
    .intercept({ path: '/a' })
    .reply(201, 'mocked', { headers: { 'X-A': '1' } })
  const { res, body } = await get('http://api.test/a', {}, { dispatcher: mock })
  expect([res.statusCode, res.headers['x-a'], String(body)]).toEqual([201, '1', 'mocked'])

  const dispatcher = new Agent().compose(interceptors.retry({ minTimeout: 1 }))
  onTestFinished(() => dispatcher.close())
  const large = 'x'.repeat(1e6)
  const server = await startRecorder((_, res, count) =>
    res.writeHead(count > 1 ? 200 : 503).end(large),
  )
  expect(await text((await open(server.url, { dispatcher })).res)).toBe(large)
  const silent = await startServer(() => {})
  expect((await captureError(get(silent.url, { dispatcher, timeout: 50 }))).code).toBe('ETIMEDOUT')
})

test.each([
  [{ agent: new http.Agent() }, '`agent` cannot be honoured by undici'],
  [{ insecureHTTPParser: true }, '`insecureHTTPParser` cannot be honoured'],
  [{ dispatcher: new MockAgent(), ca: 'pem' }, '`ca` cannot be honoured by a `dispatcher`'],
  [{ headers: { expect: '100-continue' } }, 'expect header'],
])('an unsupported option is rejected (%#)', async (options, message) => {
  const server = await startRecorder()
  const error = await captureError(get(server.url, options))
  expect([error.code, error.message, server.requests]).toEqual([
    'ERR_INVALID_OPTION',
    expect.stringContaining(message),
    0,
  ])
})
