import { randomBytes } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import { gunzipSync } from 'node:zlib'
import {
  captureError,
  createTempFile,
  sleep,
  spawnTcpServer,
  startRawServer,
  startRecorder,
  startServer,
  waitUntil,
} from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { withMini } from './transports'

const createEndlessStream = () =>
  new Readable({
    read() {
      this.push(Buffer.alloc(65_536))
    },
  })

describe.each(withMini)('$name', ({ client, stream, hasSockets, isMini }) => {
  const testFullClient = test.skipIf(isMini)
  test.each([
    ['DELETE', { json: false }, 'false'],
    ['POST', { json: 0 }, '0'],
    ['POST', { body: '' }, ''],
    ['PUT', {}, ''],
    ...(hasSockets ? [['GET', { form: { a: 'é' } }, 'a=%C3%A9']] : []),
  ])('%s with %j is framed and sent', async (method, options, text) => {
    const { url, received } = await startRecorder()
    await client({ url, method, ...options })
    expect(received).toMatchObject([
      { method, text, headers: { 'content-length': String(text.length) } },
    ])
  })

  testFullClient(
    'sends the exact bytes, with Content-Length only when the length is known',
    async () => {
      const bytes = randomBytes(300_000)
      const file = createTempFile('bytes', bytes)
      const { url, received } = await startRecorder()
      const cases = [
        [bytes, bytes, true],
        [new DataView(bytes.buffer, 5, 10), bytes.subarray(5, 15), true],
        [new Blob([bytes]), bytes, true],
        [createReadStream(file), bytes, true],
        [createReadStream(file, { start: 1, end: 9 }), bytes.subarray(1, 10), true],
        [createReadStream(file, 'hex'), Buffer.from(bytes.toString('hex')), false],
        [new Blob([bytes]).stream(), bytes, false],
      ]
      for (const [body, expected, isLengthKnown] of cases) {
        await client({ url, method: 'PUT', body })
        const request = received.pop()
        expect(request.bytes.equals(expected)).toBe(true)
        expect(request.headers['content-length']).toBe(
          isLengthKnown ? String(expected.length) : undefined,
        )
      }
    },
  )

  testFullClient('forwards a response stream as a compressed request body', async () => {
    const { url, received } = await startRecorder()
    await client({ url, method: 'PUT', body: (await stream({ url })).body, compress: 'gzip' })
    expect(String(gunzipSync(received[1].bytes))).toBe('ok')
  })

  testFullClient('a missing file rejects with ENOENT, also after asynchronous steps', async () => {
    const { url, received } = await startRecorder()
    const openMissingFile = () => createReadStream(`${createTempFile('here', '')}.not`)
    for (const createBodyOptions of [
      () => ({ body: openMissingFile() }),
      () => ({ body: openMissingFile }),
      () => ({ body: openMissingFile(), cookie: {}, compress: 'gzip' }),
      () => ({ multipart: { files: [{ body: openMissingFile() }] }, cookie: {} }),
    ]) {
      const error = await captureError(client({ url, method: 'POST', ...createBodyOptions() }))
      expect([error.name, error.code, error.cause.code]).toEqual([
        'HopletError',
        'ENOENT',
        'ENOENT',
      ])
    }
    expect(received).toEqual([])
  })

  testFullClient(
    'an upload stream that fails rejects with that cause, and closes the socket',
    async () => {
      const server = await startRecorder()
      const cause = new Error('disk')
      const body = (async function* () {
        yield 'half'
        await waitUntil(() => server.requests)
        throw cause
      })()
      expect((await captureError(client({ url: server.url, method: 'POST', body }))).cause).toBe(
        cause,
      )
      await waitUntil(() => server.areSocketsUnused())
      expect(server.received).toEqual([])
    },
  )

  testFullClient.each([3, 5])(
    'a body of 4 bytes with Content-Length %d is rejected, and no complete request arrives',
    async (length) => {
      const { url, received } = await startRecorder()
      for (const body of ['abcd', Readable.from(['abc', 'd'])]) {
        const headers = { 'content-length': length }
        expect((await captureError(client({ url, method: 'PUT', headers, body }))).code).toBe(
          'ERR_INVALID_OPTION',
        )
      }
      expect(received).toEqual([])
    },
  )

  testFullClient.each([413, 401])(
    'a %d during the upload is the response, and the upload stops',
    async (status) => {
      const server = await startServer((_, res) => res.writeHead(status).end('no'))
      const body = createEndlessStream()
      const error = await captureError(client({ url: server.url, method: 'POST', body }))
      expect([error.statusCode, error.body]).toEqual([status, 'no'])
      await waitUntil(() => body.destroyed)
    },
  )

  test.runIf(hasSockets)(
    'a 413 during the upload is the response, also when the server closes immediately',
    async () => {
      const url = await spawnTcpServer(`(socket) => socket.once('data', () =>
      socket.write('HTTP/1.1 413 Big\\r\\nContent-Length: 2\\r\\n\\r\\nno', () => socket.destroy()))`)
      const largeBody = Buffer.alloc(20e6)
      for (let round = 0; round < 40; round++) {
        const body = round % 2 ? largeBody : createEndlessStream()
        const error = await captureError(client({ url, method: 'POST', body }))
        expect([error.code, error.body]).toEqual(['ERR_HTTP_STATUS', 'no'])
      }
    },
  )

  testFullClient(
    'an echo server that responds before the upload ends receives the whole body',
    async () => {
      const { url } = await startServer((req, res) => req.pipe(res))
      const body = Readable.from(Array(100).fill('x'.repeat(50_000)))
      expect((await client({ url, method: 'POST', body })).body).toHaveLength(5_000_000)
    },
  )

  testFullClient(
    "a caller's multipart Content-Type gets a boundary, and a file name is escaped",
    async () => {
      const { url, received } = await startRecorder()
      const name = 'é"\r\n.txt'
      const headers = { 'Content-Type': 'multipart/form-data' }
      await client({ url, method: 'POST', headers, multipart: { file: new File(['data'], name) } })
      const fields = await new Response(received[0].bytes, {
        headers: received[0].headers,
      }).formData()
      expect(fields.get('file').name).toBe(name)
    },
  )

  testFullClient(
    'accepts IPv6, spaces and non-ASCII in a URL, and decodes its credentials once',
    async () => {
      const { port, received } = await startRecorder(undefined, { host: '::1' })
      await client({
        url: `http://a%40b:p%3Aq%2540@[::1]:${port}/a b/é?a=1`,
        qs: { b: '&=#+ %', c: undefined },
      })
      expect(received[0]).toMatchObject({
        url: '/a%20b/%C3%A9?a=1&b=%26%3D%23%2B%20%25',
        headers: { host: `[::1]:${port}`, authorization: `Basic ${btoa('a@b:p:q%40')}` },
      })
    },
  )

  testFullClient.each([
    [{ headers: { 'x-a': 'SECRET\r\nx-b: 1' } }, '`headers`'],
    [{ headers: { 'x-a': ['a', 'b\nc'] } }, '`headers`'],
    [{ headers: { 'x a': '1' } }, '`headers`'],
    [{ headers: { 'x-a': '日本' } }, '`headers`'],
    [{ headers: { 'x-a': {} } }, '`headers`'],
    [{ auth: { bearer: 'SECRET\nx' } }, 'Authorization'],
    [{ method: 'GET /x' }, '`method`'],
    [{ url: 'ftp://example.test' }, '`url`'],
    [{ url: 'example.test/a' }, '`url`'],
    [{ url: undefined }, '`url`'],
    [{ json: {}, form: {} }, '`form` cannot go with `json`'],
    [{ timeout: '5' }, '`timeout`'],
  ])('%j is ERR_INVALID_OPTION', async (options, expectedText) => {
    const server = await startRecorder()
    const error = await captureError(client({ url: server.url, ...options }))
    expect([error.code, error.message]).toEqual([
      'ERR_INVALID_OPTION',
      expect.stringContaining(expectedText),
    ])
    expect(error.message).not.toContain('SECRET')
    expect(server.connections).toBe(0)
  })

  describe.runIf(hasSockets)('when the server closes a pooled socket as it is reused', () => {
    async function requestAfterWarmUp(options, shouldRespond = (count) => count === 1) {
      let requestCount = 0
      const { url } = await startRawServer((socket, count) => {
        requestCount++
        if (shouldRespond(count, requestCount))
          socket.write('HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok')
        else socket.destroy()
      })
      await Promise.all([1, 2, 3].map(() => client({ url })))
      await sleep(20)
      const outcome = await client({ url, ...options }).then(
        ({ body }) => body,
        ({ code }) => code,
      )
      return [outcome, requestCount - 3]
    }

    test('a replayable, idempotent request is resent on a new socket', async () => {
      expect(await requestAfterWarmUp({})).toEqual(['ok', 2])
      expect(await requestAfterWarmUp({ method: 'PUT', body: () => Readable.from(['a']) })).toEqual(
        ['ok', 2],
      )
    })

    test('the request is resent at most once', async () => {
      expect(await requestAfterWarmUp({}, (_, requestCount) => requestCount <= 3)).toEqual([
        'ECONNRESET',
        2,
      ])
    })

    test('a POST or a stream body is not resent', async () => {
      expect(await requestAfterWarmUp({ method: 'POST' })).toEqual(['ECONNRESET', 1])
      expect(await requestAfterWarmUp({ method: 'PUT', body: Readable.from(['a']) })).toEqual([
        'ECONNRESET',
        1,
      ])
    })
  })

  testFullClient('a request that is reset on a new socket is not resent', async () => {
    const server = await startServer((req) => req.socket.destroy())
    expect((await captureError(client({ url: server.url }))).code).toBe('ECONNRESET')
    expect(server.requests).toBe(1)
  })

  test.runIf(hasSockets)(
    'a server that responds 202 early still receives the whole upload',
    async () => {
      let size = 0
      const { url } = await startServer((req, res) => {
        req.on('data', (chunk) => {
          size += chunk.length
        })
        res.writeHead(202).end('accepted')
      })
      expect((await client({ url, method: 'PUT', body: Buffer.alloc(20e6) })).body).toBe('accepted')
      await waitUntil(() => size === 20e6)
    },
  )

  testFullClient(
    'headers as repeated pairs, a flat list or an array of cookies are all sent',
    async () => {
      const { url, received } = await startRecorder()
      for (const headers of [
        [
          ['x-a', '1'],
          ['X-A', '2'],
        ],
        ['x-a', '1', 'x-a', '2'],
      ])
        await client({ url, headers })
      await client({ url, headers: { cookie: ['a=1', 'b=2'] } })
      expect(received.map(({ headers }) => headers['x-a'] ?? headers.cookie)).toEqual([
        '1, 2',
        '1, 2',
        'a=1; b=2',
      ])
    },
  )

  testFullClient(
    'a stream is closed when the request fails before it is sent, or before its function returns',
    async () => {
      const { url } = await startRecorder()
      const [abortedBody, rejectedBody, lateBody] = [
        createEndlessStream(),
        createEndlessStream(),
        createEndlessStream(),
      ]
      await captureError(
        client({ url, method: 'PUT', body: abortedBody, signal: AbortSignal.abort() }),
      )
      await captureError(client({ url, method: 'PUT', body: rejectedBody, headers: { a: 'a\nb' } }))
      let resolveBody
      const body = () =>
        new Promise((resolve) => {
          resolveBody = resolve
        })
      expect(
        (await captureError(client({ url, method: 'PUT', body, signal: AbortSignal.timeout(10) })))
          .code,
      ).toBe('ABORT_ERR')
      resolveBody(lateBody)
      await waitUntil(() => abortedBody.destroyed && rejectedBody.destroyed && lateBody.destroyed)
    },
  )

  test('a Latin-1 header value is sent as one byte per character, also with a text body', async () => {
    const { url, received } = await startRecorder()
    await client({ url, method: 'POST', headers: { a: 'é' }, json: 1 })
    expect(received[0].headers.a).toBe('é')
  })
})
