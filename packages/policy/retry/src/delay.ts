import { checkAmount, type HopletError } from '@hoplet/message'
import type { RetryPolicy } from './policy'

const FIRST_DELAY_MS = 250
const MAX_DELAY_MS = 30_000

/** Returns the delay after a failed attempt for which the server has requested none. */
export function computeBackoff(
  { delay }: RetryPolicy,
  attempt: number,
  error: HopletError,
): number {
  if (typeof delay === 'function') return checkAmount('retry.delay', delay(attempt, error))
  const ceiling = Math.min(FIRST_DELAY_MS * 2 ** (attempt - 1), MAX_DELAY_MS)
  return delay ?? Math.round((ceiling * (1 + Math.random())) / 2)
}
