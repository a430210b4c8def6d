// What a call inherits from its instance, and what it overrides.
import { captureError, startRecorder } from '@hoplet/testkit'
import { describe, expect, test, vi } from 'vitest'
import { transports } from '../transports'

const SERVICE = 'Bearer service'
const FORM_TYPE = 'application/x-www-form-urlencoded'
const createLogin = () => vi.fn(() => ({ headers: { authorization: SERVICE } }))
const serveProtected = () =>
  startRecorder(({ headers }, res) =>
    res.writeHead(headers.authorization === SERVICE ? 200 : 401).end(),
  )
const serveRedirect = () =>
  startRecorder(({ url }, res) =>
    (url === '/old' ? res.writeHead(302, { location: '/new' }) : res).end(),
  )
const listHeader = ({ received }, name) => received.map(({ headers }) => headers[name])

describe.each(transports)('$name', ({ create, toFetch }) => {
  test.each([
    { headers: { 'X-Api-Key': 'user' } },
    { qs: { access_token: 'user' } },
    { qs: 'access_token=user' },
    { url: '/?access_token=user' },
    { headers: { authorization: undefined } },
  ])('reauth neither logs in nor sends the kept token for %o', async (options) => {
    const server = await serveProtected()
    const login = createLogin()
    const api = create({ baseUrl: server.url, reauth: { login, keep: true } })
    expect(await captureError(api.delete(options))).toMatchObject({ statusCode: 401 })
    expect(login).not.toHaveBeenCalled()
    await api.get()
    expect(await captureError(api.delete(options))).toMatchObject({ statusCode: 401 })
    expect(listHeader(server, 'authorization')).toEqual([undefined, undefined, SERVICE, undefined])
  })

  test('reauth logs in despite CSRF tokens, pagination tokens and a default API key', async () => {
    const server = await serveProtected()
    const api = create({ reauth: createLogin(), headers: { 'x-api-key': 'application' } })
    await api.get(server.url, {
      headers: { 'x-csrf-token': 'a', 'X-XSRF-TOKEN': 'a', 'x-auth-token': null },
      qs: { page_token: 'a', nextToken: 'a', continuationToken: 'a', author: 'Ada' },
    })
    expect(listHeader(server, 'authorization')).toEqual([undefined, SERVICE])
  })

  test('`authorization: undefined` removes `auth` and `oauth2`', async () => {
    const server = await startRecorder()
    const oauth2 = { tokenUrl: `${server.url}/token`, clientId: 'id', clientSecret: 'secret' }
    for (const defaults of [{ auth: { bearer: 'token' } }, { oauth2 }])
      await create(defaults).get(server.url, { headers: { authorization: undefined } })
    expect(listHeader(server, 'authorization')).toEqual([undefined, undefined])
  })

  test.each([false, 'error'])(
    '`redirect: %s` applies until it is explicitly overridden',
    async (redirect) => {
      const server = await serveRedirect()
      const url = `${server.url}/old`
      const api = create({ redirect })
      await Promise.allSettled([
        api.get(url, { redirect: { referer: true } }),
        api.create({ redirect: { max: 3 } }).get(url),
        toFetch(api, { redirect: { max: 3 } })(url),
      ])
      expect(server.received.map((request) => request.url)).toEqual(['/old', '/old', '/old'])
      expect((await api.get(url, { redirect: true })).redirected).toBe(true)
      expect((await api.get(url, { redirect: { follow: true, max: 3 } })).redirected).toBe(true)
      expect((await toFetch(api, { redirect: true })(url)).redirected).toBe(true)
    },
  )

  test.each([
    ['application/json', { form: { a: 1 } }, FORM_TYPE],
    [FORM_TYPE, { json: {} }, 'application/json'],
    ['application/json', { multipart: { a: '1' } }, 'multipart/form-data'],
    ['application/vnd.api+json', { json: {} }, 'application/vnd.api+json'],
    [FORM_TYPE, { json: {}, headers: { 'content-type': FORM_TYPE } }, FORM_TYPE],
  ])('under a default %s, %j is sent as %s', async (type, options, expected) => {
    const server = await startRecorder()
    await create({ headers: { 'Content-Type': type } }).post(server.url, options)
    expect(listHeader(server, 'content-type')[0].split(';')[0]).toBe(expected)
  })
})
