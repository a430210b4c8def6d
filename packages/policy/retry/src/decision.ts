// Decides whether a failed attempt is retried.

import { abortable, type HopletError, isCallbackError, type ResponseContext } from '@hoplet/message'
import { callOf } from '@hoplet/step'
import { isMarkedRepeatable, optionsOf, retryAfterOf } from '@hoplet/wrapper'
import { allowsMethod, recordUnsentAttempt } from './methods'
import type { Outcome } from './outcome'
import type { RetryPolicy } from './policy'

type HttpResponse = ResponseContext['res']

/**
 * Returns the delay in milliseconds that the server requests, or 0 if there is none or `retryAfter`
 * is false.
 */
export const getServerDelay = (policy: RetryPolicy, res: HttpResponse | undefined): number =>
  policy.retryAfter === false ? 0 : (retryAfterOf(res?.headers, res?.statusCode) ?? 0)

/**
 * Settles like `promise`, unless the call is aborted. In a pipeline, only the request's options may
 * have the signal.
 */
export function raceWithAbort<Value>(
  promise: Promise<Value>,
  input: unknown,
  { options }: HopletError,
): Promise<Value> {
  const requestSignal = options?.signal
  // The deadline of one attempt does not abort the call.
  const hasTimedOut = (requestSignal?.reason as HopletError | undefined)?.phase === 'deadline'
  const withCallSignal = abortable(promise, optionsOf(input).signal, options)
  return hasTimedOut ? withCallSignal : abortable(withCallSignal, requestSignal, options)
}

/**
 * Returns why the attempt may be retried: 'method' if its method allows it, 'unsent' if nothing was
 * sent, else undefined.
 */
export async function getRetryReason(
  policy: RetryPolicy,
  input: unknown,
  outcome: Outcome,
  attempt: number,
): Promise<'method' | 'unsent' | undefined> {
  const { hasThrown, statusCode = 0 } = outcome
  const hasListedStatus = policy.statusCodes.includes(statusCode)
  if (!hasThrown && !hasListedStatus && statusCode < 400) return undefined
  const { error } = outcome
  if (Object(error) !== error || isCallbackError(error) || error.isShed) return undefined
  const hasTimedOut = error.phase === 'deadline'
  if (hasTimedOut && (policy.deadline == null || optionsOf(input).signal?.aborted)) return undefined
  if (error.code === 'ABORT_ERR' || error.code === 'ERR_BODY_SPENT') return undefined
  if (getServerDelay(policy, error.res) > policy.maxRetryAfter) return undefined
  const reason = allowsMethod(policy, input, error.method) ? 'method' : 'unsent'
  if (reason === 'unsent' && (policy.methods || !recordUnsentAttempt(input, error)))
    return undefined
  const pendingDecision = policy.shouldRetry && Promise.resolve(policy.shouldRetry(error, attempt))
  const decision = pendingDecision ? await raceWithAbort(pendingDecision, input, error) : undefined
  // With an idempotency key, a 409 after an earlier attempt means that the server is still processing that attempt.
  const isInProgress = statusCode === 409 && attempt > 1 && isMarkedRepeatable(input)
  const isTransient =
    hasListedStatus || isInProgress || hasTimedOut || policy.errorCodes.includes(error.code)
  return (decision ?? isTransient) ? reason : undefined
}

/**
 * Whether a response will be retried regardless of its body, provided that a retry remains. False
 * after a redirect, where the original method is unknown.
 */
export const isRetryCertain = (policy: RetryPolicy, context: ResponseContext): boolean =>
  policy.statusCodes.includes(context.res.statusCode) &&
  !policy.shouldRetry &&
  !policy.budget &&
  !callOf(context).hop &&
  allowsMethod(policy, context, context.options.method) &&
  getServerDelay(policy, context.res) <= policy.maxRetryAfter
