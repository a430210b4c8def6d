import { checkAmount } from '@hoplet/message'
import { withinTime, wrapper } from '@hoplet/wrapper'

/**
 * Fails with `ETIMEDOUT` when the call takes longer than `ms`, with its hops, retries and body. It
 * stops the request through the `signal` that it adds to `next`'s input.
 *
 * @example
 * const get = deadline(5000)(compose(defaults(), url(address), send(), buffer()))
 */
export const deadline = /* @__PURE__ */ wrapper(
  'deadline',
  { place: 'deadline', isTransparent: true },
  (ms: number | null | undefined) => {
    if (ms == null) return (next, input) => next(input)
    checkAmount('deadline', ms)
    const limit = { ms, name: 'deadline' }
    return (next, input) => withinTime(limit, next, input)
  },
)
