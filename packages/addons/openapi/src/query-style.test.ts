import { create } from '@hoplet/client'
import { encodePairs } from '@hoplet/pairs'
import { startRecorder } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { queryStyle } from './index'

const query = { n: 1, list: ['a', 'b'], box: { w: 2, h: 3 } }

test.each([
  [undefined, 'n=1&list=a&list=b&w=2&h=3'],
  [{ style: null, explode: undefined, parameters: null }, 'n=1&list=a&list=b&w=2&h=3'],
  [{ explode: false }, 'n=1&list=a,b&box=w,2,h,3'],
  [{ style: 'spaceDelimited' }, 'n=1&list=a%20b&box=w%202%20h%203'],
  [{ style: 'pipeDelimited' }, 'n=1&list=a%7Cb&box=w%7C2%7Ch%7C3'],
  [{ style: 'pipeDelimited', explode: true }, 'n=1&list=a&list=b&w=2&h=3'],
  [{ style: 'deepObject' }, 'n=1&list=a&list=b&box%5Bw%5D=2&box%5Bh%5D=3'],
  [{ style: 'deepObject', explode: false }, 'n=1&list=a&list=b&box%5Bw%5D=2&box%5Bh%5D=3'],
  [{ explode: false, parameters: { box: { style: 'form' } } }, 'n=1&list=a,b&w=2&h=3'],
])('%j writes %s', (settings, text) => {
  expect(queryStyle(settings)(query)).toBe(text)
})

test("plain values are encoded as by hoplet's default encoder", () => {
  const plain = {
    'a b': 'Zoë&=#',
    at: new Date(0),
    no: null,
    gone: undefined,
    big: 1n,
    constructor: true,
  }
  for (const style of ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'])
    expect(queryStyle({ style, parameters: {} })(plain)).toBe(encodePairs(plain, {}, 'qs'))
})

test('items are escaped, and undefined values and empty collections are omitted', () => {
  const stringify = queryStyle({ explode: false })
  const input = {
    'a=': ['x,y', '&', undefined, null, new Date(0)],
    none: [],
    box: { gone: undefined },
  }
  expect(stringify(input)).toBe('a%3D=x%2Cy,%26,,1970-01-01T00%3A00%3A00.000Z')
  expect(queryStyle({ style: 'deepObject' })({ a: { '&': ['=', 2], gone: undefined } })).toBe(
    'a%5B%26%5D=%3D&a%5B%26%5D=2',
  )
})

test.each([
  [{ style: 'spaceDelimited' }, { a: ['x y'] }, 'cannot write "a": an item has the delimiter " "'],
  [{ style: 'pipeDelimited' }, { a: { 'x|y': 1 } }, 'an item has the delimiter "|"'],
  [{ style: 'deepObject' }, { a: { 'x][y': 1 } }, 'a key has a bracket'],
  [{ style: 'deepObject' }, { a: { b: { c: 1 } } }, '"a[b]": OpenAPI has no style'],
  [{}, { a: [{ b: 1 }] }, 'nested this deep'],
  [{}, { a: [[1]] }, 'nested this deep'],
  [{ explode: false }, { a: [[1, 2]] }, 'nested this deep'],
  [{ explode: false }, { a: { b: [1, 2] } }, 'nested this deep'],
  [{}, { a: new Map([['b', 1]]) }, 'cannot write "a" as text'],
  [{}, ['a'], 'needs an object of parameters'],
])('the settings %j reject the query %j', (settings, input, message) => {
  expect(() => queryStyle(settings)(input)).toThrow(
    expect.objectContaining({
      code: 'ERR_INVALID_OPTION',
      message: expect.stringContaining(message),
    }),
  )
})

test.each([
  ['deepObject', '`queryStyle` must be { style, explode, parameters }'],
  [{ style: 'matrix' }, 'style` must be one of form, spaceDelimited, pipeDelimited, deepObject'],
  [{ explode: 'false' }, 'explode` must be true or false'],
  [{ explod: false }, 'is unknown; use `explode`'],
  [{ parameters: { a: 'deepObject' } }, '`queryStyle.parameters.a` must be { style, explode }'],
  [{ parameters: { a: { style: 'toString' } } }, 'a.style` must be one of'],
])('the settings %j are rejected immediately', (settings, message) => {
  expect(() => queryStyle(settings)).toThrow(message)
})

test('an instance encodes its query and form with queryStyle, merged over the default query', async () => {
  const server = await startRecorder()
  const stringify = queryStyle({ explode: false })
  const api = create({ baseUrl: server.url, stringify, qs: { key: 'k', ids: [0] } })
  await api.post('/', { qs: { ids: [1, 2] }, form: { tags: ['a', 'b,c'] } })
  expect(server.received).toMatchObject([{ url: '/?key=k&ids=1,2', text: 'tags=a,b%2Cc' }])
})
