import { isIdempotent, type RequestContext } from '@hoplet/message'
import { getBuiltinModule, isByteArray } from '@hoplet/payload'

// Captured at import, because fake timers would never fire.
const setImmediate = /* @__PURE__ */ (() => getBuiltinModule('timers')?.setImmediate)()

/** The maximum time since the last poll for which idle connections are assumed to be open. */
const POLL_VALIDITY_MS = 50
let lastPollTime = 0

async function waitForPoll(schedule: NonNullable<typeof setImmediate>): Promise<void> {
  // The first iteration may precede the poll phase, and an ended socket closes one iteration later.
  for (let iteration = 0; iteration < 3; iteration++)
    await new Promise((resolve) => schedule(resolve as () => void))
  lastPollTime = performance.now()
}

/**
 * Before a request that cannot be resent, lets the event loop detect pooled connections that were
 * closed while the thread was blocked. Returns undefined if no wait is needed.
 */
export function waitForPendingIo({ options, body }: RequestContext): Promise<void> | undefined {
  const isRepeatable =
    isIdempotent(options.method) && (typeof body !== 'object' || isByteArray(body))
  if (isRepeatable || !setImmediate || performance.now() - lastPollTime < POLL_VALIDITY_MS)
    return undefined
  return waitForPoll(setImmediate)
}
