// Counts the running work of an instance, so that `close` can wait for it or abort it.

import { HopletError, joinSignals, startTimer } from '@hoplet/message'
import { isWorkerd } from '@hoplet/payload'
import { SubscriberList } from '@hoplet/payload/internal'
import { AMOUNT, checkSettings } from '@hoplet/rules'
import type { CallOptions, Lifetime } from '@hoplet/step/internal'
import { CallController } from '@hoplet/wrapper'

type Abort = (reason: unknown) => void

/** Work that counts as one running call of an instance, and makes requests after an `await`. */
export interface RunningCall {
  /** Aborted when the `timeout` of `close` elapses. */
  readonly signal: AbortSignal
  /** Returns `start()`. A call that it makes synchronously is accepted while `close` waits. */
  admit<Result>(start: () => Result): Result
}

/** The lifetime of one instance. A parent references a child only while that has running work. */
export class InstanceLifetime implements Lifetime {
  hasEnded = false
  connections: Lifetime['connections']
  #runningCount = 0
  #aborts = new SubscriberList()
  #abortReason: unknown
  /** Aborts all calls that have no signal of their own. */
  #controller: CallController | undefined
  #releaseParent: (() => void) | undefined
  #isAdmitting = false
  /** Set by the first `close`. */
  #drained: PromiseWithResolvers<void> | undefined

  constructor(readonly parent?: InstanceLifetime) {}

  /** Whether a new call is accepted. An add-on may make an admitted call through a child. */
  get acceptsCalls(): boolean {
    return this.#isAdmitting || (!this.#drained && (this.parent?.acceptsCalls ?? true))
  }

  retain(abort?: Abort): () => void {
    if (!this.#runningCount++) this.#releaseParent = this.parent?.retain(this.#abort)
    if (!abort) return this.#release
    const subscriber = this.#aborts.add(() => abort(this.#abortReason))
    return () => {
      subscriber.remove()
      this.#release()
    }
  }

  #release = (): void => {
    if (--this.#runningCount) return
    this.#releaseParent?.()
    this.#drained?.resolve()
  }

  #abort: Abort = (reason) => {
    this.#controller?.abort(reason)
    this.#abortReason = reason
    this.#aborts.invokeAll()
    // A middleware that ignores its signal must not block `close`.
    if (this.#drained) startTimer(this.#drained.resolve, 0)
  }

  /** Sets `options.signal` to one that `close` can abort. Returns the function to call when the call has ended. */
  startCall(options: CallOptions, isStreamed: boolean): () => void {
    if (!this.acceptsCalls) throw new HopletError('ERR_CLOSED', 'The instance is closed')
    const signal = options.signal as AbortSignal | undefined
    // workerd lets no request use a signal that another has created.
    if (!signal && !isWorkerd()) {
      this.#controller ??= new CallController()
      options.signal = this.#controller.signal
      return this.retain()
    }
    // A stream's reader observes the signal after the body has arrived, so only it needs the slower join.
    const controller = new CallController(isStreamed ? undefined : signal)
    options.signal = isStreamed ? joinSignals(controller.signal, signal) : controller.signal
    const release = this.retain((reason) => controller.abort(reason))
    return () => {
      controller.release()
      release()
    }
  }

  /** Counts `work` as one running call, until its promise settles. */
  async runAsCall<Result>(work: (call: RunningCall) => Promise<Result>): Promise<Result> {
    const controller = new AbortController()
    let isAdmitted = this.acceptsCalls
    const release = this.retain((reason) => {
      isAdmitted = false
      controller.abort(reason)
    })
    try {
      return await work({
        signal: controller.signal,
        admit: (start) => {
          this.#isAdmitting = isAdmitted
          try {
            return start()
          } finally {
            this.#isAdmitting = false
          }
        },
      })
    } finally {
      release()
    }
  }

  async close(settings: { timeout?: number } = {}): Promise<void> {
    checkSettings('close', settings, { timeout: AMOUNT })
    const { timeout } = settings
    this.#drained ??= Promise.withResolvers()
    if (!this.#runningCount) this.#drained.resolve()
    const message = `The instance was closed, and its \`timeout\` of ${timeout} ms has elapsed`
    const abort = () => this.#abort(new HopletError('ERR_CLOSED', message))
    const timer = timeout == null ? undefined : startTimer(abort, timeout)
    await this.#drained.promise
    clearTimeout(timer)
    this.hasEnded = true
    this.connections?.releaseAll()
  }
}

/** Makes `await using` call `dispose`, unless `target` has its own method or the runtime has no such symbol. */
export function makeDisposable(target: object, dispose: () => Promise<void>): void {
  const key = Symbol.asyncDispose
  if (key && !(key in target))
    Object.defineProperty(target, key, { value: dispose, configurable: true, writable: true })
}
