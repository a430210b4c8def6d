// JSON in both directions, with integers beyond the safe range as BigInts.

import type { RequestOptions } from '@hoplet/message'
import { type ErrorDetails, HopletError, invalidOption } from '@hoplet/message'

/** The parts of ES2026's JSON that TypeScript's library lacks. */
type SourceText = { source: string }
export type WithRawJson = typeof JSON & { rawJSON(text: string): unknown }

/** A pre-test for `LARGE_INTEGER`. V8 unrolls repeats of up to 3, and then scans ten times faster than with `\d{16}`. */
const SIXTEEN_DIGITS = /\d{3}\d{3}\d{3}\d{3}\d{3}\d/
const LARGE_INTEGER = /(^|[\s:,[])-?(9|\d\d)\d{15}/

/** A reviver for JSON.parse that turns an integer literal beyond the safe range into a BigInt. */
export const reviveInteger = (_key: string, value: number, context?: SourceText): unknown =>
  typeof value === 'number' &&
  Math.abs(value) >= 2 ** 53 &&
  // A host without source text access throws here, instead of rounding.
  !/[.e]/i.test((context as SourceText).source)
    ? BigInt((context as SourceText).source)
    : value

/** Parses JSON text. An integer literal beyond the safe range becomes a BigInt. */
export const decodeJson = (text: string): unknown =>
  // A reviver is slow, so only text that may have such a literal gets one.
  JSON.parse(
    text,
    SIXTEEN_DIGITS.test(text) && LARGE_INTEGER.test(text) ? reviveInteger : undefined,
  )

/** The tags of the objects whose content JSON.stringify drops. */
const OPAQUE =
  /FormData|URLSearchParams|Headers|Map|Set|Blob|File|ArrayBuffer|Stream|Promise|Generator|Iterator|RegExp/

/** What JSON.stringify makes of such an object, of a Node stream and of a form-data instance. */
const LOSS_MARKERS = ['{}', '_events"', '_overheadLength"']

/** Throws if JSON.stringify would drop the content of `value`. */
function checkContent(key: string | number, value: object): void {
  const { size, pipe, constructor: Class } = value as Record<string, unknown>
  if (!pipe && (Class === Object || Class === Array)) return
  const tag = typeof pipe === 'function' ? 'Stream' : {}.toString.call(value).slice(8, -1)
  // A nested error with enumerable properties is sent as those.
  const isOpaqueError =
    /^(Error|DOMException)$/.test(tag) && !(key !== '' && Object.keys(value as Error).length)
  if (size === 0 || !(isOpaqueError || OPAQUE.test(tag))) return
  throw new TypeError(
    `the content of ${/^[AEIO]/.test(tag) ? 'an' : 'a'} ${tag}${key === '' ? '' : ` in "${key}"`} would be lost`,
  )
}

/** `checkContent` for each object that JSON.stringify has visited. A replacer would take five times as long. */
function checkTree(key: string | number, input: unknown): void {
  if (typeof input !== 'object' || !input) return
  const { toJSON } = input as { toJSON?: unknown }
  const value = typeof toJSON === 'function' ? toJSON.call(input, `${key}`) : input
  if (Object(value) !== value) return
  checkContent(key, value)
  if (Array.isArray(value))
    for (let index = 0; index < value.length; index++) checkTree(index, value[index])
  else for (const name of Object.keys(value)) checkTree(name, value[name])
}

/** A replacer that writes a BigInt as an integer literal, and runs `checkContent` on each object. */
function replaceValue(key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return (JSON as WithRawJson).rawJSON(`${value}`)
  if (Object(value) === value) checkContent(key, value as object)
  return value
}

/**
 * The text of the option `json`: a value serialized, or a string that is JSON text already.
 * Throws `ERR_INVALID_OPTION` for any other string, and for a value whose content would be lost.
 */
export function encodeJson(value: unknown, options?: RequestOptions): string {
  let text: string | undefined
  let cause: Error | undefined
  try {
    if (typeof value === 'string') {
      JSON.parse(value)
      return value
    }
    text = JSON.stringify(value)
  } catch {
    if (typeof value === 'string')
      throw invalidOption('json', 'is a string but not JSON; use JSON.stringify or `body`', options)
  }
  try {
    // A replacer is slow, so it is used only after a BigInt or a cycle has thrown.
    if (!text) text = JSON.stringify(value, replaceValue)
    else if (value instanceof Error || LOSS_MARKERS.some((marker) => text?.includes(marker)))
      checkTree('', value)
    if (text) return text
  } catch (error) {
    cause = error as Error
  }
  const reason = cause?.message ?? typeof value
  throw invalidOption('json', `cannot be serialized: ${reason}`, options, cause)
}

/** `ERR_DECODE` for text that does not parse. A SyntaxError quotes the text, so `cause` keeps only its position. */
export const createParseError = (
  subject: string,
  details: ErrorDetails,
  cause: unknown,
): HopletError =>
  new HopletError('ERR_DECODE', `${subject} does not parse; its text is in the error's \`raw\``, {
    ...details,
    cause:
      (cause as Error | undefined)?.name === 'SyntaxError'
        ? new SyntaxError(/at position \d+/.exec(`${cause}`)?.[0])
        : cause,
  })
