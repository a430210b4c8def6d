import { HopletError } from '@hoplet/message'

/** Converts `error` to fetch's form. Libraries retry on these exact messages, so they have no detail. */
export function toFetchError(
  error: unknown,
  signal: AbortSignal | undefined,
  message: 'fetch failed' | 'terminated',
): unknown {
  if (signal?.aborted) return signal.reason
  if (!(error instanceof HopletError)) return error
  // A retry cannot fix an invalid option, so its message may differ.
  const isInvalidOption = error.code === 'ERR_INVALID_OPTION'
  return new TypeError(isInvalidOption ? `fetch failed: ${error.message}` : message, {
    cause: error,
  })
}

/** Throws a TypeError unless `signal` is AbortSignal-like. A polyfill's or another realm's is accepted. */
export function checkSignal(signal: AbortSignal | null | undefined): void {
  if (signal && (typeof signal.aborted !== 'boolean' || !signal.addEventListener))
    throw new TypeError("`signal` must be an AbortSignal, such as a controller's `signal`")
}
