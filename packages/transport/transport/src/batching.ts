import { isWorkerd } from '@hoplet/payload'
import { hasFakeTimers } from './fake-timers'

/** The properties that show whether a response is complete. */
interface BatchedResponse {
  complete?: boolean
  httpVersion?: string
  headers: Record<string, unknown>
}

/** fetch does not report when a body has arrived. Up to this length it usually arrives with the headers. */
const SMALL_BYTES = 16_384

/** The number of responses that skip batching after a batch of one, so that sequential calls rarely wait. */
const SKIP_COUNT = 15

let batch: Promise<void> | undefined
let remainingSkips = 0

/**
 * A stream that fails discards its buffer, so an incomplete body must be read at once. HTTP/2 is exempt: it
 * emits the headers before any data, and defers a body's failure.
 */
const isBatchable = ({ complete, headers, httpVersion }: BatchedResponse) =>
  httpVersion === '2.0' ||
  (complete ?? (!headers['content-encoding'] && Number(headers['content-length']) <= SMALL_BYTES))

/**
 * For a small response, resolves after the event loop has read all ready sockets. The responses then
 * pass through each later step together, while its code is in the CPU cache.
 */
export function batchResponses(response: BatchedResponse): Promise<void> | undefined {
  if (remainingSkips && !batch) {
    remainingSkips--
    return undefined
  }
  if (!isBatchable(response) || isWorkerd() || hasFakeTimers()) return undefined
  remainingSkips = batch ? 0 : SKIP_COUNT
  batch ??= new Promise((resolve) => {
    setImmediate(() => {
      batch = undefined
      resolve()
    })
  })
  return batch
}
