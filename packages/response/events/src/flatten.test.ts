import { expect, test } from 'vitest'
import { flatten } from './flatten'

/** Flattens `batches`, in which an Error is thrown instead of yielded. */
function createItems(...batches) {
  const source = { isClosed: false }
  const readBatch = (batch) => () => {
    const item = batch.shift()
    if (item instanceof Error) throw item
    return item
  }
  async function* readBatches() {
    try {
      yield* batches.map(readBatch)
    } finally {
      source.isClosed = true
    }
  }
  return { source, items: flatten(readBatches()) }
}

const DONE = { done: true, value: undefined }

test('concurrent calls of next() resolve in order, across empty batches', async () => {
  const { items } = createItems([1, 2], [], [3, 4, 5])
  const calls = []
  for (let index = 0; index < 6; index++) calls.push(items.next())
  await calls[0]
  calls.push(items.next())
  const values = (await Promise.all(calls)).map(({ value }) => value)
  expect(values).toEqual([1, 2, 3, 4, 5, undefined, undefined])
})

test('an error inside a batch rejects next(), closes the source and ends the iteration', async () => {
  const { source, items } = createItems([1, new Error('invalid'), 2], [3])
  await items.next()
  await expect(items.next()).rejects.toThrow('invalid')
  expect([source.isClosed, await items.next()]).toEqual([true, DONE])
})

test.each(['return', Symbol.asyncDispose])(
  '%s closes the source and drops the rest of the batch',
  async (method) => {
    const { source, items } = createItems([1, 2])
    await items.next()
    const closing = items[method]()
    expect(await items.next()).toEqual(DONE)
    await closing
    expect(source.isClosed).toBe(true)
  },
)
