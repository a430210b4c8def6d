import { HopletError, startTimer } from '@hoplet/message'
import { type Call, defineStep } from './entry'
import { addCallSignal } from './server'

/** Aborts the call's signal after `ms`, which ends its retries and its body too. */
export const deadline = defineStep(
  { place: 'deadline' },
  (ms: number) => (next: (call: Call) => Promise<unknown>) => (call: Call) => {
    const controller = new AbortController()
    const abort = () =>
      controller.abort(
        new HopletError('ETIMEDOUT', 'The `deadline` has passed', { phase: 'deadline' }),
      )
    const timer = startTimer(abort, ms)
    if (!ms) abort()
    return next({ ...call, signal: addCallSignal(call.signal, controller.signal) }).finally(() =>
      clearTimeout(timer),
    )
  },
)
