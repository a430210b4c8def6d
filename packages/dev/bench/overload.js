// Goodput under overload: node packages/dev/bench/overload.js, after a build.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import got from 'got'
import { extend } from 'hoplet'
import pLimit from 'p-limit'
import { request } from 'undici'

const [CONCURRENCY, SERVICE_MS, DEADLINE_MS] = [10, 100, 600]
const [WARM_UP_MS, MEASURED_MS] = [1500, 2000]
const CAPACITY_PER_MS = CONCURRENCY / SERVICE_MS

const server = createServer((_, res) => setTimeout(() => res.end('ok'), SERVICE_MS))
await once(server.listen(0, '127.0.0.1'), 'listening')
const url = `http://127.0.0.1:${server.address().port}/`

/** Queues `send` with p-limit, under a timeout that includes the queued time. */
function createQueuedClient(send) {
  const enqueue = pLimit(CONCURRENCY)
  return () => {
    const signal = AbortSignal.timeout(DEADLINE_MS)
    return enqueue(() => signal.throwIfAborted() ?? send(signal))
  }
}

const createInstance = () => extend({}).create({ url, limit: { concurrency: CONCURRENCY } })
const CLIENTS = {
  'hoplet, `deadline`':
    (api = createInstance()) =>
    () =>
      api({ deadline: DEADLINE_MS }),
  'hoplet, `AbortSignal.timeout`':
    (api = createInstance()) =>
    () =>
      api({ signal: AbortSignal.timeout(DEADLINE_MS) }),
  'p-limit with got': () =>
    createQueuedClient((signal) => got(url, { signal, retry: { limit: 0 } })),
  'p-limit with undici': () =>
    createQueuedClient(async (signal) => (await request(url, { signal })).body.text()),
}

/** The successes after the warm-up, as a percentage of the capacity. */
async function measureGoodput(startCall, load) {
  const startTime = performance.now()
  const getElapsedMs = () => performance.now() - startTime
  const calls = []
  while (getElapsedMs() < WARM_UP_MS + MEASURED_MS) {
    while (calls.length < getElapsedMs() * CAPACITY_PER_MS * load)
      calls.push(startCall().then(getElapsedMs, () => 0))
    await sleep(1)
  }
  const successes = (await Promise.all(calls)).filter(
    (ms) => ms >= WARM_UP_MS && ms < WARM_UP_MS + MEASURED_MS,
  )
  return `${Math.round((100 * successes.length) / (MEASURED_MS * CAPACITY_PER_MS))}%`
}

console.log('| client | at 1.5 times the capacity | at 10 times |\n| --- | --- | --- |')
for (const [name, createClient] of Object.entries(CLIENTS))
  console.log(
    `| ${name} | ${await measureGoodput(createClient(), 1.5)} | ${await measureGoodput(createClient(), 10)} |`,
  )
server.close().closeAllConnections()
