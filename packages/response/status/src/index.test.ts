import { Readable } from 'node:stream'
import {
  captureError,
  createRequestContext,
  createResponseContext,
  startStaticServer,
} from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { checkStatus, status } from './index'

const getStreamError = (stream, headers = {}) => {
  const res = Object.assign(stream, { statusCode: 500, statusMessage: '', headers })
  return captureError(status()({ ...createRequestContext(), res }))
}

test('status 400 throws ERR_HTTP_STATUS with res, body and raw', async () => {
  const successful = createResponseContext('', {}, 299)
  expect(status()(successful)).toBe(successful)
  const context = { ...createResponseContext({ a: 1 }, {}, 400), raw: '{"a":1}' }
  expect(await captureError(() => status()(context))).toMatchObject({
    code: 'ERR_HTTP_STATUS',
    message: '400 Reason',
    statusCode: 400,
    res: context.res,
    body: { a: 1 },
    raw: '{"a":1}',
  })
})

test('false accepts every status, and a predicate selects the accepted statuses', async () => {
  const missing = createResponseContext('', {}, 404)
  expect(status(false)(missing)).toBe(missing)
  expect(status((code) => code === 404)(missing)).toBe(missing)
  expect(
    (await captureError(() => status(() => false)(createResponseContext('')))).statusCode,
  ).toBe(200)
})

test('the error for a streamed response has its body, parsed if it is JSON', async () => {
  const stream = Readable.from([Buffer.from('{"a":1}')])
  const error = await getStreamError(stream, { 'content-type': 'application/json' })
  expect(error).toMatchObject({ message: '500', body: { a: 1 }, raw: '{"a":1}' })
})

test('an endless error body is truncated at 64 KiB, and a stalled one after a timeout', async () => {
  const endless = new Readable({ read: () => endless.push('x'.repeat(1000)) })
  expect((await getStreamError(endless)).body).toHaveLength(65_536)
  const stalled = new Readable({ read() {} })
  stalled.push('so far')
  expect((await getStreamError(stalled)).body).toBe('so far')
  expect([endless.destroyed, stalled.destroyed]).toEqual([true, true])
})

test.each([
  [{ message: 'No such\r\nuser' }, 'No such user'],
  ['{"exceptionMessage":"Null pointer"}', 'Null pointer'],
  [Buffer.from('{"title":"Out of credit","detail":"You have 30"}'), 'You have 30'],
  [{ title: 'Out of credit' }, 'Out of credit'],
  [{ message: { nested: true } }, '400 Reason'],
  ['<html>', '400 Reason'],
])('message: true extracts the error message from %j', async (body, message) => {
  const getMessage = async (settings) =>
    (await captureError(() => status(settings)(createResponseContext(body, {}, 400)))).message
  expect([await getMessage({ message: true }), await getMessage({})]).toEqual([
    message,
    '400 Reason',
  ])
})

test('checkStatus resolves a successful fetch Response, and throws ERR_HTTP_STATUS for 410', async () => {
  const successful = new Response('unread')
  expect(await (await checkStatus(successful)).text()).toBe('unread')
  const { url } = await startStaticServer(
    '{"message":"Gone away"}',
    { 'content-type': 'application/json' },
    410,
  )
  const error = await captureError(fetch(`${url}/a?key=1`).then(checkStatus))
  expect(error).toMatchObject({
    code: 'ERR_HTTP_STATUS',
    message: '410 Gone',
    url: `${url}/a`,
    body: { message: 'Gone away' },
  })
  expect((await captureError(checkStatus(await fetch(url), { message: true }))).message).toBe(
    'Gone away',
  )
})
