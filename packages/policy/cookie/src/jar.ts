import {
  type Awaitable,
  invalidOption,
  originOf,
  type RequestOptions,
  splitQuery,
} from '@hoplet/message'
import type { CookieJar } from 'tough-cookie'
import { createJar } from './create-jar'

/** The part of a tough-cookie jar that is used. Versions 4 to 6 fit. */
export interface CookieJarLike {
  getCookieString(url: string): Promise<string | undefined>
  setCookie(line: string, url: string, options: { ignoreError: boolean }): Promise<unknown>
}

interface StoredCookie {
  value: string
  maxAge?: unknown
  expires?: unknown
}

interface JarWithStore extends CookieJarLike {
  store?: { putCookie(cookie: StoredCookie, done: (error?: unknown) => void): unknown }
}

/** The maximum cookie lifetime in RFC 6265bis. */
const MAX_AGE_SECONDS = 400 * 24 * 60 * 60

const isJar = (value: unknown): value is CookieJarLike =>
  typeof (value as CookieJarLike | undefined)?.getCookieString === 'function'

/** Throws for an object that looks like cookies to send, since its fields would be ignored. */
export function rejectCookieFields(container: object): void {
  const [name] =
    Object.entries(container).find(([, value]) => /^(string|number)$/.test(typeof value)) ?? []
  if (name === undefined) return
  throw invalidOption(
    'cookie',
    `holds a jar, and does not send its field "${name}"; write headers: { cookie: '${name}=...' }`,
  )
}

/** Returns `input` if it is a jar, or else `input.store`, which is created on first use. */
export function getOrCreateJar(input: { store?: unknown } | object): Awaitable<CookieJarLike> {
  if (isJar(input)) return input
  const container: { store?: unknown } = input
  if (container.store) return container.store as CookieJarLike
  rejectCookieFields(container)
  return createJar().then((jar) => {
    container.store ??= jar
    return container.store as CookieJarLike
  })
}

/**
 * A request's URL for the jar. tough-cookie decodes the path but not a cookie's Path attribute, so
 * the escapes are doubled to have the two compared as they were sent.
 */
export const getCookieUrl = (options: RequestOptions): string =>
  originOf(options) + splitQuery(options.path)[0].replaceAll('%', '%25')

/** Appended to a value whose last byte is A0, which tough-cookie would trim as whitespace. */
const END_SENTINEL = '~'
const ENDS_IN_A0 = /^([^;]*\xa0)[\t ]*(?=;|$)/

/** Browsers treat a single-label or IP Domain equal to the host as host-only. tough-cookie rejects it. */
function stripHostDomain(line: string, url: string): string {
  if (!/domain/i.test(line)) return line
  const { hostname } = new URL(url)
  if (hostname.includes('.') && !/^[\d.]+$/.test(hostname)) return line
  return line.replace(/;\s*domain\s*=\s*\.?([^;\s]*)\s*/gi, (attribute, domain: string) =>
    domain.toLowerCase() === hostname ? '' : attribute,
  )
}

/**
 * Whether a cookie has no name, and a value that is empty or would parse as another cookie when sent.
 * RFC 6265bis accepts any other nameless cookie.
 */
function isInvalidNamelessCookie(line: string): boolean {
  if (/^\s*[^\s;=][^;=]*=/.test(line)) return false
  const value = (line.split(';', 1)[0] as string).replace('=', '').trim()
  return !value || /=|^__(secure|host)-/i.test(value)
}

/** The line to give tough-cookie for a Set-Cookie value. With a `store`, `repairCookie` must follow. */
function prepareLine(setCookie: string, url: string, store: unknown): string {
  return stripHostDomain(
    store ? setCookie.replace(ENDS_IN_A0, `$1${END_SENTINEL}`) : setCookie,
    url,
  )
}

/** Corrects the `cookie` that tough-cookie has parsed from `setCookie`. Returns whether it has changed. */
function repairCookie(cookie: StoredCookie, setCookie: string): boolean {
  const hasSentinel = ENDS_IN_A0.test(setCookie)
  const maxAge = typeof cookie.maxAge === 'number' ? cookie.maxAge : 0
  if (hasSentinel) cookie.value = cookie.value.slice(0, -END_SENTINEL.length)
  if (maxAge > 0) {
    // tough-cookie counts Max-Age from the last read, so a cookie in use would never expire.
    cookie.expires = new Date(Date.now() + Math.min(maxAge, MAX_AGE_SECONDS) * 1000)
    cookie.maxAge = null
  }
  return hasSentinel || maxAge > 0
}

/** Stores one Set-Cookie value. One that is malformed or for another domain is ignored. */
export async function storeCookie(
  jar: JarWithStore,
  setCookie: string,
  url: string,
): Promise<void> {
  if (isInvalidNamelessCookie(setCookie)) return
  const { store } = jar
  const line = prepareLine(setCookie, url, store)
  const cookie = (await jar.setCookie(line, url, { ignoreError: true })) as StoredCookie | undefined
  if (!cookie || !store || !repairCookie(cookie, setCookie)) return
  await new Promise<void>((resolve, reject) => {
    store.putCookie(cookie, (error) => (error ? reject(error) : resolve()))
  })
}

/** `storeCookie` for a jar with a synchronous store. */
export function storeCookieSync(jar: CookieJar, setCookie: string, url: string): void {
  if (isInvalidNamelessCookie(setCookie)) return
  const line = prepareLine(setCookie, url, jar.store)
  const cookie = jar.setCookieSync(line, url, { ignoreError: true })
  if (!cookie || !repairCookie(cookie, setCookie)) return
  let failure: unknown
  jar.store.putCookie(cookie, (error) => {
    failure = error
  })
  if (failure) throw failure
}
