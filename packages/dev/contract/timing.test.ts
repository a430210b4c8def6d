import { AsyncLocalStorage } from 'node:async_hooks'
import { captureError, getCertificates, startRecorder, waitUntil } from '@hoplet/testkit'
import { client as onFetch } from 'hoplet/fetch'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const respondSlowly = (_, res) => setTimeout(() => res.end('ok'), 30)

async function collectTimings(operation, count) {
  const timings = []
  await operation(({ timing }) => timings.push(timing))
  await waitUntil(() => timings.length === count)
  return timings
}

describe.each(transports)('$name', ({ client, hasSockets }) => {
  test.runIf(hasSockets)(
    'a new connection reports dns, connect and tls, and a reused one does not',
    async () => {
      const { port } = await startRecorder(respondSlowly, { tls: {} })
      const options = {
        url: `https://localhost:${port}`,
        family: 4,
        ca: (await getCertificates()).ca,
      }
      const [first, second] = await collectTimings(async (logs) => {
        for (const _ of [1, 2]) await client({ ...options, logs })
      }, 2)
      const phases = [first.dns, first.connect, first.tls, first.firstByte]
      expect(phases.map((ms) => ms >= 0)).toEqual([true, true, true, true])
      expect(phases.reduce((a, b) => a + b)).toBeLessThanOrEqual(first.total)
      expect([first.isReused, second.isReused]).toEqual([false, true])
      expect([second.dns, second.connect, second.tls]).toEqual([undefined, undefined, undefined])
    },
  )

  test('queue time is reported separately from time to first byte', async () => {
    const { url } = await startRecorder(respondSlowly)
    const [first, second] = await collectTimings(
      (logs) => Promise.all([1, 2].map(() => client({ url, logs, limit: { concurrency: 1 } }))),
      2,
    )
    expect(first.queue ?? 0).toBe(0)
    expect(Math.min(second.queue, second.firstByte)).toBeGreaterThan(25)
  })

  test('no timing is recorded without a listener', async () => {
    expect((await client((await startRecorder()).url)).options.timing).toBeUndefined()
  })

  test("each callback runs under its own call's AsyncLocalStorage", async () => {
    const { url } = await startRecorder(({ headers }, res) => {
      const status = [503, 401][headers['x-round']] ?? 200
      res.writeHead(status, { 'content-length': 4 }).write('ab')
      setTimeout(() => res.end('cd'), 5)
    })
    const storage = new AsyncLocalStorage()
    const observations = new Set()
    const call = (id) => {
      const createObserver = (name, result) => () => {
        observations.add(`${name} ${storage.getStore() === id}`)
        return result
      }
      const headers = { 'x-round': 0 }
      return client({
        url,
        method: 'PUT',
        headers,
        body: createObserver('body', 'text'),
        limit: { concurrency: 2 },
        retry: { limit: 1, delay: 0, onRetry: createObserver('onRetry') },
        reauth: {
          statusCodes: [503],
          login: createObserver('login', { headers: { 'x-round': 2 } }),
        },
        progress: { upload: createObserver('upload'), download: createObserver('download') },
        logs: createObserver('logs'),
        validate: createObserver('validate', true),
      })
    }
    await Promise.all([1, 2, 3, 4, 5].map((id) => storage.run(id, call, id)))
    const names = ['body', 'download', 'login', 'logs', 'onRetry', 'upload', 'validate']
    expect([...observations].sort()).toEqual(names.map((name) => `${name} true`))
  })
})

test("a framework's control-flow error from fetch is rethrown unchanged, and not retried", async () => {
  const controlFlowError = Object.assign(new Error('dynamic'), { digest: 'DYNAMIC_SERVER_USAGE' })
  let callCount = 0
  const fetch = () => {
    callCount++
    return Promise.reject(controlFlowError)
  }
  expect(await captureError(onFetch('http://127.0.0.1', { fetch, retry: 2 }))).toBe(
    controlFlowError,
  )
  expect(callCount).toBe(1)
})
