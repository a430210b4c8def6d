const DONE = { done: true, value: undefined } as const

/** Returns the next item of one chunk, or undefined after its last. */
export type Batch<Item> = () => Item | undefined

/**
 * Yields the items of each batch. A native async generator spends several promises on every item,
 * which costs more than parsing it, so `next` takes an available item directly from the current batch.
 */
export function flatten<Item>(
  batches: AsyncIterable<Batch<Item>>,
  /** Closes the source. A generator that has not started, or that waits for data, would not. */
  cancel?: () => void,
): AsyncGenerator<Item, void, void> {
  let batch: Batch<Item> | undefined
  let pendingCount = 0
  let isCancelled = false
  const items: AsyncGenerator<Item, void, void> = (async function* () {
    try {
      for await (batch of batches)
        for (let item = batch(); item !== undefined; item = batch()) yield item
    } finally {
      // Drops the remaining items.
      batch &&= () => undefined
    }
  })()
  const native: typeof items = Object.getPrototypeOf(items)

  /** While a native call is pending, later calls must queue behind it to keep the order. */
  function track<Result>(call: Promise<Result>): Promise<Result> {
    pendingCount++
    return call.finally(() => pendingCount--)
  }

  function cancelIfBlocked(): void {
    if (!cancel || isCancelled || (batch && !pendingCount)) return
    isCancelled = true
    cancel()
  }

  /** The end of a cancelled source is neither an error nor a last item. */
  const readNext = () =>
    native.next.call(items).then(
      (result) => (isCancelled ? DONE : result),
      (error) => (isCancelled ? DONE : Promise.reject(error)),
    )

  items.return = (value) => {
    cancelIfBlocked()
    return track(native.return.call(items, value))
  }
  items.throw = (error) => {
    cancelIfBlocked()
    return track(native.throw.call(items, error))
  }
  items.next = () => {
    try {
      const value = pendingCount ? undefined : batch?.()
      return value === undefined ? track(readNext()) : Promise.resolve({ value, done: false })
    } catch (error) {
      return items.throw(error)
    }
  }
  return items
}
