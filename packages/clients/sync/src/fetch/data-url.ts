const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

function fromBase64(input: string): number[] {
  const text = input.replace(/[\t\n\f\r ]/g, '').replace(/^((?:.{4})*)(?:(..)==|(...)=)$/, '$1$2$3')
  if (text.length % 4 === 1 || /[^a-z\d+/]/i.test(text))
    throw new TypeError('fetch failed: the data: URL is not Base64')
  const bytes: number[] = []
  for (let index = 0, bits = 0, count = 0; index < text.length; index++) {
    bits = (bits << 6) | BASE64.indexOf(text.charAt(index))
    count += 6
    if (count < 8) continue
    count -= 8
    bytes.push((bits >> count) & 255)
  }
  return bytes
}

/** The response for a data: URL, per the Fetch Standard. */
export function parseDataUrl(url: string) {
  const match = /^data:([^,#]*),([^#]*)/.exec(url)
  if (!match) throw new TypeError('fetch failed: the data: URL has no comma')
  const label = (match[1] as string).trim()
  const type = label.replace(/; *base64$/i, '')
  // The URL parser has escaped all that is not ASCII, so each character is now one byte.
  const text = (match[2] as string).replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(parseInt(hex, 16)),
  )
  const bytes = type === label ? text.split('').map((char) => char.charCodeAt(0)) : fromBase64(text)
  const named = type.charAt(0) === ';' ? `text/plain${type}` : type
  const headers: [string, string][] = [
    ['content-type', named.indexOf('/') > 0 ? named : 'text/plain;charset=US-ASCII'],
  ]
  return {
    status: 200,
    statusText: 'OK',
    headers,
    url: match[0],
    redirected: false,
    bytes: new Uint8Array(bytes),
  }
}
