import { HopletError, type RequestOptions } from '@hoplet/message'

/** The error of a shared request for the caller with `options`. Wrappers read an error's options and mutate it, so callers share none. */
export function copyForCaller(error: unknown, options: RequestOptions): unknown {
  if (!(error instanceof HopletError) || error.options === options) return error
  const { code, message, cause, phase, statusCode, isShed } = error
  return Object.assign(
    new HopletError(code, message, { options, cause, phase }),
    statusCode && { statusCode },
    isShed && { isShed },
  )
}
