// The build for runtimes that have Web Crypto and no node:crypto.
import { toBase64 } from '@hoplet/payload'

const encode = (text: string) => new TextEncoder().encode(text)

/** Returns an HMAC in Base64. */
export async function computeHmac(hash: string, key: string, text: string): Promise<string> {
  const secret = await crypto.subtle.importKey('raw', encode(key), { name: 'HMAC', hash }, false, [
    'sign',
  ])
  return toBase64(await crypto.subtle.sign('HMAC', secret, encode(text)))
}

/**
 * Returns an RSA-SHA1 signature in Base64. Web Crypto imports only PKCS #8 keys: `BEGIN PRIVATE
 * KEY`.
 */
export async function signWithRsa(pem: string, text: string): Promise<string> {
  const der = Uint8Array.fromBase64(pem.replace(/-----.*?-----/g, ''))
  const algorithm = { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-1' }
  const key = await crypto.subtle.importKey('pkcs8', der, algorithm, false, ['sign'])
  return toBase64(await crypto.subtle.sign(algorithm, key, encode(text)))
}

/** Returns the hash of a body in Base64. Web Crypto needs the whole body in memory. */
export async function computeDigest(
  hash: string,
  chunks: AsyncIterable<Uint8Array>,
): Promise<string> {
  const parts: BlobPart[] = []
  for await (const chunk of chunks) parts.push(chunk as BlobPart)
  return toBase64(await crypto.subtle.digest(hash, await new Blob(parts).arrayBuffer()))
}
