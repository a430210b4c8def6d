// Quoting for a POSIX shell. A byte string has one character from 0 to 255 for each byte.

/** Converts `bytes` to a byte string. */
export const toByteString = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')

/** Quotes `text`, which must not contain NUL, as one word. */
export const quoteText = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`

/** Returns a printf command, in printable ASCII, that writes `byteString`. */
export function formatPrintf(byteString: string): string {
  const toOctal = (char: string) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`
  return `printf '${byteString.replace(/^-|[%\\']|[^ -~]/g, toOctal)}'`
}

/** Quotes `byteString`, which must not contain NUL or end with a newline, as one word. */
export const quoteBytes = (byteString: string): string =>
  /[^ -~]/.test(byteString) ? `"$(${formatPrintf(byteString)})"` : quoteText(byteString)
