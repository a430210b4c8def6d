import { describe, expect, test, vi } from 'vitest'
import { url } from './addresses.js'
import { runSuite } from './suite.js'

describe.each(['hoplet', 'hoplet/undici'])('%s', (entry) => {
  test('passes the suite', async () => {
    expect(await runSuite(await import(entry), { baseUrl: url })).toMatch('PASSED')
  })

  test('requests complete under fake timers', async () => {
    const api = (await import(entry)).create({ baseUrl: url, deadline: 1000 })
    vi.useFakeTimers()
    for (const method of ['GET', 'POST', 'GET'])
      expect((await api.json('/echo', { method })).method).toBe(method)
    vi.useRealTimers()
  })
})
