import {
  type Awaitable,
  checkAmount,
  type ErrorCode,
  type HopletError,
  invalidOption,
  type Optional,
} from '@hoplet/message'
import {
  AMOUNT,
  ANY,
  allowEither,
  checkSettings,
  describeValue,
  FUNCTION,
  INTEGERS,
  STRINGS,
} from '@hoplet/rules'

/**
 * The number of retries allowed for an origin in any 10 seconds is the sum of these two allowances.
 */
export type BudgetSettings = Optional<{
  /** Retries allowed for each call in that window. Default 0.2. */
  ratio: number
  /**
   * Retries allowed for each second of the window, so that a service with few calls gets some.
   * Default 10.
   */
  perSecond: number
}>

/** Validated `BudgetSettings`, with defaults. */
export interface BudgetLimits {
  ratio: number
  perSecond: number
}

const DEFAULT_BUDGET: BudgetLimits = { ratio: 0.2, perSecond: 10 }

/** Returns undefined if the budget is disabled. */
function parseBudget(
  option: boolean | BudgetSettings | null | undefined,
): BudgetLimits | undefined {
  if (option == null || option === false) return undefined
  if (option === true) return DEFAULT_BUDGET
  checkSettings('retry.budget', option, { ratio: AMOUNT, perSecond: AMOUNT })
  return {
    ratio: option.ratio ?? DEFAULT_BUDGET.ratio,
    perSecond: option.perSecond ?? DEFAULT_BUDGET.perSecond,
  }
}

/** When and how often a request is repeated. Attempts count from 1. */
export type RetrySettings = Optional<{
  /** The maximum number of retries after the first attempt. Default 2. */
  limit: number
  /**
   * The methods that may be retried. Default: GET, HEAD, PUT, DELETE, OPTIONS, TRACE and QUERY, and
   * any method if the call has an `idempotencyKey` or has sent no bytes.
   */
  methods: readonly string[]
  /** The statuses to retry. Default 408, 429, 500, 502, 503 and 504. */
  statusCodes: readonly number[]
  /**
   * The error codes to retry. Default: a refused, reset, unreachable or timed-out connection, and a
   * DNS outage.
   */
  errorCodes: readonly ErrorCode[]
  /**
   * The delay in milliseconds when the server requests none. Default 250, doubling up to 30,000,
   * with jitter.
   */
  delay: number | ((attempt: number, error: HopletError) => number)
  /**
   * With `false`, a delay that the server requests is ignored, and `delay` applies. Default true.
   */
  retryAfter: boolean
  /** A Retry-After longer than this many milliseconds ends the retries. Default 60,000. */
  maxRetryAfter: number
  /**
   * The timeout of one attempt in milliseconds, excluding time queued by `limit`. A timed-out
   * attempt is retried. Default: none.
   */
  deadline: number
  /**
   * Limits the retries for an origin over the last 10 seconds. `true` allows 20% of the calls plus
   * 10 a second. Default false.
   */
  budget: boolean | BudgetSettings
  /** Overrides `statusCodes` and `errorCodes`, unless it returns undefined. */
  shouldRetry(error: HopletError, attempt: number): Awaitable<boolean | undefined>
  /** Called, and awaited, before each delay. */
  onRetry(error: HopletError, attempt: number, delay: number): unknown
}>

/** `true`, the maximum number of retries, or settings. */
export type RetryOption = boolean | number | RetrySettings

const STATUS_CODES = [408, 429, 500, 502, 503, 504]
const ERROR_CODES = [
  // A body that could not be resumed can still be downloaded from the start.
  'ERR_RESUME',
  ...['ECONNRESET', 'ECONNREFUSED', 'ECONNABORTED', 'EPIPE', 'ETIMEDOUT', 'ERR_NETWORK'],
  ...[
    'EAI_AGAIN',
    'ENETDOWN',
    'ENETUNREACH',
    'EHOSTDOWN',
    'EHOSTUNREACH',
    'EADDRINUSE',
    'EADDRNOTAVAIL',
  ],
]

const RULES = {
  limit: AMOUNT,
  methods: STRINGS,
  statusCodes: INTEGERS,
  errorCodes: STRINGS,
  delay: /* @__PURE__ */ allowEither(AMOUNT, FUNCTION),
  retryAfter: [
    (value: unknown) => typeof value === 'boolean',
    'true or false (`maxRetryAfter` sets the longest wait)',
  ],
  maxRetryAfter: AMOUNT,
  deadline: AMOUNT,
  budget: ANY,
  shouldRetry: FUNCTION,
  onRetry: FUNCTION,
  retries: 'limit',
  maxRetries: 'limit',
  attempts: 'limit',
  retryDelay: 'delay',
  calculateDelay: 'delay',
  retryCondition: 'shouldRetry',
  retryStatusCodes: 'statusCodes',
  timeout: 'deadline',
} as const

function createPolicy(option: RetryOption | null | undefined) {
  const settings = typeof option === 'number' || typeof option === 'boolean' ? {} : (option ?? {})
  if (typeof settings !== 'object')
    throw invalidOption(
      'retry',
      `must be a number, true, false or settings such as { limit }, not ${describeValue(settings)}`,
    )
  checkSettings('retry', settings, RULES)
  const count = settings === option ? (settings.limit ?? true) : (option ?? false)
  return Object.assign({}, settings as Omit<RetrySettings, 'budget'>, {
    budget: parseBudget(settings.budget),
    limit: checkAmount('retry.limit', typeof count === 'boolean' ? Number(count) * 2 : count),
    statusCodes: settings.statusCodes ?? STATUS_CODES,
    errorCodes: settings.errorCodes ?? ERROR_CODES,
    maxRetryAfter: settings.maxRetryAfter ?? 60_000,
  })
}

/** Validated `RetrySettings`, with defaults. */
export type RetryPolicy = ReturnType<typeof createPolicy>

let cached: [option: unknown, policy: RetryPolicy] | undefined

/**
 * Validates `option` and applies the defaults. The last policy for a primitive `option` is cached.
 */
export function parseRetryPolicy(option: RetryOption | null | undefined): RetryPolicy {
  if (typeof option === 'object') return createPolicy(option)
  if (!cached || cached[0] !== option) cached = [option, createPolicy(option)]
  return cached[1]
}
