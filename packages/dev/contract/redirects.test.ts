import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import {
  captureError,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { compose } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

/** Starts a server that redirects its first request, and responds "ok" to the others. */
const startRedirectServer = (status, location, headers = {}) =>
  startRecorder((_, res, count) =>
    (count > 1 ? res : res.writeHead(status, { location, ...headers })).end('ok'),
  )

describe.each(transports)('$name', ({ client, stream, Request, Response }) => {
  test.each([
    ['c?x=1', '/a/c?x=1'],
    ['../d#part', '/d'],
    ['?y', '/a/b?y'],
    [Buffer.from('/é%20 x').toString('latin1'), '/%C3%A9%20%20x'],
    ['/\xe9', '/%E9'],
  ])('Location %j from /a/b resolves to %s', async (location, path) => {
    const { url, received } = await startRedirectServer(302, location)
    const result = await stream({ url: `${url}/a/b`, qs: { first: 1 } })
    expect([received[1].url, result.url, await text(result.body)]).toEqual([path, url + path, 'ok'])
  })

  test.each([
    'http://[bad',
    'ftp://example.test/',
    'http://127.0.0.1:0/',
    'file:///a',
    'javascript:1',
  ])('Location %s is ERR_REDIRECT', async (location) => {
    expect(
      (await captureError(client({ url: (await startRedirectServer(301, location)).url }))).code,
    ).toBe('ERR_REDIRECT')
  })

  test('a loop ends after 20 hops', async () => {
    const { url, received } = await startStaticServer('', { location: '/' }, 302)
    expect((await captureError(client({ url }))).code).toBe('ERR_REDIRECT')
    expect(received).toHaveLength(21)
  })

  const post = { method: 'POST', redirect: { all: true } }

  test('303 after POST is a GET with no body headers', async () => {
    const { url, received } = await startRedirectServer(303, '/next')
    await client({
      url,
      ...post,
      json: {},
      compress: 'gzip',
      headers: { 'Content-Language': 'en' },
    })
    expect([received[1].method, received[1].text]).toEqual(['GET', ''])
    expect(Object.keys(received[1].headers).filter((name) => name.startsWith('content-'))).toEqual(
      [],
    )
  })

  test.each([{ json: '1' }, { body: () => Readable.from(['1']) }, { body: new Blob(['1']) }])(
    '307 after POST sends %o again',
    async (body) => {
      const { url, received } = await startRedirectServer(307, '/next')
      await client({ url, ...post, ...body })
      expect(received).toMatchObject(Array(2).fill({ method: 'POST', text: '1' }))
    },
  )

  test.each([
    () => ({ body: Readable.from(['a']) }),
    () => ({ body: ['a'].values() }),
    () => ({ body: new Blob(['a']).stream(), compress: 'gzip' }),
    () => ({ multipart: { file: Readable.from(['a']) } }),
  ])('307 with a consumed stream is ERR_BODY_SPENT (%#)', async (createBodyOptions) => {
    const server = await startRedirectServer(307, '/next')
    expect(
      (await captureError(client({ url: server.url, ...post, ...createBodyOptions() }))).code,
    ).toBe('ERR_BODY_SPENT')
    expect(server.requests).toBe(1)
  })

  test.each([
    { headers: { Authorization: 'a', Cookie: 'c=1' } },
    { auth: 'a:b' },
    { auth: { bearer: 'a' } },
    { oauth: { consumer_key: 'k', consumer_secret: 's' } },
  ])('%j is not forwarded to another port, nor back to the initial one', async (options) => {
    const other = await startRecorder((_, res) => res.writeHead(302, { location: first.url }).end())
    const first = await startRedirectServer(302, other.url)
    await client({ url: first.url, ...options })
    const credentials = [first.received[0], other.received[0], first.received[1]].map(
      ({ headers }) => 'authorization' in headers || 'cookie' in headers,
    )
    expect(credentials).toEqual([true, false, false])
  })

  test("a pipeline's auth is not sent to another origin, although the hop receives only the URL", async () => {
    const other = await startRecorder()
    const first = await startRecorder((_, res, count) =>
      res.writeHead(302, { location: count > 1 ? other.url : '/next' }).end(),
    )
    const { defaults, url, auth, send } = Request
    const sendHop = ({ url: address }) =>
      compose(defaults(), url(address), auth({ bearer: 't' }), send())()
    const start = { url: first.url }
    await compose(sendHop, Response.redirect(start, sendHop), Response.buffer())(start)
    expect(
      [...first.received, ...other.received].map(({ headers }) => headers.authorization),
    ).toEqual(['Bearer t', 'Bearer t', undefined])
  })

  describe('a recursive hop that passes on only the URL', () => {
    const { defaults, url, auth, send } = Request
    const requesters = {
      'a pipeline': (address) => compose(defaults(), url(address), auth({ bearer: 't' }), send())(),
      'a client': (address) => stream(address, { auth: { bearer: 't' }, redirect: false }),
    }

    describe.each(Object.entries(requesters))('to %s', (_, sendRequest) => {
      const sendHop = ({ url: address }) =>
        compose(() => sendRequest(address), Response.redirect({ url: address }, sendHop))()

      test('sends no token on any hop at another origin', async () => {
        const other = await startRedirectServer(302, '/next')
        const first = await startRedirectServer(302, other.url)
        await compose(sendHop, Response.buffer())({ url: first.url })
        const tokens = [...first.received, ...other.received].map(
          ({ headers }) => headers.authorization,
        )
        expect(tokens).toEqual(['Bearer t', undefined, undefined])
      })

      test('ends a loop after 20 redirects', async () => {
        const server = await startStaticServer('', { location: '/' }, 302)
        expect((await captureError(sendHop({ url: server.url }))).code).toBe('ERR_REDIRECT')
        expect(server.received).toHaveLength(21)
      })
    })

    test('keeps the credentials of a request that it starts for a third origin', async () => {
      const [other, issuer] = [await startRecorder(), await startRecorder()]
      const first = await startRedirectServer(302, other.url)
      const sendHop = async ({ url: address }) => {
        const [result] = await Promise.all([address, issuer.url].map(requesters['a pipeline']))
        return result
      }
      const start = { url: first.url }
      await compose(sendHop, Response.redirect(start, sendHop), Response.buffer())(start)
      const tokens = [...other.received, ...issuer.received].map(
        ({ headers }) => headers.authorization,
      )
      expect(tokens).toEqual([undefined, 'Bearer t', 'Bearer t'])
    })
  })

  test('each hop gets the cookie that the previous one set, and a new signature', async () => {
    const { url, received } = await startRedirectServer(302, '/next', { 'set-cookie': 'session=1' })
    await client({ url, cookie: {}, oauth: { consumer_key: 'k', consumer_secret: 's' } })
    expect(received[1].headers).toMatchObject({
      cookie: 'session=1',
      authorization: expect.stringMatching(/^OAuth/),
    })
    expect(received[1].headers.authorization).not.toBe(received[0].headers.authorization)
  })

  test.each([302, 503])(
    'the endless body of a %d is discarded, and its socket is closed',
    async (status) => {
      let isClosed = false
      const server = await startServer((_, res) => {
        if (server.requests > 1) return res.end('ok')
        res.writeHead(status, { location: '/next' }).write(Buffer.alloc(100_000))
        res.on('close', () => {
          isClosed = true
        })
      })
      expect((await client({ url: server.url, retry: { delay: 0 }, timeout: 0 })).body).toBe('ok')
      await waitUntil(() => isClosed)
    },
  )
})
