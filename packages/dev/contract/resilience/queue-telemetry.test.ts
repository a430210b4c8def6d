// What logs and spans report for a request that is delayed or rejected before it is sent.
import { otel } from '@hoplet/otel'
import { captureError, startRecorder, waitUntil } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { createTracing } from '../tracing'
import { transports } from '../transports'

const startFailOnceServer = (retryAfter) =>
  startRecorder((_, res, count) =>
    res.writeHead(count === 1 ? 503 : 200, { 'retry-after': retryAfter }).end(),
  )

describe.each(transports)('$name', ({ extend }) => {
  describe.each([{}, { cache: 'memory' }])('with %j', (defaults) => {
    /**
     * Makes two calls, and returns the log record and the span attributes of the second request.
     */
    async function captureTelemetry(retryAfter, options, secondCallOptions = {}) {
      const [{ url }, { spans, tracerProvider }, logged] = [
        await startFailOnceServer(retryAfter),
        createTracing(),
        [],
      ]
      const api = extend({ Wrapper: { otel } }).create({
        url,
        otel: { tracerProvider },
        logs: (exchange) => logged.push(exchange),
        ...defaults,
        ...options,
      })
      await captureError(api())
      if (secondCallOptions) await api(secondCallOptions).catch(() => {})
      await waitUntil(() => logged.length > 1 && spans.every(({ hasEnded }) => hasEnded))
      expect([logged[0].heldBy, logged.length, spans.length]).toEqual([undefined, 2, 2])
      return [logged[1], spans[1].attributes]
    }

    test('an open circuit is reported as heldBy breaker', async () => {
      expect(await captureTelemetry('0', { breaker: { failures: 1 } })).toMatchObject([
        { heldBy: 'breaker', error: { code: 'ERR_CIRCUIT_OPEN' } },
        { 'hoplet.held_by': 'breaker', 'error.type': 'ERR_CIRCUIT_OPEN' },
      ])
    })

    test('an exhausted retry budget is reported as heldBy retry.budget', async () => {
      const [exchange, span] = await captureTelemetry(
        '0',
        { retry: { budget: { ratio: 0, perSecond: 0 } } },
        false,
      )
      expect([exchange.heldBy, exchange.statusCode, span['hoplet.held_by']]).toEqual([
        'retry.budget',
        undefined,
        'retry.budget',
      ])
    })

    test('a pause is reported as heldBy limit.pause, with its duration', async () => {
      const [exchange, span] = await captureTelemetry('0.5', { limit: { pause: true } })
      expect([exchange, span]).toMatchObject([
        { heldBy: 'limit.pause', statusCode: 200 },
        { 'hoplet.held_by': 'limit.pause', 'http.response.status_code': 200 },
      ])
      expect(Math.min(exchange.timing.queue, span['hoplet.held_ms'])).toBeGreaterThan(1)
    })

    test('a call that times out during a pause is reported with heldBy and ETIMEDOUT', async () => {
      expect(
        await captureTelemetry('60', { limit: { pause: true } }, { deadline: 50 }),
      ).toMatchObject([
        { heldBy: 'limit.pause', error: { code: 'ETIMEDOUT' } },
        { 'hoplet.held_by': 'limit.pause', 'error.type': 'ETIMEDOUT' },
      ])
    })
  })
})
