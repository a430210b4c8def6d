import { HopletError } from '@hoplet/message'
import { assertProperty, captureError, createRequestContext } from '@hoplet/testkit'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { oauth } from './index'

const VALID_SETTINGS = { consumer_key: 'k', consumer_secret: 's', nonce: 'n', timestamp: 1 }
const createSignedRequest = async (settings, options?) =>
  oauth({ ...VALID_SETTINGS, ...settings })(createRequestContext(options))
const getAuthorization = async (settings) =>
  (await createSignedRequest(settings)).options.headers.Authorization

const anySettingName = fc.constantFrom(
  ...'consumer_key consumer_secret private_key token token_secret callback verifier realm body_hash nonce timestamp version signature_method transport_method'.split(
    ' ',
  ),
)
const anyValue = fc.oneof(
  fc.constantFrom('\ud800', 'RSA-SHA1', 'PLAINTEXT', Symbol('s'), () => {}, Buffer.of(255)),
  fc.anything({ withBigInt: true, withNullPrototype: true, withDate: true, maxDepth: 1 }),
)

test('any settings give a signature or a HopletError', () =>
  assertProperty(
    [fc.dictionary(anySettingName, anyValue, { maxKeys: 2 })],
    (settings) =>
      createSignedRequest(settings).then(
        ({ options }) => void expect(options.signer()).toBeTypeOf('string'),
        (error) => void expect(error).toBeInstanceOf(HopletError),
      ),
    1000,
  ))

test('a lone surrogate is signed as U+FFFD, and a number as its digits', async () => {
  expect(await getAuthorization({ consumer_secret: '\ud800', token_secret: 12n, realm: 3 })).toBe(
    await getAuthorization({ consumer_secret: '\ufffd', token_secret: '12', realm: '3' }),
  )
})

test('a promise as token_secret and a Host with a lone surrogate are rejected', async () => {
  expect(
    (await captureError(createSignedRequest({ token_secret: Promise.resolve('s') }))).message,
  ).toContain('`oauth.token_secret`')
  expect((await captureError(createSignedRequest({}, { headers: { host: '\ud800' } }))).code).toBe(
    'ERR_INVALID_OPTION',
  )
})
