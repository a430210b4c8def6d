import { addBrackets, removeBrackets } from '@hoplet/message'
import { parseUrl } from '@hoplet/payload'
import { isAbsoluteUrl } from './join'

/** The origin of `address`, or undefined if it is only a path. */
export function parseOrigin(address: unknown): string | undefined {
  const { protocol, hostname, host, port } = Object(address) as Partial<URL>
  const authority = hostname ? `${addBrackets(removeBrackets(hostname))}:${port ?? ''}` : host
  const text = authority ? `${protocol}//${authority}` : String(address)
  if (!isAbsoluteUrl(text)) return undefined
  return parseUrl(text)?.origin ?? text
}

/** The origin of a call's or an instance's `options`, if they determine one. */
export function originOfCall(options: object): string | undefined {
  const { url, baseUrl, protocol, hostname, host, port, socketPath } = options as Record<
    string,
    unknown
  >
  const explicitOrigin = parseOrigin(url) ?? parseOrigin(baseUrl)
  if (explicitOrigin) return explicitOrigin
  if (hostname || host || port || socketPath) {
    return parseOrigin({
      protocol: protocol ?? 'http:',
      hostname: hostname || host || 'localhost',
      port,
    })
  }
  const [path, locationHref] = [baseUrl ?? url, globalThis.location?.href]
  return path == null ? undefined : parseUrl(path, locationHref)?.origin
}
