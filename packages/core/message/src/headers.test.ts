import { expect, test } from 'vitest'
import { getHeader, mergeHeaders, setHeader } from './headers'
import { isJsonType, mediaTypeOf } from './media-type'

test('names match in any case, and the last spelling is the one kept', () => {
  const headers = { 'X-Id': 1, Accept: ['a', 'b'] }
  setHeader(headers, 'x-ID', 2)
  expect(headers).toEqual({ 'x-ID': 2, Accept: ['a', 'b'] })
  expect([getHeader(headers, 'x-id'), getHeader(headers, 'accept')]).toEqual(['2', 'a, b'])
  expect(getHeader(headers, 'constructor')).toBeUndefined()
})

test('mergeHeaders accepts an object, Headers, a Map or pairs, and an absent value removes a header', () => {
  for (const input of [{ a: '1' }, new Headers({ a: '1' }), new Map([['a', '1']]), [['a', '1']]]) {
    expect(mergeHeaders({ A: '0', b: '2' }, input)).toEqual({ a: '1', b: '2' })
  }
  expect(mergeHeaders({ A: '0', b: '2' }, { a: undefined, b: null })).toEqual({})
})

test('a Content-Type with parameters gives its lower-case media type', () => {
  const type = ' Text/HTML ; note="; charset=no"; CHARSET = "Shift_JIS"'
  expect(mediaTypeOf(type)).toBe('text/html')
})

test('isJsonType accepts JSON types and rejects JSON sequences', () => {
  const json = ['json', 'vnd.api+json', 'x-json', 'x-amz-json-1.1', 'javascript']
  const other = ['x-ndjson', 'jsonl', 'json-seq', 'xml']
  expect([...json, ...other].filter((name) => isJsonType(`application/${name}`))).toEqual(json)
})
