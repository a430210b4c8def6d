import {
  type Awaitable,
  abortError,
  HopletError,
  type HttpResponse,
  invalidOption,
  type ResponseContext,
} from '@hoplet/message'
import {
  AMOUNT,
  checkSettings,
  createDecoder,
  type SettingRule,
  type SettingRules,
} from '@hoplet/rules'
import { decodeStream } from './decode'

/** What `stream` or a transport resolves, a promise of it, or any stream of bytes. */
export type EventInput = Awaitable<
  (ResponseContext & { body?: unknown }) | AsyncIterable<Uint8Array>
>

/** Settings of `events` and `ndjson`. */
export interface EventSettings {
  /** The maximum number of characters in one event or line. Default 1,048,576. */
  maxLength?: number | null | undefined
  /** The charset. Default: that of the byte-order mark or the Content-Type, or else UTF-8. */
  encoding?: string | null | undefined
}

function isCharset(value: unknown): boolean {
  try {
    return typeof value === 'string' && Boolean(createDecoder(value, {}))
  } catch {
    return false
  }
}

/** The rules shared by `events` and `ndjson`. */
export const STREAM_RULES: SettingRules<EventSettings> = {
  maxLength: AMOUNT,
  encoding: [isCharset, 'a known charset'],
}

/** Closes the connection of `source`, once that has resolved. */
export async function destroySource(source: EventInput): Promise<void> {
  const input = Object(await source)
  ;(input.res ?? input).destroy?.()
}

/** Throws if `settings` violates `rules`, after closing `source`, whose request has already been sent. */
export async function checkStreamSettings(
  option: string,
  source: EventInput,
  settings: EventSettings,
  rules: Record<string, SettingRule>,
): Promise<void> {
  try {
    checkSettings(option, settings, rules)
  } catch (error) {
    await destroySource(source)
    throw error
  }
}

/** Resolves the decoded chunks of `source`, with its error details, length limit and abort check. */
export async function openTextStream(
  source: EventInput,
  settings: EventSettings,
  feedSignal?: AbortSignal,
) {
  const input = await source
  const context =
    Symbol.asyncIterator in Object(input)
      ? undefined
      : (input as ResponseContext & { body?: unknown })
  const bytes = (context ? (context.body ?? context.res) : input) as AsyncIterable<Uint8Array>
  if (!(Symbol.asyncIterator in Object(bytes)))
    throw invalidOption('source', 'must be a stream; use `stream`, not `client`')
  // An instance's `stream` resolves the response itself, unless a step has replaced the body.
  const res = context?.res ?? ('statusCode' in bytes ? (bytes as HttpResponse) : undefined)
  const details = { options: context?.options, res }
  const maxLength = settings.maxLength ?? 1024 * 1024
  const createTooLargeError = () =>
    new HopletError(
      'ERR_TOO_LARGE',
      `One event is over ${maxLength} characters; raise \`maxLength\``,
      details,
    )
  const texts = decodeStream(bytes, details, settings.encoding)
  const signals = [feedSignal, details.options?.signal].filter((signal) => signal != null)
  // One chunk may contain many events, and none may be delivered after an abort.
  const checkNotAborted = () => {
    for (const signal of signals) if (signal.aborted) throw abortError(signal, details.options)
    // A stream without a context reports an abort only through `errored`.
    const { errored } = bytes as { errored?: { code?: unknown } | null }
    if (errored?.code === 'ABORT_ERR') throw errored
  }
  return { texts, details, maxLength, createTooLargeError, checkNotAborted }
}
