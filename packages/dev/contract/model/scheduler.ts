// Logical time. Each action of a server, a jar, a store or a callback is an event, and an abort is
// scheduled after an event count. So it occurs at the same point on a fast and a slow machine.
import { sleep } from '@hoplet/testkit'
import * as fc from 'fast-check'

/** The latency of user code. `blocked` code continues only when all calls have ended. */
export const latencies = fc.constantFrom('fast', 'fast', 'slow', 'slow', 'slow', 'blocked')

const SLOW_MS = 6

/** An event may never occur, so a waiter fires after this long without any. */
const IDLE_TIMEOUT_MS = 40

/**
 * The scheduler of one scenario. `mayBlock` must be true only if every call ends despite blocked
 * code.
 */
export function createScheduler(mayBlock: boolean) {
  const waiters = new Set<{ remainingEvents: number; fire(): void; timer: NodeJS.Timeout }>()
  let unblock: () => void
  const unblocked = new Promise<void>((resolve) => {
    unblock = resolve
  })

  function emitEvent() {
    for (const waiter of waiters) {
      if (--waiter.remainingEvents) waiter.timer.refresh()
      else waiter.fire()
    }
  }

  return {
    emitEvent,
    /** Simulates the latency of user code, with an event before and after. */
    async delay(latency: string) {
      emitEvent()
      if (latency === 'fast') return
      await (latency === 'blocked' && mayBlock ? unblocked : sleep(SLOW_MS))
      emitEvent()
    },
    /**
     * Runs `action` after `eventCount` events and then `ticks` microtasks, or immediately for 0
     * events.
     */
    schedule({ eventCount, ticks }, action: () => void) {
      if (!eventCount) return action()
      async function fire() {
        waiters.delete(waiter)
        clearTimeout(waiter.timer)
        for (let tick = 0; tick < ticks; tick++) await undefined
        action()
      }
      const waiter = { remainingEvents: eventCount, fire, timer: setTimeout(fire, IDLE_TIMEOUT_MS) }
      waiters.add(waiter)
    },
    /** Cancels the pending aborts, since one would clean up what a call has leaked. */
    end() {
      for (const { timer } of waiters) clearTimeout(timer)
      waiters.clear()
      unblock()
    },
  }
}
