// Names with values, as a query, a form and headers have them.

import { invalidOption } from '@hoplet/message'
import { getTag } from './arguments'
import type { Call } from './entry'

/** Pairs of any form as a new object. In one that is made of text or a list, each name has an array of values. */
export function toObject(input: unknown): Call {
  if (/Function|Promise/.test(getTag(input)))
    throw invalidOption('options', `cannot be a ${getTag(input)}`)
  if (!(Symbol.iterator in Object(input))) return { ...(input as Call) }
  const object: Record<string, string[]> = Object.create(null)
  for (const [name, value] of new URLSearchParams(input as string)) {
    object[name] ??= []
    object[name].push(value)
  }
  return object
}

/** Headers of any form by lower-case names, the later over the earlier. A null or undefined is kept, to remove a header. */
export function mergeHeaders(...layers: unknown[]): Call {
  const headers: Call = {}
  for (const layer of layers.map(toObject))
    for (const name in layer)
      headers[name.toLowerCase()] = (layer[name] as string[] | null)?.join?.(', ') ?? layer[name]
  return headers
}

/** A copy of `input` without the fields that are null or undefined. */
export function omitNull(input: unknown): Call {
  const fields = { ...(input as Call) }
  for (const name in fields) if (fields[name] == null) delete fields[name]
  return fields
}

/** A query or form as text. `option` names it in errors. */
export function encodePairs(option: string, input: unknown): string {
  const pairs = new URLSearchParams()
  const object = toObject(input)
  for (const name in object) {
    for (const value of [object[name]].flat()) {
      // A Date is serialized by its toJSON.
      const plain = (value as Date | null)?.toJSON?.() ?? value ?? ''
      if (Object(plain) === plain) throw invalidOption(option, `is not valid at "${name}"`)
      if (value !== undefined) pairs.append(name, plain as string)
    }
  }
  return `${pairs}`.replaceAll('+', '%20')
}
