import {
  abortable,
  HopletError,
  isCallbackError,
  originOf,
  type RequestOptions,
  startTimer,
  statusError,
} from '@hoplet/message'
import { callOf, responseStep, whenLoaded } from '@hoplet/step'
import { hasResponse, holdBack, optionsOf, withinTime, withOptions, wrapper } from '@hoplet/wrapper'
import type { Budget } from './budget'
import { getRetryReason, getServerDelay, isRetryCertain, raceWithAbort } from './decision'
import { computeBackoff } from './delay'
import { captureOutcome, discardOutcome, unwrapOutcome } from './outcome'
import { parseRetryPolicy, type RetryOption, type RetryPolicy } from './policy'

/** One call and its retry policy. */
interface RetryCall {
  policy: RetryPolicy
  scope: object
  next(input: unknown): Promise<unknown>
  input: unknown
}

/** Imported on first use, which keeps lru-cache out of a browser's initial bundle. */
let budgets: typeof import('./budget') | undefined

/** Counts the retries that `runRetries` has started since the call's last login. */
const getProgress = (input: unknown) => callOf(input).keep(getProgress, () => ({ retryCount: 0 }))

/** An unneeded body up to this size is still read, so that its connection can be reused. */
const MAX_DRAIN_BYTES = 64 * 1024

/** Throws for a response that is certain to be retried, before a large or slow body is read. */
const skipBody = /* @__PURE__ */ responseStep('retry', { place: 'head' }, (option: RetryOption) => {
  const policy = parseRetryPolicy(option)
  return (context) => {
    const { res } = context
    const isSkipped =
      isRetryCertain(policy, context) &&
      getProgress(context).retryCount < policy.limit &&
      !res.complete &&
      !(Number(res.headers['content-length']) <= MAX_DRAIN_BYTES)
    if (isSkipped) throw statusError(context)
    return context
  }
})

function runAttempt({ policy, next, input }: RetryCall): Promise<unknown> {
  return policy.deadline == null
    ? next(withOptions(input))
    : withinTime({ ms: policy.deadline, name: 'retry.deadline', isAttempt: true }, next, input)
}

/**
 * Counts a call towards its origin's budget, and returns that budget. A call that sent nothing,
 * such as a cache hit, is not counted.
 */
function recordCall(
  { policy, scope, input }: RetryCall,
  request: RequestOptions | undefined,
): Budget | undefined {
  if (!policy.budget || !budgets) return undefined
  const { home, sent } = callOf(request ?? input)
  const origin = request?.socketPath ?? home ?? (request ? originOf(request) : '')
  const budget = budgets.getOrCreateBudget(policy.budget, scope, origin)
  if (sent || !request) budget.addCall()
  return budget
}

async function waitBeforeRetry({ policy, input }: RetryCall, error: HopletError, attempt: number) {
  // A server delay of 0 is ignored, or an overloaded server would get all retries at once.
  const ms = getServerDelay(policy, error.res) || computeBackoff(policy, attempt, error)
  await raceWithAbort(Promise.resolve(policy.onRetry?.(error, attempt, ms)), input, error)
  let timer: ReturnType<typeof startTimer> | undefined
  const elapsed = new Promise<void>((resolve) => {
    timer = startTimer(resolve, ms)
  })
  await raceWithAbort(elapsed, input, error).finally(() => clearTimeout(timer))
}

function addCause(error: unknown, cause: HopletError): void {
  if (
    error instanceof HopletError &&
    !isCallbackError(error) &&
    error !== cause &&
    !('cause' in error)
  )
    Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true })
}

/**
 * Evaluates the first attempt, which `replayFirstAttempt` returns or throws, and runs the retries.
 */
async function runRetries(call: RetryCall, replayFirstAttempt: () => unknown): Promise<unknown> {
  const { policy, input } = call
  let outcome = await captureOutcome(replayFirstAttempt)
  const budget = recordCall(call, outcome.error?.options)
  for (let attempt = 1; ; attempt++) {
    let reason: Awaited<ReturnType<typeof getRetryReason>>
    try {
      if (attempt <= policy.limit) reason = await getRetryReason(policy, input, outcome, attempt)
      if (!reason) return unwrapOutcome(outcome)
      const { error } = outcome
      if (budget && !budget.takeRetry()) {
        if (error.options) holdBack(error.options)('retry.budget', error)
        return unwrapOutcome(outcome)
      }
      await discardOutcome(outcome)
      await waitBeforeRetry(call, error, attempt)
    } catch (error) {
      await discardOutcome(outcome)
      if (Object(error) === error) Reflect.set(error as object, 'attempts', attempt)
      throw error
    }
    const [previous, { sent }] = [outcome, callOf(input)]
    const progress = getProgress(input)
    progress.retryCount = attempt
    outcome = await captureOutcome(() => runAttempt(call), previous)
    progress.retryCount = 0
    // The caller did not request retries of this write, so its consumed stream must not mask the
    // original error.
    if (reason === 'unsent' && outcome.hasThrown && outcome.error?.code === 'ERR_BODY_SPENT')
      throw Object.assign(previous.error, { attempts: attempt })
    // An attempt that was rejected before it was sent, as by an open circuit, does not explain the
    // failure.
    if (outcome.hasThrown && sent && callOf(input).sent === sent)
      addCause(outcome.error, previous.error)
  }
}

/**
 * Repeats a request after a transient failure, where that is safe: a listed status, thrown or not, or a
 * listed network error. The last error has the number of `attempts`. Wrappers with the same `scope` share a `budget`.
 *
 * @example
 * const get = retry({ limit: 3 })(compose(defaults(), url(address), send(), buffer(), status()))
 */
export const retry = /* @__PURE__ */ wrapper(
  'retry',
  { place: 'retry', isTransparent: true, companions: { Response: skipBody } },
  (option: RetryOption | null = true, scope: object = {}) => {
    const policy = parseRetryPolicy(option)
    return function runCall(next, input): Promise<unknown> {
      if (policy.budget && !budgets)
        return abortable(whenLoaded(import('./budget')), optionsOf(input).signal).then((loaded) => {
          budgets = loaded
          return runCall(next, input)
        })
      const call = { policy, scope, next, input }
      // Fast path: most first attempts succeed, and skip `runRetries`.
      return runAttempt(call).then(
        (result) => {
          const response = hasResponse(result) ? result : undefined
          const statusCode = response?.res.statusCode ?? 0
          if (statusCode >= 400 || policy.statusCodes.includes(statusCode))
            return runRetries(call, () => result)
          recordCall(call, response?.options)
          return result
        },
        (error) => runRetries(call, () => Promise.reject(error)),
      )
    }
  },
)
