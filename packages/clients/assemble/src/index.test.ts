import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { auth } from '@hoplet/auth'
import { paginate } from '@hoplet/batch'
import { body } from '@hoplet/body'
import { buffer } from '@hoplet/buffer'
import { cache } from '@hoplet/cache'
import { compress } from '@hoplet/compress'
import { fetch } from '@hoplet/fetch'
import { gzip } from '@hoplet/gzip'
import { json } from '@hoplet/json'
import { layers } from '@hoplet/layers'
import { length } from '@hoplet/length'
import { parse } from '@hoplet/parse'
import { qs } from '@hoplet/qs'
import { redirect } from '@hoplet/redirect'
import { retry } from '@hoplet/retry'
import { send } from '@hoplet/send'
import { status } from '@hoplet/status'
import { string } from '@hoplet/string'
import { assertProperty, captureError, startRecorder, startStaticServer } from '@hoplet/testkit'
import { toFetch } from '@hoplet/to-fetch'
import { transport } from '@hoplet/transport'
import { url } from '@hoplet/url'
import { wrapper } from '@hoplet/wrapper'
import * as fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { assemble } from './index'

const Request = { url, qs, json, body, compress, auth, length, send }
const Response = { redirect, buffer, string, parse, status }
const leanToolkit = assemble({ Request, Response, Wrapper: { retry } })
const JSON_TYPE = { 'content-type': 'application/json' }

const createHeaderStep = (name, properties = {}) =>
  Object.assign(
    (value) => (context) => {
      context.options.headers[name] = value
      return context
    },
    properties,
  )

test('each call sends its own URL, query and body', async () => {
  const { url, received } = await startStaticServer('[1]', JSON_TYPE)
  const api = leanToolkit.create({ baseUrl: url })
  const results = await Promise.all(
    [1, 2].map((id) => api.post(`/${id}`, { qs: { n: id }, json: { n: id } })),
  )
  expect(received.map(({ url, text }) => url + text).sort()).toEqual([
    '/1?n=1{"n":1}',
    '/2?n=2{"n":2}',
  ])
  expect(results[0]).toMatchObject({ body: [1], url: `${url}/1?n=1`, redirected: false })
})

test('any order of the table keys gives the same request and result', async () => {
  const { url, received } = await startStaticServer(gzipSync('[1]'), {
    ...JSON_TYPE,
    'content-encoding': 'gzip',
  })
  const shuffleTable = (table) => {
    const entries = Object.entries(table)
    return fc.shuffledSubarray(entries, { minLength: entries.length }).map(Object.fromEntries)
  }
  await assertProperty(
    [shuffleTable(Request), shuffleTable({ ...Response, gzip })],
    async (Request, Response) => {
      const options = {
        method: 'POST',
        qs: { a: 1 },
        json: [2],
        compress: 'gzip',
        auth: { bearer: 't' },
      }
      expect((await assemble({ Request, Response }).client(url, options)).body).toEqual([1])
      expect(received.pop()).toMatchObject({
        url: '/?a=1',
        bytes: gzipSync('[2]'),
        headers: { authorization: 'Bearer t' },
      })
    },
    30,
  )
})

test('the body type depends on the mounted response steps', async () => {
  const { url, received } = await startStaticServer('[1]', JSON_TYPE)
  const assembleWith = (Response) => assemble({ Request, Response })
  expect(await text((await assembleWith({}).client(url)).res)).toBe('[1]')
  expect(await text((await assembleWith({}).stream(url)).body)).toBe('[1]')
  expect((await assembleWith({ buffer }).client(url)).body).toEqual(Buffer.from('[1]'))
  expect(await assembleWith({ buffer, string }).create().text(url)).toBe('[1]')
  expect(received.map(({ headers }) => headers['accept-encoding'])).toEqual(
    Array(4).fill(undefined),
  )
})

describe('an option of an unmounted step is rejected before sending, naming', () => {
  const bareToolkit = assemble({ Request: { url, send } })
  test.each([
    ['form', (url) => leanToolkit.client(url, { form: { a: 1 } })],
    ['deadline', (url) => leanToolkit.client(url, { deadline: 1 })],
    ['retry', (url) => leanToolkit.client(url, { reauth() {} })],
    ['auth', (url) => bareToolkit.client(url, { auth: { bearer: 't' } })],
    ['json', (url) => bareToolkit.client(url, { json: false })],
    ['buffer', (url) => bareToolkit.buffer(url)],
    ['string', (url) => bareToolkit.create().text(url)],
    ['parse', (url) => bareToolkit.create().json(url)],
    ['url', (url) => assemble({ Request: { send } }).client(url)],
    ['fetch', (targetUrl) => assemble({ Request: { url } }).client(targetUrl)],
    [
      'cookie',
      (url) =>
        leanToolkit
          .extend({ Request: { cookie: createHeaderStep('cookie') } })
          .client(url, { cookie: {} }),
    ],
  ])('@hoplet/%s', async (name, call) => {
    const { url, received } = await startRecorder()
    const { code, message } = await captureError(call(url))
    expect([code, received]).toEqual(['ERR_INVALID_OPTION', []])
    expect(message).toContain(`@hoplet/${name}`)
  })
})

test.each([
  [
    { Request: { url: url('/') } },
    '`url` must be a function that returns a step; list it without calling it',
  ],
  [{ Response: { qs } }, "`qs` has the place 'query', and those in Response are cookies,"],
  [{ Request: { mine: createHeaderStep('a', { place: 'last' }) } }, "`mine` has the place 'last'"],
  [{ url }, '`url` must be inside Request'],
])('an invalid table is rejected: %#', (tables, message) => {
  expect(() => assemble(tables)).toThrow(message)
})

test.each([
  ['integrity', 'integrity'],
  ['breaker', 'breaker'],
  ['idempotencyKey', 'idempotency'],
  ['oauth2', 'oauth2'],
])('an unmounted `%s` is an error that names @hoplet/%s', async (option, packageName) => {
  const { url } = await startRecorder()
  const { message } = await captureError(leanToolkit.client(url, { [option]: true }))
  expect(message).toMatch(`install @hoplet/${packageName} `)
})

test("another library's option is rejected with hoplet's name for it, unless a step reads it", async () => {
  const { url, received } = await startRecorder()
  await leanToolkit
    .extend({ Request: { params: qs } })
    .client(url, { params: { a: 1 }, colour: 'red', data: undefined })
  const { message } = await captureError(leanToolkit.client(url, { params: { a: 1 } }))
  expect(message).toBe('`params` is not an option; use `qs`')
  expect(received).toHaveLength(1)
})

describe('a third-party step', () => {
  const createHeaderReporter = (properties) =>
    Object.assign(
      (report) => (context) => {
        report(
          Object.keys(context.options.headers)
            .map((name) => name.toLowerCase())
            .sort(),
        )
        return context
      },
      properties,
    )

  test.each([
    ['query', []],
    [undefined, ['content-type']],
    ['sign', ['authorization', 'content-length', 'content-type']],
  ])('at the place %s sees %j', async (place, names) => {
    const { url } = await startRecorder()
    const report = vi.fn()
    await leanToolkit
      .extend({ Request: { see: createHeaderReporter({ place }) } })
      .client(url, { method: 'POST', json: 1, auth: 'a:b', see: report })
    expect(report.mock.calls).toEqual([[names]])
  })

  test('inherits the properties of the step that it replaces', async () => {
    const other = await startRecorder()
    const { url, received } = await startStaticServer('', { location: other.url }, 302)
    const toolkit = leanToolkit.extend({})
    toolkit.Request.auth = createHeaderStep('x-own')
    for (const { client } of [
      toolkit,
      leanToolkit.extend({ Request: { auth: createHeaderStep('x-own') } }),
    ])
      await client(url, { auth: 'key' })
    expect([...received, ...other.received].map(({ headers }) => headers['x-own'])).toEqual([
      'key',
      'key',
      undefined,
      undefined,
    ])
  })

  test('can be added by assignment, after the first call', async () => {
    const { url, received } = await startRecorder()
    const toolkit = leanToolkit.extend({})
    await toolkit.client(url)
    toolkit.Request.late = createHeaderStep('x-late')
    await toolkit.client(url, { late: 'yes' })
    expect(received[1].headers['x-late']).toBe('yes')
  })

  test('supports `reads`, `isAlwaysOn` and a request companion', async () => {
    const { url, received } = await startRecorder()
    const region = Object.assign(
      (name, { zone }) => createHeaderStep('x-region')(`${name}-${zone}`),
      {
        reads: ['region', 'zone'],
      },
    )
    const uppercase = Object.assign(
      () =>
        ({ body }) => ({ body: body.toUpperCase() }),
      {
        isAlwaysOn: true,
        companions: { Request: () => createHeaderStep('x-loud')(1) },
      },
    )
    const { body } = await leanToolkit
      .extend({ Request: { region }, Response: { loud: uppercase } })
      .client(url, { region: 'eu', zone: 2 })
    expect([body, received[0].headers]).toMatchObject(['OK', { 'x-region': 'eu-2', 'x-loud': '1' }])
  })

  test('can call built-in steps in any order', async () => {
    const [first, second] = [await startRecorder(), await startRecorder()]
    await leanToolkit
      .extend({ Request: { mirror: (targetUrl) => url(targetUrl) } })
      .client(first.url, { qs: { a: 1 }, mirror: second.url })
    expect([first.received.length, second.received.length]).toEqual([0, 1])
  })

  test('with `isCredential` gets separate cache entries for each user', async () => {
    const server = await startRecorder(({ headers }, res) =>
      res.writeHead(200, { 'cache-control': 'max-age=60' }).end(headers['x-mac']),
    )
    const api = leanToolkit
      .extend({
        Request: { signer: createHeaderStep('x-mac', { place: 'sign', isCredential: true }) },
        Wrapper: { cache },
      })
      .create({ baseUrl: server.url, cache: 'memory' })
    for (const signer of ['ada', 'grace', 'ada']) expect(await api.text({ signer })).toBe(signer)
    expect(server.received).toHaveLength(2)
  })
})

test('a third-party wrapper and transport are mounted at their places', async () => {
  const attemptedPaths = []
  const flaky = transport('flaky', {}, () => ({ options }) => {
    if (attemptedPaths.push(options.path) < 3)
      throw Object.assign(new Error('gone'), { code: 'ECONNRESET' })
    return {
      statusCode: 200,
      statusMessage: 'OK',
      headers: {},
      async *[Symbol.asyncIterator]() {
        yield Buffer.from('canned')
      },
    }
  })
  const counted = wrapper('counted', {}, () => async (next, input) => ({
    ...(await next(input)),
    tries: attemptedPaths.length,
  }))
  const { client } = leanToolkit.extend({ Request: { flaky }, Wrapper: { counted } })
  expect(
    await client('http://example.test/a', { counted: true, retry: { delay: 0 } }),
  ).toMatchObject({ body: 'canned', tries: 3 })
})

test('an assembled client works with toFetch, paginate and layers', async () => {
  const { url } = await startRecorder(({ url, text }, res) =>
    res.writeHead(200, url === '/1' ? { link: '</2>; rel=next' } : {}).end(url + text),
  )
  const { client, create } = assemble({
    Request: { url: Request.url, body, send: fetch },
    Response: { buffer, string },
  })
  expect(await (await toFetch(client)(url, { method: 'POST', body: 'x' })).text()).toBe('/x')
  const pages = []
  for await (const { body } of paginate(create({ baseUrl: url }), { url: '/1' })) pages.push(body)
  expect(pages).toEqual(['/1', '/2'])
  expect((await layers(client, { defaults: { baseUrl: url } }).request({ url: '/a' })).body).toBe(
    '/a',
  )
})

test('toFetch rejects a compressed response that no step decodes', async () => {
  const { url } = await startStaticServer(gzipSync('a'), { 'content-encoding': 'gzip' })
  expect((await captureError(toFetch(leanToolkit.client)(url))).cause.message).toContain(
    'gzipStream',
  )
})

test('duplex is a Node stream on send, and a pair of web streams on fetch', async () => {
  const { url } = await startRecorder(({ text }, res) => res.end(text))
  expect(String(await once(leanToolkit.duplex(url).end('a'), 'data'))).toBe('a')
  const pair = assemble({ Request: { ...Request, send: fetch } }).duplex(url)
  expect(await text(new Blob(['b']).stream().pipeThrough(pair))).toBe('b')
})

describe('a shorthand whose POST is redirected', () => {
  async function sendPost(toolkit, statusCode, options = {}) {
    const { url } = await startRecorder(({ url, method, text }, res) =>
      url === '/'
        ? res.writeHead(statusCode, { location: '/next' }).end('moved')
        : res.end(method + text),
    )
    return toolkit
      .create()
      .text(url, { method: 'POST', json: 1, ...options })
      .catch((error) => error.code)
  }

  test.each([
    [301, 'ERR_REDIRECT'],
    [302, 'ERR_REDIRECT'],
    [303, 'GET'],
    [307, 'POST1'],
    [308, 'POST1'],
  ])('%d gives %s', async (statusCode, expected) => {
    expect(await sendPost(leanToolkit, statusCode)).toBe(expected)
  })

  test('follows an explicit `redirect` option, and fails without the redirect step', async () => {
    expect(await sendPost(leanToolkit, 302, { redirect: false })).toBe('moved')
    expect(await sendPost(leanToolkit, 302, { redirect: { all: true } })).toBe('POST1')
    expect(await sendPost(assemble({ Request, Response: { buffer, string } }), 307)).toBe(
      'ERR_REDIRECT',
    )
  })
})
