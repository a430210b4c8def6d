// The browser build of `server.ts`.

import {
  type HttpResponse,
  type RequestOptions,
  type ResponseContext,
  urlOf,
} from '@hoplet/message'
import { summarizeRequest } from '@hoplet/message/internal'

/** Whether the browser's cache may respond to a request with `method`. */
export const usesBrowserCache = (method: string): boolean => /get|head/i.test(method)

/** Whether fetch must not follow redirects for `method`: it turns a POST into a GET without reporting it. */
export const needsManualRedirect = (method: string): boolean => /post/i.test(method)

/** A response's headers as an object. A browser hides Set-Cookie. */
export const toResponseHeaders = Object.fromEntries

/** Calls `sendRequest` once, since a browser hides a redirect's Location. */
export const followRedirects = (
  sendRequest: (url: string) => Promise<HttpResponse>,
  options: RequestOptions,
): Promise<HttpResponse> => sendRequest(urlOf(options))

/** A copy of a call's result that `JSON.stringify` prints without `options`, headers, query and `raw`. */
export const makePrintable = (result: ResponseContext) => ({
  ...result,
  toJSON(this: ResponseContext & { url: string; raw: string }) {
    const { options, res, raw: _raw, ...fields } = this
    return {
      ...fields,
      ...summarizeRequest(options, fields.url),
      res: { statusCode: res.statusCode },
    }
  },
})

/** A new signal that aborts when any of `signals` does. It adds no listener to them. */
export const combineSignals = (...signals: unknown[]): AbortSignal =>
  AbortSignal.any(signals.filter(Boolean) as AbortSignal[])

export { combineSignals as addCallSignal }
