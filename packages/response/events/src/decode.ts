import type { ErrorDetails } from '@hoplet/message'
import { createDecoder, type Decode, getBomCharset, getHeaderCharset } from '@hoplet/rules'

/** The first bytes of the byte-order marks. */
const BOM_STARTS = [0x00, 0xef, 0xfe, 0xff]
const MAX_BOM_LENGTH = 4

/** A stream's text as it arrives: in `encoding`, the charset of its byte-order mark or Content-Type, or UTF-8. */
export async function* decodeStream(
  chunks: AsyncIterable<Uint8Array>,
  details: ErrorDetails,
  encoding?: string | null,
): AsyncGenerator<string, void, undefined> {
  let decode: Decode | undefined
  let head = new Uint8Array()
  // The HTML standard declares UTF-8 for this type, so a truncated character does not end the stream.
  const typeCharset = /^text\/event-stream/i.test(details.res?.headers['content-type'] ?? '')
    ? 'utf-8'
    : undefined
  const selectDecoder = () =>
    createDecoder(
      encoding ?? getBomCharset(head) ?? getHeaderCharset(details) ?? typeCharset,
      details,
      !!encoding,
    )
  for await (const chunk of chunks) {
    if (decode) yield decode(chunk, true)
    else {
      const joined = new Uint8Array(head.length + chunk.length)
      joined.set(head)
      joined.set(chunk, head.length)
      head = joined
      if (head.length < MAX_BOM_LENGTH && BOM_STARTS.includes(head[0] ?? 0)) continue
      decode = selectDecoder()
      yield decode(head, true)
    }
  }
  if (head.length) yield decode ? decode() : selectDecoder()(head)
}
