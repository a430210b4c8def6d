import type { HttpResponse } from './context'
import { type ErrorDetails, HopletError } from './error'
import type { RequestOptions } from './options'
import { getPort } from './target'

interface SystemError {
  code?: unknown
  message?: string
  errors?: SystemError[]
}

/** An error's message. If every address of a host fails, Node's AggregateError has only the messages of its `errors`. */
export const getErrorMessage = (error: unknown): string =>
  (error as SystemError | undefined)?.errors?.map(getErrorMessage).join('; ') ||
  (error as SystemError | undefined)?.message ||
  String(error)

/** An error's own code, or the fallback. */
export function getErrorCode(error: unknown, fallback: string): string {
  const code = (error as SystemError | undefined)?.code
  return typeof code === 'string' ? code : fallback
}

/** `ERR_INVALID_OPTION`, with a message that starts with the option's name. */
export const invalidOption = (
  name: string,
  problem: string,
  options?: RequestOptions,
  cause?: unknown,
): HopletError =>
  new HopletError('ERR_INVALID_OPTION', `\`${name}\` ${problem}`, { options, cause })

/** `ERR_INVALID_OPTION` for an option that a transport would otherwise have to ignore. */
export const unsupportedOption = (
  name: string,
  transport: string,
  options: RequestOptions,
): HopletError => invalidOption(name, `cannot be honoured by ${transport}`, options)

/** A failed connection or transfer. It keeps the cause's code and names host and port. */
export const networkError = (cause: unknown, options: RequestOptions): HopletError =>
  cause instanceof HopletError || isCallbackError(cause)
    ? (cause as HopletError)
    : new HopletError(
        getErrorCode(cause, 'ERR_NETWORK'),
        `Request to ${options.socketPath ?? `${options.hostname}:${getPort(options)}`} failed: ${getErrorMessage(cause)}`,
        { options, cause },
      )

/** `ERR_HTTP_STATUS`, with a message like `404 Not Found`. */
export const statusError = (details: ErrorDetails & { res: HttpResponse }): HopletError =>
  new HopletError(
    'ERR_HTTP_STATUS',
    `${details.res.statusCode} ${details.res.statusMessage}`.trim(),
    details,
  )

/**
 * Recaptures the stack of an error that was created in a socket callback. After an `await`,
 * the stack then includes the functions that await the request.
 */
export function captureCallerStack<Failure>(error: Failure): Failure {
  if (error instanceof HopletError) Error.captureStackTrace?.(error, captureCallerStack)
  return error
}

/** Returns an option's value if it is a number from 0 up, and throws otherwise. */
export function checkAmount(name: string, value: unknown, options?: RequestOptions): number {
  if (typeof value === 'number' && value >= 0) return value
  // A callback may have returned a promise, whose rejection must not also crash the process.
  if (value instanceof Promise) value.catch(() => {})
  throw invalidOption(name, 'must be a number from 0 up', options)
}

const FROM_CALLBACK = /* @__PURE__ */ Symbol.for('hoplet.fromCallback')

/** Marks an error from a user's callback, so that the request rejects with it unwrapped and is not retried. */
export function callbackError(thrown: unknown): Error {
  const error = Object.isExtensible(thrown)
    ? (thrown as Error)
    : new Error(getErrorMessage(thrown), { cause: thrown })
  return Object.defineProperty(error, FROM_CALLBACK, { value: true, configurable: true })
}

/** Whether `callbackError` has marked an error. */
export const isCallbackError = (error: unknown): boolean => FROM_CALLBACK in Object(error)
