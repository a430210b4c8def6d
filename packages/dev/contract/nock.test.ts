// nock intercepts sockets, so it reaches every transport. Each mocked origin is also a real loopback server.
import { captureError, getCertificates, sleep, startRecorder } from '@hoplet/testkit'
import nock from 'nock'
import { afterAll, afterEach, describe, expect, test } from 'vitest'
import { transports } from './transports'

const { ca } = await getCertificates()
afterEach(() => {
  nock.abortPendingRequests()
  nock.cleanAll()
})
afterAll(() => nock.restore())

describe.each(transports)('$name', ({ client, hasSockets }) => {
  describe.each([
    ['http', {}],
    ['https', { tls: {} }],
  ])('%s', (_, serverOptions) => {
    const payment = { method: 'POST', body: 'payment' }

    test('consecutive requests get the mocked responses', async () => {
      const { url, received } = await startRecorder(undefined, serverOptions)
      nock(url).post('/', 'payment').reply(201, { id: 1 }).get('/').reply(200, 'second')
      expect((await client(url, payment)).body).toEqual({ id: 1 })
      expect((await client(url)).body).toBe('second')
      expect(received).toEqual([])
    })

    test('a POST that the mock resets has no phase, and is not retried', async () => {
      const { url } = await startRecorder(undefined, serverOptions)
      let requestCount = 0
      nock(url)
        .on('request', () => requestCount++)
        .post('/')
        .times(3)
        .replyWithError(Object.assign(new Error('reset'), { code: 'ECONNRESET' }))
      const { code, phase } = await captureError(client(url, { ...payment, retry: { delay: 1 } }))
      expect([code, phase, requestCount]).toEqual(['ECONNRESET', undefined, 1])
    })

    test('a mocked ECONNREFUSED has no phase', async () => {
      const { url } = await startRecorder(undefined, serverOptions)
      nock(url)
        .post('/')
        .replyWithError(
          Object.assign(new Error('no'), { code: 'ECONNREFUSED', syscall: 'connect' }),
        )
      const { code, phase } = await captureError(client(url, payment))
      expect([code, phase]).toEqual(['ECONNREFUSED', undefined])
    })

    test('a timeout before the mock responds has the phase send or response', async () => {
      const { url } = await startRecorder(undefined, serverOptions)
      nock(url)
        .post('/')
        .reply(() => new Promise(() => {}))
      const { phase } = await captureError(client(url, { ...payment, timeout: 200 }))
      expect(phase).toMatch(/send|response/)
    })

    describe.runIf(hasSockets)('on sockets', () => {
      test("`connectTimeout` does not count the mock's delay", async () => {
        const { url } = await startRecorder(undefined, serverOptions)
        nock(url)
          .post('/')
          .reply(200, () => sleep(400).then(() => 'late'))
        const options = { ...payment, connectTimeout: 200, maxConnectionAge: 1 }
        expect((await client(url, options)).body).toBe('late')
      })

      test('an unmocked request reaches the server', async () => {
        const { url } = await startRecorder(undefined, serverOptions)
        expect((await client(url, { ca })).body).toBe('ok')
      })
    })
  })
})

test('`connectTimeout` applies to a node:http request that nock passes through', async () => {
  const [{ client }] = transports
  const options = { url: 'http://stalled.test', lookup() {}, connectTimeout: 100 }
  const { code, phase } = await captureError(client(options))
  expect([code, phase]).toEqual(['ETIMEDOUT', 'connect'])
})
