// A deduplicated request continues while at least one caller remains, and is aborted after the
// last.
import { captureError, sleep, startRecorder, startStaticServer, waitUntil } from '@hoplet/testkit'
import { transportWrapper } from '@hoplet/wrapper'
import { beforeEach, describe, expect, test } from 'vitest'
import { transports } from '../transports'

const FRESH = { 'cache-control': 'max-age=60' }
// With the memory store, a call joins synchronously. Other stores first hash the key on the thread
// pool, which may be busy.
const cache = { store: 'memory', dedupe: true }

describe.each(transports)('$name', ({ extend }) => {
  let client
  beforeEach(() => {
    client = extend({}).client
  })

  /**
   * Starts two calls whose token step honours its signal, aborts the first, and returns the body of
   * the second.
   */
  async function abortFirstCaller(url, overrides, isInFlight, proceed) {
    const options = { auth: { bearer: async () => 'token' }, cache, ...overrides }
    const first = new AbortController()
    const abortedCall = captureError(client(url, { ...options, signal: first.signal }))
    await waitUntil(isInFlight)
    await sleep(10)
    const remainingCall = client(url, options)
    await sleep(10)
    first.abort()
    expect((await abortedCall).code).toBe('ABORT_ERR')
    proceed()
    return (await remainingCall).body
  }

  test('a queued shared request is sent after its first caller aborts', async () => {
    let blockingResponse
    const { url, received } = await startRecorder(({ url }, res) => {
      if (url === '/block') blockingResponse = res
      else res.writeHead(200, FRESH).end('whole')
    })
    const limit = { concurrency: 1 }
    const blocked = client(`${url}/block`, { cache, limit })
    await waitUntil(() => blockingResponse)
    const body = abortFirstCaller(
      url,
      { limit },
      () => true,
      () => blockingResponse.end(),
    )
    expect([await body, received.length]).toEqual(['whole', 2])
    await blocked
  })

  test('a shared request is resumed after its first caller aborts', async () => {
    let interruptedResponse
    const { url, received } = await startRecorder(({ headers }, res) => {
      const head = { ...FRESH, etag: '"1"' }
      if (headers.range)
        return res.writeHead(206, { ...head, 'content-range': 'bytes 2-4/5' }).end('ole')
      interruptedResponse = res.writeHead(200, { ...head, 'content-length': 5 })
      res.write('wh')
    })
    const resume = { delay: 0 }
    const body = abortFirstCaller(
      url,
      { resume },
      () => interruptedResponse,
      () => interruptedResponse.destroy(),
    )
    expect([await body, received.length]).toEqual(['whole', 2])
  })

  test.each([FRESH, {}])(
    'a response that arrives after its last caller aborts is closed: %j',
    async (head) => {
      const caller = new AbortController()
      let res
      const late = transportWrapper('late', { place: 'network' }, () => async (next, context) => {
        const result = await next(context)
        res = result.res
        caller.abort()
        await sleep(10)
        return result
      })
      const { url } = await startStaticServer('whole', head)
      const options = { cache, late: true, signal: caller.signal }
      const pendingCall = extend({ Wrapper: { late } }).client(url, options)
      expect((await captureError(pendingCall)).code).toBe('ABORT_ERR')
      await waitUntil(() => res.destroyed)
    },
  )
})
