// The parts of a request and a response that are safe to print.

import type { HttpResponse, ResponseContext } from './context'
import type { RequestOptions } from './options'
import { originOf } from './origin'

/** The fields of a call's result that printing reads. */
export type PrintedResult = ResponseContext & { url?: string; body?: unknown; raw?: unknown }

/** A URL or path with `***` for each path segment that contains the value of a secret `pathParams` name. */
export const maskPathSecrets = (options: RequestOptions, url: string): string =>
  url.replace(/^\w+:\/\/[^/?]*|\?.*|([^/?]+)/g, (part, segment) =>
    options.pathSecrets?.some((secret) => segment?.includes(secret)) ? '***' : part,
  )

/** A request's method, and its URL without the query and secret path segments. */
export const summarizeRequest = (
  options: RequestOptions,
  url = originOf(options) + options.path,
) => ({
  method: options.method,
  url: maskPathSecrets(options, url.replace(/\?.*/s, '')),
})

/** A response's status line. */
export const summarizeResponse = ({ statusCode, statusMessage }: HttpResponse) => ({
  statusCode,
  statusMessage,
})
