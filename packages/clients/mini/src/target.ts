// The steps that set the URL of a request.

import { invalidOption, type RequestContext } from '@hoplet/message'
import { mayBeSecretName } from '@hoplet/rules/internal'
import { type Call, defineStep } from './entry'
import { encodePairs, toObject } from './pairs'

/** Resolves `address` under `base`. In a browser either may be relative. */
export function resolveUrl(address: unknown, base?: unknown): URL {
  let text = `${address ?? ''}`.trim()
  base &&= `${base}`.trim()
  if (base && !/^https?:/i.test(text))
    text = /^[^?]/.test(text)
      ? (base as string).replace(/\/?$/, '/') + text.replace(/^\//, '')
      : base + text
  try {
    const url = new URL(text, globalThis.location?.href)
    if (!url.username && !url.password && !/[?#]/.test(base as string)) return url
  } catch {
    // The parser's own error quotes the address, with any secret in it.
  }
  throw invalidOption('url', 'is not valid, or has a password or base query')
}

/** Points the request at `url`, under `baseUrl`. */
export const url = defineStep(
  { place: 'target', reads: ['url', 'baseUrl'], isAlwaysOn: true },
  (address: unknown, { baseUrl }: Call) =>
    ({ options }: RequestContext) => {
      const target = resolveUrl(address, baseUrl)
      options.protocol = target.protocol
      options.hostname = target.hostname.replace(/\[|\]/g, '')
      options.port = target.port
      options.path = target.pathname + target.search
    },
)

/** Replaces each `{name}` in the path with its value, as exactly one segment. */
export const pathParams = defineStep(
  { place: 'query' },
  (values: Call) =>
    ({ options }: RequestContext) => {
      // The URL parser has escaped the braces of the path, and leaves those of the query.
      options.path = options.path.replace(/\?.*|%7B(.*?)%7D/g, (query, name?: string) => {
        if (!name) return query
        const segment = encodePairs('pathParams', { '': values[name] }).slice(1)
        // No escape helps a dot: servers and URL parsers take %2E for one too.
        if (/^(\.?\.?|NaN)$|&/.test(segment))
          throw invalidOption('pathParams', `is not valid at "${name}"`)
        if (mayBeSecretName(name)) options.pathSecrets = [...(options.pathSecrets ?? []), segment]
        return segment
      })
    },
)

/** Adds to the query, and replaces the URL's parameters of the same names. The others keep their bytes. */
export const qs = defineStep(
  { place: 'query' },
  (query: unknown) =>
    ({ options }: RequestContext) => {
      const added = encodePairs('qs', query)
      const replaced = toObject(added)
      const isKept = (pair: string) => Object.keys(toObject(pair)).some((name) => !replaced[name])
      const [path, before = ''] = options.path.split(/\?(.*)/)
      if (added) options.path = `${path}?${[...before.split('&').filter(isKept), added].join('&')}`
    },
)
