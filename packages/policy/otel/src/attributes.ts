// Follows OpenTelemetry's semantic conventions for HTTP clients.

import {
  getHeader,
  type HttpResponse,
  maskPathSecrets,
  originOf,
  type RequestOptions,
  removeBrackets,
} from '@hoplet/message'
import { getEnvironmentVariable, parseUrl } from '@hoplet/payload'
import type { Hold } from '@hoplet/wrapper'
import type { Attributes } from '@opentelemetry/api'

const KNOWN_METHODS = 'CONNECT,DELETE,GET,HEAD,OPTIONS,PATCH,POST,PUT,QUERY,TRACE'

const isKnownMethod = (method: string) =>
  (getEnvironmentVariable('OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS') || KNOWN_METHODS)
    .split(',')
    .some((known) => known.trim() === method)

/** The server by the Host header, unless the request target is an absolute URL, as for a forwarding proxy. */
function getServer({ headers, protocol, proxy, hostname, port }: RequestOptions) {
  const isAbsoluteForm = protocol === 'http:' && proxy?.protocol.startsWith('http')
  const host = !isAbsoluteForm && getHeader(headers, 'host')
  return (host && parseUrl(`${protocol}//${host}`)) || { hostname, port }
}

/** The low-cardinality attributes of a request, which the metric has too. */
export function getMetricAttributes(options: RequestOptions): Attributes {
  const { method, protocol, template } = options
  const { hostname, port } = getServer(options)
  return {
    'http.request.method': isKnownMethod(method) ? method : '_OTHER',
    'server.address': removeBrackets(hostname),
    'server.port': Number(port) || (protocol === 'https:' ? 443 : 80),
    ...(template && { 'url.template': template }),
  }
}

/** The name of a request's span. */
export const getSpanName = ({ method, template }: RequestOptions): string =>
  `${isKnownMethod(method) ? method : 'HTTP'}${template ? ` ${template}` : ''}`

/** The span's additional attributes. Any query value may be a secret, so all are redacted. */
export function getSpanAttributes(
  options: RequestOptions,
  resendCount: number | undefined,
): Attributes {
  const [path, ...query] = maskPathSecrets(options, options.path).split('?')
  const names = query
    .join('?')
    .split('&')
    .map((pair) => `${/^[^=]*=/.exec(pair)?.[0] ?? ''}REDACTED`)
  return {
    'url.full': `${originOf(options)}${path}${query.length ? `?${names.join('&')}` : ''}`,
    ...(!isKnownMethod(options.method) && { 'http.request.method_original': options.method }),
    ...(resendCount && { 'http.request.resend_count': resendCount }),
  }
}

/** The attributes of a response. */
export const getResponseAttributes = ({ statusCode, httpVersion }: HttpResponse): Attributes => ({
  'http.response.status_code': statusCode,
  ...(httpVersion && { 'network.protocol.version': httpVersion.replace('2.0', '2') }),
  ...(statusCode >= 400 && { 'error.type': String(statusCode) }),
})

/** Whether the caller has cancelled a request, which is no error. A signal that has timed out is one. */
export function isCancellation(error: unknown): boolean {
  const { code, cause } = Object(error) as { code?: unknown; cause?: { name?: string } }
  return code === 'ABORT_ERR' && cause?.name !== 'TimeoutError'
}

/** The attributes of an error. Its message is omitted, since a cause may contain secrets. */
export function getErrorAttributes(error: unknown): Attributes {
  const { code, name } = Object(error) as { code?: unknown; name?: string }
  return { 'error.type': typeof code === 'string' ? code : (name ?? '_OTHER') }
}

/** The attributes of a request that was delayed. The conventions have none for that. */
export const getHoldAttributes = ({ by, ms }: Hold): Attributes => ({
  'hoplet.held_by': by,
  'hoplet.held_ms': Math.round(ms),
})
