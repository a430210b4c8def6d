// A call sends the values that it was given when it started, however late its requests are built.

import { invalidOption } from '@hoplet/message'
import type { Call } from './entry'

/** The built-in class of a value, such as `Array` or `FormData`. */
export const getTag = (value: unknown): string => ({}).toString.call(value).slice(8, -1)

/** Whether a value is an object literal, from any realm, or has a null prototype. */
export const isPlainObject = (value: unknown): value is Call =>
  getTag(value) === 'Object' && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)

/**
 * A deep copy of data. An instance of a user's class keeps its identity, unless `isJson`.
 * `isConverted` marks the result of a `toJSON`, which JSON.stringify does not convert again.
 */
function copyValue(value: unknown, isJson: boolean, isConverted?: boolean): unknown {
  const tag = getTag(value)
  const { pipe, toJSON, rawJSON } = Object(value)
  if (!isConverted && isJson && toJSON?.call && (value as object).constructor !== Date) {
    // A bare string would be taken for JSON text.
    const copy = copyValue(toJSON.call(value), isJson, true)
    return { toJSON: () => copy }
  }
  if (/^(.+Array|URLSearchParams|Date|URL|Map|Headers)$/.test(tag))
    return new (globalThis[tag as never] as new (source: unknown) => unknown)(value)
  if (tag === 'Array') return (value as unknown[]).map((item) => copyValue(item, isJson))
  if (/Buffer|DataView/.test(tag)) return structuredClone(value)
  if (tag === 'FormData') {
    const form = new FormData()
    for (const entry of value as FormData) form.append(...entry)
    return form
  }
  // A stream is left for its step to reject. JSON.rawJSON's result cannot be copied.
  if (pipe?.call || rawJSON || (isJson ? tag !== 'Object' : !isPlainObject(value))) return value
  const copy = { ...(value as Call) }
  for (const name in copy) copy[name] = copyValue(copy[name], isJson)
  return copy
}

/** A snapshot of a client's arguments, `(url, options?)` or `(options)`, as one object. */
export function parseArguments(...args: unknown[]): Call {
  const url = args[0] == null || /String|URL$/.test(getTag(args[0])) ? args.shift() : undefined
  // `urls.map(client)` also passes an index and the array.
  const [input, surplus] = typeof args[0] === 'number' && args[1] ? [] : args
  if (surplus != null) throw invalidOption('options', 'is given twice; use (url, { json })')
  // A class may define options as getters, which a copy would lose.
  if (!isPlainObject(input ?? {}))
    throw invalidOption(
      'options',
      `cannot be a ${(input as object).constructor?.name}; use (url, { json })`,
    )
  const options: Call = { ...(input as Call) }
  options.url ??= url
  if (url != null && `${options.url}` !== `${url}`) throw invalidOption('url', 'is given twice')
  for (const name in options) {
    try {
      // Any other option, such as that of a user's step, keeps its identity.
      if (
        /^(url|retry|parse|init|qs|auth|multipart|pathParams|json|form|body|baseUrl|headers)$/.test(
          name,
        )
      )
        options[name] = copyValue(options[name], /json|form/.test(name))
    } catch {
      throw invalidOption(name, 'is not valid')
    }
  }
  // The values in `meta` keep their identity.
  if (isPlainObject(options.meta)) options.meta = { ...options.meta }
  // Every other null option is absent.
  if (options.json === null) options.json = 'null'
  return options
}
