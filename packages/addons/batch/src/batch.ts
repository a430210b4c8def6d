import { callClient, optionsFromArguments, partsOf, withWholeResult } from '@hoplet/assemble'
import { type Awaitable, abortable, invalidOption, joinSignals } from '@hoplet/message'
import { BOOLEAN, COUNT, checkSettings, SIGNAL, snapshotOptions } from '@hoplet/rules'

/** Settings of `batch`. */
export interface BatchSettings {
  /** The maximum number of concurrent requests. Default 8. */
  concurrency?: number | null | undefined
  /**
   * Awaits all items, and returns the outcomes as `Promise.allSettled` does. Default: rejects at
   * the first failure.
   */
  settle?: boolean | null | undefined
  signal?: AbortSignal | null | undefined
}

type Run<Item, Result> = (item: Item, options: { signal: AbortSignal }) => Awaitable<Result>

type Task = (signal: AbortSignal) => Promise<unknown>

const RULES = {
  concurrency: COUNT,
  settle: BOOLEAN,
  signal: SIGNAL,
  limit: 'concurrency',
  stopOnError: 'settle',
}

/** Copies the options of `item` now. The returned function sends them, or rejects if `item` is invalid. */
function bindRequest(client: unknown, item: unknown) {
  try {
    const options = snapshotOptions(optionsFromArguments('client', item))
    return async (signal: AbortSignal) => {
      const result = await callClient(client, options, signal)
      return withWholeResult(client) === client ? result : result.body
    }
  } catch (error) {
    return () => Promise.reject(error)
  }
}

/** For a function other than a client, an item is the user's data, and is passed unchanged. */
const bindFunction =
  <Item>(run: Run<Item, unknown>, item: Item) =>
  async (signal: AbortSignal) => {
    const itemSignal = Object(item).signal as AbortSignal | undefined
    return await run(item, {
      signal: itemSignal?.addEventListener ? joinSignals(signal, itemSignal) : signal,
    })
  }

/** Reads `items` on demand. An array or Set is copied first, with its options objects, since the caller may change it. */
function* iterateTasks<Item>(
  run: Run<Item, unknown>,
  items: Iterable<Item>,
): Generator<Task, undefined> {
  const isClient = Boolean(partsOf(run))
  const bindItem = (item: Item): Task =>
    isClient ? bindRequest(run, item) : bindFunction(run, item)
  if (!Array.isArray(items) && !(items instanceof Set)) {
    for (const item of items) yield bindItem(item)
    return
  }
  const copy = [...items]
  const bound = isClient ? copy.map((item) => typeof item !== 'string' && bindItem(item)) : []
  for (const [index, item] of copy.entries()) yield bound[index] || bindItem(item)
}

/**
 * Calls `run` for each item with limited concurrency, and resolves the results in the order of the
 * items. The first failure aborts the running calls and starts no more, unless `settle` is set. A
 * custom function gets each item unchanged, and the signal in its second argument. For a client, an
 * item is a URL or options.
 *
 * An array or Set is copied at the start, and any other iterable is read on demand.
 *
 * @example
 * const pages = await batch(client, urls.map((url) => ({ url })), { concurrency: 4 })
 */
export function batch<Item, Result>(
  run: Run<Item, Result>,
  items: Iterable<Item>,
  settings: BatchSettings & { settle: true },
): Promise<PromiseSettledResult<Result>[]>
export function batch<Item, Result>(
  run: Run<Item, Result>,
  items: Iterable<Item>,
  settings?: BatchSettings & { settle?: false | null | undefined },
): Promise<Result[]>
export function batch<Options extends { timeout?: unknown }, Result>(
  run: (options: Options) => Awaitable<Result>,
  urls: Iterable<string | URL | NoInfer<Options>>,
  settings: BatchSettings & { settle: true },
): Promise<PromiseSettledResult<Result>[]>
export function batch<Options extends { timeout?: unknown }, Result>(
  run: (options: Options) => Awaitable<Result>,
  urls: Iterable<string | URL | NoInfer<Options>>,
  settings?: BatchSettings & { settle?: false | null | undefined },
): Promise<Result[]>
export async function batch<Item, Result>(
  run: Run<Item, Result>,
  items: Iterable<Item>,
  settings: BatchSettings = {},
): Promise<unknown[]> {
  checkSettings('batch', settings, RULES)
  const { concurrency, settle, signal: callerSignal } = settings
  const controller = new AbortController()
  const signal = joinSignals(controller.signal, callerSignal)
  if (typeof run !== 'function') throw invalidOption('run', 'must be a client or a function')
  if (typeof items !== 'object' || !items?.[Symbol.iterator])
    throw invalidOption('items', 'must be an array or another iterable')
  const tasks = iterateTasks(run, items)
  const results: unknown[] = []
  const takeTask = () => (signal.aborted ? undefined : tasks.next().value)

  async function runWorker(firstTask: Task) {
    for (let task: Task | undefined = firstTask; task; task = takeTask()) {
      const index = results.push(undefined) - 1
      const running = task(signal)
      results[index] = settle ? (await Promise.allSettled([running]))[0] : await running
    }
  }

  const workers: Promise<void>[] = []
  try {
    while (workers.length < (concurrency ?? 8)) {
      const task = takeTask()
      if (!task) break
      workers.push(runWorker(task))
    }
    await abortable(Promise.all(workers), callerSignal)
    return results
  } catch (error) {
    controller.abort(error)
    // If `items` threw, nothing awaits the workers that had started.
    void Promise.allSettled(workers)
    tasks.return(undefined)
    throw error
  }
}
