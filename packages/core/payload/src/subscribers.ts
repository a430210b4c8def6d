// The abort callbacks of a signal. They share one event listener, since adding or removing one
// takes linear time. They are a linked list, which needs a third of the memory of a Set.

/** One callback in a circular list. */
class Subscriber {
  previous: Subscriber = this
  next: Subscriber = this

  constructor(
    readonly list: SubscriberList | undefined,
    public callback: (() => void) | undefined,
  ) {}

  remove(): void {
    if (!this.callback) return
    this.previous.next = this.next
    this.next.previous = this.previous
    // A retained subscriber must not retain the others.
    this.previous = this.next = this
    this.callback = undefined
    if (this.list?.isEmpty) this.list.signal?.removeEventListener('abort', this.list.listener)
  }
}

/** The list's head. Without a `signal`, its owner must call `invokeAll`. */
export class SubscriberList extends Subscriber {
  #listener: (() => void) | undefined

  constructor(readonly signal?: AbortSignal) {
    super(undefined, undefined)
  }

  /** A function, since a polyfill's signal may not accept a listener object. */
  get listener(): () => void {
    this.#listener ??= () => this.invokeAll()
    return this.#listener
  }

  get isEmpty(): boolean {
    return this.next === this
  }

  add(callback: () => void): Subscriber {
    if (this.isEmpty) this.signal?.addEventListener('abort', this.listener)
    const subscriber = new Subscriber(this, callback)
    subscriber.previous = this.previous
    subscriber.next = this
    this.previous = this.previous.next = subscriber
    return subscriber
  }

  invokeAll(): void {
    // A callback may remove any subscriber.
    const subscribers: Subscriber[] = []
    for (let node = this.next; node !== this; node = node.next) subscribers.push(node)
    for (const { callback } of subscribers) callback?.()
  }
}

// The list is a property of its signal, since a WeakMap costs 1 µs for each short-lived key.
const SUBSCRIBERS = /* @__PURE__ */ Symbol('subscribers')

/** The subscribers of `signal`. The first caller can supply the `list`. */
export function getSubscribers(
  signal: AbortSignal & { [SUBSCRIBERS]?: SubscriberList },
  list?: SubscriberList,
): SubscriberList {
  signal[SUBSCRIBERS] ??= list ?? new SubscriberList(signal)
  return signal[SUBSCRIBERS]
}
