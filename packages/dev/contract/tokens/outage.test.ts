// A token server outage, with the call's circuit breaker.
import { assemble } from '@hoplet/assemble'
import { captureError, getResultOrErrorCode, sleep, startRecorder } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'
import { mockClock, sendJson, startProvider } from './provider'

const respond503 = (res) => res.writeHead(503).end()

describe.each(transports)('$name', ({ extend, Request, Response, Wrapper }) => {
  async function callDuringOutage(grant, handleTokenRequest, breaker) {
    const provider = Object.assign(await startProvider(), { handleTokenRequest })
    const api = extend({}).create({ baseUrl: provider.api.url, oauth2: provider[grant], breaker })
    const errors = []
    for (let count = 0; count < 6; count++) errors.push(await captureError(api.text('/')))
    expect(errors.map(({ code }) => code)).toEqual(Array(6).fill('ERR_REAUTH'))
    return { provider, lastError: errors.pop() }
  }

  test.each([
    ['client', respond503],
    ['client', (res) => res.destroy()],
    ['user', respond503],
  ])(
    'no token request is sent once the circuit is open: %s, %#',
    async (grant, handleTokenRequest) => {
      const changes = []
      const onChange = (...change) => changes.push(change)
      const { provider, lastError } = await callDuringOutage(grant, handleTokenRequest, {
        failures: 1,
        onChange,
      })
      expect([provider.forms.length, lastError.cause.code]).toEqual([1, 'ERR_CIRCUIT_OPEN'])
      expect(changes).toEqual([['open', provider.tokens.url]])
    },
  )

  test.each([400, 401, 403, 503])(
    'repeated status %d backs off without a breaker',
    async (status) => {
      const reject = (res) => sendJson(res, { error: 'invalid_client' }, status)
      expect((await callDuringOutage('client', reject, false)).provider.forms).toHaveLength(2)
    },
  )

  test.each([
    ['oauth2', 'breaker'],
    ['breaker', 'oauth2'],
  ])('a probe gets a token from its own origin, with %s around %s', async (...order) => {
    let isDown = true
    const advanceClock = mockClock()
    const server = await startRecorder(({ url }, res) => {
      if (url === '/token') sendJson(res, { access_token: 't', expires_in: 60 })
      else res.writeHead(isDown ? 503 : 200).end()
    })
    const { client } = assemble({
      Request: { url: Request.url, send: Request.send },
      Response: { buffer: Response.buffer, status: Response.status },
      Wrapper: Object.fromEntries(order.map((name) => [name, Wrapper[name]])),
    })
    const oauth2 = { tokenUrl: `${server.url}/token`, clientId: 'a', clientSecret: 'b' }
    const call = () => client(server.url, { oauth2, breaker: { failures: 1, cooldown: 20 } })
    expect(await getResultOrErrorCode(call)).toBe('ERR_HTTP_STATUS')
    isDown = false
    advanceClock(60)
    await sleep(50)
    expect((await call()).res.statusCode).toBe(200)
    expect(server.received.map(({ url }) => url)).toEqual(['/token', '/', '/token', '/'])
  })
})
