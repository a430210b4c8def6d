// Reconnection, as in EventSource.

import {
  abortable,
  abortError,
  discard,
  HopletError,
  isCallbackError,
  joinSignals,
  onAbort,
  type ResponseContext,
  startTimer,
  statusError,
} from '@hoplet/message'
import type { Batch } from './flatten'
import { type FeedState, readEvents, type ServerEvent } from './read-events'
import { destroySource, type EventInput, type EventSettings } from './text-stream'

/** Sends a request that includes `headers`, and returns the result of `stream`. */
export type Connect = (request: {
  headers: Record<string, string>
  signal?: AbortSignal
}) => EventInput

/** Settings of `events`. Those beyond `EventSettings` apply when `source` is a function. */
export interface FeedSettings extends EventSettings {
  /** The event id to resume from. */
  lastEventId?: string | null | undefined
  /** The reconnection delay in milliseconds, until the server sends `retry`. Default 1,000. */
  delay?: number | null | undefined
  /** The maximum number of consecutive connections without an event. Default: no limit. */
  limit?: number | null | undefined
  /** Aborts the feed, including a reconnection delay. It is passed to the `source` function. */
  signal?: AbortSignal | null | undefined
}

/** The delay doubles with each connection without an event, up to this or the server's `retry`. */
const MAX_DELAY_MS = 30_000
/** Prevents a busy loop when a server that has sent `retry: 0` is down. */
const MIN_BACKOFF_MS = 100

/** False for an abort, an HTTP status, a deadline or a programming error. */
function isNetworkError(error: unknown): boolean {
  const { code = '', phase, syscall } = Object(error) as Partial<HopletError> & { syscall?: string }
  const isFile = syscall === 'open'
  return (
    !isCallbackError(error) &&
    !isFile &&
    phase !== 'deadline' &&
    /^(E(?!RR_)[A-Z_]+|ERR_NETWORK|ERR_RESUME)$/.test(code)
  )
}

const createHeaders = ({ resumeId: id }: FeedState) => ({
  accept: 'text/event-stream',
  // A header has one byte per character, and the id is sent as UTF-8.
  ...(id && {
    'last-event-id': Array.from(new TextEncoder().encode(id), (byte) =>
      String.fromCharCode(byte),
    ).join(''),
  }),
})

async function sleep(ms: number, signal: AbortSignal | undefined): Promise<void> {
  let timer: ReturnType<typeof startTimer> | undefined
  const elapsed = new Promise<void>((resolve) => {
    timer = startTimer(resolve, ms)
  })
  await abortable(elapsed, signal).finally(() => clearTimeout(timer))
}

/** Yields the event batches of successive connections, until a 204, an error status or an abort. */
export async function* readFeed(
  connect: Connect,
  settings: FeedSettings,
  state: FeedState,
  /** Aborted when the reader closes the iterator. */
  closed: AbortSignal,
): AsyncGenerator<Batch<ServerEvent>, void, void> {
  const delay = settings.delay ?? 1000
  const limit = settings.limit ?? Infinity
  const feedSignal = settings.signal ?? undefined
  for (let emptyConnectionCount = 0; ;) {
    if (feedSignal?.aborted) throw abortError(feedSignal)
    let context: Partial<ResponseContext> | undefined
    let failure: unknown
    let removeAbortListener: (() => void) | undefined
    let removeCloseListener: (() => void) | undefined
    emptyConnectionCount++
    try {
      const input = await connect({
        headers: createHeaders(state),
        ...(feedSignal && { signal: feedSignal }),
      })
      // An instance's `stream` resolves the response without a context.
      const source = 'statusCode' in Object(input) ? ({ res: input } as ResponseContext) : input
      context = source as Partial<ResponseContext>
      const { res } = Object(context) as Partial<ResponseContext>
      if (res && res.statusCode !== 200) {
        await discard(res)
        if (res.statusCode === 204) return
        throw statusError(context as ResponseContext)
      }
      // `connect` may not have forwarded the signal.
      const abort = () =>
        feedSignal && res
          ? res.destroy?.(abortError(feedSignal, context?.options))
          : (input as { destroy?(): void }).destroy?.()
      removeAbortListener = feedSignal && onAbort(feedSignal, abort)
      if (feedSignal?.aborted) abort()
      if (closed.aborted) return await destroySource(input)
      removeCloseListener = onAbort(closed, () => void destroySource(input))
      for await (const batch of readEvents(source, settings, state, feedSignal)) {
        emptyConnectionCount = 0
        yield batch
      }
    } catch (error) {
      // A stream other than a response, such as a decoded one, fails with its own error type.
      if (feedSignal?.aborted && !(error instanceof HopletError)) throw abortError(feedSignal)
      if (!isNetworkError(error)) throw error
      failure = error
    } finally {
      removeAbortListener?.()
      removeCloseListener?.()
    }
    if (emptyConnectionCount >= limit && emptyConnectionCount)
      throw (
        failure ??
        new HopletError(
          'ERR_LIMIT',
          `${emptyConnectionCount} consecutive connections delivered no event`,
          context,
        )
      )
    const base = state.retry ?? delay
    const backoff =
      emptyConnectionCount > 1
        ? Math.min(
            Math.max(base, MIN_BACKOFF_MS) * 2 ** (emptyConnectionCount - 1),
            Math.max(base, MAX_DELAY_MS),
          )
        : base
    const signal = feedSignal ?? (context ?? (failure as HopletError)).options?.signal
    await sleep(backoff, joinSignals(closed, signal))
  }
}
