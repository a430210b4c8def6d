import { captureError, createResponseContext } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { parse, parseJSON } from './index'

const parseBody = (text, type, settings?, status?) =>
  parse(settings)(createResponseContext(text, { 'content-type': type }, status))

test.each([
  ['application/json; charset=utf-8', '{"a":1}', { a: 1 }],
  ['Application/Vnd.Api+JSON', 'null', null],
  ['text/javascript', '[1]', [1]],
  [
    'application/x-www-form-urlencoded',
    'a=1&a=2&a=3&b=x+%C3%A9\n',
    { a: ['1', '2', '3'], b: 'x é' },
  ],
  ['application/json', '', ''],
  ['text/javascript', 'run()', 'run()'],
  ['text/plain; note=json', '1', '1'],
  [undefined, '1', '1'],
])('Content-Type %s with the text %j gives the expected body', (type, raw, body) => {
  expect(parseBody(raw, type)).toMatchObject({ body, raw, unknownField: 'kept' })
})

test('form fields named __proto__ and constructor become own properties', () => {
  const { body } = parseBody(
    '__proto__=a&__proto__=b&constructor=c',
    'application/x-www-form-urlencoded',
  )
  expect(JSON.stringify(body)).toBe('{"__proto__":["a","b"],"constructor":"c"}')
  expect(Object.getPrototypeOf(body)).toBe(Object.prototype)
})

test('invalid JSON is ERR_DECODE, but stays text in an error response', async () => {
  const error = await captureError(() => parseBody('{broken', 'application/json'))
  expect(error).toMatchObject({
    code: 'ERR_DECODE',
    raw: '{broken',
    cause: expect.any(SyntaxError),
  })
  expect(parseBody('<html>', 'application/json', { strict: true }, 502).body).toBe('<html>')
  expect(parseBody('', 'application/json', { strict: true }).body).toBe('')
})

test('a custom parser is used for any Content-Type', () => {
  expect(parseBody('a,b', 'text/csv', { parser: (text) => text.split(',') }).body).toEqual([
    'a',
    'b',
  ])
})

test('parseJSON parses a fetch Response, and returns undefined for an empty one', async () => {
  expect(await parseJSON(new Response('{"a":1}'))).toEqual({ a: 1 })
  expect(await parseJSON(new Response(null, { status: 204 }))).toBeUndefined()
  expect(await captureError(parseJSON(new Response('<html>')))).toMatchObject({
    code: 'ERR_DECODE',
    raw: '<html>',
  })
})

test('a context without a response is parsed with a parser, and rejected without one', () => {
  expect(parse({ parser: Number })({ body: '12' }).body).toBe(12)
  expect(() => parse({ parser: JSON.parse, strict: true })({ body: '{' })).toThrow('does not parse')
  expect(() => parse()({ body: '12' })).toThrow('`parse` needs')
})
