import { Readable } from 'node:stream'
import { captureError, createRequestContext } from '@hoplet/testkit'
import { RateLimiterMemory, RateLimiterUnion } from 'rate-limiter-flexible'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { limit } from './index'

beforeEach(() => vi.useFakeTimers({ now: 0 }))
afterEach(() => vi.useRealTimers())

/** A limited step that takes `ms`, and the times at which it started. */
function limited(settings, ms = 0) {
  const starts = []
  const step = limit(settings)(async ({ options }) => {
    starts.push(Date.now())
    await new Promise((resolve) => setTimeout(resolve, ms))
    if (options.path === '/fail') throw new Error('failed')
  })
  return {
    starts,
    call: (options = {}, fields = {}) => step({ ...createRequestContext(options), ...fields }),
  }
}

async function settle(calls) {
  const settled = Promise.allSettled(calls)
  await vi.runAllTimersAsync()
  return settled
}

test('concurrency is counted for each origin, and a failure releases its permit', async () => {
  const { starts, call } = limited({ concurrency: 2 }, 100)
  await settle([call({ path: '/fail' }), call(), call(), call(), call(), call({ port: 81 })])
  expect(starts).toEqual([0, 0, 0, 100, 100, 200])
})

test('no window contains more requests than the rate', async () => {
  const { starts, call } = limited({ rate: { requests: 2, interval: 100 } })
  const first = call()
  await vi.advanceTimersByTimeAsync(90)
  await settle([first, call(), call(), call(), call()])
  expect(starts).toEqual([0, 90, 100, 190, 200])
})

test("an origin's rate survives the eviction of many idle origins", async () => {
  const { starts, call } = limited({ rate: { requests: 1, interval: 1e6 } })
  for (let port = 1; port <= 200; port++) await settle([call({ port })])
  await settle([call({ port: 1 })])
  expect(starts.at(-1)).toBe(1e6)
})

test('a full queue rejects the request, and closes its body', async () => {
  const { starts, call } = limited({ concurrency: 1, maxQueue: 1 }, 100)
  const body = Readable.from(['a'])
  const [, , third] = await settle([call(), call(), call({}, { body })])
  expect([third.reason.code, body.destroyed, starts]).toEqual(['ERR_LIMIT', true, [0, 100]])
})

test('an aborted request is dequeued at once, and its timer is cleared', async () => {
  const { starts, call } = limited({ rate: { requests: 1, interval: 1e6 }, maxQueue: 1 })
  await settle([call()])
  for (const _ of [1, 2]) {
    const controller = new AbortController()
    const waiting = captureError(call({ signal: controller.signal }))
    controller.abort('why')
    expect(await waiting).toMatchObject({ code: 'ABORT_ERR', cause: 'why' })
  }
  expect([vi.getTimerCount(), starts.length]).toEqual([0, 1])
})

test('separate wrappers have separate counts, and a whole pipeline has one queue', async () => {
  const [one, other] = [limited({ concurrency: 1 }, 100), limited({ concurrency: 1 }, 100)]
  const wait = () => new Promise((resolve) => setTimeout(() => resolve(Date.now()), 100))
  const whole = limit({ concurrency: 1 })(wait)
  const results = await settle([whole(), whole(), one.call(), other.call()])
  expect([results[1].value, one.starts, other.starts]).toEqual([200, [0], [0]])
})

test('takes tokens from a rate-limiter-flexible instance', async () => {
  const { starts, call } = limited({ rate: new RateLimiterMemory({ points: 2, duration: 1 }) })
  await settle([call(), call(), call(), call({ port: 81 })])
  expect(starts).toEqual([0, 0, 0, 1000])
})

const createUnion = (...budgets) => {
  const members = budgets.map(
    ([points, duration]) => new RateLimiterMemory({ keyPrefix: `${duration}`, points, duration }),
  )
  return { members, rate: new RateLimiterUnion(...members) }
}

test('waiting for a union consumes none of its longer budget, also from two queues', async () => {
  const { rate } = createUnion([1, 1], [4, 60])
  const [one, other] = [limited({ rate }), limited({ rate, concurrency: 9 })]
  await settle([one.call(), one.call(), one.call(), other.call(), other.call()])
  expect([...one.starts, ...other.starts].sort((a, b) => a - b)).toEqual([
    0, 1000, 2000, 3000, 60_000,
  ])
})

test("a point that is refunded to a union's limiter does not add to its next period", async () => {
  const {
    members: [, long],
    rate,
  } = createUnion([1, 1], [2, 60])
  const reward = long.reward.bind(long)
  vi.spyOn(long, 'reward').mockImplementationOnce((key) => long.delete(key).then(() => reward(key)))
  const { starts, call } = limited({ rate })
  await settle([call(), call(), call(), call()])
  expect(starts).toEqual([0, 1000, 2000, 60_000])
})

test.each(['consume', 'reward'])(
  "a union's store that fails to %s is the cause",
  async (method) => {
    const { members, rate } = createUnion([1, 1], [9, 60])
    const cause = new Error('store is down')
    vi.spyOn(members[1], method).mockRejectedValue(cause)
    const { call } = limited({ rate })
    const [, second] = await settle([call(), call()])
    expect(second.reason).toMatchObject({ code: 'ERR_LIMIT', cause })
  },
)

test("a limiter's broken store fails the request with that cause", async () => {
  const cause = new Error('store is down')
  const { starts, call } = limited({ rate: { consume: () => Promise.reject(cause) } })
  expect(await captureError(call())).toMatchObject({ code: 'ERR_LIMIT', cause, method: 'GET' })
  expect(starts).toEqual([])
})

test.each([
  5,
  { concurrency: 0 },
  { rate: 10 },
  { rate: { requests: 1, interval: 0 } },
  { maxQueue: -1 },
])('rejects the settings %j', async (settings) => {
  expect((await captureError(() => limited(settings))).message).toMatch(/^`limit/)
})

test('a request whose rate token is pending does not count as queued', async () => {
  const { starts, call } = limited({ rate: { consume: async () => {} }, maxQueue: 0 })
  await settle([call()])
  expect(starts).toEqual([0])
})
