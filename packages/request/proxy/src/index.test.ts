import { captureError, createRequestContext } from '@hoplet/testkit'
import { afterEach, expect, test, vi } from 'vitest'
import { proxy } from './index'

afterEach(() => vi.unstubAllEnvs())

test('a proxy URL sets options.proxy and keeps the hostname and path of the target', () => {
  const { options } = proxy('http://u:p@proxy.test:3128')(createRequestContext({ path: '/a' }))
  expect(options).toMatchObject({ hostname: 'example.test', path: '/a', headers: {} })
  expect(options.proxy.host).toBe('proxy.test:3128')
})

test("'env' selects the proxy by scheme, and respects NO_PROXY", async () => {
  vi.stubEnv('http_proxy', 'plain.test:1')
  vi.stubEnv('https_proxy', 'http://secure.test:2')
  vi.stubEnv('no_proxy', '.inside.test')
  const getRoutedOptions = async (options) =>
    (await proxy('env')(createRequestContext(options))).options
  expect((await getRoutedOptions({})).proxy.host).toBe('plain.test:1')
  expect((await getRoutedOptions({ protocol: 'https:' })).proxy.host).toBe('secure.test:2')
  const direct = await getRoutedOptions({
    hostname: 'a.inside.test',
    headers: { 'Proxy-Authorization': 'x' },
  })
  expect([direct.proxy, direct.headers]).toEqual([undefined, {}])
})

test.each(['socks4://u:SECRET@proxy.test', 'proxy.test:3128', {}])(
  'proxy %j is rejected',
  async (address) => {
    const error = await captureError(() => proxy(address)(createRequestContext()))
    expect(error.message).toBe(
      "`proxy` must be an http://, https://, socks5:// or socks5h:// URL, or 'env'",
    )
  },
)
