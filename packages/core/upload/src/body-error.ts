import {
  getErrorCode,
  getErrorMessage,
  HopletError,
  isCallbackError,
  type RequestOptions,
} from '@hoplet/message'

/** The error for a body that failed while it was read. It keeps the cause's code. */
export const bodyError = (cause: unknown, options: RequestOptions): HopletError =>
  (cause instanceof HopletError && cause.options === options) || isCallbackError(cause)
    ? (cause as HopletError)
    : Object.assign(
        new HopletError(
          getErrorCode(cause, 'ERR_BODY_FAILED'),
          `The request body could not be read: ${getErrorMessage(cause)}`,
          { options, cause },
        ),
        { isFromBody: true },
      )
