// An unknown or mistyped nested setting is rejected before anything is sent.
import { Readable } from 'node:stream'
import { inspect } from 'node:util'
import { otel } from '@hoplet/otel'
import { captureError, startRecorder } from '@hoplet/testkit'
import { Request, Response, Wrapper } from 'hoplet'
import * as mini from 'hoplet/mini'
import { describe, expect, test } from 'vitest'
import { transports, withMini } from '../transports'

const SECRET = 'hunter2'
const OAUTH = { consumer_key: 'key', consumer_secret: SECRET }
const login = () => ({})

const INVALID_OPTIONS = [
  [{ retry: { retries: 0 } }, '`retry.retries` is unknown; use `limit`'],
  [{ retry: { statusCodes: ['503'] } }, 'must be an array of integers, not ["503"]'],
  [{ retry: { budget: { raito: 1 } } }, '`retry.budget.raito` is unknown; use `ratio`'],
  [{ reauth: { login, kepp: true } }, '`reauth.kepp` is unknown; use `keep`'],
  [{ reauth: { login, statusCodes: 403 } }, '`reauth.statusCodes` must be an array'],
  [{ reauth: SECRET }, '`reauth` must be { login, statusCodes, keep }'],
  [{ limit: { concurency: 1 } }, '`limit.concurency` is unknown; use `concurrency`'],
  [
    { limit: { rate: { requests: 1, duration: 1 } } },
    '`limit.rate.duration` is unknown; use `interval`',
  ],
  [{ limit: { rate: { interval: 1 } } }, '`limit.rate.requests` is missing'],
  [{ breaker: { resetTimeout: 1 } }, '`breaker.resetTimeout` is unknown; use `cooldown`'],
  [{ guard: { denny: [] } }, '`guard.denny` is unknown; use `deny`'],
  [{ resume: { limt: 1 } }, '`resume.limt` is unknown; use `limit`'],
  [{ resume: { delay: '1' } }, '`resume.delay` must be a number from 0 up, not "1"'],
  [{ progress: { onUploadProgress() {} } }, 'is unknown; use `upload`'],
  [{ progress: { download: true } }, '`progress.download` must be a function, not true'],
  [{ digest: { user: 'ada', password: SECRET } }, '`digest.password` is unknown; use `pass`'],
  [{ auth: { user: 'ada', password: SECRET } }, '`auth.password` is unknown; use `pass`'],
  [{ auth: { username: 'ada', pass: SECRET } }, '`auth.username` is unknown; use `user`'],
  [{ auth: { token: SECRET } }, '`auth.token` is unknown; use `bearer`'],
  [{ auth: { bearer: [SECRET] } }, '`auth.bearer` must be a string, or a function'],
  [{ oauth: { ...OAUTH, tokenSecret: SECRET } }, 'is unknown; use `token_secret`'],
  [{ slashes: { stirp: true } }, '`slashes.stirp` is unknown; use `strip`'],
  [{ decompress: 'false' }, '`decompress` must be'],
  [{ validate: { type: 'object' } }, '`validate` must be a Standard Schema'],
  [{ otel: { propogate: false } }, '`otel.propogate` is unknown; use `propagate`'],
]

describe.each(transports)('$name', ({ client, extend }) => {
  const tracing = extend({ Wrapper: { otel } })

  test.each(INVALID_OPTIONS)(
    '%j is rejected, and its body stream is closed',
    async (options, message) => {
      const { url, received } = await startRecorder()
      const body = Readable.from(['data'])
      const error = await captureError(tracing.client(url, { method: 'PUT', body, ...options }))
      expect(error).toMatchObject({
        code: 'ERR_INVALID_OPTION',
        message: expect.stringContaining(message),
      })
      expect(inspect(error)).not.toContain(SECRET)
      expect([received.length, body.destroyed]).toEqual([0, true])
    },
  )

  test.each([
    [{ filename: 'a.txt' }, '`multipart.file.filename` is unknown; use `options.name`'],
    [
      { options: { contentType: 'text/csv' } },
      '`multipart.file.options.contentType` is unknown; use `type`',
    ],
  ])('a multipart field with %j is rejected, and its stream is closed', async (fields, message) => {
    const { url, received } = await startRecorder()
    const body = Readable.from(['data'])
    const error = await captureError(
      client(url, { method: 'POST', multipart: { file: { body, ...fields } } }),
    )
    expect([error.message, received.length, body.destroyed]).toEqual([message, 0, true])
  })
})

describe.each(withMini)('$name', ({ client }) => {
  test.each([
    { user: 'ada', password: SECRET },
    { user: 'ada', bearer: SECRET },
    { user: 'ada', pass: Promise.resolve(SECRET) },
  ])('auth %j is rejected without its secret', async (auth) => {
    const { url, received } = await startRecorder()
    const error = await captureError(client(url, { auth }))
    expect([error.code, received.length]).toEqual(['ERR_INVALID_OPTION', 0])
    expect(inspect(error)).not.toContain(SECRET)
  })
})

test.each([{ concurrency: 0 }, { rate: 10 }])(
  'limit %j is rejected when mounted on mini',
  async (limit) => {
    const { url } = await startRecorder()
    const { client } = mini.extend({ Wrapper: { limit: Wrapper.limit } })
    expect((await captureError(client(url, { limit }))).code).toBe('ERR_INVALID_OPTION')
  },
)

test.each([
  ...['retry', 'reauth', 'limit', 'breaker', 'guard', 'resume', 'progress', 'digest'].map(
    (name) => [name, Wrapper[name]],
  ),
  ...['auth', 'oauth', 'slashes'].map((name) => [name, Request[name]]),
  ...['buffer', 'gzip'].map((name) => [name, Response[name]]),
])('the factory %s throws for an unknown setting', (_, factory) => {
  expect(() => factory({ unknownName: 1 })).toThrow(/\.unknownName` is unknown/)
})
