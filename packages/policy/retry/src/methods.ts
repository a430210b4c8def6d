// Decides whether it is safe to send a call again.

import { type HopletError, isIdempotent } from '@hoplet/message'
import { callOf } from '@hoplet/step'
import { isMarkedRepeatable, methodOf } from '@hoplet/wrapper'
import type { RetryPolicy } from './policy'

/**
 * Whether a call may be sent again even if it has reached the server. Both the first and the last
 * method are checked, since a POST may have succeeded and been redirected to the GET that failed.
 */
export function allowsMethod(
  { methods }: RetryPolicy,
  input: unknown,
  lastMethod: string | undefined,
): boolean {
  const isAllowed = (method: string) =>
    methods ? methods.some((name) => name.toUpperCase() === method) : isIdempotent(method)
  const firstMethod = methodOf(input) ?? lastMethod
  if (
    firstMethod !== undefined &&
    isAllowed(firstMethod) &&
    (!lastMethod || lastMethod === 'GET' || isAllowed(lastMethod))
  )
    return true
  return !methods && isMarkedRepeatable(input)
}

const createCounter = () => ({ unconnected: 0 })

/**
 * Records a connection failure, and returns whether every request of the call so far failed to
 * connect.
 */
export function recordUnsentAttempt(input: unknown, { options, phase }: HopletError): boolean {
  const { keep, sent } = callOf(input)
  const counter = keep(createCounter, createCounter)
  // The error may come from a request that a step has made, and a pipeline may ignore `input`.
  const isSameCall = callOf(options).keep(createCounter, createCounter) === counter
  return isSameCall && phase === 'connect' && ++counter.unconnected === sent
}
