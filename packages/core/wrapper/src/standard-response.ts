import {
  abortError,
  HopletError,
  type HttpResponse,
  onAbort,
  type RequestContext,
  type RequestOptions,
  type ResponseHeaders,
} from '@hoplet/message'
import { sourceOf, whenReceived } from '@hoplet/payload'
import { responseWith } from './response-with'

declare const CONVERTED: unique symbol

/** What a standard Response is converted to. */
export interface ConvertedResponse extends HttpResponse {
  /** A marker that exists only in the type. */
  readonly [CONVERTED]: true
}

/** Whether a value is a standard Response, of any realm. */
const isStandardResponse = (value: unknown): value is Response =>
  typeof (value as Response | undefined)?.arrayBuffer === 'function' &&
  'status' in (value as object)

/** Converts a standard Response to the response type of this runtime's transports. */
function convertResponse(response: Response, options: RequestOptions): HttpResponse {
  if (response.type === 'error')
    throw new HopletError('ERR_NETWORK', 'A middleware has returned Response.error()', { options })
  const headers: ResponseHeaders = Object.fromEntries(response.headers)
  if (headers['set-cookie']) headers['set-cookie'] = response.headers.getSetCookie()
  const body = sourceOf(response.body ?? '')
  const head = {
    statusCode: response.status,
    statusMessage: response.statusText,
    headers,
    // A Response's body is already decoded, regardless of Content-Encoding.
    isDecoded: true,
    redirectedTo: response.redirected ? response.url : undefined,
    destroy: body.release,
  }
  const res = responseWith(head, body)
  const { signal } = options
  if (signal)
    whenReceived(
      res,
      onAbort(signal, () => res.destroy?.(abortError(signal, options))),
    )
  return res
}

/** The `result` of a transport or its wrapper, with a standard Response converted. That may be the result itself, or its `res`. */
export function convertResult(result: unknown, { options }: RequestContext): unknown {
  if (isStandardResponse(result)) return { options, res: convertResponse(result, options) }
  const { res } = Object(result) as { res?: unknown }
  return isStandardResponse(res)
    ? { ...(result as object), res: convertResponse(res, options) }
    : result
}
