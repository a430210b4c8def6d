// Counts the instances that have used each pooled connection, so that the last `close` closes it.
// A connection references no instance, so one that is never closed stays collectable.

import type { Socket } from 'node:net'
import type { RequestOptions } from '@hoplet/message'
import { getState, type Lifetime } from '@hoplet/step/internal'

/** The users of one pooled connection. */
export class ConnectionUsage {
  /** The number of open root instances that have used it. It is Infinity after a request without an instance. */
  userCount = 0

  /** `retire` closes the connection as soon as it is idle. It is cleared when `socket` has closed. */
  constructor(
    socket: Socket,
    public retire: (() => void) | undefined,
  ) {
    socket.once('close', () => {
      this.retire = undefined
    })
  }

  /** Records that the request with these `options` is sent on the connection. */
  addRequest(options: RequestOptions): void {
    changeCount(getState(options).call?.lifetime, this, Infinity)
  }
}

/** The connections of one instance. A count is the number of its children that use one, or Infinity if it does itself. */
class ConnectionCounts extends Map<ConnectionUsage, number> {
  #pruneSize = 0

  constructor(private readonly lifetime: Lifetime) {
    super()
  }

  /** Deletes the closed connections whenever the size has doubled. */
  pruneClosed(): void {
    if (this.size <= this.#pruneSize) return
    for (const usage of this.keys()) if (!usage.retire) this.delete(usage)
    this.#pruneSize = 2 * this.size
  }

  releaseAll(): void {
    for (const usage of this.keys()) changeCount(this.lifetime.parent, usage, -1)
    this.clear()
  }
}

/** Adds `delta` to the count of `usage` in `lifetime`, and passes a change from or to 0 on to the parent. */
function changeCount(lifetime: Lifetime | undefined, usage: ConnectionUsage, delta: number): void {
  if (!lifetime) usage.userCount += delta
  else if (!lifetime.hasEnded) {
    lifetime.connections ??= new ConnectionCounts(lifetime)
    const counts = lifetime.connections as ConnectionCounts
    const previous = counts.get(usage) ?? 0
    if (previous === Infinity || !usage.retire) return
    if (previous + delta) counts.set(usage, previous + delta)
    else counts.delete(usage)
    if (!previous) counts.pruneClosed()
    if (!previous || !(previous + delta)) changeCount(lifetime.parent, usage, previous ? -1 : 1)
  }
  if (!usage.userCount) usage.retire?.()
}
