import { toBase64 } from '@hoplet/payload'
import { invalidOption } from './failures'
import type { HeadersInput, HeaderValue, RequestHeaders } from './options'

/** Sets an own property with any `name`, so that `__proto__` is plain data. */
export function setOwn<Value>(target: Record<string, Value>, name: string, value: Value): void {
  if (name !== '__proto__') target[name] = value
  else
    Object.defineProperty(target, name, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    })
}

const isSameName = (key: string, name: string) =>
  key.length === name.length && (key === name || key.toLowerCase() === name.toLowerCase())

/** A request header's value as a string. `name` is case-insensitive. */
export function getHeader(headers: RequestHeaders, name: string): string | undefined {
  let value: HeaderValue | undefined
  for (const key in headers) if (isSameName(key, name)) value = headers[key]
  if (value === undefined || typeof value === 'string') return value
  return Array.isArray(value)
    ? value.join(isSameName(name, 'cookie') ? '; ' : ', ')
    : value?.toString()
}

/** Removes a request header. `name` is case-insensitive. */
export function deleteHeader(headers: RequestHeaders, name: string): void {
  for (const key in headers) if (isSameName(key, name)) delete headers[key]
}

/** Normalizes a value as fetch does: trims whitespace, and converts an object that has a custom string form. */
function normalizeValue(value: unknown): unknown {
  if (typeof value === 'string') {
    // `trim` would also remove the UTF-8 byte A0.
    const isClean = value.charCodeAt(0) > 32 && value.charCodeAt(value.length - 1) > 32
    return isClean ? value : (/[^\t\n\r ](.*[^\t\n\r ])?/s.exec(value)?.[0] ?? '')
  }
  if (typeof value !== 'object' || !value) return value
  if (Array.isArray(value)) return value.filter((item) => item != null).map(normalizeValue)
  const text = 'toString' in value ? String(value) : '[object '
  return text.startsWith('[object ') ? value : normalizeValue(text)
}

/** Sets a request header, replacing any with the same name. */
export function setHeader(headers: RequestHeaders, name: string, value: HeaderValue): void {
  deleteHeader(headers, name)
  setOwn(headers, name, normalizeValue(value) as HeaderValue)
}

/** Sets a request header unless it is already set. */
export function defaultHeader(headers: RequestHeaders, name: string, value: HeaderValue): void {
  if (getHeader(headers, name) === undefined) headers[name] = value
}

/** Converts headers of any form to an object, keeping absent values. A repeated name gets an array. */
export function toHeadersObject(input: HeadersInput | null | undefined): object {
  if (input && (typeof input !== 'object' || input instanceof Promise))
    throw invalidOption('headers', 'must be an object, Headers or pairs')
  if (!input || !(Symbol.iterator in input)) return input ?? {}
  const items = [...(input as Iterable<unknown>)]
  // Node's raw header list alternates names and values.
  const pairs =
    typeof items[0] === 'string'
      ? items.flatMap((name, index) => (index % 2 ? [] : [[name, items[index + 1]]]))
      : items
  const headers: Record<string, unknown> = {}
  const groups = new Map<string, [name: string, ...values: unknown[]]>()
  for (const [name, value] of pairs as [string, string][]) {
    const key = `${name}`.toLowerCase()
    if (!groups.get(key)?.push(value)) groups.set(key, [name, value])
  }
  for (const [name, ...values] of groups.values())
    setOwn(headers, name, values.length > 1 ? values.flat() : values[0])
  return headers
}

/** `setHeader` for each header of `input`, in linear time. An absent value is stored only with `keepsAbsent`. */
function assignHeaders(
  headers: RequestHeaders,
  input: HeadersInput | null | undefined,
  keepsAbsent: boolean,
): RequestHeaders {
  if (!input) return headers
  const source = toHeadersObject(input) as RequestHeaders
  const names = new Map<string, string>()
  for (const name of Object.keys(source)) names.set(name.toLowerCase(), name)
  for (const name in headers) if (names.has(name.toLowerCase())) delete headers[name]
  for (const name of names.values()) {
    const value = source[name]
    if (keepsAbsent || (value != null && (!Array.isArray(value) || value.length)))
      setOwn(headers, name, normalizeValue(value) as HeaderValue)
  }
  return headers
}

/** Copies `input` into `headers`, replacing those with the same names. An absent value removes a header. */
export const mergeHeaders = (
  headers: RequestHeaders,
  input: HeadersInput | null | undefined,
): RequestHeaders => assignHeaders(headers, input, false)

/** Merges `second` over `first` into a new object. Absent values are kept, so that they remove headers in a later merge. */
export const overlayHeaders = (
  first: HeadersInput | null | undefined,
  second?: HeadersInput | null,
): RequestHeaders => assignHeaders(assignHeaders({}, first, true), second, true)

/** `overlayHeaders` for a call's `headers`, which need only a copy if they are an object and have no `overrides`. */
export const extendHeaders = (
  headers: HeadersInput | null | undefined,
  overrides: HeadersInput | null | undefined,
): RequestHeaders =>
  !overrides && headers?.constructor === Object
    ? { ...(headers as RequestHeaders) }
    : overlayHeaders(headers, overrides)

/** The value of an Authorization header for `user:pass`. */
export const basicAuthorization = (credentials: string): string => `Basic ${toBase64(credentials)}`

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
const NOT_FIELD_TEXT = /[^\t -~\x80-\xff]/

/** Whether a header's `name` and `value` are valid on the wire. */
export const isValidHeader = (name: string, value: unknown): boolean =>
  TOKEN.test(name) &&
  (typeof value === 'string' ||
    !/^(object|function|symbol)$/.test(typeof value) ||
    Array.isArray(value)) &&
  !NOT_FIELD_TEXT.test(String(value))
