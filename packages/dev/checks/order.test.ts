// A misordered compose pipeline either works as intended, or is rejected with an error that names
// the step.
import { createReadStream } from 'node:fs'
import { gunzipSync, gzipSync } from 'node:zlib'
import { auth } from '@hoplet/auth'
import { body } from '@hoplet/body'
import { buffer } from '@hoplet/buffer'
import { cache } from '@hoplet/cache'
import { compose } from '@hoplet/compose'
import { compress } from '@hoplet/compress'
import { cookie } from '@hoplet/cookie'
import { defaults } from '@hoplet/defaults'
import { form } from '@hoplet/form'
import { gzip, gzipStream } from '@hoplet/gzip'
import { json } from '@hoplet/json'
import { length } from '@hoplet/length'
import { oauth } from '@hoplet/oauth'
import { parse, pick } from '@hoplet/parse'
import { proxy } from '@hoplet/proxy'
import { qs } from '@hoplet/qs'
import { redirect } from '@hoplet/redirect'
import { retry } from '@hoplet/retry'
import { send } from '@hoplet/send'
import { status } from '@hoplet/status'
import { requestStep } from '@hoplet/step'
import { string } from '@hoplet/string'
import { captureError, createTempFile, startRecorder, startStaticServer } from '@hoplet/testkit'
import { slashes, url } from '@hoplet/url'
import { validate } from '@hoplet/validate'
import { expect, test } from 'vitest'

const postDefaults = () => defaults({ method: 'POST' })
const createOAuthStep = (overrides = {}) =>
  oauth({ consumer_key: 'k', consumer_secret: 's', ...overrides })
const signer = requestStep('signer', { place: 'sign' }, () => (context) => context)
const JSON_TYPE = { 'content-type': 'application/json' }

test.each([
  ['`qs` must come after `url`', (target) => [defaults(), qs({ a: 1 }), url(target), send()]],
  [
    '`slashes` must come after `url`',
    (target) => [defaults(), slashes({ strip: true }), url(target), send()],
  ],
  [
    '`proxy` must come after `url`',
    (target) => [defaults({ port: 1 }), proxy('env'), url(target), send()],
  ],
  ['`cookie` must come after `url`', (target) => [defaults(), cookie({}), url(target), send()]],
  [
    '`oauth` must come after `url`',
    (target) => [defaults(), createOAuthStep(), url(target), send()],
  ],
  [
    '`oauth` must come after `qs`',
    (target) => [defaults(), url(target), createOAuthStep(), qs({ a: 1 }), send()],
  ],
  [
    '`oauth` must come after',
    (target) => [postDefaults(), url(target), createOAuthStep(), form({ a: 1 }), send()],
  ],
  [
    '`oauth` must come after',
    (target) => [
      postDefaults(),
      url(target),
      createOAuthStep({ body_hash: true }),
      json(1),
      send(),
    ],
  ],
  [
    '`oauth` must come after `compress`',
    (target) => [
      postDefaults(),
      url(target),
      json(1),
      createOAuthStep({ body_hash: true }),
      compress('gzip'),
      send(),
    ],
  ],
  [
    '`compress` must come after `json`',
    (target) => [postDefaults(), url(target), compress('gzip'), json(1), send()],
  ],
  [
    '`length` must come after',
    (target) => [
      postDefaults(),
      url(target),
      length(),
      body(createReadStream(createTempFile('a', 'a'))),
      send(),
    ],
  ],
  [
    '`json` must come before the transport',
    (target) => [postDefaults(), url(target), send(), json(1)],
  ],
  [
    '`auth` must come before the transport',
    (target) => [defaults(), url(target), send(), buffer(), auth('a:b')],
  ],
  [
    '`url` must come before the transport',
    (target) => [defaults(), url(target), send(), url(target)],
  ],
  ['`send` must come before the transport', (target) => [defaults(), url(target), send(), send()]],
  ['`url` needs defaults()', (target) => [url(target), send()]],
  ['`send` needs defaults()', () => [send()]],
  [
    '`defaults` must come first',
    (target) => [postDefaults(), json(1), defaults(), url(target), send()],
  ],
  ['`buffer` needs a transport', (target) => [defaults(), url(target), buffer()]],
  [
    '`status` needs a transport',
    (target) => [postDefaults(), url(target), json(1), status(), send()],
  ],
  [
    '`buffer` needs the response unread',
    (target) => [defaults(), url(target), send(), buffer(), buffer()],
  ],
  ['`gzip` must come right after buffer()', (target) => [defaults(), url(target), send(), gzip()]],
  [
    '`string` needs the bytes from buffer()',
    (target) => [defaults(), url(target), send(), string()],
  ],
  ['`parse` needs the text from string()', (target) => [defaults(), url(target), send(), parse()]],
  [
    '`pick` needs parse()',
    (target) => [defaults(), url(target), send(), buffer(), string(), pick('a')],
  ],
  [
    '`validate` needs parse()',
    (target) => [
      defaults(),
      url(target),
      send(),
      buffer(),
      string(),
      validate(Array.isArray),
      parse(),
    ],
  ],
  ['`defaults` is a factory', (target) => [defaults, url(target), send()]],
  ['`json` is a factory', (target) => [postDefaults(), url(target), json, send()]],
  ['`send` is a factory', (target) => [defaults(), url(target), send]],
  [
    '`parse` is a factory',
    (target) => [defaults(), url(target), send(), buffer(), string(), parse],
  ],
  ['`retry` is a wrapper', (target) => [defaults(), url(target), retry(), send()]],
  ['`retry` is a wrapper', (target) => [defaults(), url(target), send(), retry]],
  ['`cache` goes around the transport', (target) => [defaults(), url(target), cache(), send()]],
])('%s (%#)', async (expectedText, createSteps) => {
  const server = await startStaticServer('[1]', JSON_TYPE)
  const { code, message } = await captureError(compose(...createSteps(server.url))())
  expect([code, message]).toEqual(['ERR_INVALID_OPTION', expect.stringContaining(expectedText)])
})

test('a compressed response needs gzip, or a custom step that decodes it', async () => {
  const server = await startStaticServer(gzipSync('hi'), { 'content-encoding': 'gzip' })
  const readBody = (...steps) =>
    compose(defaults(), url(server.url), send(), buffer(), ...steps, ({ body }) => body)()
  expect((await captureError(readBody(string(), gzip()))).message).toContain(
    '`string` needs gzip()',
  )
  expect(
    await readBody((context) => ({ ...context, body: gunzipSync(context.body) }), string()),
  ).toBe('hi')
  expect(await readBody(string('hex'))).toBe(gzipSync('hi').toString('hex'))
})

test.each([
  [
    'auth and json before url',
    (target) => [postDefaults(), auth('a:b'), json(1), url(target), send()],
  ],
  [
    'oauth before a body that it does not sign',
    (target) => [postDefaults(), url(target), createOAuthStep(), json(1), send()],
  ],
  ['length before text', (target) => [postDefaults(), url(target), length(), json(1), send()]],
  ['an empty qs before url', (target) => [postDefaults(), qs(null), url(target), json(1), send()]],
  [
    'a second request',
    (target) => [postDefaults(), url(target), send(), buffer(), url(`${target}/b`), send()],
  ],
  [
    'a step that passes on only res',
    (target) => [postDefaults(), url(target), json(1), send(), ({ res }) => ({ res })],
  ],
])('%s is a valid order', async (_, createSteps) => {
  const server = await startRecorder((_, res) => res.writeHead(200, JSON_TYPE).end('1'))
  expect((await compose(...createSteps(server.url), buffer(), parse())()).body).toBe(1)
  expect(server.received.at(-1)).toMatchObject({ method: 'POST', text: '1' })
})

test('a partial pipeline can run twice on one context', async () => {
  const { url: target, received } = await startRecorder()
  const partialPipeline = compose(url(target), qs({ a: 1 }), send(), buffer())
  const context = defaults()()
  for (const _ of [1, 2]) await partialPipeline(context)
  expect(received.map(({ url }) => url)).toEqual(['/?a=1', '/?a=1'])
})

test.each([
  ['`signer` must come after `qs`', (target) => [url(target), signer(), qs({ a: 1 }), send()]],
  ['`signer` must come after `json`', (target) => [url(target), signer(), json(1), send()]],
  [
    '`gzipStream` needs the response unread',
    (target) => [url(target), send(), buffer(), gzipStream()],
  ],
  ['`redirect` takes the options', (target) => [url(target), send(), redirect({ max: 3 })]],
  [
    '`lost` must return its context',
    (target) => [url(target), requestStep('lost', {}, () => () => {})()],
  ],
])('%s', async (message, createSteps) => {
  const server = await startStaticServer('ok')
  const error = await captureError(
    (async () => compose(postDefaults(), ...createSteps(server.url))())(),
  )
  expect([error.code, error.message]).toEqual([
    'ERR_INVALID_OPTION',
    expect.stringContaining(message),
  ])
})
