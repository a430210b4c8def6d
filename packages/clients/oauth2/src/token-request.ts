// Sends a token request through a client that has the caller's transport and route, and none of its credentials.

import { assemble } from '@hoplet/assemble'
import { buffer } from '@hoplet/buffer'
import { DEFAULTS_OPTIONS } from '@hoplet/defaults'
import { gzip } from '@hoplet/gzip'
import { length } from '@hoplet/length'
import {
  getHeader,
  type HopletError,
  invalidOption,
  joinSignals,
  originOf,
  type RequestContext,
  type RequestOptions,
  type ResponseContext,
} from '@hoplet/message'
import { retry } from '@hoplet/retry'
import { mergeOptions } from '@hoplet/rules'
import { callOf, inheritInstance, requestStep, type StepProperties } from '@hoplet/step'
import { url } from '@hoplet/url'
import { withOptions } from '@hoplet/wrapper'
import { runWithTimeout, STAGE_TIMEOUT_MS, TokenFailure } from './failure'
import type { OAuth2Settings } from './settings'
import { buildTokenBody } from './token-body'
import { parseTokenResponse, type TokenResult } from './token-response'

type Table = Record<string, StepProperties | undefined>
type MiniEntry = {
  name: string
  factory: StepProperties & ((...settings: unknown[]) => (context: object) => object)
}
type Client = (options: object) => Promise<ResponseContext & { body: Uint8Array }>

/**
 * A request for a token. `key` identifies the token among those of a grant, which may differ in
 * scope.
 */
export interface TokenRequest {
  key: string
  settings: OAuth2Settings
  /** The call's own request. */
  options: RequestOptions
  /** It has no tables in a `compose` chain, where `next` is the transport. */
  toolkit: { Request?: Table; Wrapper?: Table }
  next(context: RequestContext): Promise<ResponseContext>
}

const MAX_RESPONSE_BYTES = 1024 * 1024
/** The options of `defaults` that describe the call's request, and not its connection. */
const REQUEST_OPTIONS =
  /^(protocol|host|hostname|port|path|method|headers|auth|signal|timeout|cacheMode|init|mode|meta)$/

const tokenBody = /* @__PURE__ */ requestStep(
  'tokenBody',
  { place: 'body' },
  (build: (options: RequestOptions) => Promise<string>) => async (context: RequestContext) => {
    context.options.manualRedirect = true
    return { ...context, body: await build(context.options) }
  },
)

/** Each toolkit's token client. It has its own circuits, so that a breaker's probe can get a token from its own origin. */
const clients = /* @__PURE__ */ new WeakMap<object, { factories: unknown[]; client: Client }>()

/** The scope of hoplet/mini is a flat table of entries, whose steps return only the fields that they change. */
function adaptMiniEntry({ name, factory }: MiniEntry): [string, StepProperties] {
  const createStep =
    (...settings: unknown[]) =>
    async (context: object) => ({ ...context, ...(await factory(...settings)(context)) })
  return [name, Object.assign(createStep, factory)]
}

/** The token client for a call, and the options that enable the middleware which it shares with that call. */
function getTokenClient({ toolkit, options, next }: TokenRequest): [Client, object] {
  const mounted = toolkit.Request
    ? Object.entries(toolkit.Request)
    : (Object.values(toolkit) as MiniEntry[]).map(adaptMiniEntry)
  const steps = mounted.filter(
    ([name, factory]) => factory && /^(route|transport|proxy|send)$/.test(factory.place ?? name),
  )
  const wrappers = Object.entries(toolkit.Wrapper ?? {}).filter(([name]) =>
    /^(guard|breaker)$/.test(name),
  )
  if (!mounted.length) {
    const { proxy, bypassesProxy, checkRoute } = options
    const send = (context: RequestContext) =>
      next(withOptions(context, { proxy, bypassesProxy, checkRoute }))
    steps.push(['send', requestStep('send', { place: 'transport' }, () => send)])
  }
  const shared = [...steps, ...wrappers]
  const factories = shared.map(([, factory]) => factory)
  let cached = clients.get(toolkit)
  if (!cached || factories.some((factory, index) => factory !== cached?.factories[index])) {
    const { client } = assemble({
      Request: { url, tokenBody, length, ...Object.fromEntries(steps) },
      Response: { buffer, gzip },
      Wrapper: { retry, ...Object.fromEntries(wrappers) },
    } as never) as { client: unknown }
    cached = { factories, client: client as Client }
    if (mounted.length) clients.set(toolkit, cached)
  }
  const callOptions = callOf(options).options
  const names = shared.flatMap(([name, factory]) => factory?.reads ?? name)
  return [cached.client, Object.fromEntries(names.map((name) => [name, callOptions?.[name]]))]
}

/**
 * The call's connection options, without those restricted to its origin, overridden by
 * `oauth2.request`.
 */
function buildOptions({ options, settings }: TokenRequest, isRepeatable: boolean) {
  for (const [name, value] of Object.entries(settings.request ?? {}))
    if (value != null && name !== 'retry' && !DEFAULTS_OPTIONS.has(name))
      throw invalidOption(
        'oauth2.request',
        `takes headers, \`timeout\`, \`retry\` and connection options, and no \`${name}\``,
      )
  const callOptions = callOf(options).options
  const inherited = Object.entries(options).filter(
    ([name]) => DEFAULTS_OPTIONS.has(name) && !REQUEST_OPTIONS.test(name),
  )
  const { baseUrl, ...merged } = Object.fromEntries(
    Object.entries(
      mergeOptions(
        // With cookies, a browser would prompt for a password when the server rejects the client's.
        { ...Object.fromEntries(inherited), credentials: 'omit', baseUrl: originOf(options) },
        { ...settings.request, url: `${settings.tokenUrl}` },
      ),
    ),
  )
  const headers: Record<string, string> = {}
  const hasProxy = options.proxy || callOptions?.proxy
  for (const name of hasProxy ? ['user-agent', 'proxy-authorization'] : ['user-agent']) {
    const value = getHeader(options.headers, name)
    if (value) headers[name] = value
  }
  const policy = isRepeatable && (settings.request?.retry ?? callOptions?.retry)
  return {
    ...mergeOptions({ headers }, merged),
    method: 'POST',
    maxBytes: MAX_RESPONSE_BYTES,
    retry: policy
      ? {
          ...(typeof policy === 'number' ? { limit: policy } : (policy as object)),
          methods: ['POST'],
        }
      : false,
  }
}

/** The timeout of a token request with all its retries. */
export const getTotalTimeout = ({ request }: OAuth2Settings): number =>
  Math.max(STAGE_TIMEOUT_MS, request?.timeout ?? 0)

/** Requests a token. Only client credentials are retried, since another grant may be valid for one use. */
export async function requestToken(
  request: TokenRequest,
  refreshToken: string | undefined,
  closeSignal: AbortSignal,
): Promise<TokenResult> {
  const { settings } = request
  const grantType = refreshToken ? 'refresh_token' : settings.fields?.grant_type
  const options = buildOptions(
    request,
    (grantType ?? 'client_credentials') === 'client_credentials',
  )
  const [client, sharedOptions] = getTokenClient(request)
  const secrets: string[] = []
  // It runs for each attempt, since a server accepts a client assertion once.
  async function buildBody(attemptOptions: RequestOptions) {
    inheritInstance(attemptOptions, request.options)
    const built = await buildTokenBody(settings, refreshToken, attemptOptions)
    secrets.push(...built.secrets)
    return built.body
  }
  try {
    const { res, body } = await runWithTimeout(
      'The token request',
      (signal) =>
        client({
          ...sharedOptions,
          ...options,
          signal: joinSignals(signal, closeSignal),
          tokenBody: buildBody,
        }),
      getTotalTimeout(settings),
    )
    return parseTokenResponse(res, new TextDecoder().decode(body).trim(), secrets)
  } catch (cause) {
    const { code, phase, message } = Object(cause) as HopletError
    if (code === 'ERR_INVALID_OPTION' || code === 'ERR_FORBIDDEN_ADDRESS') throw cause
    const isInDoubt = secrets.length > 0 && phase !== 'connect' && code !== 'ERR_CIRCUIT_OPEN'
    if (cause instanceof TokenFailure) throw Object.assign(cause, { isInDoubt })
    throw new TokenFailure(`The token request failed: ${message}`, { cause, isInDoubt })
  }
}
