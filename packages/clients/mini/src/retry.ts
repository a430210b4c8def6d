import {
  type HopletError,
  invalidOption,
  type RequestOptions,
  type ResponseContext,
  statusError,
} from '@hoplet/message'
import { type Call, defineStep, rejectUnknown } from './entry'
import { toSettings } from './merge'
import type { MiniRetrySettings } from './types'
import { waitForTask } from './wait'

/** Repeats a request after a transient failure, if its method makes that safe. */
export const retry = defineStep({ place: 'retry' }, (option: true | number | MiniRetrySettings) => {
  const {
    limit = 2,
    methods = ['query', 'get', 'put', 'delete', 'head', 'options'],
    statusCodes = [408, 429, 500, 502, 503, 504],
    delay,
    ...rest
  } = toSettings(option) as MiniRetrySettings
  rejectUnknown(rest)
  if (!(statusCodes.every?.(Number.isInteger) && methods.some))
    throw invalidOption('retry', `cannot be ${JSON.stringify(option)}`)

  return (next: (call: Call) => Promise<ResponseContext>) => async (call: Call) => {
    for (let attempt = 1; ; attempt++) {
      const outcome = next(call)
      // A status that the caller accepts may still be one to retry, and is then treated as an error too.
      const error: HopletError | false = await outcome.then(
        (result) => statusCodes.includes(result.res.statusCode) && statusError(result),
        Object,
      )
      if (!error) return outcome
      error.attempts = attempt

      const isTransient =
        statusCodes.includes(error.statusCode as number) ||
        error.code === 'ERR_NETWORK' ||
        (error.code === 'ETIMEDOUT' && error.phase !== 'deadline')
      // Retry-After is in seconds, or a date. Without it this is NaN.
      const header = error.res?.headers['retry-after'] as string
      const retryAfterMs = +header * 1000 || Date.parse(header) - Date.now()
      // A Retry-After of more than a minute ends the retries.
      if (
        !(
          attempt <= limit &&
          methods.some((name) => name.toUpperCase() === error.method) &&
          isTransient
        ) ||
        retryAfterMs > 60_000
      )
        return outcome

      // The jitter keeps many clients from retrying at the same time.
      const ms =
        typeof delay === 'function'
          ? delay(attempt, error)
          : (delay ?? Math.min(125 * 2 ** attempt, 30_000) / (1 + Math.random()))
      await waitForTask(
        error.options as RequestOptions,
        () => new Promise(() => {}),
        retryAfterMs > 0 ? retryAfterMs : ms,
      )
    }
  }
})
