import { arbitraryHeader, assertProperty } from '@hoplet/testkit'
import * as fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { retryAfterOf } from './retry-after'

test('any Retry-After gives a non-negative delay or undefined', () =>
  assertProperty(
    [arbitraryHeader, arbitraryHeader],
    async (value, date) => {
      expect(retryAfterOf({ 'retry-after': value, date }) ?? 0).toBeGreaterThanOrEqual(0)
    },
    1000,
  ))

const tokens = fc.constantFrom(
  ';r=',
  ';t=',
  'remaining=',
  'reset=',
  ', ',
  '0',
  '7',
  '9'.repeat(400),
)
const anyLimits = fc
  .array(fc.oneof({ arbitrary: tokens, weight: 4 }, arbitraryHeader))
  .map((parts) => parts.join(''))

test('any RateLimit gives a non-negative delay or undefined', () =>
  assertProperty(
    [anyLimits, anyLimits, anyLimits],
    async (ratelimit, remaining, reset) => {
      const headers = { ratelimit, 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset }
      expect(retryAfterOf(headers, 429) ?? 0).toBeGreaterThanOrEqual(0)
    },
    1000,
  ))

test('any list of policies gives the longest reset among the exhausted ones', () =>
  assertProperty(
    [
      fc.array(
        fc.tuple(
          fc.oneof(anyLimits, fc.constant(';r=0;t=99,')),
          fc.nat(2),
          fc.integer({ min: 1, max: 50 }),
        ),
      ),
    ],
    async (policies) => {
      const ratelimit = policies
        .map(([name, remaining, reset]) => `${JSON.stringify(name)};r=${remaining};t=${reset}`)
        .join(', ')
      const delays = policies.map(([, remaining, reset]) => (remaining ? 0 : reset * 1000))
      expect(retryAfterOf({ ratelimit }, 429) ?? 0).toBe(Math.max(0, ...delays))
    },
  ))

test.each([
  [429, { ratelimit: '"hour";a=9;w=600, "burst";a=0;w=5' }, 5000],
  [503, { 'retry-after-ms': '1500', 'retry-after': '2' }, 1500],
  [503, { 'x-ms-retry-after-ms': '40' }, 40],
  [429, { ratelimit: 'limit=9, remaining=0, reset=5' }, 5000],
  [429, { ratelimit: 'limit=9, remaining=3, reset=5' }, undefined],
  [429, { 'x-ratelimit-remaining': '900, 0', 'x-ratelimit-reset': '3000, 5' }, 5000],
  [429, { 'x-ratelimit-reset': '3000', ratelimit: '"burst";r=0;t=5' }, 5000],
  [429, { 'retry-after': '0', 'ratelimit-reset': '5' }, 5000],
  [429, { 'retry-after': '2', 'ratelimit-reset': '5' }, 2000],
  [403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '5' }, 5000],
  [403, { 'x-ratelimit-remaining': '1', 'x-ratelimit-reset': '5' }, undefined],
  [403, { 'x-ratelimit-reset': '5' }, undefined],
  [500, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '5' }, undefined],
])('a %d with %j gives a delay of %s ms', (statusCode, headers, expectedMs) => {
  expect(retryAfterOf(headers, statusCode)).toBe(expectedMs)
})

test('a reset time is relative to Date when the local clock is 900 ms ahead', () => {
  vi.useFakeTimers({ now: 1_800_000_000_900 })
  onTestFinished(() => vi.useRealTimers())
  const date = new Date(1_800_000_000_000).toUTCString()
  expect(retryAfterOf({ date, 'x-ratelimit-reset': '1800000005' }, 429)).toBe(5000)
})
