import { HopletError, mediaTypeOf } from '@hoplet/message'
import { whenLoaded } from '@hoplet/step'
import type { Batch } from './flatten'
import { type EventInput, type EventSettings, openTextStream } from './text-stream'

let library: typeof import('eventsource-parser') | undefined

/** One Server-Sent Event. */
export interface ServerEvent {
  /** `'message'` unless the server names it. */
  event: string
  data: string
  /** The last id received, to send as Last-Event-ID when reconnecting. */
  id: string | undefined
  /** The last reconnection delay that the server has requested, in milliseconds. */
  retry: number | undefined
}

/** The parser's buffer also contains the name of an incomplete field. */
const FIELD_NAME_LENGTH = 8

/** State that persists across connections. */
export interface FeedState extends Pick<ServerEvent, 'id' | 'retry'> {
  /** The last id that is a valid header value. Resuming from it may repeat events, but loses none. */
  resumeId: string | undefined
}

const MAX_ID_LENGTH = 16_384
const MAX_RAW_LENGTH = 65_536

const isValidHeaderValue = (id: string) =>
  id.length <= MAX_ID_LENGTH && !/[^\t -~\x80-\uffff]/.test(id)

/** The events of one response, in a non-empty batch per chunk. Updates `state`. */
export async function* readEvents(
  source: EventInput,
  settings: EventSettings,
  state: FeedState,
  signal?: AbortSignal,
): AsyncGenerator<Batch<ServerEvent>, void, void> {
  const { texts, details, maxLength, createTooLargeError, checkNotAborted } = await openTextStream(
    source,
    settings,
    signal,
  )
  const type = mediaTypeOf(details.res?.headers['content-type'])
  if (type && type !== 'text/event-stream') {
    details.res?.destroy?.()
    throw new HopletError(
      'ERR_DECODE',
      `The response is ${type.slice(0, 80)}, not text/event-stream`,
      details,
    )
  }
  library ??= await whenLoaded(import('eventsource-parser'), details.options)
  const { createParser } = library
  const queue: ServerEvent[] = []
  let isOverLimit = false
  const parser = createParser({
    maxBufferSize: maxLength + FIELD_NAME_LENGTH,
    onId(id) {
      state.id = id
      if (isValidHeaderValue(id)) state.resumeId = id
    },
    onEvent({ event = 'message', data }) {
      isOverLimit ||= data.length > maxLength
      if (!isOverLimit) queue.push({ event, data, id: state.id, retry: state.retry })
    },
    onRetry(ms) {
      state.retry = ms
    },
    onError(error) {
      isOverLimit ||= error.type === 'max-buffer-size-exceeded'
    },
  })
  function drainEvents(): Batch<ServerEvent> {
    const events = queue.splice(0)
    let index = 0
    return () => {
      if (index === events.length) return undefined
      checkNotAborted()
      return events[index++]
    }
  }
  // Without a Content-Type, as for a bare decompressed body, only the text can show that it is not an
  // event stream.
  let isEventStream = Boolean(type)
  let raw = ''
  for await (const text of texts) {
    parser.feed(text)
    isEventStream ||= queue.length > 0
    if (!isEventStream) raw += text.slice(0, MAX_RAW_LENGTH - raw.length)
    if (queue.length) yield drainEvents()
    if (isOverLimit) throw createTooLargeError()
  }
  if (!isEventStream && /^\s*[^\s\w:]/.test(raw)) {
    const message = "The body is not text/event-stream; its text is in the error's `raw`"
    throw new HopletError('ERR_DECODE', message, { ...details, raw })
  }
}
