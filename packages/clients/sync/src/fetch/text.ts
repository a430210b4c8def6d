// Everything under fetch/ keeps to the built-ins of ES2015, and assumes no TextEncoder or TextDecoder.

const WELL_FORMED =
  /%[0-7].|%(C[2-9A-F]|D.)%[89AB].|%(E0%[AB].|ED%[89].|E[1-9A-CEF]%[89AB].)%[89AB].|%(F0%[9AB].|F4%8.|F[1-3]%[89AB].)(%[89AB].){2}|(%..)/g

/** Text as UTF-8. */
export function encodeText(text: string): Uint8Array {
  if (typeof TextEncoder === 'function') return new TextEncoder().encode(text)
  const wellFormed = text.replace(
    /[\ud800-\udbff][\udc00-\udfff]|([\ud800-\udfff])/g,
    (pair, lone) => (lone ? '\ufffd' : pair),
  )
  const tokens = encodeURIComponent(wellFormed).match(/%..|./g) ?? []
  return new Uint8Array(
    tokens.map((token) => (token.length > 1 ? parseInt(token.slice(1), 16) : token.charCodeAt(0))),
  )
}

/** UTF-8 as text, without a byte-order mark, and with U+FFFD for what is not UTF-8. */
export function decodeText(bytes: Uint8Array): string {
  if (typeof TextDecoder === 'function') return new TextDecoder().decode(bytes)
  let escaped = ''
  for (let index = 0; index < bytes.length; index++)
    escaped += `%${(256 + (bytes[index] as number)).toString(16).slice(1).toUpperCase()}`
  return escaped
    .replace(WELL_FORMED, (sequence, ...groups) =>
      groups[4] ? '\ufffd' : decodeURIComponent(sequence),
    )
    .replace(/^\ufeff/, '')
}
