import type { CacheStatus, RequestContext, ResponseContext } from '@hoplet/message'
import { createTransportResult } from '@hoplet/message'
import { responseWith } from '@hoplet/wrapper'
import type { Download } from './download'
import type { Entry, Head } from './entry'
import type { CacheRequest } from './request'
import { getAge } from './rules/freshness'
import { selectRange } from './rules/ranges'
import { isNotModified } from './rules/validators'
import type { EntryStorage } from './storage'
import { reportFailure } from './stores/failures'

/** The state of one call inside the cache. */
export interface CacheCall {
  context: RequestContext
  request: CacheRequest
  storage: EntryStorage
  next(context: RequestContext): unknown
  /** Aborts its request to the server. A shared request has its own, and not a caller's. */
  signal: AbortSignal | undefined
}

/** The result of a request to the server: an entry to serve, or a response, which may be shared. */
export type Outcome =
  | { cache: CacheStatus; entry: Entry; cookies?: string[]; response?: undefined }
  | { cache: 'miss'; response: ResponseContext; download?: Download; head?: Head }

const EMPTY_BODY = /* @__PURE__ */ new Uint8Array()

/** Awaits a store operation, and reports its failure as a warning. */
export const warnOnStoreError = (
  { storage, request }: CacheCall,
  change: Promise<void>,
): Promise<void> => change.catch((cause) => reportFailure(storage, request.settings, cause))

const createForgetCallback = (call: CacheCall) => () =>
  void warnOnStoreError(call, call.storage.remove(call.request))

function selectResponse({ options: { method, headers } }: RequestContext, entry: Entry): Entry {
  if (entry.statusCode === 200 && isNotModified(headers, entry.headers)) {
    return { ...entry, statusCode: 304, statusMessage: 'Not Modified', body: EMPTY_BODY }
  }
  return method === 'HEAD' ? { ...entry, body: EMPTY_BODY } : selectRange(entry, headers)
}

/**
 * Creates the caller's context from a stored entry. `cookies` are those of the 304 that validated
 * it.
 */
export function serveEntry(
  call: CacheCall,
  entry: Entry,
  cache: CacheStatus,
  cookies?: string[],
): object {
  const {
    statusCode,
    statusMessage,
    isDecoded,
    body,
    headers: stored,
  } = selectResponse(call.context, entry)
  const headers = { ...stored }
  headers.age = String(Math.floor(getAge(entry) / 1000))
  if (cookies) headers['set-cookie'] = cookies
  const res = responseWith(
    { statusCode, statusMessage, headers, isDecoded, forget: createForgetCallback(call) },
    body,
  )
  return Object.assign(createTransportResult(call.context, res), { cache })
}

/** Creates the caller's context from the outcome of a request to the server. */
export function deliverOutcome(call: CacheCall, outcome: Outcome): object {
  if (!outcome.response) return serveEntry(call, outcome.entry, outcome.cache, outcome.cookies)
  const { response, download, cache } = outcome
  if (response.options.queued) call.context.options.queued = response.options.queued
  if (!download) return { ...response, options: call.context.options, cache }
  const res = responseWith(
    response.res,
    download.open(call.context.options, (error) => res.destroy?.(error)),
  )
  res.forget = createForgetCallback(call)
  return { ...response, ...createTransportResult(call.context, res), cache }
}
