import { fork } from 'node:child_process'
import { receiveMessage } from '../measure.js'
import { GUARDED_CLIENTS } from './clients.js'
import { computeFigures } from './figures.js'
import { startFailingServer } from './server.js'

/** The calls that each client is to start in a second. */
export const RATE = 200

/** The lengths of the outages. The budget's window and the breaker's cooldown are both 10 seconds,
 * so their figures depend on where in that cycle an outage ends, and one length could bias them. */
export const OUTAGE_SECONDS = [20, 22, 24, 26, 28]

// This fills the budget's window, as in a service that has been running.
const BEFORE_MS = 10_000
// This outlasts a whole cooldown.
const AFTER_MS = 13_000

async function runClient(worker, times) {
  const server = await startFailingServer(times)
  try {
    worker.send({ url: server.url, rate: RATE, ...times })
    return { calls: await receiveMessage(worker), failureTimes: server.failureTimes }
  } finally {
    server.stop()
  }
}

/** The clients go through one outage side by side, each with a new process and its own server. */
async function runOutage(names, seconds) {
  console.error(`measuring an outage of ${seconds} s: ${names.join('; ')}`)
  const workers = names.map((name) => fork(new URL('worker.js', import.meta.url), [name]))
  try {
    await Promise.all(workers.map(receiveMessage))
    const start = Date.now()
    const down = start + BEFORE_MS
    const up = down + seconds * 1000
    const times = { start, down, up, end: up + AFTER_MS }
    const runs = await Promise.all(workers.map((worker) => runClient(worker, times)))
    return runs.map(({ calls, failureTimes }) => computeFigures(calls, failureTimes, times))
  } finally {
    for (const worker of workers) worker.kill()
  }
}

/** Runs the outages for the clients, and lists the figures by name. */
export async function measureOutages(names) {
  const results = Object.fromEntries(names.map((name) => [name, []]))
  const run = async (group, seconds) => {
    const figures = await runOutage(group, seconds)
    for (const [index, name] of group.entries()) results[name].push(figures[index])
  }
  const guarded = names.filter((name) => name in GUARDED_CLIENTS)
  if (guarded.length) for (const seconds of OUTAGE_SECONDS) await run(guarded, seconds)
  // The others have no cycle, so one length is enough. They run alone, since together they send
  // more than two cores can process.
  for (const name of names) if (!guarded.includes(name)) await run([name], OUTAGE_SECONDS[0])
  return results
}
