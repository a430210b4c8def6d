import { buffer } from '@hoplet/buffer'
import { compose } from '@hoplet/compose'
import { defaults } from '@hoplet/defaults'
import { send } from '@hoplet/send'
import { status } from '@hoplet/status'
import { captureError, sleep, startRecorder, waitUntil } from '@hoplet/testkit'
import { url } from '@hoplet/url'
import { expect, test, vi } from 'vitest'
import { reauth } from './index'

const validCredentials = { headers: { authorization: 'good' } }
const startProtectedServer = (rejectionStatus = 401) =>
  startRecorder(({ headers, url }, res) => {
    res.statusCode = headers.authorization === 'good' ? 200 : rejectionStatus
    setTimeout(() => res.end(), url === '/slow' ? 100 : 0)
  })
const request = (input) => compose(defaults(input), url(input.url), send(), buffer(), status())()

test('a 401 that arrives after the login reuses it, and a later request logs in again', async () => {
  const server = await startProtectedServer()
  const login = vi.fn(() => validCredentials)
  const call = reauth(login)(request)
  await Promise.all([call({ url: server.url }), call({ url: `${server.url}/slow` })])
  expect(login.mock.calls).toMatchObject([[{ statusCode: 401 }]])
  await call({ url: server.url })
  expect(login).toHaveBeenCalledTimes(2)
})

test('keep: true sends the login options with later requests to the same origin only', async () => {
  const [server, other] = [await startProtectedServer(), await startRecorder()]
  const call = reauth({ login: () => validCredentials, keep: true })(request)
  for (const { url } of [server, server, other]) await call({ url })
  expect(server.received.map(({ headers }) => headers.authorization)).toEqual([
    undefined,
    'good',
    'good',
  ])
  expect(other.received[0].headers.authorization).toBeUndefined()
})

test('around the transport alone, a 419 triggers a login only if statusCodes lists it', async () => {
  const server = await startProtectedServer(419)
  const getStatus = async (settings) =>
    (
      await compose(
        defaults(),
        url(server.url),
        reauth({ login: () => validCredentials, ...settings })(send()),
        buffer(),
      )()
    ).res.statusCode
  expect([await getStatus({}), await getStatus({ statusCodes: [419] })]).toEqual([419, 200])
})

test('a failed login rejects all waiting requests with its error as the cause, and the next request logs in again', async () => {
  const { url } = await startProtectedServer()
  const cause = new Error('bad password')
  const login = vi.fn().mockRejectedValueOnce(cause).mockResolvedValue(validCredentials)
  const call = reauth(login)(request)
  const errors = await Promise.all(
    [url, url, `${url}/slow`].map((url) => captureError(call({ url }))),
  )
  expect(errors).toMatchObject(Array(3).fill({ code: 'ERR_REAUTH', cause }))
  expect((await call({ url })).res.statusCode).toBe(200)
})

test('a 401 after the login is the final result', async () => {
  const server = await startProtectedServer()
  expect((await captureError(reauth(() => {})(request)({ url: server.url }))).statusCode).toBe(401)
  expect(server.requests).toBe(2)
})

test('aborting one request that waits for the login does not affect the others', async () => {
  const { url } = await startProtectedServer()
  let resolveLogin
  const call = reauth(
    () =>
      new Promise((resolve) => {
        resolveLogin = resolve
      }),
  )(request)
  const controller = new AbortController()
  const [aborted, remaining] = [
    captureError(call({ url, signal: controller.signal })),
    call({ url }),
  ]
  await waitUntil(() => resolveLogin)
  await sleep(20)
  controller.abort()
  expect((await aborted).code).toBe('ABORT_ERR')
  resolveLogin(validCredentials)
  expect((await remaining).res.statusCode).toBe(200)
})

test('a 401 for a request inside the login function does not wait for that login', async () => {
  const { url } = await startProtectedServer()
  const call = reauth(async () => {
    await sleep(1)
    await call({ url })
  })(request)
  expect(await captureError(call({ url }))).toMatchObject({
    code: 'ERR_REAUTH',
    cause: { statusCode: 401 },
  })
})

test('a login that returns a string fails with a message that requires options', async () => {
  const { url } = await startProtectedServer()
  expect((await captureError(reauth(() => 'token')(request)({ url }))).message).toMatch(
    /must return options/,
  )
})
