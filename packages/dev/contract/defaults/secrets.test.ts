// Secrets are not printed, and are not sent to another origin.
import { inspect } from 'node:util'
import { isSecretName } from '@hoplet/rules'
import { captureError, startRecorder } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'

const SECRET_HEADERS =
  'x-appkey x-bearer x-otp x-github-otp dpop x-hmac OK-ACCESS-SIGN x-access-code x-pat x-sid x-amzn-oidc-data x-client-cert'.split(
    ' ',
  )

test('ordinary names are not secret', () => {
  const names =
    'path x-path signal design x-design footprint x-compat side x-inside addPopup hotpot sign-in x-status-code'
  expect(names.split(' ').filter(isSecretName)).toEqual([])
})

describe.each(transports)('$name', ({ client, create, layers, compose, Request, Response }) => {
  test('an instance, a layer and its request print no token', async () => {
    const server = await startRecorder()
    const api = create({ baseUrl: server.url, auth: { bearer: 'hunter2' } })
    const layer = layers(api, { defaults: { headers: { 'x-api-key': 'hunter2' } } })
    const requests = []
    layer.on('request', ({ request }) => void requests.push(request))
    await layer.get('/')
    expect(requests[0].options.headers).toEqual({ 'x-api-key': 'hunter2' })
    expect(inspect([api, layer, requests], { depth: null })).not.toContain('hunter2')
    expect(inspect(api).split('\n').length).toBeLessThan(30)
  })

  test('vendor credential headers are stripped at a cross-origin redirect', async () => {
    const target = await startRecorder()
    const server = await startRecorder((_, res) =>
      res.writeHead(302, { location: target.url }).end(),
    )
    const headers = Object.fromEntries([...SECRET_HEADERS, 'x-path'].map((name) => [name, 'value']))
    await client(server.url, { headers })
    const forwarded = Object.entries(target.received[0].headers).filter(
      ([, value]) => value === 'value',
    )
    expect(forwarded).toEqual([['x-path', 'value']])
  })

  test('an async redirect callback that uses only the URL keeps the origin policy and the limit', async () => {
    const { defaults, url, auth, send } = Request
    const target = await startRecorder((_, res) => res.writeHead(302, { location: '/' }).end())
    const server = await startRecorder((_, res) =>
      res.writeHead(302, { location: target.url }).end(),
    )
    async function get(input) {
      await new Promise(setImmediate)
      const redirect = Response.redirect({ redirect: { max: 3 } }, get)
      return compose(defaults(), url(input.url), auth({ bearer: 'token' }), send(), redirect)()
    }
    expect((await captureError(get({ url: server.url }))).code).toBe('ERR_REDIRECT')
    expect(server.received[0].headers.authorization).toBe('Bearer token')
    expect(target.received.map(({ headers }) => headers.authorization)).toEqual(
      Array(3).fill(undefined),
    )
  })
})
