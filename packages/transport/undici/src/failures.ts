import {
  getErrorCode,
  getErrorMessage,
  type HopletError,
  invalidOption,
  type RequestOptions,
} from '@hoplet/message'
import { convertUndiciError } from '@hoplet/transport/internal'

const INVALID_REQUEST_CODES =
  /^(UND_ERR_(INVALID_ARG|NOT_SUPPORTED)|ERR_HTTP2_(INVALID_(CONNECTION_HEADERS|HEADER_VALUE|PSEUDOHEADER)|HEADER_SINGLE_VALUE|CONNECT_\w+)|ERR_INVALID_ARG_(TYPE|VALUE))$/

/** Converts an error of undici or node:http2 to the code that node:http would use. */
export function convertError(
  cause: unknown,
  options: RequestOptions,
  isBeforeHeaders: boolean,
): HopletError {
  // Once the response has started, the request's options cannot be the cause.
  if (!isBeforeHeaders || !INVALID_REQUEST_CODES.test(getErrorCode(cause, '')))
    return convertUndiciError(cause, options, isBeforeHeaders)
  const problem = `were rejected by the transport: ${getErrorMessage(cause)}`
  return invalidOption('options', problem, options, cause)
}
