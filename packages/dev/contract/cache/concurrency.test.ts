import { sleep, waitUntil } from '@hoplet/testkit'
import hoplet from 'hoplet'
import { expect, test, vi } from 'vitest'
import { createCacheHeaders, startCachedOrigin } from './origin'

const FRESH = createCacheHeaders('max-age=600')
const createList = (length, createItem) => Array.from({ length }, (_, index) => createItem(index))

/** A store that awaits `delay(method, text)` before each operation. */
function createStore(delay) {
  const records = new Map()
  const wrapMethod = (method) => async (key, text) => {
    await delay(method, text)
    return records[method](key, text)
  }
  return Object.fromEntries(
    ['get', 'set', 'delete', 'clear'].map((name) => [name, wrapMethod(name)]),
  )
}

test('20 writes to one URL invalidate it concurrently', async () => {
  const gate = Promise.withResolvers()
  let setCount = 0
  const store = createStore((method) => method === 'set' && ++setCount && gate.promise)
  const { get } = await startCachedOrigin(hoplet, FRESH, { store, storeTimeout: 60_000 })
  const calls = createList(20, () => get({ method: 'POST' }))
  await waitUntil(() => setCount === 20)
  gate.resolve()
  await Promise.all(calls)
})

test('a stalled entry write blocks neither another user nor an invalidation, and is never served', async () => {
  const gate = Promise.withResolvers()
  let isStalled = false
  const store = createStore((_, text) => {
    if (isStalled || !text?.includes('"body"')) return
    isStalled = true
    return gate.promise
  })
  const { get } = await startCachedOrigin(hoplet, FRESH, { store, storeTimeout: 60_000 })
  const stalledCall = get({ auth: 'a:a' })
  await waitUntil(() => isStalled)
  expect([await get({ auth: 'b:b' }), await get({ auth: 'b:b' })]).toEqual(['miss 2', 'hit 2'])
  await get({ method: 'PUT' })
  gate.resolve()
  await stalledCall
  expect([await get({ auth: 'a:a' }), await get({ auth: 'b:b' })]).toEqual(['miss 4', 'miss 5'])
})

test('concurrent misses of 80 users on one URL are all stored', async () => {
  const settings = { store: createStore(() => sleep(2)), storeTimeout: 60_000 }
  const { call } = await startCachedOrigin(hoplet, FRESH, settings)
  const callAll = () =>
    Promise.all(createList(80, async (user) => (await call({ auth: `${user}:secret` })).cache))
  await callAll()
  expect(new Set(await callAll())).toEqual(new Set(['hit']))
})

test('under random store latency, no GET returns a version older than a completed write', async () => {
  let seed = 1
  const getRandom = (limit) => {
    seed = (seed * 48_271) % 2_147_483_647
    return seed % limit
  }
  let version = 0
  let completedVersion = 0
  let hitCount = 0
  const onWarning = vi.fn()
  const { call } = await startCachedOrigin(
    hoplet,
    ({ method }) => ({ ...FRESH, body: String(method === 'PUT' ? ++version : version) }),
    { store: createStore(() => sleep(getRandom(4))), storeTimeout: 60_000, onWarning },
  )
  async function runClient() {
    for (let round = 0; round < 60; round++) {
      const minVersion = completedVersion
      const method = getRandom(25) ? 'GET' : 'PUT'
      const { body, cache } = await call({ method, auth: `${getRandom(3)}:secret` })
      expect(Number(body)).toBeGreaterThanOrEqual(minVersion)
      if (method === 'PUT') completedVersion = Math.max(completedVersion, Number(body))
      if (cache === 'hit') hitCount++
    }
  }
  await Promise.all(createList(8, runClient))
  expect([hitCount > 0, completedVersion > 0, onWarning.mock.calls]).toEqual([true, true, []])
})
