// JSON in both directions. The full client's version has fast paths, which this one omits for size.

import { invalidOption } from '@hoplet/message'
import { reviveInteger } from '@hoplet/rules/internal'

/** The part of ES2026's JSON that TypeScript's library lacks. */
type WithRawJson = typeof JSON & { rawJSON(text: string): unknown }

/** Parses JSON text. An integer literal beyond the safe range becomes a BigInt. */
export const decodeJson = (text: string): unknown =>
  // A reviver is slow, so the digits of a fraction or of a quoted id do not count.
  JSON.parse(text, /(^|[^".\d])\d{16}/.test(text) ? reviveInteger : undefined)

/** The text of the option `json`: a value serialized, or a string that is JSON text already. */
export function encodeJson(value: unknown): string {
  const text =
    typeof value === 'string'
      ? value
      : JSON.stringify(value, (_key, item) => {
          if (typeof item === 'bigint') return (JSON as WithRawJson).rawJSON(`${item}`)
          // JSON.stringify would drop the content of a stream, or of a built-in such as Map or FormData.
          if (
            typeof item === 'object' &&
            (item instanceof Error || item?.[Symbol.toStringTag] || item?.pipe?.call)
          )
            throw invalidOption('json', `cannot be a ${item.constructor?.name}`)
          return item
        })
  try {
    if (!text || text === value) JSON.parse(text)
  } catch {
    throw invalidOption('json', 'is not valid JSON')
  }
  return text
}
