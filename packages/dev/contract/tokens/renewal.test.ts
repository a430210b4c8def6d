// The lifecycle of an OAuth 2 token.
import { Readable } from 'node:stream'
import { captureError, runOnSources, sleep, waitUntil } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'
import { mockClock, sendJson, startProvider } from './provider'

describe.each(transports)('$name', ({ client, create, extend, entry }) => {
  const createInstance = ({ api }, oauth2, overrides = {}) =>
    create({ baseUrl: api.url, oauth2, ...overrides })

  test('20 calls share one token request, also if each passes its own copy of the settings', async () => {
    const provider = await startProvider()
    const call = () => client(provider.api.url, { oauth2: { ...provider.client } })
    const results = await Promise.all(Array.from({ length: 20 }, call))
    expect(new Set([...results, await call()].map(({ body }) => body))).toEqual(
      new Set(['access-1']),
    )
    expect(provider.forms).toEqual([{ grant_type: 'client_credentials' }])
  })

  test('a different secret, scope, field or toolkit gets a separate token', async () => {
    const provider = await startProvider()
    for (const overrides of [
      {},
      { clientSecret: 'other' },
      { scope: 'a' },
      { fields: { audience: 'b' } },
    ])
      await client(provider.api.url, { oauth2: { ...provider.client, ...overrides } })
    await extend({}).client(provider.api.url, { oauth2: provider.client })
    expect(provider.issued).toBe(5)
  })

  test('without a secret, only the same settings object shares a token', async () => {
    const provider = await startProvider()
    const createSettings = () => ({
      ...provider.client,
      clientSecret: null,
      clientAuth: () => ({}),
    })
    const [firstSettings, secondSettings] = [createSettings(), createSettings()]
    for (const oauth2 of [firstSettings, firstSettings, secondSettings])
      await client(provider.api.url, { oauth2 })
    expect(provider.issued).toBe(2)
  })

  test("the first caller's abort, deadline and timeout do not fail the others", async () => {
    const provider = await startProvider()
    let sendToken
    provider.handleTokenRequest = (res, issue) => {
      sendToken = () => sendJson(res, ...issue())
    }
    const api = createInstance(provider, provider.user)
    const first = captureError(api.text('/', { signal: AbortSignal.timeout(30), timeout: 10 }))
    const [second, third] = [captureError(api.text('/', { deadline: 30 })), api.text('/')]
    expect([(await first).code, (await second).code]).toEqual(['ABORT_ERR', 'ETIMEDOUT'])
    await waitUntil(() => sendToken)
    sendToken()
    expect([await third, provider.forms.length]).toEqual(['access-1', 1])
  })

  test.each([
    [3600, 3470, 3490],
    [100, 40, 60],
  ])(
    'a token of %d s is reused at %d s, and renewed in the background at %d s',
    async (lifetime, reuseSeconds, renewalSeconds) => {
      const [provider, advanceClock] = [await startProvider({ lifetime }), mockClock()]
      const api = createInstance(provider, provider.client)
      await api.text('/')
      advanceClock(reuseSeconds)
      await api.text('/')
      expect(provider.forms.length).toBe(1)
      let sendToken
      provider.handleTokenRequest = (res, issue) => {
        sendToken = () => sendJson(res, ...issue())
      }
      advanceClock(renewalSeconds - reuseSeconds)
      expect([await api.text('/'), await api.text('/')]).toEqual(['access-1', 'access-1'])
      await waitUntil(() => sendToken)
      sendToken()
      await expect.poll(() => api.text('/')).toBe('access-2')
      expect(provider.forms.length).toBe(2)
    },
  )

  test('while renewal fails, the valid token is used and token requests back off', async () => {
    const [provider, advanceClock] = [await startProvider({ lifetime: 100 }), mockClock()]
    const api = createInstance(provider, provider.user)
    await api.text('/')
    provider.handleTokenRequest = (res) => sendJson(res, { error: 'server_error' }, 500)
    advanceClock(60)
    for (let count = 0; count < 10; count++) expect(await api.text('/')).toBe('access-1')
    await waitUntil(() => provider.forms.length === 2)
    await sleep(20)
    advanceClock(41)
    expect((await captureError(api.text('/'))).message).toMatch('500 with server_error')
    provider.handleTokenRequest = undefined
    advanceClock(1)
    expect([await api.text('/'), provider.forms.length]).toEqual(['access-2', 4])
  })

  test('a token without expires_in does not expire', async () => {
    const [provider, advanceClock] = [await startProvider({ lifetime: null }), mockClock()]
    const api = createInstance(provider, provider.client)
    await api.text('/')
    advanceClock(1e7)
    expect(await api.text('/')).toBe('access-1')
  })

  test('concurrent 401 responses replace the token once', async () => {
    const provider = await startProvider()
    const api = createInstance(provider, provider.user, { method: 'POST', json: [1] })
    await api.text('/')
    provider.valid.clear()
    expect(await Promise.all([1, 2, 3].map(() => api.text('/')))).toEqual(Array(3).fill('access-2'))
    expect([provider.forms.length, provider.api.received.at(-1).text]).toEqual([2, '[1]'])
  })

  test("a second 401 is the call's error, also with `retry`", async () => {
    const provider = await startProvider()
    provider.valid.add = () => {}
    const retry = { limit: 2, delay: 0, statusCodes: [401] }
    expect(
      (await captureError(createInstance(provider, provider.client, { retry }).get('/')))
        .statusCode,
    ).toBe(401)
    expect([provider.forms.length, provider.api.received.length]).toEqual([2, 4])
  })

  test('a call with a non-replayable stream fails with its 401, and the next call gets a new token', async () => {
    const provider = await startProvider()
    const api = createInstance(provider, provider.client)
    await api.text('/')
    provider.valid.clear()
    expect((await captureError(api.put('/', { body: Readable.from(['a']) }))).statusCode).toBe(401)
    expect([await api.text('/'), provider.api.received.length]).toEqual(['access-2', 3])
  })

  test('`onToken` gets the rotated token, and no request is sent before it resolves', async () => {
    const provider = await startProvider({ lifetime: '3600' })
    const saved = []
    async function onToken(token) {
      await sleep(20)
      saved.push([token, provider.api.received.length])
    }
    await createInstance(provider, { ...provider.user, onToken }).text('/')
    const token = { access_token: 'access-1', token_type: 'Bearer', expires_in: 3600 }
    expect(saved).toEqual([[{ ...token, refresh_token: provider.getRefreshToken(1) }, 0]])
  })

  test('a token for which `onToken` has failed is delivered again', async () => {
    const provider = await startProvider()
    const [deliveredTokens, cause] = [[], new Error('the disk is full')]
    const onToken = ({ refresh_token }) =>
      deliveredTokens.push(refresh_token) === 1 && Promise.reject(cause)
    const api = createInstance(provider, { ...provider.user, onToken })
    expect(await captureError(api.text('/'))).toMatchObject({ code: 'ERR_REAUTH', cause })
    expect([await api.text('/'), provider.forms.length]).toEqual(['access-1', 1])
    expect(deliveredTokens).toEqual([provider.getRefreshToken(1), provider.getRefreshToken(1)])
  })

  test('a rotated refresh token is delivered although the access token is invalid', async () => {
    const provider = await startProvider()
    const deliveredTokens = []
    const api = createInstance(provider, {
      ...provider.user,
      onToken: (token) => deliveredTokens.push(token.refresh_token),
    })
    provider.handleTokenRequest = (res, issue) =>
      sendJson(res, { ...issue()[0], access_token: 'a\nb' })
    expect((await captureError(api.text('/'))).message).toMatch('200 with no access token')
    provider.handleTokenRequest = undefined
    expect([await api.text('/'), deliveredTokens]).toEqual([
      'access-2',
      [1, 2].map(provider.getRefreshToken),
    ])
  })

  test('no refresh token is sent twice, whichever token of the chain a call passes, on any toolkit', async () => {
    const provider = await startProvider()
    const call = (count, overrides = {}, targetClient = client) =>
      targetClient(provider.api.url, {
        oauth2: { ...provider.user, refreshToken: provider.getRefreshToken(count), ...overrides },
      })
    await Promise.all([
      call(0),
      call(0, { scope: 'a' }),
      call(0, { scope: 'b' }, extend({}).client),
    ])
    provider.valid.clear()
    await Promise.all([call(0), call(2), call(3)])
    expect(provider.forms.map((form) => form.refresh_token)).toEqual(
      [0, 1, 2, 3].map(provider.getRefreshToken),
    )
  })

  test('a rejected refresh token is not sent again', async () => {
    const provider = await startProvider()
    const api = createInstance(provider, { ...provider.user, refreshToken: 'revoked' })
    for (const _ of [1, 2])
      expect((await captureError(api.text('/'))).body).toEqual({ error: 'invalid_grant' })
    expect(provider.forms.length).toBe(1)
  })

  test('a possibly consumed refresh token is resent only after the access token has expired', async () => {
    const [provider, advanceClock] = [await startProvider({ lifetime: 100 }), mockClock()]
    const api = createInstance(provider, provider.user)
    await api.text('/')
    provider.handleTokenRequest = (res) => res.socket.destroy()
    for (const seconds of [60, 15, 15]) {
      advanceClock(seconds)
      expect(await api.text('/')).toBe('access-1')
      await waitUntil(() => provider.forms.length > 1)
      await sleep(20)
    }
    expect(provider.forms.length).toBe(2)
    provider.handleTokenRequest = undefined
    advanceClock(11)
    expect(await api.text('/')).toBe('access-2')
  })

  test("a token server's Retry-After is honoured", async () => {
    const [provider, advanceClock] = [await startProvider(), mockClock()]
    const api = createInstance(provider, provider.client)
    provider.handleTokenRequest = (res) =>
      sendJson(res, { error: 'slow_down' }, 429, { 'retry-after': '5' })
    for (const _ of [1, 2]) expect((await captureError(api.text('/'))).message).toMatch('slow_down')
    provider.handleTokenRequest = undefined
    advanceClock(6)
    expect([await api.text('/'), provider.forms.length]).toEqual(['access-1', 2])
  })

  test.each(['client', 'user'])('cache entries remain valid after a renewal: %s', async (grant) => {
    const provider = await startProvider({
      headers: { 'cache-control': 'max-age=600', vary: 'authorization' },
    })
    const api = createInstance(provider, provider[grant], { cache: new Map() })
    await api.text('/kept')
    provider.valid.clear()
    expect([await api.text('/other'), await api.text('/kept')]).toEqual(['access-2', 'access-1'])
    const stored = grant === 'user' ? { refreshToken: provider.getRefreshToken(2) } : {}
    expect(await api.text('/kept', { oauth2: { ...provider[grant], ...stored } })).toBe('access-1')
  })

  test('the cache separates two users of one client, and stores no secret', async () => {
    const provider = await startProvider({ headers: { 'cache-control': 'max-age=600' } })
    const cache = new Map()
    const getBody = async (refreshToken) =>
      (await client(provider.api.url, { cache, oauth2: { ...provider.client, refreshToken } })).body
    provider.handleTokenRequest = (res) =>
      sendJson(res, { access_token: `of-${provider.forms.length}` })
    provider.valid.add('of-1').add('of-2')
    const users = ['refresh-ada', 'refresh-bob', 'refresh-ada', 'refresh-bob']
    const bodies = []
    for (const user of users) bodies.push(await getBody(user))
    expect([bodies, provider.api.received.length]).toEqual([['of-1', 'of-2', 'of-1', 'of-2'], 2])
    expect(JSON.stringify([...cache])).not.toMatch(/refresh-|hush/)
  })

  test('no timer keeps the process alive', async () => {
    const provider = await startProvider()
    const { stdout } = await runOnSources(`import { client } from '${entry}'
      console.log((await client('${provider.api.url}', { oauth2: ${JSON.stringify(provider.client)} })).body)
      console.log(process.getActiveResourcesInfo().includes('Timeout'))`)
    expect(stdout).toBe('access-1\nfalse\n')
  })
})
