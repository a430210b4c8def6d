import type { CacheSettings } from './settings'
import { withStoreTimeout } from './stores/failures'

/** The operations in progress, by key. They do not wait for each other. */
export class PendingOperations {
  #settled = new Map<string, Promise<unknown>>()

  /** Tracks `operation` until it settles, and returns it. */
  add(key: string, operation: Promise<void>): Promise<void> {
    const previous = this.#settled.get(key)
    const removeKey = () => this.#settled.get(key) === settled && this.#settled.delete(key)
    const finish = () => (previous ? previous.then(removeKey) : removeKey())
    const settled: Promise<unknown> = operation.then(finish, finish)
    this.#settled.set(key, settled)
    return operation
  }

  /** Resolves when the current operations of `key` have settled. Undefined if there are none. */
  waitFor(key: string): Promise<unknown> | undefined {
    return this.#settled.get(key)
  }

  waitForAll(): Promise<unknown> {
    return Promise.all(this.#settled.values())
  }
}

/**
 * Coalesces read-modify-write updates of a record. The updates that arrive while one batch
 * runs form the next batch, so an update waits for at most two, whatever their number.
 */
export class BatchQueue<Update, Result> {
  #batches = new PendingOperations()
  #queued = new Map<string, { updates: Update[]; result: Promise<Result> }>()

  constructor(private readonly applyBatch: (key: string, updates: Update[]) => Promise<Result>) {}

  add(key: string, update: Update, settings: CacheSettings): Promise<Result> {
    let batch = this.#queued.get(key)
    if (!batch) {
      const updates: Update[] = []
      const result = Promise.resolve(this.#batches.waitFor(key)).then(() => {
        this.#queued.delete(key)
        return this.applyBatch(key, updates)
      })
      batch = { updates, result }
      this.#queued.set(key, batch)
      // A batch that exceeds `storeTimeout` no longer blocks the next one.
      void this.#batches.add(key, withStoreTimeout(result, settings) as Promise<void>)
    }
    batch.updates.push(update)
    return batch.result
  }

  /** Resolves when the current batches of `key` have settled. */
  waitFor(key: string): Promise<unknown> | undefined {
    return this.#batches.waitFor(key)
  }
}
