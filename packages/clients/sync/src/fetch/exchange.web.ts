// The build for hosts that have XMLHttpRequest.
import type { Content } from './body'
import { createInitError, type RequestSync } from './request'
import { encodeText } from './text'

function requestBinary(xhr: XMLHttpRequest) {
  try {
    xhr.responseType = 'arraybuffer'
  } catch {
    // A browser's main thread may not set `responseType` on a synchronous request.
  }
  // This charset maps each byte to a character of its own.
  if (xhr.responseType !== 'arraybuffer')
    xhr.overrideMimeType?.('text/plain; charset=x-user-defined')
}

/**
 * Restores a body that starts with a byte-order mark, which browsers decode by that mark regardless of
 * the charset. UTF-8 is restored exactly. Other encodings are correct only as text, and become UTF-8.
 */
function restoreBomBody(xhr: XMLHttpRequest, size: number | undefined): Uint8Array {
  const text = xhr.responseText
  const bytes = encodeText(`\ufeff${text}`)
  const isText = /^text\/|json|xml|javascript/i.test(xhr.getResponseHeader('content-type') ?? '')
  if (text.indexOf('\ufffd') < 0 && (isText || bytes.length === size)) return bytes
  throw new TypeError(
    "A browser's main thread cannot read bytes that start like a byte-order mark; use a web worker",
  )
}

function getResponseBytes(xhr: XMLHttpRequest): Uint8Array {
  if (xhr.responseType === 'arraybuffer') return new Uint8Array(xhr.response ?? 0)
  const text = xhr.responseText
  // Such a host has already decoded the body, so only its text is available.
  if (!xhr.overrideMimeType) return encodeText(text)
  const length = xhr.getResponseHeader('content-encoding')
    ? null
    : xhr.getResponseHeader('content-length')
  const size = length ? Number(length) : undefined
  // The sizes that a mark and text in UTF-8 or UTF-16 would have.
  const isShort = text.length > 0 && (size === text.length + 3 || size === text.length * 2 + 2)
  if (isShort || /[\u0080-\uf77f\uf800-\uffff]/.test(text)) return restoreBomBody(xhr, size)
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  return bytes
}

const getHeaderPairs = (xhr: XMLHttpRequest) =>
  xhr
    .getAllResponseHeaders()
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line): [string, string] => [
      line.slice(0, line.indexOf(':')),
      line.slice(line.indexOf(':') + 1).trim(),
    ])

/** Makes a request through a synchronous XMLHttpRequest. */
export function exchange(request: RequestSync, body: Content) {
  if (request.redirect !== 'follow')
    throw new TypeError("XMLHttpRequest follows every redirect; `redirect` must be 'follow'")
  if (request.credentials === 'omit')
    throw createInitError(
      'credentials',
      "cannot be 'omit': XMLHttpRequest always sends same-origin cookies",
    )
  const xhr = new XMLHttpRequest()
  const requestUrl = request.url.split('#')[0] as string
  xhr.open(request.method, requestUrl, false)
  if (request.credentials === 'include') xhr.withCredentials = true
  requestBinary(xhr)
  request.headers.forEach((value, name) => void xhr.setRequestHeader(name, value))
  try {
    // Qt takes an ArrayBuffer, and would send the text of a view.
    xhr.send(
      (body instanceof Uint8Array
        ? new Uint8Array(body).buffer
        : body) as XMLHttpRequestBodyInit | null,
    )
  } catch (cause) {
    throw Object.assign(new TypeError('fetch failed'), { cause })
  }
  if (!xhr.status) throw new TypeError('fetch failed')
  const url = xhr.responseURL || requestUrl
  return {
    status: xhr.status,
    statusText: xhr.statusText,
    headers: getHeaderPairs(xhr),
    url,
    redirected: url !== requestUrl,
    bytes: getResponseBytes(xhr),
  }
}
