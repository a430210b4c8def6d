import { type Awaitable, type HopletError, type HttpResponse, isContext } from '@hoplet/message'
import { isWorkerd } from '@hoplet/payload'
import { getCallValue } from '@hoplet/step'
import { releaseBody } from '@hoplet/upload'
import {
  getDeadline,
  hasCallerSignal,
  hasResponse,
  holdBack,
  optionsOf,
  rebuilt,
  retryAfterOf,
  transportWrapper,
  whenReceived,
  wrapper,
} from '@hoplet/wrapper'
import { acquireLease } from './leases'
import type { Permit, Queue } from './queue'
import { checkLimitSettings, getOrCreateQueue, type LimitSettings } from './registry'

export type { Rate, RateLimiter } from './rate'
export type { LimitSettings }

const DEFAULT_MAX_PAUSE_MS = 60_000

/**
 * A permit acquired before the request is built. It is held until the final response, so that
 * a request that a wrapper has signed, as for a Digest challenge, does not go stale in the queue.
 */
interface Reservation {
  queue: Queue
  permit: Permit | undefined
  /** Whether a request has been sent under `permit`. */
  isUsed: boolean
}

/** A call's reservations, and whether its last response was a 401. */
interface LimiterState {
  reservations: Reservation[]
  isChallenged: boolean
}

const createState = (): LimiterState => ({ reservations: [], isChallenged: false })
const getState = (input: unknown) => getCallValue(input, createState, createState)

/** Calls `onPermit` with a permit for `input`: synchronously if one is available, and otherwise after a wait. */
function acquirePermit<Result>(
  queue: Queue,
  settings: LimitSettings,
  input: unknown,
  hasPriority: boolean,
  onPermit: (permit: Permit) => Awaitable<Result>,
): Awaitable<Result> {
  const { signal } = optionsOf(input)
  const available = !signal?.aborted && !isWorkerd() && queue.tryAcquire(signal)
  if (available) return onPermit(available)
  const options = isContext(input) ? input.options : undefined
  const request = {
    options,
    signal,
    deadline: getDeadline(input),
    hasCallerSignal: hasCallerSignal(input),
    hasPriority,
    maxQueue: settings.maxQueue ?? 10_000,
  }
  const startTime = performance.now()
  const endHold = options && holdBack(options)
  return (isWorkerd() ? acquireLease(queue, request) : queue.acquire(request)).then(
    (permit) => {
      if (options) options.queued = performance.now() - startTime
      endHold?.(queue.pauseEndTime > startTime ? 'limit.pause' : 'limit')
      return onPermit(permit)
    },
    (error) => {
      if (queue.remainingPauseMs) endHold?.('limit.pause', error)
      else endHold?.('limit')
      throw error
    },
  )
}

/** Waits for a permit before the request is built, so that it holds no file and its signature is current. */
const waitBeforeBuild = /* @__PURE__ */ transportWrapper(
  'limit',
  { place: 'wait', isTransparent: true },
  (settings: LimitSettings, scope: object) => {
    checkLimitSettings(settings)
    return (next, context) => {
      const queue = getOrCreateQueue(settings, scope, context.options)
      return acquirePermit(queue, settings, context, false, (permit) => {
        const { reservations } = getState(context)
        const reservation: Reservation = { queue, permit, isUsed: false }
        reservations.push(reservation)
        const release = () => {
          reservations.splice(reservations.indexOf(reservation), 1)
          reservation.permit?.release()
        }
        // `finally` would add two promises to each call.
        const response = next(context)
        response.then(release, release)
        return response
      })
    }
  },
)

/** One request under a limit. */
interface LimitedRequest {
  next(input: unknown): Promise<object>
  settings: LimitSettings
  state: LimiterState
  queue: Queue
}

function takeReservedPermit({ state, queue }: LimitedRequest): Permit | undefined {
  const reservation = state.reservations.find((item) => item.queue === queue && !item.isUsed)
  if (reservation) reservation.isUsed = true
  return reservation?.permit?.retain()
}

/** Acquires a new permit, which replaces that of the call's reservation. */
async function renewPermit({ settings, state, queue }: LimitedRequest, input: unknown) {
  const reservation = state.reservations.find((item) => item.queue === queue)
  // It has priority, so it receives the permit that its reservation releases.
  const hasPriority = Boolean(reservation) || state.isChallenged
  const pending = acquirePermit(queue, settings, input, hasPriority, (permit) => permit)
  reservation?.permit?.release()
  if (reservation) reservation.permit = undefined
  const permit = await pending
  if (reservation && state.reservations.includes(reservation)) {
    reservation.permit?.release()
    reservation.permit = permit.retain()
  }
  return { permit, hasWaited: permit !== pending }
}

/** Pauses the queue for the delay that a 429 or 503 specifies, if `pause` is set. */
function applyPause({ queue, settings: { pause } }: LimitedRequest, res?: HttpResponse): void {
  if (!pause || (res?.statusCode !== 429 && res?.statusCode !== 503)) return
  const delayMs = retryAfterOf(res.headers, res.statusCode)
  if (delayMs) queue.pause(Math.min(delayMs, pause === true ? DEFAULT_MAX_PAUSE_MS : pause))
}

/** Sends a request, and releases `permit` once the response is received. A pause must begin before that. */
const sendRequest = (limited: LimitedRequest, input: unknown, permit: Permit): Promise<object> =>
  limited.next(input).then(
    (result) => {
      if (hasResponse(result)) {
        applyPause(limited, result.res)
        limited.state.isChallenged = result.res.statusCode === 401
        whenReceived(result.res, () => permit.release())
      } else permit.release()
      return result
    },
    (error) => {
      // Around a whole pipeline, the response may be in an error.
      applyPause(limited, (error as HopletError | undefined)?.res)
      permit.release()
      throw error
    },
  )

/** Sends a request once it has a permit and its queue is not paused. */
async function waitAndSend(limited: LimitedRequest, input: unknown): Promise<object> {
  let request = input
  let permit: Permit | undefined
  try {
    // A pause may begin while a request that has its permit is being built.
    do {
      permit?.release()
      permit = takeReservedPermit(limited)
      if (permit) continue
      const renewal = await renewPermit(limited, request)
      permit = renewal.permit
      if (renewal.hasWaited && isContext(request) && Number(request.options.queued) > 1)
        request = await rebuilt(request)
    } while (limited.queue.remainingPauseMs)
  } catch (error) {
    permit?.release()
    if (isContext(input)) releaseBody(input.body, error)
    throw error
  }
  return await sendRequest(limited, request, permit)
}

/**
 * Limits concurrency and rate, with a bounded queue that sheds calls which cannot meet their deadline. Around
 * the transport it counts for each origin; around a whole pipeline, for all its calls together.
 * Wrappers with the same `scope` and equal settings share their counts.
 *
 * @example
 * const limited = limit({ concurrency: 4, rate: { requests: 10, interval: 1000 } })
 * compose(defaults(), url(address), limited(send()), buffer())
 */
export const limit = /* @__PURE__ */ wrapper(
  'limit',
  { place: 'network', isTransparent: true, companions: { Wrapper: waitBeforeBuild } },
  (settings: LimitSettings, scope: object = {}) => {
    checkLimitSettings(settings)
    return (next, input) => {
      const queue = getOrCreateQueue(settings, scope, isContext(input) ? input.options : undefined)
      const limited = { next, settings, state: getState(input), queue }
      const permit = !queue.remainingPauseMs && takeReservedPermit(limited)
      return permit ? sendRequest(limited, input, permit) : waitAndSend(limited, input)
    }
  },
)
