import { invalidOption } from '@hoplet/message'

/** The items that a loader's function resolves. */
export type LoadedItems<Item> = readonly Item[] | ReadonlyMap<unknown, Item> | Record<string, Item>

/**
 * A client's full result, whose body has the items. One that a layer's listener has synthesized has
 * no `res`.
 */
export type ClientResult<Item> = { res?: { statusCode: number }; body: LoadedItems<Item> }

const getTag = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)

/** Whether `key` is a number beyond the safe range, which may be another id after rounding. */
export const isUnsafeInteger = (key: unknown): boolean =>
  typeof key === 'number' && Math.abs(key) > Number.MAX_SAFE_INTEGER

function unwrapBody(result: unknown, requestedKeys: ReadonlyMap<string, unknown>): unknown {
  const { res, body, ...rest } =
    getTag(result) === 'Object' ? (result as ClientResult<unknown>) : ({} as never)
  const hasOnlyBody =
    body !== undefined && !res && !Object.keys(rest).length && !requestedKeys.has('body')
  return typeof res?.statusCode === 'number' || hasOnlyBody ? body : result
}

/** Indexes the items that a loader's function has resolved by their keys as strings. */
export function indexItemsByKey<Item>(
  result: LoadedItems<Item> | ClientResult<Item>,
  requestedKeys: ReadonlyMap<string, unknown>,
  keyOf = (item: Item) => (item as { id?: unknown }).id,
): Map<string, Item> {
  const loaded = unwrapBody(result, requestedKeys)
  const tag = getTag(loaded)
  let entries: [unknown, Item][]
  if (tag === 'Map') entries = [...(loaded as Map<unknown, Item>)]
  else if (tag === 'Array' || tag === 'Set')
    entries = [...(loaded as Item[])]
      .filter((item) => item != null)
      .map((item) => [keyOf(item), item])
  else if (/^(Object|Module)$/.test(tag) && !(Symbol.asyncIterator in (loaded as object)))
    entries = Object.entries(loaded as Record<string, Item>)
  else
    throw invalidOption(
      'loader',
      `needs a function that resolves a list, a Map or an object, and got: ${tag === 'Object' ? 'a stream' : tag}`,
    )
  if (entries.length && entries.every(([key]) => key === undefined))
    throw invalidOption('keyOf', 'is needed, since the items have no `id`')
  if (entries.some(([key]) => key instanceof Promise))
    throw invalidOption('keyOf', 'must return the key, and not a promise')
  if (entries.some(([key]) => isUnsafeInteger(key)))
    throw invalidOption(
      'keyOf',
      'returned a number beyond the safe integer range; use a BigInt or a string',
    )
  return new Map(entries.map(([key, item]) => [String(key), item]))
}
