const TOKEN_BYTES = 16
const HEX_DIGITS = '0123456789abcdef'

/** Unused random bytes. One call of `getRandomValues` costs as much as creating ten tokens from them. */
let randomBytes: Uint8Array | undefined

/** 128 random bits in hexadecimal, for boundaries and nonces. */
export function createRandomToken(): string {
  if (!randomBytes?.length) randomBytes = crypto.getRandomValues(new Uint8Array(64 * TOKEN_BYTES))
  const token = toHex(randomBytes.subarray(0, TOKEN_BYTES))
  randomBytes = randomBytes.subarray(TOKEN_BYTES)
  return token
}

/** Bytes as lower-case hexadecimal. React Native lacks `Uint8Array.prototype.toHex`. */
export function toHex(bytes: Uint8Array): string {
  let hex = ''
  for (const byte of bytes) hex += HEX_DIGITS.charAt(byte >> 4) + HEX_DIGITS.charAt(byte & 15)
  return hex
}
