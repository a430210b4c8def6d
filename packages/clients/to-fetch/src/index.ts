import type { AnyClient, OptionsFor } from '@hoplet/assemble'
import { checkDefaults, partsOf, withWholeResult } from '@hoplet/assemble'
import { HopletError, invalidOption, joinSignals } from '@hoplet/message'
import { toNativeSignal } from '@hoplet/message/internal'
import { isCompressed, joinUrl, mayHaveBody, snapshotOptions } from '@hoplet/rules'
import { checkSignal, toFetchError } from './errors'
import { checkIntegrity } from './integrity'
import { createCallOptions } from './request'
import { createResponse } from './response'

/** The standard fetch function. */
export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>

/**
 * Turns a hoplet client into a standard fetch function, so that an SDK which takes one gets the
 * client's retries, cache and proxy. `defaults` are options for every request. As with fetch, no
 * status throws, an abort rejects with its reason, and any other failure is a TypeError, whose
 * `cause` is the HopletError.
 *
 * It supports fetch's `redirect` and `cache` modes, `referrer`, `integrity`, and `data:` and
 * `blob:` URLs. An unread Response frees its connection when it is garbage-collected.
 *
 * @example
 * const fetch = toFetch(client, { retry: 3, proxy: 'env' })
 */
export function toFetch<Client extends AnyClient>(
  client: Client,
  defaults?: OptionsFor<Client>,
): Fetch {
  const parts = withWholeResult(client) && partsOf(client)
  if (!parts)
    throw invalidOption(
      'client',
      "must be one of hoplet's: `client`, `stream`, or what `create` returns",
    )
  // Captured now, since the caller may assign the returned function to `globalThis.fetch`.
  const { fetch: nativeFetch } = globalThis
  const fetchDefaults = snapshotOptions<object>(defaults ?? {}) as Record<string, unknown>
  checkDefaults(fetchDefaults)
  const { baseUrl, signal: defaultSignal } = parts.merge(parts.defaults, fetchDefaults) as {
    baseUrl?: string | URL
    signal?: AbortSignal
  }
  return async (input, init) => {
    // The Request's own signal stops following the caller's once the Request is collected.
    const callSignal = init?.signal === undefined ? (input as Request).signal : init.signal
    for (const candidate of [callSignal, defaultSignal]) checkSignal(candidate)
    const joinedSignal = callSignal ? joinSignals(callSignal, defaultSignal) : defaultSignal
    const signal = joinedSignal && toNativeSignal(joinedSignal)
    const request = new Request(
      baseUrl && typeof input === 'string' && !URL.canParse(input)
        ? joinUrl(`${baseUrl}`, input)
        : input,
      init?.signal ? Object.create(init, { signal: { value: null } }) : init,
    )
    // The runtime's fetch handles data: and blob:, and rejects other schemes.
    if (!request.url.startsWith('http')) return await nativeFetch(request, { signal })
    try {
      const result = await parts.runAsCall(async ({ admit }) => {
        const options = await createCallOptions(request, init, fetchDefaults, parts)
        return admit(() => parts.stream(signal ? Object.assign(options, { signal }) : options))
      })
      if (!parts.has('stream') && isCompressed(result.res) && mayHaveBody(result)) {
        result.res.destroy?.()
        throw invalidOption(
          'client',
          'needs the step `gzipStream` of @hoplet/gzip: the body is compressed',
          result.options,
        )
      }
      const { statusCode, headers } = result.res
      const isRedirect = [301, 302, 303, 307, 308].includes(statusCode) && headers.location
      if (isRedirect && request.redirect !== 'manual' && !parts.has('redirect')) {
        result.res.destroy?.()
        throw new HopletError(
          'ERR_REDIRECT',
          'The server redirected; to follow, mount @hoplet/redirect',
          result,
        )
      }
      // The steps drop a `?` with an empty query, but fetch's `url` keeps it.
      const url =
        result.redirected || !/^[^?#]*\?(#|$)/.test(request.url)
          ? result.url
          : result.url.replace(/^[^?]*$/, '$&?')
      const response = createResponse(Object.assign(result, { url }), signal)
      if (request.integrity) await checkIntegrity(response, result, request.integrity)
      return response
    } catch (error) {
      throw toFetchError(error, signal, 'fetch failed')
    }
  }
}
