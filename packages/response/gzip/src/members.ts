import zlib from 'node:zlib'
import { toBytes } from '@hoplet/payload'
import type { ByteReader } from './byte-reader'

const MEMBER_START = /* @__PURE__ */ Uint8Array.of(0x1f, 0x8b, 0x08)

/** The batch size starts small and doubles, so a failed batch costs no more than the earlier ones saved. */
const [FIRST_BATCH_BYTES, MAX_BATCH_BYTES] = [1024, 64 * 1024]
const MAX_OUTPUT_BYTES = 1024 * 1024

/** zlib's result with the option `info`. */
interface Inflated {
  buffer: Buffer
  engine: { bytesWritten: number }
}

/** Resolves the content of `members`, or undefined unless they are exactly a series of complete members. */
const inflateAll = (members: Uint8Array) =>
  new Promise<Buffer | undefined>((resolve) => {
    zlib.gunzip(members, { info: true, maxOutputLength: MAX_OUTPUT_BYTES }, (error, result) => {
      const inflated = error ? undefined : (result as unknown as Inflated)
      resolve(inflated?.engine.bytesWritten === members.length ? inflated.buffer : undefined)
    })
  })

/**
 * Decodes the next small gzip members in batches, since creating a decoder costs far more than such a
 * member. It stops before a member that is large, truncated or malformed.
 */
export async function* decodeSmallMembers(input: ByteReader): AsyncGenerator<Uint8Array> {
  for (let size = FIRST_BATCH_BYTES; ; size = Math.min(2 * size, MAX_BATCH_BYTES)) {
    const chunk = await input.next()
    if (!chunk) return
    const end = toBytes(chunk).lastIndexOf(MEMBER_START, size)
    const content = end > 0 && (await inflateAll(chunk.subarray(0, end)))
    input.unshift(content ? chunk.subarray(end) : chunk)
    if (!content) return
    yield content
  }
}
