// Binds an instance's middleware once, for all its calls that set the same options.

import type { CallHandler, Entry } from '@hoplet/pipeline'
import { type CallOptions, getState } from '@hoplet/step/internal'
import { isReusable, type MountedEntry } from './entries'

/** An instance's first calls use the handlers of its toolkit, since compiling its own costs as much as it saves in this many. */
export const UNBOUND_CALL_COUNT = 16

const NO_DEFAULTS: CallOptions = {}

/** The number of handlers that one instance or toolkit keeps. One more evicts the oldest. */
const MAX_VARIANTS = 64

/** An option that is set. It `isDefault` if its value is `defaultValue`. */
interface Field {
  name: string
  defaultValue: unknown
  isDefault: boolean
}

/** The handler for the options that have exactly these `fields`. */
interface Variant {
  fields: Field[]
  isForeign: boolean
  handler: CallHandler
}

function hasFields(options: CallOptions, fields: Field[]): boolean {
  let index = 0
  for (const name in options) {
    const value = options[name]
    if (value == null) continue
    const field = fields[index++]
    if (field?.name !== name || field.isDefault !== (value === field.defaultValue)) return false
  }
  return index === fields.length
}

/** `entry`, with a `select` that does not throw where a wrapper's `next` must reject. */
function deferErrors(entry: MountedEntry): MountedEntry {
  if (entry.kind !== 'Wrapper' && entry.place !== 'transport') return entry
  function select(options: CallOptions) {
    try {
      return entry.select(options)
    } catch (error) {
      return () => Promise.reject(error)
    }
  }
  return { ...entry, select }
}

/** Its `select` must not be created in a scope that has a call's options, which it would retain. */
const bindEntry = (entry: MountedEntry, middleware: Entry['middleware']): MountedEntry => ({
  ...entry,
  middleware,
  select: () => middleware,
})

/** Whether `entry` selects the same middleware for all options that have the fields of `options`. */
function isConstant(entry: MountedEntry, options: CallOptions, variant: Omit<Variant, 'handler'>) {
  const { reads, isOnByDefault, isCredential } = entry.mounted
  return (
    isReusable(entry.mounted, options) &&
    !(isOnByDefault && reads.every((name) => options[name] == null)) &&
    !(variant.isForeign && (isCredential || entry.kind === 'Request')) &&
    variant.fields.every(({ name, isDefault }) => isDefault || !reads.includes(name))
  )
}

/** `entry` as it is for all options that have the fields of `options`: absent, bound, or dependent on their values. */
function specializeEntry(
  entry: MountedEntry,
  options: CallOptions,
  variant: Omit<Variant, 'handler'>,
): MountedEntry | undefined {
  const { isAlwaysOn, isOnByDefault, reads } = entry.mounted
  if (!isAlwaysOn && !isOnByDefault && reads.every((name) => options[name] == null))
    return undefined
  if (isConstant(entry, options, variant))
    try {
      const middleware = entry.select(options)
      return middleware && bindEntry(entry, middleware)
    } catch {
      // Each call selects again, and so fails with its own error.
    }
  return deferErrors(entry)
}

/**
 * A handler that runs what `compile` makes of those `entries` that its options can enable.
 * `isForeign` says that the options are for another origin than their defaults or their first request.
 */
export function specialize(
  entries: MountedEntry[],
  compile: (entries: MountedEntry[], isForeign: boolean) => CallHandler,
): CallHandler {
  const variantsByDefaults = new WeakMap<object, Variant[]>()

  function addVariant(options: CallOptions, defaults: CallOptions, isForeign: boolean) {
    const fields: Field[] = []
    for (const name in options) {
      const [value, defaultValue] = [options[name], defaults[name]]
      if (value != null) fields.push({ name, defaultValue, isDefault: value === defaultValue })
    }
    const variant = { fields, isForeign }
    const enabled = entries
      .map((entry) => specializeEntry(entry, options, variant))
      .filter((entry) => entry !== undefined)
    const handler = compile(enabled, isForeign)
    const variants = variantsByDefaults.get(defaults)?.slice(1 - MAX_VARIANTS) ?? []
    variantsByDefaults.set(defaults, [...variants, { fields, isForeign, handler }])
    return handler
  }

  function getHandler(options: CallOptions): CallHandler {
    const { call, crossOrigin, inherited } = getState(options)
    const defaults = (call?.bindsDefaults && call.defaults) || NO_DEFAULTS
    const isForeign = Boolean(crossOrigin ?? inherited)
    for (const variant of variantsByDefaults.get(defaults) ?? [])
      if (variant.isForeign === isForeign && hasFields(options, variant.fields))
        return variant.handler
    return addVariant(options, defaults, isForeign)
  }

  return (options) => {
    try {
      return getHandler(options)(options)
    } catch (error) {
      return Promise.reject(error)
    }
  }
}
