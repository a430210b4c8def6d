// Every type of credential. A row that is added here is tested on every route.
import https from 'node:https'
import tls from 'node:tls'
import { getCertificates, getClientCertificate } from '@hoplet/testkit'
import { CookieJar } from 'tough-cookie'
import { Agent } from 'undici'
import { onTestFinished } from 'vitest'
import { startIssuer } from '../tokens/issuer'

export const { ca } = await getCertificates()
const userCertificates = {
  alice: await getClientCertificate('alice'),
  bob: await getClientCertificate('bob'),
}
const getPem = (user) => ({ key: userCertificates[user].key, cert: userCertificates[user].cert })
const createUserContext = (user) => tls.createSecureContext({ ca, ...getPem(user) })
const issuer = await startIssuer()
const createOAuthSettings = (user) => ({ consumer_key: user, consumer_secret: 's' })

function destroyAfterTest(connector) {
  onTestFinished(() => void connector.destroy())
  return connector
}
const createAgent = (settings) =>
  destroyAfterTest(new https.Agent({ ca, keepAlive: true, ...settings }))
const createDispatcher = (connect) => destroyAfterTest(new Agent({ connect: { ca, ...connect } }))

function createJar(user, origin) {
  const jar = new CookieJar()
  jar.setCookieSync(`sid=${user}`, origin)
  return jar
}

const markAsCredential = (factory, properties) =>
  Object.assign(factory, { isCredential: true, ...properties })
const withStamp = (options, user, header = 'x-stamp') => ({
  ...options,
  headers: { ...options.headers, [header]: user },
})

let nonce = 0

/** Adds a signature with a new nonce to a header and to the query. */
function signRequest({ options }, user) {
  const signature = `${user}.${nonce++}`
  const path = `${options.path}${options.path.includes('?') ? '&' : '?'}proof=${signature}`
  return { options: { ...withStamp(options, signature, 'x-proof'), path, signer: () => user } }
}

/** Third-party credentials, as steps and as wrappers. */
export const THIRD_PARTY = {
  Request: {
    stamp: markAsCredential(
      (user) => (context) => ({ options: withStamp(context.options, user) }),
      {
        place: 'sign',
      },
    ),
    signed: markAsCredential((user) => (context) => signRequest(context, user), { place: 'sign' }),
  },
  Wrapper: {
    stampAround: markAsCredential(
      (user) => (next) => (options) => next(withStamp(options, user, 'x-around')),
    ),
    stampLate: markAsCredential(
      (user) => (next) => (context) =>
        next({ ...context, options: withStamp(context.options, user, 'x-late') }),
      { place: 'network' },
    ),
  },
}

const TLS_TRANSPORTS = ['send', 'undici']

/**
 * `getOptions(user, origin)` returns the options that authenticate `user`. `transportNames` lists
 * the transports that accept them. `inUrl` puts the credentials in the URL's userinfo instead.
 */
export const CREDENTIALS = {
  'an Authorization header': {
    getOptions: (user) => ({ headers: { AuthoriZation: `Token ${user}` } }),
  },
  'a Cookie header': { getOptions: (user) => ({ headers: { Cookie: `sid=${user}` } }) },
  "an API's key, with allowHeaders": {
    getOptions: (user) => ({ headers: { 'X-Api-Key': user }, redirect: { allowHeaders: [] } }),
  },
  'auth as text': { getOptions: (user) => ({ auth: `${user}:secret` }) },
  'auth with a bearer': { getOptions: (user) => ({ auth: { bearer: user } }) },
  'auth with a function': { getOptions: (user) => ({ auth: { bearer: async () => user } }) },
  oauth2: {
    getOptions: (user) => ({
      oauth2: { tokenUrl: issuer.url, clientId: user, clientSecret: 's', clientAuth: 'post' },
    }),
  },
  'oauth2 with a refresh token': {
    getOptions: (user) => ({
      oauth2: { tokenUrl: issuer.url, clientId: 'app', refreshToken: user },
    }),
  },
  'the URL': { getOptions: () => ({}), inUrl: true },
  'oauth in the header': { getOptions: (user) => ({ oauth: createOAuthSettings(user) }) },
  'oauth in the query': {
    getOptions: (user) => ({ oauth: { ...createOAuthSettings(user), transport_method: 'query' } }),
  },
  digest: { getOptions: (user) => ({ digest: { user, pass: 'secret' } }) },
  'a jar': { getOptions: (user, origin) => ({ cookie: createJar(user, origin) }) },
  'a login': { getOptions: (user) => ({ reauth: () => ({ auth: { bearer: user } }) }) },
  'a kept login': {
    getOptions: (user) => ({
      reauth: { keep: true, login: () => ({ headers: { 'x-token': user } }) },
    }),
  },
  "a third party's step": { getOptions: (user) => ({ stamp: user }) },
  "a third party's wrapper": { getOptions: (user) => ({ stampAround: user }) },
  "a third party's signer": { getOptions: (user) => ({ signed: user }) },
  "a third party's wrapper behind the cache": { getOptions: (user) => ({ stampLate: user }) },
  'cert and key': { transportNames: TLS_TRANSPORTS, getOptions: getPem },
  'cert and key in lists': {
    transportNames: TLS_TRANSPORTS,
    getOptions: (user) => ({
      cert: [Buffer.from(userCertificates[user].cert)],
      key: [{ pem: userCertificates[user].key }],
    }),
  },
  pfx: {
    transportNames: TLS_TRANSPORTS,
    getOptions: (user) => ({ pfx: userCertificates[user].pfx, passphrase: 'secret' }),
  },
  'pfx in a list': {
    transportNames: TLS_TRANSPORTS,
    getOptions: (user) => ({ pfx: [{ buf: userCertificates[user].pfx, passphrase: 'secret' }] }),
  },
  secureContext: {
    transportNames: TLS_TRANSPORTS,
    getOptions: (user) => ({ secureContext: createUserContext(user) }),
  },
  "an agent's cert": {
    transportNames: ['send'],
    getOptions: (user) => ({ agent: createAgent(getPem(user)) }),
  },
  "an agent's pfx": {
    transportNames: ['send'],
    getOptions: (user) => ({
      agent: createAgent({ pfx: [{ buf: userCertificates[user].pfx, passphrase: 'secret' }] }),
    }),
  },
  "an agent's secureContext, in a pair": {
    transportNames: ['send'],
    getOptions: (user) => ({
      agent: { https: createAgent({ secureContext: createUserContext(user) }) },
    }),
  },
  "a dispatcher's cert": {
    transportNames: ['undici'],
    hasOwnRoute: true,
    getOptions: (user) => ({ ca: undefined, dispatcher: createDispatcher(getPem(user)) }),
  },
  "a dispatcher's secureContext": {
    transportNames: ['undici'],
    hasOwnRoute: true,
    getOptions: (user) => ({
      ca: undefined,
      dispatcher: createDispatcher({ secureContext: createUserContext(user) }),
    }),
  },
}
