// A program moves from hoplet/mini to hoplet by changing its import, so both must pass the same
// request to fetch.

import { arbitraryText, assertProperty } from '@hoplet/testkit'
import * as fc from 'fast-check'
import * as full from 'hoplet/fetch'
import * as mini from 'hoplet/mini'
import { expect, test } from 'vitest'

const partialRecord = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true })
const name = fc.constantFrom('a', 'b', 'c d', 'é', 'constructor')
const scalar = fc.oneof(
  arbitraryText,
  fc.integer(),
  fc.constantFrom(true, null, undefined, new Date(0)),
)
const pairs = fc.oneof(
  fc.dictionary(name, fc.oneof(scalar, fc.array(scalar, { maxLength: 2 })), {
    noNullPrototype: true,
  }),
  fc
    .array(fc.tuple(name, arbitraryText), { minLength: 1, maxLength: 3 })
    .map((list) => new URLSearchParams(list)),
)
const header = fc.constantFrom('X-Team', 'x-team', 'Authorization', 'accept', 'Content-Type')
const bodies = [
  {},
  { json: fc.oneof(fc.jsonValue({ maxDepth: 1 })) },
  { form: pairs },
  {
    body: fc.oneof(
      arbitraryText,
      fc.uint8Array(),
      arbitraryText.map((text) => new Blob([text], { type: 'a/b' })),
    ),
  },
]
const options = fc
  .tuple(
    partialRecord({
      qs: fc.oneof(pairs, fc.constant(false)),
      pathParams: partialRecord({ id: fc.oneof(arbitraryText, fc.nat()), other: fc.nat() }),
      headers: fc.oneof(
        fc.dictionary(header, fc.constantFrom('one', 2, null, undefined), {
          maxKeys: 2,
          noNullPrototype: true,
        }),
        header.map((headerName) => new Headers({ [headerName]: 'three' })),
      ),
      auth: fc.constantFrom(
        'a:é',
        { user: 'b' },
        { user: 'c', pass: ':' },
        { bearer: 't' },
        { bearer: () => 'u' },
        false,
      ),
      credentials: fc.constantFrom('include', 'omit'),
      keepalive: fc.boolean(),
      init: fc.constant({ cache: 'no-store', next: { revalidate: 1 } }),
    }),
    fc.oneof(...bodies.map((fields) => fc.record(fields))),
  )
  .map(([common, body]) => ({ ...common, ...body }))

const program = fc.record({
  baseUrl: fc.constantFrom(
    'https://api.test',
    'https://api.test/v1/',
    new URL('http://[::1]:8080/v1'),
  ),
  defaults: options,
  child: fc.tuple(
    options,
    partialRecord({ baseUrl: fc.constantFrom('/admin', 'https://next.test/v2') }),
  ),
  call: options,
  url: fc.constantFrom(
    '',
    '/',
    'users',
    '/users/{id}?a=1&flag',
    '/a b/é#part',
    '?b=%FF',
    'https://api.test/x',
    'https://other.test/{id}?a=2',
  ),
  verb: fc.constantFrom('post', 'put', 'get', 'json'),
})

/** Parses a query and sorts it by name, because the order of different names is unspecified. */
function parseSortedQuery(text) {
  const pairs = new URLSearchParams(text)
  pairs.sort()
  return [...pairs]
}

/** Returns the request that a program passes to fetch, or its error code. */
async function captureRequest({ create }, { baseUrl, defaults, child, call, url, verb }) {
  let received: unknown
  async function fetch(address, init) {
    const request = new Request(address, init)
    const { origin, pathname, search } = new URL(address)
    const text = await request.text()
    const { credentials, keepalive, cache, next } = init
    const isForm = [call, child[0], defaults].find(
      (levelOptions) =>
        'form' in levelOptions || levelOptions.json != null || 'body' in levelOptions,
    )?.form
    received = {
      method: request.method,
      path: [origin, ...pathname.split('/').map(decodeURIComponent)],
      query: parseSortedQuery(search),
      headers: Object.fromEntries(request.headers),
      body: isForm ? parseSortedQuery(text) : text,
      settings: { credentials, keepalive, cache, next },
    }
    return new Response('1')
  }
  const api = create({ baseUrl, fetch, ...defaults }).create({ ...child[0], ...child[1] })
  // Only the full client sets Accept-Encoding itself, where the platform allows it.
  return api[verb](url, { ...call, ...(verb === 'json' && { method: 'patch' }) }).then(
    () => ({ ...received, headers: { ...received.headers, 'accept-encoding': undefined } }),
    ({ code }) => code,
  )
}

/**
 * In the full client, an undefined value removes a default parameter only if every `qs` is a plain
 * object.
 */
function removesFromList({ defaults, child, call }) {
  const queries = [defaults.qs, child[0].qs, call.qs].filter(Boolean)
  const isAbsent = (value) => [value].flat().every((item) => item === undefined)
  return (
    queries.some((qs) => qs instanceof URLSearchParams) &&
    queries.some((qs) => Object.values(qs).some(isAbsent))
  )
}

test('any program makes the same request as on hoplet/fetch, or fails with the same code', async () => {
  let sentCount = 0
  await assertProperty(
    [program],
    async (sample) => {
      fc.pre(!removesFromList(sample))
      const expected = await captureRequest(full, sample)
      expect(await captureRequest(mini, sample)).toEqual(expected)
      if (expected.method) sentCount++
    },
    1500,
  )
  expect(sentCount).toBeGreaterThan(700)
})
