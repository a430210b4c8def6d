import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { brotliCompressSync, deflateSync, gzipSync, zstdCompressSync } from 'node:zlib'
import { captureError, getClosedPort, startRecorder, startStaticServer } from '@hoplet/testkit'
import * as hoplet from 'hoplet'
import * as hopletUndici from 'hoplet/undici'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const user = { name: 'Ada' }
const respondWithUser = async () => Response.json(user)
const echoRequest = async (request) =>
  Response.json({
    url: request.url,
    method: request.method,
    headers: Object.fromEntries(request.headers),
    body: await request.text(),
  })
// Nothing listens here, so a request that opens a socket fails.
const getBaseUrl = async () => `http://127.0.0.1:${await getClosedPort()}`

describe.each(transports)('$name', ({ name, client, create }) => {
  const createApi = async (options) => create({ baseUrl: await getBaseUrl(), ...options })

  test('a handler gets a Request, and a function like fetch gets a string', async () => {
    const api = await createApi({ fetch: echoRequest })
    expect((await api.post('/a', { json: user })).body).toMatchObject({
      method: 'POST',
      body: '{"name":"Ada"}',
    })
    for (const fetch of [
      (address, _init) => Response.json(typeof address),
      (address, _init = {}) => Response.json(typeof address),
      (url) => Response.json(typeof url),
      (...args) => Response.json(typeof args[0]),
    ])
      expect(await api.json('/', { fetch })).toBe('string')
    expect((await captureError(api('/', { fetch() {} }))).message).toMatch(/must return a Response/)
  })

  test('retry, redirects, cookies and oauth2 run over fetch', async () => {
    const baseUrl = await getBaseUrl()
    const responses = [
      Response.json({ access_token: 'token', token_type: 'Bearer' }),
      new Response(null, { status: 503, headers: { 'retry-after': '0' } }),
      new Response(null, { status: 302, headers: { location: '/b', 'set-cookie': 'a=1' } }),
    ]
    const { body } = await client(baseUrl, {
      fetch: (request) => responses.shift() ?? echoRequest(request),
      retry: 1,
      cookie: {},
      oauth2: { tokenUrl: `${baseUrl}/token`, clientId: 'id', clientSecret: 'secret' },
    })
    expect(body).toMatchObject({
      url: `${baseUrl}/b`,
      headers: { cookie: 'a=1', authorization: 'Bearer token' },
    })
  })

  test('a cache hit does not call fetch', async () => {
    let callCount = 0
    const fetch = () => Response.json(++callCount, { headers: { 'cache-control': 'max-age=60' } })
    const api = await createApi({ fetch, cache: new Map() })
    expect([await api.json('/'), await api.json('/')]).toEqual([1, 1])
  })

  test.each([() => new Promise(() => {}), () => new Response(new ReadableStream())])(
    'timeout and signal end a fetch that ignores its signal, %#',
    async (fetch) => {
      const api = await createApi({ fetch })
      expect((await captureError(api('/', { timeout: 20 }))).code).toBe('ETIMEDOUT')
      const controller = new AbortController()
      setTimeout(() => controller.abort(), 20)
      expect((await captureError(api('/', { signal: controller.signal }))).code).toBe('ABORT_ERR')
    },
  )

  test.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['br', brotliCompressSync],
    ['zstd', zstdCompressSync],
  ])('a %s body is decoded once', async (coding, compress) => {
    const [bytes, headers] = [compress('Ada'), { 'content-encoding': coding }]
    const { url } = await startStaticServer(bytes, headers)
    async function copyResponse(...args) {
      const response = await globalThis.fetch(...args)
      return new Response(response.body, response)
    }
    const handler = () => new Response(bytes, { headers })
    // The web build decodes with DecompressionStream, which has no zstd.
    const lacksDecoder = name === 'fetch' && coding === 'zstd'
    if (lacksDecoder)
      expect((await captureError(client(url, { fetch: handler }))).code).toBe('ERR_DECODE')
    for (const fetch of [globalThis.fetch, copyResponse, ...(lacksDecoder ? [] : [handler])]) {
      expect(await create({ fetch }).text(url)).toBe('Ada')
      expect(await text(await create({ fetch }).stream(url))).toBe('Ada')
    }
  })

  test.each([
    { agent: {} },
    { ca: 'pem' },
    { socketPath: '/nonexistent' },
    { http2: true },
    { proxy: 'http://127.0.0.1:1' },
    { guard: true },
  ])('%o is rejected with fetch', async (options) => {
    const url = `http://localhost:${await getClosedPort()}`
    const error = await captureError(client(url, { fetch: respondWithUser, ...options }))
    expect(error.message).toContain(Object.keys(options)[0])
  })

  test('a Request supplies the URL, method, headers and body, under the options', async () => {
    const api = await createApi({ fetch: echoRequest })
    const url = `${await getBaseUrl()}/a`
    const createRequest = () =>
      new Request(url, { method: 'PUT', headers: { a: '1', b: '1' }, body: 'text' })
    expect(await api.json(createRequest(), { headers: { b: '2' } })).toMatchObject({
      url,
      method: 'PUT',
      headers: { a: '1', b: '2' },
      body: 'text',
    })
    expect((await api.post(createRequest(), { json: 1 })).body).toMatchObject({
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '1',
    })
    const aborted = new Request(url, { signal: AbortSignal.abort() })
    expect((await captureError(client(aborted))).code).toBe('ABORT_ERR')
  })

  test("a Request gets an instance's credentials only at its origin", async () => {
    const [baseServer, otherServer] = [await startRecorder(), await startRecorder()]
    const api = create({ baseUrl: baseServer.url, auth: { bearer: 'token' } })
    for (const { url } of [baseServer, otherServer]) await api(new Request(url))
    expect(
      [baseServer, otherServer].map(({ received }) => received[0].headers.authorization),
    ).toEqual(['Bearer token', undefined])
  })

  test("a Request's body is retried, and a used one is an error", async () => {
    const bodies = []
    async function fetch(request) {
      bodies.push(await request.text())
      return new Response(null, {
        status: bodies.length < 2 ? 503 : 200,
        headers: { 'retry-after': '0' },
      })
    }
    const request = new Request(await getBaseUrl(), { method: 'PUT', body: 'text' })
    await client(request, { fetch, retry: 1 })
    expect(bodies).toEqual(['text', 'text'])
    expect((await captureError(client(request))).message).toMatch(/already used/)
  })

  test('toFetch resolves a relative URL against baseUrl', async () => {
    const baseUrl = `${await getBaseUrl()}/v1`
    const response = await hoplet.toFetch(create({ baseUrl, fetch: echoRequest }))('/users?a=1')
    expect((await response.json()).url).toBe(`${baseUrl}/users?a=1`)
  })
})

test.each([hoplet, hopletUndici])('results keep their Node types, %#', async ({ create }) => {
  const api = create({
    baseUrl: await getBaseUrl(),
    fetch: (request) => new Response(request.body ?? 'Ada'),
  })
  expect(await api.buffer('/')).toEqual(Buffer.from('Ada'))
  expect((await api('/')).res).toBeInstanceOf(Readable)
  expect(await api.stream('/')).toBeInstanceOf(Readable)
  expect(await text(api.duplex('/').end('upload'))).toBe('upload')
})

describe.each(transports)('$name', ({ client, create }) => {
  test("a Request's redirect and integrity apply, and its defaults override nothing", async () => {
    const { url } = await startRecorder((req, res) =>
      (req.url === '/' ? res.writeHead(302, { location: '/target' }) : res).end('body'),
    )
    const getOutcome = (api, init, options) =>
      api(new Request(url, init), options).then(
        ({ res }) => res.statusCode,
        ({ code }) => code,
      )
    const integrity = `sha256-${Buffer.alloc(32).toString('base64')}`
    expect(await getOutcome(client, {})).toBe(200)
    expect(await getOutcome(client, { redirect: 'manual' })).toBe(302)
    expect(await getOutcome(client, { redirect: 'error' })).toBe('ERR_REDIRECT')
    expect(await getOutcome(client, { redirect: 'error' }, { redirect: true })).toBe(200)
    expect(await getOutcome(client, { integrity })).toBe('ERR_INTEGRITY')
    expect(await getOutcome(create({ redirect: false }), {})).toBe(302)
    expect(await getOutcome(create({ integrity }), {})).toBe('ERR_INTEGRITY')
  })

  test("a Request's cache and credentials apply", async () => {
    const { url, received } = await startRecorder((_, res) =>
      res.writeHead(200, { 'cache-control': 'max-age=600' }).end('body'),
    )
    const api = create({ cache: 'memory' })
    for (const init of [{}, {}, { cache: 'reload' }]) await api(new Request(url, init))
    expect(received).toHaveLength(2)
    const { body } = await client(new Request(url, { credentials: 'omit' }), {
      fetch: (request) => new Response(request.credentials),
    })
    expect(body).toBe('omit')
  })

  test('a TypeError from a function that got a URL string explains how to get a Request', async () => {
    const url = await getBaseUrl()
    const handleRequest = (request) => new Response(request.url.trim())
    const getMessage = async (send) => (await captureError(client(url, { fetch: send }))).message
    expect(await getMessage((...args) => handleRequest(...args))).toContain('exactly one parameter')
    for (const send of [
      (request) => handleRequest(request.url),
      (...args) => fetch(...args),
      () => Promise.reject(new TypeError('Failed to fetch')),
    ])
      expect(await getMessage(send)).not.toContain('exactly one parameter')
  })
})
