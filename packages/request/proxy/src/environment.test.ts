import { arbitraryText, assertProperty } from '@hoplet/testkit'
import * as fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { getEnvironmentProxy } from './environment'

afterEach(() => vi.unstubAllEnvs())

function resolveProxy(variables, hostname, port = 80) {
  for (const name of ['http_proxy', 'all_proxy', 'no_proxy'].flatMap((name) => [
    name,
    name.toUpperCase(),
  ]))
    vi.stubEnv(name, variables[name] ?? '')
  return getEnvironmentProxy({ protocol: 'http:', hostname, port })
}

test.each([
  ['corp.test', 'corp.test a.b.corp.test corp.test.', 'notcorp.test'],
  ['.corp.test', 'corp.test a.corp.test', 'test'],
  ['*.corp.test', 'a.corp.test', 'acorp.test'],
  ['a.test , B.TEST c.test.', 'a.test b.test c.test', 'd.test'],
  ['a.test:80,b.test:81', 'a.test', 'b.test'],
  ['10.0.0.1/32,10.0.0.2/33', '10.0.0.1', '10.0.0.2'],
  ['10.0.0.0/8,192.168.1.1', '10.9.9.9 192.168.1.1', '11.0.0.1 192.168.1.11 ::1'],
  ['::1,[fd00::5]:80,fe80::/10', '0:0:0:0:0:0:0:1 fd00::5 fe80::9', 'fd00::6 127.0.0.1'],
  ['10.0.0.0/99,/,,', '', '10.0.0.1'],
  ['a.test,*', 'b.test ::1', ''],
])('NO_PROXY=%s exempts only the matching hosts', async (NO_PROXY, direct, proxied) => {
  for (const [hosts, expected] of [
    [direct, ''],
    [proxied, 'http://p'],
  ])
    for (const host of hosts.split(' ').filter(Boolean))
      expect([host, await resolveProxy({ HTTP_PROXY: 'http://p', NO_PROXY }, host)]).toEqual([
        host,
        expected,
      ])
})

test.each([
  [{ http_proxy: 'p:3128', HTTP_PROXY: 'q' }, 'http://p:3128'],
  [{ HTTP_PROXY: ' u:s@p/ ' }, 'http://u:s@p:1080'],
  [{ ALL_PROXY: 'https://p' }, 'https://p'],
  [{}, ''],
])('the variables %j select the proxy "%s"', async (variables, expected) => {
  expect(await resolveProxy(variables, 'a.test')).toBe(expected)
})

const HOSTS = ['a.test', 'b.a.test.', '10.0.0.1', '::1', 'fe80::1', '1.2', '999.0.0.1']
const fragments = fc.constantFrom(...HOSTS, ...'[]:/*., ', '80', '/8', '/999', 'http://', '%eth0')
const anyList = fc
  .array(fc.oneof(fragments, arbitraryText), { maxLength: 12 })
  .map((parts) => parts.join('').replaceAll('\0', ''))
const resolveWithNoProxy = (NO_PROXY, host) =>
  resolveProxy({ HTTP_PROXY: 'http://p', NO_PROXY }, host)

test('any NO_PROXY value gives the proxy or a direct connection', () =>
  assertProperty(
    [anyList, fc.constantFrom(...HOSTS)],
    async (list, host) => ['', 'http://p'].includes(await resolveWithNoProxy(list, host)),
    1000,
  ))

test('a NO_PROXY entry does not affect how another entry matches', () =>
  assertProperty(
    [anyList, anyList, fc.constantFrom(...HOSTS)],
    async (firstList, secondList, host) =>
      (await resolveWithNoProxy(`${firstList},${secondList}`, host)) ===
      ((await resolveWithNoProxy(firstList, host)) && (await resolveWithNoProxy(secondList, host))),
    500,
  ))

test('a NO_PROXY domain matches its subdomains, but not another domain with the same suffix', () =>
  assertProperty([fc.domain(), fc.stringMatching(/^[a-z]{1,8}$/)], async (name, label) => {
    expect(await resolveWithNoProxy(name, `${label}.${name}`)).toBe('')
    expect(await resolveWithNoProxy(name, `${label}${name}`)).toBe('http://p')
  }))

// A pattern with catastrophic backtracking would not terminate on these entries.
test.each([':', ':1', '1', '1.', '[]', ']/1', '/1'])(
  'a NO_PROXY entry that repeats "%s" 100,000 times is ignored',
  async (unit) => {
    for (const [before, after] of [
      ['', '/x'],
      ['[', 'x'],
      ['', ''],
    ])
      expect(await resolveWithNoProxy(before + unit.repeat(100_000) + after, '10.0.0.1')).toBe(
        'http://p',
      )
  },
)
