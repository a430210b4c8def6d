import {
  type CacheMode,
  getHeader,
  invalidOption,
  type RequestOptions,
  type ResponseContext,
  urlOf,
} from '@hoplet/message'
import { parseUrl } from '@hoplet/payload'
import {
  checkSettings,
  getComparableHeader,
  getIdentity,
  getRouteKey,
  getUnsignedPath,
  listCustomHeaders,
} from '@hoplet/rules'
import { callOf } from '@hoplet/step'
import { type Directives, parseDirectives, parseNameList } from './rules/directives'
import { type CacheSettings, MODE } from './settings'

/** The properties of a request that the cache uses. */
export interface CacheRequest {
  options: RequestOptions
  settings: CacheSettings
  mode: CacheMode
  directives: Directives
  /** Identifies the resource: the URL, or the result of `key`. */
  resource: string
  /** Identifies the user. Empty for an anonymous request. */
  identity: string
  /** Identifies the route and the TLS trust settings. Empty for the defaults. */
  route: string
  /** The lower-case names of `ignoreHeaders`. */
  ignored: string[]
}

function stripSignature(options: RequestOptions): RequestOptions {
  const path = getUnsignedPath(options)
  return path === options.path ? options : { ...options, path }
}

/**
 * Returns the key of a request's resource. Private and shared caches do not read each other's
 * entries.
 */
export function getResourceKey(options: RequestOptions, { key, shared }: CacheSettings): string {
  const kind = shared ? 'shared ' : 'private '
  if (key) {
    const name: unknown = key(stripSignature(options))
    if (typeof name === 'string') return kind + name
    throw invalidOption('cache.key', 'must return a string', options)
  }
  const host = getHeader(options.headers, 'host')
  const url = kind + urlOf(stripSignature(options))
  return host || options.socketPath ? `${url} ${host} ${options.socketPath}` : url
}

export function createCacheRequest(options: RequestOptions, settings: CacheSettings): CacheRequest {
  const ignored = settings.ignoreHeaders?.map((name) => name.toLowerCase()) ?? []
  checkSettings('options', { cacheMode: options.cacheMode }, { cacheMode: MODE })
  const cacheControl = getHeader(options.headers, 'cache-control')
  const pragma = cacheControl === undefined ? getHeader(options.headers, 'pragma') : undefined
  return {
    options,
    settings,
    mode: options.cacheMode ?? settings.mode ?? 'default',
    directives: parseDirectives(
      pragma && parseNameList(pragma).includes('no-cache') ? 'no-cache' : cacheControl,
    ),
    resource: getResourceKey(options, settings),
    identity: getIdentity(options, ignored),
    // `resource` includes the socket path, unless a custom `key` defines it.
    route: getRouteKey(options) + ((settings.key && options.socketPath) || ''),
    ignored,
  }
}

/**
 * Serializes the request's values for the headers in `names`. Equivalent values give the same
 * string.
 */
export function getVariantKey({ options, ignored }: CacheRequest, names: string[]): string {
  if (!names.length) return ''
  // One pass, since each `getHeader` reads all names.
  const headerValues = new Map<string, string | undefined>()
  for (const [name, value] of Object.entries(options.headers))
    headerValues.set(name.toLowerCase(), getHeader({ [name]: value }, name))
  const values = names.map((name) => {
    const value = ignored.includes(name)
      ? undefined
      : getComparableHeader(options, name, headerValues.get(name))
    // Whitespace inside quotes is significant, and these two headers are case-insensitive (RFC 9111
    // section 4.1).
    const normalized = value?.includes('"')
      ? value
      : value
          ?.split(',')
          .map((member) => member.trim())
          .join()
    return /^accept-(encoding|language)$/.test(name) ? normalized?.toLowerCase() : normalized
  })
  return JSON.stringify([names, values])
}

/** A request's non-standard headers as text, without `ignoreHeaders` and `varyNames`. Empty if it has none. */
export const getCustomHeadersKey = (request: CacheRequest, varyNames: string[]): string =>
  getVariantKey(
    request,
    listCustomHeaders(request.options).filter(
      (name) => !request.ignored.includes(name) && !varyNames.includes(name),
    ),
  )

/**
 * Whether a response belongs to the request that was looked up. A later wrapper may have changed
 * the user, the path or a header in the key, and a jar may have newer cookies. Another host counts
 * as a mirror.
 */
export function isResponseTo(request: CacheRequest, { options, res }: ResponseContext): boolean {
  const { ignored, settings } = request
  if (getIdentity(options, ignored) !== request.identity) return false
  if (getCustomHeadersKey({ ...request, options }, []) !== getCustomHeadersKey(request, []))
    return false
  const isSamePath =
    getUnsignedPath(options) === getUnsignedPath(request.options) ||
    getResourceKey({ ...request.options, path: getUnsignedPath(options) }, settings) ===
      request.resource
  // `identity` covers credential headers, such as a signature that a later wrapper has added.
  const names = parseNameList(res.headers.vary).filter(
    (name) => !callOf(options).credentials.some(({ headers }) => name in headers),
  )
  return (
    isSamePath && getVariantKey({ ...request, options }, names) === getVariantKey(request, names)
  )
}

/** Returns the resource key for `location`, or undefined if it is not at the request's origin. */
export function resolveResource(
  location: string,
  { options, settings }: CacheRequest,
): string | undefined {
  const base = urlOf(options)
  const target = location ? parseUrl(location, base) : undefined
  if (target?.origin !== new URL(base).origin) return undefined
  return getResourceKey(
    { ...options, method: 'GET', path: target.pathname + target.search },
    settings,
  )
}
