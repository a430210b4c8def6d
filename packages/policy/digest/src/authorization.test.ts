import { arbitraryHeader, arbitraryText, assertProperty } from '@hoplet/testkit'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { createAuthorization } from './authorization'
import { parseChallenges, selectChallenge } from './challenges'

const createRequest = (path) => ({ options: { method: 'GET', path } })

// The values are those of RFC 7616, section 3.9.1.
test.each([
  ['MD5', '8ca523f5e9506fed4657c9700eebdbec'],
  ['SHA-256', '753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1'],
])('the example of RFC 7616 with %s gives the published response', async (algorithm, response) => {
  const header = await createAuthorization(
    createRequest('/dir/index.html'),
    { user: 'Mufasa', pass: 'Circle of Life' },
    {
      realm: 'http-auth@example.org',
      qop: 'auth, auth-int',
      algorithm,
      nonce: '7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v',
    },
    1,
    'f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ',
  )
  expect(header).toContain(`response="${response}"`)
  expect(header).toContain('nc=00000001')
})

test('a user name with quotes or non-ASCII characters is encoded as one parameter', async () => {
  const createHeader = (user, challengeFields) =>
    createAuthorization(
      createRequest('/'),
      { user, pass: '' },
      { nonce: 'n', ...challengeFields },
      1,
      'c',
    )
  expect(await createHeader('a", realm="b\\')).toContain('username="a\\", realm=\\"b\\\\"')
  expect(await createHeader('Jäsøn Doe', { charset: 'UTF-8' })).toContain(
    "username*=UTF-8''J%C3%A4s%C3%B8n%20Doe",
  )
  expect(await createHeader('Jäsøn Doe', { userhash: 'true' })).toMatch(/username="[\da-f]{32}"/)
})

test('the challenge with the strongest supported algorithm is selected', () => {
  const header = [
    'Basic realm="a, Digest nonce=\\"no\\""',
    'Negotiate abc==',
    'Digest nonce="weak", qop="auth"',
    'Digest nonce="unknown", algorithm=SHA-3',
    'digest NONCE = "strong", qop="auth-int, auth", algorithm=sha-256',
  ].join(', ')
  expect(selectChallenge(header, () => true).nonce).toBe('strong')
  expect(selectChallenge(header, (name) => name === 'MD5').nonce).toBe('weak')
  expect(selectChallenge('Basic realm="a"', () => true)).toBeUndefined()
})

const fragments = fc.constantFrom(
  'Digest ',
  'nonce=',
  'nonce="n",',
  'qop=auth,',
  'algorithm=',
  'MD5-sess,',
  'charset=x,',
  'userhash=true,',
  'realm="',
)
const anyChallenges = fc
  .array(fc.oneof({ arbitrary: fragments, weight: 3 }, arbitraryHeader))
  .map((parts) => parts.join(''))

test('any challenge and credentials give an Authorization header, or an error that names digest.user', async () => {
  let usableCount = 0
  await assertProperty(
    [anyChallenges, arbitraryText, arbitraryText],
    async (header, user, pass) => {
      const challenge = selectChallenge(`Digest ${header}`, () => true)
      if (!challenge) return
      usableCount++
      const result = await createAuthorization(
        createRequest('/'),
        { user, pass },
        challenge,
        1,
        'c',
      ).catch((error) => `${error.name} ${error.message}`)
      expect(result).toMatch(/^(Digest username|HopletError `digest\.user`)/)
    },
    1000,
  )
  expect(usableCount).toBeGreaterThan(100)
})

test('any quoted text is parsed as one parameter', () =>
  assertProperty([arbitraryText], async (text) => {
    const header = `Digest realm="${text.replace(/["\\]/g, '\\$&')}", nonce=n`
    expect(parseChallenges(header)).toEqual([{ scheme: 'digest', realm: text, nonce: 'n' }])
  }))
