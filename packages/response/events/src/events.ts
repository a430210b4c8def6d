import { AMOUNT, checkSettings, type SettingRules, STRING } from '@hoplet/rules'
import { type Connect, type FeedSettings, readFeed } from './feed'
import { flatten } from './flatten'
import { readEvents, type ServerEvent } from './read-events'
import { checkStreamSettings, destroySource, type EventInput, STREAM_RULES } from './text-stream'

export type { ServerEvent }

const RESPONSE_RULES = { ...STREAM_RULES, lastEventId: STRING }
const FEED_RULES: SettingRules<FeedSettings> = {
  ...RESPONSE_RULES,
  delay: AMOUNT,
  limit: AMOUNT,
  signal: [(value) => 'aborted' in Object(value), 'an AbortSignal'],
}

/**
 * The Server-Sent Events of a response. Exiting the loop closes the connection. If `source` is a
 * function, it is called with the headers to send, and again whenever the connection ends or fails.
 *
 * An unterminated last event is dropped. An id with a control character or over 16,384 characters
 * cannot be sent, so the previous one is, and events may repeat. The reconnection delay doubles, up
 * to 30 seconds, while connections yield no event. An abort or an expired `deadline` throws.
 *
 * @example
 * for await (const { data } of events(({ headers }) => stream(url, { headers, timeout: 0 }))) console.log(data)
 */
export function events(
  source: EventInput | Connect,
  settings: FeedSettings = {},
): AsyncGenerator<ServerEvent, void, void> {
  const closing = new AbortController()
  return flatten(readEventBatches(source, settings, closing.signal), () =>
    typeof source === 'function' ? closing.abort() : destroySource(source).catch(() => {}),
  )
}

async function* readEventBatches(
  source: EventInput | Connect,
  settings: FeedSettings,
  closed: AbortSignal,
) {
  if (typeof source === 'function') checkSettings('events', settings, FEED_RULES)
  else await checkStreamSettings('events', source, settings, RESPONSE_RULES)
  const id = settings.lastEventId ?? undefined
  const state = { id, resumeId: id, retry: undefined }
  yield* typeof source === 'function'
    ? readFeed(source, settings, state, closed)
    : readEvents(source, settings, state)
}
