import { toBytes } from './bytes'

/** One byte as `%XX`. */
export const percentEncodeByte = (byte: number): string =>
  `%${byte.toString(16).toUpperCase().padStart(2, '0')}`

/**
 * Percent-encodes only the characters that are invalid in a request line. Existing escapes are
 * kept.
 */
export const escapeTarget = (target: string): string =>
  !/[^!"$-~]/.test(target)
    ? target
    : target.replace(/[^!"$-~]+/g, (text) => Array.from(toBytes(text), percentEncodeByte).join(''))

/** Decodes percent-escapes once. Sequences that are not valid UTF-8 are left encoded. */
export const percentDecode = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes)
    } catch {
      return escapes
    }
  })

/** A URL's credentials as `user:pass`, decoded once. */
export const getUrlCredentials = ({ username, password }: URL): string | undefined =>
  username || password ? percentDecode(`${username}:${password}`) : undefined

/** Percent-encodes the non-ASCII bytes of a URL from a header, which has one byte per character. */
export const escapeBytes = (text: string): string =>
  text.replace(/[\x80-\xff]/g, (char) => percentEncodeByte(char.charCodeAt(0)))
