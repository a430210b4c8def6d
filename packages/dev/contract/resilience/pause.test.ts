import { captureError, startRecorder } from '@hoplet/testkit'
import { compose } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'

/**
 * Starts a server that rejects its first request. `gaps` has the milliseconds from that request to
 * each later one.
 */
async function startRateLimitedServer(status = 429, headers = { 'retry-after': '0.3' }) {
  const gaps = []
  let rejectedAt
  const server = await startRecorder((_, res) => {
    if (rejectedAt) return gaps.push(performance.now() - rejectedAt) && res.end()
    rejectedAt = performance.now()
    res.writeHead(status, headers).end()
  })
  return Object.assign(server, { gaps })
}

describe.each(transports)('$name', ({ extend, Request, Response, Wrapper }) => {
  const createApi = (limit, toolkit = extend({})) => toolkit.create({ limit, status: false })

  test.each([
    [429, { 'retry-after': '0.3' }],
    [503, { 'retry-after': '0.3' }],
    [429, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '0.3' }],
  ])('a %d with %j delays queued and later calls', async (status, headers) => {
    const { url, gaps } = await startRateLimitedServer(status, headers)
    const api = createApi({ concurrency: 1, pause: true })
    const [first, ...queued] = [1, 2, 3].map(() => api(url))
    await first
    await Promise.all([...queued, api(url)])
    expect(gaps.map((ms) => ms > 295)).toEqual([true, true, true])
  })

  test('a request that was still in its request steps is delayed too', async () => {
    const { url, gaps, received } = await startRateLimitedServer()
    let proceed
    const slow = () => (context) =>
      new Promise((resolve) => {
        proceed = () => resolve(context)
      })
    const api = createApi({ pause: true }, extend({ Request: { slow } }))
    const pendingCall = api(url, { slow: true })
    await api(url)
    proceed()
    await pendingCall
    expect([gaps[0] > 295, received.length]).toEqual([true, 2])
  })

  test.each([
    ['pause is off', { concurrency: 1 }, 429, { 'retry-after': '3600' }],
    ['the status is not 429 or 503', { pause: true }, 500, { 'retry-after': '3600' }],
    ['the response specifies no delay', { pause: true }, 429, {}],
    ['the maximum pause has elapsed', { pause: 50 }, 429, { 'retry-after': '3600' }],
  ])('calls are sent when %s', async (_, limit, status, headers) => {
    const { url, gaps } = await startRateLimitedServer(status, headers)
    const api = createApi(limit)
    for (const _ of [1, 2]) await api(url)
    expect(gaps).toHaveLength(1)
  })

  test('other origins and cache hits are not delayed, and a deadline ends a delayed call', async () => {
    const limitedServer = await startRecorder(({ url }, res) =>
      res
        .writeHead(url === '/' ? 429 : 200, {
          'retry-after': '3600',
          'cache-control': 'max-age=60',
        })
        .end(),
    )
    const api = createApi({ pause: true }).create({ cache: 'memory' })
    await api(`${limitedServer.url}/kept`)
    await api(limitedServer.url, { cache: false })
    expect([
      (await api((await startRecorder()).url)).body,
      (await api(`${limitedServer.url}/kept`)).cache,
    ]).toEqual(['ok', 'hit'])
    expect((await captureError(api(`${limitedServer.url}/new`, { deadline: 50 }))).phase).toBe(
      'deadline',
    )
    expect(limitedServer.requests).toBe(2)
  })

  test('around a whole pipeline, it reads Retry-After from a status error', async () => {
    const { url, gaps } = await startRateLimitedServer()
    const pipeline = compose(
      Request.defaults(),
      Request.url(url),
      Request.send(),
      Response.buffer(),
      Response.status(),
    )
    const get = Wrapper.limit({ pause: true })(pipeline)
    await captureError(get())
    await get()
    expect(gaps[0]).toBeGreaterThan(295)
  })
})

test('a pause that is not a duration is rejected', async () => {
  const { message } = await captureError(
    transports[0].client((await startRecorder()).url, { limit: { pause: 'yes' } }),
  )
  expect(message).toContain('`limit.pause`')
})
