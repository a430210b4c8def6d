// The table in docs/migrating.md of request-compose's steps that behave differently when called
// directly.
import { Readable } from 'node:stream'
import hoplet from 'hoplet'
import requestCompose from 'request-compose'
import { expect, test } from 'vitest'

const createRequest = (body) => ({ options: { path: '/a', headers: {} }, body })
const createResponse = (headers, body) => ({ options: {}, res: { headers }, body })
const createUnreadResponse = (headers, options = {}) => ({
  options,
  res: Object.assign(Readable.from([Buffer.from('ab')]), headers && { headers }),
})
const FAILS = Symbol('fails')
const [FORM, JSON_TYPE] = ['application/x-www-form-urlencoded', 'application/json']
const getTypeAndBody = ({ options, body }) => [options.headers['content-type'], body]

/** Each row has a call of a step, request-compose's result, and hoplet's result. */
const ROWS = {
  'length returns a promise': [
    ({ Request }) => 'then' in Request.length()(createRequest('a')),
    true,
    false,
  ],
  'length of a stream': [
    async ({ Request }) =>
      (await Request.length()(createRequest(Readable.from([])))).options.headers,
    { 'transfer-encoding': 'chunked' },
    {},
  ],
  'parse under Content-Type': [
    ({ Response }) => Response.parse()(createResponse({ 'Content-Type': JSON_TYPE }, '1')).body,
    1,
    '1',
  ],
  'parse of NDJSON': [
    ({ Response }) =>
      Response.parse()(createResponse({ 'content-type': 'application/x-ndjson' }, '1')).body,
    1,
    '1',
  ],
  'parse of other bytes': [
    ({ Response }) => `${Response.parse()(createResponse({}, Buffer.from('a'))).body}`,
    'a',
    FAILS,
  ],
  'buffer without headers': [
    async ({ Response }) => `${(await Response.buffer()(createUnreadResponse())).body}`,
    'ab',
    FAILS,
  ],
  'buffer over maxBytes': [
    async ({ Response }) =>
      `${(await Response.buffer()(createUnreadResponse({}, { maxBytes: 1 }))).body}`,
    'ab',
    FAILS,
  ],
  'form without a value': [
    ({ Request }) => getTypeAndBody(Request.form()(createRequest())),
    [FORM, ''],
    [undefined, undefined],
  ],
  'form of a number': [({ Request }) => Request.form(1)(createRequest()).body, '', FAILS],
  'form after a body': [({ Request }) => Request.form('a')(createRequest('b')).body, 'a', FAILS],
  'json of nothing, 0 and false': [
    ({ Request }) =>
      [null, undefined, 0, false].map((value) => Request.json(value)(createRequest()).body),
    ['null', '', '', ''],
    ['null', undefined, '0', 'false'],
  ],
  'json after a body': [({ Request }) => Request.json([])(createRequest('b')).body, '[]', FAILS],
  'qs after a redirect': [
    ({ Request }) => Request.qs('a=1', { followed: 1 })(createRequest()).options.path,
    '/a',
    '/a?a=1',
  ],
  'qs of a string': [
    ({ Request }) => Request.qs('a b')(createRequest()).options.path,
    '/a?a b',
    '/a?a%20b',
  ],
  'qs after a body': [({ Request }) => Request.qs('a')(createRequest('b')).body, undefined, 'b'],
}

test.each(Object.entries(ROWS))('%s', async (_, [call, ...expected]) => {
  const getOutcome = (library) => (async () => call(library))().catch(() => FAILS)
  expect([await getOutcome(requestCompose), await getOutcome(hoplet)]).toEqual(expected)
})
