// Middleware written for the full client, mounted in hoplet/mini.

import { createHash } from 'node:crypto'
import { gunzipSync } from 'node:zlib'
import { breaker } from '@hoplet/breaker'
import { cache } from '@hoplet/cache'
import { compress } from '@hoplet/compress'
import { guard } from '@hoplet/guard'
import { idempotencyKey } from '@hoplet/idempotency'
import { integrity, integrityBytes } from '@hoplet/integrity'
import { length } from '@hoplet/length'
import { limit } from '@hoplet/limit'
import { logs } from '@hoplet/logs'
import { setHeader } from '@hoplet/message'
import { multipart } from '@hoplet/multipart'
import { oauth2 } from '@hoplet/oauth2'
import { pick } from '@hoplet/parse'
import { progress } from '@hoplet/progress'
import { proxy } from '@hoplet/proxy'
import { qs } from '@hoplet/qs'
import { redirect } from '@hoplet/redirect'
import { reauth, retry } from '@hoplet/retry'
import { callOf, PLACES, requestStep, responseStep } from '@hoplet/step'
import { string } from '@hoplet/string'
import {
  getResultOrErrorCode,
  sleep,
  startRecorder,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { transport } from '@hoplet/transport'
import { validate } from '@hoplet/validate'
import { wrapper } from '@hoplet/wrapper'
import * as full from 'hoplet/fetch'
import * as mini from 'hoplet/mini'
import { expect, test } from 'vitest'

const { extend } = mini

test('third-party middleware runs at every place in the same order and with the same state as in the full client', async () => {
  const { url } = await startRecorder((_, res, count) =>
    res.writeHead(count % 2 ? 503 : 200, { 'content-length': 2 }).end('ok'),
  )
  async function traceMiddleware({ extend }) {
    const trace = []
    const recordRun = (name, input) => {
      const { attempt, sent, keep } = callOf(input)
      trace.push([name, attempt, sent, ++keep('count', () => ({ runs: 0 })).runs])
      return input
    }
    const factories = {
      Request: (name, properties) =>
        requestStep(name, properties, () => (context) => recordRun(name, context)),
      Response: (name, properties) =>
        responseStep(name, properties, () => (context) => recordRun(name, context)),
      Wrapper: (name, properties) =>
        wrapper(name, properties, () => (next, input) => next(recordRun(name, input))),
    }
    const tables = { Request: {}, Response: {}, Wrapper: {} }
    for (const [kind, places] of Object.entries(PLACES))
      for (const place of places.filter(
        (place) => !/^(body|transport|redirect|stream)$/.test(place),
      ))
        tables[kind][kind + place] = factories[kind](kind + place, { place, isAlwaysOn: true })
    await extend(tables).client(url, { method: 'PUT', json: 1, retry: { delay: 1 } })
    return trace
  }
  const expected = await traceMiddleware(full)
  expect(expected.length).toBeGreaterThan(40)
  expect(await traceMiddleware(mini)).toEqual(expected)
})

test.each([{}, { isAlwaysOn: true }])(
  'a credential step with %j is not applied at another origin',
  async (properties) => {
    const [baseServer, otherServer] = [await startRecorder(), await startRecorder()]
    const apiKey = requestStep('apiKey', { isCredential: true, ...properties }, () => (context) => {
      setHeader(context.options.headers, 'X-Key', 'secret')
      return context
    })
    const api = extend({ Request: { apiKey } }).create({ baseUrl: baseServer.url, apiKey: true })
    await api('/')
    await api(otherServer.url)
    expect([baseServer, otherServer].map(({ received }) => received[0].headers['x-key'])).toEqual([
      'secret',
      undefined,
    ])
  },
)

test('a custom transport replaces fetch, and does not modify the original toolkit', async () => {
  const stub = transport(
    'stub',
    {},
    () => () =>
      Object.assign(
        (async function* () {
          yield Buffer.from('stub')
        })(),
        { statusCode: 200, statusMessage: '', headers: {} },
      ),
  )
  const { url } = await startRecorder()
  expect((await extend({ Request: { stub } }).client(url)).body).toBe('stub')
  expect((await mini.client(url)).body).toBe('ok')
})

test('multipart, compress and qs send the same request as in the full client', async () => {
  const { url, received } = await startRecorder()
  const api = extend({ Request: { multipart, compress, length, qs } }).create({ baseUrl: url })
  await api.post({ multipart: { file: new File(['inside'], 'a.txt') } })
  await api.post({ json: ['é'], compress: 'gzip' })
  await api.get({ qs: { a: { b: 1 } }, stringify: ({ a }) => `a.b=${a.b}` })
  const form = await new Response(received[0].bytes, { headers: received[0].headers }).formData()
  expect([
    await form.get('file').text(),
    String(gunzipSync(received[1].bytes)),
    received[2].url,
  ]).toEqual(['inside', '["é"]', '/?a.b=1'])
})

test('string, pick, validate and integrity give the same result as in the full client', async () => {
  const bytes = Buffer.from('{"data":"é"}', 'latin1')
  const { url } = await startStaticServer(bytes, {
    'content-type': 'application/json; charset=latin1',
  })
  const { client } = extend({ Response: { string, pick, validate, integrity, integrityBytes } })
  const hash = `sha256-${createHash('sha256').update(bytes).digest('base64')}`
  expect((await client(url, { pick: 'data', integrity: hash })).body).toBe('é')
  expect(await getResultOrErrorCode(() => client(url, { validate: () => false }))).toBe(
    'ERR_VALIDATION',
  )
  expect(
    await getResultOrErrorCode(() => client(url, { integrity: `sha256-${'A'.repeat(43)}=` })),
  ).toBe('ERR_INTEGRITY')
})

test('the cache separates users, and logs and progress report the response', async () => {
  const { url } = await startRecorder(({ headers }, res) =>
    res.writeHead(200, { 'cache-control': 'max-age=60' }).end(headers.authorization),
  )
  const [logged, loaded] = [[], []]
  const api = extend({ Wrapper: { logs, progress, cache } }).create({
    cache: 'memory',
    logs: ({ statusCode }) => logged.push(statusCode),
    progress: { download: (event) => loaded.push(event.bytes) },
  })
  const results = []
  for (const bearer of ['a', 'b', 'a']) results.push(await api(url, { auth: { bearer } }))
  expect(results.map(({ cache, body }) => `${cache} ${body}`)).toEqual([
    'miss Bearer a',
    'miss Bearer b',
    'hit Bearer a',
  ])
  await waitUntil(() => logged.length === 3)
  expect(loaded.at(-1)).toBe(8)
})

test('limit and breaker share their state across calls', async () => {
  let [activeCount, maxActiveCount] = [0, 0]
  const { url, received } = await startRecorder(async (_, res) => {
    maxActiveCount = Math.max(maxActiveCount, ++activeCount)
    await sleep(10)
    activeCount--
    res.writeHead(500).end()
  })
  const api = extend({ Wrapper: { breaker, limit } }).create({
    limit: { concurrency: 1 },
    breaker: { failures: 3 },
  })
  const codes = await Promise.all([1, 2, 3, 4].map(() => getResultOrErrorCode(() => api(url))))
  expect([maxActiveCount, received.length, codes[3]]).toEqual([1, 3, 'ERR_CIRCUIT_OPEN'])
})

test('the full retry repeats a write with one idempotency key, and reauth logs in', async () => {
  const { url, received } = await startRecorder(({ headers }, res, count) =>
    res.writeHead(count === 1 ? 503 : headers.authorization ? 200 : 401).end(),
  )
  const { create } = extend({ Request: { idempotencyKey }, Wrapper: { retry, reauth } })
  await create({
    idempotencyKey: true,
    retry: { delay: 1, budget: true },
    reauth: () => ({ auth: 'a:b' }),
  }).post(url)
  expect([
    received.length,
    new Set(received.map(({ headers }) => headers['idempotency-key'].toString())).size,
  ]).toEqual([3, 1])
})

test('a credential that sets `manualRedirect` follows no redirect', async () => {
  const otherServer = await startRecorder()
  const { url } = await startStaticServer('', { location: otherServer.url }, 302)
  const key = requestStep('key', { isCredential: true }, (secret) => (context) => {
    setHeader(context.options.headers, 'x-key', secret)
    context.options.manualRedirect = true
    return context
  })
  const { client } = extend({ Request: { key } })
  expect(await getResultOrErrorCode(() => client(url, { key: 'secret' }))).toBe('ERR_REDIRECT')
  expect(otherServer.received).toEqual([])
})

test('oauth2 gets its token, and does not follow a redirect of the token request', async () => {
  const { url, received } = await startRecorder(({ url, headers }, res) =>
    url === '/moved'
      ? res.writeHead(307, { location: '/token' }).end()
      : res.end(url === '/token' ? '{"access_token":"t"}' : headers.authorization),
  )
  const api = extend({ Wrapper: { oauth2 } }).create({ baseUrl: url })
  const requestWithTokenPath = (path) =>
    api.text('/', { oauth2: { tokenUrl: url + path, clientId: 'a', clientSecret: 'b' } })
  expect([
    await requestWithTokenPath('/token'),
    await getResultOrErrorCode(() => requestWithTokenPath('/moved')),
  ]).toEqual(['Bearer t', 'ERR_REAUTH'])
  expect(received.map(({ url }) => url)).toEqual(['/token', '/', '/moved'])
})

test('proxy, guard and redirect, which fetch cannot honour, are rejected', async () => {
  const { url, received } = await startRecorder()
  const { client } = extend({ Request: { proxy }, Wrapper: { guard } })
  for (const options of [{ proxy: url }, { guard: { allow: ['127.0.0.1'] } }])
    expect(await getResultOrErrorCode(() => client(url, options))).toBe('ERR_INVALID_OPTION')
  expect(received).toEqual([])
  expect(() => extend({ Response: { redirect } })).toThrow(/`redirect`.*hoplet$/)
})

test('the cache separates the users of a credential step that is a plain function', async () => {
  const { url } = await startRecorder(({ headers }, res) =>
    res.writeHead(200, { 'cache-control': 'max-age=60' }).end(headers['x-who']),
  )
  const who = Object.assign(
    (name) =>
      ({ options }) =>
        setHeader(options.headers, 'X-Who', name),
    { isCredential: true },
  )
  const api = extend({ Request: { who }, Wrapper: { cache } }).create({ url, cache: 'memory' })
  const results = []
  for (const name of ['ada', 'bob', 'ada']) results.push(await api({ who: name }))
  expect(results.map(({ cache, body }) => `${cache} ${body}`)).toEqual([
    'miss ada',
    'miss bob',
    'hit ada',
  ])
})

test('reauth does not log in after fetch has followed a redirect to another origin', async () => {
  const otherServer = await startStaticServer('', {}, 401)
  const { url } = await startStaticServer('', { location: otherServer.url }, 302)
  const login = () => Promise.reject(new Error('asked'))
  expect(
    await getResultOrErrorCode(() =>
      extend({ Wrapper: { reauth } }).client(url, { reauth: login }),
    ),
  ).toBe('ERR_REDIRECT')
})
