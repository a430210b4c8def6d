// Encoding and decoding of JSON and text.
import { inspect } from 'node:util'
import { gzipSync } from 'node:zlib'
import { captureError, startServer, startStaticServer, waitUntil } from '@hoplet/testkit'
import { events, loader, ndjson, parseJSON } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { transports, withMini } from '../transports'

const JSON_TYPE = { 'content-type': 'application/json' }
const ID = 1234567890123456789n
const LATIN1 = Buffer.from('"Müller"', 'latin1')
const PNG = Buffer.from('89504e470d0a1a0a', 'hex')

const serveBody = async (body, type, status = 200) =>
  (
    await startServer((_, res) =>
      res.writeHead(status, type ? { 'content-type': type } : {}).end(body),
    )
  ).url

/** Starts a server that responds with the request's target, Content-Type and body text. */
async function serveEcho() {
  const requests = []
  const { url } = await startServer(async (req, res) => {
    const text = String(Buffer.concat(await req.toArray()))
    requests.push({ target: req.url, type: req.headers['content-type'], text })
    res.writeHead(200, JSON_TYPE).end(JSON.stringify(requests.at(-1)))
  })
  return { url, requests }
}

describe.each(withMini)('$name', ({ client, create }) => {
  test.each(['application/json', 'application/problem+json; charset=utf-8'])(
    'invalid %s is an ERR_DECODE that prints no body text',
    async (type) => {
      const url = await serveBody('hunter2', type)
      const error = await captureError(client(url))
      expect(error).toMatchObject({ code: 'ERR_DECODE', raw: 'hunter2' })
      expect(inspect(error) + inspect(error.cause)).not.toContain('hunter2')
      expect(await create({}).text(url)).toBe('hunter2')
    },
  )

  test.each([
    ['', 'application/json', 200],
    ['', 'application/json; charset=unknown', 204],
    ['run()', 'text/javascript', 200],
    ['1\n2\n', 'application/x-ndjson', 200],
    ['1\n2\n', 'application/stream+json', 200],
    ['Choose', 'application/json', 300],
  ])('%j of type %s with status %d stays text', async (text, type, status) => {
    expect((await client(await serveBody(text, type, status), { status: false })).body).toBe(text)
  })

  test('a parser that throws is an ERR_DECODE', async () => {
    const call = client(await serveBody('a', 'text/plain'), { parse: { parser: BigInt } })
    expect((await captureError(call)).code).toBe('ERR_DECODE')
  })

  test('an unknown setting of parse is rejected before the request', async () => {
    const { url, requests } = await serveEcho()
    const error = await captureError(client(url, { parse: { stirct: true } }))
    expect([error.code, requests]).toEqual(['ERR_INVALID_OPTION', []])
  })

  test.each([
    [`${ID}`, ID],
    [`{"id":\n-${ID},"text":" ${ID}"}`, { id: -ID, text: ` ${ID}` }],
    ['[9007199254740991,9007199254740992]', [2 ** 53 - 1, 2n ** 53n]],
    [`[${ID},1e30,10000000000000000.0,0.5]`, [ID, 1e30, 1e16, 0.5]],
    [`1${'0'.repeat(400)}`, 10n ** 400n],
  ])('integers are exact (%#)', async (text, expected) => {
    const url = await serveBody(text, 'application/json')
    expect((await client(url)).body).toEqual(expected)
    expect(await create({}).json(url)).toEqual(expected)
    const errorUrl = await serveBody(text, 'application/json', 409)
    expect((await captureError(client(errorUrl))).body).toEqual(expected)
  })

  test('a BigInt is sent in json, qs and pathParams', async () => {
    const { url } = await serveEcho()
    const options = { json: { ids: [ID], empty: {} }, qs: { id: ID }, pathParams: { id: ID } }
    expect((await create({}).post(`${url}/{id}`, options)).body).toMatchObject({
      target: `/${ID}?id=${ID}`,
      text: `{"ids":[${ID}],"empty":{}}`,
    })
  })

  test.each([
    'Ada',
    '',
    new Map([[1, 2]]),
    { id: ID, tags: new Set([1]) },
    new FormData(),
    () => {},
  ])('json that cannot be serialized losslessly is rejected (%#)', async (json) => {
    const { url, requests } = await serveEcho()
    const error = await captureError(client(url, { method: 'POST', json }))
    expect([error.code, requests]).toEqual(['ERR_INVALID_OPTION', []])
    expect(error.message).toMatch(/^`json` /)
  })

  test.each(['application/json', 'multipart/form-data'])(
    'FormData has its boundary under a default Content-Type of %s',
    async (type) => {
      const body = new FormData()
      body.set('name', 'Ada')
      const api = create({ headers: { 'Content-Type': type } })
      const sent = (await api.post((await serveEcho()).url, { body })).body
      const received = new Response(sent.text, { headers: { 'content-type': sent.type } })
      expect((await received.formData()).get('name')).toBe('Ada')
    },
  )

  test.each([
    'text/csv; charset=windows-1252',
    'application/json;Charset="ISO-8859-1"',
    'text/plain; note="; charset=gbk"; charset=latin1',
  ])('the charset of %s is decoded', async (type) => {
    expect((await client(await serveBody(LATIN1, type))).raw).toBe('"Müller"')
  })

  test('JSON in UTF-8 is decoded as UTF-8 under the label ISO-8859-1', async () => {
    const url = await serveBody('"Müller"', 'application/json;charset=ISO-8859-1')
    expect((await client(url)).body).toBe('Müller')
  })

  test.each([
    [LATIN1, undefined],
    [LATIN1, 'text/csv'],
    [LATIN1, 'application/json; charset=utf-8'],
    [PNG, 'image/png'],
    [PNG, 'image/png; charset=utf-8'],
    ['a', 'text/plain; charset=klingon'],
  ])(
    'undecodable bytes are an ERR_DECODE, unless the status is an error (%#)',
    async (bytes, type) => {
      const error = await captureError(client(await serveBody(bytes, type)))
      expect(error.code).toBe('ERR_DECODE')
      expect(error.message).toMatch(/(utf-8|klingon).*`encoding`.*`buffer`/)
      expect((await captureError(client(await serveBody(bytes, type, 502)))).code).toBe(
        'ERR_HTTP_STATUS',
      )
    },
  )
})

describe.each(transports)('$name', ({ client, create, stream }) => {
  test.each(['base64', 'hex'] as const)('encoding %s leaves JSON unparsed', async (encoding) => {
    const { body } = await client(await serveBody('123', 'application/json'), { encoding })
    expect(body).toBe(Buffer.from('123').toString(encoding))
  })

  test('pick, validate, ndjson and the status error of stream keep a 64-bit id', async () => {
    const text = `{"id":${ID}}`
    const url = await serveBody(text, 'application/json')
    expect((await client(url, { pick: 'id', validate: (id) => id === ID })).body).toBe(ID)
    expect(await Array.fromAsync(ndjson(stream(url)))).toEqual([{ id: ID }])
    const error = await captureError(stream(await serveBody(text, 'application/json', 409)))
    expect(error.body).toEqual({ id: ID })
  })

  test('loader distinguishes adjacent 64-bit ids, and rejects a rounded one', async () => {
    const url = await serveBody(`[{"id":${ID},"n":0},{"id":${ID + 1n},"n":1}]`, 'application/json')
    const load = loader(() => create({}).json(url), { wait: 0 })
    expect(await Promise.all([load(ID), load(`${ID + 1n}`)])).toMatchObject([{ n: 0 }, { n: 1 }])
    expect((await captureError(load(Number(ID)))).message).toMatch(/^`key` .*BigInt/)
    const loadRounded = loader(() => [{ id: 2 ** 53 }], { wait: 0 })
    expect((await captureError(loadRounded(2n ** 53n))).message).toMatch(/^`keyOf` /)
  })

  test.each([
    ['{"error":1}', {}],
    [gzipSync('{"error":1}'), { 'content-encoding': 'gzip' }],
  ])('events rejects a JSON body from api.stream (%#)', async (bytes, headers) => {
    const { url } = await startStaticServer(bytes, { ...JSON_TYPE, ...headers })
    const body = await create({}).stream(url)
    expect((await captureError(Array.fromAsync(events(body)))).code).toBe('ERR_DECODE')
  })

  test('a truncated character does not end an event stream', async () => {
    const bytes = Buffer.from('data: a\xe2\x82\n\ndata: b\n\n', 'latin1')
    const feed = events(stream(await serveBody(bytes, 'text/event-stream')))
    expect(await Array.fromAsync(feed, ({ data }) => data)).toEqual(['a\ufffd', 'b'])
  })

  test.each([
    [events, { maxlength: 1 }, '`events.maxlength` is unknown; use `maxLength`'],
    [events, { limit: 1 }, '`events.limit` is unknown'],
    [ndjson, { encoding: 'klingon' }, '`ndjson.encoding` must be a known charset'],
  ])(
    'an invalid setting of a stream is rejected, and closes it (%#)',
    async (read, settings, message) => {
      const server = await startServer((_, res) => res.write('\n'))
      const error = await captureError(Array.fromAsync(read(stream(server.url), settings)))
      expect(error.message).toContain(message)
      await waitUntil(() => server.areSocketsUnused())
    },
  )
})

test('parseJSON keeps a 64-bit id, and rejects invalid UTF-8', async () => {
  expect(await parseJSON(new Response(`[${ID}]`))).toEqual([ID])
  expect((await captureError(parseJSON(new Response(LATIN1)))).code).toBe('ERR_DECODE')
})
