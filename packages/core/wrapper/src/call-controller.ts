import { onAbort } from '@hoplet/message'
import { getSubscribers, SubscriberList } from '@hoplet/payload/internal'

/** An AbortController for one call. It invokes the callbacks of `onAbort` itself, which saves an event listener. */
export class CallController {
  #controller = new AbortController()
  #parent: AbortSignal | undefined
  #unsubscribe: (() => void) | undefined
  readonly signal = this.#controller.signal

  /** The abort of `parent` aborts it too, until `release` is called. */
  constructor(parent?: AbortSignal) {
    getSubscribers(this.signal, new SubscriberList())
    this.#parent = parent
    if (parent?.aborted) this.#followParent()
    else if (parent) this.#unsubscribe = onAbort(parent, this.#followParent.bind(this))
  }

  #followParent(): void {
    this.abort(this.#parent?.reason)
  }

  abort(reason?: unknown): void {
    if (this.signal.aborted) return
    this.#controller.abort(reason)
    getSubscribers(this.signal).invokeAll()
  }

  release(): void {
    this.#unsubscribe?.()
  }
}
