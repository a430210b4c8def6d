import type { Optional } from '@hoplet/message'
import { addBrackets } from '@hoplet/message'

/** What Node's `url.parse` returns, or an object with some of its fields. */
export type LegacyUrl = Optional<{
  protocol: string
  auth: string
  host: string
  hostname: string
  port: string | number
  path: string
  pathname: string
  search: string
}>

/** A string, a URL or a legacy url object. */
export type Address = string | URL | LegacyUrl

export function formatAddress(address: Address): string {
  if (typeof address !== 'object' || 'searchParams' in address) return String(address)
  const { protocol, auth, host, hostname, port, path, pathname, search } = address
  const user = auth ? `${auth.split(':').map(encodeURIComponent).join(':')}@` : ''
  const authority = hostname ? `${addBrackets(hostname)}:${port ?? ''}` : host
  const rest = path ?? (pathname ?? '') + (search ?? '')
  return authority ? `${protocol}//${user}${authority}${rest.replace(/^\/?/, '/')}` : rest
}
