// Lets a step signal to its enclosing wrappers that a write may be resent.

import { callOf } from '@hoplet/step'

// The key is a string, so that all copies of this package find the same record.
const getRecord = (input: unknown) =>
  callOf(input).keep('hoplet repeats', () => ({ isSafe: false }))

/** Declares that the server acts on this call once, however often it is sent, as with an idempotency key. */
export function markRepeatable(input: unknown): void {
  getRecord(input).isSafe = true
}

/** Whether `markRepeatable` has marked the call of `input`. */
export const isMarkedRepeatable = (input: unknown): boolean => getRecord(input).isSafe
