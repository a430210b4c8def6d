import { getCACertificates, setDefaultCACertificates } from 'node:tls'
import { captureError, getCertificates, startRecorder, startStaticServer } from '@hoplet/testkit'
import { describe, expect, onTestFinished, test } from 'vitest'
import { transports, withMini } from '../transports'

/** Starts a server that redirects /old to `location`, and responds "ok" on other paths. */
const serveRedirect = (statusCode, location = '/new', settings = {}) =>
  startRecorder(
    ({ url }, res) => (url === '/old' ? res.writeHead(statusCode, { location }) : res).end('ok'),
    settings,
  )

const listRequests = ({ received }) =>
  received.map(({ method, url, bytes }) => `${method} ${url} ${bytes}`.trim())

const WRITE = { method: 'POST', body: 'data' }

describe.each(withMini)('$name', ({ client, extend, isMini }) => {
  test.each([
    [307, 'POST /new data'],
    [308, 'POST /new data'],
    [303, 'GET /new'],
  ])('a POST with a %d continues as %s', async (statusCode, expected) => {
    const server = await serveRedirect(statusCode)
    const result = await client(`${server.url}/old`, WRITE)
    expect(result).toMatchObject({ url: `${server.url}/new`, redirected: true, body: 'ok' })
    expect(listRequests(server)).toEqual(['POST /old data', expected])
  })

  test.each([
    ['POST', 301],
    ['POST', 302],
    ['DELETE', 302],
  ])('a %s with a %d fails, and the error names the settings', async (method, statusCode) => {
    const server = await serveRedirect(statusCode)
    const error = await captureError(client(`${server.url}/old`, { method }))
    expect(error).toMatchObject({ code: 'ERR_REDIRECT', statusCode })
    expect(error.message).toMatch(/all.*method/)
    expect(server.received).toHaveLength(1)
  })

  test('a redirect loop of writes fails', async () => {
    const server = await serveRedirect(307, '/old')
    expect((await captureError(client(`${server.url}/old`, WRITE))).code).toBe('ERR_REDIRECT')
    expect(server.received).toHaveLength(21)
  })

  test('secret headers are stripped at another origin only, and other headers are kept', async () => {
    const secret = { 'x-api-key': 'a', 'x-jwt-assertion': 'b', authorization: 'c' }
    const ordinary = { 'idempotency-key': 'd', 'x-request-id': 'e' }
    const headers = { ...secret, ...ordinary }
    const other = await startRecorder()
    const [crossOriginServer, sameOriginServer] = [
      await serveRedirect(302, other.url),
      await serveRedirect(302),
    ]
    await client(`${sameOriginServer.url}/old`, { headers })
    expect(sameOriginServer.received[1].headers).toMatchObject(headers)
    const call = client(`${crossOriginServer.url}/old`, { headers })
    if (isMini)
      return expect([(await captureError(call)).code, other.received]).toEqual(['ERR_REDIRECT', []])
    await call
    expect(other.received[0].headers).toMatchObject(ordinary)
    expect(Object.keys(secret).filter((name) => other.received[0].headers[name])).toEqual([])
  })

  test('the header of a credential step does not reach another origin', async () => {
    const createStep = (value) => (context) => {
      context.options.headers['x-stamp'] = value
      return context
    }
    const stamp = Object.assign(createStep, { place: 'credentials', isCredential: true })
    const other = await startRecorder()
    const { url } = await serveRedirect(302, other.url)
    const call = extend({ Request: { stamp } }).client(`${url}/old`, { stamp: 'a' })
    expect(await call.catch(({ code }) => ({ code }))).toMatchObject(
      isMini ? { code: 'ERR_REDIRECT' } : { body: 'ok' },
    )
    expect(other.received.filter(({ headers }) => headers['x-stamp'])).toEqual([])
  })

  test('a body is not resent from HTTPS to HTTP, and a 303 is followed there', async () => {
    const trusted = getCACertificates()
    setDefaultCACertificates([String((await getCertificates()).ca)])
    onTestFinished(() => setDefaultCACertificates(trusted))
    const httpServer = await startRecorder()
    const tlsServer = await serveRedirect(307, httpServer.url, { tls: {} })
    expect((await captureError(client(`${tlsServer.url}/old`, WRITE))).code).toBe('ERR_REDIRECT')
    // Mini follows a write's redirect only within its origin.
    if (isMini) return expect(httpServer.received).toEqual([])
    await client(`${(await serveRedirect(303, httpServer.url, { tls: {} })).url}/old`, WRITE)
    expect(listRequests(httpServer)).toEqual(['GET /'])
  })

  test.each([
    [302, {}],
    [300, { location: '/other' }],
    [304, {}],
    [206, { 'content-range': 'bytes 0-1/100' }],
    [206, { 'content-range': 'bytes 98-99/100' }],
    [206, {}],
  ])('an unrequested %d with %j fails, unless `status` accepts it', async (statusCode, headers) => {
    const { url } = await startStaticServer('ok', headers, statusCode)
    expect(await captureError(client(url))).toMatchObject({ code: 'ERR_HTTP_STATUS', statusCode })
    expect((await client(url, { status: false })).res.statusCode).toBe(statusCode)
  })

  test.each([
    [304, {}, { 'If-None-Match': '"a"' }],
    [304, {}, { 'if-modified-since': new Date(0).toUTCString() }],
    [206, { 'content-range': 'bytes 0-1/100' }, { Range: 'bytes=0-1' }],
    [206, { 'content-range': 'bytes 0-1/2' }, {}],
    [206, { 'content-range': 'items 0-9/100' }, {}],
  ])('a %d with %j is accepted for %j', async (statusCode, responseHeaders, headers) => {
    const { url } = await startStaticServer('ok', responseHeaders, statusCode)
    expect((await client(url, { headers })).res.statusCode).toBe(statusCode)
  })
})

describe.each(transports)('settings on $name', ({ client, create }) => {
  test.each([
    [{ all: true }, ['POST /new data']],
    [{ method: false }, ['GET /new']],
    [{ all: true, method: false }, ['GET /new']],
    [false, []],
  ])('with %j, a POST with a 302 continues as %j', async (redirect, expected) => {
    const server = await serveRedirect(302)
    await client(`${server.url}/old`, { ...WRITE, redirect })
    expect(listRequests(server).slice(1)).toEqual(expected)
  })

  test('an unrelated setting keeps the policy', async () => {
    const { url } = await serveRedirect(302)
    const call = create({ redirect: { max: 3 } }).text(`${url}/old`, WRITE)
    expect((await captureError(call)).code).toBe('ERR_REDIRECT')
  })

  test.each([{ auth: true }, { allowHeaders: ['X-Api-Key'] }])(
    '%j sends a secret header to another origin',
    async (redirect) => {
      const other = await startRecorder()
      const { url } = await serveRedirect(302, other.url)
      await client(`${url}/old`, { headers: { 'x-api-key': 'a' }, redirect })
      expect(other.received[0].headers['x-api-key']).toBe('a')
    },
  )

  test.each([
    [{ redirect: { allowedHeaders: [] } }, /allowHeaders/],
    [{ redirect: { max: '3' } }, /redirect\.max/],
    [{ redirect: 'manual' }, /`redirect`.*"manual"/],
    [{ status: { acept: () => true } }, /`accept`/],
    [{ status: [404] }, /`status`/],
  ])('%j is rejected before anything is sent', async (options, message) => {
    const { url, received } = await startRecorder()
    const error = await captureError(client(url, options))
    expect(error).toMatchObject({
      code: 'ERR_INVALID_OPTION',
      message: expect.stringMatching(message),
    })
    expect(received).toEqual([])
  })
})
