// `whenEnded` reports whether a body ended, failed or was dropped, to listeners added before or
// after.
import { text } from 'node:stream/consumers'
import { captureError, sleep, startServer, startStaticServer, waitUntil } from '@hoplet/testkit'
import { responseWith, transportWrapper, whenEnded } from '@hoplet/wrapper'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

/**
 * Starts a server whose first response is truncated after five bytes. Later responses are complete.
 */
function startTruncateOnceServer(headers = {}) {
  let count = 0
  return startServer((req, res) => {
    req.resume()
    res.writeHead(200, { etag: '"1"', 'content-length': 10, ...headers })
    if (count++) res.end('0123456789')
    else res.write('01234', () => setTimeout(() => req.socket.destroy(), 20))
  })
}

const slowJar = { getCookieString: async () => '', setCookie: () => sleep(100) }
const slowStore = { get: () => sleep(100), set() {}, delete() {}, clear() {} }

async function readFirstChunk(res) {
  for await (const chunk of res) return chunk
}

const ENDINGS = {
  ended: [() => startStaticServer('whole', { 'cache-control': 'max-age=60' }), text],
  failed: [startTruncateOnceServer, (res) => captureError(text(res))],
  dropped: [() => startServer((_, res) => res.write('a')), (res) => res.destroy()],
  'dropped by breaking out of the loop': [
    () => startServer((_, res) => res.write('a')),
    readFirstChunk,
  ],
}

describe.each(transports)('$name', ({ client, stream, extend }) => {
  describe.each([
    ["the transport's response", () => ({})],
    ["the cache's", () => ({ cache: { store: new Map(), dedupe: true } })],
    ["resume's", () => ({ resume: { limit: 0 } })],
  ])('%s', (_, createOptions) => {
    test.each(Object.entries(ENDINGS))(
      'reports %s to listeners added before and after the end',
      async (name, row) => {
        const [start, finish] = row
        const { res } = await stream((await start()).url, createOptions())
        const outcomes = []
        const addListener = () =>
          whenEnded(res, ({ how, error }) => outcomes.push([how, Boolean(error)]))
        addListener()
        await finish(res)
        await waitUntil(() => outcomes.length)
        addListener()
        const expected = [name.split(' ')[0], name === 'failed']
        expect(outcomes).toEqual([expected, expected])
      },
    )
  })

  test('breaking out of the loop destroys a body that has fully arrived', async () => {
    let isSent = false
    const { url } = await startServer(async (_, res) => {
      res.write('a')
      await sleep(10)
      res.end('b', () => {
        isSent = true
      })
    })
    const { res } = await stream(url)
    await waitUntil(() => isSent)
    await sleep(20)
    await readFirstChunk(res)
    await waitUntil(() => res.destroyed)
  })

  test('a buffered body, from a server or a cache, reports ended to a listener added afterwards', async () => {
    const { url } = await startStaticServer('whole', { 'cache-control': 'max-age=60' })
    const cache = new Map()
    const outcomes = []
    for (const options of [{}, { cache }, { cache }])
      whenEnded((await client(url, options)).res, ({ how }) => outcomes.push(how))
    expect(outcomes).toEqual(['ended', 'ended', 'ended'])
  })

  test('a body that is truncated during a cookie jar write is logged and retried', async () => {
    const { url } = await startTruncateOnceServer({ 'set-cookie': 'a=1' })
    const codes = []
    const logs = ({ error }) => codes.push(error?.code)
    const { body } = await client(url, { cookie: slowJar, retry: { delay: 0 }, logs })
    expect([body, codes]).toEqual(['0123456789', ['ECONNRESET', undefined]])
  })

  test.each(['client', 'stream'])(
    'a body that is truncated during a cache operation gives %s its own error, and is logged',
    async (clientName) => {
      const { url } = await startTruncateOnceServer()
      const codes = []
      const logs = ({ error }) => codes.push(error?.code)
      const options = { method: 'PUT', body: 'a', cache: slowStore, logs }
      const error = await captureError(
        clientName === 'client'
          ? client(url, options)
          : stream(url, options).then(({ res }) => text(res)),
      )
      expect([error.code, codes]).toEqual(['ECONNRESET', ['ECONNRESET']])
    },
  )

  describe('a third-party response with a transformed body', () => {
    async function* toUpperCaseChunks(chunks) {
      yield new Uint8Array()
      for await (const chunk of chunks) yield Buffer.from(`${Buffer.from(chunk)}`.toUpperCase())
    }
    const upperCase = transportWrapper(
      'upperCase',
      { place: 'network' },
      () => async (next, context) => {
        const result = await next(context)
        return { ...result, res: responseWith(result.res, toUpperCaseChunks(result.res)) }
      },
    )
    const toolkit = extend({ Wrapper: { upperCase } })

    test('is read, cached and logged like a built-in response', async () => {
      const { url } = await startStaticServer('quiet', { 'cache-control': 'max-age=60' })
      const logged = []
      const options = { upperCase: true, cache: new Map(), logs: ({ bytes }) => logged.push(bytes) }
      const results = [await toolkit.client(url, options), await toolkit.client(url, options)]
      expect(results).toMatchObject([{ body: 'QUIET' }, { body: 'QUIET', cache: 'hit' }])
      expect(logged).toEqual([5, 5])
    })

    test('fails when the original fails, and closes the connection when it is destroyed', async () => {
      const truncatedCall = toolkit.client((await startTruncateOnceServer()).url, {
        upperCase: true,
      })
      expect((await captureError(truncatedCall)).code).toBe('ECONNRESET')
      const server = await startServer((_, res) => res.write('a'))
      ;(await toolkit.stream(server.url, { upperCase: true })).res.destroy()
      await waitUntil(() => server.areSocketsUnused())
    })
  })
})

test('a plain async iterable reports its end, also to a listener added afterwards', async () => {
  const body = {
    async *[Symbol.asyncIterator]() {
      yield Buffer.from('a')
    },
  }
  const outcomes = []
  whenEnded(body, ({ how }) => outcomes.push(how))
  await text(body)
  whenEnded(body, ({ how }) => outcomes.push(how))
  expect(outcomes).toEqual(['ended', 'ended'])
})
