import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { captureError, startRecorder, startStaticServer } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { buffer, client, stream } from './index'

const zipped = gzipSync('{"a":1}')
const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' }

test('client resolves the parsed body, its text, and the final URL', async () => {
  const server = await startRecorder(({ url }, res) =>
    url === '/new'
      ? res.writeHead(200, headers).end(zipped)
      : res.writeHead(301, { location: '/new' }).end(),
  )
  const result = await client({ url: server.url })
  expect(Object.keys(result).sort()).toEqual(['body', 'options', 'raw', 'redirected', 'res', 'url'])
  expect(result).toMatchObject({
    body: { a: 1 },
    raw: '{"a":1}',
    url: `${server.url}/new`,
    redirected: true,
  })
  expect((await client({ url: result.url })).redirected).toBe(false)
  expect(server.connections).toBe(1)
})

test('buffer resolves decompressed bytes', async () => {
  const server = await startStaticServer(zipped, headers)
  expect((await buffer({ url: server.url })).body).toEqual(Buffer.from('{"a":1}'))
})

test('stream has the bytes as sent in res, and decoded in body', async () => {
  const server = await startStaticServer(zipped, headers)
  expect(Buffer.concat(await (await stream({ url: server.url })).res.toArray())).toEqual(zipped)
  expect(await text((await stream({ url: server.url })).body)).toBe('{"a":1}')
})

test("each client's status error has the body", async () => {
  const { url } = await startStaticServer(zipped, headers, 404)
  const errors = await Promise.all(
    [client, buffer, stream].map((call) => captureError(call({ url }))),
  )
  expect(errors.map(({ message }) => message)).toEqual(Array(3).fill('404 Not Found'))
  expect(errors.map(({ body }) => body)).toEqual([{ a: 1 }, Buffer.from('{"a":1}'), { a: 1 }])
  expect((await client({ url, status: false })).res.statusCode).toBe(404)
})

test('client and buffer send Accept-Encoding, unless the caller sets it or requests a range', async () => {
  const { url, received } = await startRecorder()
  await client({ url })
  await buffer({ url })
  await client({ url, headers: { 'Accept-Encoding': 'identity' } })
  await buffer({ url, headers: { Range: 'bytes=0-1' } })
  await text((await stream({ url })).body)
  const defaultCodings = expect.stringMatching(/^gzip, deflate, br/)
  expect(received.map(({ headers }) => headers['accept-encoding'])).toEqual([
    defaultCodings,
    defaultCodings,
    'identity',
    undefined,
    undefined,
  ])
})

test("takes Node's own options, and ignores absent and unknown ones", async () => {
  const { port, received } = await startRecorder()
  const absent = { url: null, json: undefined, form: null, cookie: null, timeout: null }
  await client(Object.freeze({ hostname: '127.0.0.1', port, path: '/a', colour: 'red', ...absent }))
  expect(received).toMatchObject([{ method: 'GET', url: '/a', text: '' }])
})

test("method 'auto' is POST with a body and GET without", async () => {
  const { url, received } = await startRecorder()
  await client({ url, method: 'auto', form: { a: 1 } })
  await client({ url, method: 'auto' })
  expect(received.map(({ method }) => method)).toEqual(['POST', 'GET'])
})

test.each(['cookie', 'oauth', 'cache', 'logs', 'progress'])(
  'the option %s without its middleware fails with the package to install',
  async (name) => {
    const { url, received } = await startRecorder()
    const error = await captureError(client({ url, [name]: {} }))
    expect([error.code, received]).toEqual(['ERR_INVALID_OPTION', []])
    expect(error.message).toContain(`install @hoplet/${name}`)
  },
)

test('takes a bare URL, with or without options', async () => {
  const { url, received } = await startRecorder()
  await client(`${url}/a`)
  await buffer(new URL(`${url}/b`), { method: 'PUT' })
  await text((await stream(`${url}/c`)).body)
  expect(received.map(({ method, url }) => method + url)).toEqual(['GET/a', 'PUT/b', 'GET/c'])
  await expect(client()).rejects.toThrow('`url` is missing')
})
