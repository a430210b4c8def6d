import type { Call, Entry } from './entry'
import { mergeHeaders, omitNull, toObject } from './pairs'
import { combineSignals } from './server'
import { resolveUrl } from './target'

/** Expands the short form `retry: 2`. */
export const toSettings = (value: unknown) =>
  omitNull(typeof value === 'number' ? { limit: value } : value)

/** Merges the options of a call or a child over `defaults`. */
export function mergeOptions(entries: Entry[], defaults: Call, overrides: Call): Call {
  const merged = { ...defaults }

  // A later `baseUrl` that is a path is added to an earlier one that is a URL.
  const isBaseAbsolute = overrides.baseUrl && /^https?:/i.test(`${defaults.baseUrl}`.trim())
  const baseUrl = isBaseAbsolute
    ? resolveUrl(overrides.baseUrl, defaults.baseUrl)
    : overrides.baseUrl || defaults.baseUrl

  // The default headers, query and credentials are stripped for another origin.
  const defaultUrl = baseUrl || defaults.url
  const target = (overrides.url && resolveUrl(overrides.url, baseUrl)) as URL | undefined
  const isCrossOrigin = defaultUrl && target && resolveUrl(defaultUrl).origin !== target.origin
  if (isCrossOrigin) {
    merged.isCrossOrigin = isCrossOrigin
    merged.headers = merged.qs = undefined
  }

  // Any body replaces a default one, and any form of Authorization the other forms.
  const hasBody = entries.some((entry) => entry.place === 'body' && overrides[entry.name] != null)
  const hasAuthorization =
    'authorization' in mergeHeaders(overrides.headers) ||
    entries.some((entry) => entry.setsAuthorization && overrides[entry.name])
  for (const entry of entries) {
    if ((hasBody || isCrossOrigin) && entry.place === 'body') merged[entry.name] = undefined
    if ((entry.isCredential && isCrossOrigin) || (entry.setsAuthorization && hasAuthorization))
      merged[entry.name] = false
  }

  // Headers, the query and the path's values merge by name. Settings merge by key, and signals combine.
  const headers = mergeHeaders(
    merged.headers,
    hasAuthorization && { authorization: null },
    overrides.headers,
  )
  const qs = toObject(merged.qs)
  for (const name in toObject(target?.searchParams)) delete qs[name]
  for (const name in overrides)
    merged[name] =
      merged[name] && overrides[name] && /^(retry|parse|init|meta)$/.test(name)
        ? { ...toSettings(merged[name]), ...toSettings(overrides[name]) }
        : (overrides[name] ?? merged[name])
  merged.signal &&= combineSignals(overrides.signal, defaults.signal)
  merged.qs &&= { ...qs, ...toObject(overrides.qs) }
  merged.pathParams &&= { ...(defaults.pathParams as Call), ...(overrides.pathParams as Call) }
  return { ...merged, baseUrl, headers }
}
