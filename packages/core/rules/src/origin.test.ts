import { expect, test } from 'vitest'
import { joinUrl } from './join'
import { originOfCall, parseOrigin } from './origin'

test.each([
  ['https://A.test:443/x', 'https://a.test'],
  [new URL('http://a.test:81/x'), 'http://a.test:81'],
  [{ protocol: 'http:', hostname: '::1', port: 81 }, 'http://[::1]:81'],
  [{ protocol: 'http:', host: 'a.test:81' }, 'http://a.test:81'],
  ['http://a b/', 'http://a b/'],
  ['/x', undefined],
  [undefined, undefined],
])('%o has the origin %s', (address, origin) => {
  expect(parseOrigin(address)).toBe(origin)
})

test.each([
  [{ url: 'http://a.test/x', baseUrl: 'http://b.test', hostname: 'c.test' }, 'http://a.test'],
  [{ url: '/x', baseUrl: 'http://b.test', hostname: 'c.test' }, 'http://b.test'],
  [{ protocol: 'https:', hostname: 'c.test', host: 'd.test' }, 'https://c.test'],
  [{ host: 'd.test' }, 'http://d.test'],
  [{ port: 81 }, 'http://localhost:81'],
  [{ socketPath: 'app.sock' }, 'http://localhost'],
  [{ url: '/x' }, undefined],
])('a call with %o has the origin %s', (options, origin) => {
  expect(originOfCall(options)).toBe(origin)
})

test('in a browser, a path resolves to the origin of `location`', ({ onTestFinished }) => {
  globalThis.location = { href: 'https://page.test/app' }
  onTestFinished(() => void delete globalThis.location)
  expect(originOfCall({ url: '/x' })).toBe('https://page.test')
  expect(originOfCall({ baseUrl: '//b.test', url: '/x' })).toBe('https://b.test')
  expect(originOfCall({})).toBeUndefined()
})

test.each([
  ['/v1', '/x', '/v1/x'],
  ['/v1', 'x', '/v1/x?'],
  ['/v1/?a=1#top', '/x?b=2#end', '/v1/x?a=1&b=2'],
  ['/v1', '?b=2', '/v1?b=2'],
  ['/v1', 'http://b.test/x', 'http://b.test/x'],
])('%s joined with %s is %s', (base, address, joined) => {
  expect(joinUrl(base, address)).toBe(joined)
})
