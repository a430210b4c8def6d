import {
  invalidOption,
  type Pairs,
  type PairsSettings,
  type RequestOptions,
  splitQuery,
} from '@hoplet/message'
import { escapeTarget } from '@hoplet/message/internal'
import { getTypeTag, percentDecode, percentEncodeByte } from '@hoplet/payload'

/** encodeURIComponent throws for one. The script for QML has no `toWellFormed`. */
const LONE_SURROGATE = /[\ud800-\udfff]/gu

/** Percent-encodes all but the unreserved characters of RFC 3986. */
export function percentEncode(text: string): string {
  if (!/[^\w.~-]/.test(text)) return text
  // A search costs far less than a replacement that finds nothing.
  if (!/[!'()*\ud800-\udfff]/.test(text)) return encodeURIComponent(text)
  return encodeURIComponent(text.replace(LONE_SURROGATE, '\ufffd')).replace(/[!'()*]/g, (char) =>
    percentEncodeByte(char.charCodeAt(0)),
  )
}

function serializeValue(value: unknown): string | undefined {
  if (typeof value === 'string' || typeof value === 'number') return `${value}`
  // A date, a URL or a database id defines its serialization through toJSON.
  const plain = (value as { toJSON?(): unknown } | null)?.toJSON?.() ?? value
  if (plain === null) return ''
  return /^(string|number|boolean|bigint)$/.test(typeof plain) ? String(plain) : undefined
}

/** Encodes a query or form. `option` names it in errors. */
export function encodePairs(
  pairs: Pairs,
  { stringify }: PairsSettings,
  option: string,
  options?: RequestOptions,
): string {
  if (typeof pairs === 'string') return option === 'qs' && pairs[0] === '?' ? pairs.slice(1) : pairs
  const tag = pairs.constructor === Object ? 'Object' : getTypeTag(pairs)
  const isIterable =
    tag !== 'Object' && /^(URLSearchParams|FormData|Map)$/.test(tag) && Symbol.iterator in pairs
  if (!isIterable && stringify) {
    const text: unknown = typeof stringify === 'function' && stringify(pairs)
    if (typeof text === 'string') return text
    throw invalidOption('stringify', 'must be a function that returns text', options)
  }
  if (!isIterable && tag !== 'Object') {
    throw invalidOption(option, 'must be a string, an object or URLSearchParams', options)
  }
  let encoded = ''
  function add(name: string, value: unknown) {
    if (value === undefined) return
    const text = serializeValue(value)
    if (text === undefined) {
      const fix = 'for nested values, set `stringify`, such as that of the package qs'
      throw invalidOption(option, `cannot write "${name}" as text; ${fix}`, options)
    }
    encoded += `${encoded && '&'}${percentEncode(String(name))}=${percentEncode(text)}`
  }
  function addAll(values: unknown, name: string) {
    if (!Array.isArray(values)) add(name, values)
    else for (const value of values) add(name, value)
  }
  if (isIterable) for (const [name, values] of pairs as URLSearchParams) addAll(values, name)
  else for (const name of Object.keys(pairs)) addAll(pairs[name as never], name)
  return encoded
}

const getPairName = (pair: string) => percentDecode(pair.replace(/=.*/, '').replaceAll('+', ' '))

/**
 * Removes the parameters that `replacements` names from the encoded `query`. The rest keep their
 * bytes.
 */
export function removePairs(query: string, replacements: string): string {
  const names = new Set(replacements.split('&').map(getPairName))
  return query
    .split('&')
    .filter((pair) => !names.has(getPairName(pair)))
    .join('&')
}

/**
 * Substitutes each parameter of `replacements` for those of the same name in `query`, or else
 * appends it.
 */
function replacePairs(query: string, replacements: string): string {
  const remaining = new Map<string, string[]>()
  for (const pair of replacements.split('&')) {
    const name = getPairName(pair)
    remaining.get(name)?.push(pair) ?? remaining.set(name, [pair])
  }
  const pairs: string[] = []
  for (const pair of query.split('&'))
    for (const kept of remaining.get(getPairName(pair))?.splice(0) ?? [pair]) pairs.push(kept)
  for (const group of remaining.values()) for (const pair of group) pairs.push(pair)
  return pairs.join('&')
}

/**
 * Adds encoded `pairs` to a request's query. With `replaces` they replace the parameters of the
 * same names.
 */
export function addQuery(options: RequestOptions, pairs: string, replaces: boolean): void {
  const added = escapeTarget(pairs)
  const [path, query] = splitQuery(options.path)
  options.path = `${path}?${!query ? added : replaces ? replacePairs(query, added) : `${query}&${added}`}`
}
