// A token server, and an API on another origin that accepts its tokens.
import { randomUUID } from 'node:crypto'
import { startRecorder } from '@hoplet/testkit'
import { onTestFinished, vi } from 'vitest'

export const SECRET = 'hush-hush-secret'

export const sendJson = (res, value, status = 200, headers = {}) =>
  res
    .writeHead(status, { 'content-type': 'application/json', ...headers })
    .end(JSON.stringify(value))

/** Mocks Date.now, which token expiry uses, and returns a function that advances it by seconds. */
export function mockClock() {
  const now = Date.now.bind(Date)
  let offsetMs = 0
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => now() + offsetMs)
  onTestFinished(() => spy.mockRestore())
  return (seconds) => {
    offsetMs += seconds * 1000
  }
}

/**
 * Access tokens are `access-1`, `access-2` and so on, and are accepted while they are in `valid`. A
 * refresh token is single-use. A test can set `handleTokenRequest(res, issue)` to override the
 * token response.
 */
export async function startProvider({ lifetime = 3600, headers = {}, tls = undefined } = {}) {
  const chain = randomUUID()
  const state = { issued: 0, valid: new Set(), handleTokenRequest: undefined, forms: [] }
  const getRefreshToken = (count) => `refresh-${chain}-${count}`
  function issueToken(form) {
    if (form.refresh_token && form.refresh_token !== getRefreshToken(state.issued))
      return [{ error: 'invalid_grant' }, 400]
    const access_token = `access-${++state.issued}`
    state.valid.add(access_token)
    const refresh_token = form.refresh_token && getRefreshToken(state.issued)
    return [{ access_token, token_type: 'Bearer', expires_in: lifetime, refresh_token }, 200]
  }
  const tokens = await startRecorder(
    ({ text }, res) => {
      const form = Object.fromEntries(new URLSearchParams(text))
      state.forms.push(form)
      if (state.handleTokenRequest) state.handleTokenRequest(res, () => issueToken(form))
      else sendJson(res, ...issueToken(form))
    },
    { tls },
  )
  const api = await startRecorder(
    (request, res) => {
      const token = request.headers.authorization?.replace('Bearer ', '')
      res.writeHead(state.valid.has(token) ? 200 : 401, headers).end(token)
    },
    { tls },
  )
  const client = { tokenUrl: `${tokens.url}/token`, clientId: 'reports', clientSecret: SECRET }
  const user = { ...client, refreshToken: getRefreshToken(0) }
  return Object.assign(state, { tokens, api, client, user, getRefreshToken })
}
