import { getEventListeners } from 'node:events'
import { Readable } from 'node:stream'
import { buffer as collect, text } from 'node:stream/consumers'
import { inspect } from 'node:util'
import {
  captureError,
  getClosedPort,
  runOnSources,
  sleep,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { withMini } from './transports'

/** Returns a handler that writes `count` bytes, one every 10 ms. */
const trickleBytes = (count) => async (_, res) => {
  for (let sent = 0; sent < count && !res.destroyed; sent++) {
    res.write('.')
    await sleep(10)
  }
  res.end()
}

const createStalledUpload = () => {
  const body = new Readable({ read() {} })
  body.push('start')
  return { method: 'POST', body }
}

const STALLS = [
  ['send', () => {}, createStalledUpload],
  ['response', () => {}, () => ({})],
  ['body', (_, res) => res.write('half'), () => ({})],
]

describe.each(withMini)('$name', ({ client, buffer, stream, entry, isMini }) => {
  const testFullClient = test.skipIf(isMini)
  const readStreamedText = async (options) => text((await stream(options)).body)

  testFullClient.each(STALLS)(
    'a stall in %s is a timeout that closes the socket',
    async (phase, handler, createOptions) => {
      const server = await startServer(handler)
      for (const read of [client, readStreamedText]) {
        const error = await captureError(
          read({ url: server.url, timeout: 300, ...createOptions() }),
        )
        expect([error.code, error.phase]).toEqual(['ETIMEDOUT', phase])
      }
      await waitUntil(() => server.areSocketsUnused())
    },
  )

  testFullClient.each(STALLS)(
    'abort in %s is ABORT_ERR with the reason',
    async (_, handler, createOptions) => {
      for (const read of [client, readStreamedText]) {
        const server = await startServer(handler)
        const controller = new AbortController()
        const options = {
          url: server.url,
          signal: controller.signal,
          timeout: 0,
          ...createOptions(),
        }
        const pendingError = captureError(read(options))
        await waitUntil(() => server.requests)
        await sleep(20)
        controller.abort('enough')
        expect(await pendingError).toMatchObject({ code: 'ABORT_ERR', cause: 'enough' })
        await waitUntil(() => server.areSocketsUnused() && options.body?.destroyed !== false)
      }
    },
  )

  test('a signal that is already aborted sends nothing', async () => {
    const server = await startRecorder()
    const error = await captureError(
      client({ url: server.url, signal: AbortSignal.abort(0), deadline: 5000 }),
    )
    expect([error.code, error.cause, server.connections]).toEqual(['ABORT_ERR', 0, 0])
  })

  testFullClient('a trickling download or upload does not time out', async () => {
    const { url } = await startServer(trickleBytes(70))
    expect((await client({ url, timeout: 400 })).body).toHaveLength(70)
    const sink = await startRecorder()
    const body = (async function* () {
      for (let sent = 0; sent < 70; sent++) yield await sleep(10, '.')
    })()
    await client({ url: sink.url, method: 'POST', body, timeout: 400 })
    expect(sink.received[0].text).toHaveLength(70)
  })

  testFullClient('a trickling body exceeds the deadline, also in a stream', async () => {
    const server = await startServer(trickleBytes(Infinity))
    for (const read of [client, readStreamedText]) {
      const error = await captureError(read({ url: server.url, deadline: 200 }))
      expect(error).toMatchObject({ code: 'ETIMEDOUT', phase: 'deadline', url: `${server.url}/` })
    }
    await waitUntil(() => server.areSocketsUnused())
  })

  test('a timeout applies to its request, not to later requests on the socket', async () => {
    const { url } = await startRecorder(({ url }, res) =>
      setTimeout(() => res.end('ok'), Number(url.slice(1))),
    )
    await client({ url: `${url}/0`, timeout: 250 })
    expect((await client({ url: `${url}/500`, timeout: 0 })).body).toBe('ok')
    expect((await client({ url: `${url}/20`, timeout: Infinity })).body).toBe('ok')
  })

  testFullClient(
    'a slow reader applies backpressure, and its pause does not time out',
    async () => {
      const total = 1000
      let sent = 0
      const { url } = await startServer((_, res) => {
        const chunks = new Readable({
          read: () => chunks.push(sent++ < total ? Buffer.alloc(65_536) : null),
        })
        chunks.pipe(res)
      })
      const small = await startStaticServer('all here')
      const [large, arrived] = await Promise.all(
        [url, small.url].map((url) => stream({ url, timeout: 250 })),
      )
      await sleep(700)
      expect(sent).toBeLessThan(total / 2)
      expect((await collect(large.body)).length).toBe(total * 65_536)
      expect(await text(arrived.body)).toBe('all here')
    },
  )

  testFullClient('breaking out of a stream closes its socket', async () => {
    const server = await startServer(trickleBytes(Infinity))
    for await (const _ of (await stream({ url: server.url })).body) break
    await waitUntil(() => server.areSocketsUnused())
  })

  testFullClient('one signal for many requests has one listener, and none afterwards', async () => {
    const { url } = await startRecorder(({ url }, res) => res.writeHead(Number(url.slice(1))).end())
    const { signal } = new AbortController()
    const optionSets = [
      {},
      { deadline: 20_000 },
      { retry: { delay: 1 } },
      { limit: { concurrency: 2 } },
    ]
    const calls = Array.from({ length: 40 }, (_, index) =>
      client({ url: `${url}/${index % 3 ? 200 : 503}`, signal, ...optionSets[index % 4] }),
    )
    expect(getEventListeners(signal, 'abort')).toHaveLength(1)
    await Promise.allSettled(calls)
    await waitUntil(() => !getEventListeners(signal, 'abort').length)
  })

  testFullClient('the process exits after its last request', async () => {
    const server = await startRecorder()
    server.server.keepAliveTimeout = 0
    const { stdout } = await runOnSources(`
      import { client } from '${entry}'
      const long = { timeout: 1e6, deadline: 1e6, retry: true, limit: { rate: { requests: 1, interval: 1e6 } } }
      console.log((await client({ url: '${server.url}', ...long })).body)`)
    expect(stdout).toBe('ok\n')
  })

  testFullClient(
    'every error type has the caller in its stack, and prints briefly without secrets',
    async () => {
      const secret = {
        qs: { key: 'SECRET' },
        auth: { bearer: 'SECRET' },
        headers: { cookie: 'SECRET' },
      }
      const serveResponse = async (...responseArgs) => ({
        url: (await startStaticServer(...responseArgs)).url,
      })
      const optionsByCode = {
        ERR_HTTP_STATUS: await serveResponse('SECRET'.repeat(999), { 'set-cookie': 'SECRET' }, 500),
        ERR_REDIRECT: await serveResponse('', { location: 'ftp://SECRET@a/?SECRET' }, 302),
        ERR_TOO_LARGE: { ...(await serveResponse('SECRET')), maxBytes: 1 },
        ERR_DECODE: await serveResponse('SECRET', { 'content-encoding': 'gzip' }),
        ETIMEDOUT: {
          url: (await startServer(() => {})).url,
          timeout: 20,
          deadline: 9999,
          retry: 0,
        },
        ECONNREFUSED: { url: `http://u:SECRET@127.0.0.1:${await getClosedPort()}` },
      }
      async function callingFunction(options) {
        await buffer({ ...secret, ...options })
      }
      for (const [code, options] of Object.entries(optionsByCode)) {
        const error = await captureError(callingFunction(options))
        expect(error).toMatchObject({
          code,
          method: 'GET',
          stack: expect.stringContaining('callingFunction'),
        })
        for (const printed of [inspect(error, { depth: 9 }), JSON.stringify(error)]) {
          expect(printed).not.toContain('SECRET')
          expect(printed.length).toBeLessThan(2500)
        }
      }
    },
  )
})
