// The request headers that may select a user or tenant although no name marks them as credentials.

import type { RequestOptions } from '@hoplet/message'
import { isSecretName } from './secret-names'
import { getRecordedHeaders } from './strip'

/** A server that varies its response by one of these says so in Vary. */
const STANDARD =
  /^(accept(-(charset|encoding|language))?|cache-control|connection|content-.*|date|dnt|expect|forwarded|from|host|idempotency-key|if-.*|keep-alive|max-forwards|origin|pragma|prefer|priority|proxy-.*|range|referer|save-data|sec-.*|te|trailer|transfer-encoding|upgrade(-insecure-requests)?|user-agent|via|want-(content-|repr-)?digest)$/

/** These differ on every request, and do not affect the response. */
const TRACING =
  /^(traceparent|tracestate|baggage|b3|x-b3-.*|x-datadog-.*|newrelic|sentry-trace|x-cloud-trace-context|(.*-)?(request|correlation|trace)-?id)$/

/** The sorted lower-case names of a request's non-standard headers, without tracing ids and credentials. */
export function listCustomHeaders(options: RequestOptions): string[] {
  const recorded = getRecordedHeaders(options)
  return Object.keys(options.headers)
    .map((name) => name.toLowerCase())
    .filter((name) => !STANDARD.test(name) && !TRACING.test(name))
    .filter((name) => !isSecretName(name) && !recorded.includes(name))
    .sort()
}

/** Whether a header may identify a user or tenant to the server. A browser's cache would ignore it. */
export const hasCustomHeader = (headers: object): boolean =>
  Object.keys(headers).some((name) => !/^(accept|cache-|content-|range)|trace/i.test(name))
