import { HopletError, type HttpResponse } from '@hoplet/message'

/** The error for a rejected status code. */
export interface StatusError<Body = unknown> extends HopletError {
  code: 'ERR_HTTP_STATUS'
  /** The response's status code. */
  statusCode: number
  /** The response, for its headers. */
  res: HttpResponse
  /**
   * The response's body, as the client's steps left it: `client` parses it, and `buffer` does not.
   */
  body: Body
}

/**
 * Whether `error` was caused by the response's status. `Body` is not checked at run time.
 *
 * @example
 * if (isStatusError<{ message: string }>(error)) console.log(error.statusCode, error.body.message)
 */
export const isStatusError = <Body = unknown>(error: unknown): error is StatusError<Body> =>
  error instanceof HopletError && error.code === 'ERR_HTTP_STATUS' && error.res !== undefined
