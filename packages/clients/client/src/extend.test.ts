import { Readable } from 'node:stream'
import { cookie } from '@hoplet/cookie'
import { form } from '@hoplet/form'
import { oauth } from '@hoplet/oauth'
import { qs } from '@hoplet/qs'
import { captureError, startRecorder, startStaticServer } from '@hoplet/testkit'
import { expect, onTestFinished, test } from 'vitest'
import { client, extend, Request } from './index'

const createHeaderStep =
  (name) =>
  (value) =>
  ({ options }) => {
    options.headers[name] = value
    return { options }
  }

test('a known name replaces that step, and the parent toolkit is unchanged', async () => {
  const { url, received } = await startRecorder()
  const child = extend({ Request: { qs: (query) => qs(query, { stringify: () => 'child' }) } })
  await child.client({ url, qs: { a: 1 } })
  await client({ url, qs: { a: 1 } })
  await child.extend({}).client({ url, qs: { a: 1 } })
  expect(received.map((request) => request.url)).toEqual(['/?child', '/?a=1', '/?child'])
  expect(await child((n) => n + 1)(1)).toBe(2)
})

test('send can be replaced like any other step', async () => {
  const send =
    () =>
    ({ options }) => ({
      options,
      res: Object.assign(Readable.from([Buffer.from('local')]), { statusCode: 200, headers: {} }),
    })
  const { body } = await extend({ Request: { send } }).client({ url: 'http://example.test' })
  expect(body).toBe('local')
})

test('a new name adds a step that its option enables, and context fields are preserved', async () => {
  const { url, received } = await startRecorder()
  const shout = (mark) => (context) => ({ body: context.body.toUpperCase() + mark })
  const child = extend({ Request: { trace: createHeaderStep('x-trace') }, Response: { shout } })
  expect((await child.client({ url, method: 'POST', json: 1, trace: 'a', shout: '!' })).body).toBe(
    'OK!',
  )
  expect((await child.client({ url, trace: false })).body).toBe('ok')
  expect(received.map(({ headers, text }) => [headers['x-trace'], text])).toEqual([
    ['a', '1'],
    [undefined, ''],
  ])
})

test("an added step's credentials are not forwarded to another origin", async () => {
  const other = await startRecorder()
  const first = await startStaticServer('', { location: other.url }, 302)
  const child = extend({
    Request: { token: createHeaderStep('authorization'), trace: createHeaderStep('x-trace') },
  })
  await child.client({ url: first.url, token: 'secret', trace: 'a' })
  expect(first.received[0].headers.authorization).toBe('secret')
  expect(other.received[0].headers).toMatchObject({ 'x-trace': 'a' })
  expect(other.received[0].headers.authorization).toBeUndefined()
})

test("assigning a step affects the toolkit's children, but not its parent", async () => {
  const { url, received } = await startRecorder()
  const [child, overriding] = [extend({}), extend({})]
  onTestFinished(() => {
    Request.form = form
  })
  overriding.Request.form = () => form('own')
  await client({ url, method: 'POST', form: 'plain' })
  Request.form = () => form('everywhere')
  for (const call of [client, child.client, overriding.client])
    await call({ url, method: 'POST', form: 'plain' })
  expect(received.map(({ text }) => text)).toEqual(['plain', 'everywhere', 'everywhere', 'own'])
})

test('mounts cookie and oauth', async () => {
  const { url, received } = await startStaticServer('', { 'set-cookie': 'a=1' })
  const full = extend({ Request: { cookie, oauth }, Response: { cookie } })
  const options = { url, cookie: {}, oauth: { consumer_key: 'k', consumer_secret: 's' } }
  await full.client(options)
  await full.client(options)
  expect(received[1].headers).toMatchObject({
    cookie: 'a=1',
    authorization: expect.stringMatching(/^OAuth /),
  })
  const both = await captureError(full.client({ ...options, auth: 'a:b' }))
  expect(both.message).toMatch(/^`auth` cannot go with `oauth`/)
})

test('a step that is not a function is rejected', () => {
  expect(() => extend({ Request: { qs: 'no' } })).toThrow('`qs` must be a function')
})

test('a new wrapper goes around all attempts, inside the deadline', async () => {
  const { url, received } = await startStaticServer('', {}, 503)
  const signals = []
  const fallback = (body) => (next) => (input) => {
    signals.push(input.signal)
    return next(input).catch(() => ({ body }))
  }
  const child = extend({ Wrapper: { fallback } })
  const result = await child.client({
    url,
    fallback: 'cached',
    retry: { delay: 0 },
    deadline: 9999,
  })
  expect([result.body, received.length, signals]).toEqual(['cached', 3, [expect.any(AbortSignal)]])
})
