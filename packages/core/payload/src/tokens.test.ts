import { expect, test } from 'vitest'
import { createRandomToken, toHex } from './tokens'

test('1,000 tokens are distinct, and each has 32 hexadecimal digits', () => {
  const tokens = Array.from({ length: 1000 }, createRandomToken)
  expect(new Set(tokens).size).toBe(1000)
  expect(tokens.filter((token) => !/^[\da-f]{32}$/.test(token))).toEqual([])
})

test('toHex encodes every byte value as Buffer does', () => {
  const bytes = Uint8Array.from({ length: 256 }, (_, index) => index)
  expect(toHex(bytes)).toBe(Buffer.from(bytes).toString('hex'))
})
