// Input types that callers commonly pass.
import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import {
  captureError,
  createTempFile,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import LegacyForm from 'form-data'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const parseFormData = ({ bytes, headers }) => new Response(bytes, { headers }).formData()

function createForm(fields, Form = LegacyForm) {
  const form = new Form()
  for (const [name, value] of Object.entries(fields)) form.append(name, value)
  return form
}

/**
 * Mimics AbortController polyfills: no EventTarget, no `reason`, and an event without a `target`.
 */
function createPolyfilledSignal() {
  const listeners = new Set()
  const signal = {
    aborted: false,
    addEventListener: (_, listener) => listeners.add(listener),
    removeEventListener: (_, listener) => listeners.delete(listener),
  }
  const abort = () => {
    signal.aborted = true
    for (const listener of listeners) listener({ type: 'abort', target: null })
  }
  return { signal, abort }
}

describe.each(transports)('$name', ({ client, create }) => {
  describe.each(['body', 'multipart'])('a form of the form-data package as %s', (option) => {
    test.each([
      {},
      { 'content-type': 'multipart/form-data' },
      { 'Content-Type': 'multipart/form-data; boundary=x' },
    ])('is sent with its files, length and own boundary, given headers %j', async (headers) => {
      const { url, received } = await startRecorder()
      const file = createReadStream(createTempFile('a.txt', 'x'.repeat(200_000)))
      await client({ url, method: 'POST', headers, [option]: createForm({ city: 'Tromsø', file }) })
      const fields = await parseFormData(received[0])
      expect([fields.get('city'), fields.get('file').name, fields.get('file').size]).toEqual([
        'Tromsø',
        'a.txt',
        200_000,
      ])
      expect(received[0].headers['content-length']).toBe(String(received[0].bytes.length))
    })

    test('is resent on retry if it has only text fields, and is never sent empty', async () => {
      const { url, received } = await startRecorder((_, res, count) =>
        res.writeHead(count % 2 ? 503 : 200).end(),
      )
      const put = (form) => client({ url, method: 'PUT', retry: { delay: 0 }, [option]: form })
      await put(createForm({ a: '1' }))
      expect((await parseFormData(received[1])).get('a')).toBe('1')
      expect((await captureError(put(createForm({ a: Readable.from(['1']) })))).code).toBe(
        'ERR_BODY_SPENT',
      )
      const consumedForm = createForm({ a: '1' }).on('data', () => {})
      consumedForm.resume()
      expect((await captureError(put(consumedForm))).code).toBe('ERR_BODY_SPENT')
      expect(
        (await captureError(put(createForm({ a: createReadStream('/no/such/file') })))).code,
      ).toBe('ENOENT')
      expect(received).toHaveLength(3)
    })

    test('has its files closed after a failure', async () => {
      const file = createReadStream(createTempFile('a.txt', 'x'))
      await captureError(client({ url: 'nowhere', method: 'PUT', [option]: createForm({ file }) }))
      await waitUntil(() => file.destroyed)
    })
  })

  test.each([
    ['FormData', createForm({ a: '1' }, FormData)],
    ['Stream', createForm({ a: '1' })],
    ['Map in "a"', [{ a: new Map([[1, 2]]) }]],
    ['Blob in "file"', { file: new Blob(['x']) }],
    ['URLSearchParams', new URLSearchParams('a=1')],
    ['Promise', Promise.resolve(1)],
    ['Stream in "a"', { a: Readable.from(['x']) }],
    ['Set in "0"', [new Set([1])]],
    ['Map in "b"', { a: 1n, b: new Map([[1, 2]]) }],
  ])('json rejects a %s, whose content would be lost', async (kind, json) => {
    const server = await startRecorder()
    expect(
      (await captureError(client({ url: server.url, method: 'POST', json }))).message,
    ).toContain(`a ${kind} would be lost`)
    await client({ url: server.url, method: 'POST', json: { a: {}, b: new Map(), _events: 1 } })
    expect(server.received.map(({ text }) => text)).toEqual(['{"a":{},"b":{},"_events":1}'])
  })

  test('`toJSON` receives its key, and that of a customized Date is used', async () => {
    class ZonedDate extends Date {
      constructor(time, zone) {
        super(time)
        this.zone = zone
      }
      toJSON() {
        return `${this.getTime()} ${this.zone}`
      }
    }
    const echoKey = { toJSON: (key) => key }
    const zoned = new ZonedDate(1, 'CET')
    const json = [echoKey, { a: echoKey }, zoned, Object.assign(new Date(0), { toJSON: () => 0 })]
    const { url, received } = await startRecorder()
    await client({ url, method: 'POST', json, qs: { at: zoned } })
    expect(received).toMatchObject([{ url: '/?at=1%20CET', text: '["0",{"a":"a"},"1 CET",0]' }])
  })

  test('a header value is trimmed, and an object is converted with toString', async () => {
    const { url, received } = await startRecorder()
    const headers = { a: ' \t1\r\n', b: [' 2\n', new URL('https://example.com')], c: 'voilÃ\xa0' }
    await client({ url, headers, auth: { bearer: 'abc\n' } })
    expect(received[0].headers).toMatchObject({
      a: '1',
      b: '2, https://example.com/',
      c: headers.c,
      authorization: 'Bearer abc',
    })
  })

  test.each([{ page: 2 }, new URLSearchParams({ page: 2 }), new Map([['page', 2]])])(
    'qs as %o replaces the same-named parameter in place, also with reauth and an instance',
    async (qs) => {
      const server = await startRecorder()
      const url = `${server.url}/?page=1&a=b`
      await client({ url, qs, reauth() {} })
      await create({ qs: new URLSearchParams('key=k') })(url, { qs })
      await create({ qs: '?key=k' })(url, { qs })
      await client({ url: server.url, qs: '?page=2' })
      expect(server.received.map(({ url }) => url)).toEqual([
        '/?page=2&a=b',
        '/?page=2&a=b&key=k',
        '/?page=2&a=b&key=k',
        '/?page=2',
      ])
    },
  )

  test.each([{}, { deadline: 5000 }, { retry: 2, limit: { concurrency: 1 } }])(
    "a polyfill's signal aborts, with %j",
    async (overrides) => {
      const { signal, abort } = createPolyfilledSignal()
      const { url } = await startServer(abort)
      expect((await captureError(client({ url, signal, ...overrides }))).code).toBe('ABORT_ERR')
    },
  )

  test('a query signature is not duplicated when a redirect echoes it', async () => {
    const { url, received } = await startRecorder(({ url }, res, count) =>
      (count > 1 ? res : res.writeHead(301, { location: `/b${url.slice(1)}` })).end(),
    )
    await client({
      url,
      qs: { oauth_mine: 1 },
      oauth: { consumer_key: 'k', consumer_secret: 's', transport_method: 'query' },
    })
    expect(received[1].url.match(/oauth_(signature|nonce|mine)=/g)).toHaveLength(3)
  })

  test('status.message reads the message of a nested error object', async () => {
    const { url } = await startStaticServer('{"error":{"message":"No such model"}}', {}, 404)
    expect((await captureError(client({ url, status: { message: true } }))).message).toBe(
      'No such model',
    )
  })
})

describe.each(transports)('$name', ({ client }) => {
  test.each([
    { headers: 'x: SECRET' },
    { headers: Promise.resolve({}) },
    { headers: { x() {} } },
    { signal: new AbortController() },
  ])('rejects %o with an error that names the option', async (options) => {
    const { message } = await captureError(client((await startRecorder()).url, options))
    expect([message.split(' ')[0], message.includes('SECRET')]).toEqual([
      `\`${Object.keys(options)}\``,
      false,
    ])
  })

  test('an async callback is awaited or rejected, with no unhandled rejection', async () => {
    const { url } = await startStaticServer('', {}, 503)
    const customError = new Error('mine')
    const rejectWithError = () => Promise.reject(customError)
    expect((await captureError(client(url, { status: async () => false }))).statusCode).toBe(503)
    expect(await captureError(client(url, { status: rejectWithError }))).toBe(customError)
    for (const options of [
      { status: false, validate: rejectWithError },
      { retry: { delay: rejectWithError } },
    ])
      expect((await captureError(client(url, options))).code).toBe('ERR_INVALID_OPTION')
  })
})
