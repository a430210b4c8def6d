let loaded: typeof import('node:crypto') | undefined

/** node:crypto is slow to load, so it is imported at the first signature. */
async function loadCrypto() {
  loaded ??= await import('node:crypto')
  return loaded
}

/** The hash functions of OAuth 1.0a. */
export type Hash = 'SHA-1' | 'SHA-256'

/** Returns an HMAC in Base64. */
export const computeHmac = async (hash: Hash, key: string, text: string): Promise<string> =>
  (await loadCrypto()).createHmac(hash.replace('-', ''), key).update(text).digest('base64')

/** Returns an RSA-SHA1 signature in Base64. */
export const signWithRsa = async (pem: string, text: string): Promise<string> =>
  (await loadCrypto()).createSign('RSA-SHA1').update(text).sign(pem, 'base64')

/** Returns the hash of a body in Base64. */
export async function computeDigest(
  hash: Hash,
  chunks: AsyncIterable<Uint8Array>,
): Promise<string> {
  const state = (await loadCrypto()).createHash(hash.replace('-', ''))
  for await (const chunk of chunks) state.update(chunk)
  return state.digest('base64')
}
