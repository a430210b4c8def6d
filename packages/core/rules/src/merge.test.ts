import { Agent } from 'node:https'
import { getState, setState } from '@hoplet/step/internal'
import { describe, expect, test } from 'vitest'
import { mergeOptions } from './merge-options'

const [INITIAL_ORIGIN, OTHER_ORIGIN] = ['https://initial.test', 'https://away.test']
const auth = { bearer: 'token' }

function withState(options, state) {
  setState(options, state)
  return options
}

const mergeWithoutState = (defaults, overrides) =>
  Object.fromEntries(Object.entries(mergeOptions(defaults, overrides)))

test.each([
  [{ baseUrl: INITIAL_ORIGIN }, { url: '/x' }, true],
  [{ baseUrl: INITIAL_ORIGIN }, { url: 'x' }, true],
  [{ baseUrl: INITIAL_ORIGIN }, { url: `${INITIAL_ORIGIN}/x` }, true],
  [{ baseUrl: INITIAL_ORIGIN }, { url: OTHER_ORIGIN }, false],
  [{ baseUrl: INITIAL_ORIGIN }, { baseUrl: OTHER_ORIGIN, url: `${OTHER_ORIGIN}/x` }, true],
  [{ baseUrl: INITIAL_ORIGIN, url: OTHER_ORIGIN }, { url: OTHER_ORIGIN }, false],
  [{ baseUrl: '/v1' }, { url: 'x', hostname: 'initial.test' }, true],
  [{ baseUrl: '/v1' }, { url: OTHER_ORIGIN }, false],
  [{ url: INITIAL_ORIGIN, hostname: 'away.test' }, {}, true],
  [{ url: INITIAL_ORIGIN, hostname: 'away.test' }, { url: '/x' }, false],
  [{ url: `${INITIAL_ORIGIN}/a` }, { url: `${INITIAL_ORIGIN}/b` }, true],
  [{ url: INITIAL_ORIGIN }, { url: OTHER_ORIGIN }, false],
  [{ url: '/x' }, { url: OTHER_ORIGIN }, false],
  [{ hostname: 'initial.test' }, { url: OTHER_ORIGIN }, false],
  [{}, { url: OTHER_ORIGIN }, true],
  [withState({}, { defaultsOrigin: INITIAL_ORIGIN }), { url: INITIAL_ORIGIN }, true],
  [withState({}, { defaultsOrigin: INITIAL_ORIGIN }), { url: OTHER_ORIGIN }, false],
  [{}, withState({ url: OTHER_ORIGIN }, { defaultsOrigin: INITIAL_ORIGIN }), false],
])(
  'defaults %o with overrides %o keep credentials, headers and query: %s',
  (target, overrides, areKept) => {
    const scopedOptions = { auth, headers: { 'x-team': 'a' }, qs: { key: 'k' } }
    const result = mergeOptions({ ...target, ...scopedOptions }, overrides)
    expect({ auth: result.auth, headers: result.headers, qs: result.qs }).toEqual(
      areKept ? scopedOptions : { headers: {} },
    )
  },
)

test('defaults without an origin are bound to the initial origin of the response', () => {
  const response = { options: withState({}, { call: { initialOrigin: INITIAL_ORIGIN } }) }
  expect(mergeOptions({ auth }, { url: OTHER_ORIGIN }, response).auth).toBeUndefined()
  const sameOrigin = mergeOptions({ auth }, { url: INITIAL_ORIGIN }, response)
  expect([sameOrigin.auth, getState(sameOrigin).defaultsOrigin]).toEqual([auth, INITIAL_ORIGIN])
})

test.each([
  [`${INITIAL_ORIGIN}/v1`, '/admin', `${INITIAL_ORIGIN}/v1/admin`],
  [new URL(`${INITIAL_ORIGIN}/v1`), 'admin', `${INITIAL_ORIGIN}/v1/admin`],
  ['/v1', 'admin', '/v1/admin'],
  ['/v1', '/admin', '/admin'],
  [INITIAL_ORIGIN, '//away.test', '//away.test'],
  [INITIAL_ORIGIN, '', ''],
  [INITIAL_ORIGIN, new URL(OTHER_ORIGIN), new URL(OTHER_ORIGIN)],
  [undefined, 'admin', 'admin'],
])('the default baseUrl %s with the override %s gives %s', (defaultBaseUrl, baseUrl, result) => {
  expect(mergeOptions({ baseUrl: defaultBaseUrl }, { baseUrl }).baseUrl).toEqual(result)
})

test.each([
  [{ a: 1, b: 1 }, { qs: { b: 2 } }, { a: 1, b: 2 }],
  [{ a: 1, b: 1 }, { url: '/x?b=2#?a=2' }, { a: 1 }],
  [{ a: 1, b: 1 }, { url: new URL(`${INITIAL_ORIGIN}?b=2`) }, { a: 1 }],
  [{ a: 1, b: 1 }, { url: { search: '?b=2' } }, { a: 1 }],
  [{ a: 1 }, { url: '/x?a[b]=2' }, { a: 1 }],
  [{ a: 1 }, { url: '/x?a[b]=2', stringify: String }, {}],
  [{ a: 1, b: 1 }, { qs: 'b=2' }, 'a=1&b=2'],
  ['a=1&b=1', { qs: { b: 2 } }, 'a=1&b=2'],
  ['a=1&b=1', { url: '/x?b=2' }, 'a=1'],
  ['a=1&b=1', { url: '/x?b=2', qs: { c: 3 } }, ['a=1&c=3']],
  [new URLSearchParams('a=1'), { qs: { b: 2 } }, ['a=1&b=2']],
])(
  'the default query %o with overrides %o gives %o (an array means URLSearchParams)',
  (qs, overrides, result) => {
    const actual = mergeOptions({ qs }, overrides).qs
    expect(actual instanceof URLSearchParams ? [`${actual}`] : actual).toEqual(result)
  },
)

test.each([
  [{ pathParams: { a: 1 } }, { pathParams: { b: 2 } }, { pathParams: { a: 1, b: 2 } }],
  [{ pathParams: { a: 1 } }, { pathParams: false }, { pathParams: false }],
  [{ pathParams: false }, { pathParams: null }, { pathParams: false }],
  [
    { json: 1, retry: 2 },
    { form: 'a', retry: null },
    { form: 'a', retry: 2 },
  ],
  [{ json: 1 }, { auth }, { json: 1, auth }],
  [{}, JSON.parse('{ "__proto__": { "retry": 2 } }'), {}],
])('defaults %o with overrides %o give %o', (defaults, overrides, result) => {
  expect(mergeWithoutState(defaults, overrides)).toEqual({ headers: {}, ...result })
  expect(mergeOptions(defaults, overrides).retry).toBe(result.retry)
})

describe('a later authorization replaces an earlier one', () => {
  const header = { headers: { Authorization: 'Token a' } }
  const urlWithCredentials = 'https://ada:pass@initial.test/'
  test.each([
    [{ auth }, header, header],
    [{ auth }, { headers: { authorization: null } }, { headers: { authorization: null } }],
    [{ auth }, { url: urlWithCredentials }, { url: urlWithCredentials }],
    [{ oauth: {} }, { auth }, { auth }],
    [{ oauth: {} }, { url: '/x', auth }, { url: '/x', auth }],
    [header, { auth }, { auth }],
    [{ baseUrl: urlWithCredentials }, { auth }, { baseUrl: `${INITIAL_ORIGIN}/`, auth }],
    [{ url: new URL(urlWithCredentials) }, { auth }, { url: `${INITIAL_ORIGIN}/`, auth }],
    [{ url: { auth: 'a:b', path: '/' } }, { auth }, { url: { auth: null, path: '/' }, auth }],
    [{ url: new URL(INITIAL_ORIGIN) }, { auth }, { url: new URL(INITIAL_ORIGIN), auth }],
  ])('defaults %o with overrides %o', (defaults, overrides, result) => {
    expect(mergeWithoutState(defaults, overrides)).toEqual({ headers: {}, ...result })
  })

  test.each([null, undefined])('an Authorization header of %s removes it', (authorization) =>
    expect(mergeOptions({ auth }, { headers: { authorization } }).auth).toBeUndefined(),
  )

  test.each([{ oauth: false }, { url: INITIAL_ORIGIN }])(
    '%o keeps the default `auth`',
    (overrides) => expect(mergeOptions({ auth }, overrides).auth).toBe(auth),
  )
})

test.each([
  [{ pfx: 'new' }, [undefined, undefined]],
  [{ agent: new Agent({ cert: 'new' }) }, [undefined, undefined]],
  [{ cert: 'new' }, ['new', 'key']],
  [{ agent: new Agent() }, ['old', 'key']],
])('a later certificate replaces the default `cert` and `key`, case %#', (overrides, result) => {
  const { cert, key } = mergeOptions({ cert: 'old', key: 'key' }, overrides)
  expect([cert, key]).toEqual(result)
})

test('a symbol key is merged like an option', () => {
  const [kept, replaced] = [Symbol(), Symbol()]
  const result = mergeOptions({ [kept]: 1, [replaced]: 1 }, { [kept]: null, [replaced]: 2 })
  expect([result[kept], result[replaced]]).toEqual([1, 2])
})

test('an option inherited across origins is listed in `inherited` until it is overridden', () => {
  const crossOriginOptions = mergeOptions(
    { baseUrl: INITIAL_ORIGIN, sign: 1, retry: 1 },
    { url: OTHER_ORIGIN, retry: 2 },
  )
  expect(getState(crossOriginOptions).inherited).toEqual(['baseUrl', 'sign', 'headers'])
  const later = mergeOptions(crossOriginOptions, withState({ sign: 2 }, { inherited: ['other'] }))
  expect(getState(later).inherited).toEqual(['baseUrl', 'headers', 'other'])
})

test('cross-origin state survives a later merge', () => {
  const [crossOrigin, own] = [{ stripsCredentials: true }, { cookie: 'a=1' }]
  const result = mergeOptions(
    withState({}, { crossOrigin, attempt: 1, own }),
    withState({}, { attempt: 2 }),
  )
  expect(getState(result)).toMatchObject({ crossOrigin, own, attempt: 2 })
})
