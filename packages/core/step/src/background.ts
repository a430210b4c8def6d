import { type RequestOptions, startTimer } from '@hoplet/message'
import { findOptions, getOrStartCall, getState } from './state'

const getLifetime = (input: unknown) => getState(findOptions(input) ?? {}).call?.lifetime

/**
 * Makes the `close` of the call's instance wait for `work`, which may outlast the call. `abort` is
 * called if the `timeout` of `close` elapses first, once the aborted calls have rejected.
 *
 * @example
 * trackBackgroundWork(context, upload(record, controller.signal), () => controller.abort())
 */
export function trackBackgroundWork(
  input: unknown,
  work: Promise<unknown>,
  abort?: () => void,
): void {
  const release = getLifetime(input)?.retain(abort && (() => startTimer(abort, 0)))
  if (release) work.then(release, release)
}

/** Makes the instance of the call in `input` own the connection of `options`, a request that a middleware sends itself. */
export function inheritInstance(options: RequestOptions, input: unknown): void {
  const lifetime = getLifetime(input)
  if (lifetime) getOrStartCall(options).lifetime = lifetime
}
