// node packages/dev/bench/promotion.js [name]
// Prints the bytes of each call that reach V8's old generation. Over about 200, something retains finished calls.
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { GCProfiler } from 'node:v8'
import { importHoplet } from './builds.js'
import { repeat } from './features/repeat.js'
import { startServer } from './features/server.js'

const CALL_COUNT = 10_000
const ignore = () => {}

/** Each feature's call options. */
const FEATURES = {
  plain: {},
  logs: { logs: ignore },
  progress: { progress: { upload: ignore, download: ignore }, method: 'POST', json: {} },
  reauth: { reauth: ignore },
  signal: { signal: new AbortController().signal },
  cookie: { cookie: {} },
  cache: { cache: 'memory', cacheMode: 'reload' },
  limit: { limit: { concurrency: 20 } },
}

const getOldBytes = ({ heapSpaceStatistics }) =>
  heapSpaceStatistics.find(({ spaceName }) => spaceName === 'old_space').spaceUsedSize

async function measurePromotion(name, baseUrl) {
  const api = (await importHoplet('hoplet/undici')).create({ baseUrl, retry: 2, deadline: 10_000 })
  const runCalls = repeat(CALL_COUNT, 50, () => api.json('/small', FEATURES[name]))
  await runCalls()
  const profiler = new GCProfiler()
  profiler.start()
  await runCalls()
  const scavenges = profiler.stop().statistics.filter(({ gcType }) => gcType === 'Scavenge')
  const sizes = scavenges.map(
    ({ beforeGC, afterGC }) => getOldBytes(afterGC) - getOldBytes(beforeGC),
  )
  return Math.round(sizes.reduce((sum, size) => sum + size) / CALL_COUNT)
}

const [selectedName, origin] = process.argv.slice(2)
if (origin) console.log(`${selectedName}: ${await measurePromotion(selectedName, origin)} bytes`)
else {
  await using server = await startServer()
  // Each feature has its own process, whose heap does not hold the server's objects.
  for (const name of selectedName ? [selectedName] : Object.keys(FEATURES)) {
    const args = [import.meta.filename, name, `http://127.0.0.1:${server.address().port}`]
    process.stdout.write((await promisify(execFile)(process.execPath, args)).stdout)
  }
}
