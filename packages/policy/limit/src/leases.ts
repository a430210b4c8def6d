// The queue for workerd. It cancels a request that only waits for another, and may silently cancel one that
// holds a permit. So each request polls and has a heartbeat, and a lease without a heartbeat expires.

import { abortable, startTimer } from '@hoplet/message'
import { createQueueFullError, Permit, type PermitRequest, type Queue } from './queue'

const [POLL_MS, HEARTBEAT_MS, EXPIRY_MS] = [10, 250, 3000]

interface Lease {
  heartbeatTime: number
  isHolding: boolean
}

const leasesByQueue = /* @__PURE__ */ new WeakMap<Queue, Set<Lease>>()

/** Waits for a permit under the limits of `queue`. */
export async function acquireLease(
  queue: Queue,
  { maxQueue, signal, options }: PermitRequest,
): Promise<Permit> {
  const leases = leasesByQueue.get(queue) ?? new Set()
  const current = { heartbeatTime: Date.now(), isHolding: false }
  leasesByQueue.set(queue, leases.add(current))
  const heartbeat = setInterval(() => {
    current.heartbeatTime = Date.now()
    leases.add(current)
  }, HEARTBEAT_MS)
  const release = () => {
    clearInterval(heartbeat)
    leases.delete(current)
  }
  try {
    for (;;) {
      for (const lease of leases)
        if (lease !== current && Date.now() - lease.heartbeatTime > EXPIRY_MS) leases.delete(lease)
      const waiting = [...leases].filter(({ isHolding }) => !isHolding)
      const isNext = waiting[0] === current && leases.size - waiting.length < queue.concurrency
      const wait = isNext ? queue.remainingPauseMs || ((await queue.takeToken?.()) ?? 0) : POLL_MS
      if (!wait) break
      if (waiting.indexOf(current) >= maxQueue) throw createQueueFullError(maxQueue, options)
      await abortable(new Promise<void>((resolve) => startTimer(resolve, wait)), signal, options)
    }
  } catch (error) {
    release()
    throw error
  }
  current.isHolding = true
  queue.lastStartTime = performance.now()
  return new Permit({ release })
}
