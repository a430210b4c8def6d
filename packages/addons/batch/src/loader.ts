import { partsOf } from '@hoplet/assemble'
import { type Awaitable, HopletError, invalidOption, startTimer } from '@hoplet/message'
import { AMOUNT, COUNT, checkSettings, FUNCTION } from '@hoplet/rules'
import { copyValue, getValueKey, removeMapArguments } from './extra-arguments'
import {
  type ClientResult,
  indexItemsByKey,
  isUnsafeInteger,
  type LoadedItems,
} from './loaded-items'

/** Settings of `loader`. */
export interface LoaderSettings<Item> {
  /** The key of an item in a list. Default: its `id`. */
  keyOf?: ((item: Item) => unknown) | null | undefined
  /** A request is sent when it has this many keys. Default 10. */
  maxKeys?: number | null | undefined
  /** A request is sent at most this many milliseconds after its first key. Default 100. */
  wait?: number | null | undefined
}

/** Resolves one key's item. Extra arguments are forwarded to the loader's function. */
export interface Loader<Key, Item, Args extends unknown[] = []> {
  (key: Key, ...args: Args): Promise<Item>
  // This overload lets a loader whose extra arguments are optional be passed to `keys.map`.
  (key: Key, ...args: [] extends Args ? [] : Args): Promise<Item>
  /** Sends the pending keys immediately. */
  flush(): void
}

const RULES = {
  keyOf: FUNCTION,
  maxKeys: COUNT,
  wait: AMOUNT,
  maxBatchSize: 'maxKeys',
  batchScheduleFn: 'wait',
  delay: 'wait',
}

/** The keys that are waiting for one request. */
interface PendingBatch<Key, Item> {
  keys: Map<string, Key>
  items: Promise<Map<string, Item>>
  send(): void
}

/** Whether two keys with the same text differ, as two dates within a second do. They must not share a request. */
const isCollision = (key: unknown, other: unknown) =>
  (key instanceof Date || Array.isArray(key)) && getValueKey(key) !== getValueKey(other)

/**
 * Batches calls for single keys into one call of `loadMany`, and resolves each call with its item.
 * Keys compare as strings. Only a call whose item is missing is rejected, with `ERR_NOT_FOUND`.
 * Extra arguments are forwarded, and only calls with equal arguments share a request.
 *
 * Arrays, plain objects, dates, URLs and URLSearchParams are compared by value. The extra arguments
 * of `keys.map(load)` are ignored, but the index from `Array.from(keys, load)` is not.
 *
 * @example
 * const user = loader((ids: number[]) => api.json<User[]>('/users', { qs: { id: ids } }))
 * const [ada, grace] = await Promise.all([user(1), user(2)])
 */
export function loader<Key extends string | number | bigint, Item, Args extends unknown[] = []>(
  loadMany: (
    keys: Key[],
    ...args: Args
  ) => Awaitable<ClientResult<Item>> | Awaitable<LoadedItems<Item>>,
  settings: LoaderSettings<Item> = {},
): Loader<Key, Item, Args> {
  if (typeof loadMany !== 'function' || partsOf(loadMany))
    throw invalidOption(
      'loader',
      'needs a function of keys, such as (ids) => api.json(path, { qs: { ids } })',
    )
  checkSettings('loader', settings, RULES)
  const [maxKeys, wait, keyOf] = [settings.maxKeys ?? 10, settings.wait ?? 100, settings.keyOf]
  /** Keyed by `getValueKey` of the extra arguments. */
  const pendingBatches = new Map<string, PendingBatch<Key, Item>[]>()

  function startBatch(args: Args, argsKey: string): PendingBatch<Key, Item> {
    const keys = new Map<string, Key>()
    // The first caller may change its objects before the request is sent.
    const argsCopy = copyValue(args)
    let send = () => {}
    const items = new Promise<void>((resolve) => {
      const timer = startTimer(() => send(), wait)
      send = () => {
        clearTimeout(timer)
        const others = pendingBatches.get(argsKey)?.filter((other) => other !== batch)
        if (others?.length) pendingBatches.set(argsKey, others)
        else pendingBatches.delete(argsKey)
        resolve()
      }
    }).then(async () => {
      const isUnchanged = getValueKey(args) === argsKey
      const loaded = await loadMany([...keys.values()], ...(isUnchanged ? args : argsCopy))
      return indexItemsByKey(loaded, keys, keyOf ?? undefined)
    })
    const batch = { keys, items, send }
    pendingBatches.set(argsKey, [...(pendingBatches.get(argsKey) ?? []), batch])
    return batch
  }

  async function load(key: Key, ...extraArgs: Args): Promise<Item> {
    const keyText = String(key)
    if (keyText.startsWith('[object ')) throw invalidOption('key', 'must be text or a number')
    if (isUnsafeInteger(key))
      throw invalidOption(
        'key',
        `${key} is beyond the safe integer range; use a BigInt or a string`,
      )
    const args = removeMapArguments(key, extraArgs)
    const argsKey = getValueKey(args)
    const { keys, items, send } =
      pendingBatches
        .get(argsKey)
        ?.find(({ keys }) => !isCollision(key, keys.get(keyText) ?? key)) ??
      startBatch(args, argsKey)
    if (keys.set(keyText, copyValue(key)).size >= maxKeys) send()
    const item = (await items).get(keyText)
    if (item != null) return item
    throw new HopletError(
      'ERR_NOT_FOUND',
      `The response has no item for the key ${JSON.stringify(keyText)}`,
    )
  }

  function flush() {
    for (const { send } of [...pendingBatches.values()].flat()) send()
  }

  return Object.assign(load, { flush }) as Loader<Key, Item, Args>
}
