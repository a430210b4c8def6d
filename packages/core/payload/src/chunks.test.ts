import { assertProperty } from '@hoplet/testkit'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { addChunk } from './chunks'

const sizes = fc.array(fc.oneof(fc.nat(3), fc.nat(100), fc.nat(9000)), {
  maxLength: 300,
  size: 'max',
})

test('addChunk preserves byte order for chunks of any size', () =>
  assertProperty([sizes], async (lengths) => {
    const inputChunks = lengths.map((length, index) => Buffer.alloc(length, index))
    const chunks = []
    for (const chunk of inputChunks) addChunk(chunks, chunk)
    expect(Buffer.concat(chunks).equals(Buffer.concat(inputChunks))).toBe(true)
  }))

test.each([[[1]], [[0, 1]], [[3, 1]], [[100, 30, 9, 1]]])(
  'repeated chunks of %j bytes are coalesced into few chunks',
  (lengths) => {
    const chunks = []
    for (let round = 0; round < 20_000; round++)
      for (const length of lengths) addChunk(chunks, new Uint8Array(length))
    expect(chunks.length).toBeLessThan(20 + Buffer.concat(chunks).length / 500)
  },
)
