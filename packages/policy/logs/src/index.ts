import { observeBody } from '@hoplet/message'
import { callOf, requestStep } from '@hoplet/step'
import { onHold, transportWrapper } from '@hoplet/wrapper'
import type { Exchange } from './exchange'
import { hasListeners, type OnExchange, Report } from './report'

export { MASK, maskHeaderValue, maskPairs, maskString, maskUrl } from './mask'
export { maskJson } from './mask-json'
export type { Exchange, OnExchange }

/** Per-call state about delayed and rejected requests. */
interface HoldState {
  onExchange?: unknown
  /** The option that has delayed or rejected the next request to be reported. */
  heldBy?: string | undefined
  /** Whether a report waits for its response, and so will record a rejection itself. */
  isOpen?: boolean
}

function getHoldState(input: unknown, onExchange: unknown): HoldState {
  const holdState = callOf(input).keep(getHoldState, () => {
    const created: HoldState = {}
    onHold(input, ({ by, request, ms, error }) => {
      created.heldBy = by
      if (!error || created.isOpen) return
      const report = new Report({ options: request }, created.onExchange)
      report.recordTiming({ queued: Math.floor(ms) }, consumeHold(created))
      report.end(error)
    })
    return created
  })
  holdState.onExchange = onExchange
  return holdState
}

/** Returns and clears `heldBy`, once the request has a response or has failed. */
function consumeHold(holdState: HoldState): string | undefined {
  const { heldBy } = holdState
  Object.assign(holdState, { heldBy: undefined, isOpen: false })
  return heldBy
}

/** A request may be delayed or rejected before it reaches the wrapper. */
const observeHolds = /* @__PURE__ */ requestStep(
  'logs',
  { place: 'target' },
  (onExchange: unknown) => (context) => {
    getHoldState(context, onExchange)
    return context
  },
)

/**
 * Reports each exchange, with credentials masked: to the callback, to stderr according to DEBUG, and to
 * the diagnostics channels `hoplet:request:start`, `:end` and `:error`. It goes around the transport.
 *
 * @example
 * compose(defaults(), url(address), logs((exchange) => audit.push(exchange))(send()), buffer())
 */
export const logs = /* @__PURE__ */ transportWrapper(
  'logs',
  { isOnByDefault: () => hasListeners(), companions: { Request: observeHolds } },
  (onExchange?: OnExchange | true | null) => async (next, context) => {
    const holdState = getHoldState(context, onExchange)
    const report = new Report(context, onExchange)
    context.options.timing ??= {}
    holdState.isOpen = true
    try {
      const response = await next(context)
      report.recordTiming(response.options, consumeHold(holdState))
      report.recordResponse(response)
      observeBody(response.res, report.count, report.end)
      return response
    } catch (error) {
      report.recordTiming(context.options, consumeHold(holdState))
      report.end(error)
      throw error
    }
  },
)
