// Builds the options for a redirect or a link in a response.

import {
  getHeader,
  HopletError,
  originOf,
  type RequestHeaders,
  type ResponseContext,
  urlOf,
} from '@hoplet/message'
import { escapeBytes, overlayHeaders } from '@hoplet/message/internal'
import { parseUrl } from '@hoplet/payload'
import { getRoleLookup, getState, type State, setState } from '@hoplet/step/internal'
import { type CallOptions, dropHeaders, dropOptions, listOptionsByRole } from './call-options'
import { createCrossOriginPolicy } from './cross-origin'
import { originOfCall, parseOrigin } from './origin'
import { isReadMethod } from './redirect-policy'
import { getCrossOriginDefaults, getRecordedHeaders, stripOriginOptions } from './strip'

/** The URL that `follow` follows, and what it forwards. The settings of `redirect` are compatible. */
export interface FollowSettings {
  /** A URL from the response, for a new call. By default the response's Location is followed. */
  link?: string | URL | null | undefined
  /** Sends credentials to another origin too. Default false. */
  auth?: boolean | null | undefined
  /**
   * The only headers forwarded to another origin. By default a redirect keeps all but credentials,
   * and a link those that steps set.
   */
  allowHeaders?: readonly string[] | null | undefined
  /** With `false`, a 301 or 302 is followed with GET, as a 303 always is. Default true. */
  method?: boolean | null | undefined
}

/** The options that a URL from a server replaces. */
const TARGET_OPTIONS = 'baseUrl qs pathParams slashes protocol host hostname port defaultPort path'

const BODY_HEADERS =
  /^(content-(type|length|encoding|language|location|range|md5|digest)|(repr-)?digest|expect|transfer-encoding)$/

function resolveTarget(context: ResponseContext, link: FollowSettings['link']): URL {
  const { options, res } = context
  const address = link ?? (res.headers.location && escapeBytes(String(res.headers.location)))
  const target = address ? parseUrl(address, res.redirectedTo ?? urlOf(options)) : undefined
  const isHttp = target?.protocol === 'http:' || target?.protocol === 'https:'
  if (isHttp && target.port !== '0') return target
  let description = 'something that is not a URL'
  if (target) description = isHttp ? 'port 0' : `a ${target.protocol.slice(0, 20)} URL`
  throw link == null
    ? new HopletError('ERR_REDIRECT', `The server redirected to ${description}`, context)
    : new HopletError('ERR_DECODE', `The server has linked to ${description}`, context)
}

/** `target` with the user and password of the previous URL, since a Location omits them. */
function addUrlCredentials({ options: { auth, headers } }: ResponseContext, target: URL): string {
  if (typeof auth !== 'string' || target.username || getHeader(headers, 'authorization'))
    return target.href
  const [username = '', ...pass] = auth.split(':').map(encodeURIComponent)
  return Object.assign(new URL(target), { username, password: pass.join(':') }).href
}

/** The names of the headers that were credentials in this request or an earlier hop. */
const listSecretHeaders = (input: object, context: ResponseContext) => [
  ...new Set([
    ...(getState(input).crossOrigin?.headers ?? []),
    ...getRecordedHeaders(context.options),
  ]),
]

function createRedirectOptions(
  input: CallOptions,
  context: ResponseContext,
  target: URL,
  settings: FollowSettings,
) {
  const { options, res } = context
  const [inputState, requestState] = [getState(input), getState(options)]
  const previousOrigin = parseOrigin(originOf(options))
  const isCrossOrigin = target.origin !== previousOrigin
  const url = isCrossOrigin && !settings.auth ? target.href : addUrlCredentials(context, target)
  const headers = overlayHeaders(input.headers)
  let hop: CallOptions & { headers: RequestHeaders } = { ...input, url, headers }
  hop.method = options.method
  dropOptions(hop, TARGET_OPTIONS.split(' '))
  const keepsMethod = res.statusCode > 303 || (res.statusCode < 303 && settings.method !== false)
  if (!keepsMethod && options.method !== 'HEAD') {
    hop.method = 'GET'
    dropOptions(hop, listOptionsByRole(hop, getRoleLookup(requestState), 'body'))
    dropHeaders(hop.headers, (name) => BODY_HEADERS.test(name))
  }
  const call = inputState.call ?? requestState.call ?? { attempts: 1, sent: 1 }
  const redirectCount = Math.max(inputState.hop ?? 0, requestState.redirectCount ?? 0)
  if (!redirectCount) call.initialOrigin = originOf(options)
  const crossOrigin = inputState.crossOrigin ?? requestState.crossOrigin
  const state: State = {
    call,
    attempt: requestState.attempt ?? 1,
    hop: redirectCount + 1,
    crossOrigin,
  }
  state.pathSecrets = options.pathSecrets
  if (isCrossOrigin) {
    const secretHeaders = listSecretHeaders(input, context)
    hop = stripOriginOptions(
      hop,
      target.origin,
      settings,
      getRoleLookup(requestState),
      secretHeaders,
    )
    state.crossOrigin = createCrossOriginPolicy(target.origin, settings, secretHeaders)
    if (!settings.auth) state.credentials = []
  }
  setState(hop, state)
  return hop
}

/** The origin that the credentials of `input` belong to: that of its first request. */
function getInitialOrigin(input: object, context: ResponseContext & { redirected?: boolean }) {
  const { hop, call } = getState(context.options)
  if (hop) return parseOrigin(call?.initialOrigin)
  // A third-party client does not report the origin before a redirect.
  return context.redirected && !call ? originOfCall(input) : parseOrigin(originOf(context.options))
}

function createLinkOptions(
  input: CallOptions,
  context: ResponseContext,
  target: URL,
  settings: FollowSettings,
) {
  const { origin } = target
  const getRole = getRoleLookup(getState(context.options))
  const initialOrigin = getInitialOrigin(input, context)
  const url =
    origin === originOf(context.options) ? addUrlCredentials(context, target) : target.href
  // `false` also keeps an instance's `pathParams` out of an absolute URL.
  let call: CallOptions = { ...input, url, path: undefined, qs: undefined, pathParams: false }
  // `home` is the origin to which an instance without `baseUrl` may send its defaults.
  const state: State = {
    call: undefined,
    attempt: 0,
    hop: 0,
    pathSecrets: context.options.pathSecrets,
    defaultsOrigin: getState(input).defaultsOrigin ?? initialOrigin ?? 'null',
  }
  if (origin !== initialOrigin && settings.auth) {
    call = stripOriginOptions(call, origin, settings, getRole)
    state.defaultsOrigin = origin
  } else if (origin !== initialOrigin) {
    const remaining = getCrossOriginDefaults(call, origin, getRole)
    call = remaining.options
    state.inherited = remaining.inherited
    state.crossOrigin = createCrossOriginPolicy(origin, settings, listSecretHeaders(input, context))
  }
  setState(call, state)
  return call
}

/** Whether the request for `followed` has a body. One that a step adds without an option is added again. */
function resendsBody(input: CallOptions, followed: CallOptions, { options }: ResponseContext) {
  const hasBodyOption = (callOptions: CallOptions) =>
    listOptionsByRole(callOptions, getRoleLookup(getState(options)), 'body').length > 0
  if (hasBodyOption(input)) return hasBodyOption(followed)
  if (isReadMethod(options.method)) return false
  return !getState(options).call?.client || Number(getHeader(options.headers, 'content-length')) > 0
}

/**
 * The options for a redirect or link in `context`: a copy of `input` with the new `url`.
 * Credentials are not sent to another origin, including those that steps would add.
 *
 * A link keeps the method and body. A URL that is not HTTP is an `ERR_REDIRECT`, or for a link an
 * `ERR_DECODE`.
 *
 * @example
 * const hop = follow(input, result) // for a redirect's `next`
 * const page = await client(follow(options, result, { link: result.body.next }))
 */
export function follow<Input extends object>(
  input: Input,
  context: ResponseContext,
  settings: FollowSettings = {},
): Input & { url: string } {
  const createOptions = settings.link == null ? createRedirectOptions : createLinkOptions
  const target = resolveTarget(context, settings.link)
  const followed = createOptions(input as CallOptions, context, target, settings)
  const isDowngrade = context.options.protocol === 'https:' && target.protocol === 'http:'
  if (isDowngrade && resendsBody(input as CallOptions, followed, context)) {
    const code = settings.link == null ? 'ERR_REDIRECT' : 'ERR_DECODE'
    const message = `The request body is not resent from HTTPS to ${target.origin}; request that URL yourself if it is intended`
    throw new HopletError(code, message, context)
  }
  return followed as never
}
