import { abortError, HopletError, onAbort, type RequestOptions, startTimer } from '@hoplet/message'
import { LinkedList } from '@hoplet/payload'
import type { Deadline } from '@hoplet/wrapper'
import { OverloadDetector } from './overload'
import type { TakeToken } from './rate'

/** The error for a request that exceeds `maxQueue`. */
export const createQueueFullError = (maxQueue: number, options?: RequestOptions): HopletError =>
  new HopletError(
    'ERR_LIMIT',
    `${maxQueue} requests are waiting already; send fewer, or raise \`limit.maxQueue\``,
    { options },
  )

const createOverloadError = ({ timeoutMs }: Deadline, options?: RequestOptions) =>
  Object.assign(
    new HopletError(
      'ETIMEDOUT',
      `The queue of \`limit\` is overloaded: the request cannot complete within its \`deadline\` of ${timeoutMs} ms, and was not sent`,
      { options, phase: 'deadline' },
    ),
    { isShed: true },
  )

/** The right to have one request in flight. It is returned when each of its references is released. */
export class Permit {
  #referenceCount = 1
  readonly startTime = performance.now()

  constructor(
    private readonly owner: { release(permit: Permit): void },
    readonly signal?: AbortSignal,
    readonly wasQueued = false,
  ) {}

  retain(): this {
    this.#referenceCount++
    return this
  }

  release(): void {
    if (!--this.#referenceCount) this.owner.release(this)
  }
}

/** A request for a permit. */
export interface PermitRequest {
  options: RequestOptions | undefined
  signal: AbortSignal | undefined
  deadline: Deadline | undefined
  /** Whether the caller gave a signal, which may be a timeout. */
  hasCallerSignal: boolean
  /** Whether it continues an exchange, and so precedes other requests and is never shed. */
  hasPriority: boolean
  maxQueue: number
}

interface Waiter {
  request: PermitRequest
  resolve(permit: Permit): void
  reject(error: unknown): void
  unsubscribe: (() => void) | undefined
  previous: Waiter | undefined
  next: Waiter | undefined
}

/** The queue of one origin. A request starts when the concurrency, the rate and any pause allow it. */
export class Queue {
  #waiters = new LinkedList<Waiter>()
  #priorityWaiters = new LinkedList<Waiter>()
  #detector: OverloadDetector
  #activeCount = 0
  /** The waiter for which an asynchronous `takeToken` is pending. */
  #tokenWaiter: Waiter | undefined
  #timer: ReturnType<typeof startTimer> | undefined
  #nextTokenTime = 0
  pauseEndTime = 0
  lastStartTime = 0

  constructor(
    readonly concurrency: number,
    readonly takeToken?: TakeToken,
    private readonly rate?: { requests: number; intervalMs: number },
  ) {
    this.#detector = new OverloadDetector(concurrency, rate ? rate.intervalMs / rate.requests : 0)
  }

  #getSize(): number {
    return this.#waiters.size + this.#priorityWaiters.size
  }

  get isIdle(): boolean {
    return !this.#activeCount && !this.#getSize() && !this.remainingPauseMs
  }

  get remainingPauseMs(): number {
    return this.pauseEndTime && Math.max(0, Math.ceil(this.pauseEndTime - performance.now()))
  }

  /** Delays all requests for `ms`. It never shortens a pause. */
  pause(ms: number): void {
    this.pauseEndTime = Math.max(this.pauseEndTime, performance.now() + ms)
  }

  /** A permit, if one is available without a wait and without a rate token. */
  tryAcquire(signal?: AbortSignal): Permit | undefined {
    if (this.#getSize() || this.#activeCount >= this.concurrency) return undefined
    if (this.takeToken || this.remainingPauseMs) return undefined
    this.#detector.reset()
    this.#activeCount++
    return new Permit(this, signal)
  }

  acquire(request: PermitRequest): Promise<Permit> {
    const { signal, options, deadline, hasPriority, maxQueue } = request
    if (signal?.aborted) return Promise.reject(abortError(signal, options))
    if (this.isIdle && this.#nextTokenTime < performance.now()) this.#detector.reset()
    this.#shedExpired()
    if (deadline && !hasPriority && this.#getSize() && this.#shouldReject(deadline))
      return Promise.reject(createOverloadError(deadline, options))
    const { promise, resolve, reject } = Promise.withResolvers<Permit>()
    const waiter: Waiter = {
      request,
      resolve,
      reject,
      unsubscribe: signal && onAbort(signal, () => this.#abort(waiter, signal)),
      previous: undefined,
      next: undefined,
    }
    this.#getList(waiter).push(waiter)
    this.#dispatch()
    const queuedCount = this.#getSize() - Number(Boolean(this.#tokenWaiter))
    if (this.#waiters.tail === waiter && queuedCount > maxQueue)
      this.#remove(waiter).reject(createQueueFullError(maxQueue, options))
    return promise
  }

  release({ startTime, signal, wasQueued }: Permit): void {
    this.#activeCount--
    this.#detector.recordRelease(performance.now() - startTime, signal, wasQueued)
    this.#dispatch()
  }

  #shouldReject(deadline: Deadline): boolean {
    // A rate's schedule is known, so it needs no missed deadline as evidence.
    const windowsMs = this.rate
      ? Math.floor(this.#getSize() / this.rate.requests) * this.rate.intervalMs
      : 0
    const earliestStartTime = Math.max(performance.now(), this.#nextTokenTime) + windowsMs
    return (
      (windowsMs > 0 && earliestStartTime > deadline.dueTime) ||
      this.#detector.shouldReject(deadline, this.#getSize())
    )
  }

  #getList({ request }: Waiter): LinkedList<Waiter> {
    return request.hasPriority ? this.#priorityWaiters : this.#waiters
  }

  #remove(waiter: Waiter): Waiter {
    this.#getList(waiter).remove(waiter)
    waiter.unsubscribe?.()
    if (this.#tokenWaiter === waiter) this.#tokenWaiter = undefined
    if (!this.#getSize()) {
      clearTimeout(this.#timer)
      this.#timer = undefined
    }
    return waiter
  }

  #abort(waiter: Waiter, signal: AbortSignal): void {
    const { deadline, options } = waiter.request
    if (deadline && signal.reason?.phase === 'deadline') this.#detector.recordMiss(deadline)
    this.#remove(waiter).reject(abortError(signal, options))
    // The signal may be shared with other waiters, whose listeners run first.
    queueMicrotask(() => this.#dispatch())
  }

  /** Rejects `waiter` if it cannot meet its deadline, and returns whether it did. */
  #shed(waiter: Waiter | undefined): boolean {
    const deadline = waiter?.request.deadline
    if (!waiter || !deadline || waiter === this.#tokenWaiter) return false
    const startTime = Math.max(performance.now(), this.#nextTokenTime)
    if (!this.#detector.isTooLate(deadline, startTime)) return false
    this.#detector.recordMiss(deadline)
    this.#remove(waiter).reject(createOverloadError(deadline, waiter.request.options))
    return true
  }

  #shedExpired(): void {
    while (this.#shed(this.#waiters.head));
  }

  #selectWaiter(): Waiter | undefined {
    if (this.#priorityWaiters.head) return this.#priorityWaiters.head
    this.#shedExpired()
    const { head } = this.#waiters
    if (!head || !this.#detector.shouldUseLifo(head.request.deadline, head.request.hasCallerSignal))
      return head
    while (this.#shed(this.#waiters.tail));
    return this.#waiters.tail
  }

  #dispatch(): void {
    while (this.#activeCount < this.concurrency && !this.#tokenWaiter && !this.#timer) {
      const waiter = this.#selectWaiter()
      if (!waiter) return
      const delay = this.remainingPauseMs || (this.takeToken?.() ?? 0)
      if (typeof delay === 'number') this.#startOrDelay(waiter, delay)
      else void this.#awaitToken(waiter, delay)
    }
  }

  /** The result is ignored if `waiter` is aborted first, so a limiter that never settles blocks no other request. */
  async #awaitToken(waiter: Waiter, delay: Promise<number>): Promise<void> {
    this.#tokenWaiter = waiter
    const [result] = await Promise.allSettled([delay])
    if (this.#tokenWaiter !== waiter) return
    this.#tokenWaiter = undefined
    if (result.status === 'fulfilled') this.#startOrDelay(waiter, result.value)
    else {
      const { code, message, cause } = result.reason as HopletError
      const { options } = waiter.request
      this.#remove(waiter).reject(new HopletError(code, message, { options, cause }))
    }
    this.#dispatch()
  }

  #startOrDelay(waiter: Waiter, delayMs: number): void {
    if (!delayMs) {
      this.#activeCount++
      const permit = new Permit(this, waiter.request.signal, this.#getSize() > 1)
      this.lastStartTime = permit.startTime
      this.#remove(waiter).resolve(permit)
      return
    }
    if (!this.remainingPauseMs) this.#nextTokenTime = performance.now() + delayMs
    this.#timer = startTimer(() => {
      this.#timer = undefined
      this.#dispatch()
    }, delayMs)
    this.#shedExpired()
  }
}
