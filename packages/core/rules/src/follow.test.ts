import { getState, setState } from '@hoplet/step/internal'
import { captureError, createRequestContext } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { follow } from './follow'

const [INITIAL_ORIGIN, OTHER_ORIGIN] = ['http://example.test', 'http://away.test']
const auth = { bearer: 'token' }
const stampState = { credentials: [{ name: 'stamp', headers: { 'x-stamp': 's' }, query: [] }] }

/** The response to a request for `/a/b` at the initial origin. */
function createResponseContext(location, { statusCode = 302, state = {}, ...request } = {}) {
  const { options } = createRequestContext({ path: '/a/b', ...request })
  setState(options, state)
  return { options, res: { statusCode, headers: { location } } }
}

test.each([
  [undefined, undefined, 'ERR_REDIRECT', 'redirected to something that is not a URL'],
  ['ftp://away.test', undefined, 'ERR_REDIRECT', 'redirected to a ftp: URL'],
  [undefined, 'ftp://away.test', 'ERR_DECODE', 'linked to a ftp: URL'],
  [undefined, '', 'ERR_DECODE', 'linked to something that is not a URL'],
])('the Location %s or the link %s is an %s', async (location, link, code, messagePart) => {
  const error = await captureError(() => follow({}, createResponseContext(location), { link }))
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(messagePart)])
})

test.each([
  ['c', {}, {}, 'http://ada:p%3Aw@example.test/a/c'],
  ['http://bob@example.test/', {}, {}, 'http://bob@example.test/'],
  ['c', { headers: { authorization: 'own' } }, {}, `${INITIAL_ORIGIN}/a/c`],
  ['https://away.test', {}, {}, 'https://away.test/'],
  [OTHER_ORIGIN, {}, { auth: true }, 'http://ada:p%3Aw@away.test/'],
  [undefined, {}, { link: 'c' }, 'http://ada:p%3Aw@example.test/a/c'],
  [undefined, {}, { link: OTHER_ORIGIN }, `${OTHER_ORIGIN}/`],
])(
  'Location %s after %o with settings %o gets the expected URL credentials',
  (location, request, settings, url) => {
    expect(
      follow({}, createResponseContext(location, { auth: 'ada:p:w', ...request }), settings).url,
    ).toBe(url)
  },
)

describe('a redirect', () => {
  test.each([
    [302, 'POST', undefined, 'POST'],
    [302, 'POST', false, 'GET'],
    [303, 'POST', undefined, 'GET'],
    [303, 'HEAD', undefined, 'HEAD'],
    [307, 'POST', false, 'POST'],
  ])(
    '%i after %s, where `method` is %s, is followed with %s',
    (statusCode, originalMethod, method, expectedMethod) => {
      const input = { json: 1, qs: { a: 1 }, headers: { 'content-type': 'a/b' } }
      const hop = follow(
        input,
        createResponseContext('c', { statusCode, method: originalMethod }),
        { method },
      )
      const body = expectedMethod === 'GET' ? [undefined, {}] : [1, input.headers]
      expect([hop.method, hop.qs, hop.json, hop.headers]).toEqual([
        expectedMethod,
        undefined,
        ...body,
      ])
    },
  )

  test.each([
    [INITIAL_ORIGIN, {}, true, undefined],
    [OTHER_ORIGIN, {}, false, true],
    [OTHER_ORIGIN, { auth: true }, true, false],
  ])(
    'to %s with settings %o keeps credentials: %s',
    (location, settings, keepsCredentials, stripsCredentials) => {
      const input = { auth, headers: { 'x-stamp': 's' } }
      setState(input, stampState)
      const hop = follow(input, createResponseContext(location, { state: stampState }), settings)
      const { credentials, crossOrigin } = getState(hop)
      expect([hop.auth, hop.headers, credentials.some(({ name }) => name === 'stamp')]).toEqual(
        keepsCredentials ? [auth, input.headers, true] : [undefined, {}, false],
      )
      expect(crossOrigin?.stripsCredentials).toBe(stripsCredentials)
    },
  )

  test('keeps the call state, initial origin and secret header names across hops', () => {
    const call = { attempts: 2, sent: 1 }
    const first = follow(
      {},
      createResponseContext(OTHER_ORIGIN, { state: { ...stampState, call, attempt: 2 } }),
    )
    expect(getState(first)).toMatchObject({ attempt: 2, hop: 1 })
    const second = follow(
      first,
      createResponseContext('http://third.test', { hostname: 'away.test' }),
    )
    expect(getState(second)).toMatchObject({ hop: 2, crossOrigin: { headers: ['x-stamp'] } })
    expect([getState(second).call === call, call.initialOrigin]).toEqual([true, INITIAL_ORIGIN])
  })
})

describe('a link', () => {
  const input = { url: OTHER_ORIGIN, auth, qs: { a: 1 }, servername: 'example.test', retry: 2 }

  test('to the initial origin starts a new call with the same credentials', () => {
    const call = follow(input, createResponseContext(), { link: 'c' })
    expect(call).toMatchObject({ ...input, url: `${INITIAL_ORIGIN}/a/c`, qs: undefined })
    expect(getState(call)).toEqual({ attempt: 0, hop: 0, defaultsOrigin: INITIAL_ORIGIN })
  })

  test('to another origin has its credentials stripped', () => {
    const call = follow(input, createResponseContext(), { link: OTHER_ORIGIN })
    expect([call.auth, call.retry]).toEqual([undefined, 2])
    expect(getState(call)).toMatchObject({
      defaultsOrigin: INITIAL_ORIGIN,
      inherited: expect.arrayContaining(['retry']),
      crossOrigin: { stripsCredentials: true },
    })
  })

  test.each([
    [OTHER_ORIGIN, undefined],
    [INITIAL_ORIGIN, 'example.test'],
  ])('to %s with `auth` sets `defaultsOrigin` to that origin', (link, servername) => {
    const call = follow(input, createResponseContext(), { link, auth: true })
    expect([call.auth, call.servername, getState(call).defaultsOrigin]).toEqual([
      auth,
      servername,
      link,
    ])
  })

  test.each([
    [
      "by the call's state",
      createResponseContext('', { state: { hop: 1, call: { initialOrigin: OTHER_ORIGIN } } }),
    ],
    ['by `redirected` alone', { ...createResponseContext(), redirected: true }],
  ])(
    'in a redirected response, detected %s, gets credentials only at the initial origin',
    (_, context) => {
      expect(follow(input, context, { link: 'c' }).auth).toBeUndefined()
      expect(follow(input, context, { link: OTHER_ORIGIN }).auth).toBe(auth)
    },
  )
})
