import { execFileSync, fork } from 'node:child_process'
import { once } from 'node:events'

const here = new URL('.', import.meta.url)

/** The client that a name stands for: one with " again" is a second process, and one with " before" an earlier build. */
const getClientName = (name) => name.replace(/ (again|before)$/, '')

/** The middle value. */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Runs each name once a round, starting one further on each time, and lists the figures by name. */
async function interleave(names, rounds, run) {
  const figures = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length]
      figures[name].push(await run(name))
    }
  }
  return figures
}

/** A worker's next message. It rejects if the worker exits first. */
export const receiveMessage = (worker) =>
  new Promise((resolve, reject) => {
    const onExit = () => reject(new Error(`${worker.spawnargs.at(-1)} failed`))
    worker
      .once('exit', onExit)
      .once('message', (message) => resolve(worker.off('exit', onExit) && message))
  })

const WARM_UP_MS = 4000

/**
 * One workload on each client, in a fresh process each, after rounds to warm up. `getEnvironment` gives a
 * client's environment. One that its build of hoplet lacks is left out.
 */
export async function measure(names, work, rounds, getEnvironment) {
  const workers = {}
  const ready = []
  const run = (name) => receiveMessage(workers[name].send(work) && workers[name])
  try {
    for (const name of names) {
      workers[name] = fork(new URL('worker.js', here), [getClientName(name)], {
        env: getEnvironment(name),
        execArgv: ['--expose-gc', ...process.execArgv],
      })
      if ((await receiveMessage(workers[name])) !== 'missing') ready.push(name)
    }
    // The warm-up is interleaved too. One that waited for all the others would lose its connections, and with them its optimised code.
    await interleave(ready, work.ms ? Math.ceil(WARM_UP_MS / work.ms) : 1, run)
    return await interleave(ready, rounds, run)
  } finally {
    // Not killed: sync-request stops its own server process only at a clean exit.
    const running = Object.values(workers).filter((worker) => worker.connected)
    for (const worker of running) worker.disconnect()
    await Promise.all(running.map((worker) => once(worker, 'exit')))
  }
}

/** The time from the start of a new process to its first response, or without a URL that of the import. `rate` is starts a second. */
export const measureStarts = (names, { url }, rounds, getEnvironment) =>
  interleave(names, rounds, (name) => {
    const code = `import { CLIENTS } from './clients.js'
      const start = ${url ? 0 : 'performance.now()'}
      const client = await CLIENTS['${getClientName(name)}'].load()
      ${url ? `await client.get('${url}')` : ''}
      console.log(String(performance.now() - start))
      process.exit()`
    const ms = Number(
      execFileSync(process.execPath, ['--input-type=module', '-e', code], {
        cwd: here,
        env: getEnvironment(name),
      }),
    )
    return { rate: 1000 / ms, ms }
  })
