import { assemble } from '@hoplet/assemble'
import { buffer } from '@hoplet/buffer'
import { client, create, extend } from '@hoplet/client'
import { fetch } from '@hoplet/fetch'
import { create as createMini } from '@hoplet/mini'
import { parse } from '@hoplet/parse'
import { pathParams } from '@hoplet/path-params'
import { string } from '@hoplet/string'
import { getClosedPort, startRecorder, startStaticServer } from '@hoplet/testkit'
import { url } from '@hoplet/url'
import { expect, test } from 'vitest'
import { routes } from './index'

const METHODS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options']
const JSON_TYPE = { 'content-type': 'application/json' }

test.each(METHODS)("%s sends its method, with the instance's defaults", async (method) => {
  const server = await startRecorder()
  const api = routes(create({ baseUrl: `${server.url}/v1`, headers: { a: '1' }, qs: { key: 'k' } }))
  await api[method]('/pets')
  await api.anyStatus[method]('/pets', { qs: { tag: ['x', 'y'] }, headers: { b: '2' } })
  const sent = { method: method.toUpperCase(), headers: { a: '1' } }
  expect(server.received).toMatchObject([
    { ...sent, url: '/v1/pets?key=k' },
    { ...sent, url: '/v1/pets?key=k&tag=x&tag=y', headers: { a: '1', b: '2' } },
  ])
})

test("a verb throws for a status, by the instance's settings", async () => {
  const server = await startStaticServer('{"message":"No such pet"}', JSON_TYPE, 404)
  const api = routes(create({ baseUrl: server.url, status: { message: true } }))
  await expect(api.get('/pets')).rejects.toMatchObject({ statusCode: 404, message: 'No such pet' })
})

test.each([200, 304, 404, 502])('anyStatus resolves a %d, with its code', async (statusCode) => {
  const server = await startStaticServer('{"a":1}', JSON_TYPE, statusCode)
  const api = routes(create({ baseUrl: server.url, status: () => false }))
  const options = Object.freeze({ timeout: 1000 })
  expect(await api.anyStatus.get('/', options)).toMatchObject({
    statusCode,
    res: { statusCode },
    body: statusCode === 304 ? '' : { a: 1 },
    url: `${server.url}/`,
  })
})

test('anyStatus retries and logs in as the instance does, and resolves the last response', async () => {
  const server = await startRecorder((_, res, count) =>
    res.writeHead(count === 1 ? 401 : 503).end('busy'),
  )
  const reauth = () => ({ auth: { bearer: 'new' } })
  const api = routes(create({ baseUrl: server.url, retry: { limit: 2, delay: 0 }, reauth }))
  expect(await api.anyStatus.get('/')).toMatchObject({ statusCode: 503, body: 'busy' })
  expect(server.received.map(({ headers }) => headers.authorization)).toEqual([
    undefined,
    ...Array(3).fill('Bearer new'),
  ])
})

test('anyStatus throws when the connection is refused', async () => {
  const api = routes(create({ baseUrl: `http://127.0.0.1:${await getClosedPort()}` }))
  await expect(api.anyStatus.get('/')).rejects.toMatchObject({ code: 'ECONNREFUSED' })
})

test('an assembled instance needs no status step, and names the missing pathParams step', async () => {
  const server = await startStaticServer('{"a":1}', JSON_TYPE, 404)
  const createRoutes = (Request) =>
    routes(
      assemble({ Request, Response: { buffer, string, parse } }).create({ baseUrl: server.url }),
    )
  const options = { pathParams: { id: 'a/b' } }
  const result = await createRoutes({ url, pathParams, fetch }).anyStatus.get('/pets/{id}', options)
  expect([result.statusCode, result.body, server.received[0].url]).toEqual([
    404,
    { a: 1 },
    '/pets/a%2Fb',
  ])
  await expect(createRoutes({ url, fetch }).get('/pets/{id}', options)).rejects.toThrow(
    '@hoplet/path-params',
  )
})

test('routes works with an instance of mini', async () => {
  const server = await startStaticServer('{"a":1}', JSON_TYPE, 404)
  const api = routes(createMini({ baseUrl: server.url }))
  const options = { pathParams: { id: 1 }, qs: { tag: ['x', 'y'] } }
  expect(await api.anyStatus.get('/pets/{id}', options)).toMatchObject({
    statusCode: 404,
    body: { a: 1 },
  })
  await expect(api.get('/pets')).rejects.toMatchObject({ code: 'ERR_HTTP_STATUS' })
  expect(server.received[0].url).toBe('/pets/1?tag=x&tag=y')
})

test('routes works with an object that has only the verbs', async () => {
  const verbs = METHODS.map((method) => [
    method,
    async (path, options) => ({ res: { statusCode: 418 }, body: [method, path, options] }),
  ])
  const { put } = routes(Object.fromEntries(verbs)).anyStatus
  expect(await put('/pot', { json: 1 })).toMatchObject({
    statusCode: 418,
    body: ['put', '/pot', { json: 1, status: false }],
  })
})

test.each([undefined, null, client, { baseUrl: '' }])('%s is rejected as an instance', (input) => {
  expect(() => routes(input)).toThrow('`routes` needs an instance')
})

test.each([extend({ Request: { pathParams } }).create, createMini])(
  'values are serialized as the document types them (%#)',
  async (createApi) => {
    const server = await startRecorder()
    await routes(createApi({ baseUrl: server.url })).put('/{ids}/{all}/{box}', {
      pathParams: { ids: [1, 'a,b/c'], all: false, box: { w: 3 } },
      headers: { 'X-Ids': [1, 2] },
      json: '12',
    })
    expect(server.received).toMatchObject([
      { url: '/1,a%2Cb%2Fc/false/w,3', headers: { 'x-ids': '1,2' }, text: '"12"' },
    ])
  },
)

test.each([create, createMini])(
  'Accept prefers JSON, unless the instance or the call sets it (%#)',
  async (createApi) => {
    const { url: baseUrl, received } = await startRecorder()
    await routes(createApi({ baseUrl })).get('/')
    await routes(createApi({ baseUrl, headers: { Accept: 'text/csv' } })).get('/')
    await routes(createApi({ baseUrl })).get('/', { headers: { ACCEPT: 'text/xml' } })
    expect(received.map(({ headers }) => headers.accept)).toEqual([
      'application/json, */*;q=0.8',
      'text/csv',
      'text/xml',
    ])
  },
)

test.each([
  ['application/pdf', [0x25, 0x80, 0xff]],
  ['application/pdf; charset=ISO-8859-1', [0x80]],
  ['audio/mpeg', [0xff, 0xfe, 0x41, 0]],
  ['application/octet-stream', [0x41]],
  ['application/octet-stream', []],
])('a body of type %s is the bytes %j', async (type, bytes) => {
  const server = await startStaticServer(Buffer.from(bytes), { 'content-type': type })
  const api = routes(create({ baseUrl: server.url }))
  expect([...(await api.get('/')).body]).toEqual(bytes)
  expect((await api.head('/')).body).toBe('')
})

test('text types, `encoding` and a `parser` give no bytes', async () => {
  const { url: baseUrl } = await startRecorder(({ url }, res) =>
    res.writeHead(200, { 'content-type': `application${url}` }).end('1'),
  )
  const api = routes(create({ baseUrl }))
  expect((await api.get('/xml')).body).toBe('1')
  expect((await api.get('/pdf', { encoding: 'hex' })).body).toBe('31')
  expect((await api.get('/pdf', { parse: { parser: Number } })).body).toBe(1)
})
