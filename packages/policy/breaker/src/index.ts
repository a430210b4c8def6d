import {
  andThen,
  HopletError,
  isCallbackError,
  originOf,
  type RequestContext,
  type RequestOptions,
} from '@hoplet/message'
import { callOf, whenLoaded } from '@hoplet/step'
import { releaseBody } from '@hoplet/upload'
import { getDeadline, getQueuedMs, holdBack, transportWrapper, whenEnded } from '@hoplet/wrapper'
import type { Circuit } from './circuit'
import {
  type BreakerOption,
  type CircuitState,
  checkBreakerOption,
  resolveSettings,
  type Settings,
} from './settings'

export type { BreakerOption, BreakerSettings, CircuitState } from './settings'

/**
 * Matches network error codes. Most codes that begin with ERR_ are a caller's mistake or a limit of
 * hoplet's.
 */
const NETWORK_CODES = /^(?!ERR_|ABORT_ERR)|^ERR_(NETWORK|PROXY|SOCKET_|SSL_|TLS_)/

/** Whether `error` is a network failure or a timeout that the caller did not cause. */
const isUpstreamFailure = (error: unknown) =>
  error instanceof HopletError &&
  !isCallbackError(error) &&
  !error.isFromBody &&
  !error.isShed &&
  NETWORK_CODES.test(error.code)

/**
 * Whether a deadline ended a streamed body, which the caller may have read slowly or not at all.
 */
const isStreamDeadline = (error: unknown, context: RequestContext) =>
  (error as HopletError).phase === 'deadline' && callOf(context).isStreamed

/** The fraction of a call's `deadline` that the server must have had for its expiry to count: as a first failure, and as a further one. */
const [FIRST_FAILURE_FRACTION, NEXT_FAILURE_FRACTION] = [0.9, 0.5]

/** The allowance for building a request, which does not count as queued time. */
const SETUP_MS = 10

/** Returns a predicate for whether an error of the request that starts now counts against the server. */
function createFailurePredicate(
  context: RequestContext,
  circuit: Circuit,
): (error: unknown) => boolean {
  const deadline = getDeadline(context)
  if (!deadline) return isUpstreamFailure
  const startTime = performance.now() - getQueuedMs(context)
  return (error) => {
    if (!isUpstreamFailure(error)) return false
    // An earlier expiry is that of `retry.deadline`, which excludes queued time. A timer may fire 2 ms early.
    if ((error as HopletError).phase !== 'deadline' || performance.now() < deadline.dueTime - 2)
      return true
    const serverMs = deadline.dueTime - startTime - getQueuedMs(context)
    const fraction = circuit.isFailing ? NEXT_FAILURE_FRACTION : FIRST_FAILURE_FRACTION
    return serverMs >= deadline.timeoutMs * fraction - SETUP_MS
  }
}

const getAddress = (request: RequestOptions) => request.socketPath ?? originOf(request)

/** Returns `ERR_CIRCUIT_OPEN` if the circuit rejects the request, else undefined. */
function getRejectionError(
  { rejectionReason }: Circuit,
  request: RequestOptions,
): HopletError | undefined {
  if (!rejectionReason) return undefined
  const suffix = callOf(request).sent ? '. An earlier request of this call was sent' : ''
  const error = new HopletError('ERR_CIRCUIT_OPEN', rejectionReason + suffix, { options: request })
  holdBack(request)('breaker', error)
  return error
}

async function reportChange({ onChange }: Settings, state: CircuitState, origin: string) {
  try {
    await onChange?.(state, origin)
  } catch (error) {
    console.warn('The `breaker.onChange` callback failed:', error)
  }
}

let circuits: typeof import('./circuit') | undefined

/** Imports the circuits on first use, which keeps lru-cache out of a browser's initial bundle. */
async function loadCircuits({ options, body }: RequestContext) {
  circuits ??= await whenLoaded(import('./circuit'), options).catch((error) => {
    releaseBody(body, error)
    throw error
  })
  return circuits
}

/** Rejects a request before it is built, and before it joins a queue. */
const rejectEarly = /* @__PURE__ */ transportWrapper(
  'breaker',
  { place: 'wait', isTransparent: true },
  (option: BreakerOption, scope: object) => {
    checkBreakerOption(option)
    const settings = resolveSettings(option)
    return (next, context) =>
      andThen(circuits ?? loadCircuits(context), ({ getOrCreateCircuit }) => {
        const error = getRejectionError(
          getOrCreateCircuit(settings, scope, getAddress(context.options)),
          context.options,
        )
        if (error) throw error
        return next(context)
      })
  },
)

/**
 * A circuit breaker for each origin, around the transport. After consecutive network failures,
 * timeouts or 5xx responses, requests fail with `ERR_CIRCUIT_OPEN` and are not sent. After the
 * cooldown, one probe is sent. Wrappers with the same `scope` and equal limits share their
 * circuits.
 *
 * @example
 * const guarded = breaker({ failures: 3 })
 * compose(defaults(), url(address), guarded(send()), buffer())
 */
export const breaker = /* @__PURE__ */ transportWrapper(
  'breaker',
  { place: 'network', isTransparent: true, companions: { Wrapper: rejectEarly } },
  (option: BreakerOption = true, scope: object = {}) => {
    checkBreakerOption(option)
    const settings = resolveSettings(option)
    return async (next, context) => {
      // A call that was aborted or timed out before this point is not a server failure.
      if (context.options.signal?.aborted) return await next(context)
      const origin = getAddress(context.options)
      const { getOrCreateCircuit } = circuits ?? (await loadCircuits(context))
      const circuit = getOrCreateCircuit(settings, scope, origin)
      const rejection = getRejectionError(circuit, context.options)
      if (rejection) {
        releaseBody(context.body, rejection)
        throw rejection
      }
      const admission = circuit.admitRequest((state) => void reportChange(settings, state, origin))
      const isServerFailure = createFailurePredicate(context, circuit)
      try {
        const response = await next(context)
        if (response.res.statusCode >= 500) {
          circuit.recordFailure(admission)
          return response
        }
        circuit.recordResponse(admission)
        // A fully received body cannot fail, so it needs no listener.
        if (response.res.complete) circuit.recordCompletion(admission)
        else
          whenEnded(response.res, ({ error }) =>
            isServerFailure(error) && !isStreamDeadline(error, context)
              ? circuit.recordFailure(admission)
              : circuit.recordCompletion(admission),
          )
        return response
      } catch (error) {
        if (isServerFailure(error)) circuit.recordFailure(admission)
        else circuit.recordCancellation(admission)
        throw error
      }
    }
  },
)
