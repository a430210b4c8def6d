import { fileURLToPath } from 'node:url'
import { runScript, startRecorder } from '@hoplet/testkit'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { startRedis } from './services/redis.js'

let redis
beforeAll(async () => {
  redis = await startRedis()
  return redis.stop
})

const runInPackage = (code) => runScript(code, {}, fileURLToPath(new URL('.', import.meta.url)))

test('two processes share one rate limit', async () => {
  const arrivals = []
  const { url } = await startRecorder((_, res) => arrivals.push(performance.now()) && res.end())
  const worker = `
    import { client } from 'hoplet'
    import Redis from 'ioredis'
    import { RateLimiterRedis } from 'rate-limiter-flexible'
    const storeClient = new Redis('${redis.url}')
    const limit = { rate: new RateLimiterRedis({ storeClient, points: 5, duration: 1 }) }
    await Promise.all(Array.from({ length: 10 }, () => client({ url: '${url}', limit })))
    storeClient.disconnect()`
  await Promise.all([runInPackage(worker), runInPackage(worker)])
  // Twenty requests need four windows. With separate limits, the processes would need two.
  expect(arrivals).toHaveLength(20)
  expect(arrivals[19] - arrivals[0]).toBeGreaterThan(2500)
})

test('two processes share one cache, and a write in one invalidates it for the other', async () => {
  const { url } = await startRecorder((_, res, count) =>
    res.setHeader('cache-control', 'max-age=600').end(String(count)),
  )
  const request = async (method) => {
    const { stdout, stderr } = await runInPackage(`
      import { createKeyv } from '@keyv/redis'
      import { client } from 'hoplet'
      const store = createKeyv('${redis.url}')
      const { cache, body } = await client({ method: '${method}', url: '${url}', cache: { store, storeTimeout: 9000 } })
      console.log(cache, body)
      await store.disconnect()`)
    return (stdout + stderr).trim()
  }
  const results = []
  for (const method of ['GET', 'GET', 'PUT', 'GET']) results.push(await request(method))
  expect(results).toEqual(['miss 1', 'hit 1', 'miss 2', 'miss 3'])
})

test('a Redis disconnect between requests gives warnings, and does not crash the process', async () => {
  const disposableRedis = await startRedis()
  onTestFinished(disposableRedis.stop)
  const { url } = await startRecorder(async (req, res, count) => {
    if (req.url === '/stop-redis') await disposableRedis.stop()
    res.setHeader('cache-control', 'max-age=600').end(String(count))
  })
  const { stdout, stderr } = await runInPackage(`
    import { setTimeout } from 'node:timers/promises'
    import { createKeyv } from '@keyv/redis'
    import { client } from 'hoplet'
    const store = createKeyv('${disposableRedis.url}')
    const codes = new Set()
    async function getCacheStatus(storeTimeout) {
      const cache = { store, storeTimeout, onWarning: ({ code }) => codes.add(code) }
      return (await client('${url}', { cache })).cache
    }
    const statuses = [await getCacheStatus(9000), await getCacheStatus(9000)]
    await client('${url}/stop-redis')
    await setTimeout(300)
    statuses.push(await getCacheStatus(100))
    console.log(...statuses, ...codes, store.listenerCount('error'))
    process.exit()`)
  expect(stdout + stderr).toBe('miss hit miss ERR_CACHE_STORE 1\n')
})
