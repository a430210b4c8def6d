import { expect, test } from 'vitest'
import { createMemoryRecords } from './memory'

const createEntry = (byteCount) => ({ headers: {}, body: new Uint8Array(byteCount) })

test.each([
  [0, []],
  [25_000.5, ['a', 'c']],
  [Infinity, ['a', 'b', 'c']],
])('maxBytes %d retains the most recently used entries %j', (maxBytes, expectedKeys) => {
  const records = createMemoryRecords(maxBytes)
  records.set('a', createEntry(10_000))
  records.set('b', createEntry(10_000))
  records.get('a')
  records.set('c', createEntry(10_000))
  expect(['a', 'b', 'c'].filter((key) => records.get(key))).toEqual(expectedKeys)
})

test('an entry larger than maxBytes deletes the previous entry of its key', () => {
  const records = createMemoryRecords(5000)
  records.set('a', createEntry(10))
  records.set('a', createEntry(10_000))
  expect(records.get('a')).toBeUndefined()
})
