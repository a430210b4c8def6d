// The contents, transport and failures of an OAuth 2 token request.
import { Readable } from 'node:stream'
import { inspect } from 'node:util'
import { assemble } from '@hoplet/assemble'
import { oauth2 } from '@hoplet/oauth2'
import {
  captureError,
  getCertificates,
  getClientCertificate,
  getClosedPort,
  startProxy,
  startRecorder,
  waitUntil,
} from '@hoplet/testkit'
import { compose } from 'hoplet'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { transports } from '../transports'
import { SECRET, sendJson, startProvider } from './provider'

describe.each(transports)('$name', ({ client, create, extend, hasSockets, Request, Response }) => {
  const CLIENT = { clientId: 'a b:é', clientSecret: 'p+q%' }

  test.each([
    [{}, `Basic ${btoa('a b%3A%C3%A9:p%2Bq%25')}`, {}],
    [{ clientAuth: 'post' }, undefined, { client_id: 'a b:é', client_secret: 'p+q%' }],
    [{ clientAuth: 'none' }, undefined, { client_id: 'a b:é' }],
    [
      { clientAuth: async (signal) => ({ client_assertion: `${signal.aborted}` }) },
      undefined,
      { client_id: 'a b:é', client_assertion: 'false' },
    ],
  ])('the client authenticates with %j', async (overrides, authorization, fields) => {
    const provider = await startProvider()
    await client(provider.api.url, { oauth2: { ...provider.client, ...CLIENT, ...overrides } })
    expect(provider.tokens.received[0].headers.authorization).toBe(authorization)
    expect(provider.forms).toEqual([{ grant_type: 'client_credentials', ...fields }])
  })

  test("the token request has the caller's fields and headers, and a public client needs no secret", async () => {
    const provider = await startProvider()
    const fields = { audience: 'a&b=c', resource: ['x', 'y'], absent: undefined }
    const overrides = {
      clientSecret: undefined,
      scope: ['r', 'w'],
      request: { headers: { 'x-a': '1' } },
    }
    await client(provider.api.url, { oauth2: { ...provider.user, ...overrides, fields } })
    const [{ text, headers }] = provider.tokens.received
    expect(text).toBe(
      `grant_type=refresh_token&scope=r+w&client_id=reports&audience=a%26b%3Dc&resource=x&resource=y&refresh_token=${provider.user.refreshToken}`,
    )
    expect(headers).toMatchObject({ 'x-a': '1', accept: 'application/json' })
  })

  test("the token request uses none of the call's headers, query, steps or queue, even on the same origin", async () => {
    const { url, received } = await startRecorder((_, res) => sendJson(res, { access_token: 'a' }))
    const always = Object.assign(
      () => (context) => Object.assign(context.options.headers, { 'x-always': '1' }) && context,
      { isAlwaysOn: true },
    )
    const api = extend({ Request: { always } }).create({
      baseUrl: url,
      oauth2: { tokenUrl: `${url}/token`, clientId: 'a', clientSecret: 'b' },
      headers: { 'x-own': '1', cookie: 'a=1' },
      qs: { own: 1 },
      limit: { concurrency: 1, maxQueue: 0 },
      idempotencyKey: true,
    })
    await api.post('/', { json: {} })
    expect(received.map((request) => request.url)).toEqual(['/token', '/?own=1'])
    expect(Object.keys(received[0].headers).join()).not.toMatch(/x-|cookie|idempotency/)
  })

  test.each([
    [
      400,
      { error: 'invalid_scope', error_description: 'No such scope' },
      '400 with invalid_scope: No such scope',
    ],
    [401, { error: 'invalid_client' }, '401 with invalid_client'],
    [200, { error: 'bad_code' }, '200 with bad_code'],
    [400, { error: { type: 'OAuthException', message: 'No' } }, '400 with OAuthException: No'],
    [400, { error_code: 'disabled', msg: 'No' }, '400 with disabled: No'],
    [403, { reason: 'No' }, '403 with {"reason":"No"}'],
    [307, { access_token: 'a' }, '307 with a redirect, which is not followed'],
  ])('%d %j is an ERR_REAUTH, which is not retried', async (status, body, expectedText) => {
    const provider = await startProvider()
    provider.handleTokenRequest = (res) =>
      sendJson(res, body, status, { location: provider.api.url })
    const wrapperOptions = {
      retry: { limit: 3, delay: 0 },
      reauth: () => ({}),
      redirect: { all: true },
    }
    const { code, message } = await captureError(
      client(provider.api.url, { oauth2: provider.client, ...wrapperOptions }),
    )
    expect([code, message]).toEqual(['ERR_REAUTH', `The token server returned ${expectedText}`])
    expect([provider.forms.length, provider.api.received.length]).toEqual([1, 0])
  })

  test('a token response may be form-encoded, and is limited to 1 MiB', async () => {
    const provider = await startProvider()
    provider.handleTokenRequest = (res) => res.end(' '.repeat(2 ** 20 + 1))
    const call = () => client(provider.api.url, { oauth2: provider.client })
    expect((await captureError(call())).message).toMatch('over 1048576 bytes')
    provider.handleTokenRequest = (res, issue) => res.end(`${new URLSearchParams(issue()[0])}`)
    expect((await call()).body).toBe('access-1')
  })

  test("a network failure is the cause, and the call's own body is closed", async () => {
    const [{ url }, body] = [await startRecorder(), Readable.from(['a'])]
    const settings = { ...CLIENT, tokenUrl: `http://127.0.0.1:${await getClosedPort()}` }
    const error = await captureError(client(url, { oauth2: settings, method: 'PUT', body }))
    expect([error.code, error.cause.code, body.destroyed]).toEqual([
      'ERR_REAUTH',
      'ECONNREFUSED',
      true,
    ])
  })

  test('no secret appears in an error or a log, although the server echoes it', async () => {
    const provider = await startProvider()
    const logged = []
    const api = create({
      baseUrl: provider.api.url,
      oauth2: provider.user,
      logs: (exchange) => logged.push(exchange),
    })
    await api.get('/')
    provider.valid.clear()
    provider.handleTokenRequest = (res) => {
      const { text, headers } = provider.tokens.received.at(-1)
      sendJson(res, { error: SECRET, error_description: `${text} ${headers.authorization}` }, 400)
    }
    const error = await captureError(api.get('/'))
    await waitUntil(() => logged.some((exchange) => exchange.error))
    expect(error.message).toMatch('refresh_token=*** Basic ***')
    expect(logged.at(-1).heldBy).toBe('oauth2')
    const printed =
      inspect([error, error.body, error.cause, logged], { depth: 9 }) +
      JSON.stringify([error, logged])
    expect(printed).not.toMatch(/hush|refresh-|access-1|cmVwb3J0cz/)
  })

  test.each([
    [{ clientId: undefined }, '`oauth2` must have a `tokenUrl` and a `clientId`'],
    [{ clientSecret: undefined }, '`oauth2` needs a `clientSecret`'],
    [{ tokenUrl: '/token' }, '`oauth2.tokenUrl` must be an absolute'],
    [{ client_secret: 'a' }, '`oauth2.client_secret` is unknown'],
    [{ refreshToken: '' }, '`oauth2.refreshToken` must be a non-empty string'],
    [{ fields: { a: {} } }, '`oauth2.fields` must be'],
    [{ store: new Map() }, '`oauth2.store` must be'],
    [{ clientAuth: 'jwt' }, '`oauth2.clientAuth` must be'],
    [{ clientAuth: () => 'jwt' }, '`oauth2.clientAuth` must return'],
    [
      { request: { cache: true } },
      '`oauth2.request` takes headers, `timeout`, `retry` and connection options, and no `cache`',
    ],
  ])('%j is rejected', async (overrides, expectedText) => {
    const provider = await startProvider()
    const { code, message } = await captureError(
      client(provider.api.url, { oauth2: { ...provider.client, ...overrides } }),
    )
    expect([code, message, provider.forms]).toEqual([
      'ERR_INVALID_OPTION',
      expect.stringContaining(expectedText),
      [],
    ])
  })

  test('oauth2 works in a pipeline, and in a client of three steps', async () => {
    const provider = await startProvider()
    const { defaults, url, send } = Request
    const pipeline = compose(
      defaults(),
      url(provider.api.url),
      oauth2(provider.client)(send()),
      Response.buffer(),
    )
    const minimalToolkit = assemble({ Request: { url, send }, Wrapper: { oauth2 } })
    expect([
      (await pipeline()).res.statusCode,
      (await pipeline()).res.statusCode,
      provider.issued,
    ]).toEqual([200, 200, 1])
    const { res } = await minimalToolkit.stream(provider.api.url, { oauth2: provider.client })
    res.destroy()
    expect(res.statusCode).toBe(200)
  })

  test("a call's `auth` replaces an instance's `oauth2`, and vice versa", async () => {
    const provider = await startProvider()
    provider.valid.add('own')
    const [authOptions, oauth2Options] = [{ auth: { bearer: 'own' } }, { oauth2: provider.client }]
    const getText = (base, call) => create({ baseUrl: provider.api.url, ...base }).text('/', call)
    expect([
      await getText(oauth2Options, authOptions),
      provider.issued,
      await getText(authOptions, oauth2Options),
    ]).toEqual(['own', 0, 'access-1'])
  })

  test.runIf(!hasSockets)("the token request uses the call's fetch", async () => {
    const provider = await startProvider()
    const fetchSpy = vi.fn(fetch)
    await client(provider.api.url, { oauth2: provider.client, fetch: fetchSpy })
    expect(fetchSpy.mock.calls.map(([url]) => url)).toEqual([
      provider.client.tokenUrl,
      `${provider.api.url}/`,
    ])
  })

  describe.runIf(hasSockets)('on sockets', () => {
    test("the token request uses the call's CA, and on another origin only its own client certificate", async () => {
      const provider = await startProvider({
        tls: { requestCert: true, rejectUnauthorized: false },
      })
      const [{ ca }, alice, bob] = [
        await getCertificates(),
        await getClientCertificate('alice'),
        await getClientCertificate('bob'),
      ]
      const names = []
      provider.handleTokenRequest = (res, issue) =>
        names.push(res.socket.getPeerCertificate().subject?.CN) && sendJson(res, ...issue())
      const api = create({ baseUrl: provider.api.url, ca, cert: alice.cert, key: alice.key })
      await api.get('/', { oauth2: provider.client })
      await api.get('/', {
        oauth2: { ...provider.client, request: { cert: bob.cert, key: bob.key } },
      })
      expect(names).toEqual([undefined, 'bob'])
    })

    test("the token request uses the call's proxy, or the environment's proxy for its own host", async () => {
      const [provider, proxy] = [await startProvider(), await startProxy()]
      await client(provider.api.url, { oauth2: provider.client, proxy: proxy.url })
      expect(proxy.received.length).toBe(2)
      vi.stubEnv('http_proxy', proxy.url)
      vi.stubEnv('no_proxy', new URL(provider.api.url).host)
      onTestFinished(() => void vi.unstubAllEnvs())
      await client(provider.api.url, { oauth2: provider.user, proxy: 'env' }).catch(() => {})
      expect(proxy.received.map(({ url }) => url).slice(2)).toEqual([provider.client.tokenUrl])
    })

    test("`guard` also validates the token server's address", async () => {
      const provider = await startProvider()
      const forbiddenServer = await startRecorder(undefined, { host: '127.0.0.2' })
      const settings = { ...provider.client, tokenUrl: `http://127.0.0.2:${forbiddenServer.port}` }
      const { code } = await captureError(
        client(provider.api.url, { oauth2: settings, guard: { allow: ['127.0.0.1'] } }),
      )
      expect([code, forbiddenServer.connections]).toEqual(['ERR_FORBIDDEN_ADDRESS', 0])
    })
  })
})

test('a token request that hangs is aborted after 30 seconds', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const signals = []
  const send = ({ options }) => new Promise(() => signals.push(options.signal))
  const { defaults, url } = transports[0].Request
  const settings = { tokenUrl: 'https://stalled.test', clientId: 'a', clientSecret: 'b' }
  const pendingError = captureError(
    compose(defaults(), url('https://api.test'), oauth2(settings)(send))(),
  )
  await vi.advanceTimersByTimeAsync(30_001)
  expect([(await pendingError).message, signals[0].aborted]).toEqual([
    'The token request took more than 30000 ms',
    true,
  ])
})
