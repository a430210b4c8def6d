import { expect, test } from 'vitest'
import { isSecretName, mayBeSecretName } from './secret-names'

test.each(
  `Authorization aUtHoRiZaTiOn Cookie X-Api-Key x-functions-key Ocp-Apim-Subscription-Key x-csrf-token
  x-jwt-assertion x-password X-Hub-Signature PHPSESSID user[pass] user.code accessKey signingKey key2 sig sid`.split(
    /\s+/,
  ),
)('%s is a secret name', (name) =>
  expect([isSecretName(name), mayBeSecretName(name)]).toEqual([true, true]),
)

test.each(
  `Idempotency-Key idempotencyKey X-Idempotency-Key Sec-WebSocket-Key Keep-Alive Accept Accept-Encoding
  Content-Type If-None-Match Range User-Agent x-country-code zipCode monkeys keyword passenger design`.split(
    /\s+/,
  ),
)('%s is not a secret name', (name) => expect(isSecretName(name)).toBe(false))

test('`mayBeSecretName` accepts these names that `isSecretName` does', () => {
  const words =
    `auth cookie apikey subscription-key token secret session sessid password pwd credential verifier
  assertion jwt pass key keys privatekey sig signature code sid idempotency x
  bearer dpop hmac oidc otp totp client cert access pat`.split(/\s+/)
  const names = words.flatMap((first) =>
    words.flatMap((second) => [
      first,
      `${first}2`,
      `${first}[${second}]`,
      `${first}.${second}`,
      `${first}-${second}`,
      first + second,
    ]),
  )
  expect(names.filter((name) => isSecretName(name) && !mayBeSecretName(name))).toEqual([])
  expect(['idempotency-key', 'x-country-code', 'x-design'].filter(mayBeSecretName)).toEqual([])
})
