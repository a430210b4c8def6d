import { HopletError, isContext, startTimer } from '@hoplet/message'
import { whenReceived } from '@hoplet/payload'
import { type Call, getState } from '@hoplet/step/internal'
import { CallController } from './call-controller'
import { getQueuedMs } from './holds'
import { hasResponse, methodOf, optionsOf, withOptions } from './input'

/** The settings of `withinTime`. */
export interface TimeLimit {
  ms: number
  /** The name of the option that set `ms`, for the error message. */
  name: string
  /** Limits one attempt: queued time is excluded, and the limit ends with the result instead of the streamed body. */
  isAttempt?: boolean
}

/** The due time and the duration of a call's `deadline`. */
export type Deadline = NonNullable<Call['deadline']>

/** The earliest deadline of the call that `input` belongs to. */
export const getDeadline = (input: unknown): Deadline | undefined =>
  getState(optionsOf(input)).call?.deadline

/** Whether the caller has passed a `signal`. An instance's call always has an internal one. */
export function hasCallerSignal(input: unknown): boolean {
  const options = optionsOf(input)
  const { call } = getState(options)
  return Boolean(
    call?.lifetime ? (call.callerOptions?.signal ?? call.defaults?.signal) : options.signal,
  )
}

const [LATE_MS, GRACE_MS] = [5, 50]

/** One call with a time limit. A class allocates less per request than closures. */
class TimedCall {
  #controller: CallController
  #dueTime: number
  /** The queued milliseconds already added to the due time. */
  #queuedMs: number
  #timer: ReturnType<typeof startTimer> | undefined
  #isAbandoned = false
  /** The call whose `deadline` this has set, and its previous value. */
  #call: Call | undefined
  #outerDeadline: Deadline | undefined

  constructor(
    private readonly limit: TimeLimit,
    private readonly input: unknown,
    private readonly resolve: (result: unknown) => void,
    private readonly reject: (error: unknown) => void,
  ) {
    const options = optionsOf(input)
    this.#controller = new CallController(options.signal)
    this.#queuedMs = limit.isAttempt ? getQueuedMs(input) : 0
    this.#dueTime = performance.now() + limit.ms
    const { call } = getState(options)
    if (call && !limit.isAttempt && !(call.deadline && call.deadline.dueTime < this.#dueTime)) {
      this.#call = call
      this.#outerDeadline = call.deadline
      call.deadline = { dueTime: this.#dueTime, timeoutMs: limit.ms }
    }
    // With `ms` 0, even the shortest timer would fire after the request is sent.
    if (limit.ms) this.#timer = startTimer(this.#onDue.bind(this), limit.ms)
    else this.#expire()
  }

  run(next: (input: unknown) => Promise<unknown>): void {
    try {
      next(withOptions(this.input, { signal: this.#controller.signal })).then(
        this.#succeed.bind(this),
        this.#fail.bind(this),
      )
    } catch (error) {
      this.#fail(error)
    }
  }

  #onDue(): void {
    const queuedMs = this.limit.isAttempt ? getQueuedMs(this.input) : 0
    this.#dueTime += queuedMs - this.#queuedMs
    this.#queuedMs = queuedMs
    const remainingMs = this.#dueTime - performance.now()
    if (queuedMs && remainingMs > 1) this.#timer = startTimer(() => this.#onDue(), remainingMs)
    // A late timer means that the event loop was blocked, so a timely response may still be unread.
    else if (remainingMs < -LATE_MS) this.#timer = startTimer(() => this.#expire(), GRACE_MS)
    else this.#expire()
  }

  #expire(): void {
    const { ms, name, isAttempt } = this.limit
    const message = `The ${isAttempt ? 'attempt' : 'call'} took more than ${ms} ms; raise \`${name}\` to wait longer`
    const options = isContext(this.input) ? this.input.options : undefined
    const error = new HopletError('ETIMEDOUT', message, { options, phase: 'deadline' })
    // If a step hangs before anything is sent, only this error gives a wrapper the request method.
    const { call } = getState(optionsOf(this.input))
    if (isAttempt && call?.client && !call.sent) error.method ??= methodOf(this.input) ?? 'GET'
    this.#controller.abort(error)
    // A step that observes the signal rejects first, with a more detailed error.
    this.#timer = startTimer(() => {
      this.#isAbandoned = true
      this.#fail(error)
    }, 0)
  }

  #succeed(result: unknown): void {
    this.resolve(result)
    if (!hasResponse(result)) this.#finish()
    else if (this.#isAbandoned) result.res.destroy?.()
    else {
      // The connection keeps the process alive while the body is received.
      this.#timer?.unref?.()
      if (this.limit.isAttempt) clearTimeout(this.#timer)
      whenReceived(result.res, () => this.#finish())
    }
  }

  #fail(error: unknown): void {
    this.#finish()
    this.reject(error)
  }

  #finish(): void {
    clearTimeout(this.#timer)
    this.#controller.release()
    if (this.#call) this.#call.deadline = this.#outerDeadline
    this.#call = undefined
  }
}

/**
 * Runs `next`, and aborts its input's signal after `limit.ms`. It then rejects with
 * `ETIMEDOUT` in the phase `deadline`, even if a step ignores the signal.
 *
 * @example
 * withinTime({ ms: 500, name: 'queueTimeout' }, next, input)
 */
export const withinTime = (
  limit: TimeLimit,
  next: (input: unknown) => Promise<unknown>,
  input: unknown,
): Promise<unknown> =>
  new Promise((resolve, reject) => new TimedCall(limit, input, resolve, reject).run(next))
