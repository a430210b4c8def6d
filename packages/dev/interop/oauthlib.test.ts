import { generateKeyPairSync } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import { client } from 'hoplet'
import { beforeAll, describe, expect, test } from 'vitest'
import { findFreePorts, PYTHON, startService } from './services/service.js'

const generateRsaKeys = () =>
  generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  })
const { publicKey, privateKey } = generateRsaKeys()
const credentials = {
  consumer_key: 'client',
  consumer_secret: 'client &secret',
  private_key: privateKey,
  token: 'token',
  token_secret: 'token secreté',
}

let url
beforeAll(async () => {
  const [port] = await findFreePorts(1)
  url = `http://127.0.0.1:${port}/a%20b/é?plus=1+2&both=query&empty`
  const script = fileURLToPath(new URL('services/oauth_server.py', import.meta.url))
  return startService(PYTHON, [script, String(port), publicKey], port)
})

const getStatus = async (oauth, options) =>
  (
    await client({
      url,
      method: 'POST',
      oauth: { ...credentials, ...oauth },
      status: false,
      ...options,
    })
  ).res.statusCode
const specialCharacterOptions = {
  qs: { 'k é': ["!*'()", 'a=b'] },
  form: { both: ['form', '日本'] },
}

describe.each(['HMAC-SHA1', 'HMAC-SHA256', 'RSA-SHA1', 'PLAINTEXT'])('%s', (signature_method) => {
  test.each(['header', 'query', 'form'])('is accepted in the %s', async (transport_method) => {
    // oauthlib decodes oauth_ values in a query or form twice, which breaks a PLAINTEXT signature
    // whose secrets need escaping.
    const isDecodedTwice = signature_method === 'PLAINTEXT' && transport_method !== 'header'
    const simple = { consumer_key: 'simple', consumer_secret: 'one', token_secret: 'two' }
    const oauth = { signature_method, transport_method, ...(isDecodedTwice && simple) }
    expect(await getStatus(oauth, specialCharacterOptions)).toBe(200)
  })

  test('is accepted with a realm and a body hash, and on a GET', async () => {
    expect(
      await getStatus({ signature_method, realm: 'Photos', body_hash: true }, { json: {} }),
    ).toBe(200)
    expect(await getStatus({ signature_method }, { method: 'GET' })).toBe(200)
  })

  test('is rejected with other secrets', async () => {
    const wrongSecrets = { consumer_secret: 'other', private_key: generateRsaKeys().privateKey }
    expect(await getStatus({ signature_method, ...wrongSecrets }, specialCharacterOptions)).toBe(
      401,
    )
  })
})
