import { createHook } from 'node:async_hooks'
import { expect, test } from 'vitest'
import { compose } from './index'

test('chains from left to right', async () => {
  expect(
    await compose(
      (n) => n + 2,
      (n) => n * 2,
    )(5),
  ).toBe(14)
})

test('waits for promises and other thenables, as input too', async () => {
  // biome-ignore lint/suspicious/noThenProperty: a thenable is what is tested
  const thenable = (n) => ({ then: (resolve) => resolve(n * 10) })
  expect(
    await compose(
      async (n) => n + 1,
      thenable,
      (n) => n + 3,
    )(Promise.resolve(1)),
  ).toBe(23)
})

test('falsy values are passed on, and a pipeline without steps resolves its input', async () => {
  for (const value of [undefined, null, 0, '', false]) {
    expect(
      await compose(
        () => value,
        (same) => [same],
      )(),
    ).toEqual([value])
  }
  expect(await compose()(7)).toBe(7)
})

test('a step that throws rejects the pipeline, and later steps do not run', async () => {
  let hasRunLaterStep = false
  const result = compose(
    () => {
      throw new Error('first')
    },
    () => {
      hasRunLaterStep = true
    },
  )()
  await expect(result).rejects.toThrow('first')
  expect(hasRunLaterStep).toBe(false)
})

test('50 synchronous steps create one promise', async () => {
  let promises = 0
  const hook = createHook({
    init(_, type) {
      if (type === 'PROMISE') promises++
    },
  })
  const pipeline = compose(...Array(50).fill((n) => n + 1))
  hook.enable()
  const result = pipeline(0)
  hook.disable()
  expect(promises).toBe(1)
  expect(await result).toBe(50)
})

test('concurrent runs of one pipeline have independent results', async () => {
  const double = compose(
    async (n) => n,
    (n) => n * 2,
  )
  expect(await Promise.all([1, 2, 3].map(double))).toEqual([2, 4, 6])
})
