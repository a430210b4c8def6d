import assert from 'node:assert/strict'
import { createHook } from 'node:async_hooks'
import { subscribe } from 'node:diagnostics_channel'
import { getEventListeners } from 'node:events'
import { createReadStream, readdirSync, readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { getExpectedBody } from './content.js'

const REQUESTS = Number(process.env.SOAK_REQUESTS ?? 100_000)
const ROUNDS = 10
const CONCURRENCY = 100
const MAX_HEAP_GROWTH_MB = 2

/** Counts open sockets and timers. process.getActiveResourcesInfo() omits unreferenced ones. */
function watchResources() {
  const open = { sockets: 0, timers: new Set() }
  subscribe('net.client.socket', ({ socket }) => {
    open.sockets++
    socket.on('close', () => open.sockets--)
  })
  createHook({
    init: (id, type) => type === 'Timeout' && open.timers.add(id),
    destroy: (id) => open.timers.delete(id),
  }).enable()
  return open
}

const FILE = new URL(import.meta.url)
const FILE_BYTES = readFileSync(FILE).length
const countDescriptors = () => readdirSync('/dev/fd').length

/** Returns one of the option sets, in rotation by `id`. */
function selectOptions(id, signal) {
  const resilient = { retry: { limit: 5, delay: 1 }, deadline: 60_000, limit: { concurrency: 80 } }
  const upload = {
    method: 'PUT',
    body: () => createReadStream(FILE),
    headers: { 'x-size': FILE_BYTES },
  }
  const optionSets = [
    () => ({}),
    () => resilient,
    () => ({ ...resilient, cache: { dedupe: true, maxBytes: 500_000 } }),
    () => ({ ...resilient, reauth: { login, keep: id % 2 === 0 }, qs: { locked: 1 } }),
    () => ({ ...resilient, ...upload }),
    () => ({ ...upload, signal: createAbortingSignal(id) }),
    () => ({
      ...resilient,
      cache: { dedupe: true, maxBytes: 500_000 },
      signal: createAbortingSignal(id),
    }),
  ]
  return { signal, timeout: 1000, ...optionSets[id % optionSets.length]() }
}

/**
 * Three of every eleven requests use a proxy: forwarded, through a TLS tunnel, or through SOCKS.
 */
function selectRoute(id, { origin, secureOrigin, ca, proxy, socks }) {
  const proxied = [
    { origin, proxy },
    { origin: secureOrigin, ca, proxy },
    { origin, proxy: socks },
  ]
  return proxied[id % 11] ?? { origin }
}

const login = async () => ({ auth: { bearer: 'good' } })

/** Creates a signal that aborts after 0 to 96 ms, to hit different phases of a request. */
function createAbortingSignal(id) {
  const controller = new AbortController()
  setTimeout(() => controller.abort(), id % 97)
  return controller.signal
}

/**
 * Sends many requests with all features in rotation. The server injects a fault into every
 * twentieth.
 */
export async function faults({ client, HopletError }, servers, entry) {
  const descriptors = countDescriptors()
  const open = watchResources()
  const { signal } = new AbortController()
  const failures = {}
  const heaps = []
  const warnings = new Set()
  process.on('warning', ({ message }) => warnings.add(message))
  let nextId = 0

  async function sendRequest(id) {
    const { origin, ...route } =
      entry === 'hoplet/fetch' ? { origin: servers.origin } : selectRoute(id, servers)
    const options = { ...selectOptions(id, signal), ...route }
    // Cached requests use few distinct URLs, so that they share entries.
    const resourceId = options.cache ? id - (id % 70) : id
    // Node's fetch reports a truncated gzip body as complete, as docs/transports.md says.
    const headers = { ...options.headers, ...(entry === 'hoplet/fetch' && { 'x-whole-gzip': 1 }) }
    try {
      const { body } = await client(`${origin}/faulty/${resourceId}`, { ...options, headers })
      assert.equal(body, getExpectedBody(resourceId))
    } catch (error) {
      if (!(error instanceof HopletError)) throw error
      failures[error.code] = (failures[error.code] ?? 0) + 1
    }
  }

  for (let round = 1; round <= ROUNDS; round++) {
    const runWorker = async () => {
      while (nextId < (REQUESTS / ROUNDS) * round) await sendRequest(nextId++)
    }
    await Promise.all(Array.from({ length: CONCURRENCY }, runWorker))
    globalThis.gc()
    heaps.push(process.memoryUsage().heapUsed / 1e6)
  }

  // The server closes idle connections after a second or two.
  await sleep(4000)
  await new Promise(setImmediate)
  const failureCount = Object.values({ ...failures, ABORT_ERR: 0 }).reduce(
    (sum, count) => sum + count,
    0,
  )
  const growth = heaps.at(-1) - heaps[1]
  assert(failureCount > 0 && failureCount < REQUESTS * 0.05, `${failureCount} requests failed`)
  assert.deepEqual(
    // Node's fetch keeps one timer of its own.
    [
      open.sockets,
      Math.max(0, open.timers.size - Number(entry === 'hoplet/fetch')),
      getEventListeners(signal, 'abort').length,
    ],
    [0, 0, 0],
  )
  assert.deepEqual([...warnings], [])
  assert(failures.ABORT_ERR > 0, 'no request was aborted')
  // Node opens a few descriptors on first use, and never closes them.
  assert(
    countDescriptors() - descriptors <= 2,
    `${countDescriptors() - descriptors} more file descriptors`,
  )
  assert(growth < MAX_HEAP_GROWTH_MB, `the heap grew by ${growth} MB`)
  const heap = `heap ${heaps[1].toFixed(1)} MB after a fifth and ${heaps.at(-1).toFixed(1)} MB at the end`
  return `no wrong body, ${failureCount} errors ${JSON.stringify(failures)}, ${heap}, ${countDescriptors() - descriptors} more file descriptors, nothing left open`
}
