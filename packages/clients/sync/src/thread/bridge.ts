import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  SHARE_ENV,
  Worker,
  workerData,
} from 'node:worker_threads'
import { HopletError } from '@hoplet/message'
import { ENDED, type Job, RECURSED, type Reply, STARTED, WAKE, type WorkerSetup } from './protocol'

const STARTUP_TIMEOUT_MS = 20_000

// A blocked thread receives no events, so it cannot detect that its worker has died, as when out of
// memory. The supervisor thread owns the worker and reports its exit.
const SUPERVISOR = `
const { Worker, SHARE_ENV, workerData: { url, execArgv, port, reports, cells } } = require('node:worker_threads')
const end = (reason) => {
  reports.postMessage(String(reason))
  Atomics.store(cells, ${ENDED}, 1)
  Atomics.store(cells, ${WAKE}, 1)
  Atomics.notify(cells, ${WAKE})
}
Atomics.store(cells, ${STARTED}, 1)
try {
  new Worker(new URL(url), { execArgv, env: SHARE_ENV, workerData: { isHopletSync: true, port, cells }, transferList: [port] })
    .on('error', end)
    .on('exit', (code) => end('it exited with code ' + code))
} catch (error) {
  end(error)
}`

interface Bridge {
  supervisor: Worker
  port: MessagePort
  reports: MessagePort
  cells: Int32Array
}

let bridge: Bridge | undefined

const workerSetup = (workerData as Partial<WorkerSetup> | null)?.isHopletSync
  ? (workerData as WorkerSetup)
  : undefined

/** Whether the threads run without the modules of --require and --import, since one of those makes synchronous calls itself. */
let skipsPreloads = workerSetup !== undefined

const PRELOAD = /(^|\s)(-r|--require|--import)(=|\s+)("(\\.|[^"])*"|\S+)/g
/** Without Yarn's own loader the worker could not find its modules. */
const isPnpFlag = (flag: string) => flag.includes('.pnp.')

/** Node's flags that decide how modules load. Others, such as --eval, would break a worker. */
function getLoaderFlags(): string[] {
  const takesValue = /^(-r|-C|--require|--import|--conditions|--(experimental-)?loader)$/
  const isStandalone =
    /^--((require|import|conditions|(experimental-)?loader)=|experimental-(strip|transform)-types|preserve-symlinks)/
  return process.execArgv
    .flatMap((flag, index, all) =>
      takesValue.test(flag)
        ? [[flag, String(all[index + 1])]]
        : isStandalone.test(flag)
          ? [[flag]]
          : [],
    )
    .filter(
      (tokens) =>
        !skipsPreloads ||
        isPnpFlag(tokens.join()) ||
        !/^(-r|--require|--import)/.test(tokens.join()),
    )
    .flat()
}

function startBridge(): Bridge {
  const [jobs, reports] = [new MessageChannel(), new MessageChannel()]
  const cells = new Int32Array(new SharedArrayBuffer(16))
  const url = new URL('worker.js', import.meta.url).href
  const { NODE_OPTIONS } = process.env
  const supervisor = new Worker(SUPERVISOR, {
    eval: true,
    execArgv: [],
    env:
      skipsPreloads && NODE_OPTIONS
        ? {
            ...process.env,
            NODE_OPTIONS: NODE_OPTIONS.replace(PRELOAD, (flag) => (isPnpFlag(flag) ? flag : '')),
          }
        : SHARE_ENV,
    workerData: {
      isHopletSync: true,
      url,
      execArgv: getLoaderFlags(),
      port: jobs.port2,
      reports: reports.port2,
      cells,
    },
    transferList: [jobs.port2, reports.port2],
  })
  supervisor.on('error', () => {}).unref()
  return { supervisor, port: jobs.port1, reports: reports.port1, cells }
}

function resetWorker(reason: unknown): HopletError {
  void bridge?.supervisor.terminate()
  bridge = undefined
  return new HopletError(
    'ERR_WORKER',
    `The worker behind the synchronous call has failed: ${reason}`,
  )
}

/** Sends `job` to the worker, and blocks until it replies. A worker that has exited is replaced. */
export function runJob(job: Job): Reply {
  if (workerSetup && !workerSetup.isRunning) {
    // A preloaded module is running again in one of these threads, and would start threads recursively.
    for (const cell of [RECURSED, WAKE]) Atomics.store(workerSetup.cells, cell, 1)
    Atomics.notify(workerSetup.cells, WAKE)
    process.exit()
  }
  try {
    if (!bridge || Atomics.load(bridge.cells, ENDED)) bridge = startBridge()
  } catch (cause) {
    throw resetWorker(cause)
  }
  const { port, reports, cells } = bridge
  port.postMessage(job)
  for (;;) {
    Atomics.store(cells, WAKE, 0)
    const hasEnded = Atomics.load(cells, ENDED)
    if (Atomics.load(cells, RECURSED) && !skipsPreloads) {
      void bridge.supervisor.terminate()
      bridge = undefined
      skipsPreloads = true
      return runJob(job)
    }
    const received = receiveMessageOnPort(port)
    if (received) return received.message
    if (hasEnded) throw resetWorker(receiveMessageOnPort(reports)?.message)
    const isTimedOut = Atomics.wait(cells, WAKE, 0, STARTUP_TIMEOUT_MS) === 'timed-out'
    if (isTimedOut && !Atomics.load(cells, STARTED))
      throw resetWorker(`no thread started in ${STARTUP_TIMEOUT_MS} ms`)
  }
}
