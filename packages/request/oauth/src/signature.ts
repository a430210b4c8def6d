import { getHeader, getHost, invalidOption, type RequestOptions, splitQuery } from '@hoplet/message'
import { percentEncode } from '@hoplet/pairs'
import { percentEncodeByte } from '@hoplet/payload'
import { whenLoaded } from '@hoplet/step'
import { computeHmac, type Hash, signWithRsa } from './crypto'
import type { OAuthSettings } from './settings'

let OAuth: typeof import('oauth-1.0a') | undefined

/** Names and values, both percent-encoded according to RFC 5849 section 3.6. */
export type EncodedPairs = [name: string, value: string][]

export const getHashAlgorithm = ({ signature_method }: OAuthSettings): Hash =>
  signature_method === 'HMAC-SHA256' ? 'SHA-256' : 'SHA-1'

// Converts each escape separately, without decoding the text, to preserve bytes that are not UTF-8.
const normalizeEncoding = (text: string) =>
  text.replace(/%([\da-f]{2})|\+|%|[^%+]+/gi, (match, hex?: string) => {
    if (!hex) return percentEncode(match === '+' ? ' ' : match)
    const byte = Number.parseInt(hex, 16)
    return byte < 128 ? percentEncode(String.fromCharCode(byte)) : percentEncodeByte(byte)
  })

/** Parses the parameters of a query or form from the text that is sent. */
export const parseEncodedPairs = (text: string): EncodedPairs =>
  text
    .split('&')
    .filter(Boolean)
    .map((pair) => {
      const [name = '', ...value] = pair.split('=')
      return [normalizeEncoding(name), normalizeEncoding(value.join('='))]
    })

function getBaseUri(options: RequestOptions): string {
  const host = (getHeader(options.headers, 'host') ?? getHost(options)).toLowerCase()
  const defaultPort = options.protocol === 'https:' ? /:443$/ : /:80$/
  return `${options.protocol}//${host.replace(defaultPort, '')}${splitQuery(options.path)[0]}`
}

/** Computes the `oauth_signature` of a request and all its parameters. */
export async function computeSignature(
  settings: OAuthSettings,
  options: RequestOptions,
  pairs: EncodedPairs,
): Promise<string> {
  OAuth ??= (await whenLoaded(import('oauth-1.0a'), options)).default
  // Only builds the base string: the library's signing key throws for a lone surrogate.
  const signer = new OAuth({ consumer: { key: '', secret: '' } })
  // The library's encoder drops a parameter named __proto__, and `pairs` are already encoded.
  Object.assign(signer, { percentEncodeData: (data: object) => data })
  const parameters: Record<string, string[]> = Object.create(null)
  for (const [name, value] of pairs) {
    parameters[name] ??= []
    parameters[name].push(value)
  }
  const request = { method: options.method, url: getBaseUri(options) }
  if (/\p{Cs}/u.test(request.url))
    throw invalidOption('oauth', 'cannot sign a host that is not valid text', options)
  const base = signer.getBaseString(request, parameters as never)
  const key = [settings.consumer_secret ?? '', settings.token_secret || '']
    .map((secret) => percentEncode(String(secret)))
    .join('&')
  if (settings.signature_method === 'PLAINTEXT') return key
  if (settings.signature_method !== 'RSA-SHA1')
    return computeHmac(getHashAlgorithm(settings), key, base)
  const pem = settings.private_key as string | Uint8Array
  try {
    return await signWithRsa(typeof pem === 'string' ? pem : new TextDecoder().decode(pem), base)
  } catch (cause) {
    throw invalidOption('oauth', 'needs an RSA key in PEM form as `private_key`', options, cause)
  }
}
