import { invalidOption, originOf, type RequestOptions, removeBrackets } from '@hoplet/message'
import { getUrlCredentials } from '@hoplet/payload'

/** The request options that a URL determines. */
export type Target = Pick<RequestOptions, 'protocol' | 'hostname' | 'port' | 'path' | 'auth'>

function parseHttpUrl(text: string, options: RequestOptions): URL {
  let parsed: URL | undefined
  try {
    const isPath = options.hostname && text[0] === '/'
    parsed = new URL(isPath ? originOf(options) + text : text, globalThis.location?.href)
  } catch {
    // The parser's error is discarded because it quotes the URL, including any password.
  }
  // Node would treat port 0 as the default port.
  if (parsed && /^https?:$/.test(parsed.protocol) && parsed.port !== '0') return parsed
  throw invalidOption('url', 'must be a valid URL that starts with http:// or https://', options)
}

/** A path and query that the URL parser would leave as they are. */
const PLAIN_PATH = /^(?=\/)(?:\/[\w~-][\w.~-]*)*\/?(?:\?[\w.~%=&+-]+)?$/

/** The last origin that was parsed. Most requests have that of the previous one. */
let last: (Omit<Target, 'path' | 'auth'> & { origin: string }) | undefined

/** Parses the URL `text`. A plain path at the previous origin needs no parser. */
export function parseTarget(text: string, options: RequestOptions): Target {
  let path = last && text.startsWith(last.origin) ? text.slice(last.origin.length) || '/' : ''
  let auth: string | undefined
  if (!last || !PLAIN_PATH.test(path)) {
    const parsed = parseHttpUrl(text, options)
    last = {
      origin: parsed.origin,
      protocol: parsed.protocol,
      hostname: removeBrackets(parsed.hostname),
      port: parsed.port ? Number(parsed.port) : undefined,
    }
    path = parsed.pathname + parsed.search
    auth = getUrlCredentials(parsed)
  }
  return { protocol: last.protocol, hostname: last.hostname, port: last.port, path, auth }
}
