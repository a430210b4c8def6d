// A call's Cookie header overrides the jar, except for the cookies that were set during that call.

import type { HttpResponse, RequestOptions } from '@hoplet/message'
import { callOf } from '@hoplet/step'

/** Per-call state for one jar. Cookies are `name=value` pairs. */
interface CallCookies {
  header: string
  /** Set-Cookie values, or pairs. */
  setDuringCall: string[]
  /** The jar's cookies at the call's last request to each URL. */
  previous: Map<string, string[]>
  /** Whether the last response may have started a login, which is another call that writes to the jar. */
  mayHaveLoggedIn?: boolean
}

const createCallCookies = (header = ''): CallCookies => ({
  header,
  setDuringCall: [],
  previous: new Map(),
  mayHaveLoggedIn: false,
})

/** Without `=`, a pair is a value that has no name. */
const getName = (pair: string) => pair.slice(0, pair.indexOf('=') + 1)

const getPair = (setCookie: string) =>
  setCookie
    .replace(/;.*/, '')
    .replace(/[ \t]*=[ \t]*/, '=')
    .replace(/^[ \t]+|[ \t]+$/g, '')

/** Records a response's cookies and status in the state of its call. */
export function recordResponse(jar: object, options: RequestOptions, res: HttpResponse): void {
  const state = callOf({ options }).keep(jar, createCallCookies)
  state.mayHaveLoggedIn = /^4(?!08|29)/.test(String(res.statusCode))
  for (const line of res.headers['set-cookie'] ?? []) state.setDuringCall.push(line)
}

/** The Cookie header for the caller's `header` and the pairs that the jar has `stored` for `url`. */
export function mergeCookies(
  jar: object,
  options: RequestOptions,
  url: string,
  header: string,
  stored: string[],
): string {
  const state = callOf({ options }).keep(jar, createCallCookies)
  // A header that a login has returned is newer than the cookies that were set before it.
  if (state.header !== header) Object.assign(state, createCallCookies(header))
  const previous = state.mayHaveLoggedIn && state.previous.get(url)
  for (const pair of stored)
    if (previous && !previous.includes(pair)) state.setDuringCall.push(pair)
  state.previous.set(url, stored)

  const newPairs = new Set(state.setDuringCall.map(getPair))
  const replaced = new Set(stored.filter((pair) => newPairs.has(pair)).map(getName))
  const kept = header.split(/; */).filter((pair) => pair && !replaced.has(getName(pair)))
  const keptNames = new Set(kept.map(getName))
  return [...kept, ...stored.filter((pair) => !keptNames.has(getName(pair)))].join('; ')
}
