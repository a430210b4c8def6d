// Reports the time that a request is queued to the wrappers that log or time the call.

import type { RequestOptions } from '@hoplet/message'
import { getCallValue } from '@hoplet/step'

/** A delay before a request is sent, or its rejection. */
export interface Hold {
  /** The option that delayed the request, such as `breaker`. */
  by: string
  request: RequestOptions
  ms: number
  /** The error of the call, if the request is never sent. */
  error?: unknown
}

interface Holds {
  listeners: ((hold: Hold) => void)[] | undefined
  pendingCount: number
  /** The sum of the end times of all delays, minus the sum of their start times. */
  balanceMs: number
}

const createHolds = (): Holds => ({ listeners: undefined, pendingCount: 0, balanceMs: 0 })

// The key is a string, so that all copies of this package find the same record.
const getHolds = (input: unknown) => getCallValue(input, 'hoplet holds', createHolds)

/**
 * Marks `request` as queued. Call the returned function when it may be
 * sent, or with an `error` when it is rejected. Logs and spans show both.
 *
 * @example
 * holdBack(context.options)('quota', error)
 */
export function holdBack(request: RequestOptions): (by: string, error?: unknown) => void {
  const holds = getHolds(request)
  const startTime = performance.now()
  let isPending = true
  holds.pendingCount++
  holds.balanceMs -= startTime
  return (by, error) => {
    if (!isPending) return
    isPending = false
    const ms = performance.now() - startTime
    holds.pendingCount--
    holds.balanceMs += startTime + ms
    // Delays under 1 ms are not reported.
    if (ms < 1 && !error) return
    for (const listener of holds.listeners ?? []) listener({ by, request, ms, error })
  }
}

/** Invokes `listener` for each later `Hold` of the call. */
export function onHold(input: unknown, listener: (hold: Hold) => void): void {
  const holds = getHolds(input)
  holds.listeners = [...(holds.listeners ?? []), listener]
}

/** The total milliseconds for which the call has been queued. */
export function getQueuedMs(input: unknown): number {
  const { pendingCount, balanceMs } = getHolds(input)
  return pendingCount ? balanceMs + pendingCount * performance.now() : balanceMs
}
