import { ALGORITHMS } from './challenges'

let crypto: typeof import('node:crypto') | undefined

/** Whether this runtime supports `algorithm`. */
export const canHash = (algorithm: string): boolean => ALGORITHMS.has(algorithm)

/** Returns the hash of `input` in hexadecimal. A string has one byte per character. */
export async function computeHash(algorithm: string, input: string | Uint8Array): Promise<string> {
  crypto ??= await import('node:crypto')
  const bytes = typeof input === 'string' ? Buffer.from(input, 'latin1') : input
  return crypto.hash(ALGORITHMS.get(algorithm) as string, bytes)
}
