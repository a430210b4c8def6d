import { expect, test } from 'vitest'
import { defaults } from './index'

test('the default options have no hostname, and a timeout of 30 seconds', () => {
  expect(defaults()().options).toEqual({
    protocol: 'http:',
    hostname: '',
    method: 'GET',
    methodSource: 'default',
    path: '/',
    headers: {},
    timeout: 30_000,
  })
})

test("copies Node's options, and ignores absent and unknown ones", () => {
  const input = { method: 'post', port: 81, ca: 'pem', timeout: 0, agent: null, colour: 'red' }
  const { options } = defaults(input)()
  expect(options).toMatchObject({ method: 'POST', hostname: 'localhost', ca: 'pem', timeout: 0 })
  expect(Object.keys(options)).not.toContain('agent')
  expect(Object.keys(options)).not.toContain('colour')
})

test("makes fresh options on each run, and never changes the caller's", () => {
  const step = defaults(Object.freeze({ headers: Object.freeze({ a: Object.freeze(['1']) }) }))
  const { options } = step()
  options.headers.a.push('2')
  options.headers.b = '3'
  expect(step().options.headers).toEqual({ a: ['1'] })
})

test("the call's options override the settings, headers merge, and either signal aborts", () => {
  for (const index of [0, 1]) {
    const controllers = [new AbortController(), new AbortController()]
    const step = defaults({ method: 'PUT', headers: { a: 1, b: 1 }, signal: controllers[0].signal })
    const { options } = step({ method: 'get', headers: { B: 2 }, signal: controllers[1].signal })
    expect([options.method, options.headers]).toEqual(['GET', { a: 1, B: 2 }])
    controllers[index].abort()
    expect(options.signal.aborted).toBe(true)
  }
})

test('invalid path characters are escaped, and existing escapes are kept', () => {
  expect(defaults({ path: '/a b/é%20?q=#\r\n' })().options.path).toBe(
    '/a%20b/%C3%A9%20?q=%23%0D%0A',
  )
})

test.each([
  ['http:', 80, undefined],
  ['https:', '443', undefined],
  ['https:', 80, 80],
])('%s with the port %s has the port %s', (protocol, port, expected) => {
  expect(defaults({ protocol, port })().options).toMatchObject({
    hostname: 'localhost',
    port: expected,
  })
})
