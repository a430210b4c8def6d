import { getSubscribers } from '@hoplet/payload/internal'
import { HopletError } from './error'
import { invalidOption } from './failures'
import type { RequestOptions } from './options'

/** Invokes `callback` when `signal`, which is not yet aborted, aborts. Returns the function that unsubscribes. */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  if (!signal.addEventListener)
    throw invalidOption('signal', "must be an AbortSignal, such as a controller's `signal`")
  const subscriber = getSubscribers(signal).add(callback)
  return subscriber.remove.bind(subscriber)
}

/** `ABORT_ERR` with the signal's reason as its cause, or `ETIMEDOUT` when a deadline aborted it. */
export const abortError = ({ reason }: AbortSignal, options?: RequestOptions): HopletError =>
  reason?.phase === 'deadline'
    ? new HopletError('ETIMEDOUT', reason.message, { options, phase: 'deadline' })
    : new HopletError('ABORT_ERR', 'The request was aborted', { options, cause: reason })

/** Settles as `promise` does, unless `signal` aborts first. */
export function abortable<Value>(
  promise: Promise<Value>,
  signal: AbortSignal | null | undefined,
  options?: RequestOptions,
): Promise<Value> {
  if (!signal) return promise
  return new Promise((resolve, reject) => {
    const abort = () => {
      unsubscribe()
      reject(abortError(signal, options))
    }
    const unsubscribe = onAbort(signal, abort)
    promise.then(unsubscribe, unsubscribe)
    promise.then(resolve, reject)
    if (signal.aborted) abort()
  })
}

/** `setTimeout`, but a delay over its limit of about 24 days is clamped to that limit instead of 1 ms. */
export const startTimer = (callback: () => void, ms: number): ReturnType<typeof setTimeout> =>
  setTimeout(callback, Math.min(ms, 2 ** 31 - 1))

/** A native signal that aborts with any of `signals`. It never unsubscribes from them. */
function createDependentSignal(signals: AbortSignal[]): AbortSignal {
  const controller = new AbortController()
  for (const signal of signals) {
    const abort = () => controller.abort(signal.reason)
    if (signal.aborted) abort()
    else onAbort(signal, abort)
  }
  return controller.signal
}

const nativeSignals = /* @__PURE__ */ new WeakMap<AbortSignal, AbortSignal>()

/** Returns `signal`, or a native equivalent if it is from a polyfill or another realm. */
export function toNativeSignal(signal: AbortSignal): AbortSignal {
  if (signal instanceof AbortSignal) return signal
  if (!nativeSignals.has(signal)) nativeSignals.set(signal, createDependentSignal([signal]))
  return nativeSignals.get(signal) as AbortSignal
}

/** A signal that aborts when either does. */
export function joinSignals(
  signal: AbortSignal,
  other: AbortSignal | null | undefined,
): AbortSignal {
  if (!other) return signal
  const sources = [signal, other].map(toNativeSignal)
  // Node's `any` holds its sources weakly, and a garbage-collected timeout signal never fires.
  return Object.assign(AbortSignal.any?.(sources) ?? createDependentSignal(sources), {
    [Symbol()]: sources,
  })
}
