import { afterEach, beforeEach, expect, test, vi } from 'vitest'

const COMPLETE = { complete: true, headers: {} }

let batchResponses
beforeEach(async () => {
  vi.resetModules()
  ;({ batchResponses } = await import('./batching'))
})
afterEach(() => vi.useRealTimers().unstubAllGlobals())

test('complete responses of one event loop iteration share one promise', async () => {
  for (const _turn of [1, 2]) {
    const first = batchResponses(COMPLETE)
    expect(first).toBeInstanceOf(Promise)
    expect(batchResponses({ headers: { 'content-length': '100' } })).toBe(first)
    await first
  }
})

test('1 in 16 sequential responses is batched', async () => {
  let waitCount = 0
  for (let count = 0; count < 160; count++) {
    const wait = batchResponses(COMPLETE)
    if (wait) waitCount++
    await wait
  }
  expect(waitCount).toBe(10)
})

test.each([
  { complete: false, headers: { 'content-length': '100' } },
  { headers: { 'content-length': '1000000' } },
  { headers: {} },
  { headers: { 'content-encoding': 'gzip', 'content-length': '100' } },
])('an incomplete, large or fetch-decoded body is not batched: %j', (response) => {
  expect(batchResponses(response)).toBeUndefined()
})

test.each([
  { complete: true, headers: { 'content-encoding': 'gzip' } },
  { complete: false, httpVersion: '2.0', headers: {} },
])('a complete compressed response and an HTTP/2 response are batched: %j', async (response) => {
  const batch = batchResponses(response)
  expect(batch).toBeInstanceOf(Promise)
  await batch
})

test('no response is batched under fake timers', () => {
  vi.useFakeTimers()
  expect(batchResponses(COMPLETE)).toBeUndefined()
})

test('no response is batched in workerd, where a promise is bound to one request', () => {
  vi.stubGlobal('WebSocketPair', class {})
  expect(batchResponses(COMPLETE)).toBeUndefined()
})
