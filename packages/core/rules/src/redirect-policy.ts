// Status predicates shared by the redirect and status steps of every client.

import type { HttpResponse, ResponseContext } from '@hoplet/message'

/** Whether a method is GET or HEAD. */
export const isReadMethod = (method: string): boolean => method === 'GET' || method === 'HEAD'

/** Whether a response has a redirect status and a Location. */
export const isRedirect = ({ statusCode, headers }: Pick<HttpResponse, 'statusCode' | 'headers'>) =>
  [301, 302, 303, 307, 308].includes(statusCode) && !!headers.location

/** Whether a response is a success: a 2xx or 304, but neither a 304 nor a partial 206 that the request did not ask for. */
export function isExpectedStatus({ options, res }: ResponseContext): boolean {
  const { statusCode } = res
  const isSent = (pattern: RegExp) =>
    Object.keys(options.headers).some((name) => pattern.test(name))
  if (statusCode === 304) return isSent(/^if-(none|mod)/i)
  if (statusCode !== 206 || isSent(/^range$/i)) return statusCode < 300
  // APIs that paginate use 206 with another unit than bytes, and send a complete body.
  const range = `${res.headers['content-range'] ?? 'bytes'}`
  const [, last, total] = range.split(/ 0-(\d+)\//) as [string, string, string]
  return !/^bytes/.test(range) || +last + 1 === +total
}
