// A call sends the values that it was given when it started, however late its requests are built.

import { invalidOption } from '@hoplet/message'
import { isSettings, SHORT_FORMS } from './settings'

type Fields = Record<string, unknown>

/** The options whose objects are copied. Any other object, such as a jar or an agent, is shared. */
const DATA_OPTIONS = /* @__PURE__ */ new Set([
  'url',
  'baseUrl',
  'headers',
  'qs',
  'pathParams',
  'json',
  'form',
  'multipart',
  'body',
])
const CREDENTIAL_OPTIONS = /^(auth|digest|oauth2?)$/

/** An object that is being copied, and the one that contains it. */
interface Ancestor {
  source: object
  parent: Ancestor | undefined
}

function copyFields(source: object, isJson: boolean, parent: Ancestor | undefined): unknown {
  // A cycle is kept, for the step that reads the option to report.
  for (let ancestor = parent; ancestor; ancestor = ancestor.parent)
    if (ancestor.source === source) return source
  const self = { source, parent }
  if (Array.isArray(source)) {
    const items = [...source]
    for (let index = 0; index < items.length; index++)
      if (typeof items[index] === 'object')
        items[index] = copyValue(items[index], isJson, self, index)
    return items
  }
  const fields: Fields = { ...source }
  for (const key in fields) {
    const value = fields[key]
    if (typeof value === 'object' && Object.hasOwn(fields, key))
      fields[key] = copyValue(value, isJson, self, key)
  }
  return fields
}

function copyValue(
  value: unknown,
  isJson: boolean,
  parent?: Ancestor,
  key: string | number = '',
): unknown {
  if (!value) return value
  const { toJSON, constructor: Class } = value as Fields
  // Nearly all of a large `json` is plain, and each further test would cost as much as the copy.
  if (isJson && !toJSON && (Class === Object || Class === Array))
    return copyFields(value, isJson, parent)
  const { pipe, rawJSON } = value as Fields
  // A stream can be read only once, and JSON.rawJSON's result is immutable.
  if (typeof pipe === 'function' || (rawJSON && Object.isFrozen(value))) return value
  const tag =
    Class === Object
      ? 'Object'
      : Class === Array
        ? 'Array'
        : Object.prototype.toString.call(value).slice(8, -1)
  // A new Date would lose the state of a subclass, such as a time zone.
  const isCustomDate =
    tag === 'Date' && ((Class as DateConstructor).name !== 'Date' || Object.hasOwn(value, 'toJSON'))
  if (isJson && typeof toJSON === 'function' && (tag !== 'Date' || isCustomDate)) {
    const plain = toJSON.call(value, `${key}`)
    return Object(plain) === plain ? copyFields(plain, isJson, parent) : plain
  }
  if (tag === 'Array') return copyFields(value, isJson, parent)
  if (tag === 'Object') {
    const isIterable =
      Symbol.iterator in (value as object) || Symbol.asyncIterator in (value as object)
    // A nested object with methods, such as a store or a database id, keeps its identity.
    const keepsIdentity =
      !isJson &&
      parent &&
      (!isSettings(value) || Object.values(value).some((field) => typeof field === 'function'))
    return isIterable || keepsIdentity ? value : copyFields(value, isJson, parent)
  }
  if (isCustomDate) return value
  // A Map among settings is a cache's store.
  if (/^(Date|URL|URLSearchParams|Headers)$/.test(tag) || (tag === 'Map' && !parent))
    return new (Class as new (source: unknown) => unknown)(value)
  if (tag === 'ArrayBuffer') return (value as ArrayBuffer).slice()
  if (ArrayBuffer.isView(value) && !isJson)
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice()
  if (tag !== 'FormData') return value
  const form = new FormData()
  for (const entry of value as FormData) form.append(...entry)
  return form
}

/**
 * A copy of a call's options that later mutation of the caller's objects does not affect. `json:
 * null` becomes the text `'null'`, since every other null option is absent.
 */
export const snapshotOptions = <Options extends object>(options: Options): Options =>
  snapshotValues(Object.assign({}, options) as Fields) as Options

/** `snapshotOptions` in place, for a shallow `copy` of the options. */
export function snapshotValues(copy: Fields): Fields {
  for (const name in copy) {
    const value = copy[name]
    if (typeof value !== 'object') continue
    const isData =
      DATA_OPTIONS.has(name) ||
      ((Object.hasOwn(SHORT_FORMS, name) || CREDENTIAL_OPTIONS.test(name)) && isSettings(value))
    try {
      if (isData) copy[name] = copyValue(value, name === 'json')
    } catch (cause) {
      throw invalidOption(name, `cannot be read: ${(cause as Error)?.message}`, undefined, cause)
    }
  }
  if (copy.json === null) copy.json = 'null'
  return copy
}
