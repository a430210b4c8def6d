import {
  discard,
  getHeader,
  originOf,
  type RequestContext,
  type ResponseContext,
} from '@hoplet/message'
import { createRandomToken } from '@hoplet/payload'
import { withOptions } from '@hoplet/wrapper'
import { createAuthorization, type DigestCredentials } from './authorization'
import { hasSessionKey, parseChallenges, selectChallenge } from './challenges'
import { canHash } from './hash'
import { sendWithChallengeProbe } from './interrupted-upload'
import { getSessionStore } from './sessions'

/**
 * The maximum number of challenges for one request. After the first, only a `stale` one is handled.
 */
const MAX_CHALLENGES = 3

/**
 * Adds the cookies of a 401 to the Cookie header, by which a load balancer may route to the server
 * that has the nonce.
 */
function mergeCookies({ options }: RequestContext, setCookies: string[]): string | undefined {
  const pairs = [
    ...(getHeader(options.headers, 'cookie')?.split(/; */) ?? []),
    ...setCookies.map((line) => line.replace(/;.*/s, '')),
  ]
  return (
    [...new Map(pairs.map((pair) => [pair.split('=')[0], pair])).values()].join('; ') || undefined
  )
}

/** Sends a request, and repeats it with an Authorization header after a Digest challenge. */
export async function sendWithDigest(
  next: (context: RequestContext) => Promise<ResponseContext>,
  context: RequestContext,
  credentials: DigestCredentials,
  scope: object,
): Promise<ResponseContext> {
  const { options } = context
  const key = `${originOf(options)} ${options.socketPath} ${credentials.user}`
  const sessions = getSessionStore(scope, key)
  const cookies: string[] = []
  let session = sessions.find()

  async function send(request: RequestContext): Promise<ResponseContext> {
    if (!session) return next(withOptions(request))
    const { challenge, usage } = session
    const cnonce = hasSessionKey(challenge) ? usage.cnonce : createRandomToken()
    const headers = {
      authorization: await createAuthorization(
        request,
        credentials,
        challenge,
        ++usage.count,
        cnonce,
      ),
      ...(cookies.length > 0 && { cookie: mergeCookies(request, cookies) }),
    }
    return next(withOptions(request, { headers }))
  }

  for (let challengeCount = 0; ; challengeCount++) {
    const response = await sendWithChallengeProbe(send, context)
    const { statusCode, headers: responseHeaders } = response.res
    if (session) session.usage.isReserved = false
    const info = responseHeaders['authentication-info']
    const nextNonce = info && parseChallenges(`info ${info}`)[0]?.nextnonce
    if (session && nextNonce) sessions.begin({ ...session.challenge, nonce: nextNonce }, false)
    cookies.push(...(responseHeaders['set-cookie'] ?? []))
    const challenge =
      statusCode === 401
        ? selectChallenge(`${responseHeaders['www-authenticate']}`, canHash)
        : undefined
    const shouldResend =
      challengeCount === 0 ||
      (challengeCount < MAX_CHALLENGES && challenge?.stale?.toLowerCase() === 'true')
    if (!challenge || !shouldResend) {
      if (statusCode === 401) sessions.forget()
      if (cookies.length) responseHeaders['set-cookie'] = cookies
      return response
    }
    await discard(response.res)
    session = sessions.begin(challenge, true)
  }
}
