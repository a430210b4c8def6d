import { expect } from 'vitest'

/**
 * Returns the error that `operation`, a promise or a function, rejects with or throws. Throws if it
 * succeeds.
 */
export async function captureError(operation) {
  try {
    await (typeof operation === 'function' ? operation() : operation)
  } catch (error) {
    return error
  }
  throw new Error('expected the operation to throw or reject, but it succeeded')
}

/** Polls `condition` until it is truthy, for at most 10 s. */
export const waitUntil = (condition) =>
  expect.poll(condition, { interval: 5, timeout: 10_000 }).toBeTruthy()

export { setTimeout as sleep } from 'node:timers/promises'

/** Resolves to the result of `operation`, or to the `code` of its error. */
export const getResultOrErrorCode = (operation) =>
  (async () => operation())().catch((error) => error.code)
