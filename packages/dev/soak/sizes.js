import assert from 'node:assert/strict'
import { once } from 'node:events'
import { get } from 'node:http'
import { Readable } from 'node:stream'

const MAX_RESIDENT_MB = 150
const MAX_GROWTH_OVER_BARE = 2

function checkPeakMemory() {
  const peak = Math.round((process.resourceUsage().maxRSS * 1024) / 1e6)
  assert(peak < MAX_RESIDENT_MB, `${peak} MB resident`)
  return `${peak} MB resident at most`
}

/** Node's fetch keeps a copy of an upload unless it may not be redirected, as docs/transports.md says. */
const streamingFetch = (url, init) => fetch(url, { ...init, redirect: 'error' })

/** Uploads 2 GB, in newly allocated chunks as a file stream would. */
export async function upload({ client }, { origin }, entry) {
  let chunks = 40_000
  const body = new Readable({ read: () => body.push(chunks-- ? Buffer.alloc(50_000) : null) })
  const fetch = entry === 'hoplet/fetch' ? streamingFetch : undefined
  assert.equal(
    (await client({ method: 'PUT', url: `${origin}/upload`, body, fetch })).body,
    String(2e9),
  )
  return checkPeakMemory()
}

/** Reads 2 GB. */
export async function download({ stream }, { origin }) {
  let size = 0
  for await (const chunk of (await stream({ url: `${origin}/download/2000` })).body)
    size += chunk.length
  assert.equal(size, 2e9)
  return checkPeakMemory()
}

/** Requests 1 GB of zeros in 1 MB of gzip, with a `maxBytes` of 10 MB. */
export async function bomb({ buffer }, { origin }) {
  await assert.rejects(buffer({ url: `${origin}/bomb/1000`, maxBytes: 10e6 }), {
    code: 'ERR_TOO_LARGE',
  })
  return `rejected, ${checkPeakMemory()}`
}

/**
 * Returns each reader's median times in ms for 10 MB and 100 MB. The readers alternate, so that
 * machine load affects them equally.
 */
async function measureMedians(readers, origin) {
  const runs = readers.flatMap((read) => [10, 100].map((size) => ({ read, size, times: [] })))
  for (let round = 0; round < 9; round++) {
    for (const { read, size, times } of runs) {
      globalThis.gc()
      const start = performance.now()
      assert.equal((await read(`${origin}/download/${size}`)).length, size * 1e6)
      times.push(performance.now() - start)
    }
  }
  return runs.map(({ times }) => times.sort((a, b) => a - b)[4])
}

async function readBare(url) {
  const [res] = await once(get(url), 'response')
  return Buffer.concat(await res.toArray())
}

/**
 * Checks that buffering time is linear in the size. Copying on each chunk would give a ratio of
 * 100. The baseline is plain node:http, because allocating memory is slow on some machines for any
 * client.
 */
export async function linear({ buffer }, { origin }) {
  const read = async (url) => (await buffer({ url })).body
  const [small, large, bareSmall, bareLarge] = await measureMedians([read, readBare], origin)
  const ratios = `${(large / small).toFixed(1)} times, and bare node:http ${(bareLarge / bareSmall).toFixed(1)}`
  const report = `10 MB in ${small.toFixed(0)} ms, 100 MB in ${large.toFixed(0)} ms: ${ratios}`
  assert(large / small < MAX_GROWTH_OVER_BARE * (bareLarge / bareSmall), report)
  return report
}
