import { startTimer } from '@hoplet/message'

/** Calls `onIdle` after `ms` without a call of `touch`. */
export class IdleTimer {
  #timer: ReturnType<typeof startTimer> | undefined
  #dueTime = 0
  #touchedAt: number | undefined
  #isInGrace = false
  #ms: number
  #onIdleTimeout: () => void
  #start: typeof startTimer

  /** With `ms` 0 it never fires. `start` creates each underlying timer. */
  constructor(ms: number, onIdleTimeout: () => void, start = startTimer) {
    this.#ms = ms
    this.#onIdleTimeout = onIdleTimeout
    this.#start = start
    this.touch()
  }

  /** Restarts the timer, also after it has fired or was paused. */
  touch(): void {
    if (this.#timer) this.#touchedAt = performance.now()
    else if (this.#ms) this.#arm(this.#ms, false)
  }

  /** Stops the timer until the next `touch`. */
  pause(): void {
    // Node then keeps its list for this duration, which the next request would create again.
    this.#timer?.unref?.()
    clearTimeout(this.#timer)
    this.#timer = undefined
  }

  /** Stops the timer permanently. */
  stop(): void {
    this.#ms = 0
    this.pause()
  }

  #arm(ms: number, isGrace: boolean): void {
    this.#dueTime = performance.now() + ms
    this.#touchedAt = undefined
    this.#isInGrace = isGrace
    this.#timer = this.#start(() => this.#check(), ms)
  }

  #check(): void {
    const now = performance.now()
    const isTouched = this.#touchedAt !== undefined
    const remainingMs =
      (isTouched ? (this.#touchedAt as number) + this.#ms : Math.min(this.#dueTime, now)) - now
    this.#timer = undefined
    if (remainingMs > 0) this.#arm(remainingMs, false)
    // A late timer means that the thread was blocked. A grace period lets pending I/O be processed first.
    else if (remainingMs < -2 && (isTouched || !this.#isInGrace))
      this.#arm(Math.min(this.#ms, 10 - remainingMs), true)
    else this.#onIdleTimeout()
  }
}
