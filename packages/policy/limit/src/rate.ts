import { type Awaitable, getErrorMessage, HopletError, startTimer } from '@hoplet/message'

/** At most `requests` start in any `interval` milliseconds. */
export interface Rate {
  requests: number
  /** Default 1,000. */
  interval?: number | null | undefined
}

/** The part of a rate-limiter-flexible instance that is used. The key is the origin. */
export interface RateLimiter {
  consume(key: string): Promise<unknown>
}

/** Takes a rate token and returns 0, or returns the milliseconds until one may be available. */
export type TakeToken = () => Awaitable<number>

/** A sliding window, so that no burst at a window's edge goes over the rate. */
export function createSlidingWindow({ requests, interval }: Rate): TakeToken {
  const starts: number[] = []
  let oldest = 0
  return () => {
    const now = performance.now()
    const wait = (starts[oldest] ?? -Infinity) + (interval ?? 1000) - now
    if (wait > 0) return Math.ceil(wait)
    starts[oldest] = now
    oldest = (oldest + 1) % requests
    return 0
  }
}

/** The delay in a limiter's rejection. A RateLimiterUnion has one rejection for each of its limiters. */
function getRejectionDelay(rejection: unknown): number | undefined {
  const waits = [rejection, ...Object.values(Object(rejection))]
    .map((candidate) => (candidate as { msBeforeNext?: unknown } | undefined)?.msBeforeNext)
    .filter((wait) => typeof wait === 'number')
  return waits.length ? (waits.find((wait) => wait < 0) ?? Math.max(...waits)) : undefined
}

/** What is used of a limiter in a RateLimiterUnion. */
interface Member {
  keyPrefix: string
  reward(key: string): Promise<{ consumedPoints?: number } | undefined>
  penalty(key: string): Promise<unknown>
}

/** A union takes a point from each of its limiters, also when one rejects. This refunds the others. */
async function refund(limiter: RateLimiter, key: string, rejection: object): Promise<void> {
  // The union has no public accessor for its limiters.
  const { _limiters: members = [] } = limiter as { _limiters?: Member[] }
  for (const member of members.filter(({ keyPrefix }) => !(keyPrefix in rejection))) {
    const after = await member.reward(key)
    // A period that has begun meanwhile must not get a point of the last one.
    if (Number(after?.consumedPoints) < 0) await member.penalty(key)
  }
}

const createLimiterError = (reason: string, cause?: unknown) =>
  new HopletError('ERR_LIMIT', `The rate limiter failed: ${reason}`, { cause })

/** Takes a token from `limiter`, which rejects with the delay or with its store's error. */
async function consumeToken(limiter: RateLimiter, origin: string): Promise<number> {
  try {
    await limiter.consume(origin)
    return 0
  } catch (rejection) {
    await refund(limiter, origin, Object(rejection)).catch((cause) => {
      throw createLimiterError(getErrorMessage(cause), cause)
    })
    const wait = getRejectionDelay(rejection)
    if (wait === undefined) {
      // A union holds its store's error under the limiter's name.
      const cause =
        [rejection, ...Object.values(Object(rejection))].find(
          (candidate) => candidate instanceof Error,
        ) ?? rejection
      throw createLimiterError(getErrorMessage(cause), cause)
    }
    // A negative wait is a budget that never renews.
    if (wait < 0) throw createLimiterError('its budget is exhausted and never resets', rejection)
    return Math.max(wait, 1)
  }
}

/** Takes tokens from a limiter that other processes may share, and fails if it does not settle in `timeoutMs`. */
export const createSharedLimiter =
  (limiter: RateLimiter, origin: string, timeoutMs: number): TakeToken =>
  () =>
    new Promise((resolve, reject) => {
      const reason = `it did not respond in ${timeoutMs} ms; raise \`limit.rateTimeout\` to wait longer`
      const timer = startTimer(() => reject(createLimiterError(reason)), timeoutMs)
      consumeToken(limiter, origin)
        .finally(() => clearTimeout(timer))
        .then(resolve, reject)
    })
