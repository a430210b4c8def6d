import { createReadStream } from 'node:fs'
import { captureError, createTempFile } from '@hoplet/testkit'
import { beforeAll, describe, expect, test } from 'vitest'
import { transports } from '../contract/transports'
import { findFreePorts, PYTHON, startService } from './services/service.js'

let baseUrl
beforeAll(async () => {
  const [port] = await findFreePorts(1)
  baseUrl = `http://127.0.0.1:${port}`
  return startService(
    PYTHON,
    ['-m', 'httpbin.core', '--host', '127.0.0.1', '--port', String(port)],
    port,
  )
})

describe.each(transports)('$name', ({ client, stream }) => {
  const call = async (url, options = {}) => (await client({ baseUrl, url, ...options })).body

  test.each(['POST', 'PUT', 'PATCH', 'DELETE'])(
    '%s with JSON and a query is echoed unchanged',
    async (method) => {
      const data = { text: 'é &=+', list: ['1', '2'] }
      expect(await call('/anything', { method, json: data, qs: data })).toMatchObject({
        method,
        json: data,
        args: data,
      })
    },
  )

  test.each(['auth', 'auth-int'].flatMap((qop) => ['MD5', 'SHA-256'].map((hash) => [qop, hash])))(
    'Digest with %s and %s, under a nonce that goes stale',
    async (qop, hash) => {
      const url = `/digest-auth/${qop}/ada/secret/${hash}/2`
      const options = { digest: { user: 'ada', pass: 'secret' }, cookie: {} }
      for (const _ of [1, 2, 3, 4, 5])
        expect(await call(url, options)).toEqual({ authenticated: true, user: 'ada' })
      const wrongPasswordCall = call(url, { digest: { user: 'ada', pass: 'other' } })
      expect((await captureError(wrongPasswordCall)).statusCode).toBe(401)
    },
  )

  test('HEAD and OPTIONS give an empty body', async () => {
    for (const method of ['HEAD', 'OPTIONS']) expect(await call('/get', { method })).toBe('')
  })

  test('a form is echoed unchanged', async () => {
    const form = { a: ['1', '2'], 'b c': "日本 !'()*" }
    expect((await call('/post', { method: 'POST', form })).form).toEqual(form)
  })

  test('multipart with a file stream is echoed unchanged', async () => {
    const multipart = {
      note: 'é',
      file: createReadStream(createTempFile('résumé "1".txt', 'content')),
    }
    expect(await call('/post', { method: 'POST', multipart })).toMatchObject({
      form: { note: 'é' },
      files: { file: 'content' },
    })
  })

  test('redirects are followed up to 20, and a 303 changes POST to GET', async () => {
    for (const kind of ['relative', 'absolute']) {
      expect((await call(`/${kind}-redirect/5`)).url).toBe(`${baseUrl}/get`)
    }
    expect((await captureError(call('/redirect/21'))).code).toBe('ERR_REDIRECT')
    const postWithRedirect = (status_code) =>
      call('/redirect-to', {
        method: 'POST',
        json: [1],
        qs: { url: '/anything', status_code },
        redirect: { all: true },
      })
    expect(await postWithRedirect(307)).toMatchObject({ method: 'POST', json: [1] })
    expect(await postWithRedirect(303)).toMatchObject({ method: 'GET', json: null })
  })

  test('cookies are set and deleted across redirects', async () => {
    const cookie = {}
    expect((await call('/cookies/set?a=1&b=2', { cookie })).cookies).toEqual({ a: '1', b: '2' })
    expect((await call('/cookies/delete?a', { cookie })).cookies).toEqual({ b: '2' })
  })

  test.each([
    ['gzip', 'gzipped'],
    ['deflate', 'deflated'],
    ['brotli', 'brotli'],
  ])('a %s body is decoded', async (path, flag) => {
    expect((await call(path))[flag]).toBe(true)
  })

  test('basic auth succeeds, and a wrong password gives 401', async () => {
    expect((await call('/basic-auth/ada/p:q', { auth: { user: 'ada', pass: 'p:q' } })).user).toBe(
      'ada',
    )
    expect((await captureError(call('/basic-auth/ada/p:q', { auth: 'ada:no' }))).statusCode).toBe(
      401,
    )
  })

  test('a trickling body does not time out, but exceeds the deadline', async () => {
    const url = '/drip?duration=1.5&numbytes=15&delay=0'
    expect(await call(url, { timeout: 1000 })).toBe('*'.repeat(15))
    const { body } = await stream({ baseUrl, url, deadline: 800 })
    expect((await captureError(new Response(body).text())).phase).toBe('deadline')
  })
})
