// The token request's retries, encodings and position in the pipeline, token expiry, and `oauth2.store`.
import { gzipSync } from 'node:zlib'
import { captureError, sleep, waitUntil } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'
import { mockClock, sendJson, startProvider } from './provider'

function createStore() {
  const entries = new Map()
  const lock = async () => () => {}
  return {
    entries,
    get: (key) => entries.get(key),
    set: (key, value) => entries.set(key, value),
    lock,
  }
}

describe.each(transports)('$name', ({ client, extend }) => {
  test.each([
    ['client', {}, 2],
    ['client', { fields: { grant_type: 'authorization_code' } }, 1],
    ['user', {}, 1],
  ])('after a 503 under `retry`, %s %j makes %d token requests', async (grant, settings, count) => {
    const server = await startProvider()
    server.handleTokenRequest = (res, issue) =>
      server.forms.length === 1 ? res.writeHead(503).end() : sendJson(res, ...issue())
    const options = { oauth2: { ...server[grant], ...settings }, retry: { delay: 1 } }
    const result = await client(server.api.url, options).catch((error) => error)
    expect([server.forms.length, result.code]).toEqual([
      count,
      count > 1 ? undefined : 'ERR_REAUTH',
    ])
  })

  test('the token request has the User-Agent, may be JSON, and is decompressed', async () => {
    const server = await startProvider()
    server.handleTokenRequest = (res, issue) =>
      res.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(JSON.stringify(issue()[0])))
    const request = { headers: { 'content-type': 'application/json' } }
    const oauth2 = { ...server.client, clientSecret: 'a$~', scope: 'é', request }
    await client(server.api.url, { oauth2, headers: { 'user-agent': 'reports/1' } })
    const [{ headers, text }] = server.tokens.received
    expect(JSON.parse(text)).toEqual({ grant_type: 'client_credentials', scope: 'é' })
    expect(headers).toMatchObject({
      'user-agent': 'reports/1',
      authorization: `Basic ${btoa('reports:a$~')}`,
    })
  })

  test.each([{}, { cache: 'memory' }, { method: 'POST', json: [1] }])(
    'a signing step sees the token that is sent, also after a 401, with %j',
    async (options) => {
      const server = await startProvider()
      const signToken = () => (context) => {
        context.options.headers['x-signed'] = context.options.headers.authorization ?? ''
        return context
      }
      const sign = Object.assign(signToken, { place: 'sign', isAlwaysOn: true })
      const api = extend({ Request: { sign } }).create({ oauth2: server.client, ...options })
      await api(`${server.api.url}/1`)
      server.valid.clear()
      await api(`${server.api.url}/2`)
      expect(server.api.received.map(({ headers }) => headers['x-signed'])).toEqual(
        [1, 1, 2].map((index) => `Bearer access-${index}`),
      )
    },
  )

  test('a call that waits for a token holds no permit, and `request.timeout` ends the wait', async () => {
    const server = await startProvider()
    server.handleTokenRequest = () => {}
    server.valid.add('own')
    const api = extend({}).create({
      baseUrl: server.api.url,
      limit: { concurrency: 1, maxQueue: 0 },
    })
    const waiting = captureError(
      api('/', { oauth2: { ...server.client, request: { timeout: 500 } } }),
    )
    await waitUntil(() => server.forms.length)
    expect(await api.text('/', { auth: { bearer: 'own' } })).toBe('own')
    expect((await waiting).cause.code).toBe('ETIMEDOUT')
  })

  test('a token is not sent in its last seconds', async () => {
    const [server, advanceClock] = [await startProvider(), mockClock()]
    await client(server.api.url, { oauth2: server.client })
    advanceClock(3595)
    expect((await client(server.api.url, { oauth2: server.client })).body).toBe('access-2')
  })

  test('a token with `expires_in: 0` is replaced after a second', async () => {
    const [server, advanceClock] = [await startProvider({ lifetime: 0 }), mockClock()]
    await client(server.api.url, { oauth2: server.client })
    advanceClock(2)
    expect((await client(server.api.url, { oauth2: server.client })).body).toBe('access-2')
  })

  test('toolkits share a token through a store, until a 401 replaces it', async () => {
    const [server, store] = [await startProvider(), createStore()]
    const getToken = async () =>
      (await extend({}).client(server.api.url, { oauth2: { ...server.client, store } })).body
    expect([await getToken(), await getToken()]).toEqual(['access-1', 'access-1'])
    server.valid.clear()
    expect([await getToken(), await getToken()]).toEqual(['access-2', 'access-2'])
  })

  test.each(['get', 'set', 'lock'])(
    'if `store.%s` fails, only client credentials are sent',
    async (method) => {
      const server = await startProvider()
      const store = {
        ...createStore(),
        [method]: () => sleep(1).then(() => Promise.reject(new Error('down'))),
      }
      const error = await captureError(
        client(server.api.url, { oauth2: { ...server.user, store } }),
      )
      expect([error.code, error.cause.message, server.forms]).toEqual(['ERR_REAUTH', 'down', []])
      expect((await client(server.api.url, { oauth2: { ...server.client, store } })).body).toBe(
        'access-1',
      )
    },
  )
})

test("an instance's replaced refresh token is not sent again after 10,100 other users", async () => {
  const { create } = transports.find(({ hasSockets }) => !hasSockets)
  const sentTokens = []
  async function fetch(url, { body }) {
    if (!url.endsWith('/token')) return new Response()
    const count = sentTokens.push(
      new URLSearchParams(await new Response(body).text()).get('refresh_token'),
    )
    return Response.json({ access_token: 'a', refresh_token: `rotated-${count}` })
  }
  const createUser = (refreshToken) =>
    create({
      baseUrl: 'https://api.test',
      fetch,
      oauth2: { tokenUrl: 'https://api.test/token', clientId: 'a', refreshToken },
    })
  const activeUser = createUser('initial')
  await activeUser('/')
  for (let index = 0; index < 10_100; index++) await createUser(`user-${index}`)('/')
  await createUser('initial')('/')
  await activeUser('/')
  expect(sentTokens.filter((token) => token === 'initial')).toHaveLength(1)
})
