import { type Awaitable, invalidOption, type ResponseContext } from '@hoplet/message'
import { toBytes } from '@hoplet/payload'
import { createDecoder, isCompressed } from '@hoplet/rules'
import { whenLoaded } from '@hoplet/step'
import type { Iconv } from 'iconv-lite'
import { getStandardName } from './charset'

/** Values of the option `encoding` that are passed to `Buffer#toString`. */
const BUFFER_ENCODINGS = /^(base64|base64url|hex|binary|latin1|ucs-?2|utf16le)$/i

/** Node's TextDecoder has incomplete tables for EUC-KR and Big5, and none for DOS code pages and UTF-32. */
const ICONV_CHARSETS = /^(euc-kr|big5|(cp|ibm)-?(437|737|775|85[02578]|86[0-59])|utf-?32([bl]e)?)$/i

let iconv: Iconv | undefined

async function decodeWithIconv(bytes: Uint8Array, charset: string): Promise<string> {
  iconv ??= (await whenLoaded(import('iconv-lite'))).default
  return iconv.decode(toBytes(bytes), charset)
}

/** Decodes `bytes` by the rules of `createDecoder`, and removes a byte-order mark. */
export function decodeText(
  bytes: Uint8Array,
  label: string | undefined,
  context: ResponseContext,
  isLenient?: boolean,
): Awaitable<string> {
  const charset = label && (getStandardName(label) ?? label)
  return charset && ICONV_CHARSETS.test(charset)
    ? decodeWithIconv(bytes, charset)
    : createDecoder(charset, context, isLenient)(bytes)
}

/** Decodes `bytes` with the option `encoding`. Returns undefined if the encoding is unknown. */
export function decodeAs(
  bytes: Uint8Array,
  encoding: string,
  context: ResponseContext,
): Awaitable<string> | undefined {
  if (BUFFER_ENCODINGS.test(encoding)) return toBytes(bytes).toString(encoding as BufferEncoding)
  if (!getStandardName(encoding) && !ICONV_CHARSETS.test(encoding)) return undefined
  return decodeText(bytes, encoding, context, true)
}

/** Throws if `body` is still compressed, unless `encoding` can represent arbitrary bytes. */
export function checkDecoded(
  { options, res, body }: ResponseContext & { body: Uint8Array },
  encoding?: string | null,
): void {
  if (body !== res?.asSent || !body.length || !isCompressed(res)) return
  if (/^(base64|hex|binary|latin1)/i.test(encoding ?? '')) return
  const problem =
    res.statusCode === 206
      ? 'cannot read a range of a compressed body as text; use `buffer`'
      : 'needs gzip() before it: the body is compressed. With `decompress: false`, use `buffer`'
  throw invalidOption('string', problem, options)
}
