// Decides which queued requests to shed. As in gRPC and Finagle, a request that cannot meet its deadline is
// not sent. As in CoDel, a long queue is not overload: admission control starts once a deadline is missed.

import type { Deadline } from '@hoplet/wrapper'

/** The weight of a new sample in the moving averages, as in TCP's round-trip estimate. */
const SAMPLE_WEIGHT = 1 / 8
/** The consecutive permits that must be queued and then aborted in flight before the order becomes LIFO. */
const LIFO_ABORT_COUNT = 3

/** The service time and overload state of one queue. */
export class OverloadDetector {
  #meanMs = 0
  #deviationMs = 0
  /** The longest `deadline` that was missed since the queue was last idle. */
  #missedTimeoutMs = 0
  #abortCount = 0
  /** Whether callers' signals have ended such a series. The due time of `AbortSignal.timeout` is unreadable. */
  #hasSignalTimeouts = false

  constructor(
    private readonly concurrency: number,
    /** The mean interval between requests that `rate` allows, or 0. */
    private readonly rateIntervalMs: number,
  ) {}

  /** Records that a permit was held for `serviceMs`. */
  recordRelease(serviceMs: number, signal: AbortSignal | undefined, wasQueued: boolean): void {
    const isAborted = signal?.aborted
    if (!isAborted) this.#abortCount = 0
    else if (wasQueued && ++this.#abortCount >= LIFO_ABORT_COUNT)
      this.#hasSignalTimeouts ||= signal.reason?.phase !== 'deadline'
    // An aborted request gives only a lower bound.
    if (isAborted && serviceMs < this.#meanMs) return
    this.#meanMs ||= serviceMs
    const errorMs = serviceMs - this.#meanMs
    this.#meanMs += errorMs * SAMPLE_WEIGHT
    this.#deviationMs += (Math.abs(errorMs) - this.#deviationMs) * SAMPLE_WEIGHT
  }

  recordMiss({ timeoutMs }: Deadline): void {
    this.#missedTimeoutMs = Math.max(this.#missedTimeoutMs, timeoutMs)
  }

  /** Ends the overload. Call it when a permit is available and no request is queued. */
  reset(): void {
    this.#missedTimeoutMs = this.#abortCount = 0
    this.#hasSignalTimeouts = false
  }

  /** Whether to serve the newest request before the oldest, which is given. One that cannot time out would starve. */
  shouldUseLifo(deadline: Deadline | undefined, hasCallerSignal: boolean): boolean {
    if (hasCallerSignal && this.#hasSignalTimeouts) return true
    return deadline !== undefined && this.#abortCount >= LIFO_ABORT_COUNT
  }

  /** Whether a request that is sent at `startTime` is expected to miss `deadline`. */
  isTooLate(deadline: Deadline, startTime: number): boolean {
    return deadline.dueTime - startTime < this.#estimateServiceMs(deadline)
  }

  /** Whether to reject a request behind `queueLength` others. Under overload it may wait for half of its slack. */
  shouldReject(deadline: Deadline, queueLength: number): boolean {
    if (this.#abortCount >= LIFO_ABORT_COUNT || deadline.timeoutMs > this.#missedTimeoutMs)
      return false
    const waitMs = queueLength * Math.max(this.#meanMs / this.concurrency, this.rateIntervalMs)
    return this.isTooLate(deadline, performance.now() + 2 * waitMs)
  }

  /** Optimistic until a deadline is missed, so that a burst that fits completes, and pessimistic afterwards. */
  #estimateServiceMs({ timeoutMs }: Deadline): number {
    // The mean may be that of slower endpoints.
    if (this.#meanMs >= timeoutMs) return timeoutMs / 2
    if (timeoutMs > this.#missedTimeoutMs) return Math.max(0, this.#meanMs - this.#deviationMs)
    return Math.min(1.1 * this.#meanMs + 3 * this.#deviationMs, (this.#meanMs + timeoutMs) / 2)
  }
}
