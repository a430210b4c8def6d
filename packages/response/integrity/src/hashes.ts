import { invalidOption } from '@hoplet/message'
import { toBase64 } from '@hoplet/payload'

/** The digests of one algorithm, in base64 without padding. A body must match one of them. */
export interface ExpectedDigests {
  bits: number
  digests: string[]
  /** Whether a digest was given in hexadecimal, which a mismatch error then uses too. */
  isHex: boolean
}

/** Hexadecimal digits are also valid base64, so a digest with the length of base64 counts as base64. */
const isHexDigest = (digest: string, bits: number) =>
  digest.length !== Math.ceil(bits / 6) && /^[\da-f]+$/i.test(digest)

function normalizeDigest(digest: string, bits: number): string {
  if (!isHexDigest(digest, bits)) return digest.replaceAll('-', '+').replaceAll('_', '/')
  if (digest.length !== bits / 4)
    throw invalidOption(
      'integrity',
      `must have ${bits / 4} hexadecimal digits for sha${bits}, but has ${digest.length}`,
    )
  const bytes = Uint8Array.from(digest.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16))
  return toBase64(bytes).replace(/=+$/, '')
}

/** The strongest hashes in a Subresource Integrity value. Options and other algorithms are ignored, as in fetch. */
export function parseIntegrity(value: unknown): ExpectedDigests {
  const hashes =
    typeof value === 'string' ? [...value.matchAll(/(?<!\S)sha(256|384|512)-([\w+/-]+)/gi)] : []
  if (!hashes.length)
    throw invalidOption(
      'integrity',
      "must have a hash: 'sha256-', 'sha384-' or 'sha512-', and the digest in base64 or hexadecimal",
    )
  const bits = hashes.reduce((maxBits, [, size]) => Math.max(maxBits, Number(size)), 0)
  const digests = hashes
    .filter(([, size]) => Number(size) === bits)
    .map(([, , digest = '']) => digest)
  return {
    bits,
    digests: digests.map((digest) => normalizeDigest(digest, bits)),
    isHex: digests.some((digest) => isHexDigest(digest, bits)),
  }
}
