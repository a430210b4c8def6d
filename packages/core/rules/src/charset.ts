// Bytes to text: in the declared charset, or else in strict UTF-8.

import { type ErrorDetails, HopletError } from '@hoplet/message'

/** The `charset` parameter of a response's Content-Type. */
export const getHeaderCharset = ({ res }: ErrorDetails): string | undefined =>
  // A quoted string is consumed whole, so that `charset` inside another parameter is not matched.
  /^(?:[^"]|"[^"]*")*?;\s*charset\s*=[\s"']*([^\s"';,]+)/i.exec(
    res?.headers['content-type'] ?? '',
  )?.[1]

/**
 * The Content-Type's charset for a whole body. JSON is UTF-8 (RFC 8259), but some servers add
 * ISO-8859-1 to every type, so the labels of that encoding apply only to JSON that is not valid UTF-8.
 */
export function getBodyCharset(bytes: Uint8Array, details: ErrorDetails): string | undefined {
  const charset = getHeaderCharset(details)
  if (
    !charset ||
    charset === 'utf-8' ||
    !/^[^;]*json/i.test(details.res?.headers['content-type'] as string)
  )
    return charset
  try {
    // The Encoding Standard lacks spellings such as `latin-1` and `ISO8859_1`.
    if (/(8859|latin).1$/i.test(charset) || new TextDecoder(charset).encoding === 'windows-1252')
      return void createDecoder(undefined, {})(bytes)
  } catch {}
  return charset
}

/** The charset that a byte-order mark declares. */
export function getBomCharset({ 0: a, 1: b, 2: c, 3: d }: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8'
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le'
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'utf-32be'
  return a === 0xfe && b === 0xff ? 'utf-16be' : undefined
}

/** Decodes a whole body, or with `stream` its next chunk. */
export type Decode = (bytes?: Uint8Array, stream?: boolean) => string

/** `ERR_DECODE` for bytes that cannot be read as text. */
export const createTextError = (problem: string, details: ErrorDetails): HopletError =>
  new HopletError('ERR_DECODE', `${problem}; set \`encoding\`, or use \`buffer\``, details)

/**
 * A decoder for `charset`, or for UTF-8 without one. An unknown charset and invalid bytes are an `ERR_DECODE`.
 * Invalid bytes become U+FFFD instead with `isLenient`, and in a text or XML type that declares its charset.
 * From status 300 up nothing throws, so that the status is reported.
 */
export function createDecoder(
  charset: string | undefined,
  details: ErrorDetails,
  isLenient?: boolean,
): Decode {
  const { res } = details
  const isContent = !((res?.statusCode as number) >= 300)
  const isDeclaredText =
    charset && /^text\/(?!json)|[/+]xml\b/i.test(res?.headers['content-type'] as string)
  let decoder: TextDecoder
  try {
    decoder = new TextDecoder(charset, { fatal: isContent && !isLenient && !isDeclaredText })
  } catch {
    if (isContent) throw createTextError(`The charset ${charset?.slice(0, 40)} is unknown`, details)
    decoder = new TextDecoder()
  }
  return (bytes, stream) => {
    try {
      return decoder.decode(bytes, { stream })
    } catch {
      throw createTextError(`The body is not valid ${decoder.encoding}`, details)
    }
  }
}
