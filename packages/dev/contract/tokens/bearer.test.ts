import { captureError, startRecorder, startStaticServer } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'

describe.each(transports)('$name', ({ client }) => {
  test('a bearer function is called for each hop at the initial origin, and for no other', async () => {
    const otherServer = await startRecorder()
    const initialServer = await startRecorder(({ url }, res) =>
      res.writeHead(302, { location: url === '/' ? '/on' : otherServer.url }).end(),
    )
    let count = 0
    await client(initialServer.url, { auth: { bearer: async () => `token-${++count}` } })
    const sent = [...initialServer.received, ...otherServer.received].map(
      ({ headers }) => headers.authorization,
    )
    expect([sent, count]).toEqual([['Bearer token-1', 'Bearer token-2', undefined], 2])
  })

  test("a bearer function's signal is aborted by the deadline and by the caller's signal", async () => {
    const { url, received } = await startRecorder()
    const signals = []
    const auth = { bearer: (signal) => new Promise(() => signals.push(signal)) }
    const timedOut = await captureError(client(url, { auth, deadline: 20 }))
    const aborted = await captureError(client(url, { auth, signal: AbortSignal.timeout(20) }))
    expect([timedOut.code, timedOut.phase, aborted.code]).toEqual([
      'ETIMEDOUT',
      'deadline',
      'ABORT_ERR',
    ])
    expect([signals.map(({ aborted }) => aborted), received]).toEqual([[true, true], []])
  })

  test('an error from a bearer function is not retried, and a non-token result is rejected', async () => {
    const { url } = await startStaticServer('ok')
    const thrown = Object.assign(new Error('no vault'), { code: 'ECONNRESET' })
    const signals = []
    const bearer = (signal) => signals.push(signal) && Promise.reject(thrown)
    expect(await captureError(client(url, { auth: { bearer }, retry: { delay: 0 } }))).toBe(thrown)
    expect(signals).toEqual([expect.any(AbortSignal)])
    for (const token of [undefined, '', { access_token: 'a' }]) {
      const { message } = await captureError(client(url, { auth: { bearer: () => token } }))
      expect(message).toBe('`auth.bearer` must return a token')
    }
  })
})
