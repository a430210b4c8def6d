// One client in its own process. It runs a round for each message, and replies with the figures.
import assert from 'node:assert/strict'
import { MissingFeature } from './builds.js'
import { CLIENTS } from './clients.js'
import { DOWNLOAD_BYTES, LARGE, MEDIUM, SMALL } from './content.js'
import { loadCache } from './hits.js'
import { SETUPS } from './setups.js'
import { loadSync, SYNC_CLIENTS } from './sync.js'

const name = process.argv[2]
const loading =
  CLIENTS[name]?.load() ??
  SETUPS[name]?.() ??
  (name in SYNC_CLIENTS ? loadSync(name) : loadCache(name))
const client = await Promise.resolve(loading).catch((error) => {
  if (!(error instanceof MissingFeature)) throw error
})

/** Repeats a request for `ms`. Each body's last row is checked, and all of the first body. */
async function repeat(request, expected, { concurrency, ms }) {
  assert.deepEqual(await request(), expected)
  const last = expected.rows.at(-1).name
  const times = []
  const cpuBefore = process.cpuUsage()
  const start = performance.now()
  const loop = async () => {
    for (let before = start; before < start + ms;) {
      assert((await request()).rows.at(-1).name === last)
      const after = performance.now()
      times.push(after - before)
      before = after
    }
  }
  await Promise.all(Array.from({ length: concurrency }, loop))
  const rate = (times.length * 1000) / (performance.now() - start)
  const { user, system } = process.cpuUsage(cpuBefore)
  times.sort((a, b) => a - b)
  return {
    rate,
    cpu: (user + system) / times.length,
    p50: times[times.length >> 1],
    p99: times[Math.floor(times.length * 0.99)],
  }
}

let requestIndex = 0

const kinds = {
  async origins(round) {
    const figures = await repeat(
      () => client.get(round.urls[requestIndex++ % round.urls.length]),
      SMALL,
      round,
    )
    globalThis.gc()
    const { heapUsed, rss } = process.memoryUsage()
    return { ...figures, heap: heapUsed / 1e6, rss: rss / 1e6 }
  },
  get: (round) => repeat(() => client.get(round.url), SMALL, round),
  post: (round) => repeat(() => client.post(round.url, SMALL), SMALL, round),
  medium: (round) => repeat(() => client.get(round.url), MEDIUM, round),
  gzip: (round) => repeat(() => (client.getGzipped ?? client.get)(round.url), LARGE, round),
  sync: async (round) => ({ ...(await kinds.get(round)), first: client.first }),
  async hit(round) {
    await client.fill(round.url)
    return kinds.get(round)
  },
  async download({ url }) {
    const start = performance.now()
    let size = 0
    for await (const chunk of await client.download(url)) size += chunk.length
    assert.equal(size, DOWNLOAD_BYTES)
    return { rate: size / 1000 / (performance.now() - start) }
  },
}

process.on('message', async (round) => process.send(await kinds[round.kind](round)))
process.on('disconnect', () => process.exit())
process.send(client ? 'ready' : 'missing')
