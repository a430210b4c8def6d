import { type Awaitable, getErrorMessage, HopletError, startTimer } from '@hoplet/message'
import { warn } from '@hoplet/payload'
import type { CacheSettings } from '../settings'

const WARNING_INTERVAL_MS = 60_000
const warnedAt = /* @__PURE__ */ new WeakMap<object, number>()

export const createStoreError = (cause: unknown): HopletError =>
  new HopletError('ERR_CACHE_STORE', `The cache's store failed: ${getErrorMessage(cause)}`, {
    cause,
  })

/** Reports a store's failure as a warning, since it must not fail a request. */
export function reportFailure(store: object, { onWarning }: CacheSettings, cause: unknown): void {
  const warning = createStoreError(cause)
  // `onWarning` may run after the request has ended, so its rejection also becomes a warning.
  if (onWarning)
    Promise.resolve(onWarning(warning)).catch((error) =>
      warn(`\`cache.onWarning\` failed: ${getErrorMessage(error)}`, warning.code),
    )
  else if (Date.now() - (warnedAt.get(store) ?? -Infinity) > WARNING_INTERVAL_MS) {
    warnedAt.set(store, Date.now())
    warn(warning.message, warning.code)
  }
}

/** Rejects if `operation` takes longer than `storeTimeout`. A synchronous result needs no timer. */
export function withStoreTimeout<Value>(
  operation: Awaitable<Value>,
  { storeTimeout }: CacheSettings,
): Awaitable<Value> {
  if (!(operation instanceof Promise)) return operation
  const ms = storeTimeout ?? 1000
  return new Promise((resolve, reject) => {
    const timer = startTimer(
      () => reject(new Error(`no response in ${ms} ms; see \`cache.storeTimeout\``)),
      ms,
    )
    operation.finally(() => clearTimeout(timer)).then(resolve, reject)
  })
}
