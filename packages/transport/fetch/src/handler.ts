// Calls the option `fetch`, which is a function like fetch or a server's handler.

import { type ConnectionOptions, invalidOption, type RequestOptions } from '@hoplet/message'

type Send = NonNullable<ConnectionOptions['fetch']>

/** Matches the source of `(url) => …`, `(input, init = {}) => …` and a spy's `(...args)`, whose `length` is 1 like a handler's. */
const FETCH_PARAMETERS = /^[^(=]*\(?\s*(\.\.\.|_?(url|input)\b|[\w$]+\s*,\s*[\w$]+\s*=)/i

const isHandler = (send: Send) =>
  send.length === 1 && send !== globalThis.fetch && !FETCH_PARAMETERS.test(`${send}`)

/** Matches the messages with which the runtimes' fetch reports a network failure. */
const NETWORK_FAILURE = /fetch failed|failed to fetch|network|load failed/i

/** Whether `thrown` may come from a handler that expected a Request and got a URL string. */
export const isSignatureMismatch = (send: unknown, thrown: unknown): boolean =>
  thrown instanceof TypeError &&
  !thrown.cause &&
  !NETWORK_FAILURE.test(thrown.message) &&
  send !== globalThis.fetch &&
  !isHandler(send as Send)

/** Calls `send` with `url`, or a handler with a Request. That converts to `url`, for a bound fetch with its own Request class. */
export async function callFetch(
  send: Send,
  url: string,
  init: RequestInit,
  options: RequestOptions,
): Promise<Response> {
  const input = isHandler(send)
    ? Object.assign(new Request(url, init), { toString: () => url })
    : url
  const response = await send(input as never, init)
  if (!response?.headers) throw invalidOption('fetch', 'must return a Response', options)
  return response
}
