// Which calls share a token or a refresh token chain, and what the token request includes.
import { captureError } from '@hoplet/testkit'
import { client } from 'hoplet'
import { client as onFetch } from 'hoplet/fetch'
import { expect, test } from 'vitest'
import { mockClock, sendJson, startProvider } from './provider'

test('a consumed refresh token is not resent from another entry point, nor with another query', async () => {
  const provider = await startProvider()
  const advanceClock = mockClock()
  await client(provider.api.url, { oauth2: provider.user })
  advanceClock(4000)
  await onFetch(provider.api.url, { oauth2: provider.user })
  await client(provider.api.url, {
    oauth2: { ...provider.user, tokenUrl: `${provider.user.tokenUrl}?v=2` },
  })
  expect(provider.forms.map((form) => form.refresh_token)).toEqual(
    [0, 1, 2].map(provider.getRefreshToken),
  )

  provider.handleTokenRequest = (res) => sendJson(res, { error: 'invalid_grant' }, 400)
  advanceClock(4000)
  expect((await captureError(onFetch(provider.api.url, { oauth2: provider.user }))).code).toBe(
    'ERR_REAUTH',
  )
})

test('clients with different clientAuth functions share no token', async () => {
  const provider = await startProvider()
  const callAs = (user) =>
    client(provider.api.url, { oauth2: { ...provider.client, clientAuth: () => ({ user }) } })
  expect([(await callAs('ada')).body, (await callAs('bob')).body]).toEqual(['access-1', 'access-2'])
})

test('a refresh token in `fields` is rejected', async () => {
  const provider = await startProvider()
  const oauth2 = { ...provider.client, fields: { grant_type: 'refresh_token', refresh_token: 'a' } }
  expect((await captureError(client(provider.api.url, { oauth2 }))).message).toContain(
    '`refreshToken`',
  )
  expect(provider.forms).toEqual([])
})

test("the token request has no cookies, and none of the call's fetch settings", async () => {
  const provider = await startProvider()
  const received = []
  const spy = (url, init) => received.push([init.credentials, init.cache]) && fetch(url, init)
  await onFetch(provider.api.url, {
    oauth2: provider.client,
    fetch: spy,
    credentials: 'include',
    init: { cache: 'force-cache' },
  })
  expect(received).toEqual([
    ['omit', undefined],
    ['include', 'force-cache'],
  ])
})

test('a key in a header and a verifier are masked when the server echoes them', async () => {
  const provider = await startProvider()
  provider.handleTokenRequest = (res) =>
    sendJson(res, { error: 'bad', error_description: 'KEY-12345 or VERIFIER-1' }, 400)
  const overrides = {
    request: { headers: { 'x-api-key': 'KEY-12345' } },
    fields: { code_verifier: 'VERIFIER-1' },
  }
  const { message } = await captureError(
    client(provider.api.url, { oauth2: { ...provider.client, ...overrides } }),
  )
  expect(message).toContain('bad: *** or ***')
})
