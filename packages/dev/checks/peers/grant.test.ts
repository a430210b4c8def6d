import { startRecorder, startServer } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { expectNoWarnings, requireModule, resolveRequestCompose } from './peers'

expectNoWarnings()

const { client } = requireModule('hoplet')

/**
 * Performs a login as a browser would, and resolves to the response that grant passes to the
 * application.
 */
async function logIn(provider) {
  const app = await startServer(async (req, res) => {
    const { response } = await grant(req, res)
    if (response)
      res.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(response))
  })
  const grant = requireModule('grant').node({
    config: {
      defaults: { origin: app.url, transport: 'state' },
      local: { key: 'id', secret: 's3', ...provider },
    },
    session: { secret: 'session' },
  })
  return (await client({ url: `${app.url}/connect/local`, cookie: {} })).body
}

test('grant runs on hoplet', () => {
  expect(resolveRequestCompose('grant')).toBe(requireModule('hoplet'))
})

test('an OAuth 2 login exchanges the code for an access token', async () => {
  const { url, received } = await startRecorder((request, res) => {
    const callbackUrl = new URL(request.url, url).searchParams.get('redirect_uri')
    if (callbackUrl) return res.writeHead(302, { location: `${callbackUrl}?code=c0de` }).end()
    res.writeHead(200, { 'content-type': 'application/json' }).end('{"access_token":"t2"}')
  })
  const result = await logIn({
    oauth: 2,
    authorize_url: `${url}/authorize`,
    access_url: `${url}/token`,
  })
  expect(result.access_token).toBe('t2')
  expect(received[1]).toMatchObject({
    method: 'POST',
    headers: { 'user-agent': expect.stringContaining('grant') },
  })
  expect(Object.fromEntries(new URLSearchParams(received[1].text))).toMatchObject({
    grant_type: 'authorization_code',
    code: 'c0de',
    client_secret: 's3',
  })
})

test('an OAuth 1 login sends the verifier and gets an access token', async () => {
  let callbackUrl
  const { url, received } = await startRecorder(({ url, headers }, res) => {
    if (url.startsWith('/authorize')) {
      return res
        .writeHead(302, { location: `${callbackUrl}?oauth_token=temp&oauth_verifier=v` })
        .end()
    }
    callbackUrl ??= decodeURIComponent(/oauth_callback="(.*?)"/.exec(headers.authorization)[1])
    res.writeHead(200, { 'content-type': 'application/x-www-form-urlencoded' })
    res.end(`oauth_token=${url === '/request' ? 'temp' : 't1'}&oauth_token_secret=s1`)
  })
  const urls = {
    request_url: `${url}/request`,
    authorize_url: `${url}/authorize`,
    access_url: `${url}/access`,
  }
  expect(await logIn({ oauth: 1, ...urls })).toMatchObject({
    access_token: 't1',
    access_secret: 's1',
  })
  expect(received[2].headers.authorization).toMatch(
    /oauth_token="temp".*oauth_verifier="v".*oauth_signature=/,
  )
})
