import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { Agent } from 'node:http'
import { importHoplet } from '../builds.js'
import { SMALL } from '../content.js'
import { repeat } from './repeat.js'
import { computeDigest } from './server.js'

const checkRows = ({ body }) => assert.equal(body.rows.length, SMALL.rows.length)

/** Each exchange reads a site's cookies and stores one, with a name that is new if `isAdding`. */
const compareCookies = (input, siteCount, cookiesPerSite, isAdding) => ({
  input,
  peer: 'tough-cookie',
  async setup() {
    const { Request } = await importHoplet('hoplet')
    const { CookieJar } = await import('tough-cookie')
    const [step, jar] = [Request.cookie({}), new CookieJar()]
    async function exchangeByStep(hostname, line) {
      const options = { protocol: 'https:', hostname, path: '/', headers: {} }
      await step({ options })
      await step({ options, res: { statusCode: 200, headers: { 'set-cookie': [line] } } })
      return options.headers.cookie
    }
    async function exchangeByJar(hostname, line) {
      const header = await jar.getCookieString(`https://${hostname}/`)
      await jar.setCookie(line, `https://${hostname}/`)
      return header
    }
    async function prepare(exchange) {
      const getHostname = (index) => `site${index % siteCount}.com`
      const fill = (index) => exchange(getHostname(index), `c${Math.floor(index / siteCount)}=1`)
      await repeat(siteCount * cookiesPerSite, 1, fill)()
      let addedCount = 0
      return repeat(3000, 1, async (index) => {
        if (!isAdding) return assert.match(await exchange(getHostname(index), 'c0=2'), /^c0=/)
        const hostname = `new${addedCount++}.com`
        await exchange(hostname, 'a=1')
        assert.equal(await exchange(hostname, 'b=1'), 'a=1')
      })
    }
    return { hoplet: await prepare(exchangeByStep), peer: await prepare(exchangeByJar) }
  },
})

const compareCacheHits = (input, entryCount) => ({
  input,
  peer: "undici's cache",
  async setup(origin) {
    const { client } = await importHoplet('hoplet')
    const { Agent: Dispatcher, cacheStores, interceptors, request } = await import('undici')
    const store = new cacheStores.MemoryCacheStore({ maxCount: 20_000 })
    const dispatcher = new Dispatcher().compose(interceptors.cache({ store }))
    function repeatHits(get) {
      const requestIds = []
      return repeat(3000, 1, async (index) => {
        const key = index % entryCount
        const { requestId } = await get(`${origin}/cached?${key}`)
        requestIds[key] ??= requestId
        assert.equal(requestId, requestIds[key])
      })
    }
    return {
      hoplet: repeatHits(async (url) => (await client(url, { cache: 'memory' })).body),
      peer: repeatHits(async (url) => (await request(url, { dispatcher })).body.json()),
    }
  },
})

/** A client whose transport responds in the next microtask, so that scheduling is most of the work. */
async function createMockClient() {
  const { extend } = await importHoplet('hoplet')
  const { Readable } = await import('node:stream')
  const send = () => async (context) => ({
    ...context,
    res: Object.assign(Readable.from([]), { statusCode: 204, headers: {} }),
  })
  return extend({ Request: { send } }).client
}

const compareLimit = (input, count, queueLength) => ({
  input,
  peer: 'hoplet, p-limit',
  async setup(origin) {
    const client = await createMockClient()
    const limit = { concurrency: 10, maxQueue: queueLength }
    const enqueue = (await import('p-limit')).default(limit.concurrency)
    const repeatCall = (call) =>
      repeat(count, queueLength, async () => assert.equal((await call()).res.statusCode, 204))
    return {
      hoplet: repeatCall(() => client(origin, { limit })),
      peer: repeatCall(() => enqueue(() => client(origin))),
    }
  },
  maxRounds: queueLength > 10_000 ? 1 : undefined,
})

export const POLICY_COMPARISONS = {
  'cookie-small': compareCookies('5 cookies', 1, 5),
  'cookie-full': compareCookies('3,300 cookies, updated', 110, 30),
  'cookie-evicting': compareCookies('3,300 cookies, and new sites', 110, 30, true),
  'cache-small': compareCacheHits('hits on 10 entries', 10),
  'cache-large': compareCacheHits('hits on 3,000 entries', 3000),
  'limit-small': compareLimit('100 queued, mock transport', 3000, 100),
  'limit-large': compareLimit('100,000 queued, mock transport', 100_000, 100_000),
  maxConnectionAge: {
    input: '1,800 idle sockets',
    peer: 'hoplet, without the option',
    async setup(origin) {
      const { client } = await importHoplet('hoplet')
      async function prepare(options) {
        const agent = new Agent({ keepAlive: true, maxFreeSockets: 1800 })
        const request = async () =>
          checkRows(await client(`${origin}/small`, { ...options, agent }))
        await repeat(1800, 1800, request)()
        return repeat(1500, 1, request)
      }
      return { peer: await prepare(), hoplet: await prepare({ maxConnectionAge: 600_000 }) }
    },
  },
  batch: {
    input: '5,000 requests, mock transport',
    peer: 'hoplet, p-map',
    async setup(origin) {
      const client = await createMockClient()
      const { batch } = await importHoplet('hoplet')
      const { default: pMap } = await import('p-map')
      const requests = Array.from({ length: 5000 }, (_, index) => ({ url: `${origin}/${index}` }))
      const settings = { concurrency: 10 }
      const checkResults = (results) =>
        assert.deepEqual(
          results.map(({ url }) => ({ url })),
          requests,
        )
      return {
        hoplet: async () => checkResults(await batch(client, requests, settings)),
        peer: async () =>
          checkResults(await pMap(requests, (request) => client(request), settings)),
      }
    },
  },
  digest: {
    input: '1 KB, with a known nonce',
    peer: 'hoplet, crypto.hash',
    async setup(origin) {
      const { client } = await importHoplet('hoplet')
      const [url, digest] = [`${origin}/digest`, { user: 'user', pass: 'pass' }]
      function createHeaders(index) {
        const fields = { uri: '/digest', nc: `${index}`.padStart(8, '0'), cnonce: randomUUID() }
        const pairs = Object.entries({ ...fields, response: computeDigest(fields) })
        return { authorization: `Digest ${pairs.map(([name, value]) => `${name}="${value}"`)}` }
      }
      return {
        hoplet: repeat(1500, 1, async () => checkRows(await client(url, { digest }))),
        peer: repeat(1500, 1, async (index) =>
          checkRows(await client(url, { headers: createHeaders(index) })),
        ),
      }
    },
  },
  logs: {
    input: '1 KB',
    peer: 'hoplet, timed by the caller',
    async setup(origin) {
      const { client } = await importHoplet('hoplet')
      const url = `${origin}/small`
      const repeatLogged = (call) =>
        repeat(1500, 10, async () => {
          const { promise: logged, resolve: logs } = Promise.withResolvers()
          checkRows(await call(logs))
          assert.equal((await logged).url, url)
        })
      return {
        hoplet: repeatLogged((logs) => client(url, { logs })),
        peer: repeatLogged(async (logs) => {
          const start = performance.now()
          const result = await client(url)
          logs({ url, status: result.res.statusCode, duration: performance.now() - start })
          return result
        }),
      }
    },
  },
}
