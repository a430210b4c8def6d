import { parse } from 'node:url'
import { urlOf } from '@hoplet/message'
import { captureError, createRequestContext } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { url } from './index'

const parseOptions = (address, baseUrl?) =>
  url(address, { baseUrl })(createRequestContext({ hostname: '' })).options

test('a string, a URL and a legacy url object give the same options', () => {
  const address = 'https://a%40b:p%3Aq%2540@[::1]:8443/a%20b?x=1#top'
  for (const input of [address, new URL(address), parse(address)]) {
    expect(parseOptions(input)).toMatchObject({
      protocol: 'https:',
      hostname: '::1',
      port: 8443,
      path: '/a%20b?x=1',
      auth: 'a@b:p:q%40',
    })
  }
})

test('a default port is omitted, and unknown context fields are kept', () => {
  const context = url('https://a.test:443')(createRequestContext({ port: 81 }))
  expect([context.options.port, context.unknownField]).toEqual([undefined, 'kept'])
})

test.each([
  ['http://a.test/v1', '/users', 'http://a.test/v1/users'],
  ['http://a.test/v1/', 'users/', 'http://a.test/v1/users/'],
  ['http://a.test/v1', undefined, 'http://a.test/v1'],
  ['http://a.test/v1?key=1', 'users?page=2', 'http://a.test/v1/users?key=1&page=2'],
  ['http://a.test/v1', 'users:search', 'http://a.test/v1/users:search'],
  ['http://a.test', '//b.test/x', 'http://a.test//b.test/x'],
  ['http://a.test', '@b.test', 'http://a.test/@b.test'],
])('baseUrl %s and %s give %s', (base, address, expected) => {
  expect(urlOf(parseOptions(address, base))).toBe(expected)
})

test('the credentials and query of baseUrl are not applied to another origin', () => {
  const options = parseOptions('http://b.test/x', 'http://user:pass@a.test/v1?key=1')
  expect([urlOf(options), options.auth]).toEqual(['http://b.test/x', undefined])
})

test('a bare path uses the hostname and port that are already set', () => {
  const { options } = url('//x?y')(createRequestContext({ port: 81 }))
  expect(urlOf(options)).toBe('http://example.test:81//x?y')
})

test.each([
  '',
  '/path',
  'a.test/x',
  'localhost:3000',
  'ftp://a.test',
  'http://a.test:0',
  'http://u:SECRET@',
  42,
])('url %j is rejected', async (address) => {
  const error = await captureError(() => parseOptions(address))
  expect([error.code, error.cause]).toEqual(['ERR_INVALID_OPTION', undefined])
  expect(error.message).toMatch(/^`url` must be a valid URL/)
})
