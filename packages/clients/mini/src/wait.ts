import { type Awaitable, abortError, type RequestOptions, startTimer } from '@hoplet/message'

/** Resolves the result of `task`, or `undefined` after `timeoutMs`. It rejects as soon as `options.signal` aborts. */
export function waitForTask<Value>(
  options: RequestOptions,
  task: () => Awaitable<Value>,
  timeoutMs?: number,
): Promise<Value | undefined> {
  // `mergeOptions` gives each call its own signal, so the caller's signal gets no listener.
  let timer: ReturnType<typeof startTimer>
  let abort: () => void
  return new Promise<Value | undefined>((resolve, reject) => {
    abort = () => reject(abortError(options.signal as AbortSignal, options))
    if (options.signal?.aborted) return abort()
    options.signal?.addEventListener('abort', abort)
    if (timeoutMs != null) timer = startTimer(resolve as () => void, timeoutMs)
    Promise.try(task).then(resolve, reject)
  }).finally(() => {
    clearTimeout(timer)
    options.signal?.removeEventListener('abort', abort)
  })
}
