import { gzipSync } from 'node:zlib'
import {
  captureError,
  getClosedPort,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { toFetch } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

describe.each(transports)('$name', ({ client, extend }) => {
  const fetch = toFetch(client)

  test.each([new AbortController(), new EventTarget(), 'stop', 0])(
    'the signal %o is a TypeError, and nothing is sent',
    async (signal) => {
      const { url, received } = await startRecorder()
      const withDefault = toFetch(client, { signal: new AbortController().signal })
      for (const call of [fetch, withDefault])
        expect(await captureError(call(url, { signal }))).toBeInstanceOf(TypeError)
      expect(received).toEqual([])
    },
  )

  test('returns a Response with the same fields as fetch, and does not throw for an error status', async () => {
    const headers = { 'content-encoding': 'gzip', 'set-cookie': ['a=1', 'b=2'] }
    const { url } = await startStaticServer(gzipSync('{"a":1}'), headers, 404)
    const original = await fetch(new URL(`${url}/a?b#c`))
    for (const response of [original.clone(), original]) {
      expect(response).toBeInstanceOf(Response)
      expect([response.ok, response.status, response.statusText, response.url]).toEqual([
        false,
        404,
        'Not Found',
        `${url}/a?b`,
      ])
      expect([await response.json(), response.headers.getSetCookie()]).toEqual([
        { a: 1 },
        ['a=1', 'b=2'],
      ])
    }
  })

  test.each([
    ['HEAD', 200],
    ['GET', 204],
    ['GET', 304],
  ])('%s %d has no body', async (method, status) => {
    const response = await fetch((await startStaticServer('', {}, status)).url, { method })
    expect([response.status, response.body]).toEqual([status, null])
  })

  test("sends a Request or an init, with the client's steps and retries", async () => {
    const { url, received } = await startRecorder((_, res, count) =>
      res.writeHead(count % 2 ? 503 : 200).end(),
    )
    const mark = () => (context) => void Object.assign(context.options.headers, { mark: 1 })
    const defaults = { mark: true, retry: { delay: 0 }, headers: { a: 'default', b: 'default' } }
    const retryingFetch = toFetch(extend({ Request: { mark } }).client, defaults)
    const init = { method: 'PUT', body: new URLSearchParams('q=1'), headers: { a: 'own' } }
    for (const args of [[url, init], [new Request(url, init)]])
      expect((await retryingFetch(...args)).status).toBe(200)
    const headers = {
      a: 'own',
      b: 'default',
      mark: '1',
      'content-length': '3',
      'content-type': expect.stringContaining('urlencoded'),
    }
    expect(received).toMatchObject(Array(4).fill({ method: 'PUT', text: 'q=1', headers }))
  })

  test('streams both ways', async () => {
    const { url } = await startServer((req, res) => req.pipe(res))
    const { readable, writable } = new TextEncoderStream()
    const writer = writable.getWriter()
    writer.write('first')
    const response = await fetch(
      new Request(url, { method: 'POST', body: readable, duplex: 'half' }),
    )
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader()
    expect((await reader.read()).value).toBe('first')
    await writer.close()
    expect((await reader.read()).done).toBe(true)
  })

  test("supports fetch's redirect modes", async () => {
    const { url, received } = await startRecorder(({ url }, res) =>
      (url === '/' ? res.writeHead(302, { location: '/b' }) : res).end(),
    )
    const followed = await fetch(url, { method: 'POST', body: 'a' })
    await fetch(url, { method: 'PUT', body: 'a' })
    expect([followed.redirected, followed.url]).toEqual([true, `${url}/b`])
    expect(received.map(({ method, text }) => method + text)).toEqual([
      'POSTa',
      'GET',
      'PUTa',
      'PUTa',
    ])
    expect((await fetch(url, { redirect: 'manual' })).headers.get('location')).toBe('/b')
    expect((await toFetch(client, { redirect: false })(url)).status).toBe(302)
    expect(await captureError(fetch(url, { redirect: 'error' }))).toBeInstanceOf(TypeError)
  })

  test('a cache mode sets the Cache-Control request header', async () => {
    const { url, received } = await startRecorder()
    for (const cache of ['default', 'no-cache', 'reload', 'no-store'])
      await (await fetch(url, { cache })).text()
    expect(received.map(({ headers }) => headers['cache-control'])).toEqual([
      undefined,
      'max-age=0',
      'no-cache',
      'no-cache',
    ])
  })

  test('a failure is a TypeError with a HopletError as its cause, and an abort rejects with its reason', async () => {
    const connectError = await captureError(fetch(`http://127.0.0.1:${await getClosedPort()}`))
    expect([connectError.name, connectError.cause.code]).toEqual(['TypeError', 'ECONNREFUSED'])
    const { url } = await startServer((_, res) => res.write('half'))
    expect(await captureError(fetch(url, { signal: AbortSignal.abort('early') }))).toBe('early')
    const controller = new AbortController()
    const reading = captureError((await fetch(url, { signal: controller.signal })).text())
    controller.abort('late')
    expect(await reading).toBe('late')
  })

  test('honours the signal in its defaults, and supports a BYOB reader', async () => {
    const { url } = await startStaticServer('ab')
    expect(
      await captureError(toFetch(client, { signal: AbortSignal.abort('all') })(new Request(url))),
    ).toBe('all')
    const { value } = await (await fetch(url)).body
      .getReader({ mode: 'byob' })
      .read(new Uint8Array(1))
    expect([...value]).toEqual([97])
  })

  test('cancelling the body closes the socket', async () => {
    const server = await startServer((_, res) => res.write('more to come'))
    await (await fetch(server.url)).body.cancel()
    await waitUntil(() => server.areSocketsUnused())
  })
})

test('rejects a function that is not a hoplet client', () => {
  expect(() => toFetch(() => {})).toThrow("`client` must be one of hoplet's")
})
