import { captureError, createRequestContext } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { qs } from './index'

const buildPath = (path, query, settings?) =>
  qs(query, settings)(createRequestContext({ path })).options.path

test.each([
  ['/?a=1', { b: 2, c: undefined }, '/?a=1&b=2'],
  ['/?a=1&x=%7e+&a=2&flag', { a: 3 }, '/?a=3&x=%7e+&flag'],
  ['/?a+b=1', { 'a b': 2 }, '/?a%20b=2'],
  ['/', { a: [1, 2], b: null, c: false, d: 1n }, '/?a=1&a=2&b=&c=false&d=1'],
  ['/', { at: new Date(0) }, '/?at=1970-01-01T00%3A00%3A00.000Z'],
  ['/', { q: "!'()*~ &=#é" }, '/?q=%21%27%28%29%2A~%20%26%3D%23%C3%A9'],
  ['/', new URLSearchParams('a=1+2&a=3'), '/?a=1%202&a=3'],
  ['/', JSON.parse('{"__proto__":"x"}'), '/?__proto__=x'],
  ['/?a=1', 'a=[2]+%7e', '/?a=1&a=[2]+%7e'],
  ['/', 'a=b c\r\n', '/?a=b%20c%0D%0A'],
  ['/', { q: '\ud800😀' }, '/?q=%EF%BF%BD%F0%9F%98%80'],
  ['/', {}, '/'],
  ['/', null, '/'],
])('%s with %o gives %s', (path, query, expected) => {
  expect(buildPath(path, query)).toBe(expected)
})

test.each([{ a: { b: 1 } }, { a: [[1]] }, { a: new Date(Number.NaN) }])(
  'qs %o is rejected with a message that suggests stringify',
  async (query) => {
    const error = await captureError(() => buildPath('/', query))
    expect(error.code).toBe('ERR_INVALID_OPTION')
    expect(error.message).toMatch(/`qs` cannot write "a".*`stringify`/)
  },
)

test('a custom stringify encodes a nested query', () => {
  const stringify = ({ a }) => `a[b]=${a.b}`
  expect(buildPath('/?x=1', { a: { b: 1 } }, { stringify })).toBe('/?x=1&a[b]=1')
})
