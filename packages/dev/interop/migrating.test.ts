// Runs the tables of docs/migrating.md against each library. Each row has the library's call and
// hoplet's, whose results must be equal.
import { randomUUID } from 'node:crypto'
import http from 'node:http'
import http2 from 'node:http2'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import {
  captureError,
  getCertificates,
  listen,
  runScript,
  startProxy,
  startRecorder,
} from '@hoplet/testkit'
import axios from 'axios'
import got from 'got'
import { client, create, extend, HopletError, paginate } from 'hoplet'
import { create as createMini } from 'hoplet/mini'
import { bufferSync, clientSync } from 'hoplet/sync'
import { client as onUndici } from 'hoplet/undici'
import ky, { HTTPError, TimeoutError } from 'ky'
import { CookieJar } from 'tough-cookie'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { findFreePorts, startService } from './services/service.js'

const [port] = await findFreePorts(1)
const baseUrl = `http://127.0.0.1:${port}`
const api = create({ baseUrl })
beforeAll(() =>
  startService(
    process.execPath,
    [fileURLToPath(new URL('services/echo.js', import.meta.url)), `${port}`],
    port,
  ),
)
afterEach(() => vi.unstubAllEnvs())

/** Summarizes an echoed request, without the headers that each library adds. */
const summarizeRequest = ({ method, url, body, headers }) => [
  method,
  url,
  body,
  headers.authorization,
  headers.cookie,
]
const expectFailure = (call) => captureError(call).then(() => 'fails')
const createUniquePath = (route) => `/${route}/${randomUUID()}`

const testRows = (table) =>
  test.each(Object.entries(table))('%s', async (_, [callLibrary, callHoplet]) => {
    const expected = await callLibrary()
    expect(expected).toBeDefined()
    expect(await callHoplet()).toEqual(expected)
  })

const stamped = extend({
  Request: {
    stamp: (value) => (context) => {
      context.options.headers.authorization = value
      return context
    },
  },
}).create({ baseUrl, stamp: 'stamp' })

describe('axios', () => {
  const libraryClient = axios.create({ baseURL: baseUrl, proxy: false })
  const getLibraryRequest = async (url, config = {}) =>
    summarizeRequest((await libraryClient({ url, ...config })).data)
  const getHopletRequest = async (url, options = {}) =>
    summarizeRequest((await api(url, options)).body)
  const createCallPair = (url, config, options) => [
    () => getLibraryRequest(url, config),
    () => getHopletRequest(url, options),
  ]
  const createFailingPair = (url, config, options) =>
    createCallPair(url, config, options).map((call) => () => expectFailure(call))
  const stringify = (value) => `n=${Object.keys(value).length}`

  const countAgentConnections = (send) => async () => {
    const agent = new http.Agent()
    const connect = vi.spyOn(agent, 'createConnection')
    await send(agent)
    return connect.mock.calls.length
  }
  const listProxiedUrls = (send) => async () => {
    const proxy = await startProxy()
    for (const [name, value] of Object.entries({
      http_proxy: proxy.url,
      no_proxy: '',
      npm_config_no_proxy: '',
      npm_config_proxy: '',
    }))
      for (const variant of [name, name.toUpperCase()]) vi.stubEnv(variant, value)
    await send()
    return proxy.received.map(({ url }) => url)
  }
  const waitForUpload = (send) => () =>
    new Promise((resolve) => send((bytes) => bytes === 4 && resolve(bytes)))

  testRows({
    'baseURL and post': createCallPair(
      '/a',
      { method: 'POST', data: { a: 1 } },
      { method: 'POST', json: { a: 1 } },
    ),
    'a form': createCallPair(
      '/a',
      { method: 'POST', data: new URLSearchParams('a=1') },
      { method: 'POST', form: { a: 1 } },
    ),
    params: createCallPair('/a', { params: { a: 1 } }, { qs: { a: 1 } }),
    paramsSerializer: createCallPair(
      '/a',
      { params: { a: {} }, paramsSerializer: stringify },
      { qs: { a: {} }, stringify },
    ),
    'the response': [
      () =>
        libraryClient('/a').then(({ status, headers, data }) => [
          status,
          headers['content-type'],
          data.url,
        ]),
      () =>
        api('/a').then(({ res, body }) => [res.statusCode, res.headers['content-type'], body.url]),
    ],
    responseType: [
      async () => {
        const read = async (responseType) => (await libraryClient('/pages', { responseType })).data
        return [await read('arraybuffer'), await text(await read('stream')), await read('text')]
      },
      async () => [
        await api.buffer('/pages'),
        await text(await api.stream('/pages')),
        await api.text('/pages'),
      ],
    ],
    validateStatus: createCallPair(
      '/status/404',
      { validateStatus: (code) => code < 500 },
      { status: (code) => code < 500 },
    ),
    auth: createCallPair(
      '/a',
      { auth: { username: 'a', password: 'b' } },
      { auth: { user: 'a', pass: 'b' } },
    ),
    timeout: createFailingPair('/silent', { timeout: 50 }, { timeout: 50 }),
    httpAgent: [
      countAgentConnections((httpAgent) => libraryClient('/a', { httpAgent })),
      countAgentConnections((http) => api('/a', { agent: { http } })),
    ],
    HTTP_PROXY: [
      listProxiedUrls(() => axios(`${baseUrl}/a`)),
      listProxiedUrls(() => api('/a', { proxy: 'env' })),
    ],
    ...Object.fromEntries(
      [301, 302, 303, 307].map((status) => [
        `a ${status} after a POST`,
        createCallPair(
          `/status/${status}`,
          { method: 'POST', data: 'a' },
          { method: 'POST', body: 'a', redirect: { all: true, method: false } },
        ),
      ]),
    ),
    'a 302 after a PUT': createCallPair(
      '/status/302',
      { method: 'PUT', data: 'a' },
      { method: 'PUT', body: 'a', redirect: { all: true } },
    ),
    maxContentLength: createFailingPair('/a', { maxContentLength: 10 }, { maxBytes: 10 }),
    onUploadProgress: [
      waitForUpload((report) =>
        libraryClient.post('/a', 'text', { onUploadProgress: ({ loaded }) => report(loaded) }),
      ),
      waitForUpload((report) =>
        api.post('/a', { body: 'text', progress: { upload: ({ bytes }) => report(bytes) } }),
      ),
    ],
    interceptors: [
      async () => {
        const instance = libraryClient.create()
        instance.interceptors.request.use(
          (config) => config.headers.set('authorization', 'stamp') && config,
        )
        return summarizeRequest((await instance('/locked')).data)
      },
      async () => summarizeRequest(await stamped.json('/locked')),
    ],
    errors: [
      () =>
        libraryClient('/status/404').catch((error) => [
          axios.isAxiosError(error),
          error.response.data.url,
        ]),
      () => api('/status/404').catch((error) => [error instanceof HopletError, error.body.url]),
    ],
  })

  test('arrays, and a 3xx that is not followed, differ as the table says', async () => {
    const [[, libraryValue], [, hopletValue]] = await Promise.all(
      createCallPair('/', { params: { a: [1, 2] } }, { qs: { a: [1, 2] } }).map((call) => call()),
    )
    expect([decodeURI(libraryValue), hopletValue]).toEqual(['/?a[]=1&a[]=2', '/?a=1&a=2'])
    expect((await captureError(libraryClient('/status/302', { maxRedirects: 0 }))).status).toBe(302)
    expect((await api('/status/302', { redirect: false })).res.statusCode).toBe(302)
  })

  test('null, Accept, data and an added step differ as the list says', async () => {
    const libraryValue = (await libraryClient('/a', { params: { a: null } })).data
    const hopletValue = (await api('/a', { qs: { a: null } })).body
    expect([libraryValue.url, libraryValue.headers.accept]).toEqual([
      '/a',
      'application/json, text/plain, */*',
    ])
    expect([hopletValue.url, hopletValue.headers.accept]).toEqual(['/a?a=', undefined])
    expect((await api.json('/a')).headers.accept).toBe('application/json')
    expect((await captureError(api.post('/a', { name: 'Ada' }))).code).toBe('ERR_INVALID_OPTION')
    expect((await captureError(stamped.json('/locked', { stamp: false }))).statusCode).toBe(401)
  })
})

describe.each([
  ['hoplet', api],
  ['hoplet/mini', createMini({ baseUrl })],
])('ky and %s', (entry, hopletClient) => {
  const libraryClient = ky.create({ prefix: baseUrl })
  const createCallPair = (url, config, options) => [
    async () => summarizeRequest(await libraryClient(url, config).json()),
    async () => summarizeRequest((await hopletClient(url, options)).body),
  ]
  const redirect = entry === 'hoplet' ? { all: true, method: false } : undefined
  const headers = { authorization: 'child' }

  testRows({
    'prefix and searchParams': createCallPair(
      '/a?b=2',
      { searchParams: { a: 1 } },
      { qs: { a: 1 } },
    ),
    'a prefix with a path': [
      async () => summarizeRequest(await ky('/a', { prefix: `${baseUrl}/v1` }).json()),
      async () => summarizeRequest(await hopletClient.json('/a', { baseUrl: `${baseUrl}/v1` })),
    ],
    extend: [
      async () => summarizeRequest(await libraryClient.extend({ headers })('a').json()),
      async () => summarizeRequest(await hopletClient.create({ headers }).json('/a')),
    ],
    'json and text': [
      () => Promise.all([libraryClient('pages').json(), libraryClient('pages').text()]),
      () => Promise.all([hopletClient.json('/pages'), hopletClient.text('/pages')]),
    ],
    post: [
      async () => summarizeRequest(await libraryClient.post('a', { json: [1] }).json()),
      async () => summarizeRequest(await hopletClient.json('/a', { method: 'POST', json: [1] })),
    ],
    retry: [
      async () => (await libraryClient(createUniquePath('flaky')).json()).count,
      async () => (await hopletClient.json(createUniquePath('flaky'), { retry: true })).count,
    ],
    timeout: [
      async () =>
        (await captureError(libraryClient('silent', { timeout: 50 }))) instanceof TimeoutError,
      async () =>
        (await captureError(hopletClient('/silent', { deadline: 50 }))).code === 'ETIMEDOUT',
    ],
    totalTimeout: [
      async () =>
        (await captureError(libraryClient('drip', { totalTimeout: 200 }).text())) instanceof
        TimeoutError,
      async () =>
        (await captureError(hopletClient('/drip', { deadline: 200 }))).code === 'ETIMEDOUT',
    ],
    maxResponseSize: [
      async () =>
        (await captureError(libraryClient('a', { maxResponseSize: 10 }).text())).name ===
        'ResponseSizeError',
      async () =>
        (await captureError(hopletClient('/a', { maxBytes: 10 }))).code === 'ERR_TOO_LARGE',
    ],
    throwHttpErrors: createCallPair('/status/404', { throwHttpErrors: false }, { status: false }),
    HTTPError: [
      () =>
        libraryClient('status/404').catch((error) => [error instanceof HTTPError, error.data.url]),
      () =>
        hopletClient('/status/404').catch((error) => [
          error.code === 'ERR_HTTP_STATUS',
          error.body.url,
        ]),
    ],
    parseJson: [
      () => libraryClient('pages', { parseJson: (text) => text.length }).json(),
      () => hopletClient.json('/pages', { parse: { parser: (text) => text.length } }),
    ],
    ...Object.fromEntries(
      // Mini has no setting to follow a write's 301 or 302.
      [...(redirect ? [301, 302] : []), 303, 307].map((status) => [
        `a ${status} after a POST`,
        createCallPair(
          `/status/${status}`,
          { method: 'POST', body: 'a' },
          { method: 'POST', body: 'a', redirect },
        ),
      ]),
    ),
  })

  test("a baseUrl's path differs as the table says", async () => {
    const options = { baseUrl: `${baseUrl}/v1/` }
    expect((await ky('/a', options).json()).url).toBe('/a')
    expect((await hopletClient.json('/a', options)).url).toBe('/v1/a')
  })

  test('a repeated parameter, null and arrays differ as the table says', async () => {
    const [[, libraryValue], [, hopletValue]] = await Promise.all(
      createCallPair(
        '/a?a=0',
        { searchParams: { a: null, b: [1, 2] } },
        { qs: { a: null, b: [1, 2] } },
      ).map((call) => call()),
    )
    expect([libraryValue, hopletValue]).toEqual(['/a?a=0&a=null&b=1%2C2', '/a?a=&b=1&b=2'])
  })

  test("ky's timeout does not cover a streamed body, and a deadline does", async () => {
    const response = await libraryClient('drip', { timeout: 200 })
    let size = 0
    for await (const chunk of response.body) {
      size += chunk.length
      if (size > 15) break
    }
    expect(size).toBeGreaterThan(15)
    expect((await captureError(hopletClient('/drip', { deadline: 200 }))).code).toBe('ETIMEDOUT')
  })
})

describe('got', () => {
  const libraryClient = got.extend({ prefixUrl: baseUrl })
  const createCallPair = (url, config, options) => [
    async () => summarizeRequest(await libraryClient(url.slice(1), config).json()),
    async () => summarizeRequest((await api(url, options)).body),
  ]
  const runTwice = (send) => async () => {
    await send()
    return send()
  }
  const [libraryJar, hopletJar, libraryPath, hopletPath] = [
    new CookieJar(),
    new CookieJar(),
    createUniquePath('fresh'),
    createUniquePath('fresh'),
  ]
  const [libraryCache, hopletCache] = [new Map(), new Map()]
  const withTlsServer = (send) => async () =>
    send((await startRecorder(undefined, { tls: {} })).url, (await getCertificates()).ca)
  const withHttp2Server = (send) => async () => {
    const { ca, server } = await getCertificates()
    const { url } = await listen(
      http2.createSecureServer(server, (req, res) => res.end(req.httpVersion)),
      { scheme: 'https' },
    )
    return send(url, ca)
  }

  testRows({
    'prefixUrl and searchParams': createCallPair(
      '/a',
      { searchParams: { a: 1 } },
      { qs: { a: 1 } },
    ),
    'json, text and buffer': [
      () =>
        Promise.all([
          libraryClient('pages').json(),
          libraryClient('pages').text(),
          libraryClient('pages').buffer().then(Buffer.from),
        ]),
      () => Promise.all([api.json('/pages'), api.text('/pages'), api.buffer('/pages')]),
    ],
    stream: [
      () => text(libraryClient.stream('pages')),
      async () => text(await api.stream('/pages')),
    ],
    'a stream to write to': [
      async () =>
        summarizeRequest(JSON.parse(await text(libraryClient.stream.post('a').end('text')))),
      async () => summarizeRequest(JSON.parse(await text(api.duplex('/a').end('text')))),
    ],
    retry: [
      async () => (await libraryClient(createUniquePath('flaky').slice(1)).json()).count,
      async () => (await api.json(createUniquePath('flaky'), { retry: true })).count,
    ],
    timeout: [
      () =>
        captureError(
          libraryClient('drip', { timeout: { request: 100 }, retry: { limit: 0 } }),
        ).then(({ code }) => code),
      () => captureError(api('/drip', { deadline: 100 })).then(({ code }) => code),
    ],
    throwHttpErrors: createCallPair('/status/404', { throwHttpErrors: false }, { status: false }),
    followRedirect: createCallPair('/status/302', { followRedirect: false }, { redirect: false }),
    ...Object.fromEntries(
      [301, 302, 303, 307].map((status) => [
        `a ${status} after a POST`,
        createCallPair(
          `/status/${status}`,
          { method: 'POST', body: 'a' },
          { method: 'POST', body: 'a', redirect: { all: true } },
        ),
      ]),
    ),
    cookieJar: createCallPair('/cookie', { cookieJar: libraryJar }, { cookie: hopletJar }).map(
      runTwice,
    ),
    cache: [
      runTwice(
        async () =>
          (await libraryClient(libraryPath.slice(1), { cache: libraryCache }).json()).count,
      ),
      runTwice(async () => (await api.json(hopletPath, { cache: hopletCache })).count),
    ],
    certificateAuthority: [
      withTlsServer((url, certificateAuthority) =>
        got(url, { https: { certificateAuthority } }).text(),
      ),
      withTlsServer(async (url, ca) => (await client(url, { ca })).body),
    ],
    http2: [
      withHttp2Server((url, certificateAuthority) =>
        got(url, { http2: true, https: { certificateAuthority } }).text(),
      ),
      withHttp2Server(async (url, ca) => (await onUndici(url, { ca })).body),
    ],
    paginate: [
      () => got.paginate.all(`${baseUrl}/pages`),
      async () => {
        const items = []
        for await (const page of paginate(api.json, '/pages')) items.push(...page)
        return items
      },
    ],
    hooks: [
      async () => {
        const beforeRequest = [
          ({ headers }) => void Object.assign(headers, { authorization: 'stamp' }),
        ]
        return summarizeRequest(await libraryClient('locked', { hooks: { beforeRequest } }).json())
      },
      async () => summarizeRequest(await stamped.json('/locked')),
    ],
  })

  test("the URL's own query differs as the table says", async () => {
    const [[, libraryValue], [, hopletValue]] = await Promise.all(
      createCallPair('/a?b=2', { searchParams: { a: 1 } }, { qs: { a: 1 } }).map((call) => call()),
    )
    expect([libraryValue, hopletValue]).toEqual(['/a?a=1', '/a?b=2&a=1'])
  })
})

describe('sync-request', () => {
  /**
   * Evaluates `expression` in a child process, because sync-request keeps a helper process until
   * its parent exits.
   */
  const evaluateInChild = (expression) => async () => {
    const code = `import request, { FormData } from 'sync-request'
      const send = (url, { method = 'GET', ...config } = {}) => request(method, '${baseUrl}' + url, config)
      const echo = (url, config) => JSON.parse(send(url, config).body)
      const form = new FormData()
      form.append('a', 'text')
      try { console.log(JSON.stringify(${expression})) } catch { console.log('"fails"') }
      process.exit()`
    return JSON.parse(
      (await runScript(code, {}, fileURLToPath(new URL('.', import.meta.url)))).stdout,
    )
  }
  const callHoplet = (url, options = {}) => clientSync({ baseUrl, url, ...options })
  const callLibrary = (url, config) => evaluateInChild(`echo('${url}', ${JSON.stringify(config)})`)
  const createCallPair = (url, config, options) => [
    async () => summarizeRequest(await callLibrary(url, config)()),
    () => summarizeRequest(callHoplet(url, options).body),
  ]
  const createFailingPair = (url, config, options) => [
    callLibrary(url, config),
    () => expectFailure(() => callHoplet(url, options)),
  ]
  const extractPart = ({ body }) => /name="a"\r\n\r\n(.*)\r\n/.exec(body)[1]

  testRows({
    json: createCallPair('/a', { method: 'POST', json: [1] }, { method: 'POST', json: [1] }),
    'an error status': [
      evaluateInChild("send('/status/404').getBody()"),
      () => expectFailure(() => callHoplet('/status/404')),
    ],
    'no error': createCallPair('/status/404', {}, { status: false }),
    'a Buffer': [
      evaluateInChild("send('/pages').body"),
      () => bufferSync(`${baseUrl}/pages`).body.toJSON(),
    ],
    form: [
      async () => extractPart(await evaluateInChild("echo('/a', { method: 'POST', form })")()),
      () => extractPart(callHoplet('/a', { method: 'POST', multipart: { a: 'text' } }).body),
    ],
    followRedirects: createCallPair('/status/302', { followRedirects: false }, { redirect: false }),
    // sync-request ignores this option and `socketTimeout` unless `gzip` is off.
    maxRedirects: createFailingPair(
      '/loop',
      { maxRedirects: 2, gzip: false },
      { redirect: { max: 2 } },
    ),
    retry: [
      async () =>
        (
          await callLibrary(createUniquePath('flaky'), {
            retry: true,
            maxRetries: 1,
            retryDelay: 1,
          })()
        ).count,
      () => callHoplet(createUniquePath('flaky'), { retry: { limit: 1, delay: 1 } }).body.count,
    ],
    socketTimeout: createFailingPair(
      '/silent',
      { socketTimeout: 50, gzip: false, followRedirects: false },
      { timeout: 50 },
    ),
    timeout: createFailingPair('/silent', { timeout: 50 }, { deadline: 50 }),
  })

  test('getBody throws for a 3xx, as the table says', async () => {
    expect(
      await evaluateInChild("send('/status/302', { followRedirects: false }).getBody()")(),
    ).toBe('fails')
  })
})
