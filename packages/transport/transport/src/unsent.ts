// `phase: 'connect'` guarantees that no byte of the request was sent, so `retry` may repeat a POST.

import { getErrorCode, HopletError, isCallbackError } from '@hoplet/message'

/** The HopletError codes that are network failures, unlike an abort, an invalid option or a body error. */
const TUNNEL_FAILED = /^(ERR_PROXY|ECONNRESET)$/

/** Whether a connection failed because of the network. */
export const isNetworkFailure = (cause: unknown): boolean =>
  cause instanceof HopletError
    ? TUNNEL_FAILED.test(cause.code)
    : !isCallbackError(cause) && getErrorCode(cause, '') !== 'ERR_FORBIDDEN_ADDRESS'

/** Marks the error of a request of which no byte was sent. */
export const markUnsent = (error: HopletError): HopletError =>
  Object.assign(error, { phase: 'connect' })

/**
 * Copies an error without `phase: 'connect'`. A caller's fetch, dispatcher or agent may rethrow the
 * error of a nested call, whose phase does not apply to this request.
 */
export function removeUnsentMark(error: HopletError): HopletError {
  if (error.phase !== 'connect' || isCallbackError(error)) return error
  const { code, message, options } = error
  const phase = code === 'ETIMEDOUT' ? 'response' : undefined
  return new HopletError(code, message, { options, phase, cause: error })
}
