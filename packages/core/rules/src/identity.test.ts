import { Agent } from 'node:http'
import { setState } from '@hoplet/step/internal'
import { createRequestContext } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { getComparableHeader, getIdentity, getUnsignedPath } from './identity'

function createOptions(input, state = {}) {
  const { options } = createRequestContext(input)
  setState(options, state)
  return options
}

const createRecord = (name, headers, user?, query = []) => ({
  name,
  headers,
  query,
  identity: user && (() => user),
})

const createSignedOptions = (name, headers, user?) =>
  createOptions({ headers }, { credentials: [createRecord(name, headers, user)] })

// An identity is part of stored keys, so its exact text must not change.
test.each([
  [createOptions({ headers: { accept: 'a', 'proxy-authorization': 'p' } }), undefined],
  [createOptions({ headers: { 'x-ignored-token': 't' } }), undefined],
  [createOptions({ headers: { 'X-Token': 't', cookie: 'c' } }), ['cookie', 'c', 'x-token', 't']],
  [createOptions({ auth: 'a:b' }), ['authorization', 'Basic YTpi']],
  [
    createOptions({ auth: 'a:b' }, { credentials: [createRecord('oauth', {}, 'ada')] }),
    ['authorization', 'Basic YTpi', 'ada'],
  ],
  [createSignedOptions('stamp', { 'x-stamp': 's' }), ['x-stamp', 's']],
  [createSignedOptions('stamp', { 'x-stamp': 's' }, 'ada'), ['ada', { recorded: true }]],
  [createSignedOptions('digest', { authorization: 'Digest 1' }, 'ada'), ['ada']],
  [
    createSignedOptions('oauth', { authorization: 'OAuth 1' }, 'ada'),
    ['authorization', 'OAuth ada', 'ada'],
  ],
  [createOptions({}, { awaited: [{ name: 'late' }] }), [{ awaited: 'late' }]],
  [createOptions({ cert: 'pem', pfx: [{ buf: Buffer.from('a') }, 'b'] }), ['pem', 'YQ==,b']],
  [createOptions({ agent: new Agent({ cert: 'pem' }) }), ['pem']],
])('request %# has the expected identity text', (options, parts) => {
  expect(getIdentity(options, ['x-ignored-token'])).toBe(JSON.stringify(parts) ?? '')
})

test.each([
  [createRecord('digest', {}, 'ada'), false],
  [createRecord('digest', {}), true],
  [createRecord('oauth', {}, 'ada'), true],
])('a wrapper is pending until it records its own identity, case %#', (credential, isAwaited) => {
  const options = createOptions({}, { awaited: [{ name: 'digest' }], credentials: [credential] })
  expect(getIdentity(options, []).includes('awaited')).toBe(isAwaited)
})

test('two secureContext objects give two identities', () => {
  const [first, other] = [{}, {}]
  const getContextIdentity = (secureContext) => getIdentity(createOptions({ secureContext }), [])
  expect(new Set([first, first, other].map(getContextIdentity)).size).toBe(2)
})

test('a signer replaces only the header value that it set', () => {
  const credentials = [createRecord('stamp', { 'x-stamp': 'signed' }, 'ada')]
  const getComparedValue = (value) =>
    getComparableHeader(
      createOptions({ headers: { 'x-stamp': value } }, { credentials }),
      'x-stamp',
    )
  expect([getComparedValue('signed'), getComparedValue('changed')]).toEqual(['ada', 'changed'])
})

test('URL credentials count only as Authorization, and only if that header is absent', () => {
  expect(getComparableHeader(createOptions({ auth: 'a:b' }), 'accept')).toBeUndefined()
  const both = createOptions({ auth: 'a:b', headers: { authorization: 'own' } })
  expect(getComparableHeader(both, 'authorization')).toBe('own')
})

test.each([
  ['/a?q=1&sig=1', 'ada', '/a?q=1'],
  ['/a?sig=1', 'ada', '/a'],
  ['/a?sig=1', undefined, '/a?sig=1'],
  ['/a', undefined, '/a'],
])('%s signed by %s has the unsigned path %s', (path, user, name) => {
  const credentials = [createRecord('stamp', {}, user, ['sig=1'])]
  expect(getUnsignedPath(createOptions({ path }, { credentials }))).toBe(name)
})
