import {
  HopletError,
  type HttpResponse,
  invalidOption,
  type ResponseContext,
} from '@hoplet/message'
import { toHex } from '@hoplet/payload'
import { isCompressed } from '@hoplet/rules'
import { callOf } from '@hoplet/step'
import { responseWith, whenReceived } from '@hoplet/wrapper'
import { createHasher, type Hasher } from './hasher'
import type { ExpectedDigests } from './hashes'

/**
 * Copies `res` with another body, which counts as received when `res` is. `deadline` and `limit`
 * wait for that, even if the body is never read.
 */
function replaceBody(res: HttpResponse, body: AsyncIterable<Uint8Array>): HttpResponse {
  const received = new Promise<void>((resolve) => whenReceived(res, resolve))
  return responseWith(res, Object.assign(body, { received }))
}

async function verifyDigest(
  hasher: Hasher,
  { bits, digests, isHex }: ExpectedDigests,
  { options, res }: ResponseContext,
) {
  const digest = await hasher.digest('base64')
  if (digests.includes(digest.replace(/=+$/, ''))) return undefined
  res.forget?.()
  // Servers label a .tar.gz with Content-Encoding, and its published hash is of the compressed file.
  const isDecompressed =
    isCompressed({ headers: res.headers }) && callOf(options).options?.decompress !== false
  const subject = isDecompressed
    ? 'The body was decompressed for its Content-Encoding; if `integrity` describes the compressed file, set `decompress: false`. The result'
    : 'The body'
  const actual = isHex ? toHex(Uint8Array.from(atob(digest), (char) => char.charCodeAt(0))) : digest
  const message = `${subject} does not match \`integrity\`; its hash is sha${bits}-${actual}`
  return new HopletError('ERR_INTEGRITY', message, { options, res })
}

/** Returns an `ERR_INTEGRITY` if `bytes` match none of the expected digests. */
export function verifyBytes(
  bytes: Uint8Array,
  expected: ExpectedDigests,
  context: ResponseContext,
): Promise<HopletError | undefined> {
  const hasher = createHasher(expected.bits, context, false)
  hasher.update(bytes)
  return verifyDigest(hasher, expected, context)
}

/**
 * Returns a stream of the same bytes that throws instead of yielding its last chunk if no digest
 * matches. A pipe's destination therefore never receives the full Content-Length of a corrupt body.
 */
export function createVerifiedStream(
  body: AsyncIterable<Uint8Array>,
  expected: ExpectedDigests,
  context: ResponseContext,
): HttpResponse {
  const hasher = createHasher(expected.bits, context, true)
  async function* verifyChunks() {
    let last: Uint8Array | undefined
    for await (const chunk of body) {
      if (!chunk.length) continue
      hasher.update(chunk)
      if (last) yield last
      last = chunk
    }
    const mismatch = await verifyDigest(hasher, expected, context)
    if (mismatch) throw mismatch
    if (last) yield last
  }
  return replaceBody(context.res, verifyChunks())
}

/**
 * Returns a response that rejects reads, because its bytes precede decoding and would bypass the
 * check.
 */
export function createUnreadableResponse({ options, res }: ResponseContext): HttpResponse {
  const problem =
    'checks the decoded stream, so read `body` and not `res`; in a pipeline, put it after buffer() and gzip()'
  const next = () => Promise.reject(invalidOption('integrity', problem, options))
  return replaceBody(res, { [Symbol.asyncIterator]: () => ({ next }) })
}
