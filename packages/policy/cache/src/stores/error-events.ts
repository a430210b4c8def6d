import type { CacheStore } from '../settings'

interface EmittingStore extends CacheStore {
  on?(event: 'error', listener: (error: unknown) => void): unknown
}

/**
 * Wraps `store` so that an `error` event rejects every pending operation, since the event identifies none.
 * Call it once for each store: the listener is permanent, because a connection error between
 * operations is an uncaught exception without one. With a listener, Keyv resolves a failed operation.
 */
export function rejectOnStoreError(store: EmittingStore): CacheStore {
  if (typeof store.on !== 'function') return store
  let lastFailure: { error: unknown } | undefined
  store.on('error', (error) => {
    lastFailure = { error }
  })
  async function runOperation(operation: () => unknown): Promise<unknown> {
    const previousFailure = lastFailure
    const result = await operation()
    if (lastFailure !== previousFailure) throw lastFailure?.error
    return result
  }
  return {
    get: (key) => runOperation(() => store.get(key)),
    set: (key, text, ttl) => runOperation(() => store.set(key, text, ttl)),
    delete: (key) => runOperation(() => store.delete(key)),
    clear: () => runOperation(() => store.clear()),
  }
}
