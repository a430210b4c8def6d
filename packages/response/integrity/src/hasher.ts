import { type Awaitable, HopletError, invalidOption, type ResponseContext } from '@hoplet/message'

/** Hashes a body incrementally, and returns the digest in base64. */
export interface Hasher {
  update(chunk: Uint8Array): unknown
  digest(encoding: 'base64'): Awaitable<string>
}

const DEFAULT_MAX_BYTES = 256 * 1024 * 1024

/** Web Crypto has no incremental hashing, so this hasher buffers a copy of the body. */
function createWebHasher(
  bits: number,
  { options, res }: ResponseContext,
  isStream: boolean,
): Hasher {
  if (!globalThis.crypto?.subtle)
    throw invalidOption(
      'integrity',
      'needs Web Crypto, which a browser has only under HTTPS',
      options,
    )
  const maxBytes = options.maxBytes ?? DEFAULT_MAX_BYTES
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let size = 0
  return {
    update(chunk) {
      size += chunk.length
      if (isStream && size > maxBytes) {
        const message = `Here \`integrity\` must hold the whole body, which is over ${maxBytes} bytes; raise \`maxBytes\``
        throw new HopletError('ERR_TOO_LARGE', message, { options, res })
      }
      // Copied because the stream's reader may mutate its chunks.
      chunks.push(new Uint8Array(chunk))
    },
    async digest() {
      const hash = await crypto.subtle.digest(`SHA-${bits}`, await new Blob(chunks).arrayBuffer())
      return new Uint8Array(hash).toBase64()
    },
  }
}

/** Creates a SHA-2 hasher of `bits` bits, with node:crypto if the runtime has it. */
export function createHasher(bits: number, context: ResponseContext, isStream: boolean): Hasher {
  // In the Next.js edge runtime, every function of `process` throws.
  const node =
    'EdgeRuntime' in globalThis ? undefined : globalThis.process?.getBuiltinModule?.('node:crypto')
  return node?.createHash(`sha${bits}`) ?? createWebHasher(bits, context, isStream)
}
