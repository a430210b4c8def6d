// Timers, file handles, concurrency permits and user callbacks.
import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import {
  captureError,
  createTempFile,
  sleep,
  spawnTcpServer,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { toFetch } from 'hoplet'
import { RateLimiterMemory, RateLimiterUnion } from 'rate-limiter-flexible'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

setFlagsFromString('--expose-gc')
const gc = runInNewContext('gc')
const blockThread = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)
const OK = JSON.stringify('HTTP/1.1 200 OK\r\ncontent-length: 2\r\n\r\nok')
const FRESH = { 'cache-control': 'max-age=600' }

describe.each(transports)('$name', ({ name, client, stream, extend }) => {
  test.each(['timeout', 'deadline'])(
    'a response that arrived while the thread was blocked takes precedence over the %s',
    async (option) => {
      const url = await spawnTcpServer(
        `(socket) => socket.on('data', () => setTimeout(() => socket.write(${OK}), 150))`,
      )
      await client(url)
      const pendingResult = client({ url, [option]: 500 })
      await sleep(50)
      await new Promise(setImmediate)
      blockThread(900)
      expect((await pendingResult).body).toBe('ok')
    },
  )

  test('a POST is not sent on a socket that was closed while the thread was blocked', async () => {
    const url = await spawnTcpServer(
      `(socket) => socket.once('data', () => socket.write(${OK}, () => setTimeout(() => socket.destroy(), 100)))`,
    )
    await client(url)
    await sleep(10)
    blockThread(400)
    expect((await client({ url, method: 'POST', body: 'x' })).body).toBe('ok')
  })

  describe('a request in the queue of limit', () => {
    const limit = { concurrency: 1 }

    test.each([{}, { cache: new Map() }])('has opened no file, with %o', async (overrides) => {
      const [{ url }, path] = [await startRecorder(), createTempFile('a', 'x')]
      const openFiles = new Set()
      let maxOpenCount = 0
      const openFile = () => {
        const file = createReadStream(path).on('close', () => openFiles.delete(file))
        maxOpenCount = Math.max(maxOpenCount, openFiles.add(file).size)
        return file
      }
      const bodies = Array.from({ length: 20 }, (_, index) =>
        index % 2 ? { body: openFile } : { multipart: { a: openFile } },
      )
      await Promise.all(
        bodies.map((body) => client({ url, method: 'PUT', limit, ...body, ...overrides })),
      )
      expect(maxOpenCount).toBeLessThan(4)
    })

    test.each([undefined, new Map()])(
      'is sent with the latest cookies and signature, cache %o',
      async (cache) => {
        const server = await startRecorder((_, res, count) =>
          setTimeout(
            () =>
              res.writeHead(200, { ...FRESH, ...(count === 1 && { 'set-cookie': 'a=1' }) }).end(),
            50,
          ),
        )
        const stamp =
          () =>
          ({ options }) => ({
            options: { ...options, headers: { ...options.headers, after: server.received.length } },
          })
        const toolkit = extend({ Request: { stamp } })
        const common = { baseUrl: server.url, limit, cache, stamp: true }
        const cookie = {}
        await Promise.all(
          ['/a', '/b', '/c'].map((path) => toolkit.client(path, { ...common, cookie })),
        )
        expect(server.received[2].headers).toMatchObject({ cookie: 'a=1', after: '2' })
        // The response to a request with that cookie is not served to a call without it.
        await toolkit.client(server.received[2].url, common)
        expect(server.received).toHaveLength(4)
      },
    )

    test('does not block a cache hit, and releases its permit if a request step fails', async () => {
      const server = await startRecorder(
        ({ url }, res) => url === '/open' || res.writeHead(200, FRESH).end(),
      )
      const common = { baseUrl: server.url, limit, cache: new Map() }
      await captureError(client('/', { ...common, method: 'PUT', json: Symbol() }))
      await client('/', common)
      void client('/open', common).catch(() => {})
      await waitUntil(() => server.received.length === 2)
      expect((await client('/', common)).cache).toBe('hit')
    })

    test('waits for a union of rate limiters', async () => {
      const limiters = [1, 99].map(
        (points) => new RateLimiterMemory({ keyPrefix: `${points}`, points, duration: 1 }),
      )
      const options = {
        url: (await startStaticServer('ok')).url,
        limit: { rate: new RateLimiterUnion(...limiters) },
      }
      expect(
        (await Promise.all([client(options), client(options)])).map(({ body }) => body),
      ).toEqual(['ok', 'ok'])
    })
  })

  test('a file stream is closed whichever step fails', async () => {
    const [{ url }, path] = [await startRecorder(), createTempFile('a', 'x')]
    const files = []
    const openFile = () => files[files.push(createReadStream(path)) - 1]
    const rejectWithError = () => Promise.reject(new Error('no'))
    for (const options of [
      { url: 'nowhere', body: openFile() },
      { url: 'nowhere', multipart: { a: [{ body: openFile() }] } },
      { body: openFile(), json: 1 },
      { body: openFile(), deadline: -1 },
      { body: openFile, auth: { bearer: rejectWithError } },
      { body: openFile, guard: true },
      { multipart: { a: openFile, b: rejectWithError } },
    ])
      await captureError(client({ url, method: 'PUT', ...options }))
    await waitUntil(() => files.every(({ destroyed }) => destroyed))
    expect(files).toHaveLength(7)
  })

  test('repeated writes to a URL leave only one invalidation mark in the store', async () => {
    const [{ url }, cache] = [await startStaticServer('x', FRESH), new Map()]
    for (const markCount of [0, 1, 1]) {
      for (const auth of ['a:1', 'b:2', undefined]) await client({ url, cache, auth })
      expect(cache.size).toBe(4 + markCount)
      await client({ url, cache, method: 'PUT' })
      expect([...cache.values()]).toEqual([expect.stringContaining('{"mark":')])
    }
  })

  describe.each([3, 500_000])('with a body of %d bytes', (size) => {
    const createThrowingCallback =
      (error) =>
      ({ bytes }) => {
        if (bytes) throw error
      }
    const createRejectingCallback = (error) => async (progress) =>
      sleep(5).then(() => createThrowingCallback(error)(progress))

    test.each([
      ['upload', createThrowingCallback],
      ['upload', createRejectingCallback],
      ['download', createThrowingCallback],
      ['download', createRejectingCallback],
    ])(
      "an error from the %s callback is the request's error, and is not retried, %#",
      async (direction, createCallback) => {
        const server = await startStaticServer(Buffer.alloc(size))
        const customError = Object.assign(new Error('quota'), { code: 'ECONNRESET' })
        const progress = { [direction]: createCallback(customError) }
        const options = {
          url: server.url,
          method: 'PUT',
          body: Buffer.alloc(size),
          retry: { delay: 0 },
          progress,
        }
        expect(await captureError(client(options))).toBe(customError)
        expect(customError.attempts).toBe(1)
      },
    )
  })

  test('an unread Response releases its permit when it is garbage-collected', async () => {
    const server = await startServer((_, res) => res.write('more to come'))
    const fetch = toFetch(client, {
      limit: { concurrency: 1 },
      signal: new AbortController().signal,
    })
    await fetch(server.url).then(() => {})
    const second = fetch(server.url)
    await waitUntil(() => gc() ?? server.requests === 2)
    await (await second).body.cancel()
  })

  test('a timeout signal combined with another signal survives garbage collection', async () => {
    const { url } = await startServer((_, res) => res.write('a'))
    const response = await toFetch(client, { signal: new AbortController().signal })(url, {
      signal: AbortSignal.timeout(400),
    })
    await sleep(10)
    gc()
    expect((await captureError(response.text())).name).toBe('TimeoutError')
  })

  test("a reader's pause after an upload does not trigger the timeout", async () => {
    const { url } = await startServer(
      (req, res) => res.write('a') && req.resume().on('end', () => res.end('b')),
    )
    const body = (async function* () {
      yield 'a'
      await sleep(50)
      yield 'b'
    })()
    const result = await stream({ url, method: 'PUT', timeout: 300, body })
    await sleep(600)
    expect(await new Response(result.body).text()).toBe('ab')
  })

  test.runIf(name !== 'fetch')("one response can be read inside another's listener", async () => {
    const largeResult = await stream((await startStaticServer(Buffer.alloc(4e6))).url)
    const { body } = await stream(
      (await startServer((_, res) => res.write('a') && setTimeout(() => res.end('b'), 100))).url,
    )
    let size = 0
    await once(
      body.on('data', () => {
        size += largeResult.body.read()?.length ?? 0
      }),
      'end',
    )
    for await (const chunk of largeResult.body) size += chunk.length
    expect(size).toBe(4e6)
  })

  test.runIf(name === 'undici')(
    'a reset while the reader is paused is a stream error, not an uncaught exception',
    async () => {
      const { url } = await startServer(({ socket }) => {
        socket.write(`HTTP/1.1 200 OK\r\nconnection: close\r\n\r\n${'x'.repeat(200_000)}`)
        setTimeout(() => socket.resetAndDestroy(), 50)
      })
      const { body } = await stream(url)
      await sleep(200)
      expect((await captureError(body.toArray())).code).toBe('ECONNRESET')
    },
  )

  test.runIf(name !== 'fetch')('failing handshakes run concurrently', async () => {
    const server = await startServer(() => {})
    // The first handshake fails immediately, and the others only when all of them have connected.
    let count = 0
    server.server.on('clientError', (_, socket) => {
      if (++count === 1) socket.destroy()
      if (count === 4) for (const socket of server.sockets) socket.destroy()
    })
    const errors = await Promise.all(
      [1, 2, 3, 4].map(() =>
        captureError(client({ url: server.url.replace('http', 'https'), timeout: 2000 })),
      ),
    )
    expect(errors.filter(({ code }) => code === 'ETIMEDOUT')).toEqual([])
  })
})
