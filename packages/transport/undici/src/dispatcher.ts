import { type ConnectionOptions, originOf } from '@hoplet/message'
import type { Dispatcher } from 'undici'
import type { Exchange, Route } from './exchange'
import { getOutgoingHeaders, toResponseHeaders } from './headers'

async function* yieldUploadChunks(exchange: Exchange) {
  for await (const chunk of exchange.chunks()) {
    // Returning would make a truncated body look complete. undici discards the iterator when the response ends.
    if (!exchange.shouldUpload) await new Promise(() => {})
    yield chunk
    exchange.onActivity()
  }
}

/** undici's options for a request. Its timeouts are disabled, because the exchange enforces `timeout`. */
export const createDispatchOptions = (
  exchange: Exchange,
  path: string,
  servername?: string,
): Dispatcher.DispatchOptions => ({
  method: exchange.options.method,
  path,
  headers: getOutgoingHeaders(exchange.options, exchange.upload) as Record<string, string>,
  body: exchange.upload.source ? (yieldUploadChunks(exchange) as never) : exchange.upload.whole,
  headersTimeout: 0,
  bodyTimeout: 0,
  servername,
})

/** undici reports no HTTP version, but `rawHeaders` is an object for HTTP/2 and an array for HTTP/1.1. */
const getHttpVersion = ({ rawHeaders }: Dispatcher.DispatchController) =>
  rawHeaders && !Array.isArray(rawHeaders) ? '2.0' : '1.1'

/** Creates a route through the caller's dispatcher. */
export const createDispatcherRoute = (
  dispatcher: NonNullable<ConnectionOptions['dispatcher']>,
): Route => ({
  start(exchange) {
    const { options } = exchange
    const handler: Dispatcher.DispatchHandler = {
      onRequestStart: (controller) => exchange.onStart(controller),
      onResponseStart: (controller, statusCode, headers, reason = '') =>
        exchange.onHeaders(
          statusCode,
          reason,
          toResponseHeaders(headers),
          getHttpVersion(controller),
        ),
      onResponseData: (controller, chunk) => exchange.onChunk(chunk) || controller.pause(),
      onResponseEnd: (_, trailers) => exchange.onEnd(toResponseHeaders(trailers)),
      onResponseError: (_, error) => exchange.onError(error),
    }
    const request = { ...createDispatchOptions(exchange, options.path), origin: originOf(options) }
    dispatcher.dispatch(request as never, handler as never)
  },
})
