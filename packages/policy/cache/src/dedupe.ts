import {
  abortable,
  abortError,
  type HopletError,
  onAbort,
  type RequestContext,
  type ResponseContext,
  startTimer,
} from '@hoplet/message'
import { trackBackgroundWork } from '@hoplet/step'
import { CallController, getDeadline, whenEnded } from '@hoplet/wrapper'
import { copyForCaller } from './caller-error'
import type { Head } from './entry'
import { fetchAndStore } from './forward'
import { getVariantKey } from './request'
import { type CacheCall, deliverOutcome, type Outcome } from './response'
import { getEntryUsage } from './rules/freshness'
import type { EntryStorage, LookupResult, WriteTicket } from './storage'

/**
 * An in-flight request that several calls may await. It has its own signal, so that no single call
 * can abort it.
 */
interface Flight {
  outcome: Promise<Outcome>
  controller: CallController
  waiterCount: number
  /** The `deadline` of the call that started it, for which `limit` may shed it. */
  timeoutMs: number
  /** Whether a caller has been given the response. */
  isDelivered: boolean
  /** The head that will be stored for that response, if it is cacheable. */
  head?: Head
  /** A write to the URL invalidates it. After that, or after a missed deadline, a new caller starts a new flight. */
  ticket: WriteTicket
  hasTimedOut: boolean
}

/** A Map's discarded tables would retain each finished flight until a major garbage collection. */
const flightsByStorage = /* @__PURE__ */ new WeakMap<EntryStorage, Record<string, Flight>>()

/** Requests are identical when nothing that the server or the transport would see differs. */
function getFlightKey({ request }: CacheCall): string {
  const { resource, identity, route, mode, options, settings } = request
  const names = Object.keys({ ...options.headers, 'user-agent': '' })
    .map((name) => name.toLowerCase())
    .sort()
  const headers = getVariantKey(
    request,
    [...new Set(names)].filter((name) => !request.ignored.includes(name)),
  )
  return [resource, identity, route, mode, settings.ttl, options.timeout, headers].join('\n')
}

/**
 * After its response has arrived, a flight admits only callers for which that response would be a
 * cache hit.
 */
function canJoinFlight(
  { controller, ticket, hasTimedOut, isDelivered, head }: Flight,
  { request }: CacheCall,
): boolean {
  if (controller.signal.aborted || ticket.isInvalidated || hasTimedOut) return false
  return (
    !isDelivered ||
    (head !== undefined && request.mode !== 'reload' && getEntryUsage(head, request) === 'hit')
  )
}

const getTimeoutMs = ({ context }: CacheCall) => getDeadline(context)?.timeoutMs ?? Infinity

function getOrCreateFlight(call: CacheCall, lookup: LookupResult): Flight {
  const flights: Record<string, Flight> = flightsByStorage.get(call.storage) ?? Object.create(null)
  flightsByStorage.set(call.storage, flights)
  const key = getFlightKey(call)
  const existing = flights[key]
  if (existing && canJoinFlight(existing, call)) return existing

  const controller = new CallController()
  const ticket = { ...lookup }
  const timeoutMs = getTimeoutMs(call)
  const outcome = fetchAndStore({ ...call, signal: controller.signal }, ticket, () => {
    if (flights[key] === flight) delete flights[key]
  })
  const flight: Flight = {
    timeoutMs,
    outcome,
    controller,
    waiterCount: 0,
    isDelivered: false,
    ticket,
    hasTimedOut: false,
  }
  flights[key] = flight
  return flight
}

/** A response that sets a cookie belongs to one caller, even if the requests were identical. */
const isShareable = (outcome: Outcome) =>
  outcome.response
    ? outcome.download?.isJoinable && !outcome.response.res.headers['set-cookie']
    : !outcome.cookies

/**
 * Aborts a flight without waiters. A fully received response ignores the signal, so it is
 * destroyed.
 */
function abortFlight({ controller, outcome }: Flight, reason: unknown): void {
  controller.abort(reason)
  outcome.then(({ response }) => response?.res.destroy?.()).catch(() => {})
}

/** Records that a caller has stopped waiting because of `error`, and returns that caller's own error. */
function leaveFlight(flight: Flight, error: unknown, { options }: RequestContext): unknown {
  const { isShed } = Object(error) as HopletError
  const hasTimedOut = !isShed && (error as HopletError | undefined)?.phase === 'deadline'
  flight.hasTimedOut ||= hasTimedOut
  // With a deadline as the reason, the wrappers inside see a timeout and not an abort.
  if (!--flight.waiterCount && !flight.isDelivered)
    abortFlight(flight, hasTimedOut ? error : undefined)
  return copyForCaller(error, options)
}

/** Sends a GET to the server, or joins an identical request that is in flight. */
export async function fetchDeduplicated(call: CacheCall, lookup: LookupResult): Promise<object> {
  const { options } = call.context
  const flight = getOrCreateFlight(call, lookup)
  let outcome: Outcome
  flight.waiterCount++
  try {
    outcome = await abortable(flight.outcome, options.signal, options)
  } catch (failure) {
    const error = leaveFlight(flight, failure, call.context) as HopletError | undefined
    // It was shed for the deadline of another call, which is shorter.
    if (error?.isShed && getTimeoutMs(call) > flight.timeoutMs)
      return fetchDeduplicated(call, lookup)
    throw error
  }
  flight.waiterCount--
  if (flight.isDelivered && !isShareable(outcome))
    return deliverOutcome(call, await fetchAndStore(call, { ...lookup }))
  flight.isDelivered = true
  flight.head = outcome.response && outcome.head
  const result = deliverOutcome(call, outcome) as ResponseContext
  const { signal } = options
  if (signal && outcome.response) {
    const abort = () => result.res.destroy?.(abortError(signal, options))
    whenEnded(result.res, onAbort(signal, abort))
    if (signal.aborted) abort()
  }
  return result
}

/** A background refresh has no caller's deadline, so it needs its own timeout. */
const BACKGROUND_TIMEOUT_MS = 30_000

/** Revalidates an entry in the background, once for any number of concurrent hits. */
export function refreshInBackground(call: CacheCall, lookup: LookupResult): void {
  const flight = getOrCreateFlight(call, lookup)
  if (flight.waiterCount) return
  // A call of another instance may have joined the flight.
  const abortIfUnshared = () =>
    flight.waiterCount > 1 || flight.isDelivered || flight.controller.abort()
  trackBackgroundWork(call.context, drainFlight(flight), abortIfUnshared)
}

async function drainFlight(flight: Flight): Promise<void> {
  const timer = startTimer(
    () => flight.isDelivered || flight.controller.abort(),
    BACKGROUND_TIMEOUT_MS,
  )
  // Counts as a waiter throughout, so that later hits do not start another refresh.
  flight.waiterCount++
  // The stale entry has been served, so a failure is ignored: the next request tries again.
  const outcome = await flight.outcome.catch(() => undefined)
  if (outcome?.response && outcome.download) await outcome.download.drain()
  else if (outcome?.response && flight.waiterCount === 1 && !flight.isDelivered)
    outcome.response.res.destroy?.()
  flight.waiterCount--
  clearTimeout(timer)
}
