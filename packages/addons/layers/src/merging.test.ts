import { partsOf } from '@hoplet/assemble'
import { create } from '@hoplet/client'
import { originOfCall } from '@hoplet/rules'
import { assertProperty, startRecorder } from '@hoplet/testkit'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { layers } from './index'

const oneOf = fc.constantFrom

/** Options for one level of a tree, which may name either of two origins. */
function createLevelArbitrary(origins) {
  const toAbsoluteUrls = (...paths) =>
    origins.flatMap((origin) => paths.map((path) => origin + path))
  const withUser = origins.map((origin) => `${origin.replace('//', '//u:p@')}/u`)
  const createDictionary = (names, value) => fc.dictionary(oneOf(...names), value, { maxKeys: 2 })
  const fields = {
    baseUrl: oneOf('/a', '/b/', 'c', '/d?k=base', ...toAbsoluteUrls('', '/v1'), ...withUser),
    url: oneOf('/1', '2?p=url', '', ...toAbsoluteUrls('/whole')),
    headers: createDictionary(
      ['x-a', 'X-A', 'x-api-key', 'authorization', 'cookie'],
      oneOf('1', '2', null),
    ),
    qs: fc.oneof(
      createDictionary(['p', 'q', 'k'], oneOf(1, [2, 3], null, undefined)),
      oneOf('p=text', new URLSearchParams('q=params'), false),
    ),
    auth: oneOf({ bearer: 'one' }, { bearer: 'two' }, { user: 'u', pass: 'other' }, false, null),
    method: oneOf('POST', 'PUT'),
    json: oneOf({ a: 1 }, false),
    form: oneOf({ b: 2 }, false),
    body: oneOf('text'),
  }
  const field = fc.oneof(
    ...Object.entries(fields).map(([name, value]) => fc.tuple(fc.constant(name), value)),
  )
  return fc.array(field, { maxLength: 3 }).map(Object.fromEntries)
}

test('a tree of layers sends what a tree of instances sends', async () => {
  const echo = ({ method, url, headers, text }, res) =>
    res.end(JSON.stringify({ method, url, headers, text }))
  const origins = [(await startRecorder(echo)).url, (await startRecorder(echo)).url]
  const level = createLevelArbitrary(origins)
  const getEchoedRequest = (call) =>
    call.then(
      ({ body }) => JSON.parse(body),
      ({ message }) => message,
    )
  await assertProperty(
    [fc.boolean(), level, fc.array(level, { minLength: 1, maxLength: 3 }), level],
    async (hasBase, root, [first, ...rest], call) => {
      const api = create(hasBase ? { baseUrl: origins[0], ...root } : root)
      const instance = [first, ...rest].reduce((parent, options) => parent.create(options), api)
      const layer = rest.reduce(
        (parent, defaults) => parent.child({ defaults }),
        layers(api, { defaults: first }),
      )
      const input = { method: 'POST', ...call }
      // Without a URL, a call would go to a port that this test has not opened.
      fc.pre(originOfCall(partsOf(instance).merge(partsOf(instance).defaults, input)) !== undefined)
      expect(await getEchoedRequest(layer.request(input))).toEqual(
        await getEchoedRequest(instance(input)),
      )
    },
    600,
  )
})
