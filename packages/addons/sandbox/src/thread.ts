import { Worker } from 'node:worker_threads'
import { onAbort, startTimer } from '@hoplet/message'
import {
  type Completion,
  createTimeoutError,
  type Job,
  type LogEntry,
  type ScriptError,
  type WorkerMessage,
} from './protocol'

/** The outcome of one run, with its result still packed. */
export interface Outcome extends Completion {
  logs: LogEntry[]
  durationMillis: number
}

/** A built-in cannot be interrupted, so the thread is terminated this long after the timeout. */
const GRACE_MS = 200

let worker: Worker | undefined
let queue: Promise<unknown> = Promise.resolve()

function startWorker(): Worker {
  // The thread's stack must be larger than QuickJS's, whose frames it also contains.
  const started = new Worker(new URL('worker.js', import.meta.url), {
    execArgv: [],
    env: {},
    resourceLimits: { stackSizeMb: 64 },
  })
  const clearWorker = () => {
    if (worker === started) worker = undefined
  }
  return started.on('error', clearWorker).on('exit', clearWorker)
}

const ABORTED = { name: 'AbortError', message: 'The request was aborted' }

const runNow = (job: Job, signal: AbortSignal | undefined) =>
  new Promise<Outcome>((resolve) => {
    if (signal?.aborted) return resolve({ logs: [], durationMillis: 0, error: ABORTED })
    worker ??= startWorker()
    const thread = worker
    const logs: LogEntry[] = []
    let timer: NodeJS.Timeout | undefined
    let started: number | undefined

    function end(completion: Completion) {
      clearTimeout(timer)
      removeAbortListener?.()
      thread.off('message', onMessage).off('error', onError).unref()
      resolve({ ...completion, logs, durationMillis: started ? performance.now() - started : 0 })
    }

    function onError({ name, message }: Error) {
      end({ error: { name, message } })
    }

    function onMessage(report: WorkerMessage) {
      if (report.kind === 'log') return void logs.push(report.entry)
      if (report.kind === 'end') return end(report)
      started = performance.now()
      timer = startTimer(() => stop(createTimeoutError(job.limits)), job.limits.timeout + GRACE_MS)
    }

    function stop(error: ScriptError) {
      worker = undefined
      void thread.terminate()
      end({ error })
    }

    const removeAbortListener = signal && onAbort(signal, () => stop(ABORTED))

    thread.on('message', onMessage).on('error', onError).ref()
    thread.postMessage(job)
  })

/** Queues `job` on the sandbox's thread. On abort it is skipped, or stopped if it is running. */
export function runOnThread(job: Job, signal?: AbortSignal): Promise<Outcome> {
  const outcome = queue.then(() => runNow(job, signal))
  queue = outcome.catch(() => {})
  return outcome
}
