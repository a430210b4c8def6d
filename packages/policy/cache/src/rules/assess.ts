import { type HttpResponse, parseHttpDate, type ResponseHeaders } from '@hoplet/message'
import { whenLoaded } from '@hoplet/step'
import type { Head } from '../entry'
import type { CacheRequest } from '../request'
import {
  type Directives,
  joinHeaderValue,
  parseDeltaSeconds,
  parseDirectives,
  parseNameList,
} from './directives'
import { filterStorableHeaders } from './headers'

let CachePolicy: typeof import('http-cache-semantics') | undefined

/** The heuristically cacheable statuses (RFC 9110 section 15.1), except 206. */
const CACHEABLE_STATUSES = [200, 203, 204, 300, 301, 308, 404, 405, 410, 414, 501]
/** The statuses whose rules this cache knows, for `must-understand`. */
const UNDERSTOOD_STATUSES = [...CACHEABLE_STATUSES, 302, 303, 307]
/** These respond to the range or precondition of one request, and would be wrong for the next. */
const UNCACHEABLE_STATUSES = [206, 304, 412, 416]

/** Whether `ttl` applies to a status. It must not keep a transient failure cached. */
export const isTtlApplicable = (statusCode: number): boolean =>
  statusCode < 300 || CACHEABLE_STATUSES.includes(statusCode)

type ResponseHead = Pick<HttpResponse, 'statusCode' | 'statusMessage' | 'headers' | 'isDecoded'>

/**
 * Normalizes the headers for http-cache-semantics, which is case-sensitive, splits inside quotes,
 * accepts any text as a date, and treats some directives as if they meant "stale".
 */
function normalizeHeaders(
  { statusCode, headers }: ResponseHead,
  directives: Directives,
  date: number,
) {
  const kept = ['public', 'private', 'must-revalidate'].filter((name) => directives.has(name))
  if (directives.get('no-cache') === '') kept.push('no-cache')
  const isExempt = directives.has('must-understand') && UNDERSTOOD_STATUSES.includes(statusCode)
  if ((directives.has('no-store') || directives.has('must-understand')) && !isExempt)
    kept.push('no-store')
  for (const name of ['max-age', 's-maxage'].filter((name) => directives.has(name))) {
    kept.push(`${name}=${(parseDeltaSeconds(directives.get(name)) ?? 0) / 1000}`)
  }
  const formatDate = (time: number | undefined) =>
    time === undefined ? undefined : new Date(time).toUTCString()
  return {
    'cache-control': kept.join(', '),
    date: formatDate(date),
    expires:
      headers.expires === undefined ? undefined : formatDate(parseHttpDate(headers.expires) ?? 0),
    'last-modified': formatDate(parseHttpDate(headers['last-modified'])),
  }
}

/**
 * RFC 9111 section 4.2.3. Date has a resolution of seconds, so the arrival time is rounded to
 * match.
 */
function computeInitialAge(headers: ResponseHeaders, date: number, sentAt: number, now: number) {
  const ageHeaderMs = parseDeltaSeconds(joinHeaderValue(headers.age).split(',')[0]?.trim()) ?? 0
  return Math.max(Math.floor(now / 1000) * 1000 - date, ageHeaderMs + now - sentAt)
}

/**
 * Returns the head to store for the response to a GET sent at `sentAt`, or undefined if it is not
 * cacheable.
 */
export async function assessResponse(
  request: CacheRequest,
  response: ResponseHead,
  sentAt: number,
): Promise<Head | undefined> {
  const now = Date.now()
  const { statusCode, statusMessage, headers } = response
  const { shared = false, ttl } = request.settings
  if (UNCACHEABLE_STATUSES.includes(statusCode)) return undefined
  const directives = parseDirectives(headers['cache-control'])
  const date = parseHttpDate(headers.date) ?? now
  const isPublic = ['public', 's-maxage', 'must-revalidate'].some((name) => directives.has(name))
  const isPersonal =
    (request.identity && !isPublic) || (headers['set-cookie'] && !directives.has('public'))
  if (shared && (isPersonal || directives.has('private'))) return undefined
  // This response starts a session, and the next anonymous caller must start a separate one.
  if (!request.identity && headers['set-cookie'] && directives.has('private')) return undefined

  CachePolicy ??= (await whenLoaded(import('http-cache-semantics'), request.options)).default
  // The library stores only a few statuses. 302 represents all that need explicit freshness.
  const policyResponse = {
    status: CACHEABLE_STATUSES.includes(statusCode) ? 200 : 302,
    headers: normalizeHeaders(response, directives, date),
  }
  const policy = new CachePolicy({ method: 'GET', headers: {} }, policyResponse, {
    shared: Boolean(shared),
  })
  const isAllowed = policy.storable() && !parseNameList(headers.vary).includes('*')
  const isForced = !isAllowed && ttl != null && isTtlApplicable(statusCode)
  const lifetime = (policy as unknown as { maxAge(): number }).maxAge() * 1000
  if (!isAllowed && !isForced) return undefined
  // An authenticated response is shared only if the server has allowed that, regardless of `ttl`.
  if (shared && request.identity && !(isAllowed && lifetime)) return undefined

  const revalidationDirectives = [
    'must-revalidate',
    ...(shared ? ['proxy-revalidate', 's-maxage'] : []),
  ]
  return {
    statusCode,
    statusMessage,
    headers: {
      ...filterStorableHeaders(headers),
      date: headers.date ?? new Date(now).toUTCString(),
    },
    isDecoded: Boolean(response.isDecoded),
    receivedAt: now,
    initialAge: computeInitialAge(headers, date, sentAt, now),
    lifetime,
    staleWhileRevalidate: parseDeltaSeconds(directives.get('stale-while-revalidate')) ?? 0,
    staleIfError: parseDeltaSeconds(directives.get('stale-if-error')) ?? 0,
    mustRevalidate:
      directives.get('no-cache') === '' ||
      revalidationDirectives.some((name) => directives.has(name)),
    isImmutable: directives.has('immutable'),
    isForced,
  }
}
