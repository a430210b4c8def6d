import { splitQuery } from '@hoplet/message'

/** Whether `address` is a string that starts with a slash. */
export const isPath = (address: unknown): boolean =>
  typeof address === 'string' && address[0] === '/'

/** Whether the URL parser would find a scheme and host in an address. A path such as `users:search` has none. */
export const isAbsoluteUrl = (address: string): boolean =>
  /^(https?:|[a-z][a-z\d+.-]*:\/\/)/i.test(address.replace(/^[^!-\uffff]+|[\t\n\r]/g, ''))

/** Prefixes `url` with `baseUrl`, unless it is absolute. Both queries are kept. */
export function joinUrl(baseUrl: string, url: string): string {
  // The URL parser trims leading and trailing whitespace, but not at the join.
  const [base, address] = [baseUrl.trim(), url.trim()]
  if (address[0] === '/' && !/[?#]|\/$/.test(base)) return base + address
  if (isAbsoluteUrl(address)) return address
  const [prefix, baseQuery] = splitQuery(base.replace(/#.*/, ''))
  const [path, query] = splitQuery(address.replace(/#.*/, ''))
  const joined = path ? `${prefix.replace(/\/$/, '')}/${path.replace(/^\//, '')}` : prefix
  return `${joined}?${[baseQuery, query].filter(Boolean).join('&')}`
}
