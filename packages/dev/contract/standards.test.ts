import { hash } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { otel } from '@hoplet/otel'
import {
  captureError,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { batch, loader } from 'hoplet'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createTracing } from './tracing'
import { transports } from './transports'

const SPAN_STATUS_ERROR = 2

function createFormData() {
  const formData = new FormData()
  formData.set('file', new File(['content'], 'a.txt'))
  return formData
}

describe.each(transports)('$name', ({ name, client, buffer, extend }) => {
  test.each([
    { multipart: { title: 'Invoice' } },
    { multipart: [{ body: 'part' }] },
    { multipart: createFormData() },
    { body: createFormData() },
    { body: createFormData },
  ])(
    'a multipart retry has identical bytes, and the next call another boundary (%#)',
    async (body) => {
      const { url, received } = await startRecorder((_, res, count) =>
        res.writeHead(count === 1 ? 503 : 200).end(),
      )
      const options = { ...body, method: 'POST', idempotencyKey: true, retry: { delay: 1 } }
      for (const _ of [1, 2]) await client(url, options)
      const [first, retried, next] = received.map(
        ({ headers, text }) => headers['content-type'] + text,
      )
      expect(retried).toBe(first)
      expect(next).not.toBe(first)
    },
  )

  test('digest headers are removed by `compress` and by a 303', async () => {
    const headers = { 'Content-Digest': 'a', 'repr-digest': 'b', digest: 'c', 'content-md5': 'd' }
    const { url, received } = await startRecorder((request, res) =>
      res.writeHead(request.url === '/old' ? 303 : 200, { location: '/' }).end(),
    )
    await client(url, { method: 'POST', body: 'text', headers, compress: 'gzip' })
    await client(`${url}/old`, { method: 'POST', body: 'text', headers })
    const counts = received.map(
      (request) => Object.keys(request.headers).filter((key) => /digest|md5/.test(key)).length,
    )
    expect(counts).toEqual([0, 4, 0])
  })

  test.each(['sha256', 'sha384', 'sha512'])(
    'integrity verifies a hexadecimal %s digest',
    async (algorithm) => {
      const { url } = await startStaticServer('content')
      const integrity = `${algorithm}-${hash(algorithm, 'content').toUpperCase()} hmacsha512-AAAA`
      expect((await client(url, { integrity })).body).toBe('content')
      const error = await captureError(
        client(url, { integrity: `${algorithm}-${hash(algorithm, 'other')}` }),
      )
      expect(error.code).toBe('ERR_INTEGRITY')
    },
  )

  test('the hash of an archive with Content-Encoding gives an error that names `decompress`', async () => {
    const archive = gzipSync('content')
    const { url } = await startStaticServer(archive, { 'content-encoding': 'gzip' })
    const integrity = `sha256-${hash('sha256', archive, 'base64')}`
    expect((await captureError(buffer(url, { integrity }))).message).toContain(
      '`decompress: false`',
    )
    if (name !== 'fetch')
      expect((await buffer(url, { integrity, decompress: false })).body).toEqual(archive)
  })

  test.each([
    ['with status 200 instead of 206', {}, '56789'],
    ['with status 200 instead of 206', { 'content-range': 'bytes 5-9/10' }, '56789'],
    ['ignored the range', {}, '0123456789'],
    ['resource has changed', { etag: '"2"' }, '56789'],
    ['another coding', { etag: 'W/"1"', 'content-encoding': 'gzip' }, gzipSync('0123456789')],
  ])('resume reports "%s" for a 200 with %j', async (cause, headers, body) => {
    const { url } = await startServer((req, res) => {
      if (req.headers.range)
        res.writeHead(200, { etag: '"1"', 'content-length': body.length, ...headers }).end(body)
      else {
        res.writeHead(200, { etag: '"1"', 'content-length': 10 }).write('01234')
        setTimeout(() => res.destroy(), 100)
      }
    })
    expect((await captureError(buffer(url, { resume: { delay: 1 } }))).message).toContain(cause)
  })

  async function traceCall(url, options) {
    const { spans, tracerProvider } = createTracing()
    const toolkit = extend({ Wrapper: { otel } })
    await toolkit.client(url, { ...options, otel: { tracerProvider } }).catch(() => {})
    await waitUntil(() => spans.every(({ hasEnded }) => hasEnded))
    return spans
  }
  const getErrors = (spans) =>
    spans.map(({ status, attributes }) => [status, attributes['error.type']])

  test('only the span that exceeds `redirect.max` is an error', async () => {
    const { url } = await startStaticServer('', { location: '/' }, 302)
    expect(getErrors(await traceCall(url, { redirect: { max: 1 } }))).toEqual([
      [undefined, undefined],
      [SPAN_STATUS_ERROR, 'ERR_REDIRECT'],
    ])
  })

  test.each([
    ['x'.repeat(200), {}],
    ['x'.repeat(200), { 'content-length': 200 }],
    [gzipSync('x'.repeat(200)), { 'content-encoding': 'gzip' }],
  ])('a body over `maxBytes` sets the span status (%#)', async (body, headers) => {
    const { url } = await startStaticServer(body, headers)
    expect(getErrors(await traceCall(url, { maxBytes: 100 }))).toEqual([
      [SPAN_STATUS_ERROR, 'ERR_TOO_LARGE'],
    ])
  })

  test.skipIf(name === 'fetch').each([
    ['api.test:8443', 'api.test', 8443],
    ['[::1]', '::1', 80],
  ])('the span has the server of the Host header %s', async (host, address, port) => {
    const [span] = await traceCall((await startStaticServer('')).url, { headers: { host } })
    expect(span.attributes).toMatchObject({ 'server.address': address, 'server.port': port })
  })

  test('OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS replaces the known methods', async () => {
    vi.stubEnv('OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS', 'POST, PROPFIND')
    onTestFinished(() => void vi.unstubAllEnvs())
    const { url } = await startStaticServer('')
    const spans = [...(await traceCall(url, { method: 'PROPFIND' })), ...(await traceCall(url, {}))]
    expect(spans.map(({ attributes }) => attributes['http.request.method'])).toEqual([
      'PROPFIND',
      '_OTHER',
    ])
  })
})

test('batch reads a generator on demand, and closes it after a failure', async () => {
  let readCount = 0
  let isClosed = false
  function* generateItems() {
    try {
      while (readCount < 1000) yield readCount++
    } finally {
      isClosed = true
    }
  }
  await captureError(
    batch(() => Promise.reject(new Error('failed')), generateItems(), { concurrency: 3 }),
  )
  expect([readCount, isClosed]).toEqual([3, true])
})

test("batch rejects with a generator's error, and aborts the running items", async () => {
  function* generateItems() {
    yield 1
    throw new Error('no more items')
  }
  const signals = []
  const error = await captureError(batch((_, { signal }) => signals.push(signal), generateItems()))
  expect([error.message, signals[0].aborted]).toEqual(['no more items', true])
})

test("loader reads a call's arguments the same number of times, however many batches are pending", async () => {
  const load = loader(async (ids, _options) => ids.map((id) => ({ id })), { wait: 1 })
  const readCounts = Array(100).fill(0)
  await Promise.all(
    readCounts.map((_, tenant) =>
      load(tenant, {
        get tenant() {
          readCounts[tenant]++
          return tenant
        },
      }),
    ),
  )
  expect(new Set(readCounts).size).toBe(1)
})
