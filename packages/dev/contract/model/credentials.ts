// The credential types. Each puts the user's name in the request, where the servers read it.
import { randomUUID } from 'node:crypto'
import { setHeader } from '@hoplet/message'
import { requestStep } from '@hoplet/step'
import { sleep } from '@hoplet/testkit'
import { startIssuer } from '../tokens/issuer'

/** These names cannot occur by chance in a nonce or signature. */
export const USERS = ['user-ada', 'user-bob']

/** Every password, token and cookie contains this. */
export const SECRET = 'hush-hush'

/** A custom credential step, whose header name is not recognized as secret. */
export const stamp = requestStep(
  'stamp',
  { place: 'sign', isCredential: true },
  (user: string) => (context) => {
    setHeader(context.options.headers, 'x-stamp', `${user} ${SECRET} ${randomUUID()}`)
    context.options.signer = () => user
    return context
  },
)

export const issuer = await startIssuer()
const createOAuthSettings = (user) => ({ consumer_key: user, consumer_secret: SECRET })

/**
 * `options` returns a call's options for a user and a URL. With `challenges`, the initial origin
 * sends a challenge first. With `retriesOn401`, a hop may repeat its request.
 */
export const CREDENTIALS = {
  none: { options: () => ({}) },
  bearer: { options: (user) => ({ auth: { bearer: `${user}.${SECRET}` } }) },
  basic: { options: (user) => ({ auth: { user, pass: SECRET } }) },
  header: { options: (user) => ({ headers: { Authorization: `Token ${user}.${SECRET}` } }) },
  apiKey: { options: (user) => ({ headers: { 'X-Api-Key': `${user}.${SECRET}` } }) },
  cookie: { options: (user) => ({ headers: { Cookie: `sid=${user}.${SECRET}` } }) },
  inUrl: { options: (user, url) => ({ url: url.replace('//', `//${user}:${SECRET}@`) }) },
  digest: {
    options: (user) => ({ digest: { user, pass: SECRET } }),
    challenges: true,
    retriesOn401: true,
  },
  oauth: { options: (user) => ({ oauth: createOAuthSettings(user) }) },
  oauthInQuery: {
    options: (user) => ({ oauth: { ...createOAuthSettings(user), transport_method: 'query' } }),
  },
  bearerFunction: {
    options: (user) => ({ auth: { bearer: () => sleep(1).then(() => `${user}.${SECRET}`) } }),
  },
  oauth2: {
    retriesOn401: true,
    options: (user, _url, tokenUrl = issuer.url) => ({
      oauth2: { tokenUrl, clientId: user, clientSecret: SECRET, clientAuth: 'post' },
    }),
  },
  oauth2Refresh: {
    retriesOn401: true,
    options: (user, _url, tokenUrl = issuer.url) => ({
      oauth2: { tokenUrl, clientId: 'app', refreshToken: `${user}.${SECRET}` },
    }),
  },
  customStep: { options: (user) => ({ stamp: user }) },
}

/** The head of a request as text, with Basic authorization decoded. */
export function formatHead({ url, headers }): string {
  const basic = /^Basic (.*)/.exec(headers.authorization ?? '')?.[1] ?? ''
  return `${url} ${JSON.stringify(headers)} ${atob(basic)}`
}
