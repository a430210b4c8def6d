import { callbackError } from '@hoplet/message'
import { bindAsyncContext } from '@hoplet/payload'

/** The progress of a transfer. */
export interface Progress {
  bytes: number
  /** Undefined when it is not known. */
  total: number | undefined
}

/**
 * Wraps a progress callback, whose failure fails the request. A promise that it returns delays only
 * `settled`. `onRejected` is called as soon as that promise rejects.
 */
export function createProgressReporter(
  onProgress: (progress: Progress) => unknown,
  onRejected: (error: Error) => void,
) {
  const callback = bindAsyncContext(onProgress)
  const pending = new Set<Promise<unknown>>()
  let failure: Error | undefined
  const reject = (thrown: unknown) => {
    failure ??= callbackError(thrown)
    onRejected(failure)
  }
  return {
    report(progress: Progress): void {
      try {
        const result = failure ? undefined : (callback(progress) as Promise<unknown> | undefined)
        if (typeof result?.then === 'function') {
          const tracked: Promise<unknown> = Promise.resolve(result)
            .catch(reject)
            .finally(() => pending.delete(tracked))
          pending.add(tracked)
        }
      } catch (thrown) {
        failure = callbackError(thrown)
      }
      if (failure) throw failure
    },
    async settled(): Promise<void> {
      await Promise.all(pending)
      if (failure) throw failure
    },
  }
}

export type Reporter = ReturnType<typeof createProgressReporter>
