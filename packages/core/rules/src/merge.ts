// Merges a call's options over defaults.

import {
  deleteHeader,
  getHeader,
  joinSignals,
  type Pairs,
  type PairsSettings,
  type RequestHeaders,
  splitQuery,
} from '@hoplet/message'
import { extendHeaders, overlayHeaders } from '@hoplet/message/internal'
import { encodePairs } from '@hoplet/pairs'
import { removePairs } from '@hoplet/pairs/internal'
import { getTypeTag } from '@hoplet/payload'
import { getState, setState } from '@hoplet/step/internal'
import {
  type CallOptions,
  dropOptions,
  listOptionsByRole,
  type RoleLookup,
  requirePathParams,
} from './call-options'
import { replaceCertificate } from './connectors'
import { isAbsoluteUrl, isPath, joinUrl } from './join'
import { mayReplaceOtherOptions } from './may-replace'
import { originOfCall, parseOrigin } from './origin'
import { isSettings, mergeSettings } from './settings'
import { getCrossOriginDefaults } from './strip'

const isObject = (value: unknown) => typeof value === 'object' && value !== null

/** The origin of `overrides.url`, if it differs from the origin of the defaults in `base`. */
function findOtherOrigin(
  base: CallOptions,
  overrides: CallOptions,
  knownOrigin?: string,
): string | undefined {
  const { url } = overrides
  const baseUrl = overrides.baseUrl ?? base.baseUrl
  if (url == null || (baseUrl != null && (isPath(url) || !parseOrigin(url)))) return undefined
  const defaultsOrigin =
    originOfCall({ ...base, baseUrl, url: baseUrl == null ? base.url : undefined }) ??
    knownOrigin ??
    baseUrl ??
    base.url
  const target = defaultsOrigin == null ? undefined : originOfCall({ ...base, url, baseUrl })
  return target === defaultsOrigin ? undefined : target
}

/** Merges the default query `base` with a call's `qs` and URL query, which override it. */
function mergeQueries(base: Pairs, { qs, url }: CallOptions, settings: PairsSettings): Pairs {
  const [, urlQuery] = splitQuery(
    String((typeof url === 'object' ? (url as URL | null)?.search : url) ?? '').replace(/#.*/, ''),
  )
  if (getTypeTag(base) === 'Object' && (qs == null || getTypeTag(qs) === 'Object')) {
    const defaults: Record<string, unknown> = { ...(base as object) }
    for (const name of urlQuery ? new URLSearchParams(urlQuery).keys() : []) {
      delete defaults[name]
      // `a[b]` and `a.b` are encodings of a nested `a`.
      if (settings.stringify) delete defaults[name.replace(/[[.].*/, '')]
    }
    return { ...defaults, ...(qs as object) } as Pairs
  }
  const [defaultQuery, callQuery] = [base, qs ?? ''].map((query) =>
    encodePairs(query, settings, 'qs'),
  ) as [string, string]
  const text = [removePairs(defaultQuery, `${urlQuery}&${callQuery}`), callQuery]
    .filter(Boolean)
    .join('&')
  // A string is appended to the URL's query. Other types replace parameters with the same name.
  const isText = typeof qs === 'string' || (typeof base === 'string' && !(qs && urlQuery))
  return isText ? text : new URLSearchParams(text)
}

/** `overrides`, with a `baseUrl` that is only a path appended to the default one. */
function resolveBaseUrl(
  { baseUrl: defaultBaseUrl }: CallOptions,
  overrides: CallOptions,
): CallOptions {
  const path = overrides.baseUrl
  if (
    typeof path !== 'string' ||
    !path ||
    path.startsWith('//') ||
    !(typeof defaultBaseUrl === 'string' || getTypeTag(defaultBaseUrl) === 'URL')
  )
    return overrides
  // In a browser, a root-relative `baseUrl` replaces a relative default.
  if (path[0] === '/' && !isAbsoluteUrl(`${defaultBaseUrl}`)) return overrides
  return { ...overrides, baseUrl: joinUrl(`${defaultBaseUrl}`, path).replace(/\?$/, '') }
}

const USERINFO = /^(\w+:\/\/)[^/?#]*@/

/** `address` without its user and password, or the same value if it has none. */
function removeUserinfo(address: unknown): unknown {
  if ((address as { auth?: string } | undefined)?.auth)
    return { ...(address as object), auth: null }
  const isText = typeof address === 'string' || (address as URL | undefined)?.searchParams
  return isText && USERINFO.test(`${address}`) ? `${address}`.replace(USERINFO, '$1') : address
}

const URL_OPTIONS = ['url', 'baseUrl']

/**
 * Authorization comes from a header, a URL or a step. Any of these in `overrides`, or a null or
 * undefined header, replaces all default ones.
 */
function replaceAuthorization(
  merged: CallOptions,
  overrides: CallOptions,
  headers: RequestHeaders,
  getRole: RoleLookup,
) {
  const header = Object.keys(headers).find((name) => /^authorization$/i.test(name))
  const hasAuthorization =
    listOptionsByRole(overrides, getRole, 'authorization').some((name) => overrides[name]) ||
    header ||
    URL_OPTIONS.some((name) => removeUserinfo(overrides[name]) !== overrides[name])
  if (!hasAuthorization) return
  dropOptions(merged, listOptionsByRole(merged, getRole, 'authorization'))
  if (!header) deleteHeader(merged.headers as RequestHeaders, 'authorization')
  for (const name of URL_OPTIONS) if (merged[name]) merged[name] = removeUserinfo(merged[name])
}

/** For each body option, the Content-Types that describe another format. */
const CONFLICTING_TYPES = {
  json: /^[^;]*(urlencoded|multipart\/|xml)/i,
  form: /^[^;]*(json|multipart\/|xml)/i,
  multipart: /^(?!multipart\/)./i,
}

/**
 * Removes a default Content-Type that contradicts the body in `overrides`, unless the defaults pair
 * it with that body option.
 */
function dropConflictingType(merged: CallOptions, overrides: CallOptions) {
  const headers = merged.headers as RequestHeaders
  const type = getHeader(headers, 'content-type')
  if (!type) return
  for (const [name, pattern] of Object.entries(CONFLICTING_TYPES))
    if (overrides[name] != null && merged[name] == null && pattern.test(type))
      deleteHeader(headers, 'content-type')
}

/**
 * `mergeOptions`, with a toolkit's option roles. `defaultsOrigin` applies if `defaults` name no
 * origin.
 */
export function mergeWithRoles(
  getRole: RoleLookup,
  defaults: CallOptions,
  input: CallOptions,
  defaultsOrigin?: string,
): CallOptions {
  const defaultsState = getState(defaults)
  const inputState = getState(input)
  const knownOrigin = inputState.defaultsOrigin ?? defaultsState.defaultsOrigin ?? defaultsOrigin
  const overrides = resolveBaseUrl(defaults, input)
  const origin = findOtherOrigin(defaults, overrides, knownOrigin)
  const crossOriginDefaults = origin ? getCrossOriginDefaults(defaults, origin, getRole) : undefined
  // With a spread, V8 creates a new hidden class for each added field, which slows every read.
  const merged: CallOptions = crossOriginDefaults?.options ?? Object.assign({}, defaults)
  if (crossOriginDefaults) dropOptions(merged, listOptionsByRole(merged, getRole, 'body'))
  if (overrides.url != null && merged.path != null) merged.path = undefined
  if (overrides.baseUrl != null)
    dropOptions(merged, ['protocol', 'hostname', 'host', 'port', 'path'])
  const { qs, pathParams, signal, reauth, meta } = merged
  const headers = overrides.headers ? overlayHeaders(overrides.headers) : undefined
  merged.headers = extendHeaders(merged.headers, headers)
  if (mayReplaceOtherOptions(overrides, getRole)) {
    if (listOptionsByRole(overrides, getRole, 'body').length) {
      if (!getHeader(headers ?? {}, 'content-type')) dropConflictingType(merged, overrides)
      dropOptions(merged, listOptionsByRole(merged, getRole, 'body'))
    }
    replaceAuthorization(merged, overrides, headers ?? {}, getRole)
    replaceCertificate(merged, overrides)
  }
  for (const name of Object.keys(overrides))
    if (overrides[name] != null && name !== 'headers' && name !== '__proto__')
      merged[name] = mergeSettings(name, merged[name], overrides[name])
  // Symbol keys hold the call's state and the keys of wrappers.
  for (const key of Object.getOwnPropertySymbols(overrides) as never[])
    if (overrides[key] != null) merged[key] = overrides[key]
  if (signal && overrides.signal && signal !== overrides.signal)
    merged.signal = joinSignals(overrides.signal as AbortSignal, signal as AbortSignal)
  if (isSettings(meta) && isSettings(overrides.meta)) merged.meta = { ...meta, ...overrides.meta }
  if (qs && merged.qs) merged.qs = mergeQueries(qs, overrides, merged as PairsSettings)
  if (isObject(pathParams) && isObject(overrides.pathParams))
    merged.pathParams = Object.assign({}, pathParams, overrides.pathParams)
  requirePathParams(merged, overrides)
  const inherited = (crossOriginDefaults ?? defaultsState).inherited
    ?.filter((name) => overrides[name] == null)
    .concat(inputState.inherited ?? [])
  if (defaultsState.crossOrigin) setState(merged, { ...defaultsState, ...inputState })
  if (inherited) setState(merged, { inherited })
  if (reauth)
    setState(merged, {
      overrides: overrides.reauth ? [] : [...(defaultsState.overrides ?? []), overrides],
    })
  if (knownOrigin) setState(merged, { defaultsOrigin: knownOrigin })
  return merged
}
