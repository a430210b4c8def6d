import zlib, { type ZlibOptions } from 'node:zlib'
import {
  getErrorMessage,
  HopletError,
  isCallbackError,
  type ResponseContext,
} from '@hoplet/message'
import type { ByteReader } from './byte-reader'
import {
  decodeBrotliFrame,
  decodeGzipFrame,
  decodeRawFrame,
  decodeZlibFrame,
  decodeZstdFrame,
} from './frames'
import { decodeSmallMembers } from './members'

/** One algorithm's decoders. */
export interface Decoder {
  sync?(bytes: Uint8Array, options?: ZlibOptions): Buffer
  frame(input: ByteReader): AsyncIterable<Uint8Array>
  /** For a coding that allows concatenated frames: whether `bytes` start another. */
  startsFrame?(bytes: Buffer): boolean
  /** Decodes zero or more of the next frames in batches. */
  decodeSmallFrames?(input: ByteReader): AsyncIterable<Uint8Array>
}

const MAX_CODINGS = 5

const startsGzip = (bytes: Buffer) => /^1f(8b|$)/.test(bytes.toString('hex'))
const startsZstd = (bytes: Buffer) => /^(28(b5|$)|5.2a)/.test(bytes.toString('hex'))

/** The Accept-Encoding value for the supported codings. */
export const ACCEPT_ENCODING: string | undefined = 'gzip, deflate, br, zstd'

/** `ERR_DECODE` for a body that does not match its Content-Encoding. */
export function createDecodeError(cause: unknown, { options, res }: ResponseContext): HopletError {
  if (cause instanceof HopletError || isCallbackError(cause)) return cause as HopletError
  res.forget?.()
  const message = `The body is not valid ${res.headers['content-encoding']?.slice(0, 80)}: ${getErrorMessage(cause)}`
  return new HopletError('ERR_DECODE', message, { options, res, cause })
}

/**
 * A response's codings in decoding order. Labels that name no compression, such as `identity`, `none` or
 * `UTF-8`, are ignored, as in browsers.
 */
export function getCodings(context: ResponseContext): string[] {
  const header = context.res.headers['content-encoding']
  // A 206 has only a part of the encoded bytes, which cannot be decoded alone.
  if (!header || context.res.isDecoded || context.res.statusCode === 206) return []
  if (header === 'gzip') return [header]
  const codings = header
    .toLowerCase()
    .split(',')
    .map(
      (label) => /^\s*"?(?:x-)?(gzip|deflate|br|zstd|compress)(?:otli)?"?\s*(;|$)/.exec(label)?.[1],
    )
    .filter((coding) => coding !== undefined)
  if (codings.length <= MAX_CODINGS) return codings.reverse()
  throw createDecodeError(`more than ${MAX_CODINGS} codings are not decoded`, context)
}

/** The decoder for a coding. `head` has at least the first two bytes, if there are that many. */
export function getDecoder(coding: string, head: Uint8Array): Decoder {
  const first = head[0] ?? 0
  const start = (first << 8) | (head[1] ?? 0)
  if (coding === 'gzip' || (coding === 'deflate' && start === 0x1f8b)) {
    return {
      sync: zlib.gunzipSync,
      frame: decodeGzipFrame,
      startsFrame: startsGzip,
      decodeSmallFrames: decodeSmallMembers,
    }
  }
  if (coding === 'deflate') {
    const hasZlibWrapper = (first & 0x8f) === 8 && start % 31 === 0
    return hasZlibWrapper
      ? { sync: zlib.inflateSync, frame: decodeZlibFrame }
      : { sync: zlib.inflateRawSync, frame: decodeRawFrame }
  }
  if (coding === 'br') {
    return { sync: zlib.brotliDecompressSync, frame: decodeBrotliFrame }
  }
  if (coding === 'zstd') return { frame: decodeZstdFrame, startsFrame: startsZstd }
  throw new Error(`there is no decoder for ${coding}`)
}
