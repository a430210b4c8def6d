import type { Head } from '../entry'
import type { CacheRequest } from '../request'
import { isTtlApplicable } from './assess'
import { parseDeltaSeconds } from './directives'

/** A stored response's age in milliseconds (RFC 9111 section 4.2.3). */
export const getAge = (entry: Head): number =>
  entry.initialAge + Math.max(0, Date.now() - entry.receivedAt)

/** For how long a stored response has been stale. It is fresh while this is negative. */
const getStaleness = (entry: Head, { settings: { ttl } }: CacheRequest) =>
  ttl == null || !isTtlApplicable(entry.statusCode)
    ? getAge(entry) - entry.lifetime
    : Date.now() - entry.receivedAt - ttl

/**
 * How a stored response may be used: fresh, stale, stale during revalidation, or only after
 * revalidation.
 */
export type EntryUsage = 'hit' | 'stale' | 'stale-while-revalidate' | 'validate'

/** Evaluates a stored response against a request's mode and directives (sections 4.2 and 5.2.1). */
export function getEntryUsage(entry: Head, request: CacheRequest): EntryUsage {
  const { mode, directives } = request
  const staleness = getStaleness(entry, request)
  const isFresh = staleness < 0
  if (mode === 'force-cache' || mode === 'only-if-cached') return isFresh ? 'hit' : 'stale'
  if (directives.has('no-cache')) return 'validate'
  const maxAge = mode === 'no-cache' ? 0 : parseDeltaSeconds(directives.get('max-age'))
  // RFC 8246: a reload need not revalidate a response that is fresh and immutable.
  if (maxAge !== undefined && getAge(entry) >= maxAge && !(isFresh && entry.isImmutable))
    return 'validate'
  const minFresh = parseDeltaSeconds(directives.get('min-fresh'))
  if (minFresh !== undefined && -staleness < minFresh) return 'validate'
  if (isFresh) return 'hit'
  if (entry.mustRevalidate) return 'validate'
  const maxStale = directives.get('max-stale')
  if (maxStale === '' || staleness <= (parseDeltaSeconds(maxStale) ?? -1)) return 'stale'
  return maxAge === undefined && staleness < entry.staleWhileRevalidate
    ? 'stale-while-revalidate'
    : 'validate'
}

/** Whether a stored response may be served when the server fails (RFC 5861 section 4). */
export function allowsStaleIfError(entry: Head, request: CacheRequest): boolean {
  const staleIfErrorMs =
    parseDeltaSeconds(request.directives.get('stale-if-error')) ?? entry.staleIfError
  return (
    staleIfErrorMs > 0 && !entry.mustRevalidate && getStaleness(entry, request) < staleIfErrorMs
  )
}
