import { constants, gzipSync } from 'node:zlib'
import { otel } from '@hoplet/otel'
import { captureError, sleep, startRecorder, startServer, waitUntil } from '@hoplet/testkit'
import { events, paginate } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { createTracing } from './tracing'
import { transports } from './transports'

const EVENT_STREAM_TYPE = { 'content-type': 'text/event-stream' }
const ERROR = 2

describe.each(transports)('$name', ({ extend }) => {
  async function collectSpans(operation) {
    const { spans, tracerProvider } = createTracing()
    await operation(extend({ Wrapper: { otel } }).create({ otel: { tracerProvider } }))
    await waitUntil(() => spans.every(({ hasEnded }) => hasEnded))
    return spans
  }
  const getSpanErrors = async (operation) =>
    (await collectSpans(operation)).map(({ status, attributes }) => [
      status,
      attributes['error.type'],
    ])
  const getResendCounts = async (operation) =>
    (await collectSpans(operation)).map(({ attributes }) => attributes['http.request.resend_count'])
  const NO_ERROR = [[undefined, undefined]]

  test.each([
    [undefined, NO_ERROR],
    [new DOMException('late', 'TimeoutError'), [[ERROR, 'ABORT_ERR']]],
  ])(
    'an abort is not a span error, unless its reason is a TimeoutError (%#)',
    async (reason, errors) => {
      const controller = new AbortController()
      const { url } = await startServer(() => controller.abort(reason))
      expect(
        await getSpanErrors((api) => captureError(api(url, { signal: controller.signal }))),
      ).toEqual(errors)
    },
  )

  test('a deadline is an error', async () => {
    const { url } = await startServer(() => {})
    expect(await getSpanErrors((api) => captureError(api(url, { deadline: 100 })))).toEqual([
      [ERROR, 'ETIMEDOUT'],
    ])
  })

  test.each([
    ['plain', {}, {}],
    ['compressed', { 'content-encoding': 'gzip' }, {}],
    ['resumable', {}, { resume: true }],
  ])(
    'a %s event stream that is closed early or aborted is not a span error',
    async (_, headers, options) => {
      const text = 'data: a\n\n'
      const bytes = headers['content-encoding']
        ? gzipSync(text, { finishFlush: constants.Z_SYNC_FLUSH })
        : text
      const { url } = await startServer((_, res) =>
        res.writeHead(200, { ...EVENT_STREAM_TYPE, ...headers }).write(bytes),
      )
      const breakAfterFirstEvent = async (api) => {
        for await (const _ of events(api.stream(url, options))) break
      }
      const abortAfterFirstEvent = async (api) => {
        const controller = new AbortController()
        const eventStream = events(() => api.stream(url, options), { signal: controller.signal })
        await eventStream.next()
        controller.abort()
        await captureError(eventStream.next())
      }
      expect([
        await getSpanErrors(breakAfterFirstEvent),
        await getSpanErrors(abortAfterFirstEvent),
      ]).toEqual([NO_ERROR, NO_ERROR])
    },
  )

  test('a retry, redirect, digest challenge and resume each increment resend_count', async () => {
    const handlers = [
      (res) => res.writeHead(503).end(),
      (res) => res.writeHead(302, { location: '/file' }).end(),
      (res) =>
        res.writeHead(401, { 'www-authenticate': 'Digest nonce=n, algorithm=SHA-256' }).end(),
      (res) =>
        res
          .writeHead(200, { etag: '"1"', 'content-length': 2 })
          .write('a', () => sleep(20).then(() => res.destroy())),
      (res) => res.writeHead(206, { etag: '"1"', 'content-range': 'bytes 1-1/2' }).end('b'),
    ]
    const { url } = await startRecorder((_, res, count) => handlers[count - 1](res))
    const options = { retry: { delay: 0 }, digest: { user: 'a', pass: 'b' }, resume: { delay: 0 } }
    expect(await getResendCounts((api) => api(url, options))).toEqual([undefined, 1, 2, 3, 4])
  })

  test('a request after a login is a resend, and a next page is not', async () => {
    const { url } = await startRecorder((_, res, count) =>
      res.writeHead(count > 1 ? 200 : 401, { link: `<?${count}>; rel=next` }).end(),
    )
    const reauth = () => ({ auth: { bearer: 't' } })
    const readPages = async (api) => {
      for await (const _ of paginate(api, { url, reauth }, { maxPages: 2 }));
    }
    expect(await getResendCounts(readPages)).toEqual([undefined, 1, undefined])
  })
})
