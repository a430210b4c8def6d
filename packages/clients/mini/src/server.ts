// What only a host other than a browser can do. `server.page.ts` replaces this file in the browser build.

import {
  HopletError,
  type HttpResponse,
  joinSignals,
  originOf,
  type RequestOptions,
  type ResponseHeaders,
  urlOf,
} from '@hoplet/message'
import { isBrowser } from '@hoplet/payload'
import { isReadMethod, isRedirect } from '@hoplet/rules'
import { batchResponses } from '@hoplet/transport/internal'
import type { Call } from './entry'

export { makePrintable } from '@hoplet/rules'

/** Whether a browser's cache may respond to a request with `method`. */
export const usesBrowserCache = (method: string): boolean => isBrowser() && isReadMethod(method)

/** A response's headers as an object, with an array for Set-Cookie. */
export const toResponseHeaders = (headers: Headers): ResponseHeaders => ({
  ...Object.fromEntries(headers),
  ...(headers.has('set-cookie') && { 'set-cookie': headers.getSetCookie() }),
})

/** The maximum number of redirects, as in fetch. */
const MAX_REDIRECTS = 20

/** Whether fetch must not follow redirects for `method`. A browser cannot follow one manually, so there it is only POST, which fetch turns into GET. */
export const needsManualRedirect = (method: string): boolean =>
  isBrowser() ? method === 'POST' : !isReadMethod(method)

/** Calls `sendRequest`, and follows redirects within the origin. A 303 changes `init` to a GET. */
export async function followRedirects(
  sendRequest: (url: string) => Promise<HttpResponse>,
  options: RequestOptions,
  init: Call,
): Promise<HttpResponse> {
  for (let url = urlOf(options), redirectCount = 0; ; redirectCount++) {
    const res = await sendRequest(url).catch((error) => {
      // Next.js controls its rendering by errors with a `digest`, and must get them back unchanged.
      throw error.code === 'ERR_NETWORK' && error.cause?.digest ? error.cause : error
    })
    if (!isRedirect(res)) {
      if (redirectCount) res.redirectedTo ??= url
      await batchResponses(res)
      return res
    }
    res.destroy?.()
    url = `${URL.parse(res.headers.location as string, url)}`
    if (
      !url.startsWith(`${originOf(options)}/`) ||
      options.manualRedirect ||
      redirectCount >= MAX_REDIRECTS ||
      (res.statusCode < 303 && !isReadMethod(init.method as string))
    )
      throw new HopletError(
        'ERR_REDIRECT',
        `hoplet/mini cannot follow this ${res.statusCode} redirect safely; import from hoplet, and see \`redirect.all\`, \`method\` and \`auth\``,
        { options, res },
      )
    if (res.statusCode === 303 && init.method !== 'HEAD') {
      init.method = 'GET'
      init.body = undefined
      for (const name in init.headers as Call)
        if (name.startsWith('content-')) delete (init.headers as Call)[name]
    }
  }
}

/** A new signal that aborts when any of `signals` does. `joinSignals` also works in edge-runtime, which has no `AbortSignal.any`. */
export const combineSignals = (...signals: unknown[]): AbortSignal =>
  signals.reduce<AbortSignal>(
    (combined, signal) => joinSignals(combined, signal as AbortSignal | undefined),
    new AbortController().signal,
  )

/** Combines a call's `signal` with one that only this call has. On Node `AbortSignal.any` is slow, so it is used only for two. */
export const addCallSignal = (signal: unknown, callSignal: AbortSignal): AbortSignal =>
  joinSignals(callSignal, signal as AbortSignal | undefined)
