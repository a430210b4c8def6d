import {
  type Awaitable,
  type Bytes,
  defaultHeader,
  getHeader,
  invalidOption,
  type ResponseContext,
  withFields,
} from '@hoplet/message'
import { addChunk, concatBytes, toBytes } from '@hoplet/payload'
import {
  type After,
  getMaxBytes,
  isolateBody,
  requestStep,
  responseStep,
  tooLargeError,
} from '@hoplet/step'
import { ACCEPT_ENCODING, createDecodeError, getCodings, getDecoder } from './codings'
import { decodeChunks } from './decode-chunks'
import { checkDecompressOption, checkNotDecoded, DECOMPRESS } from './decompress-option'

/** Settings of `gzip`. */
export interface GzipSettings {
  /**
   * The largest decompressed body, in bytes. The default is the request's `maxBytes` option, or else
   * 256 MiB.
   */
  maxBytes?: number | null | undefined
}

/**
 * Up to these sizes, inflating blocks the event loop for about a millisecond, and avoids the thread
 * pool.
 */
const SYNC_INPUT_BYTES = 128 * 1024
const SYNC_OUTPUT_BYTES = 512 * 1024

/** Deflate data expands by at most this factor. Brotli has no such bound. */
const MAX_DEFLATE_RATIO = 1032
/** The worst-case output for which zlib runs without `maxOutputLength`. */
const UNCHECKED_OUTPUT_BYTES = 2 * 1024 * 1024

/** The size in the gzip trailer, plus a margin, so that the output needs one buffer. It is only a hint. */
function getOutputSizeHint(body: Uint8Array): number {
  const declaredSize = body.length < 4 ? 0 : toBytes(body).readUInt32LE(body.length - 4)
  return Math.min(declaredSize, SYNC_OUTPUT_BYTES) + 64
}

/** Any option makes zlib construct a stream, which costs as much as inflating 4 KB, so an input that cannot exceed the limits gets none. */
function getSyncOptions(coding: string, body: Uint8Array, maxBytes: number) {
  const maxOutputBytes = coding === 'br' ? Infinity : body.length * MAX_DEFLATE_RATIO
  if (maxOutputBytes <= Math.min(maxBytes, UNCHECKED_OUTPUT_BYTES)) return undefined
  return {
    maxOutputLength: Math.min(Math.floor(maxBytes), SYNC_OUTPUT_BYTES),
    chunkSize: coding === 'gzip' ? getOutputSizeHint(body) : undefined,
  }
}

function decodeSmall(coding: string, body: Uint8Array, maxBytes: number): Bytes | undefined {
  if (body.length > SYNC_INPUT_BYTES || maxBytes < 1) return undefined
  try {
    const options = getSyncOptions(coding, body, maxBytes)
    return getDecoder(coding, body).sync?.(body, options) as Bytes | undefined
  } catch {
    // The output is large, or the input is truncated or has trailing bytes. `decodeLarge` distinguishes
    // these.
    return undefined
  }
}

async function decodeLarge(
  codings: string[],
  body: Uint8Array,
  maxBytes: number,
  context: ResponseContext,
) {
  let bytes = body
  // One coding at a time, so that `maxBytes` also limits each intermediate result.
  for (const coding of codings) {
    const chunks: Uint8Array[] = []
    let size = 0
    try {
      for await (const chunk of decodeChunks([coding], [bytes], context.options)) {
        size += chunk.length
        if (size > maxBytes) throw tooLargeError(maxBytes, context)
        addChunk(chunks, chunk)
      }
    } catch (cause) {
      throw createDecodeError(cause, context)
    }
    bytes = concatBytes(chunks, size)
  }
  return bytes
}

/** Sets Accept-Encoding, except with Range, since a part of compressed data cannot be decoded. */
const requestCodings = /* @__PURE__ */ requestStep(
  'gzip',
  { place: 'target' },
  (decompress: unknown) => (context) => {
    const { headers } = context.options
    if (decompress !== false && !getHeader(headers, 'range'))
      defaultHeader(headers, 'accept-encoding', ACCEPT_ENCODING as string)
    return context
  },
)

/** The step that `gzip` makes. */
export type GzipStep = <Context extends After<'buffer()'>>(ctx: Context) => Awaitable<Context>

/**
 * Decodes a buffered body by its Content-Encoding: gzip, deflate with or without its wrapper, br, and
 * zstd. The headers are unchanged. In a client it also sets Accept-Encoding. `false` disables decoding.
 *
 * @example
 * compose(defaults(), url(address), send(), buffer(), gzip(), string())
 */
export const gzip = /* @__PURE__ */ responseStep(
  'gzip',
  { place: 'decompress', ...DECOMPRESS, companions: { Request: requestCodings } },
  (settings?: GzipSettings | boolean | null): GzipStep => {
    checkDecompressOption(settings)
    return (context) => {
      const { body } = context
      if (body == null)
        throw invalidOption('gzip', 'must come right after buffer()', context.options)
      if (settings === false) return checkNotDecoded(context)
      if (!body.length || !context.res.headers['content-encoding']) return context
      const codings = getCodings(context)
      if (!codings.length) return context
      context.res.asSent = undefined
      const maxBytes = getMaxBytes(context, (settings as GzipSettings | undefined)?.maxBytes)
      const decoded = (body: Uint8Array) =>
        withFields(context, {
          body: isolateBody(context, body as Bytes),
        }) as unknown as typeof context
      const small = codings.length === 1 && decodeSmall(codings[0] as string, body, maxBytes)
      return small ? decoded(small) : decodeLarge(codings, body, maxBytes, context).then(decoded)
    }
  },
)
