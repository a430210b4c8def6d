// Detects failures of Node's fetch that occur before any byte is sent.

import { getErrorCode, getErrorMessage } from '@hoplet/message'
import { inspectDispatcher } from '@hoplet/rules/internal'

/** The codes that occur only while connecting. Most other TLS errors can also occur later. */
const CONNECT_ERROR_CODES =
  /^(UND_ERR_CONNECT_TIMEOUT|ERR_TLS_CERT_ALTNAME_INVALID|ERR_SSL_(UNSUPPORTED_PROTOCOL|TLSV1_ALERT_PROTOCOL_VERSION)|CERT_\w+|UNABLE_TO_(GET|VERIFY)_\w+|\w*SELF_SIGNED_CERT\w*)$/

function isConnectError(cause: unknown): boolean {
  const { errors, syscall } = Object(cause) as { errors?: unknown; syscall?: string }
  if (Array.isArray(errors)) return errors.length > 0 && errors.every(isConnectError)
  return (
    syscall === 'connect' ||
    syscall === 'getaddrinfo' ||
    CONNECT_ERROR_CODES.test(getErrorCode(cause, '')) ||
    getErrorMessage(cause).includes('before secure TLS connection was established')
  )
}

/** Whether `fetch` is Node's, on a plain Agent. Any other may have retried the request or followed a redirect. */
function isPlainNodeFetch(fetch: unknown): boolean {
  if (!String(fetch).includes('internal/deps/undici')) return false
  const dispatcher = Reflect.get(globalThis, Symbol.for('undici.globalDispatcher.2'))
  if (dispatcher?.constructor?.name !== 'Agent') return false
  const { settings } = inspectDispatcher(dispatcher)
  return settings !== undefined && !Reflect.get(settings, 'interceptors')
}

/** Whether `cause` proves that no byte of the request was sent. */
export const isUnsent = (cause: unknown, fetch: unknown): boolean =>
  isConnectError(cause) && isPlainNodeFetch(fetch)
