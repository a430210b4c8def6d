import { parseHttpDate, type ResponseHeaders } from '@hoplet/message'
import { parseQuotas, type Quota } from './quotas'

/**
 * A value from `EPOCH_SECONDS` up is a Unix time in seconds, and from `EPOCH_MS` up in
 * milliseconds.
 */
const [EPOCH_SECONDS, EPOCH_MS] = [1e9, 1e12]

/**
 * The dates that `Date.parse` parses identically in all runtimes: ISO 8601 and RFC 5322, each with
 * a zone.
 */
const ZONED_DATE =
  /^(\d{4}-\d\d-\d\d[T ]|(\w+, *)?\d\d?[ -][a-z]{3}[ -]\d{4} )[\d:.]+ ?(Z|UTC?|GMT|[+-]\d\d:?\d\d)$/i

/** Parses a header with a delay or an end time, to milliseconds from now. */
function parseDelay(value: unknown, headers: ResponseHeaders): number | undefined {
  const text = String(value).trim()
  // A header that was sent twice has its values joined.
  const number = Number(/^(\d+(?:\.\d+)?) ?(?:s|seconds?)?(?:, *[\d.]+)*$/.exec(text)?.[1])
  if (number < EPOCH_SECONDS) return number * 1000
  const time = number
    ? number * (number < EPOCH_MS ? 1000 : 1)
    : (parseHttpDate(text) ?? (ZONED_DATE.test(text) ? Date.parse(text) : Number.NaN))
  if (Number.isNaN(time)) return undefined
  // Date is truncated to seconds, so the delay may be up to 1 s too long, but no clock skew makes it too short.
  return Math.max(0, time - (parseHttpDate(headers.date) ?? Date.now()))
}

/**
 * The delay that a response specifies, in milliseconds: by `retry-after-ms` or Retry-After, or else until each rate limit that is exhausted has
 * been reset. It is 0 for a time that has passed.
 */
export function retryAfterOf(headers: ResponseHeaders = {}, statusCode = 0): number | undefined {
  const milliseconds = String(headers['retry-after-ms'] ?? headers['x-ms-retry-after-ms'])
  const delayMs =
    Number(/^\d+(\.\d+)?(?=$|,)/.exec(milliseconds)?.[0]) ||
    parseDelay(headers['retry-after'], headers)
  if (delayMs || (statusCode !== 429 && statusCode !== 403)) return delayMs
  const quotas = parseQuotas(headers)
  const exhausted = quotas.filter(({ remaining }) => remaining <= 0)
  // A 403 has many other causes, so only a 429 is attributed to a limit whose remaining count is unknown.
  const unknown = quotas.filter(({ remaining }) => statusCode === 429 && Number.isNaN(remaining))
  const getMaxDelay = (list: Quota[]) =>
    list.reduce((max, { reset }) => Math.max(max, parseDelay(reset, headers) ?? 0), 0)
  return getMaxDelay(exhausted) || getMaxDelay(unknown) || delayMs
}
