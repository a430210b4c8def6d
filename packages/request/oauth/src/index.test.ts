import { createHash, createHmac, createVerify, generateKeyPairSync } from 'node:crypto'
import { Readable } from 'node:stream'
import { compose } from '@hoplet/compose'
import { defaults } from '@hoplet/defaults'
import { form } from '@hoplet/form'
import { captureError, createRequestContext } from '@hoplet/testkit'
import { url } from '@hoplet/url'
import { describe, expect, test } from 'vitest'
import { oauth } from './index'

const createSignedRequest = (method, address, settings, fields?) =>
  compose(defaults({ method }), url(address), form(fields), oauth(Object.freeze(settings)))()

const parseOAuthHeader = ({ options }) =>
  Object.fromEntries(
    [...options.headers.Authorization.matchAll(/(\w+)="(.*?)"/g)].map(([, name, value]) => [
      name,
      decodeURIComponent(value),
    ]),
  )

describe('the worked examples of RFC 5849, which carry no oauth_version', () => {
  const printer = {
    consumer_key: 'dpf43f3p2l4k3l03',
    consumer_secret: 'kd94hf93k423kf44',
    realm: 'Photos',
    version: false,
  }
  const getSignature = async (...request) =>
    parseOAuthHeader(await createSignedRequest(...request)).oauth_signature

  test('the temporary credentials request of section 1.2 has the published signature', async () => {
    const callback = 'http://printer.example.com/ready'
    const settings = { ...printer, timestamp: 137131200, nonce: 'wIjqoS', callback }
    expect(await getSignature('POST', 'https://photos.example.net/initiate', settings)).toBe(
      '74KNZJeDHnMBp0EMJ9ZHt/XKycU=',
    )
  })

  test('the token credentials request of section 1.2 has the published signature', async () => {
    const token = { token: 'hh5s93j4hdidpola', token_secret: 'hdhd0244k9j7ao03' }
    const requestParameters = {
      timestamp: 137131201,
      nonce: 'walatlh',
      verifier: 'hfdp7dh39dks9884',
    }
    const settings = { ...printer, ...token, ...requestParameters }
    expect(await getSignature('POST', 'https://photos.example.net/token', settings)).toBe(
      'gKgrFCywp7rO0OXSjdot/IHF7IU=',
    )
  })

  test('the photo request of section 1.2 has the published signature', async () => {
    const token = { token: 'nnch734d00sl2jdk', token_secret: 'pfkkdhi9sl3r4s00' }
    const settings = { ...printer, ...token, timestamp: 137131202, nonce: 'chapoH' }
    const address = 'http://photos.example.net/photos?file=vacation.jpg&size=original'
    expect(await getSignature('GET', address, settings)).toBe('MdpQcU8iPSUjWoN/UDMsK2sui9I=')
  })

  test('the PLAINTEXT requests of sections 2.1 and 2.3 have the published signatures', async () => {
    const client = { consumer_key: 'jd83jd92dhsh93js', consumer_secret: 'ja893SD9' }
    const settings = { ...client, signature_method: 'PLAINTEXT' }
    const address = 'https://server.example.com/request_token'
    expect(await getSignature('POST', address, settings)).toBe('ja893SD9&')
    const token = { token: 'hdk48Djdsa', token_secret: 'xyz4992k83j47x0b' }
    expect(await getSignature('POST', address, { ...settings, ...token })).toBe(
      'ja893SD9&xyz4992k83j47x0b',
    )
  })

  test('the request of section 3.1 has the signature of the erratum for POST, and the published one for GET', async () => {
    const settings = {
      consumer_key: '9djdj82h48djs9d2',
      consumer_secret: 'j49sk3j29djd',
      token: 'kkk9d7dh3k39sjv7',
      token_secret: 'dh893hdasih9',
      timestamp: 137131201,
      nonce: '7d8f3e4a',
      version: false,
    }
    const request = [
      'http://example.com/request?b5=%3D%253D&a3=a&c%40=&a2=r%20b',
      settings,
      'c2&a3=2+q',
    ]
    expect(await getSignature('POST', ...request)).toBe('r6/TJjbCOr97/+UU0NsvSne7s5g=')
    expect(await getSignature('GET', ...request)).toBe('bYT5CMsGcbgUdFHObYMEfcx6bsw=')
  })
})

const fixed = { consumer_key: 'k', consumer_secret: 's', nonce: 'n', timestamp: 1, version: false }
const createBaseString = (uri, method, parameters = '') =>
  `GET&${encodeURIComponent(uri)}&${encodeURIComponent(
    `${parameters}oauth_consumer_key=k&oauth_nonce=n&oauth_signature_method=${method}&oauth_timestamp=1`,
  )}`

test('unusual query parameters are signed as sent, with a normalized URL', async () => {
  const address = 'HTTP://A.test:80/r%20v?b=1+2&a=x=y&__proto__=p&c=%ff&%61=%7e'
  const context = await createSignedRequest('GET', address, {
    ...fixed,
    signature_method: 'HMAC-SHA256',
  })
  const parameters = '__proto__=p&a=x%3Dy&a=~&b=1%202&c=%FF&'
  const base = createBaseString('http://a.test/r%20v', 'HMAC-SHA256', parameters)
  expect(parseOAuthHeader(context).oauth_signature).toBe(
    createHmac('sha256', 's&').update(base).digest('base64'),
  )
})

test('an RSA-SHA1 signature verifies with the public key', async () => {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  const private_key = privateKey.export({ type: 'pkcs1', format: 'pem' })
  const settings = { ...fixed, private_key, signature_method: 'RSA-SHA1' }
  const { oauth_signature } = parseOAuthHeader(
    await createSignedRequest('GET', 'https://a.test:8443', settings),
  )
  const verifier = createVerify('RSA-SHA1').update(
    createBaseString('https://a.test:8443/', 'RSA-SHA1'),
  )
  expect(verifier.verify(publicKey, oauth_signature, 'base64')).toBe(true)
})

test('defaults to HMAC-SHA1, version 1.0 and a fresh nonce', async () => {
  const step = oauth({ consumer_key: 'k', consumer_secret: 's' })
  const first = parseOAuthHeader(await step(createRequestContext()))
  expect(first).toMatchObject({ oauth_signature_method: 'HMAC-SHA1', oauth_version: '1.0' })
  expect(parseOAuthHeader(await step(createRequestContext())).oauth_nonce).not.toBe(
    first.oauth_nonce,
  )
})

test('transport_method query or form puts the OAuth parameters in the query or the body', async () => {
  const inQuery = await createSignedRequest('GET', 'http://a.test/?a=1', {
    ...fixed,
    transport_method: 'query',
  })
  expect(inQuery.options.path).toMatch(/^\/\?a=1&oauth_consumer_key=k&.*&oauth_signature=/)
  const inForm = await createSignedRequest(
    'POST',
    'http://a.test',
    { ...fixed, transport_method: 'form' },
    'a=1',
  )
  expect(inForm.body).toMatch(/^a=1&oauth_consumer_key=k&.*&oauth_signature=/)
  expect(inForm.options.headers.Authorization).toBeUndefined()
})

test('body_hash: true sends the unkeyed SHA-1 hash of the body', async () => {
  const context = await oauth({ ...fixed, body_hash: true })({
    ...createRequestContext(),
    body: 'Hi',
  })
  expect(parseOAuthHeader(context).oauth_body_hash).toBe(
    createHash('sha1').update('Hi').digest('base64'),
  )
})

test.each([
  [{ consumer_key: undefined }, 'consumer_key'],
  [{ consumer_secret: undefined }, 'consumer_secret'],
  [{ signature_method: 'MD5' }, 'signature_method'],
  [{ signature_method: 'RSA-SHA1', private_key: 'junk' }, 'private_key'],
  [{ transport_method: 'form' }, 'transport_method'],
  [{ body_hash: true }, 'body_hash'],
])(
  'settings with %j are rejected with a message that names the setting',
  async (change, settingName) => {
    const context = { ...createRequestContext(), body: Readable.from(['a']) }
    const error = await captureError(() => oauth({ ...fixed, ...change })(context))
    expect([error.code, error.message]).toEqual([
      'ERR_INVALID_OPTION',
      expect.stringContaining(settingName),
    ])
  },
)
