import { createRequestContext } from '@hoplet/testkit'
import { CookieJar, MemoryCookieStore } from 'tough-cookie'
import { afterEach, expect, test, vi } from 'vitest'
import { cookie } from './index'

afterEach(() => vi.useRealTimers())

const receiveCookies = (jar, lines, options = {}) =>
  cookie(jar)({ ...createRequestContext(options), res: { headers: { 'set-cookie': lines } } })
const getCookieHeader = async (jar, options = {}) =>
  (await cookie(jar)(createRequestContext(options))).options.headers.cookie

test('concurrent requests create one jar on a plain object', async () => {
  const container = {}
  await Promise.all([receiveCookies(container, ['a=1']), receiveCookies(container, ['b=2'])])
  expect(container.store).toBeInstanceOf(CookieJar)
  expect(await getCookieHeader(container, { headers: { Cookie: 'own=0' } })).toBe('own=0; a=1; b=2')
  expect(await getCookieHeader(container, { hostname: 'other.test' })).toBeUndefined()
})

test('Set-Cookie values are stored separately, and invalid ones are ignored', async () => {
  const jar = new CookieJar()
  await receiveCookies(jar, [
    'a=1; Expires=Wed, 01 Jan 2098 00:00:00 GMT',
    ';',
    'x=1; Domain=b.test',
    'b=2',
  ])
  expect(await getCookieHeader(jar)).toBe('a=1; b=2')
})

test.each(['localhost', '127.0.0.1', '::1'])(
  'cookies for %s are sent, including Secure ones',
  async (hostname) => {
    const jar = {}
    await receiveCookies(jar, ['a=1', 'b=2; Secure', `c=3; Domain=${hostname}`], { hostname })
    expect(await getCookieHeader(jar, { hostname })).toBe('a=1; b=2; c=3')
  },
)

test('a Secure cookie is not sent over plain HTTP', async () => {
  const jar = {}
  await receiveCookies(jar, ['a=1; Secure'], { protocol: 'https:' })
  expect([await getCookieHeader(jar), await getCookieHeader(jar, { protocol: 'https:' })]).toEqual([
    undefined,
    'a=1',
  ])
})

test('a percent-encoded Path matches the request path', async () => {
  const jar = {}
  await receiveCookies(jar, ['a=1; Path=/caf%C3%A9'])
  expect(await getCookieHeader(jar, { path: '/café/menu' })).toBe('a=1')
})

test('Max-Age counts from the response, however often the cookie is read', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const jar = {}
  await receiveCookies(jar, ['a=1; Max-Age=10'])
  vi.advanceTimersByTime(6000)
  expect(await getCookieHeader(jar)).toBe('a=1')
  vi.advanceTimersByTime(6000)
  expect(await getCookieHeader(jar)).toBeUndefined()
})

test('a cookie in an asynchronous store is sent', async () => {
  class SlowStore extends MemoryCookieStore {
    synchronous = false
    putCookie(stored, done) {
      setTimeout(() => super.putCookie(stored, done), 5)
    }
  }
  const jar = new CookieJar(new SlowStore())
  await receiveCookies(jar, ['a=1; Max-Age=60'])
  expect(await getCookieHeader(jar)).toBe('a=1')
})

test.each(['=', '', ' = ; Path=/', '=a=2', '__Host-a', '= __secure-a'])(
  'the line %j, which has no name, is ignored',
  async (line) => {
    const jar = {}
    await receiveCookies(jar, ['a=1', 'plain', line, 'b=2'])
    expect(await getCookieHeader(jar)).toBe('a=1; plain; b=2')
  },
)

test('a nameless cookie does not replace a named one', async () => {
  const jar = {}
  await receiveCookies(jar, ['=own'])
  expect(await getCookieHeader(jar, { headers: { cookie: 'own=1' } })).toBe('own=1; own')
})

const createCookieLines = (count) => Array.from({ length: count }, (_, index) => `c${index}=1`)

test("a site and its subdomains keep their 180 latest cookies, and evict no other site's", async () => {
  const jar = {}
  await receiveCookies(jar, createCookieLines(30), { hostname: 'other.com' })
  for (const name of 'abc')
    await receiveCookies(jar, createCookieLines(150), { hostname: `${name}.example.com` })
  const counts = []
  for (const hostname of ['other.com', 'a.example.com', 'b.example.com', 'c.example.com'])
    counts.push((await jar.store.getCookies(`http://${hostname}`)).length)
  expect(counts).toEqual([30, 0, 30, 150])
})

test('a full jar keeps the 3,300 most recently used cookies', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const jar = {}
  for (let site = 0; site < 24; site++) {
    await receiveCookies(jar, createCookieLines(150), { hostname: `site${site}.com` })
    vi.advanceTimersByTime(1000)
    await getCookieHeader(jar, { hostname: 'site0.com' })
  }
  expect(jar.store.serializeSync().cookies).toHaveLength(3300)
  expect(await getCookieHeader(jar, { hostname: 'site0.com' })).toBe(
    createCookieLines(150).join('; '),
  )
  expect(await getCookieHeader(jar, { hostname: 'site1.com' })).toBeUndefined()
})

test("a cookie over 4,096 bytes is ignored, but not by the caller's own jar", async () => {
  const lines = [`a=${'x'.repeat(4095)}`, `b=${'x'.repeat(4096)}; Max-Age=60`]
  const [defaultJar, customJar] = [{}, new CookieJar()]
  for (const jar of [defaultJar, customJar]) await receiveCookies(jar, lines)
  expect([await getCookieHeader(defaultJar), await getCookieHeader(customJar)]).toEqual([
    lines[0],
    expect.stringContaining('b='),
  ])
})

test('updating a cookie evicts no other, and its latest value is kept at an eviction', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const jar = {}
  await receiveCookies(jar, createCookieLines(209))
  vi.advanceTimersByTime(1000)
  await receiveCookies(jar, Array(100).fill('c0=2'))
  expect(jar.store.serializeSync().cookies).toHaveLength(209)
  await receiveCookies(jar, ['last=1'])
  const pairs = (await getCookieHeader(jar)).split('; ')
  expect([pairs.length, pairs[0], pairs[1]]).toEqual([180, 'c0=2', 'c31=1'])
})

test('an eviction does not restore cookies that were removed', async () => {
  const jar = {}
  for (let site = 0; site < 24; site++) {
    if (site === 23) await jar.store.removeAllCookies()
    await receiveCookies(jar, createCookieLines(150), { hostname: `site${site}.com` })
  }
  expect(jar.store.serializeSync().cookies).toHaveLength(150)
})

test("an eviction leaves no empty entry in tough-cookie's internal index", async () => {
  const jar = {}
  for (let index = 0; index < 210; index++)
    await receiveCookies(jar, [`a=1; Path=/${index}`], { hostname: 'paths.com' })
  expect(Object.keys(jar.store.store.idx['paths.com'])).toHaveLength(180)
  for (let index = 0; index < 3420; index++)
    await receiveCookies(jar, ['a=1'], { hostname: `site${index}.com` })
  expect(Object.keys(jar.store.store.idx)).toHaveLength(3300)
})

test('a cookie that is removed and set again survives an eviction', async () => {
  const jar = {}
  await receiveCookies(jar, ['a=1', ...createCookieLines(200)])
  await jar.store.removeAllCookies()
  await receiveCookies(jar, ['a=2', ...createCookieLines(20)])
  expect(await getCookieHeader(jar)).toBe(['a=2', ...createCookieLines(20)].join('; '))
})

test('an eviction removes expired cookies before older ones that are still valid', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const jar = {}
  await receiveCookies(jar, ['session=1', 'valid=1; Max-Age=60'])
  await receiveCookies(
    jar,
    createCookieLines(207).map((line) => `${line}; Max-Age=1`),
  )
  vi.advanceTimersByTime(2000)
  await receiveCookies(jar, ['last=1'])
  const names = jar.store.serializeSync().cookies.map(({ key }) => key)
  expect(names).toEqual(['session', 'valid', 'last'])
})
