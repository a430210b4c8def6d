// The calls whose responses each release has stored in stored/<version>.json.

const oauth = { consumer_key: 'k', consumer_secret: 's' }
const digest = { user: 'ada', pass: 'secret' }

/** The calls by name. `since` is the first version that supports one, and `origin` that of the server. */
export const listCalls = (origin) =>
  Object.entries({
    anonymous: {},
    query: { qs: { page: 2 } },
    variant: { headers: { 'accept-language': 'nb' } },
    basic: { auth: 'ada:secret' },
    bearer: { auth: { bearer: 'token' } },
    'user in the URL': { url: origin.replace('//', '//grace:secret@') },
    'key and cookie': { headers: { 'X-Api-Key': 'key', cookie: 'a=1' } },
    'oauth header': { oauth },
    'oauth query': { oauth: { ...oauth, transport_method: 'query' } },
    digest: { since: '0.2.0', digest },
    'digest with another password': { since: '0.2.0', digest: { ...digest, pass: 'other' } },
    oauth2: {
      since: '0.3.0',
      oauth2: { tokenUrl: `${origin}/token`, clientId: 'app', clientSecret: 's' },
    },
  }).map(([name, { since = '0.1.0', ...options }]) => ({
    name,
    since,
    options: { url: origin, ...options },
  }))

const MEMBER_FACTORIES = {
  Request: (id) => (context) => {
    context.options.headers['x-member'] = id
    return context
  },
  Wrapper: (id) => (next) => (context) => next(MEMBER_FACTORIES.Request(id)(context)),
}
Object.assign(MEMBER_FACTORIES.Request, { isCredential: true })
// It replaces hoplet's `oauth2`, whose `prepare` or companion it would inherit.
Object.assign(MEMBER_FACTORIES.Wrapper, {
  isCredential: true,
  place: 'exchange',
  prepare: undefined,
  companions: undefined,
})

/** Calls with a user's own credential middleware, mounted as `option`. They exist since 0.2.0. */
export const listMemberCalls = (origin) =>
  [
    ['Request', 'member', { oauth }],
    ['Request', 'member', { digest }],
    ['Request', 'member', {}],
    ['Wrapper', 'oauth2', { oauth }],
  ].map(([table, option, signer], index) => ({
    name: `${table}.${option} with [${Object.keys(signer)}]`,
    option,
    isSigned: Object.keys(signer).length > 0,
    tables: { [table]: { [option]: MEMBER_FACTORIES[table] } },
    options: { url: `${origin}/member/${index}`, ...signer },
  }))

export const isAtLeast = (version, since) =>
  version.localeCompare(since, 'en', { numeric: true }) >= 0
