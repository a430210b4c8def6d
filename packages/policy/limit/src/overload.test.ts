// Simulates load on a fake clock, so the results do not depend on the machine.
import { abortable } from '@hoplet/message'
import { withinTime, wrapper } from '@hoplet/wrapper'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { limit } from './index'

beforeEach(() => vi.useFakeTimers({ now: 0 }))
afterEach(() => vi.useRealTimers())

/** Starts `callCount` calls, one every `intervalMs`. Each scenario has a capacity of 100 calls per second. */
async function simulateLoad(scenario, callCount, intervalMs) {
  const {
    settings = { concurrency: 10 },
    getServiceMs = () => 100,
    getTimeoutMs = () => 600,
    usesSignal,
  } = scenario
  const startOrder = []
  const send = limit(settings)(({ index, signal }) => {
    const serviceMs = getServiceMs(startOrder.push(index))
    return abortable(new Promise((resolve) => setTimeout(resolve, serviceMs, {})), signal)
  })
  function startCall(index) {
    const ms = getTimeoutMs(index)
    if (!ms) return send({ index })
    if (!usesSignal) return withDeadline(ms)(send)({ index })
    const controller = new AbortController()
    setTimeout(() => controller.abort(), ms)
    return send({ index, signal: controller.signal })
  }
  const results = []
  for (let index = 0; index < callCount; index++)
    setTimeout(async () => {
      const startTime = Date.now()
      const code = await startCall(index).then(
        () => 'ok',
        (error) => error.code,
      )
      results.push({ code, endTime: Date.now(), latencyMs: Date.now() - startTime })
    }, index * intervalMs)
  await vi.advanceTimersByTimeAsync(20_000)
  return { results, startOrder }
}

const withDeadline = wrapper(
  'deadline',
  {},
  (ms) => (next, input) => withinTime({ ms, name: 'deadline' }, next, input),
)

describe.each([1.5, 10])('at %d times the capacity', (load) => {
  test.for([
    { name: 'a constant service time' },
    {
      name: 'a varying service time',
      getServiceMs: (count) => [20, 50, 330, 30, 100, 70][count % 6],
    },
    { name: 'a slow service', settings: { concurrency: 40 }, getServiceMs: () => 400 },
    { name: 'a rate', settings: { rate: { requests: 100 } } },
    { name: 'mixed deadlines', getTimeoutMs: (index) => [300, 600, 1500][index % 3] },
    { name: 'a signal', usesSignal: true },
  ])('goodput is over 90% with $name', async (scenario) => {
    const { results } = await simulateLoad(scenario, 500 * load, 10 / load)
    const steady = results.filter(({ endTime }) => endTime >= 3000 && endTime < 5000)
    expect(steady.filter(({ code }) => code === 'ok').length).toBeGreaterThan(180)
  })

  test('most rejections are immediate', async () => {
    const { results } = await simulateLoad({}, 500 * load, 10 / load)
    const failures = results.filter(({ code }) => code !== 'ok')
    const immediate = failures.filter(({ code, latencyMs }) => code === 'ETIMEDOUT' && !latencyMs)
    expect(immediate.length).toBeGreaterThan(failures.length * 0.7)
  })
})

test.each([undefined, 10_010])(
  'a burst of 10 s with deadline %s completes in FIFO order',
  async (ms) => {
    const { results, startOrder } = await simulateLoad({ getTimeoutMs: () => ms }, 1000, 0)
    expect(results.filter(({ code }) => code === 'ok')).toHaveLength(1000)
    expect(startOrder).toEqual([...startOrder.keys()])
  },
)
