import { invalidOption, type RequestContext, type ResponseContext } from '@hoplet/message'
import { checkSettings, STRING } from '@hoplet/rules'
import { requestStep, whenLoaded } from '@hoplet/step'
import { releaseBody } from '@hoplet/upload'
import { transportWrapper } from '@hoplet/wrapper'
import type { DigestCredentials } from './authorization'

export type { DigestCredentials }

const RULES = { user: STRING, pass: STRING, username: 'user', password: 'pass' }

let engine: typeof import('./exchange') | undefined

/** Loads the challenge handling on first use, so that other clients do not download it. */
async function loadEngine({ options, body }: RequestContext) {
  try {
    engine ??= await whenLoaded(import('./exchange'), options)
    return engine
  } catch (error) {
    releaseBody(body, error)
    throw error
  }
}

/** Identifies the user to a cache, since the header differs in each request. */
function setSigner(context: RequestContext, { user, pass }: DigestCredentials): RequestContext {
  const signer = () => JSON.stringify(['digest', user, pass])
  context.options.signer = signer
  return context
}

const identifyUser = /* @__PURE__ */ requestStep(
  'digest',
  { place: 'target', isCredential: true },
  (credentials: DigestCredentials) => (context) => setSigner(context, credentials),
)

/**
 * Responds to a Digest challenge (RFC 7616) by sending the request again. Later requests to that
 * origin reuse the nonce, and so avoid the initial 401. A streamed body must come from a function.
 *
 * @example
 * compose(defaults(), url(address), digest({ user, pass })(send()), buffer())
 */
export const digest = /* @__PURE__ */ transportWrapper(
  'digest',
  {
    place: 'network',
    isCredential: true,
    setsAuthorization: true,
    companions: { Request: identifyUser },
  },
  (credentials: DigestCredentials, scope: object = {}) => {
    checkSettings('digest', credentials, RULES, true)
    if (credentials.user == null || credentials.pass == null)
      throw invalidOption('digest', 'must be { user, pass }')
    return async (next, context): Promise<ResponseContext> => {
      setSigner(context, credentials)
      const { sendWithDigest } = engine ?? (await loadEngine(context))
      return await sendWithDigest(next, context, credentials, scope)
    }
  },
)
