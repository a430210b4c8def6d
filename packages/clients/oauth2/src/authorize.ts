// In a client, a call gets its token at the place `wait`: outside `limit` and `breaker`, and before it is built.
// The wrapper at `network` does the same in a `compose` chain, and for the later requests of `resume`.

import {
  abortable,
  abortError,
  discard,
  getHeader,
  HopletError,
  originOf,
  type RequestContext,
  type ResponseContext,
  setHeader,
  sourceOf,
} from '@hoplet/message'
import { getCombinedKey } from '@hoplet/rules'
import { getCallValue } from '@hoplet/step'
import { releaseBody } from '@hoplet/upload'
import { holdBack, rebuilt, withOptions } from '@hoplet/wrapper'
import { TokenFailure } from './failure'
import { type Grant, isUsable, type Token } from './grant'
import { getOrCreateGrant, getRefreshGrant } from './grant-registry'
import type { OAuth2Settings } from './settings'
import { getTokenKey } from './token-key'
import type { TokenRequest } from './token-request'

type Next = TokenRequest['next']

interface CallState {
  /** The token of the request that is passing from `wait` to the transport. */
  token?: Token | undefined
  /** The token request that was made at `wait`, before `guard` changed the connection options. */
  request?: TokenRequest
  wasUsable?: boolean
  sentToken?: Token
  isBodyRepeatable?: boolean
  hasReplacedToken?: boolean
}

/** The options of a call that may authenticate a client which has no secret. */
const CONNECTION_CREDENTIALS = [
  'cert',
  'pfx',
  'secureContext',
  'agent',
  'dispatcher',
  'fetch',
  'createConnection',
  'socketPath',
] as const

const getCallState = (context: RequestContext) =>
  getCallValue<CallState>(context, getCallState, () => ({}))

/** Identifies the user to a cache. The identity stays the same through renewals and rotations. */
const createSigner = (settings: OAuth2Settings) => () => {
  const { refreshToken } = settings
  const user = refreshToken ? getRefreshGrant(settings, refreshToken).initialToken : ''
  return `oauth2 ${getTokenKey(settings)} ${user}`
}

/** Sets a request's `signer`, and its token if it is being rebuilt after a cache miss. */
export function identifyRequest(context: RequestContext, settings: OAuth2Settings): RequestContext {
  const { token } = getCallState(context)
  if (token) setHeader(context.options.headers, 'authorization', `Bearer ${token.value}`)
  context.options.signer = createSigner(settings)
  return context
}

function createTokenRequest(
  next: Next,
  { options }: RequestContext,
  settings: OAuth2Settings,
  toolkit: object,
): TokenRequest {
  const hasSecret = settings.clientSecret || settings.refreshToken
  const connectionKey = hasSecret ? '' : getCombinedKey(options, CONNECTION_CREDENTIALS)
  return { key: getTokenKey(settings) + connectionKey, settings, options, toolkit, next }
}

/** An abort ends this call's wait, and not the token request, which other calls may share. */
async function waitForToken(grant: Grant, request: TokenRequest, context: RequestContext) {
  const { options, body } = context
  const endHold = holdBack(options)
  grant.waiterCount++
  try {
    if (options.signal?.aborted) throw abortError(options.signal, options)
    const token = await abortable(grant.waitForToken(request), options.signal, options)
    endHold('oauth2')
    return token
  } catch (failure) {
    // It has no `statusCode` and no `phase`, so that neither `retry` nor `reauth` acts on it.
    const error =
      failure instanceof TokenFailure
        ? new HopletError('ERR_REAUTH', failure.message, {
            options,
            cause: failure.cause,
            body: failure.body,
          })
        : failure
    if (error instanceof HopletError && error.phase === 'deadline')
      error.message += '. It was waiting for a token from `oauth2.tokenUrl`'
    endHold('oauth2', error)
    releaseBody(body, error)
    throw error
  } finally {
    grant.waiterCount--
  }
}

/** A browser may have followed a redirect to an origin that did not receive the token. */
const isTokenRejected = ({ options, res: { statusCode, redirectedTo } }: ResponseContext) =>
  statusCode === 401 && (redirectedTo?.startsWith(`${originOf(options)}/`) ?? true)

const addToken = (context: RequestContext, token: Token, signer?: () => string) =>
  withOptions(context, {
    headers: { authorization: `Bearer ${token.value}` },
    ...(signer && { signer }),
  })

/** Runs `send` with an access token, and once more with a new token after a 401. */
function sendWithRenewal(
  context: RequestContext,
  request: TokenRequest,
  state: CallState,
  send: (token: Token) => Promise<ResponseContext>,
): Promise<ResponseContext> {
  const grant = getOrCreateGrant(request.settings, request.key, request.toolkit)
  const token = grant.getToken(request)
  return (token ? send(token) : waitForToken(grant, request, context).then(send)).then(
    (response) => {
      state.token = undefined
      if (!isTokenRejected(response) || state.hasReplacedToken) return response
      state.hasReplacedToken = true
      if (state.sentToken) state.sentToken.expiresAt = 0
      if (!state.isBodyRepeatable) return response
      return discard(response.res).then(() => sendWithRenewal(context, request, state, send))
    },
    (error) => {
      state.token = undefined
      throw error
    },
  )
}

/** The wrapper at `wait`. */
export function authorizeBeforeBuild(
  next: Next,
  context: RequestContext,
  settings: OAuth2Settings,
  toolkit: object,
): Promise<ResponseContext> {
  const state = getCallState(context)
  state.request = createTokenRequest(next, context, settings, toolkit)
  return sendWithRenewal(context, state.request, state, (token) => {
    state.token = state.sentToken = token
    state.wasUsable = isUsable(token)
    return next(addToken(context, token))
  })
}

/** The wrapper at `network`. */
export async function authorizeBeforeSend(
  next: Next,
  context: RequestContext,
  settings: OAuth2Settings,
  toolkit: object,
): Promise<ResponseContext> {
  const state = getCallState(context)
  const request = state.request ?? createTokenRequest(next, context, settings, toolkit)
  state.isBodyRepeatable =
    typeof context.body !== 'object' || sourceOf(context.body ?? '').repeatable
  if (!state.token)
    return await sendWithRenewal(context, request, state, (token) => {
      state.sentToken = token
      return next(addToken(context, token, createSigner(settings)))
    })
  let { token } = state
  // A token may expire or be rejected while the request is queued. One that arrived expired is sent anyway.
  if (state.wasUsable && !isUsable(token)) {
    const grant = getOrCreateGrant(settings, request.key, toolkit)
    token = grant.getToken(request) ?? (await waitForToken(grant, request, context))
    state.token = token
  }
  state.sentToken = token
  // After a cache miss the request has been built without a token, and a signature must cover it.
  const built = await rebuilt(context)
  const isCurrent = getHeader(built.options.headers, 'authorization') === `Bearer ${token.value}`
  return await next(isCurrent ? built : addToken(built, token))
}
