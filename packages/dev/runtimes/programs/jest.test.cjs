const { runSuite } = require('./out/suite.cjs')
const { url } = require('./out/addresses.cjs')

describe.each(['hoplet', 'hoplet/undici'])('%s', (entry) => {
  test('resolves to the CommonJS bundle', () => {
    expect(require.resolve(entry)).toMatch(/\.cjs$/)
  })

  test('passes the suite', async () => {
    expect(await runSuite(require(entry), { baseUrl: url })).toMatch('PASSED')
  })

  test('requests complete under fake timers', async () => {
    jest.useFakeTimers()
    const api = require(entry).create({ baseUrl: url, deadline: 1000 })
    for (const method of ['GET', 'POST', 'GET'])
      expect((await api.json('/echo', { method })).method).toBe(method)
    expect((await api('/login')).redirected).toBe(true)
    jest.useRealTimers()
  })
})

test('hoplet/sync finds its worker', () => {
  expect(require('hoplet/sync').clientSync(`${url}/sjis`).body).toBe('日本')
})
