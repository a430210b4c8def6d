// The options and headers that are stripped from a request to another origin.

import {
  andThen,
  deleteHeader,
  type HeadersInput,
  type HeaderValue,
  type RequestContext,
  type RequestHeaders,
  setHeader,
} from '@hoplet/message'
import { overlayHeaders } from '@hoplet/message/internal'
import { type CrossOriginPolicy, getState, setState } from '@hoplet/step/internal'
import {
  type CallOptions,
  CERTIFICATE_OPTIONS,
  dropHeaders,
  dropOptions,
  listOptionsByRole,
  type RoleLookup,
  SERVER_OPTIONS,
} from './call-options'
import { adaptConnectors } from './connectors'
import { isSecretName } from './secret-names'

/** What the caller allows to be forwarded to another origin. */
export interface ForwardingPolicy {
  /** Forwards credentials. */
  auth?: boolean | null | undefined
  /** If set, the caller's other headers are stripped. */
  allowHeaders?: readonly string[] | null | undefined
}

/** A call's or a request's options, whose headers are a plain object. */
export type OptionsWithHeaders = CallOptions & { headers: RequestHeaders }

/** The credentials that a transport itself takes from a request's options. */
const TRANSPORT_CREDENTIALS = /* @__PURE__ */ ['auth'].concat(CERTIFICATE_OPTIONS)

/** The lower-case names of the headers that credential steps have set in some options. */
export const getRecordedHeaders = (options: object): string[] =>
  getState(options).credentials?.flatMap(({ headers }) => Object.keys(headers)) ?? []

/** Deletes credentials, including `secretHeaders`, and the headers that are neither allowed nor matched by `exempt`. */
export function dropCredentials(
  options: OptionsWithHeaders,
  { auth, allowHeaders }: ForwardingPolicy,
  secretHeaders: readonly string[],
  exempt?: RegExp,
) {
  const credentialHeaders = auth
    ? []
    : ['authorization', 'cookie', ...secretHeaders, ...getRecordedHeaders(options)]
  const allowed = allowHeaders?.map((name) => name.toLowerCase())
  // Proxy-Authorization is for the proxy, which a redirect does not change.
  const isAllowed = (name: string) =>
    allowed?.includes(name) ?? (auth || name === 'proxy-authorization' || !isSecretName(name))
  dropHeaders(
    options.headers,
    (name) => !exempt?.test(name) && (credentialHeaders.includes(name) || !isAllowed(name)),
  )
  if (!auth) dropOptions(options, TRANSPORT_CREDENTIALS)
}

/** Deletes the options and the Host header that would route the request to a server other than `origin`. */
export function dropServerOptions(
  options: OptionsWithHeaders,
  origin: string,
  { auth }: ForwardingPolicy,
) {
  dropOptions(options, SERVER_OPTIONS)
  adaptConnectors(options, origin, Boolean(auth))
  deleteHeader(options.headers, 'host')
}

/** Copies `options` without those that must not be sent to `origin`. */
export function stripOriginOptions<Options extends { headers?: HeadersInput | null }>(
  options: Options,
  origin: string,
  forwarding: ForwardingPolicy = {},
  getRole?: RoleLookup,
  secretHeaders: readonly string[] = [],
): Options & { headers: RequestHeaders } {
  const stripped = { ...options, headers: overlayHeaders(options.headers) }
  dropServerOptions(stripped, origin, forwarding)
  dropCredentials(stripped, forwarding, secretHeaders)
  if (getRole && !forwarding.auth)
    dropOptions(stripped, listOptionsByRole(stripped, getRole, 'credential', 'authorization'))
  if (!(stripped as CallOptions).proxy) deleteHeader(stripped.headers, 'proxy-authorization')
  return stripped
}

/** The `defaults` that still apply to a call to another `origin`, and their names. */
export function getCrossOriginDefaults(defaults: CallOptions, origin: string, getRole: RoleLookup) {
  const source = { ...defaults, qs: undefined }
  const options: CallOptions = stripOriginOptions(source, origin, { allowHeaders: [] }, getRole)
  return { options, inherited: Object.keys(options).filter((name) => options[name] != null) }
}

const SKIP_CREDENTIAL_STEPS: CrossOriginPolicy = {
  stripsCredentials: true,
  run: (context, step, { isCredential } = {}) =>
    step && !isCredential ? step(context as never) : context,
}

/** Runs a `step` enabled by such defaults. Credential steps that it calls are skipped, and changes to secret headers and transport credentials are reverted. */
export function runWithoutNewCredentials(
  step: (context: never) => unknown,
  context: RequestContext,
): unknown {
  const before: OptionsWithHeaders = { ...context.options, headers: { ...context.options.headers } }
  const { crossOrigin } = getState(context.options)
  setState(context.options, { crossOrigin: crossOrigin ?? SKIP_CREDENTIAL_STEPS })
  return andThen(step(context as never) as RequestContext, (result) => {
    const options = result.options as object as OptionsWithHeaders
    setState(options, { crossOrigin })
    dropHeaders(options.headers, isSecretName)
    for (const name of Object.keys(before.headers).filter(isSecretName))
      setHeader(options.headers, name, before.headers[name] as HeaderValue)
    for (const name of TRANSPORT_CREDENTIALS) options[name] = before[name]
    return result
  })
}
