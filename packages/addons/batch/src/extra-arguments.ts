// Compares and copies the arguments that a loader gets after the key.

import { setOwn } from '@hoplet/message/internal'

/** Data that is nested deeper than this is compared by identity. */
const MAX_DEPTH = 10

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (Object(value) === value && [Object.prototype, null].includes(Object.getPrototypeOf(value)))

/** Whether `value` is a mutable built-in that its constructor copies. */
const isValueObject = (value: unknown): value is Date | URL | URLSearchParams =>
  value instanceof Date || value instanceof URL || value instanceof URLSearchParams

const identities = /* @__PURE__ */ new WeakMap<WeakKey, number>()
let identityCount = 0

/** A key that is equal for equal values: arrays, plain objects, dates, URLs and URLSearchParams by content, and other objects by identity. */
export function getValueKey(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'symbol' && Symbol.keyFor(value) !== undefined)
    return `symbol${getValueKey(value.description)}`
  if (isValueObject(value))
    return `${getValueKey(value.constructor)}(${getValueKey(value instanceof Date ? +value : `${value}`)})`
  if (isData(value) && depth <= MAX_DEPTH) {
    const fields = Reflect.ownKeys(value).map(
      (name) => `${getValueKey(name)}:${getValueKey(value[name as string], depth + 1)}`,
    )
    return `{${fields.sort()}}`
  }
  if (Object(value) !== value && typeof value !== 'symbol')
    return `${typeof value} ${Object.is(value, -0) ? '-0' : value}`
  if (!identities.has(value as WeakKey)) identities.set(value as WeakKey, ++identityCount)
  return `#${identities.get(value as WeakKey)}`
}

/** A copy of a value, to the depth that `getValueKey` reads. */
export function copyValue<Value>(value: Value, depth = 0): Value {
  if (isValueObject(value)) return Reflect.construct(value.constructor, [value])
  if (!isData(value) || depth > MAX_DEPTH) return value
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value))
  const names = Reflect.ownKeys(value) as string[]
  for (const name of names) setOwn(copy, name, copyValue(value[name], depth + 1))
  return copy
}

/** The arguments without the index and the list that `keys.map(load)` adds, which would give each key a request. */
export function removeMapArguments<Args extends unknown[]>(key: unknown, args: Args): Args {
  const [index, list] = args as unknown[]
  const isFromMap =
    args.length === 2 && typeof index === 'number' && Object.is(Object(list)[index], key)
  return (isFromMap ? [] : args) as Args
}
