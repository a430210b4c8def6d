// Hits in a memory cache, on URLs that were each fetched once.
import assert from 'node:assert/strict'
import { importHoplet } from './builds.js'
import { SMALL } from './content.js'

const hoplet = async () => {
  const { client } = await importHoplet('hoplet')
  return async (url) => (await client({ url, cache: 'memory' })).body
}

async function undici() {
  const { Agent, cacheStores, interceptors, request } = await import('undici')
  const store = new cacheStores.MemoryCacheStore({ maxCount: 20_000 })
  const dispatcher = new Agent().compose(interceptors.cache({ store }))
  return async (url) => (await request(url, { dispatcher })).body.json()
}

/** Each cache, and the number of its entries. */
export const CACHES = {
  'hoplet, 1,000 entries': [hoplet, 1000],
  'hoplet, 10,000 entries': [hoplet, 10_000],
  'undici, 1,000 entries': [undici, 1000],
  'undici, 10,000 entries': [undici, 10_000],
}

/** A client that cycles through the entries. nginx numbers its responses, so a miss would show. */
export async function loadCache(name) {
  const [load, size] = CACHES[name]
  const get = await load()
  const stamps = []
  let next = 0
  return {
    async fill(url) {
      while (stamps.length < size) stamps.push((await get(`${url}?${stamps.length}`)).stamp)
    },
    async get(url) {
      const index = next++ % size
      const { stamp, rows } = await get(`${url}?${index}`)
      assert(stamp === stamps[index])
      return { rows }
    },
  }
}

/** The nginx location that the caches are filled from. */
export const CACHED_LOCATION = `location = /cached {
  default_type application/json; add_header Cache-Control max-age=3600;
  return 200 '${JSON.stringify({ stamp: '$request_id', ...SMALL })}';
}`
