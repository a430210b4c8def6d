import { urlOf as getRequestUrl } from '@hoplet/message'
import { startRecorder } from '@hoplet/testkit'
import * as node from 'hoplet'
import * as web from 'hoplet/fetch'
import { callOf, originOf, urlOf } from 'hoplet/middleware'
import * as mini from 'hoplet/mini'
import { describe, expect, test } from 'vitest'

const CALLS = {
  url: (origin) => ({ url: `${origin}/a b?c=1#d` }),
  'a URL object': (origin) => ({ url: new URL('/a', origin) }),
  'baseUrl alone': (origin) => ({ baseUrl: `${origin}/v1` }),
  'baseUrl, pathParams and qs': (origin) => ({
    baseUrl: `${origin}/v1/`,
    url: '/users/{id}?sort=a&page=1',
    pathParams: { id: 'a/b' },
    qs: { page: 2, tag: ['x y', "z'"] },
  }),
  'an unescaped path': (origin) => ({ url: `${origin}/a|b^[c]?d={e}|"f"` }),
}
const FULL_CLIENT_CALLS = {
  // Mini sends an equivalent query here: it appends a replaced parameter, and does not escape `*`.
  'a replaced parameter': (origin) => ({ url: `${origin}?page=1&sort=a`, qs: { page: '*' } }),
  slashes: (origin) => ({ url: `${origin}//a//b/`, slashes: { fold: true, strip: true } }),
  stringify: (origin) => ({ url: origin, qs: { a: {} }, stringify: () => 'custom=1' }),
  'hostname, port and path': (origin) => {
    const { hostname, port } = new URL(origin)
    return { hostname, port, path: '/a b', qs: { c: 1 } }
  },
}

describe.each([
  ['hoplet', node, { ...CALLS, ...FULL_CLIENT_CALLS }],
  ['hoplet/fetch', web, { ...CALLS, ...FULL_CLIENT_CALLS }],
  ['hoplet/mini', mini, CALLS],
])('%s', (_, { create }, calls) => {
  test.each(Object.entries(calls))(
    'urlOf gives the requested URL for %s, around the call and around the request',
    async (_, createOptions) => {
      const { url: origin, received } = await startRecorder()
      const reported = []
      const report = (context, next) => {
        reported.push([originOf(context.options), urlOf(context.options)])
        return next(context)
      }
      await create().use(report).use(report, { place: 'network' })(createOptions(origin))
      expect(reported).toEqual(Array(2).fill([origin, origin + received[0].url]))
    },
  )
})

test('urlOf counts no attempt', async () => {
  const { url } = await startRecorder()
  const result = await node
    .create()
    .use((context, next) => {
      urlOf(context.options)
      return next(context)
    })
    .use(
      (context, next) => {
        expect(callOf(context).attempt).toBe(1)
        return next(context)
      },
      { place: 'network' },
    )(url)
  expect(urlOf(result.options)).toBe(`${url}/`)
})

test('urlOf rejects options without a target, and names `url`', () => {
  expect(() => urlOf({ path: '/a' })).toThrow(/url.*is missing/)
})

test.each([{ url: 'http://127.0.0.1/' }, { hostname: '127.0.0.1', path: '/a' }])(
  "@hoplet/message's urlOf rejects the call options %j",
  (options) => expect(() => getRequestUrl(options)).toThrow('hoplet/middleware'),
)
