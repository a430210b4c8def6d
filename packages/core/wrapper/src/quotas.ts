// The rate limits that a response reports, in the forms of the IETF's drafts and of X-RateLimit.

import type { ResponseHeaders } from '@hoplet/message'

/** One rate limit. `remaining` is NaN if the server omits it, and `reset` is unparsed. */
export interface Quota {
  remaining: number
  reset: unknown
}

const PREFIXES = ['ratelimit', 'x-ratelimit', 'x-rate-limit']

/**
 * The closing quote is optional, or each quote in an unclosed string would be scanned to the end.
 */
const QUOTED = /"(?:[^"\\]|\\.)*"?/g

/** From a pair of headers. For several limits each holds a list, in the same order. */
function parseHeaderPair(remaining: unknown, reset: unknown): Quota[] {
  const counts = String(remaining).split(',')
  // A single reset may be a date, whose comma is not a separator.
  const resets = counts.length > 1 ? String(reset).split(',') : [reset]
  return counts.map((count, index) => ({
    remaining: Number.parseFloat(count),
    reset: resets[index],
  }))
}

/** From RateLimit, which is a list such as `"hour";a=9;w=600, "burst";a=0;w=1` (`r` and `t` in older drafts), or one limit as `remaining=0, reset=1`. */
function parseRateLimitField(value: unknown): Quota[] {
  const text = String(value).replace(QUOTED, '')
  return (/\breset=/.test(text) ? [text] : text.split(',')).map((item) => ({
    remaining: Number(/\b(?:a|r|remaining)=(\d+)/.exec(item)?.[1]),
    reset: /\b(?:w|t|reset)=(\d+)/.exec(item)?.[1],
  }))
}

/** All the rate limits in `headers`. */
export const parseQuotas = (headers: ResponseHeaders): Quota[] =>
  PREFIXES.flatMap((prefix) =>
    parseHeaderPair(headers[`${prefix}-remaining`], headers[`${prefix}-reset`]),
  ).concat(parseRateLimitField(headers.ratelimit))
