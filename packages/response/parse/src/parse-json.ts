import type { HttpResponse } from '@hoplet/message'
import {
  createDecoder,
  createParseError,
  decodeJson,
  getBodyCharset,
  getBomCharset,
} from '@hoplet/rules'

/**
 * The JSON of a plain fetch Response, or undefined when it has no body. Text that does not parse
 * is an `ERR_DECODE` that has it as `raw`. An integer beyond the safe range is a BigInt.
 *
 * @example
 * const user = await fetch(address).then(checkStatus).then(parseJSON<User>)
 */
export async function parseJSON<Body = unknown>(response: Response): Promise<Body> {
  const bytes = new Uint8Array(await response.arrayBuffer())
  if (!bytes.length) return undefined as Body
  const res = { headers: { 'content-type': response.headers.get('content-type') } } as HttpResponse
  const raw = createDecoder(getBomCharset(bytes) ?? getBodyCharset(bytes, { res }), {})(bytes)
  try {
    return decodeJson(raw) as Body
  } catch (cause) {
    throw createParseError('The body', { raw }, cause)
  }
}
