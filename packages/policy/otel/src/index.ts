import { type Optional, setHeader } from '@hoplet/message'
import { BOOLEAN, checkSettings, OBJECT } from '@hoplet/rules'
import { callOf, requestStep } from '@hoplet/step'
import { type Hold, onHold, transportWrapper, whenEnded, wrapper } from '@hoplet/wrapper'
import {
  context as contexts,
  type Histogram,
  type MeterProvider,
  metrics,
  propagation,
  SpanKind,
  SpanStatusCode,
  type TracerProvider,
  trace,
} from '@opentelemetry/api'
import { version } from '../package.json'
import {
  getErrorAttributes,
  getHoldAttributes,
  getMetricAttributes,
  getResponseAttributes,
  getSpanAttributes,
  getSpanName,
  isCancellation,
} from './attributes'

/** Settings of `otel`. */
export type OtelSettings = Optional<{
  /** Default: the global one. */
  tracerProvider: TracerProvider
  /** Default: the global one. */
  meterProvider: MeterProvider
  /** `false` sends no traceparent or baggage, as for a server that is not yours. Default true. */
  propagate: boolean
}>

const RULES = {
  tracerProvider: OBJECT,
  meterProvider: OBJECT,
  propagate: BOOLEAN,
  tracer: 'tracerProvider',
  meter: 'meterProvider',
}
const NAME = '@hoplet/otel'
const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10]
const histograms = /* @__PURE__ */ new WeakMap<MeterProvider, Histogram>()

function getHistogram(provider: MeterProvider): Histogram {
  const histogram =
    histograms.get(provider) ??
    provider.getMeter(NAME, version).createHistogram('http.client.request.duration', {
      description: 'Duration of HTTP client requests.',
      unit: 's',
      advice: { explicitBucketBoundaries: BUCKETS },
    })
  histograms.set(provider, histogram)
  return histogram
}

const getTracer = (option: unknown) =>
  ((Object(option) as OtelSettings).tracerProvider ?? trace).getTracer(NAME, version)

/** The tracing state of one call. */
interface CallTrace {
  option?: unknown
  /** The delay to record on the next span that gets a response or an error. */
  hold?: Hold | undefined
  /** Whether a span awaits its response, and so will record a rejection itself. */
  isOpen?: boolean
  /** Whether an attempt is running, whose later steps may still reject a response. */
  isInAttempt?: boolean
  /** Lets the span of the attempt's latest response end, with the error that rejected that response. */
  releaseSpan?: (error?: unknown) => void
}

/** Creates a span for a request that is rejected before it is sent, which has no client span. */
function traceRejection(hold: Hold, option: unknown): void {
  const { request, ms, error } = hold
  const failure = isCancellation(error) ? undefined : getErrorAttributes(error)
  const attributes = {
    ...getMetricAttributes(request),
    ...getSpanAttributes(request, 0),
    ...getHoldAttributes(hold),
    ...failure,
  }
  const span = getTracer(option).startSpan(getSpanName(request), {
    attributes,
    startTime: Date.now() - ms,
  })
  if (failure) span.setStatus({ code: SpanStatusCode.ERROR })
  span.end()
}

function getCallTrace(input: unknown, option: unknown): CallTrace {
  const callTrace = callOf(input).keep(getCallTrace, () => {
    const created: CallTrace = {}
    onHold(input, (hold) => {
      if (hold.error && !created.isOpen) traceRejection(hold, created.option)
      else created.hold = hold
    })
    return created
  })
  callTrace.option = option
  return callTrace
}

/** A request may be delayed or rejected before it reaches the wrapper. */
const traceHolds = /* @__PURE__ */ requestStep(
  'otel',
  { place: 'target' },
  (option: unknown) => (context) => {
    getCallTrace(context, option)
    return context
  },
)

/** Errors that reject a response after the transport has returned it, and count against its span. */
const RESPONSE_ERRORS: unknown[] = ['ERR_REDIRECT', 'ERR_TOO_LARGE']

const traceAttempt = /* @__PURE__ */ wrapper(
  'otel',
  { place: 'retry' },
  (option: unknown) => async (next, input) => {
    const callTrace = getCallTrace(input, option)
    callTrace.isInAttempt = true
    try {
      return await next(input)
    } catch (error) {
      if (RESPONSE_ERRORS.includes(Object(error).code)) callTrace.releaseSpan?.(error)
      throw error
    } finally {
      callTrace.isInAttempt = false
      callTrace.releaseSpan?.()
    }
  },
)

/**
 * Creates a client span for each request that is sent, injects its traceparent, and records
 * `http.client.request.duration`. Once mounted it is enabled, unless a call sets `otel: false`.
 *
 * An abort or an abandoned body is no error. `http.request.resend_count` counts redirects, retries,
 * logins and resumes. `hoplet.held_by` and `hoplet.held_ms` report a wait, and an unsent request
 * has an internal span. `server.address` follows Host, and OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS
 * is supported.
 *
 * @example
 * const { client } = extend({ Wrapper: { otel } })
 */
export const otel = /* @__PURE__ */ transportWrapper(
  'otel',
  {
    place: 'network',
    isOnByDefault: () => true,
    companions: { Request: traceHolds, Wrapper: traceAttempt },
  },
  (option?: OtelSettings | true | null) => {
    if (option != null && option !== true) checkSettings('otel', option, RULES)
    const { meterProvider, propagate }: OtelSettings = Object(option)
    return async (next, context) => {
      const { options } = context
      const metricAttributes = getMetricAttributes(options)
      const attributes = {
        ...metricAttributes,
        ...getSpanAttributes(options, callOf(context).sent),
      }
      const callTrace = getCallTrace(context, option)
      callTrace.releaseSpan?.()
      const span = getTracer(option).startSpan(getSpanName(options), {
        kind: SpanKind.CLIENT,
        attributes,
      })
      const active = trace.setSpan(contexts.active(), span)
      const startTime = performance.now()
      if (propagate !== false) propagation.inject(active, options.headers, { set: setHeader })

      function end(error?: unknown, endTime = performance.now()) {
        if (error && !isCancellation(error))
          Object.assign(metricAttributes, getErrorAttributes(error))
        if (metricAttributes['error.type']) span.setStatus({ code: SpanStatusCode.ERROR })
        span.setAttributes(metricAttributes).end(endTime)
        getHistogram(meterProvider ?? metrics.getMeterProvider()).record(
          (endTime - startTime) / 1000,
          metricAttributes,
          active,
        )
      }

      function recordHold() {
        if (callTrace.hold) span.setAttributes(getHoldAttributes(callTrace.hold))
        Object.assign(callTrace, { hold: undefined, isOpen: false })
      }

      callTrace.isOpen = true
      try {
        const response = await contexts.with(active, next, undefined, context).finally(recordHold)
        Object.assign(metricAttributes, getResponseAttributes(response.res))
        const rejection =
          callTrace.isInAttempt &&
          new Promise((resolve) => {
            callTrace.releaseSpan?.()
            callTrace.releaseSpan = resolve
          })
        whenEnded(response.res, ({ error }) => {
          const endTime = performance.now()
          if (error || !rejection) end(error)
          else void rejection.then((lateError) => end(lateError, endTime))
        })
        return response
      } catch (error) {
        end(error)
        throw error
      }
    }
  },
)
