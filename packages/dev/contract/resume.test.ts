import { randomBytes } from 'node:crypto'
import { getEventListeners } from 'node:events'
import { buffer as collect } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import {
  captureError,
  getResultOrErrorCode,
  sleep,
  startRecorder,
  waitUntil,
} from '@hoplet/testkit'
import { toFetch } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const text = randomBytes(50_000).toString('hex')
const resume = { delay: 1 }

/**
 * Serves ranges of `bytes`, and closes the connection after `truncateAt` bytes of each.
 * `editResponse` can modify each response.
 */
function startFileServer({
  bytes = Buffer.from(text),
  truncateAt = 30_000,
  editResponse = (_, __, ___) => {},
} = {}) {
  return startRecorder(async ({ headers, url }, res, count) => {
    const [, first, last] = /bytes=(\d+)-(\d*)/.exec(headers.range) ?? []
    const response = {
      status: first ? 206 : 200,
      start: Number(first ?? 0),
      end: last ? Number(last) + 1 : bytes.length,
      truncateAt,
      headers: { etag: '"1"', 'content-type': 'text/plain' },
    }
    editResponse(response, count, url)
    if (response.isUnresponsive) return
    const part = bytes.subarray(response.start, response.end)
    if (response.status === 206)
      response.headers['content-range'] ??=
        `bytes ${response.start}-${response.end - 1}/${response.size ?? bytes.length}`
    if (!response.isChunked) response.headers['content-length'] = part.length
    res.writeHead(response.status, response.headers)
    if (part.length <= response.truncateAt) return res.end(part)
    res.flushHeaders()
    res.write(part.subarray(0, response.truncateAt))
    await sleep(20)
    if (!response.stalls) res.destroy()
  })
}

const TEN_BYTES = { 'content-range': 'bytes 30000-30009/100000' }
const editLaterResponses = (edit) => ({
  editResponse: (response, count) => count > 1 && edit(response, count),
})

/**
 * Starts a storage server whose links are each valid for `uses` requests, and a gateway that
 * redirects to a new link.
 */
async function startSignedLinkServers({ uses = 1, getLocation = (link, _count) => link } = {}) {
  const useCounts = new Map()
  const store = await startFileServer({
    editResponse(response, _, url) {
      useCounts.set(url, (useCounts.get(url) ?? 0) + 1)
      if (useCounts.get(url) > uses) Object.assign(response, { status: 403, end: 0 })
    },
  })
  const gateway = await startRecorder((_, res, count) =>
    res.writeHead(303, { location: getLocation(`${store.url}/file?ticket=${count}`, count) }).end(),
  )
  return { gateway, store }
}

describe.each(transports)('$name', ({ client, buffer, stream, hasSockets }) => {
  test('all three clients get the whole body, with credentials on each request', async () => {
    const { url, received } = await startFileServer()
    const options = { url, resume, auth: { bearer: 't' } }
    expect((await client(options)).body).toBe(text)
    expect(String((await buffer(options)).body)).toBe(text)
    const { res, body } = await stream(options)
    expect([res.statusCode, String(await collect(body))]).toEqual([200, text])
    expect(received[1].headers).toMatchObject({ range: 'bytes=30000-', 'if-range': '"1"' })
    expect(received.map(({ headers }) => headers.authorization)).toEqual(Array(12).fill('Bearer t'))
  })

  test("resumes the caller's own range, and a stalled body", async () => {
    const { url } = await startFileServer({
      editResponse: (response) => Object.assign(response, { stalls: true }),
    })
    const headers = { range: 'bytes=10-70009' }
    expect((await client({ url, resume, headers, timeout: 300 })).body).toBe(text.slice(10, 70_010))
  })

  test.each([
    [
      'has changed',
      editLaterResponses((response) => Object.assign(response.headers, { etag: '"2"' })),
    ],
    [
      'ignored the range',
      editLaterResponses((response) => Object.assign(response, { status: 200, start: 0 })),
    ],
    ['another range', editLaterResponses((response) => response.start++)],
    // Without Content-Length, only the start in Content-Range reveals the wrong offset.
    [
      'another range',
      editLaterResponses((response) => Object.assign(response, { isChunked: true, start: 20_000 })),
    ],
    ['no ETag', editLaterResponses((response) => delete response.headers.etag)],
    ['another range', editLaterResponses((response) => Object.assign(response.headers, TEN_BYTES))],
    [
      'more than its range',
      editLaterResponses((response) =>
        Object.assign(response, { isChunked: true, headers: { etag: '"1"', ...TEN_BYTES } }),
      ),
    ],
    [
      'responded with 404',
      editLaterResponses((response) => Object.assign(response, { status: 404 })),
    ],
    [
      'no strong',
      { editResponse: (response) => Object.assign(response.headers, { etag: 'W/"1"' }) },
    ],
    ['no strong', { editResponse: (response) => delete response.headers.etag }],
    [
      '5 consecutive attempts',
      editLaterResponses((response) => Object.assign(response, { truncateAt: 0 })),
    ],
  ])('fails without appending any bytes: %s', async (reason, settings) => {
    const { url } = await startFileServer(settings)
    const chunks = []
    const error = await captureError(async () => {
      for await (const chunk of (await stream({ url, resume })).body) chunks.push(chunk)
    })
    expect([error.code, error.message]).toEqual(['ERR_RESUME', expect.stringContaining(reason)])
    expect(String(Buffer.concat(chunks))).toBe(text.slice(0, 30_000))
  })

  test('an old Last-Modified is a validator, and a 503 is retried', async () => {
    const lastModified = new Date(0).toUTCString()
    const { url, received } = await startFileServer({
      editResponse(response, count) {
        response.headers = { 'last-modified': lastModified, 'content-type': 'text/plain' }
        if (count === 2) Object.assign(response, { status: 503, end: 0 })
      },
    })
    expect((await client({ url, resume })).body).toBe(text)
    expect(received[2].headers['if-range']).toBe(lastModified)
  })

  test('a body of unknown size is resumed until a 416', async () => {
    const { url } = await startFileServer({
      editResponse(response, count) {
        Object.assign(response, { isChunked: true, size: '*' })
        if (count > 1) response.end = Math.min(response.end, response.start + 25_000)
        if (response.start === text.length) response.status = 416
      },
    })
    expect((await client({ url, resume })).body).toBe(text)
  })

  test('a response that cannot be resumed is retried, and toFetch requests no compression', async () => {
    const { url, received } = await startFileServer({
      editResponse: (response, count) =>
        Object.assign(response, { headers: {}, truncateAt: count > 1 ? Infinity : 10 }),
    })
    expect((await client({ url, resume, retry: { delay: 0 } })).body).toBe(text)
    expect(await (await toFetch(client, { resume })(url)).text()).toBe(text)
    expect(received[2].headers['accept-encoding']).toMatch(/^identity/)
  })

  test('a compressed body is resumed where the transport exposes the encoded bytes', async () => {
    const { url } = await startFileServer({
      bytes: gzipSync(text),
      editResponse: (response) => Object.assign(response.headers, { 'content-encoding': 'gzip' }),
    })
    expect(await getResultOrErrorCode(async () => (await client({ url, resume })).body)).toBe(
      hasSockets ? text : 'ERR_RESUME',
    )
  })

  test('progress, maxBytes and deadline apply to the whole body', async () => {
    const { url } = await startFileServer()
    const byteCounts = []
    await client({ url, resume, progress: { download: ({ bytes }) => byteCounts.push(bytes) } })
    expect([byteCounts.toSorted((a, b) => a - b), byteCounts.at(-1)]).toEqual([
      byteCounts,
      text.length,
    ])
    expect(await getResultOrErrorCode(() => client({ url, resume, maxBytes: 70_000 }))).toBe(
      'ERR_TOO_LARGE',
    )
    const error = await captureError(client({ url, resume: { delay: 60_000 }, deadline: 200 }))
    expect(error.phase).toBe('deadline')
  })

  test('works with a concurrency limit of 1, and does not resume a write', async () => {
    const { url, received } = await startFileServer()
    expect((await client({ url, resume, limit: { concurrency: 1 } })).body).toBe(text)
    expect(await getResultOrErrorCode(() => client({ url, resume, method: 'POST' }))).toBe(
      'ECONNRESET',
    )
    expect(received).toHaveLength(5)
  })

  test.each([100_000, '*'])('an unrequested 206 is completed: size %s', async (size) => {
    const { url } = await startFileServer({
      editResponse(response) {
        const status = response.start === text.length ? 416 : 206
        Object.assign(response, {
          status,
          size,
          end: Math.min(response.start + 25_000, text.length),
        })
      },
    })
    const { res, body } = await client({ url, resume })
    expect([res.statusCode, res.headers['content-range'], body]).toEqual([200, undefined, text])
    expect(res.headers['content-length']).toBe(size === '*' ? undefined : '100000')
  })

  test.each([
    ['not requested', { start: 5, end: 10 }],
    ['not requested', { end: 10, headers: { 'content-range': 'pages 1/3' } }],
    ['no strong', { end: 10, headers: {} }],
  ])('an unrequested 206 that cannot be completed fails: %s', async (reason, part) => {
    const { url } = await startFileServer({
      editResponse: (response) => Object.assign(response, { status: 206 }, part),
    })
    const error = await captureError(client({ url, resume }))
    expect([error.code, error.message]).toEqual(['ERR_RESUME', expect.stringContaining(reason)])
  })

  test('an unrequested compressed 206 is completed, or fails on fetch', async () => {
    const bytes = gzipSync(text)
    const getBodyOrCode = async (size) => {
      const { url } = await startFileServer({
        bytes,
        truncateAt: Infinity,
        editResponse(response) {
          Object.assign(response, {
            status: 206,
            end: Math.min(response.start + size, bytes.length),
          })
          response.headers['content-encoding'] = 'gzip'
        },
      })
      return getResultOrErrorCode(async () => (await client({ url, resume })).body)
    }
    for (const size of [20_000, Infinity])
      expect(await getBodyOrCode(size)).toBe(hasSockets ? text : 'ERR_DECODE')
  })

  test.runIf(hasSockets)('a 206 may omit Content-Encoding if its total size matches', async () => {
    const getBodyOrCode = async (isChunked) => {
      const { url } = await startFileServer({
        bytes: gzipSync(text),
        editResponse(response, count) {
          if (count === 1)
            Object.assign(response, { isChunked }).headers['content-encoding'] = 'gzip'
        },
      })
      return getResultOrErrorCode(async () => (await client({ url, resume })).body)
    }
    expect([await getBodyOrCode(false), await getBodyOrCode(true)]).toEqual([text, 'ERR_RESUME'])
  })

  test.each([
    [{ etag: '"1"' }, { etag: '"1"' }, text],
    [{ etag: '"1"' }, { etag: '"2"' }, 'ERR_RESUME'],
    [{ 'last-modified': new Date(0).toUTCString() }, {}, 'ERR_RESUME'],
  ])(
    'before the first byte, a 200 is accepted if its validator matches: %j, %j',
    async (first, second, result) => {
      const { url } = await startFileServer({
        editResponse: (response, count) =>
          Object.assign(
            response,
            count > 1
              ? { status: 200, truncateAt: Infinity, headers: second }
              : { truncateAt: 0, headers: first },
          ),
      })
      expect(
        await getResultOrErrorCode(async () => String((await buffer({ url, resume })).body)),
      ).toBe(result)
    },
  )

  test.each([() => '30', () => new Date(Date.now() + 30_000).toUTCString()])(
    'waits for the duration in Retry-After (%#)',
    async (formatRetryAfter) => {
      const busy = { status: 503, end: 0, headers: { 'retry-after': formatRetryAfter() } }
      const { url, received } = await startFileServer(
        editLaterResponses((response) => Object.assign(response, busy)),
      )
      const controller = new AbortController()
      const result = getResultOrErrorCode(() => client({ url, resume, signal: controller.signal }))
      await waitUntil(() => received.length > 1)
      await sleep(100)
      controller.abort()
      expect([await result, received.length]).toEqual(['ABORT_ERR', 2])
    },
  )

  test('a Retry-After of an hour fails the call, also with `retry`', async () => {
    const busy = { status: 429, end: 0, headers: { 'retry-after': 3600 } }
    const { url, received } = await startFileServer(
      editLaterResponses((response) => Object.assign(response, busy)),
    )
    const error = await captureError(client({ url, resume, retry: { delay: 0 } }))
    expect([error.code, error.cause.statusCode, received.length]).toEqual(['ERR_RESUME', 429, 2])
  })

  test.each([
    ['a destroyed stream', ({ res }) => res.destroy()],
    ['an abort', (_, controller) => controller.abort()],
  ])('%s aborts the range request, and releases its permit', async (_, cancel) => {
    const { url, received } = await startFileServer({
      editResponse: (response, count) => Object.assign(response, { isUnresponsive: count === 2 }),
    })
    const controller = new AbortController()
    const limit = { concurrency: 1 }
    const response = await stream({
      url,
      resume,
      limit,
      signal: controller.signal,
      deadline: 60_000,
    })
    const reading = captureError(collect(response.body))
    await waitUntil(() => received.length === 2)
    cancel(response, controller)
    await reading
    await waitUntil(() => received[1].socket.destroyed)
    await client({ url, limit, headers: { range: 'bytes=0-9' } })
    expect([received.length, getEventListeners(controller.signal, 'abort')]).toEqual([3, []])
  })

  test('an abort reaches the resumed body, and a completed download leaves no listener', async () => {
    const controller = new AbortController()
    const { signal } = controller
    await client({ url: (await startFileServer()).url, resume, signal })
    await waitUntil(() => !getEventListeners(signal, 'abort').length)
    const { url } = await startFileServer(
      editLaterResponses((response) => Object.assign(response, { stalls: true })),
    )
    const download = ({ bytes }) => bytes > 30_000 && controller.abort()
    expect(
      await getResultOrErrorCode(() => client({ url, resume, signal, progress: { download } })),
    ).toBe('ABORT_ERR')
  })

  test('an expired link is renewed at the initial URL, and only that origin gets the credentials', async () => {
    const { gateway, store } = await startSignedLinkServers({ uses: 2 })
    const { body } = await stream({ url: gateway.url, resume, auth: { bearer: 't' } })
    expect(String(await collect(body))).toBe(text)
    const listRequests = ({ received }) =>
      received.map(({ url, headers }) => `${url} ${headers.authorization}`)
    expect(listRequests(gateway)).toEqual(['/ Bearer t', '/ Bearer t'])
    expect(listRequests(store)).toEqual([1, 1, 1, 2, 2].map((n) => `/file?ticket=${n} undefined`))
  })

  test('a new link to another origin is not followed', async () => {
    const other = await startFileServer()
    const { gateway } = await startSignedLinkServers({
      getLocation: (link, count) => (count > 1 ? other.url : link),
    })
    const error = await captureError(client({ url: gateway.url, resume }))
    expect([error.code, error.cause.message, other.received]).toEqual([
      'ERR_RESUME',
      expect.stringContaining(other.url),
      [],
    ])
  })

  test.each([
    ['a link that is rejected again', 'GET', (link) => link.replace(/\d+$/, '1'), 2],
    ['a link returned for a write', 'POST', (link) => link, 1],
  ])('%s is not renewed', async (_, method, getLocation, requests) => {
    const { gateway } = await startSignedLinkServers({ getLocation })
    const error = await captureError(
      client({ url: gateway.url, method, resume, redirect: { all: true } }),
    )
    expect([error.code, error.cause.statusCode, gateway.received.length]).toEqual([
      'ERR_RESUME',
      403,
      requests,
    ])
  })

  test('breaking out of the loop closes the connection and sends no range request', async () => {
    const { url, received } = await startFileServer()
    for await (const _ of (await stream({ url, resume })).body) break
    await waitUntil(() => received[0].socket.destroyed)
    await sleep(50)
    expect(received).toHaveLength(1)
  })
})
