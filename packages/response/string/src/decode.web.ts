// The build for browsers, whose TextDecoder has every charset of the Encoding Standard.

import type { ResponseContext } from '@hoplet/message'
import { percentEncodeByte, toBase64, toHex } from '@hoplet/payload'
import { createDecoder, createTextError } from '@hoplet/rules'
import { getStandardName } from './charset'

/** Decodes UTF-8 on a host without TextDecoder, such as React Native. */
function decodeUtf8(bytes: Uint8Array, context: ResponseContext): string {
  const escaped = Array.from(bytes, percentEncodeByte).join('')
  try {
    return decodeURIComponent(escaped).replace(/^\ufeff/, '')
  } catch {
    if (context.res?.statusCode >= 300)
      return decodeURIComponent(escaped.replace(/%[89A-F]./g, '\ufffd'))
    throw createTextError('The body is not valid utf-8', context)
  }
}

/** Decodes `bytes` by the rules of `createDecoder`, and removes a byte-order mark. */
export function decodeText(
  bytes: Uint8Array,
  label: string | undefined,
  context: ResponseContext,
  isLenient?: boolean,
): string {
  if (typeof TextDecoder !== 'function') return decodeUtf8(bytes, context)
  return createDecoder(label && (getStandardName(label) ?? label), context, isLenient)(bytes)
}

/** Decodes `bytes` with the option `encoding`. Returns undefined if the encoding is unknown. */
export function decodeAs(
  bytes: Uint8Array,
  encoding: string,
  context: ResponseContext,
): string | undefined {
  if (encoding === 'hex') return toHex(bytes)
  if (encoding === 'base64') return toBase64(bytes)
  return getStandardName(encoding) && decodeText(bytes, encoding, context, true)
}

/** Does nothing: fetch has already decompressed the body. */
export function checkDecoded(): void {}
