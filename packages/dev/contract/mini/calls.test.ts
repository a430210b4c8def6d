import { getEventListeners } from 'node:events'
import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import {
  captureError,
  getClosedPort,
  getResultOrErrorCode,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import LegacyForm from 'form-data'
import { HopletError } from 'hoplet'
import { client, create } from 'hoplet/mini'
import { describe, expect, test } from 'vitest'

const JSON_TYPE = { 'content-type': 'application/json' }

describe('a result', () => {
  test('has the parsed body, the raw text, and the final URL after a redirect', async () => {
    const { url } = await startRecorder(({ url }, res) =>
      url === '/old'
        ? res.writeHead(302, { location: '/new' }).end()
        : res.writeHead(200, { ...JSON_TYPE, 'content-encoding': 'gzip' }).end(gzipSync('["é"]')),
    )
    expect(await client(`${url}/old`)).toMatchObject({
      body: ['é'],
      raw: '["é"]',
      url: `${url}/new`,
      redirected: true,
    })
    expect(await client(`${url}/new?a`)).toMatchObject({ url: `${url}/new?a`, redirected: false })
  })

  test('`json` parses any content type, returns undefined for an empty body, and throws for an invalid one', async () => {
    const { url, received } = await startRecorder(({ url }, res) =>
      res.end(decodeURIComponent(url.slice(1))),
    )
    const api = create({ baseUrl: url })
    expect([await api.json('/[1]'), await api.json('/'), await api.text('/[1]')]).toEqual([
      [1],
      undefined,
      '[1]',
    ])
    expect(await captureError(api.json('/[1'))).toMatchObject({ code: 'ERR_DECODE', raw: '[1' })
    expect(received[0].headers.accept).toBe('application/json')
  })

  test('an error status is a HopletError that prints no secret', async () => {
    const { url } = await startStaticServer('{"why":"gone"}', JSON_TYPE, 404)
    const error = await captureError(client(`${url}/a?key=SECRET`, { auth: { bearer: 'SECRET' } }))
    expect(error).toBeInstanceOf(HopletError)
    expect(error).toMatchObject({ statusCode: 404, body: { why: 'gone' }, url: `${url}/a` })
    expect(JSON.stringify(error) + error.stack).not.toContain('SECRET')
    for (const status of [false, (code) => code === 404])
      expect((await client(url, { status })).res.statusCode).toBe(404)
  })

  test('an endless body is ERR_TOO_LARGE, and its socket is closed', async () => {
    let isClosed = false
    const { url } = await startServer((_, res) =>
      res.on('close', () => (isClosed = true)).write('x'.repeat(2000)),
    )
    expect(await getResultOrErrorCode(() => client(url, { maxBytes: 1000 }))).toBe('ERR_TOO_LARGE')
    await waitUntil(() => isClosed)
  })
})

describe.each([
  ['response', () => {}],
  ['body', (res) => res.write('a')],
])('a stall in the %s', (phase, startResponse) => {
  test.each([
    ['timeout', { code: 'ETIMEDOUT', phase }],
    ['deadline', { code: 'ETIMEDOUT', phase: 'deadline' }],
    ['signal', { code: 'ABORT_ERR', cause: 'enough' }],
  ])('is ended by `%s`, which closes the socket', async (option, expected) => {
    const controller = new AbortController()
    let isClosed = false
    const { url } = await startServer((_, res) => {
      startResponse(res.on('close', () => (isClosed = true)))
      if (option === 'signal') setTimeout(() => controller.abort('enough'), 50)
    })
    const error = await captureError(
      client(url, {
        deadline: 20_000,
        signal: controller.signal,
        ...(option !== 'signal' && { [option]: 700 }),
      }),
    )
    expect(error).toMatchObject({ ...expected, url: `${url}/` })
    await waitUntil(() => isClosed)
  })
})

test('a deadline of 0 sends nothing', async () => {
  let callCount = 0
  const fetch = async () => new Response(`${++callCount}`)
  expect(await getResultOrErrorCode(() => client('http://localhost', { fetch, deadline: 0 }))).toBe(
    'ETIMEDOUT',
  )
  expect(callCount).toBe(0)
})

test('a call times out although its fetch or bearer function ignores the signal', async () => {
  const neverResolve = () => new Promise(() => {})
  expect(
    await getResultOrErrorCode(() =>
      client('http://localhost', { fetch: neverResolve, timeout: 5 }),
    ),
  ).toBe('ETIMEDOUT')
  expect(
    await getResultOrErrorCode(() =>
      client('http://localhost', { auth: { bearer: neverResolve }, deadline: 5 }),
    ),
  ).toBe('ETIMEDOUT')
})

describe('retry', () => {
  test('requests a token for each attempt, and counts the attempts', async () => {
    const { url, received } = await startStaticServer('busy', {}, 503)
    let count = 0
    const auth = { bearer: async () => `t${++count}` }
    expect(await captureError(client(url, { auth, retry: { delay: 1 } }))).toMatchObject({
      attempts: 3,
      body: 'busy',
    })
    expect(received.map(({ headers }) => headers.authorization)).toEqual([
      'Bearer t1',
      'Bearer t2',
      'Bearer t3',
    ])
    const closedUrl = `http://127.0.0.1:${await getClosedPort()}`
    expect(await captureError(client(closedUrl, { retry: { limit: 1, delay: 1 } }))).toMatchObject({
      code: 'ERR_NETWORK',
      attempts: 2,
    })
  })

  test.each([
    [{ method: 'POST' }, {}, 1],
    [{ method: 'POST', body: new Blob(['a']) }, { methods: ['post'] }, 3],
    [{ status: false }, {}, 3],
    [{}, { statusCodes: [500] }, 1],
  ])('with %j and %j makes %d requests', async (options, settings, count) => {
    const { url, received } = await startStaticServer('', {}, 503)
    await getResultOrErrorCode(() => client(url, { ...options, retry: { delay: 1, ...settings } }))
    expect(received.map(({ text }) => text)).toEqual(Array(count).fill(options.body ? 'a' : ''))
  })

  test.each([
    ['50', 'ETIMEDOUT', 1],
    [() => new Date(Date.now() + 50_000).toUTCString(), 'ETIMEDOUT', 1],
    ['3600', 'ERR_HTTP_STATUS', 1],
    ['0.01', 'ERR_HTTP_STATUS', 3],
    ['0', 'ERR_HTTP_STATUS', 3],
    ['soon', 'ERR_HTTP_STATUS', 3],
  ])('with Retry-After %s ends with %s after %d requests', async (value, code, count) => {
    const { url, received } = await startStaticServer(
      '',
      { 'retry-after': value.call?.() ?? value },
      429,
    )
    const deadline = code === 'ETIMEDOUT' ? 1000 : 20_000
    expect([
      await getResultOrErrorCode(() => client(url, { retry: { delay: 1 }, deadline })),
      received.length,
    ]).toEqual([code, count])
  })
})

test('default headers, query and credentials are not sent to another origin', async () => {
  const [baseServer, otherServer] = [await startRecorder(), await startRecorder()]
  const defaults = { auth: 'a:b', headers: { 'x-team': 'north' }, qs: { key: 1 } }
  for (const api of [
    create({ baseUrl: baseServer.url, ...defaults }),
    create({ url: baseServer.url, ...defaults }).create({}),
  ]) {
    await api(`${baseServer.url}/a`)
    await api(`${otherServer.url}/a`, { baseUrl: '' })
  }
  const getSentFields = ({ received }) =>
    received.map(({ url, headers }) => [url, headers.authorization, headers['x-team']])
  expect(getSentFields(baseServer)).toEqual(Array(2).fill(['/a?key=1', 'Basic YTpi', 'north']))
  expect(getSentFields(otherServer)).toEqual(Array(2).fill(['/a', undefined, undefined]))
})

test.each([
  [{ cache: 'memory' }, /`cache`.* hoplet$/],
  [{ redirect: false }, /`redirect`.* hoplet$/],
  [{ retry: { budget: true } }, /`budget`.* hoplet$/],
  [{ status: { message: true } }, /`message`.* hoplet$/],
  [{ method: 'PUT', body: Readable.from(['a']) }, /`body`/],
  [{ method: 'PUT', body: new ReadableStream() }, /`body`/],
  [{ method: 'PUT', body: new LegacyForm() }, /`body`/],
  [{ method: 'PUT', body: { a: 1 } }, /`body`/],
  [{ method: 'PUT', json: 1, form: {} }, /twice/],
  [{ method: 'PUT', json: Symbol() }, /`json` is not valid JSON/],
  [{ method: 'PUT', json: { bytes: new Uint8Array(1) } }, /`json` cannot be a Uint8Array/],
  [{ method: 'GET', json: 1 }, /is not valid for fetch/],
  [{ retry: { methods: 'GET' } }, /`retry`.*"GET"/],
  [{ method: 'PUT', json: { error: new TypeError('x') } }, /`json` cannot be a TypeError/],
  [new (class Settings {})(), /`options` cannot be a Settings/],
  [{ headers: { 'x-a': 'SECRET\nb' }, retry: 2 }, /^`options` is not valid for fetch$/],
  [{ headers: { 'x-a': Promise.resolve('1') } }, /`headers`.*"x-a"/],
  [{ headers: { 'x-a': {} } }, /`headers`.*"x-a"/],
  [{ headers: () => ({}) }, /cannot be a Function/],
  [{ qs: Promise.resolve({}) }, /cannot be a Promise/],
  [{ qs: { a: () => 1 } }, /`qs`.*"a"/],
  [{ method: 'PUT', form: { a: () => 1 } }, /`form`.*"a"/],
  [{ qs: { a: { b: 1 } } }, /`qs`.*"a"/],
  [{ url: '/{id}', pathParams: { id: '..' } }, /`pathParams`.*"id"/],
  [{ url: '/{id}', pathParams: { id: Number.NaN } }, /`pathParams`.*"id"/],
  [{ url: '/{id}', pathParams: {} }, /`pathParams`.*"id"/],
  [{ url: 'http://a:SECRET@localhost' }, /^`url`.*password[^:]*$/],
  [{ baseUrl: '?key=1' }, /`url`.*query/],
  [{ auth: { bearer: () => '' } }, /`auth`/],
])('%o is rejected before anything is sent', async (options, message) => {
  const { url, received } = await startRecorder()
  const error = await captureError(create({ baseUrl: url })(options))
  expect([error.code, error.message, received]).toEqual([
    'ERR_INVALID_OPTION',
    expect.stringMatching(message),
    [],
  ])
})

test.each([
  ['application/problem+json; charset=utf-8', 1],
  ['application/x-ndjson', '1'],
  ['text/plain; profile=a/json', '1'],
])('with Content-Type %s the body is %j', async (type, body) => {
  expect((await client((await startStaticServer('1', { 'content-type': type })).url)).body).toBe(
    body,
  )
})

test('calls that share a signal add no listener to it', async () => {
  const server = await startServer(() => {})
  const controller = new AbortController()
  const { signal } = controller
  const calls = [{}, { deadline: 20_000 }].map((overrides) =>
    getResultOrErrorCode(() => client(server.url, { signal, ...overrides })),
  )
  await waitUntil(() => server.requests === 2)
  expect(getEventListeners(signal, 'abort')).toEqual([])
  controller.abort()
  expect(await Promise.all(calls)).toEqual(['ABORT_ERR', 'ABORT_ERR'])
})

test.each([
  ['a `toJSON` that returns a string', { toJSON: () => '1' }, '"1"'],
  [
    'a `toJSON` that returns its object',
    {
      id: 1,
      toJSON() {
        return this
      },
    },
    '{"id":1}',
  ],
  [
    'a subclass of Date',
    [
      new (class extends Date {
        toJSON = () => 'day'
      })(0),
    ],
    '["day"]',
  ],
  ['raw JSON', [JSON.rawJSON('1.10')], '[1.10]'],
  ['an async method', { id: 1, save: async () => {} }, '{"id":1}'],
  ['a Buffer and a URL', [Buffer.of(1), new URL('a:b')], '[{"type":"Buffer","data":[1]},"a:b"]'],
])('`json` with %s is serialized as JSON.stringify does', async (_, json, expected) => {
  const { url, received } = await startRecorder()
  await client(url, { method: 'PUT', json })
  expect(received[0].text).toBe(expected)
})

test('a `form` that is an instance of a class is copied when the call starts', async () => {
  const { url, received } = await startRecorder()
  const form = new (class {
    id = 1
  })()
  const call = client(url, { method: 'PUT', form })
  form.id++
  await call
  expect(received[0].text).toBe('id=1')
})

test("Next.js's errors, which have a `digest`, are rethrown unchanged", async () => {
  const error = Object.assign(new Error('dynamic'), { digest: 'DYNAMIC_SERVER_USAGE' })
  const fetch = () => Promise.reject(error)
  expect(await captureError(client('http://localhost', { fetch }))).toBe(error)
})

test("an undefined Authorization header removes the instance's `auth`", async () => {
  const { url, received } = await startRecorder()
  await create({ auth: 'a:b' }).get(url, { headers: { authorization: undefined } })
  expect(received[0].headers).not.toHaveProperty('authorization')
})

test("`form` is not sent under the instance's JSON Content-Type", async () => {
  const { url, received } = await startRecorder()
  await create({ headers: JSON_TYPE }).post(url, { form: { a: 1 } })
  expect(received[0].headers['content-type']).toBe('application/x-www-form-urlencoded')
})

test.each(['latin1', 'us-ascii'])('UTF-8 JSON labelled %s is decoded as UTF-8', async (label) => {
  const { url } = await startStaticServer('"é"', {
    'content-type': `application/json; charset=${label}`,
  })
  expect((await client(url)).body).toBe('é')
})

test('the GET after a 303 has no Content-Type, and a 302 is an error with its status', async () => {
  const { url, received } = await startRecorder(({ url }, res) =>
    res.writeHead(Number(url.slice(1)), { location: '/200' }).end(),
  )
  const api = create({ baseUrl: url, json: 1 })
  await api.post('/303')
  expect(received.map(({ headers }) => headers['content-type'])).toEqual([
    'application/json',
    undefined,
  ])
  expect((await captureError(api.post('/302'))).message).toMatch('follow this 302 redirect safely')
})

describe('use', () => {
  test("gets string headers, and cannot mutate the instance's `meta` or `qs`", async () => {
    const { url, received } = await startRecorder()
    const values = []
    const defaults = { headers: new Headers({ a: '1' }), meta: { count: 0 }, qs: { id: [1] } }
    const api = create(defaults).use((context, next) => {
      const { headers, meta, qs } = context.options
      values.push([headers.a, meta.count++])
      qs.id.push(2)
      return next(context)
    })
    await api(url)
    await api(url)
    expect(values).toEqual(Array(2).fill(['1', 0]))
    expect(received.map((request) => request.url)).toEqual(Array(2).fill('/?id=1&id=2'))
  })

  test.each(['call', 'network'])('at %s sets no secret for another origin', async (place) => {
    const [baseServer, otherServer] = [await startRecorder(), await startRecorder()]
    const setKey = (context, next) => {
      context.options.headers['X-Api-Key'] = 'secret'
      return next(context)
    }
    const api = create({ baseUrl: baseServer.url }).use(setKey, { place })
    await api('/')
    await api(otherServer.url)
    expect(
      [baseServer, otherServer].map(({ received }) => received[0].headers['x-api-key']),
    ).toEqual(['secret', undefined])
  })

  test("sends only the caller's headers and query to a changed origin", async () => {
    const [baseServer, otherServer] = [await startRecorder(), await startRecorder()]
    await create({ baseUrl: baseServer.url, headers: { a: '1' }, qs: { a: 1 } })
      .use(({ options }, next) => next({ options: { ...options, url: otherServer.url } }))
      .get('/', { headers: { b: '2' }, qs: { b: 2 } })
    const [{ url, headers }] = otherServer.received
    expect([url, headers.a, headers.b]).toEqual(['/?b=2', undefined, '2'])
  })
})
