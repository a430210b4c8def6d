import { andThen, type RequestContext, type ResponseContext } from '@hoplet/message'
import { requestStep, whenLoaded } from '@hoplet/step'
import { releaseBody } from '@hoplet/upload'
import { transportWrapper } from '@hoplet/wrapper'
import type { OAuth2Settings } from './settings'
import { getTokenKey } from './token-key'

export type { ClientAuth, OAuth2Settings, OAuth2Token, TokenFields, TokenStore } from './settings'

/** The toolkit placeholder that all `compose` chains share. */
const CHAIN_SCOPE = {}

let engine: typeof import('./authorize') | undefined

/** Loads the token handling on first use, so that other clients do not download it. */
async function loadEngine({ options, body }: RequestContext) {
  try {
    engine ??= await whenLoaded(import('./authorize'), options)
    return engine
  } catch (error) {
    releaseBody(body, error)
    throw error
  }
}

/** Identifies the client to a cache, before there is a token. */
const identifyClient = /* @__PURE__ */ requestStep(
  'oauth2',
  { place: 'target', isCredential: true },
  (settings: OAuth2Settings) => {
    getTokenKey(settings)
    return (context) =>
      andThen(engine ?? loadEngine(context), (loaded) => loaded.identifyRequest(context, settings))
  },
)

const createFactory =
  (name: 'authorizeBeforeBuild' | 'authorizeBeforeSend') =>
  (settings: OAuth2Settings, toolkit: object = CHAIN_SCOPE) =>
  (next: (context: RequestContext) => Promise<ResponseContext>, context: RequestContext) =>
    engine
      ? engine[name](next, context, settings, toolkit)
      : loadEngine(context).then((loaded) => loaded[name](next, context, settings, toolkit))

const waitForToken = /* @__PURE__ */ transportWrapper(
  'oauth2',
  { place: 'wait', isCredential: true },
  /* @__PURE__ */ createFactory('authorizeBeforeBuild'),
)

/**
 * Sends an OAuth 2 access token, which it gets by the client-credentials grant, or by the refresh grant
 * if there is a `refreshToken`. It renews the token before its expiry, and replaces it once after a 401.
 *
 * @example
 * const authorized = oauth2({ tokenUrl, clientId, clientSecret })
 * compose(defaults(), url(address), authorized(send()), buffer())
 */
export const oauth2 = /* @__PURE__ */ transportWrapper(
  'oauth2',
  {
    place: 'network',
    isCredential: true,
    setsAuthorization: true,
    companions: { Request: identifyClient, Wrapper: waitForToken },
  },
  /* @__PURE__ */ createFactory('authorizeBeforeSend'),
)
