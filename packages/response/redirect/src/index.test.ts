import { buffer } from '@hoplet/buffer'
import { compose } from '@hoplet/compose'
import { defaults } from '@hoplet/defaults'
import { send } from '@hoplet/send'
import { string } from '@hoplet/string'
import { captureError, createResponseContext, startRecorder } from '@hoplet/testkit'
import { url } from '@hoplet/url'
import { expect, test } from 'vitest'
import { redirect } from './index'

/**
 * Returns the input that the step passes to `next`, or undefined if it does not follow the
 * redirect.
 */
async function getNextHop(input, location, statusCode = 302, options = {}) {
  let hop
  const context = createResponseContext('', { location }, statusCode)
  Object.assign(context.options, { path: '/a/b?q', method: input.method ?? 'GET' }, options)
  await redirect(Object.freeze(input), (hopInput) => {
    hop = hopInput
  })(context)
  return hop
}

test('follows up to max redirects as the last step of a composed pipeline, recursive or not', async () => {
  const server = await startRecorder(({ url }, res) =>
    url === '/3' ? res.end('end') : res.writeHead(302, { location: `${Number(url[1]) + 1}` }).end(),
  )
  const sendOnce = (input) => compose(defaults(input), url(input.url), send(), buffer(), string())()
  const looping = (input) => compose(() => sendOnce(input), redirect(input, sendOnce))()
  const recursive = (input) => compose(() => sendOnce(input), redirect(input, recursive))()
  for (const get of [looping, recursive]) {
    const start = `${server.url}/0`
    expect((await get({ url: start, redirect: { max: 3 } })).body).toBe('end')
    expect((await captureError(get({ url: start, redirect: { max: 2 } }))).code).toBe(
      'ERR_REDIRECT',
    )
  }
})

test.each([
  [{}, undefined, 302],
  [{}, '/x', 300],
  [{}, '/x', 304],
  [{ redirect: false }, '/x', 302],
])('does not follow for %j, %s and %d', async (input, location, statusCode) => {
  expect(await getNextHop(input, location, statusCode)).toBeUndefined()
})

test.each([
  [301, true, 'PUT'],
  [302, false, 'GET'],
  [303, true, 'GET'],
  [307, false, 'PUT'],
  [308, false, 'PUT'],
])('%d with method %s makes a PUT a %s', async (statusCode, method, expected) => {
  const headers = { 'Content-Type': 'a/b' }
  const input = { method: 'PUT', json: 1, headers, redirect: { all: true, method } }
  const hop = await getNextHop(input, '/x', statusCode)
  const rest = expected === 'GET' ? [undefined, {}] : [1, headers]
  expect([hop.method, hop.json, hop.headers]).toEqual([expected, ...rest])
})

test('qs and baseUrl are not forwarded to the next hop', async () => {
  const hop = await getNextHop({ qs: { a: 1 }, baseUrl: 'http://example.test/v1' }, 'c')
  expect(hop).toMatchObject({ url: 'http://example.test/a/c', qs: undefined, baseUrl: undefined })
})

const secrets = { auth: 'a:b', oauth: {}, cert: 'c', key: 'k', pfx: 'p' }
const headers = { Authorization: 'a', Cookie: 'c', Host: 'h', 'X-Key': 'k', Accept: '*/*' }

test.each(['https://example.test/', 'http://other.test/', 'http://example.test:81/'])(
  'credentials and origin-specific options are stripped in a redirect to %s',
  async (location) => {
    const hop = await getNextHop(
      { ...secrets, socketPath: '/s', servername: 's', headers },
      location,
    )
    expect(
      Object.keys(hop)
        .filter((name) => hop[name])
        .sort(),
    ).toEqual(['headers', 'method', 'url'])
    expect(hop.headers).toEqual({ Accept: '*/*' })
  },
)

test('credentials are forwarded to the same origin, and to another origin with auth: true', async () => {
  expect(await getNextHop({ ...secrets, headers }, '/x')).toMatchObject({ ...secrets, headers })
  const crossOriginHop = await getNextHop(
    { ...secrets, headers, redirect: { auth: true } },
    'http://other.test',
  )
  expect(crossOriginHop).toMatchObject({ ...secrets, headers: { Authorization: 'a', Cookie: 'c' } })
})

test('URL credentials are forwarded only to the same origin', async () => {
  const getHopUrl = async (location) =>
    (await getNextHop({}, location, 302, { auth: 'a@:%b:' })).url
  expect(await getHopUrl('http://example.test/x')).toBe('http://a%40:%25b%3A@example.test/x')
  expect(await getHopUrl('http://other.test/x')).toBe('http://other.test/x')
})

test('only the headers in allowHeaders are forwarded to another origin', async () => {
  const input = { headers, redirect: { allowHeaders: ['ACCEPT'] } }
  expect((await getNextHop(input, 'http://other.test')).headers).toEqual({ Accept: '*/*' })
})

test('Referer is the URL for the same origin, the origin for another, and absent from HTTPS to HTTP', async () => {
  const getReferer = async (location, options?) =>
    (await getNextHop({ redirect: { referer: true } }, location, 302, options)).headers.referer
  expect(await getReferer('/x')).toBe('http://example.test/a/b?q')
  expect(await getReferer('http://other.test')).toBe('http://example.test/')
  expect(await getReferer('http://other.test', { protocol: 'https:' })).toBeUndefined()
})

test("redirect: 'error' throws ERR_REDIRECT for a POST", async () => {
  const error = await captureError(getNextHop({ method: 'POST', redirect: 'error' }, '/x'))
  expect([error.code, error.statusCode]).toEqual(['ERR_REDIRECT', 302])
})
