import http, { IncomingMessage } from 'node:http'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { compose } from '@hoplet/compose'
import { defaults } from '@hoplet/defaults'
import {
  captureError,
  getCertificates,
  startProxy,
  startRawServer,
  startRecorder,
} from '@hoplet/testkit'
import { url } from '@hoplet/url'
import { expect, test } from 'vitest'
import { send } from './index'

const request = (address, options = {}, body = undefined) =>
  compose(defaults(options), url(address), (context) => ({ ...context, body, mine: 1 }), send())()

test('resolves a context in which `res` replaces `body`', async () => {
  const server = await startRecorder()
  const context = await request(server.url, { method: 'POST' }, 'hi')
  expect(Object.keys(context)).toEqual(['options', 'mine', 'res'])
  expect(context.res).toBeInstanceOf(IncomingMessage)
  expect(await text(context.res)).toBe('ok')
})

test('keeps the connection alive, and leaves no listener on it', async () => {
  const server = await startRecorder()
  const counts = new Set()
  for (let round = 0; round < 15; round++) {
    const { res } = await request(server.url)
    counts.add(res.socket.listenerCount('close') + res.socket.listenerCount('data'))
    await text(res)
  }
  expect([server.connections, counts.size]).toEqual([1, 1])
})

test('frames a body without the length step, on any method', async () => {
  const server = await startRecorder()
  await request(server.url, { method: 'DELETE' }, 'é')
  await request(server.url, { method: 'GET' }, Readable.from(['a', 'b']))
  expect(server.received).toMatchObject([
    { text: 'é', headers: { 'content-length': '2' } },
    { text: 'ab', headers: { 'transfer-encoding': 'chunked' } },
  ])
})

test.each(['', 'ascii', 'é', '€'])(
  'sends the body %j as UTF-8, and a header beside it as Latin-1',
  async (body) => {
    const server = await startRecorder()
    await request(server.url, { method: 'POST', headers: { 'x-name': 'é' } }, body)
    expect(server.received).toMatchObject([{ text: body, headers: { 'x-name': 'é' } }])
  },
)

test("keeps the case of the caller's header names", async () => {
  const server = await startRecorder()
  await request(server.url, { headers: { SOAPAction: 'x' } })
  expect(server.received[0].rawHeaders).toContain('SOAPAction')
})

test("uses the caller's agent, or the member of a pair that matches the protocol", async () => {
  const server = await startRecorder()
  const agent = new http.Agent({ keepAlive: true })
  for (const option of [agent, { http: agent }]) {
    const { res } = await request(server.url, { agent: option })
    expect(res.req.agent).toBe(agent)
    await text(res)
  }
})

test('keeps a tunnel alive, through an HTTPS proxy too', async () => {
  const { ca } = await getCertificates()
  const server = await startRecorder(undefined, { tls: {} })
  for (const proxy of [await startProxy(), await startProxy({ tls: {} })]) {
    for (const _ of [1, 2]) {
      const { options } = url(server.url)(defaults({ ca })())
      const { res } = await send()({ options: { ...options, proxy: new URL(proxy.url) } })
      expect(await text(res)).toBe('ok')
    }
    expect(proxy.received.map(({ method }) => method)).toEqual(['CONNECT'])
  }
})

test('a protocol switch is an error, not a hang', async () => {
  const head = 'HTTP/1.1 101 Switching Protocols\r\nUpgrade: x\r\nConnection: upgrade\r\n\r\n'
  const server = await startRawServer((socket) => socket.write(head))
  expect((await captureError(request(server.url))).code).toBe('HPE_INVALID')
})

test.each(['http2', 'dispatcher', 'fetch'])(
  "%s, another transport's option, is an error",
  async (name) => {
    const error = await captureError(request((await startRecorder()).url, { [name]: true }))
    expect(error.message).toContain(`\`${name}\` cannot be honoured by node:http`)
  },
)

test('an option that Node rejects is ERR_INVALID_OPTION', async () => {
  const server = await startRecorder()
  const error = await captureError(request(server.url, { maxHeaderSize: 'big' }))
  expect([error.code, error.message]).toEqual([
    'ERR_INVALID_OPTION',
    expect.stringContaining('maxHeaderSize'),
  ])
})
