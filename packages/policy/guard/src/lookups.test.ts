import { expect, test } from 'vitest'
import { getOrCreateRules } from './lookups'

const PUBLIC = { address: '1.2.3.4', family: 4 }
const PRIVATE = { address: '10.0.0.1', family: 4 }

/** Creates a lookup that calls back with the same arguments for every hostname. */
const createLookup =
  (...callbackArguments) =>
  (_hostname, _options, callback) =>
    callback(...callbackArguments)

const createKeyedLookup = (cacheKey) => Object.assign(createLookup(null, [PUBLIC]), { cacheKey })
const guardLookup = (lookup?, allow = []) => getOrCreateRules(allow, []).wrapLookup(lookup)

/** The arguments with which a guarded lookup calls back. */
const runLookup = (lookup, options = {}) =>
  new Promise<unknown[]>((resolve) =>
    guardLookup(lookup)('a.example', options, (...callbackArguments) => resolve(callbackArguments)),
  )

test('only allowed addresses are returned, as one address or as a list with all: true', async () => {
  const lookup = createLookup(null, [PRIVATE, { address: 'b.example', family: 4 }, PUBLIC])
  expect(await runLookup(lookup)).toEqual([null, '1.2.3.4', 4])
  expect(await runLookup(lookup, { all: true })).toEqual([null, [PUBLIC]])
})

test('a lookup that returns one address despite all: true is filtered too', async () => {
  expect(await runLookup(createLookup(null, '1.2.3.4', 4), { all: true })).toEqual([null, [PUBLIC]])
  const [error] = await runLookup(createLookup(null, '10.0.0.1', 4))
  expect(error).toMatchObject({ code: 'ERR_FORBIDDEN_ADDRESS', addresses: ['10.0.0.1'] })
})

test('an unknown hostname fails with ENOTFOUND, not ERR_FORBIDDEN_ADDRESS', async () => {
  const notFound = Object.assign(new Error('not found'), { code: 'ENOTFOUND' })
  const [error] = await runLookup(createLookup(notFound))
  expect(error).toBe(notFound)
})

test('equal settings give the same lookup, even when wrapped twice, so sockets are reused', () => {
  const customLookup = createLookup(null, [PUBLIC])
  const lookup = guardLookup(customLookup, ['10.0.0.0/8'])
  expect(guardLookup(customLookup, ['10.0.0.0/8'])).toBe(lookup)
  expect(guardLookup(lookup, ['10.0.0.0/8'])).toBe(lookup)
  expect(guardLookup(customLookup, ['10.0.0.0/9'])).not.toBe(lookup)
})

test('cacheKey differs for different settings or lookups, and is equal otherwise', () => {
  const keys = [
    guardLookup(),
    guardLookup(undefined, ['10.0.0.0/8']),
    guardLookup(createKeyedLookup('a')),
    guardLookup(createKeyedLookup('b')),
  ].map(({ cacheKey }) => cacheKey)
  expect(keys).toEqual(Array(4).fill(expect.any(String)))
  expect(new Set([...keys, 'a', 'b']).size).toBe(6)
  expect(guardLookup(createKeyedLookup('a')).cacheKey).toBe(keys[2])
})

test('cacheKey is unchanged when a lookup is wrapped again, as for each attempt', () => {
  const lookup = guardLookup()
  const { cacheKey } = lookup
  expect(guardLookup(lookup).cacheKey).toBe(cacheKey)
})

test.each([undefined, {}, 1])(
  'a lookup whose cacheKey is %j gives a wrapped lookup without one',
  (key) => {
    expect(guardLookup(createKeyedLookup(key)).cacheKey).toBeUndefined()
  },
)

test('rules are cached for at most 1,000 settings', () => {
  const getNthRules = (n) => getOrCreateRules([], [`2a00::${n}`])
  const first = getNthRules(0)
  for (let n = 1; n < 1000; n++) getNthRules(n)
  expect(getNthRules(0)).toBe(first)
  for (let n = 1000; n < 2000; n++) getNthRules(n)
  expect(getNthRules(0)).not.toBe(first)
})
