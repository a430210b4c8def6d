import { abortError, isJsonType, mediaTypeOf, type ResponseContext } from '@hoplet/message'
import { createDecoder, decodeJson, getHeaderCharset } from '@hoplet/rules'

const MAX_EXCERPT_BYTES = 64 * 1024
const EXCERPT_TIMEOUT_MS = 2000

/**
 * Reads the start of an error response's stream: `raw` is the text, and `body` is parsed if it is
 * JSON.
 */
export async function readExcerpt(
  { options, res }: ResponseContext,
  stream: AsyncIterable<Uint8Array>,
): Promise<{ body: unknown; raw: string }> {
  const timer = setTimeout(() => res.destroy?.(), EXCERPT_TIMEOUT_MS)
  let raw = ''
  let remainingBytes = MAX_EXCERPT_BYTES
  try {
    const decode = createDecoder(getHeaderCharset({ res }), { res }, true)
    for await (const chunk of stream) {
      raw += decode(chunk.subarray(0, remainingBytes), true)
      remainingBytes -= chunk.length
      if (remainingBytes <= 0) break
    }
    if (isJsonType(mediaTypeOf(res.headers['content-type']))) return { body: decodeJson(raw), raw }
  } catch {
    // The status error takes precedence, so after a read or parse error the partial text is
    // returned.
    if (options.signal?.aborted) throw abortError(options.signal, options)
  } finally {
    clearTimeout(timer)
  }
  return { body: raw, raw }
}
