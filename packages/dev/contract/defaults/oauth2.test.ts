import { captureError, startRecorder } from '@hoplet/testkit'
import { describe, expect, test, vi } from 'vitest'
import { transports } from '../transports'

async function startServers(fields = {}) {
  const issuer = await startRecorder((_, res) =>
    res.end(JSON.stringify({ access_token: 'a', ...fields })),
  )
  const oauth2 = { tokenUrl: issuer.url, clientId: crypto.randomUUID(), clientSecret: 'secret' }
  const { url, received } = await startRecorder()
  return { issuer, oauth2, url, received }
}

describe.each(transports)('$name', ({ client, hasSockets }) => {
  test.each([{ refreshToken: undefined }, { refreshToken: null }, { refreshtoken: 'hunter2' }])(
    'rejects %o',
    async (settings) => {
      const { issuer, oauth2, url } = await startServers()
      const { code, message } = await captureError(
        client(url, { oauth2: { ...oauth2, ...settings } }),
      )
      expect([code, issuer.received]).toEqual(['ERR_INVALID_OPTION', []])
      expect(message).toContain('refreshToken')
      expect(message).not.toContain('hunter2')
    },
  )

  test.each(['DPoP', 'mac'])('rejects a %s token, and keeps its refresh token', async (type) => {
    const { oauth2, url, received } = await startServers({ token_type: type, refresh_token: 'new' })
    const onToken = vi.fn()
    const error = await captureError(
      client(url, { oauth2: { ...oauth2, refreshToken: 'old', onToken } }),
    )
    expect([error.code, received]).toEqual(['ERR_REAUTH', []])
    expect(error.message).toContain(type)
    expect(onToken.mock.calls[0][0].refresh_token).toBe('new')
  })

  test.each(['bearer', 'BearerToken', 'bot'])('sends a %s token', async (type) => {
    const { oauth2, url, received } = await startServers({ token_type: type })
    await client(url, { oauth2 })
    expect(received[0].headers.authorization).toBe('Bearer a')
  })

  test('each onToken receives a rotation once, and again after it has thrown', async () => {
    const { issuer, oauth2, url } = await startServers({ refresh_token: 'new' })
    const send = (onToken) => client(url, { oauth2: { ...oauth2, refreshToken: 'old', onToken } })
    const [first, second] = [vi.fn(), vi.fn()]
    const failing = vi.fn().mockRejectedValueOnce(new Error('disk full'))
    await Promise.all([first, second, second].map(send))
    await Promise.all([first, second].map(send))
    expect((await captureError(send(failing))).code).toBe('ERR_REAUTH')
    await send(failing)
    const listTokens = ({ mock }) => mock.calls.map(([token]) => token.refresh_token)
    expect([first, second, failing].map(listTokens)).toEqual([['new'], ['new'], ['new', 'new']])
    expect(issuer.received).toHaveLength(1)
  })

  test('copies of settings share a token unless their `request` differs', async () => {
    const { issuer, oauth2, url } = await startServers()
    for (const tenant of 'aab')
      await client(url, { oauth2: { ...oauth2, request: { headers: { 'x-tenant': tenant } } } })
    expect(issuer.received.map(({ headers }) => headers['x-tenant'])).toEqual(['a', 'b'])
  })

  test.runIf(hasSockets)('a client without a secret has a token per certificate', async () => {
    const { issuer, oauth2, url } = await startServers()
    const settings = { ...oauth2, clientSecret: undefined, clientAuth: 'none' }
    for (const cert of 'aab') await client(url, { cert, oauth2: settings })
    expect(issuer.received).toHaveLength(2)
  })
})
