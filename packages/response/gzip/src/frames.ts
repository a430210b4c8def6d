// Decodes one frame of each coding. Node's decoders do not report where complete data ends and trailing
// bytes begin, so the header and trailer around deflate data (RFC 1950 and 1952) are parsed here.

import type { Transform } from 'node:stream'
import zlib from 'node:zlib'
import type { ByteReader } from './byte-reader'

type Engine = Transform & { bytesWritten: number }
type Frame = AsyncGenerator<Uint8Array>

/** zlib's default of 16 KiB spends more time between threads than on inflating. */
const SETTINGS = { chunkSize: 128 * 1024 }

/** The maximum size of a gzip header's file name, and of its comment. */
const MAX_NAME_BYTES = 64 * 1024

const createTruncationError = () => new Error('unexpected end of file')

/** Runs `engine` to the end of its data, and pushes the unconsumed bytes back to `input`. */
async function* runDecoder(engine: Engine, input: Pick<ByteReader, 'next' | 'unshift'>): Frame {
  let writtenCount = 0
  let last: Uint8Array | undefined
  async function feed() {
    while (writtenCount === engine.bytesWritten && !engine.destroyed) {
      const chunk = await input.next()
      if (!chunk) return void engine.end()
      last = chunk
      writtenCount += chunk.length
      await new Promise((resolve) => engine.write(chunk, resolve))
    }
  }
  // The iterator reports an error. One that is still pending when it returns must not crash the process.
  engine.on('error', () => {})
  feed().catch((error) => engine.destroy(error))
  try {
    // Node would destroy an engine whose input is still open with an AbortError, whose stack costs more than a small frame.
    yield* engine.iterator({ destroyOnReturn: false })
  } finally {
    engine.destroy()
  }
  if (last && writtenCount > engine.bytesWritten)
    input.unshift(last.subarray(engine.bytesWritten - writtenCount))
}

async function takeExactly(input: ByteReader, count: number): Promise<Buffer> {
  const bytes = await input.take(count)
  if (bytes.length < count) throw createTruncationError()
  return bytes
}

async function skipName(input: ByteReader): Promise<void> {
  for (let size = 0; size <= MAX_NAME_BYTES;) {
    const chunk = await input.next()
    if (!chunk) throw createTruncationError()
    const end = chunk.indexOf(0)
    if (end >= 0) return input.unshift(chunk.subarray(end + 1))
    size += chunk.length
  }
  throw new Error(`a name in its header is over ${MAX_NAME_BYTES} bytes`)
}

/** Deflate data marks its own end, so a member is complete even without its trailer. */
export async function* decodeGzipFrame(input: ByteReader): Frame {
  const header = await input.take(10)
  if (header.length > 2 && header.readUIntBE(0, 3) !== 0x1f8b08)
    throw new Error('incorrect header check')
  if (header.length < 10) throw createTruncationError()
  const flags = header.readUInt8(3)
  if (flags & 4) await takeExactly(input, (await takeExactly(input, 2)).readUInt16LE())
  for (const flag of [8, 16]) if (flags & flag) await skipName(input)
  if (flags & 2) await takeExactly(input, 2)
  let [checksum, size] = [0, 0]
  for await (const chunk of runDecoder(zlib.createInflateRaw(SETTINGS), input)) {
    checksum = zlib.crc32(chunk, checksum)
    size += chunk.length
    yield chunk
  }
  const trailer = await input.take(8)
  const isChecksumMismatch = trailer.length >= 4 && trailer.readUInt32LE() !== checksum
  if (isChecksumMismatch || (trailer.length === 8 && trailer.readUInt32LE(4) !== size % 2 ** 32))
    throw new Error('incorrect data check')
}

/** Deflate data with no wrapper. */
export const decodeRawFrame = (input: ByteReader): Frame =>
  runDecoder(zlib.createInflateRaw(SETTINGS), input)

/** Deflate data in a zlib wrapper. */
export const decodeZlibFrame = (input: ByteReader): Frame =>
  runDecoder(zlib.createInflate(SETTINGS), input)

/** Brotli data. */
export const decodeBrotliFrame = (input: ByteReader): Frame =>
  runDecoder(zlib.createBrotliDecompress(SETTINGS), input)

async function* forwardBytes(input: ByteReader, count: number): Frame {
  for (let missing = count; missing > 0;) {
    const chunk = await input.next()
    if (!chunk) throw createTruncationError()
    input.unshift(chunk.subarray(missing))
    yield chunk.subarray(0, missing)
    missing -= chunk.length
  }
}

/**
 * The bytes of one zstd frame (RFC 8878), delimited by its block sizes. Node's decoder stops after the
 * first frame, and some versions accept a truncated frame.
 */
async function* readZstdBytes(input: ByteReader): Frame {
  const start = await takeExactly(input, 5)
  if ((start.readUInt32LE() | 15) === 0x184d2a5f) {
    const size = Buffer.concat([start, await takeExactly(input, 3)]).readUInt32LE(4)
    for await (const _skippable of forwardBytes(input, size));
    return
  }
  yield start
  const flags = start.readUInt8(4)
  const isSingleSegment = (flags >> 5) & 1
  const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : isSingleSegment
  yield* forwardBytes(input, 1 - isSingleSegment + ((1 << (flags & 3)) >> 1) + sizeBytes)
  for (let isLast = 0; !isLast;) {
    const header = await takeExactly(input, 3)
    const fields = header.readUIntLE(0, 3)
    isLast = fields & 1
    yield header
    yield* forwardBytes(input, (fields & 6) === 2 ? 1 : fields >> 3)
  }
  if (flags & 4) yield* forwardBytes(input, 4)
}

/** A zstd frame. */
export async function* decodeZstdFrame(input: ByteReader): Frame {
  const bytes = readZstdBytes(input)
  const first = await bytes.next()
  if (first.done) return
  let firstChunk: Uint8Array | undefined = first.value
  const next = async () => {
    const chunk = firstChunk ?? (await bytes.next()).value
    firstChunk = undefined
    return chunk
  }
  yield* runDecoder(zlib.createZstdDecompress(SETTINGS), { next, unshift() {} })
}
