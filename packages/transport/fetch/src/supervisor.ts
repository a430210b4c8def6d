import {
  abortError,
  captureCallerStack,
  checkAmount,
  onAbort,
  type RequestOptions,
  type TimeoutPhase,
} from '@hoplet/message'
import { createTimeoutError, IdleTimer } from '@hoplet/transport/internal'
import { convertError } from './failures'

/** Enforces the timeout and the signal of one `fetch` request, through its own AbortController. */
export function createSupervisor(options: RequestOptions, fetch: unknown) {
  const signal = options.signal
  const timeout = checkAmount('timeout', options.timeout ?? 0, options)
  const controller = new AbortController()
  const removeAbortListener = signal && onAbort(signal, () => end(abortError(signal, options)))
  const listeners: ((failure: unknown) => void)[] = []
  let interrupt: ((error: unknown) => void) | undefined
  let failure: unknown
  let phase: TimeoutPhase | undefined
  const timer = new IdleTimer(timeout, () =>
    end(createTimeoutError(phase as TimeoutPhase, options)),
  )

  /** Records activity. The timeout runs only during `wait`, so a reader's pause does not count. */
  function recordActivity(next: TimeoutPhase) {
    if (!phase) return
    if (phase !== 'body') phase = next
    timer.touch()
  }

  function finish() {
    timer.stop()
    removeAbortListener?.()
    for (const listener of listeners.splice(0)) listener(failure)
  }

  function end(error?: unknown) {
    if (error) {
      failure ??= error
      interrupt?.(error)
      controller.abort(error)
    }
    finish()
  }

  /** Awaits `work`, and rejects on abort or timeout even if the runtime ignores the signal. */
  async function wait<Value>(awaited: TimeoutPhase, work: () => Promise<Value>): Promise<Value> {
    try {
      if (failure) throw failure
      phase = awaited
      timer.touch()
      return await new Promise((resolve, reject) => {
        interrupt = reject
        work().then(resolve, reject)
      })
    } catch (cause) {
      failure = captureCallerStack(convertError(cause, options, awaited, fetch))
      finish()
      throw failure
    } finally {
      phase = undefined
      timer.pause()
    }
  }

  return { signal: controller.signal, listeners, recordActivity, end, wait }
}

/** What `createSupervisor` returns. Its `listeners` are called once, when the request ends, with its failure if it has one. */
export type Supervisor = ReturnType<typeof createSupervisor>
