import { randomBytes } from 'node:crypto'
import { buffer as collect } from 'node:stream/consumers'
import zlib from 'node:zlib'
import {
  captureError,
  sleep,
  startRawServer,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { withMini } from './transports'

const JSON_TYPE = { 'content-type': 'application/json' }
const plain = randomBytes(100_000)
const gzipped = zlib.gzipSync(plain)

describe.each(withMini)('$name', ({ client, buffer, stream, hasSockets, isMini }) => {
  const testFullClient = test.skipIf(isMini)
  const readStreamedBody = async (options) => collect((await stream(options)).body)

  testFullClient.each([
    ['identity', (text) => text],
    ['gzip', zlib.gzipSync],
  ])('the ArrayBuffer of a small %s body holds nothing else', async (coding, encode) => {
    const { url } = await startStaticServer(encode('small'), { 'content-encoding': coding })
    const { body } = await buffer({ url })
    expect(Buffer.from(body.buffer).toString()).toBe('small')
  })

  test('each Set-Cookie line is an item of an array', async () => {
    const { url } = await startStaticServer('', { 'set-cookie': ['a=1', 'b=2'] })
    expect((await client({ url })).res.headers['set-cookie']).toEqual(['a=1', 'b=2'])
  })

  testFullClient.each([
    ['gzip', zlib.gzipSync],
    ['X-GZIP', zlib.gzipSync],
    ['br', zlib.brotliCompressSync],
    ['deflate', zlib.deflateSync],
    ['deflate', zlib.deflateRawSync],
    ['deflate, gzip', (bytes) => zlib.gzipSync(zlib.deflateSync(bytes))],
    ['identity', (bytes) => bytes],
    ['UTF-8', (bytes) => bytes],
  ])('decodes %s', async (coding, encode) => {
    const { url } = await startStaticServer(encode(plain), { 'content-encoding': coding })
    expect(plain.equals((await buffer({ url })).body)).toBe(true)
    expect(plain.equals(await readStreamedBody({ url }))).toBe(true)
  })

  testFullClient(
    'more than five codings, or bytes that are not the coding, are ERR_DECODE',
    async () => {
      const labels = Array(6).fill('gzip')
      const layered = labels.reduce((bytes) => zlib.gzipSync(bytes), plain)
      for (const [bytes, coding] of [
        [layered, labels.join()],
        ['not gzip', 'gzip'],
      ]) {
        const { url } = await startStaticServer(bytes, { 'content-encoding': coding })
        expect((await captureError(client({ url }))).code).toBe('ERR_DECODE')
      }
    },
  )

  testFullClient.each([
    ['HEAD', 200],
    ['GET', 204],
    ['GET', 304],
    ['GET', 200],
  ])('a coding header on an empty %s %d gives an empty body', async (method, status) => {
    const length = method === 'HEAD' ? { 'content-length': 1e12 } : {}
    const { url } = await startStaticServer(
      '',
      { 'content-encoding': 'gzip', ...JSON_TYPE, ...length },
      status,
    )
    const options = { url, method, headers: { 'if-none-match': '"a"' } }
    expect((await client(options)).body).toBe('')
    expect(await readStreamedBody(options)).toHaveLength(0)
  })

  testFullClient.each([
    ['a length', 'Content-Length: 100\r\n\r\nhalf'],
    ['chunks', 'Transfer-Encoding: chunked\r\n\r\n4\r\nhalf\r\n'],
    ['a broken chunk', 'Transfer-Encoding: chunked\r\n\r\n4\r\nhalf\r\nzz\r\n'],
    ['a length and no keep-alive', 'Connection: close\r\nContent-Length: 100\r\n\r\nhalf'],
  ])('a truncated body with %s is an error', async (_, rest) => {
    const { url } = await startRawServer((socket) => socket.end(`HTTP/1.1 200 OK\r\n${rest}`))
    for (const read of [client, readStreamedBody]) {
      expect(await captureError(read({ url }))).toMatchObject({
        name: 'HopletError',
        url: `${url}/`,
      })
    }
  })

  test('a close-delimited body is complete on a close, and an error on a reset', async () => {
    const head = 'HTTP/1.0 200 OK\r\n\r\nall'
    const closingServer = await startRawServer((socket) => socket.end(head))
    expect((await client({ url: closingServer.url })).body).toBe('all')
    // Node's fetch reports a reset here as the end of the body.
    if (!hasSockets) return
    const resettingServer = await startRawServer(async (socket) => {
      socket.write(head)
      await sleep(50)
      socket.resetAndDestroy()
    })
    expect((await captureError(client({ url: resettingServer.url }))).code).toBe('ECONNRESET')
  })

  // Node's fetch accepts truncated compressed data without an error.
  test.runIf(hasSockets)('a truncated compressed body is an ERR_DECODE', async () => {
    const { url } = await startStaticServer(gzipped.subarray(0, 50_000), {
      'content-encoding': 'gzip',
    })
    for (const read of [buffer, readStreamedBody])
      expect((await captureError(read({ url }))).code).toBe('ERR_DECODE')
  })

  testFullClient('a decompression bomb is ERR_TOO_LARGE', async () => {
    const { url } = await startStaticServer(zlib.gzipSync(Buffer.alloc(20e6)), {
      'content-encoding': 'gzip',
    })
    expect((await captureError(buffer({ url, maxBytes: 1e6 }))).code).toBe('ERR_TOO_LARGE')
  })

  testFullClient('an endless body is ERR_TOO_LARGE, and its socket is closed', async () => {
    const server = await startServer((_, res) =>
      res.on('drain', () => res.write(plain)).write(plain),
    )
    expect((await captureError(buffer({ url: server.url, maxBytes: 1e6 }))).code).toBe(
      'ERR_TOO_LARGE',
    )
    await waitUntil(() => server.areSocketsUnused())
  })

  test('a byte-order mark is removed, and a character split across chunks is decoded', async () => {
    const { url } = await startServer(async (_, res) => {
      res.writeHead(200, JSON_TYPE)
      for (const byte of Buffer.from('\ufeff"€😀"')) {
        res.write(Buffer.of(byte))
        await sleep(1)
      }
      res.end()
    })
    expect((await client({ url })).body).toBe('€😀')
  })

  testFullClient.each([
    ['Shift_JIS', '93fa967b', '日本'],
    ['EUC-KR', 'c7d1b1db', '한글'],
    ['GBK', 'd6d0cec4', '中文'],
    ['latin1', '80e9', '€é'],
  ])('decodes the charset %s', async (label, hex, text) => {
    const { url } = await startStaticServer(Buffer.from(hex, 'hex'), {
      'content-type': `text/html;charset=${label}`,
    })
    expect((await client({ url })).body).toBe(text)
  })

  testFullClient.each(['hex', 'base64'])('encodes arbitrary bytes as %s', async (encoding) => {
    const bytes = Buffer.of(0, 10, 255)
    expect((await client((await startStaticServer(bytes)).url, { encoding })).body).toBe(
      bytes.toString(encoding),
    )
  })

  test('a +json type is parsed, an empty 202 gives an empty body, and an error has the error page as its body', async () => {
    const api = await startStaticServer('{"a":1}', { 'content-type': 'application/vnd.api+json' })
    expect((await client({ url: api.url })).body).toEqual({ a: 1 })
    expect((await client({ url: (await startStaticServer('', JSON_TYPE, 202)).url })).body).toBe('')
    const errorServer = await startStaticServer('<h1>Down</h1>', JSON_TYPE, 502)
    expect(await captureError(client({ url: errorServer.url }))).toMatchObject({
      code: 'ERR_HTTP_STATUS',
      message: '502 Bad Gateway',
      body: '<h1>Down</h1>',
    })
  })

  testFullClient('__proto__ is plain data in a form response, a query and headers', async () => {
    const data = JSON.parse('{"__proto__":"x"}')
    const responseHeaders = [
      ['__proto__', 'x'],
      ['content-type', 'application/x-www-form-urlencoded'],
    ]
    const { url, received } = await startStaticServer('__proto__=x', responseHeaders)
    const { body, res } = await client({ url, qs: data, headers: data })
    expect(Object.entries(body)).toEqual([['__proto__', 'x']])
    expect(Object.entries(res.headers)).toContainEqual(['__proto__', 'x'])
    expect(received[0].url).toBe('/?__proto__=x')
    // Node's fetch drops this name from a request.
    if (hasSockets) expect(received[0].rawHeaders).toContain('__proto__')
  })

  testFullClient('repeated headers are joined, except Set-Cookie', async () => {
    const cookies = ['a=1; Expires=Wed, 01 Jan 2098 00:00:00 GMT', 'b=2']
    const { url } = await startStaticServer('', { 'X-List': ['a', 'b'], 'Set-Cookie': cookies })
    expect((await client({ url })).res.headers).toMatchObject({
      'x-list': 'a, b',
      'set-cookie': cookies,
    })
  })

  test('a 103 Early Hints response is ignored', async () => {
    const { url } = await startServer((_, res) => {
      res.writeEarlyHints({ link: '</a.css>; rel=preload' })
      res.end('final')
    })
    expect((await client({ url })).body).toBe('final')
  })

  test('a response that is not HTTP is an error', async () => {
    const { url } = await startRawServer((socket) => socket.end('SSH-2.0-server\r\n\r\n'))
    expect(await captureError(client({ url }))).toMatchObject({
      name: 'HopletError',
      method: 'GET',
    })
  })

  testFullClient(
    'a Content-Encoding that fetch does not support is decoded or rejected, never returned encoded',
    async () => {
      const { url } = await startStaticServer(gzipped, { 'content-encoding': 'gzip, identity' })
      const outcome = await buffer({ url }).then(
        ({ body }) => plain.equals(body),
        ({ code }) => code,
      )
      expect(outcome).toBe(hasSockets ? true : 'ERR_DECODE')
    },
  )

  test.runIf(hasSockets)(
    'a slow reader gets the whole body after the connection has closed',
    async () => {
      for (const size of [70_000, 140_000, 180_000, 260_000]) {
        const { url } = await startRawServer((socket) =>
          socket.end(`HTTP/1.1 200 OK\r\nContent-Length: ${size}\r\n\r\n${'x'.repeat(size)}`),
        )
        const { body } = await stream({ url })
        await sleep(60)
        expect(await collect(body)).toHaveLength(size)
      }
    },
  )

  testFullClient('a step that throws on a stream closes it', async () => {
    const server = await startServer((_, res) => res.write('more to come'))
    await captureError(stream({ url: server.url, status: () => JSON.parse('{') }))
    await waitUntil(() => server.areSocketsUnused())
  })

  test('a 304 with Content-Length and no body resolves to an empty body', async () => {
    const { url } = await startRawServer((socket) =>
      socket.write('HTTP/1.1 304 Not Modified\r\nContent-Length: 9\r\n\r\n'),
    )
    expect((await client({ url, headers: { 'if-none-match': '"a"' } })).body).toBe('')
  })
})
