import { generateKeyPairSync, randomUUID, sign } from 'node:crypto'
import { captureError, sleep } from '@hoplet/testkit'
import onSend from 'hoplet'
import onFetch from 'hoplet/fetch'
import onUndici from 'hoplet/undici'
import { describe, test } from 'vitest'
import { CLIENT, startOidc } from './services/oidc.js'

const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })

function signJwt(claims) {
  const parts = [{ alg: 'RS256' }, claims].map((part) => Buffer.from(JSON.stringify(part)))
  const text = parts.map((part) => part.toString('base64url')).join('.')
  return `${text}.${sign('sha256', Buffer.from(text), privateKey).toString('base64url')}`
}

/** Calls for five seconds, four at a time, and returns the distinct bodies. */
async function callRepeatedly(api) {
  const bodies = new Set()
  for (const end = Date.now() + 5000; Date.now() < end; await sleep(100))
    for (const body of await Promise.all([1, 2, 3, 4].map(() => api.text('/me')))) bodies.add(body)
  return [...bodies]
}

describe.each(Object.entries({ onSend, onUndici, onFetch }))(
  '%s',
  { concurrent: true },
  (_, { create }) => {
    async function setUp({ onTestFinished }) {
      const oidc = await startOidc({ keys: [publicKey.export({ format: 'jwk' })] })
      onTestFinished(oidc.stop)
      const createApi = (overrides) =>
        create({ baseUrl: oidc.url, oauth2: { tokenUrl: oidc.tokenUrl, ...CLIENT, ...overrides } })
      const pair = [CLIENT.clientId, CLIENT.clientSecret].map(encodeURIComponent).join(':')
      const revoke = (token) =>
        create({ auth: pair }).post(`${oidc.tokenUrl}/revocation`, { form: { token } })
      return { ...oidc, createApi, revoke }
    }

    test("a client's tokens are renewed as they expire", async (context) => {
      const [{ createApi, events }, { expect }] = [await setUp(context), context]
      expect(await callRepeatedly(createApi({ scope: 'read' }))).toEqual(['reports: eu read'])
      expect(new Set(events)).toEqual(new Set(['grant.success']))
      expect(events.length).toBeGreaterThanOrEqual(3)
      expect(events.length).toBeLessThanOrEqual(8)
    })

    test("a user's refresh token rotates, is never reused, and a new instance continues from the stored one", async (context) => {
      const [{ createApi, events, logIn }, { expect }] = [await setUp(context), context]
      const stored = [await logIn('ada')]
      const onToken = (token) => sleep(20).then(() => stored.push(token.refresh_token))
      const bodies = await callRepeatedly(createApi({ refreshToken: stored[0], onToken }))
      expect(bodies).toEqual(['ada offline_access read'])
      await sleep(2100)
      expect(await createApi({ refreshToken: stored.at(-1), onToken }).text('/me')).toBe(bodies[0])
      expect(events).toEqual(Array(stored.length - 1).fill('grant.success'))
      expect(new Set(stored).size).toBe(stored.length)
      expect(stored.length).toBeGreaterThanOrEqual(5)
    })

    test('a revoked access token is replaced, and a revoked refresh token is an ERR_REAUTH', async (context) => {
      const [{ createApi, logIn, revoke }, { expect }] = [await setUp(context), context]
      const tokens = []
      const onToken = (token) => tokens.push(token)
      const service = createApi({ onToken })
      await service.get('/me')
      await revoke(tokens[0].access_token)
      await service.get('/me')
      expect(tokens.length).toBeGreaterThan(1)

      const user = createApi({ refreshToken: await logIn('bob'), onToken })
      await user.get('/me')
      await revoke(tokens.at(-1).refresh_token)
      const { code, message } = await captureError(user.get('/me'))
      expect([code, message]).toEqual(['ERR_REAUTH', expect.stringContaining('invalid_grant')])
    })

    test('a client authenticates in the form or with a JWT, and a wrong secret is rejected', async (context) => {
      const [{ createApi, url }, { expect }] = [await setUp(context), context]
      expect(await createApi({ clientId: 'posting', clientAuth: 'post' }).text('/me')).toMatch(
        'posting',
      )
      const claims = {
        iss: 'signed',
        sub: 'signed',
        aud: url,
        exp: Math.ceil(Date.now() / 1000) + 60,
      }
      const clientAuth = () => ({
        client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
        client_assertion: signJwt({ ...claims, jti: randomUUID() }),
      })
      expect(
        await createApi({ clientId: 'signed', clientSecret: null, clientAuth }).text('/me'),
      ).toMatch('signed')
      const { message } = await captureError(createApi({ clientSecret: 'wrong' }).get('/me'))
      expect(message).toMatch('401 with invalid_client')
    })
  },
)
