import { gzipSync } from 'node:zlib'
import { body } from '@hoplet/body'
import { buffer } from '@hoplet/buffer'
import { compose } from '@hoplet/compose'
import { defaults } from '@hoplet/defaults'
import { gzip } from '@hoplet/gzip'
import { proxy } from '@hoplet/proxy'
import { captureError, startRecorder, startStaticServer } from '@hoplet/testkit'
import { url } from '@hoplet/url'
import { expect, test, vi } from 'vitest'
import { fetch } from './index'

const get = (address, options = {}, settings?) =>
  compose(
    defaults(options),
    url(address),
    proxy(options.proxy),
    body(options.body),
    fetch(settings),
    buffer(),
    gzip(),
  )()

test('a body that the runtime has decompressed is not decompressed again', async () => {
  const archive = gzipSync('content')
  const server = await startStaticServer(gzipSync(archive), { 'content-encoding': 'gzip' })
  expect((await get(server.url)).body).toEqual(archive)
})

test('calls the fetch that is passed in, as a setting or an option', async () => {
  const customFetch = vi.fn(async () => new Response('own'))
  expect(String((await get('http://a.test/x', {}, { fetch: customFetch })).body)).toBe('own')
  await get('http://u:p@a.test', { fetch: customFetch })
  expect(customFetch.mock.calls).toMatchObject([
    ['http://a.test/x', { method: 'GET', redirect: 'manual' }],
    ['http://a.test/', { headers: [['authorization', `Basic ${btoa('u:p')}`]] }],
  ])
})

test('the timeout applies to a fetch that ignores its signal', async () => {
  const stalls = [() => new Promise(() => {}), async () => new Response(new ReadableStream())]
  const errors = await Promise.all(
    stalls.map((fetch) => captureError(get('http://a.test', { fetch, timeout: 20 }))),
  )
  expect(errors.map(({ phase }) => phase)).toEqual(['response', 'body'])
})

test('a text body gets no default Content-Type', async () => {
  const server = await startRecorder()
  await get(server.url, { method: 'POST', body: 'text' })
  expect(server.received[0].headers['content-type']).toBeUndefined()
})

test.each([
  [{ ca: 'pem' }, 'ca'],
  [{ rejectUnauthorized: false }, 'rejectUnauthorized'],
  [{ socketPath: '/a' }, 'socketPath'],
  [{ http2: true }, 'http2'],
  [{ proxy: 'http://proxy.test' }, 'proxy'],
  [{ headers: { Host: 'b.test' } }, 'host'],
  [{ method: 'GET', body: 'in a GET' }, 'body'],
])('%j is an error, and is not ignored', async (options, name) => {
  const customFetch = vi.fn()
  const error = await captureError(get('http://a.test', options, { fetch: customFetch }))
  expect([error.code, customFetch.mock.calls]).toEqual(['ERR_INVALID_OPTION', []])
  expect(error.message).toContain(`\`${name}\` cannot be honoured by fetch`)
})
