import { expect, test } from 'vitest'
import { unpack } from './unpack'

const unpackForged = (parts, links = [], contents = []) =>
  unpack(
    { parts: [['data', [null]], ...parts], links, contents, paths: {}, attachments: [] },
    'result',
    (path) => new Error(path),
    {},
  )

test.each([
  [[['at', 0, '__proto__']], [[1, 'polluted', 0]]],
  [
    [
      ['at', 0, 'constructor'],
      ['at', 1, 'prototype'],
    ],
    [[2, 'polluted', 0]],
  ],
  [[['data', {}]], [[1, '__proto__', 0]]],
  [[['data', 3e7]], [[0, 'length', 1]]],
  [[['constructor']]],
  [[['made', 'Function', 'return 1']]],
  [[['made', 'Uint8Array', 1e9]]],
  [[['error', 'Function', []]]],
  [
    [
      ['Array', 1],
      ['data', ['length', 3e7]],
    ],
    [],
    [[1, 2]],
  ],
])('a forged message is rejected: %j', (...message) => {
  expect(() => unpackForged(...message)).toThrow('result')
  expect([{}.polluted, [].polluted]).toEqual([undefined, undefined])
})
