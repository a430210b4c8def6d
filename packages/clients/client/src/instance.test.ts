import { randomBytes } from 'node:crypto'
import { createReadStream, createWriteStream, readFileSync } from 'node:fs'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import {
  captureError,
  createTempFile,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { create, duplex, extend } from './index'

test('headers and qs merge, other options replace, and the parent instance is unchanged', async () => {
  const { url, received } = await startRecorder()
  const api = create({
    baseUrl: `${url}/v1`,
    headers: { A: 1, b: 1, c: 1 },
    qs: { x: 1, y: 1 },
    auth: 'a:b',
  })
  const child = api.create({ headers: { a: 2 }, qs: { y: 2 }, auth: { bearer: 't' } })
  await child('/users', { headers: { B: 3, c: null }, qs: { z: 3 }, timeout: undefined })
  await api({ url: 'users', auth: false })
  expect(received).toMatchObject([
    { url: '/v1/users?x=1&y=2&z=3', headers: { a: '2', b: '3', authorization: 'Bearer t' } },
    { url: '/v1/users?x=1&y=1', headers: { a: '1', b: '1', c: '1' } },
  ])
  expect([received[0].headers.c, received[1].headers.authorization]).toEqual([undefined, undefined])
})

test("a default query merges with any form of the call's qs, and the URL's parameters override it", async () => {
  const { url, received } = await startRecorder()
  const api = create({ baseUrl: url, qs: { key: 'k', page: 1 } })
  await api.get('/?page=2')
  await api.get('/', { qs: 'page=3' })
  await api.get('/', { qs: new URLSearchParams('page=4') })
  expect(received.map(({ url }) => url)).toEqual([
    '/?page=2&key=k',
    '/?key=k&page=3',
    '/?key=k&page=4',
  ])
})

test("a call's body replaces any default body, and its header any default credentials", async () => {
  const { url, received } = await startRecorder()
  await create({ url, method: 'auto', json: {}, auth: 'a:b' })({
    form: 'a=1',
    headers: { Authorization: 'own' },
  })
  expect(received).toMatchObject([
    { method: 'POST', text: 'a=1', headers: { authorization: 'own' } },
  ])
})

test('default credentials, headers and query are not sent to a url at another origin', async () => {
  const [base, other] = [await startRecorder(), await startStaticServer('', {}, 401)]
  const reauth = () => ({ auth: 'new:new' })
  const api = create({
    baseUrl: base.url,
    headers: { 'x-key': 'k' },
    qs: { key: 'k' },
    auth: 'a:b',
    reauth,
    status: false,
  })
  for (const url of [other.url, new URL(other.url), ` ${other.url}`])
    await api.get(url, { headers: { own: 1 } })
  await api.get(`${base.url}/whole`)
  const getSentFields = ({ url, headers }) => [
    url,
    headers['x-key'],
    'authorization' in headers,
    headers.own,
  ]
  expect(other.received.map(getSentFields)).toEqual(Array(3).fill(['/', undefined, false, '1']))
  expect(getSentFields(base.received[0])).toEqual(['/whole?key=k', 'k', true, undefined])
})

test('each verb sends its method, overriding the default method', async () => {
  const { url, received } = await startRecorder()
  const verbs = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options']
  for (const verb of verbs) await create({ baseUrl: url, method: 'TRACE' })[verb]()
  expect(received.map(({ method }) => method.toLowerCase())).toEqual(verbs)
})

test('json, text, empty, buffer and stream resolve the body in their formats', async () => {
  const { url, received } = await startRecorder(({ url }, res) => res.end(decodeURI(url.slice(1))))
  const api = create({ baseUrl: url })
  expect([
    await api.json('[1]'),
    await api.json(),
    await api.text('[1]'),
    await api.empty('a'),
  ]).toEqual([[1], undefined, '[1]', undefined])
  expect([await api.buffer('a'), await text(await api.stream('a'))]).toEqual([
    Buffer.from('a'),
    'a',
  ])
  expect([(await captureError(api.json('no'))).code, received[0].headers.accept]).toEqual([
    'ERR_DECODE',
    'application/json',
  ])
})

test("an instance runs its toolkit's added steps", async () => {
  const { url } = await startRecorder()
  const shout = () => (context) => ({ body: context.body.toUpperCase() })
  expect(
    (await extend({ Response: { shout } }).create({ baseUrl: url, shout: true }).get()).body,
  ).toBe('OK')
})

test("slashes normalizes the path, but not the query or a redirect's target", async () => {
  const { url, received } = await startRecorder((_, res, count) =>
    (count === 4 ? res.writeHead(301, { location: '/a/' }) : res).end(),
  )
  const getSentPath = (slashes, path = '/a//b//?c=//') =>
    create({ baseUrl: url, slashes })
      .get(path)
      .then(() => received.at(-1).url)
  expect(await getSentPath({ strip: true })).toBe('/a//b?c=//')
  expect(await getSentPath({ fold: true })).toBe('/a/b/?c=//')
  expect(await getSentPath({ strip: true }, '/')).toBe('/')
  expect(await getSentPath({ strip: true }, '/a/')).toBe('/a/')
})

test('pick selects a property before validate, and a status error keeps the whole body', async () => {
  const json = { 'content-type': 'application/json' }
  const api = create({ baseUrl: (await startStaticServer('{"data":[1]}', json)).url, pick: 'data' })
  expect(await api.json({ validate: Array.isArray })).toEqual([1])
  expect((await captureError(api.json({ pick: 'constructor' }))).code).toBe('ERR_DECODE')
  expect(
    (await captureError(api.json((await startStaticServer('{"why":1}', json, 400)).url))).body,
  ).toEqual({
    why: 1,
  })
})

test('duplex pipes a file to the server and the response to another file', async () => {
  const { url } = await startServer((req, res) => req.pipe(res.setHeader('x-method', req.method)))
  const content = randomBytes(3e6)
  const [from, to] = [createTempFile('from', content), createTempFile('to', '')]
  const request = create({ baseUrl: url }).duplex('/')
  await pipeline(createReadStream(from), request, createWriteStream(to))
  expect([
    content.equals(readFileSync(to)),
    (await request.response).res.headers['x-method'],
  ]).toEqual([true, 'POST'])
})

test("duplex fails with the request's error, and destroying it aborts the request", async () => {
  const rejecting = await startServer((_, res) => res.writeHead(413).end('no'))
  const endless = new Readable({ read: () => endless.push(Buffer.alloc(65_536)) })
  expect(
    (await captureError(pipeline(endless, duplex({ url: rejecting.url }), text))).statusCode,
  ).toBe(413)
  const unresponsive = await startServer(() => {})
  const request = duplex({ url: unresponsive.url })
  request.write('a')
  await waitUntil(() => unresponsive.requests)
  request.destroy()
  await waitUntil(() => unresponsive.areSocketsUnused())
})
