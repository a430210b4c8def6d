// Node tries a host's addresses in order, with a short timeout for all but the last. A slow address
// before an unreachable one would never connect, so the request is retried with a longer timeout.

import type { RequestOptions } from '@hoplet/message'
import { getErrorCode } from '@hoplet/message'

/** The timeout for each address in the second round. */
const FALLBACK_TIMEOUT_MS = 10_000
/** The timeout for the last address in the first round, once another address has timed out. */
const LAST_ADDRESS_TIMEOUT_MS = 2000

interface ConnectingSocket {
  connecting?: boolean
  on(event: string, listener: () => void): unknown
  destroy(error: Error): unknown
}

/** Applies `LAST_ADDRESS_TIMEOUT_MS`, because Node has no timeout for the last address. */
export function setLastAddressTimeout(socket: ConnectingSocket, options: RequestOptions): void {
  if (options.autoSelectFamilyAttemptTimeout) return
  let timer: ReturnType<typeof setTimeout> | undefined
  const onTimeout = () => {
    const timeout = Object.assign(new Error('connecting to every address timed out'), {
      code: 'ETIMEDOUT',
    })
    if (socket.connecting) socket.destroy(new AggregateError([timeout]))
  }
  socket.on('connectionAttemptTimeout', () => {
    if (!timer)
      for (const event of ['connect', 'close']) socket.on(event, () => clearTimeout(timer))
    clearTimeout(timer)
    timer = setTimeout(onTimeout, LAST_ADDRESS_TIMEOUT_MS)
  })
}

/** The options for a second round, if the connection failed after an address had timed out. */
export function getSlowAddressOptions(
  failure: unknown,
  options: RequestOptions,
): RequestOptions | undefined {
  const { errors } = Object(failure) as { errors?: unknown[] }
  const hasAddressTimeout =
    Array.isArray(errors) && errors.some((error) => getErrorCode(error, '') === 'ETIMEDOUT')
  if (!hasAddressTimeout || options.autoSelectFamilyAttemptTimeout) return undefined
  return { ...options, autoSelectFamilyAttemptTimeout: FALLBACK_TIMEOUT_MS }
}
