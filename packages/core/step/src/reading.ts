// Preconditions and size limits for the steps that read a body.

import {
  checkAmount,
  type ErrorDetails,
  HopletError,
  invalidOption,
  type ResponseContext,
  statusError,
} from '@hoplet/message'
import { type Bytes, toBytes } from '@hoplet/payload'
import { getBodyEnd } from '@hoplet/payload/internal'
import { getState } from './state'

/** Whether a client will reject this response for its status, and the caller has set no `maxBytes`. */
function hasErrorBodyLimit({ options, res }: ErrorDetails): boolean {
  if (!options || !(Number(res?.statusCode) >= 400) || options.maxBytes != null) return false
  const { callOptions } = getState(options)
  const status = callOptions?.status
  return (
    Boolean(callOptions) &&
    status !== false &&
    typeof status !== 'function' &&
    !Object(status).accept
  )
}

/**
 * The maximum size of a buffered body: the step's `setting`, `options.maxBytes`, or 256 MiB (8 MiB
 * for an error's body).
 */
export function getMaxBytes(context: ResponseContext, setting?: number | null): number {
  const { options } = context
  const defaultBytes = (hasErrorBodyLimit(context) ? 8 : 256) * 1024 * 1024
  return checkAmount('maxBytes', setting ?? options.maxBytes ?? defaultBytes, options)
}

/**
 * Throws if the body failed during an earlier step, or if a step has read it. `name` is the calling
 * step.
 */
export function checkUnread(name: string, { options, res }: ResponseContext): void {
  const end = getBodyEnd(res)
  if (end?.how === 'failed') throw end.error
  if (!(res as { readableDidRead?: boolean }).readableDidRead) return
  const problem = 'needs the response unread, and an earlier step has read the body'
  throw invalidOption(name, problem, options)
}

/**
 * `body` in an ArrayBuffer of its own, since that of a socket's chunk or of Node's pool may hold other
 * responses. It is not copied if a client returns only its text.
 */
export function isolateBody({ options }: ResponseContext, body: Bytes): Bytes {
  const isPrivate = body.length === body.buffer.byteLength || getState(options).call?.returnsText
  return isPrivate ? body : toBytes(new Uint8Array(body))
}

/** `ERR_TOO_LARGE` for a body over `maxBytes`. For an error's body it is the status error, without `body`. */
export function tooLargeError(maxBytes: number, { options, res }: ErrorDetails): HopletError {
  const details = { options, res }
  const message = `The body is over ${maxBytes} bytes; raise \`maxBytes\``
  if (!hasErrorBodyLimit(details)) return new HopletError('ERR_TOO_LARGE', message, details)
  const statusMessage = statusError(details as ResponseContext).message
  return new HopletError('ERR_HTTP_STATUS', `${statusMessage}. ${message}`, details)
}
