import { pipeline, type Transform } from 'node:stream'
import zlib from 'node:zlib'

// Brotli's default quality, 11, is meant for static files and is many times slower.
const BROTLI_OPTIONS = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 5 } }

interface Codec {
  compress(bytes: Uint8Array, done: zlib.CompressCallback): void
  createStream(): Transform
}

const codecs: Record<string, Codec> = {
  gzip: { compress: zlib.gzip, createStream: zlib.createGzip },
  deflate: { compress: zlib.deflate, createStream: zlib.createDeflate },
  br: {
    compress: (bytes, done) => zlib.brotliCompress(bytes, BROTLI_OPTIONS, done),
    createStream: () => zlib.createBrotliCompress(BROTLI_OPTIONS),
  },
  zstd: { compress: zlib.zstdCompress, createStream: zlib.createZstdCompress },
}

/** The content codings that this runtime supports. */
export const CODINGS: string[] = Object.keys(codecs)

/** Compresses `bytes` off the event loop. */
export const compressBytes = (coding: string, bytes: Uint8Array): Promise<Uint8Array> =>
  new Promise((resolve, reject) =>
    (codecs[coding] as Codec).compress(bytes, (error, result) =>
      error ? reject(error) : resolve(result),
    ),
  )

/** Compresses `chunks` incrementally. An error of the source is thrown to the reader. */
export const compressStream = (
  coding: string,
  chunks: AsyncIterable<Uint8Array>,
): AsyncIterable<Uint8Array> => pipeline(chunks, (codecs[coding] as Codec).createStream(), () => {})
