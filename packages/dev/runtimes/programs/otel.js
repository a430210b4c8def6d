// @hoplet/otel on the real SDK, and undici's own instrumentation on hoplet/undici.
import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { otel } from '@hoplet/otel'
import { context, metrics, propagation, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { W3CTraceContextPropagator } from '@opentelemetry/core'
import { UndiciInstrumentation } from '@opentelemetry/instrumentation-undici'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace'
import { ca, secureUrl, url } from './addresses.js'

const exporter = new InMemorySpanExporter()
context.setGlobalContextManager(new AsyncLocalStorageContextManager())
propagation.setGlobalPropagator(new W3CTraceContextPropagator())
trace.setGlobalTracerProvider(
  new TracerProvider({ spanProcessors: [new SimpleSpanProcessor({ exporter })] }),
)
const reader = new (class extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
})()
metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }))

/** Runs `operation` in a parent span, and returns its result and the child spans. */
async function runInSpan(operation) {
  return trace.getTracer('test').startActiveSpan('parent', async (parent) => {
    const result = await operation().catch((error) => error)
    await sleep(30)
    const spans = exporter
      .getFinishedSpans()
      .filter((span) => span.parentSpanContext?.spanId === parent.spanContext().spanId)
    return [result, spans]
  })
}

const assertTraceparent = (span, headers) =>
  assert.equal(headers.traceparent?.split('-')[2], span.spanContext().spanId)
const getAttributeValues = (spans, name) => spans.map(({ attributes }) => attributes[name])

for (const entry of ['hoplet', 'hoplet/undici', 'hoplet/fetch']) {
  const api = (await import(entry))
    .extend({ Wrapper: { otel } })
    .create({ baseUrl: url.replace('//', '//u:SECRET@') })
  const [{ headers }, hops] = await runInSpan(() =>
    api.json('/{page}', { pathParams: { page: 'login' }, qs: { key: 'SECRET' } }),
  )
  assert.deepEqual(getAttributeValues(hops, 'url.full'), [
    `${url}/login?key=REDACTED`,
    `${url}/echo`,
  ])
  assert.deepEqual(
    hops.map(({ name, kind }) => [name, kind]),
    [
      ['GET /{page}', SpanKind.CLIENT],
      ['GET', SpanKind.CLIENT],
    ],
  )
  assertTraceparent(hops[1], headers)
  const [, attempts] = await runInSpan(() =>
    api(`/flaky?${Math.random()}`, { retry: { delay: 0 } }),
  )
  assert.deepEqual(getAttributeValues(attempts, 'http.response.status_code'), [503, 200])
  assert.deepEqual(getAttributeValues(attempts, 'http.request.resend_count'), [undefined, 1])
  const [, [silent]] = await runInSpan(() => api('/silent', { timeout: 30 }))
  assert.deepEqual(
    [silent.status.code, silent.attributes['error.type']],
    [SpanStatusCode.ERROR, 'ETIMEDOUT'],
  )
  assert.deepEqual((await runInSpan(() => api('/echo', { otel: false })))[1], [])
}
assert(
  !JSON.stringify(
    exporter.getFinishedSpans().map(({ attributes, name }) => [attributes, name]),
  ).includes('SECRET'),
)
const [{ descriptor, dataPoints }] = (await reader.collect()).resourceMetrics.scopeMetrics[0]
  .metrics
assert.deepEqual(
  [descriptor.name, dataPoints.reduce((sum, { value }) => sum + value.count, 0)],
  ['http.client.request.duration', 15],
)

new UndiciInstrumentation().enable()
const { client } = await import('hoplet/undici')
for (const options of [{ url: `${url}/echo` }, { url: `${secureUrl}/echo`, ca }]) {
  for (const [{ body }, spans] of await Promise.all(
    [1, 2, 3].map(() => runInSpan(() => client(options))),
  )) {
    assert.deepEqual(
      [
        getAttributeValues(spans, 'url.full'),
        getAttributeValues(spans, 'http.response.status_code'),
      ],
      [[options.url], [200]],
    )
    assertTraceparent(spans[0], body.headers)
  }
}
console.log('PASSED')
process.exit()
