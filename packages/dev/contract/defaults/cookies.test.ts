import { captureError, startRecorder } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'

describe.each(transports)('$name', ({ client, create }) => {
  /** An instance whose jar has sid=ada and theme=dark. `respond` handles the first request to /first. */
  async function startSession(respond = undefined) {
    let isFirst = true
    const { url, received } = await startRecorder((request, res) => {
      if (request.url === '/first' && isFirst) {
        isFirst = false
        return respond(res, api)
      }
      const sid = request.url.split('/login/')[1]
      if (sid) res.setHeader('set-cookie', [`sid=${sid}; Path=/`, 'theme=dark; Path=/'])
      res.end(`${request.headers.cookie}`)
    })
    const api = create({ baseUrl: url, cookie: {} })
    await api.get('/login/ada')
    return { api, received }
  }
  const headers = { cookie: 'sid=bob' }

  test('the Cookie header overrides the jar', async () => {
    const { api } = await startSession()
    expect(await api.text('/', { headers })).toBe('sid=bob; theme=dark')
  })

  test.each([302, 503])('a cookie that a %i sets overrides the header', async (status) => {
    const { api } = await startSession((res) =>
      res.writeHead(status, { location: '/', 'set-cookie': 'sid=bob2; Path=/' }).end(),
    )
    expect(await api.text('/first', { headers, retry: { delay: 0 } })).toBe('sid=bob2; theme=dark')
  })

  test('a cookie that a concurrent call sets before a retry does not override the header', async () => {
    const { api } = await startSession(async (res, api) => {
      await api.get('/login/eve')
      res.writeHead(503).end()
    })
    expect(await api.text('/first', { headers, retry: { delay: 0 } })).toBe('sid=bob; theme=dark')
  })

  test("a cookie that a login sets overrides an instance's header", async () => {
    const { api } = await startSession((res) => res.writeHead(401).end())
    const reauth = () => api.get('/login/bob2').then(() => ({}))
    expect(await api.create({ headers, reauth }).text('/first')).toBe('sid=bob2; theme=dark')
  })

  test('a header that a login returns overrides the cookie of the 401', async () => {
    const { api } = await startSession((res) =>
      res.writeHead(401, { 'set-cookie': 'sid=guest; Path=/' }).end(),
    )
    expect(await api.text('/first', { reauth: () => ({ headers }) })).toBe('sid=bob; theme=dark')
  })

  test.each([{ credentials: 'omit' }, { init: { credentials: 'omit' } }])(
    '%j neither sends nor stores cookies',
    async (options) => {
      const { api } = await startSession()
      expect(await api.text('/login/bob', options)).toBe('undefined')
      expect(await api.text('/')).toBe('sid=ada; theme=dark')
    },
  )

  test('rejects cookies that are given as fields', async () => {
    const { url, received } = await startRecorder()
    const { code, message } = await captureError(client(url, { cookie: { sid: 'a' } }))
    expect([code, received]).toEqual(['ERR_INVALID_OPTION', []])
    expect(message).toContain("headers: { cookie: 'sid=...' }")
  })
})
