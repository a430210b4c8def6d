// A malformed response has the same outcome on every transport.
import http2 from 'node:http2'
import tls from 'node:tls'
import {
  captureError,
  getCertificates,
  getResultOrErrorCode,
  listen,
  startRawServer,
  startRecorder,
  startStaticServer,
} from '@hoplet/testkit'
import { describe, expect, onTestFinished, test } from 'vitest'
import { transports } from './transports'

const OVERSIZED_HEADER = `a: ${'a'.repeat(20_000)}\r\n\r\n`

describe.each(transports)('$name', ({ client }) => {
  test.each([
    ['headers over the limit', `200 OK\r\n${OVERSIZED_HEADER}`, 'HPE_HEADER_OVERFLOW'],
    [
      'trailers over the limit',
      `200 OK\r\ntransfer-encoding: chunked\r\n\r\n0\r\n${OVERSIZED_HEADER}`,
      'HPE_HEADER_OVERFLOW',
    ],
    ['the status 0', '000 No\r\ncontent-length: 0\r\n\r\n', 'HPE_INVALID'],
    ['the status 99', '099 No\r\ncontent-length: 0\r\n\r\n', 'HPE_INVALID'],
    ['an upgrade', '101 Up\r\nconnection: upgrade\r\nupgrade: x\r\n\r\n', 'HPE_INVALID'],
    ['a truncated head', '200 OK\r\na: b', 'ECONNRESET'],
  ])('%s', async (_, text, code) => {
    const { url } = await startRawServer((socket) => socket.end(`HTTP/1.1 ${text}`))
    expect((await captureError(client(url))).code).toBe(code)
  })

  test.each([[['/b', '/b']], [['/b, c', '/b, c', '/b, c']], [['/b, c']]])(
    'the Location headers %j are followed',
    async (location) => {
      const { url } = await startRecorder(({ url }, res) =>
        url === '/' ? res.writeHead(302, { location }).end() : res.end(decodeURI(url)),
      )
      expect((await client(url)).body).toBe(location[0])
    },
  )

  test('two identical Expires headers give one value', async () => {
    const date = new Date(0).toUTCString()
    const { url } = await startStaticServer('', { expires: [date, date] })
    expect((await client(url)).res.headers.expires).toBe(date)
  })
})

// Node's fetch negotiates HTTP/2, and trusts only the default CA certificates.
describe.each(transports.slice(1))('$name over HTTP/2', ({ client }) => {
  const interruptBody = (headers, interrupt) => (stream) => {
    stream.respond(headers)
    stream.write('half', () => setTimeout(interrupt, 20, stream))
  }

  test.each([
    ['a reset', (stream) => stream.destroy(new Error('failed')), 'ECONNRESET'],
    ['a cancelled stream', (stream) => stream.close(8), 'ECONNRESET'],
    ['a session error', (stream) => stream.session.destroy(2), 'ECONNRESET'],
    ['a protocol error', (stream) => stream.close(1), 'HPE_INVALID'],
    [
      'a reset in the body',
      interruptBody({}, (stream) => stream.destroy(new Error('failed'))),
      'ECONNRESET',
    ],
    [
      'a short body',
      interruptBody({ 'content-length': 9 }, (stream) => stream.destroy()),
      'ECONNRESET',
    ],
    [
      'an early end',
      interruptBody({ 'content-length': 9 }, (stream) => stream.end()),
      'ECONNRESET',
    ],
  ])('%s', async (_, handleStream, code) => {
    const { ca, server: serverCertificate } = await getCertificates()
    const originalCertificates = tls.getCACertificates()
    onTestFinished(() => tls.setDefaultCACertificates(originalCertificates))
    tls.setDefaultCACertificates([ca])
    const server = http2
      .createSecureServer(serverCertificate)
      .on('stream', (stream) => handleStream(stream.on('error', () => {})))
    const { url } = await listen(server, { scheme: 'https' })
    expect(await getResultOrErrorCode(() => client(url))).toBe(code)
  })
})
