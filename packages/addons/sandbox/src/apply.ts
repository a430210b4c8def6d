import { isDeepStrictEqual } from 'node:util'
import {
  deleteHeader,
  getHeader,
  HopletError,
  mergeHeaders,
  originOf,
  type RequestOptions,
  splitQuery,
} from '@hoplet/message'
import { escapeTarget } from '@hoplet/message/internal'
import { isBytes, toBytes } from '@hoplet/payload'
import { isSecretName } from '@hoplet/rules'
import { dropHeaders, stripOriginOptions } from '@hoplet/rules/internal'
import { deserialize, serialize } from './boundary'
import { type Context, getParameterName, RESERVED, splitSecrets, type View } from './view'

/** What the host lets a script do. */
export interface Permissions {
  /**
   * Lets the script move the request to another origin. Credentials that it cannot see are not sent
   * there. Default false.
   */
  allowOriginChange?: boolean | null | undefined
  /** Lets the script read the headers and query parameters that hold credentials. Default false. */
  allowCredentials?: boolean | null | undefined
}

const createScriptError = (problem: string, options: RequestOptions) =>
  new HopletError('ERR_SCRIPT', `The script ${problem}`, { options })

/**
 * Strips origin-bound options and the headers hidden from the script, for a request whose origin has
 * changed.
 */
function stripCredentials(options: RequestOptions): RequestOptions {
  const stripped = stripOriginOptions(options, originOf(options))
  dropHeaders(stripped.headers, isSecretName)
  return stripped
}

function applyOptionChanges(
  options: RequestOptions,
  before: View['options'],
  after: View['options'],
  permissions: Permissions,
): RequestOptions {
  const {
    protocol,
    hostname,
    port,
    method,
    path,
    headers: input,
  } = Object(after) as View['options']
  const isWellFormed =
    [protocol, hostname, method, path].every((field) => typeof field === 'string') &&
    typeof input === 'object'
  // Anything else before the path would become part of the host, behind a proxy or in a URL.
  if (!isWellFormed || path[0] !== '/')
    throw createScriptError(
      'must keep every field of `context.options`, with a path that starts with /',
      options,
    )
  if (/^(trace|connect)$/i.test(method) && method !== before.method)
    throw createScriptError(`may not change the method to ${method}`, options)
  // An undefined must not remove a header that the script could not see.
  const isPairs = Symbol.iterator in Object(input)
  const headers = isPairs
    ? input
    : Object.fromEntries(Object.entries(input ?? {}).filter(([, value]) => value !== undefined))
  const getHost = (input: object) => getHeader(mergeHeaders({}, input), 'host')
  const isOriginChanged =
    protocol !== before.protocol ||
    hostname !== before.hostname ||
    port !== before.port ||
    getHost(headers) !== getHost(before.headers)
  if (isOriginChanged && !permissions.allowOriginChange)
    throw createScriptError(
      'may not move the request to another origin; see `allowOriginChange`',
      options,
    )

  const kept = isOriginChanged
    ? stripCredentials({ ...options, protocol, hostname, port })
    : { ...options, headers: { ...options.headers } }
  for (const name of Object.keys(before.headers)) deleteHeader(kept.headers, name)
  const hidden =
    isOriginChanged || permissions.allowCredentials ? [] : splitSecrets(options.path)[1]
  const named = new Set(splitQuery(path)[1].split('&').map(getParameterName))
  const secret = hidden.filter((pair) => !named.has(getParameterName(pair))).join('&')
  const target =
    path === before.path && !isOriginChanged
      ? options.path
      : escapeTarget(path) + (secret && (path.includes('?') ? '&' : '?') + secret)
  return {
    ...kept,
    protocol,
    hostname,
    port,
    method: method.toUpperCase(),
    path: target,
    headers: mergeHeaders(kept.headers, headers),
  }
}

/** The context with a script's changes: to the request before it is sent, to `body`, and to fields of its own. */
export function applyChanges(
  context: Context,
  before: View,
  after: View,
  permissions: Permissions,
): object {
  if (typeof after !== 'object' || !after?.options)
    throw createScriptError('must change `context`, or return one', context.options)
  const options = context.res
    ? context.options
    : applyOptionChanges(context.options, before.options, after.options, permissions)
  const result: Record<string, unknown> = { ...context, options }
  // An unmodified field keeps its original value, which serialization could alter, as for a Date.
  const roundTripped = deserialize(serialize(before, 'context'), 'context', Infinity)
  const [previous, current] = [roundTripped, after] as Record<string, unknown>[]
  for (const name of Object.keys({ ...previous, ...current }).filter(
    (name) => !RESERVED.includes(name),
  )) {
    if (!isDeepStrictEqual(previous?.[name], current?.[name])) result[name] = current?.[name]
  }
  if (!context.res && result.body !== context.body) {
    if (isBytes(result.body)) result.body = toBytes(result.body)
    else if (result.body != null && typeof result.body !== 'string')
      throw createScriptError("must leave a request's `body` as text or bytes", options)
    deleteHeader(options.headers, 'content-length')
  }
  return result
}
