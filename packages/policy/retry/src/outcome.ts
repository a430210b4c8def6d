import { discard, HopletError, statusError } from '@hoplet/message'
import { hasResponse } from '@hoplet/wrapper'

/** The result or error of one call of `next`. */
export interface Outcome {
  result?: unknown
  /** The thrown error or, for a result with a response, its status error. */
  readonly error: HopletError
  hasThrown: boolean
  statusCode?: number | undefined
}

/** A class, since V8 keeps an object literal's getter, and with it the result, until a major garbage collection. */
class ResultOutcome implements Outcome {
  readonly hasThrown = false
  readonly statusCode: number | undefined
  #error: HopletError | undefined

  constructor(readonly result: unknown) {
    this.statusCode = hasResponse(result) ? result.res.statusCode : undefined
  }

  /** Created lazily, since most results are successes and capturing a stack is expensive. */
  get error(): HopletError {
    this.#error ??= statusError(this.result as Parameters<typeof statusError>[0])
    return this.#error
  }
}

/**
 * Calls `run`. If it fails because `previous` consumed the body, the error of `previous` becomes
 * the cause.
 */
export async function captureOutcome(run: () => unknown, previous?: Outcome): Promise<Outcome> {
  try {
    return new ResultOutcome(await run())
  } catch (thrown) {
    let error = thrown as HopletError
    if (previous && error instanceof HopletError && error.code === 'ERR_BODY_SPENT') {
      const message = `${error.message}. The last attempt ended with: ${previous.error.message}`
      error = new HopletError(error.code, message, {
        options: error.options,
        cause: previous.error,
      })
    }
    return { error, hasThrown: true, statusCode: error?.statusCode }
  }
}

/** Returns the outcome's result, or throws its error. */
export function unwrapOutcome(outcome: Outcome): unknown {
  if (outcome.hasThrown) throw outcome.error
  return outcome.result
}

/** Frees the connection of a result that will not be used. */
export async function discardOutcome({ result }: Outcome): Promise<void> {
  if (hasResponse(result)) await discard(result.res)
}
