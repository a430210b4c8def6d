export const joinHeaderValue = (value: string | readonly string[] | number | undefined): string =>
  Array.isArray(value) ? value.join(', ') : String(value ?? '')

/** The members of a comma-separated list of names, in lower case. */
export const parseNameList = (value: string | string[] | undefined): string[] =>
  joinHeaderValue(value)
    .split(',')
    .map((name) => name.trim().toLowerCase())
    .filter(Boolean)

/** Cache-Control by lower-case name, without quotes. A directive without a value has `''`. */
export type Directives = ReadonlyMap<string, string>

const NO_DIRECTIVES: Directives = /* @__PURE__ */ new Map()

/**
 * Parses Cache-Control. For a repeated directive the first is used, unless a later one has no
 * value.
 */
export function parseDirectives(value: string | string[] | undefined): Directives {
  if (!value) return NO_DIRECTIVES
  const directives = new Map<string, string>()
  const directive = /([^\s,="]+)(?:=(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g
  for (const [, rawName = '', quoted, token] of joinHeaderValue(value).matchAll(directive)) {
    const name = rawName.toLowerCase()
    const argument = quoted ?? token ?? ''
    if (!directives.has(name) || !argument) directives.set(name, argument)
  }
  return directives
}

/**
 * Converts whole seconds to milliseconds, capped at 2^31 seconds (RFC 9111 section 1.2.2).
 * Undefined if malformed.
 */
export const parseDeltaSeconds = (seconds: string | undefined): number | undefined =>
  seconds && /^\d+$/.test(seconds) ? Math.min(Number(seconds), 2 ** 31) * 1000 : undefined
