// The build for fetch. Of these algorithms Web Crypto has only SHA-256, so node:crypto is used if
// available.
import { ALGORITHMS } from './challenges'

// In the Next.js edge runtime, every function of `process` throws.
const getNodeCrypto = () =>
  'EdgeRuntime' in globalThis ? undefined : globalThis.process?.getBuiltinModule?.('node:crypto')

/** Whether this runtime supports `algorithm`. */
export const canHash = (algorithm: string): boolean =>
  algorithm === 'SHA-256' || Boolean(getNodeCrypto())

/** Returns the hash of `input` in hexadecimal. A string has one byte per character. */
export async function computeHash(algorithm: string, input: string | Uint8Array): Promise<string> {
  const bytes =
    typeof input === 'string' ? Uint8Array.from(input, (char) => char.charCodeAt(0)) : input
  return (
    getNodeCrypto()?.hash(ALGORITHMS.get(algorithm) as string, bytes) ??
    new Uint8Array(await crypto.subtle.digest(algorithm, bytes as BufferSource)).toHex()
  )
}
