// Unusual responses that real servers send.
import { once } from 'node:events'
import { PassThrough, Readable } from 'node:stream'
import { buffer as collect } from 'node:stream/consumers'
import zlib from 'node:zlib'
import {
  captureError,
  getResultOrErrorCode,
  sleep,
  startRawServer,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { events, ndjson, paginate } from 'hoplet'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const toHeaderBytes = (text) => Buffer.from(text).toString('latin1')
const TEXT = 'Zoë '.repeat(60_000)
const GZIP = zlib.gzipSync(TEXT)
const GZIPPED = { 'content-encoding': 'gzip' }

async function collectItems(items) {
  const list = []
  for await (const item of items) list.push(item)
  return list
}

/** Starts a server that sends `bytes` in chunks of `size` bytes. */
const startChunkedServer = (bytes, size, headers) =>
  startServer(async (_, res) => {
    res.writeHead(200, headers)
    for (let offset = 0; offset < bytes.length; offset += size)
      await new Promise((done) =>
        res.write(bytes.subarray(offset, offset + size), () => setImmediate(done)),
      )
    res.end()
  })

describe.each(transports)('$name', ({ client, buffer, stream, hasSockets }) => {
  describe('text', () => {
    test.each([
      ['utf8', true, ''],
      ['utf16le', true, ''],
      ['utf16be', true, ''],
      ['utf8', false, ''],
      ['cp1250', false, ';charset=windows-1250'],
    ])('decodes JSON lines in %s, BOM %s, with the label "%s"', async (charset, addBOM, label) => {
      const rows = [1, { a: charset === 'cp1250' ? 'ł' : 'é' }, 'é']
      const bytes = iconv.encode(rows.map((row) => JSON.stringify(row)).join('\r\n'), charset, {
        addBOM,
      })
      for (const size of [1, 99]) {
        const { url } = await startChunkedServer(bytes, size, {
          'content-type': `application/x-ndjson${label}`,
        })
        expect(await collectItems(ndjson(stream(url)))).toEqual(rows)
      }
    })
  })

  describe('codings', () => {
    const readBufferedAndStreamed = async (url) => [
      await getResultOrErrorCode(async () => (await client(url)).body),
      await getResultOrErrorCode(async () => String(await collect((await stream(url)).body))),
    ]
    const gzipWithHeaderFields = Buffer.concat([
      GZIP.subarray(0, 3),
      Buffer.of(28),
      GZIP.subarray(4, 10),
      Buffer.from('\x02\0abname\0note\0'),
      GZIP.subarray(10),
    ])

    test.each([
      ['a line break after it', [GZIP, Buffer.from('\n')], TEXT],
      ['no trailer', [GZIP.subarray(0, -8)], TEXT],
      ['half a trailer', [GZIP.subarray(0, -3)], TEXT],
      ['two members', [gzipWithHeaderFields, GZIP], TEXT + TEXT],
      ...(hasSockets
        ? [
            [
              'two members and a warning after them',
              [GZIP, gzipWithHeaderFields, Buffer.from('<b>Warning</b>')],
              TEXT + TEXT,
            ],
            ['truncated data', [GZIP.subarray(0, -10)], 'ERR_DECODE'],
            ['a truncated second member', [GZIP, GZIP.subarray(0, 5)], 'ERR_DECODE'],
            [
              'a wrong checksum',
              [GZIP.subarray(0, -8), Buffer.alloc(4), GZIP.subarray(-4)],
              'ERR_DECODE',
            ],
          ]
        : []),
    ])('gzip with %s', async (_, parts, expected) => {
      for (const size of [7, 1e6]) {
        const { url } = await startChunkedServer(Buffer.concat(parts), size, GZIPPED)
        expect((await readBufferedAndStreamed(url)).map((text) => text === expected)).toEqual([
          true,
          true,
        ])
      }
    })

    test.runIf(hasSockets)(
      'every zstd frame is decoded, and a truncated frame is an error',
      async () => {
        const checksumOptions = { params: { [zlib.constants.ZSTD_c_checksumFlag]: 1 } }
        const skippable = Buffer.from('502a4d1802000000abcd', 'hex')
        const bytes = Buffer.concat([
          zlib.zstdCompressSync('one'),
          skippable,
          zlib.zstdCompressSync(TEXT, checksumOptions),
          zlib.zstdCompressSync('a'.repeat(300_000)),
        ])
        for (const size of [3, 1e6]) {
          const serveZstd = async (body) =>
            (await startChunkedServer(body, size, { 'content-encoding': 'zstd' })).url
          expect(
            (await readBufferedAndStreamed(await serveZstd(bytes))).map(
              (text) => text === `one${TEXT}${'a'.repeat(300_000)}`,
            ),
          ).toEqual([true, true])
          expect(await readBufferedAndStreamed(await serveZstd(bytes.subarray(0, -2)))).toEqual([
            'ERR_DECODE',
            'ERR_DECODE',
          ])
        }
      },
    )

    test('zstd is decoded or rejected, and never returned as text', async () => {
      const { url } = await startStaticServer(Buffer.from('28b52ffd20021100006f6b', 'hex'), {
        'content-encoding': 'zstd',
      })
      for (const text of await readBufferedAndStreamed(url))
        expect(text).toMatch(/^(ok|ERR_DECODE)$/)
    })

    test('a range of an encoded file gives the raw bytes, or an error on fetch', async () => {
      const part = GZIP.subarray(0, 100)
      const { url } = await startStaticServer(
        part,
        { ...GZIPPED, 'content-range': `bytes 0-99/${GZIP.length}` },
        206,
      )
      const options = { url, headers: { range: 'bytes=0-99' } }
      expect(await getResultOrErrorCode(async () => (await buffer(options)).body)).toEqual(
        hasSockets ? part : 'ERR_DECODE',
      )
      expect((await captureError(client(options))).message).toContain('a range of a')
    })

    test('decompress: false gives the raw bytes, or an error on fetch', async () => {
      const { url, received } = await startStaticServer(GZIP, GZIPPED)
      const options = { url, decompress: false }
      const bodies = [
        await getResultOrErrorCode(async () => (await buffer(options)).body),
        await getResultOrErrorCode(async () => collect((await stream(options)).body)),
      ]
      expect(bodies).toEqual(Array(2).fill(hasSockets ? GZIP : 'ERR_INVALID_OPTION'))
      if (hasSockets) expect(received[0].headers['accept-encoding']).toBeUndefined()
    })

    test.runIf(hasSockets)(
      'an abort of a piped, decoded body closes it without a crash',
      async () => {
        const controller = new AbortController()
        const { url } = await startServer((_, res) =>
          res.writeHead(200, GZIPPED).write(GZIP.subarray(0, 12)),
        )
        const { body } = await stream({ url, signal: controller.signal })
        body.pipe(new PassThrough())
        controller.abort()
        await waitUntil(() => body.destroyed)
      },
    )
  })

  test.each([
    ['retry-after', (date) => date.toUTCString().replace('GMT', 'UTC')],
    ['retry-after', (date) => date.toUTCString().replace('GMT', '+0000')],
    ['retry-after', (date) => date.toISOString()],
    ['retry-after', (date) => Math.round(date / 1000)],
    ['retry-after', (date) => Number(date)],
    ['retry-after', () => ['20', '20']],
    ['retry-after', () => '20s'],
    ['ratelimit-reset', () => 20],
    ['ratelimit', () => '"default";r=0;t=20'],
    ['x-ratelimit-reset', (date) => Math.round(date / 1000)],
  ])('parses a delay of 20 s from %s, %#', async (header, formatValue) => {
    const { url } = await startStaticServer(
      '',
      { [header]: formatValue(new Date(Date.now() + 20_000)) },
      429,
    )
    const onRetry = (_error, _attempt, wait) => Promise.reject(wait)
    expect((await captureError(client({ url, retry: { onRetry } }))) / 10_000).toBeCloseTo(2, 0)
  })

  test('cookies are stored and sent as in a browser', async () => {
    const lines = ['sid=new', toHeaderBytes('a=voilà'), 'b=1; Domain=LocalHost']
    const server = await startRecorder((_, res, count) =>
      (count > 1 ? res : res.writeHead(302, { location: '/b', 'set-cookie': lines })).end(),
    )
    await client({
      url: server.url.replace('127.0.0.1', 'localhost'),
      cookie: {},
      headers: { cookie: 'sid=old; mine=1' },
    })
    expect(server.received[1].headers.cookie).toBe(`mine=1; sid=new; ${lines[1]}; b=1`)
  })

  test('raw UTF-8 in a Link is percent-encoded byte by byte', async () => {
    const { url, received } = await startStaticServer('', {
      link: toHeaderBytes('</é?q=à>; rel=next'),
    })
    await collectItems(paginate(client, { url }, { maxPages: 2 }))
    expect(received[1].url).toBe('/%C3%A9?q=%C3%A0')
  })

  test('an id without data updates the last event id, and an empty data line is an event', async () => {
    const text = 'id: 1\ndata: a\n\n\nid: 2\r\n\r\ndata\n\nid\r\rdata: b\ndata:\n\n'
    for (const size of [1, 99]) {
      const { url } = await startChunkedServer(Buffer.from(text), size, {})
      expect((await collectItems(events(stream(url)))).map(({ id, data }) => [id, data])).toEqual([
        ['1', 'a'],
        ['2', ''],
        ['', 'b\n'],
      ])
    }
  })

  test.each([
    'HTTP/1.1 200 OK\r\ncontent-length: 2\r\ncontent-length: 3\r\n\r\nok',
    'HTTP/1.1 200 OK\r\nbad\0header: 1\r\n\r\n',
    'HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\nzz\r\n',
    'SSH-2.0-OpenSSH\r\n',
  ])('an unparsable response is an HPE_ error, and is not retried: %j', async (text) => {
    const server = await startRawServer((socket) => socket.end(text))
    expect(await captureError(client({ url: server.url, retry: { delay: 0 } }))).toMatchObject({
      code: expect.stringMatching(/^HPE_/),
      attempts: 1,
    })
  })

  describe.runIf(hasSockets)('a response before the upload ends', () => {
    const createMegabyteStream = (count) => Readable.from(Array(count).fill(Buffer.alloc(1e6)))

    test.each([200, 201, 202, 204])(
      'with status %d and no length does not truncate the upload',
      async (status) => {
        let size = 0
        const { url } = await startServer((req, res) => {
          res.writeHead(status).write('ok')
          res.end()
          req.on('data', (chunk) => {
            size += chunk.length
          })
        })
        expect(
          (await client({ url, method: 'PUT', body: createMegabyteStream(20) })).res.statusCode,
        ).toBe(status)
        await waitUntil(() => size === 20e6)
      },
    )

    test.each([200, 201])('with status %d can echo the whole upload', async (status) => {
      const { url } = await startServer((req, res) => req.pipe(res.writeHead(status)))
      expect(
        (await buffer({ url, method: 'PUT', body: createMegabyteStream(20) })).body.length,
      ).toBe(20e6)
    })

    test('is returned when the server then closes the connection or stops reading', async () => {
      for (const afterResponse of [(socket) => socket.end(), (socket) => socket.pause()]) {
        const { url } = await startRawServer((socket) =>
          socket.write('HTTP/1.1 200 OK\r\ncontent-length: 2\r\n\r\nok', () =>
            afterResponse(socket),
          ),
        )
        expect(
          (await client({ url, method: 'PUT', body: createMegabyteStream(50), timeout: 300 })).body,
        ).toBe('ok')
      }
    })

    test('does not exempt the upload from the deadline', async () => {
      const { url } = await startServer((req, res) => res.end('ok', () => req.resume()))
      const body = new Readable({ read: () => sleep(10).then(() => body.push('x')) })
      const closed = once(body, 'close').catch(() => {})
      await client({ url, method: 'PUT', body, deadline: 200 }).catch(() => {})
      await closed
      expect(body.readableEnded).toBe(false)
    })
  })
})
