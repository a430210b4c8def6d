import { type HopletError, type HttpResponse, type RequestOptions, sourceOf } from '@hoplet/message'
import { type StatusOption, status } from './status'

/**
 * `status` for a plain fetch Response: resolves it, or rejects with `ERR_HTTP_STATUS` and the start
 * of its body.
 *
 * @example
 * const user = await fetch(address).then(checkStatus).then(parseJSON<User>)
 */
export async function checkStatus(response: Response, option?: StatusOption): Promise<Response> {
  const body = sourceOf(response.body ?? '')
  const res: HttpResponse = {
    statusCode: response.status,
    statusMessage: response.statusText,
    headers: Object.fromEntries(response.headers),
    destroy: body.release,
    [Symbol.asyncIterator]: body[Symbol.asyncIterator],
  }
  try {
    // A Response does not describe its request, so a 206, a 304 or a manual redirect counts as requested.
    const headers = { range: '*', 'if-none-match': '*' }
    const options = { headers, acceptsRedirect: !!res.headers.location } as object as RequestOptions
    await status(option)({ options, res })
    return response
  } catch (error) {
    ;(error as HopletError).url = response.url.split('?')[0] || undefined
    throw error
  }
}
