import { invalidOption, originOf, type RequestOptions } from '@hoplet/message'
import { ANY, allowEither, BOOLEAN, COUNT, checkSettings, type SettingRule } from '@hoplet/rules'
import { Queue } from './queue'
import { createSharedLimiter, createSlidingWindow, type Rate, type RateLimiter } from './rate'

/** Limits for each origin. */
export interface LimitSettings {
  /** The maximum number of requests in flight, counted until the body has arrived. Default: no limit. */
  concurrency?: number | null | undefined
  /** A rate, or a rate-limiter-flexible instance, through which machines can share one budget. */
  rate?: Rate | RateLimiter | null | undefined
  /** The timeout in milliseconds for each `consume` of a rate-limiter-flexible instance. Default 5,000. */
  rateTimeout?: number | null | undefined
  /** The maximum number of requests that wait. One more fails with `ERR_LIMIT`. Default 10,000. */
  maxQueue?: number | null | undefined
  /**
   * A 429 or 503 that specifies a delay pauses all requests to its origin. A number is the maximum
   * pause in milliseconds, and `true` is 60,000. Default false.
   */
  pause?: boolean | number | null | undefined
}

/** Idle queues are evicted whenever their number has doubled, from this size up. */
const MIN_EVICTION_SIZE = 64

/** The queues of each scope. An idle queue is kept for `retentionMs`, so that its rate holds. */
const tables = /* @__PURE__ */ new WeakMap<
  object,
  { entries: Map<string, { queue: Queue; retentionMs: number }>; evictionSize: number }
>()

const WHOLE_NUMBER: SettingRule = [
  (value) => value === 0 || COUNT[0](value),
  'a whole number from 0 up',
]
const RULES = {
  concurrency: COUNT,
  rate: ANY,
  rateTimeout: COUNT,
  maxQueue: WHOLE_NUMBER,
  pause: /* @__PURE__ */ allowEither(BOOLEAN, WHOLE_NUMBER),
  maxConcurrent: 'concurrency',
  requests: 'rate.requests',
  interval: 'rate.interval',
}
const RATE_RULES = {
  requests: COUNT,
  interval: [(value: unknown) => typeof value === 'number' && value > 0, 'a number above 0'],
  points: 'requests',
  limit: 'requests',
  duration: 'interval',
} as const

/** Throws `ERR_INVALID_OPTION` for invalid `settings`, including those that would admit no request. */
export function checkLimitSettings(settings: LimitSettings): void {
  checkSettings('limit', settings, RULES)
  const { rate } = settings
  if (rate == null || typeof (rate as RateLimiter).consume === 'function') return
  checkSettings('limit.rate', rate, RATE_RULES)
  if ((rate as Rate).requests == null) throw invalidOption('limit.rate.requests', 'is missing')
}

/** The queue that requests to an origin share, when they have the same scope and equal settings. */
function lookUpQueue(settings: LimitSettings, scope: object, origin: string): Queue {
  const { concurrency, rate, rateTimeout, pause } = settings
  const limiter = 'consume' in Object(rate) ? (rate as RateLimiter) : undefined
  const localRate = limiter ? undefined : (rate as Rate | undefined)
  const table = tables.get(limiter ?? scope) ?? {
    entries: new Map(),
    evictionSize: MIN_EVICTION_SIZE,
  }
  tables.set(limiter ?? scope, table)

  if (table.entries.size >= table.evictionSize) {
    for (const [key, { queue, retentionMs }] of table.entries)
      if (queue.isIdle && performance.now() - queue.lastStartTime >= retentionMs)
        table.entries.delete(key)
    table.evictionSize = Math.max(MIN_EVICTION_SIZE, table.entries.size * 2)
  }

  const retentionMs = localRate ? (localRate.interval ?? 1000) : 0
  const key = `${origin} ${concurrency} ${localRate?.requests} ${retentionMs} ${pause || 0} ${limiter && rateTimeout}`
  if (!table.entries.has(key)) {
    const takeToken = limiter
      ? createSharedLimiter(limiter, origin, rateTimeout ?? 5000)
      : localRate && createSlidingWindow(localRate)
    const queue = new Queue(
      concurrency ?? Infinity,
      takeToken,
      localRate && { requests: localRate.requests, intervalMs: retentionMs },
    )
    table.entries.set(key, { queue, retentionMs })
  }
  return table.entries.get(key).queue
}

/** The last lookup. Most requests have the origin of the previous one. */
let last: { settings: LimitSettings; scope: object; origin: string; queue: Queue } | undefined

/** The queue of a request. Without `options` it is the one for all origins. */
export function getOrCreateQueue(
  settings: LimitSettings,
  scope: object,
  options?: RequestOptions,
): Queue {
  const { concurrency, rate, pause } = settings
  const origin = options ? (options.socketPath ?? originOf(options)) : '*'
  if (
    !rate &&
    last?.scope === scope &&
    last.origin === origin &&
    last.settings.concurrency === concurrency &&
    last.settings.pause === pause
  )
    return last.queue
  const queue = lookUpQueue(settings, scope, origin)
  last = rate ? undefined : { settings: { concurrency, pause }, scope, origin, queue }
  return queue
}
