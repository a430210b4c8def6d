import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { redisStore } from '@hoplet/redis'
import { captureError, sleep } from '@hoplet/testkit'
import { create } from 'hoplet'
import { Redis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { CLIENT, startOidc } from './services/oidc.js'
import { startRedis } from './services/redis.js'

async function startServices() {
  const [oidc, redis] = await Promise.all([startOidc({ keys: [] }), startRedis()])
  const connection = new Redis(redis.url, { maxRetriesPerRequest: 0 }).on('error', () => {})
  onTestFinished(async () => {
    connection.disconnect()
    oidc.stop()
    await redis.stop()
  })
  return { oidc, redis, connection, settings: { tokenUrl: oidc.tokenUrl, ...CLIENT } }
}

/** Starts a process that calls the API every 100 ms, and collects each result in `results`. */
function startWorker({ oidc, redis }, oauth2) {
  const source = `
    import { setTimeout } from 'node:timers/promises'
    import { redisStore } from '@hoplet/redis'
    import { create } from 'hoplet'
    import { Redis } from 'ioredis'
    const store = redisStore(new Redis('${redis.url}'))
    const request = { headers: { 'x-pid': process.pid } }
    const api = create({ baseUrl: '${oidc.url}', oauth2: { ...${JSON.stringify(oauth2)}, store, request } })
    for (;; await setTimeout(100)) console.log(await api.text('/me').catch(String))`
  const child = spawn(process.execPath, ['--input-type=module', '-e', source], {
    cwd: import.meta.dirname,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => void child.kill())
  const results = []
  createInterface(child.stdout).on('line', (line) => results.push(line))
  return { child, results }
}

test('four processes share a rotating refresh token, and one is killed during a renewal', {
  timeout: 29_000,
}, async () => {
  const services = await startServices()
  const { oidc, connection, settings } = services
  const refreshToken = await oidc.logIn('ada')
  const workers = Array.from({ length: 4 }, () =>
    startWorker(services, { ...settings, refreshToken }),
  )
  const startedAt = Date.now()
  const waitUntil = (condition) => expect.poll(condition, { timeout: 15_000 }).toBe(true)
  await waitUntil(() => oidc.events.length >= 3 && workers.every(({ results }) => results.length))
  // A token is renewed after one second, so more grants would mean that processes renew separately.
  expect(oidc.events.length).toBeLessThanOrEqual((Date.now() - startedAt) / 1000 + 1)

  // The victim holds the lock and has sent its request, which the provider never processes.
  let victim
  oidc.hooks.dropTokenRequest = ({ headers }) => {
    if (victim) return false
    victim = workers.find(({ child }) => `${child.pid}` === headers['x-pid'])
    return victim.child.kill('SIGKILL')
  }
  await waitUntil(() => victim !== undefined)
  const grantCount = oidc.events.length
  await waitUntil(() => oidc.events.length > grantCount)
  const survivors = workers.filter((worker) => worker !== victim)
  const resultCounts = survivors.map(({ results }) => results.length)
  await waitUntil(() => oidc.events.length >= grantCount + 3)
  for (const [index, { results }] of survivors.entries())
    expect(results.length).toBeGreaterThan(resultCounts[index])
  expect(new Set(workers.flatMap(({ results }) => results))).toEqual(
    new Set(['ada offline_access read']),
  )
  expect(new Set(oidc.events)).toEqual(new Set(['grant.success']))

  const oauth2 = {
    ...settings,
    refreshToken: await oidc.logIn('bob'),
    store: redisStore(connection),
  }
  expect(await create({ baseUrl: oidc.url, oauth2 }).text('/me')).toBe('bob offline_access read')
  for (const key of await connection.keys('*'))
    expect(key).toMatch(/^(mutex:)?hoplet:oauth2:(id:|state:)?[\da-f]{64}$/)
})

test('without Redis, a held lock does not crash, client credentials work, and a refresh is not sent', async () => {
  const { oidc, redis, connection, settings } = await startServices()
  const store = redisStore(connection)
  const release = await store.lock('held', new AbortController().signal)
  await redis.stop()
  // An extension of the lock fails in this time, and Vitest reports any unhandled rejection.
  await sleep(2500)
  await release().catch(() => {})
  const getUser = (overrides) =>
    create({ baseUrl: oidc.url, oauth2: { ...settings, store, ...overrides } }).text('/me')
  const { code, message } = await captureError(getUser({ refreshToken: await oidc.logIn('ada') }))
  expect([code, message, oidc.events]).toEqual([
    'ERR_REAUTH',
    expect.stringContaining('`oauth2.store`'),
    [],
  ])
  expect(await getUser({ scope: 'read' })).toBe('reports: eu read')
})
