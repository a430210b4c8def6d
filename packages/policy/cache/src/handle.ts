import {
  abortable,
  abortError,
  andThen,
  createTransportResult,
  getHeader,
  HopletError,
} from '@hoplet/message'
import { isWorkerd } from '@hoplet/payload'
import { isCompressed } from '@hoplet/rules'
import { responseWith } from '@hoplet/wrapper'
import { CAN_DECODE } from './decoding'
import { fetchDeduplicated, refreshInBackground } from './dedupe'
import type { Entry } from './entry'
import { fetchAndStore, forwardRequest, refreshEntry, stampTicket } from './forward'
import { getResourceKey, resolveResource } from './request'
import { type CacheCall, deliverOutcome, serveEntry, warnOnStoreError } from './response'
import { joinHeaderValue } from './rules/directives'
import { getEntryUsage } from './rules/freshness'
import { canServeRange } from './rules/ranges'
import { isSameResponse } from './rules/validators'
import type { LookupResult, WriteTicket } from './storage'

const bypassCache = async (call: CacheCall) =>
  deliverOutcome(call, { cache: 'miss', response: await forwardRequest(call) })

/**
 * RFC 9111 section 4.4: a successful write invalidates its URL, and a same-origin Location or
 * Content-Location.
 */
async function handleWrite(call: CacheCall): Promise<object> {
  const { request, storage } = call
  const { options, settings } = request
  const response = await forwardRequest(call)
  if (response.res.statusCode < 400) {
    const { location, 'content-location': contentLocation } = response.res.headers
    const requestResource = getResourceKey({ ...options, method: 'GET' }, settings)
    const resources = new Set([
      requestResource,
      ...[location, contentLocation].map(
        (reference) => resolveResource(joinHeaderValue(reference), request) ?? requestResource,
      ),
    ])
    await Promise.all(
      [...resources].map((name) => warnOnStoreError(call, storage.invalidate(name, settings))),
    )
  }
  return deliverOutcome(call, { cache: 'miss', response })
}

/** Section 4.3.5: a HEAD response updates the stored GET response, or shows that it is outdated. */
async function handleHead(call: CacheCall, lookup: LookupResult): Promise<object> {
  const ticket: WriteTicket = { ...lookup }
  if (lookup.entry) await stampTicket(call, ticket)
  const sentAt = Date.now()
  const response = await forwardRequest(call)
  const { entry } = lookup
  const { statusCode, headers } = response.res
  if (entry?.statusCode === 200 && statusCode === 200) {
    const [storedLength, newLength] = [entry.headers['content-length'], headers['content-length']]
    const isSame =
      isSameResponse(entry.headers, headers) &&
      (!storedLength || !newLength || storedLength === newLength)
    if (isSame) await refreshEntry(call, ticket, response, sentAt)
    else await warnOnStoreError(call, call.storage.remove(call.request))
  }
  return deliverOutcome(call, { cache: 'miss', response })
}

const isOffline = ({ request: { mode, directives } }: CacheCall) =>
  mode === 'only-if-cached' || directives.has('only-if-cached')

function handleOfflineMiss({ context, request }: CacheCall): object {
  const { options } = context
  if (request.mode === 'only-if-cached') {
    throw new HopletError('ERR_NOT_CACHED', "Nothing is cached, and the mode is 'only-if-cached'", {
      options,
    })
  }
  const res = responseWith(
    { statusCode: 504, statusMessage: 'Gateway Timeout', headers: {} },
    new Uint8Array(),
  )
  return { ...createTransportResult(context, res), cache: 'miss' }
}

function isUsable(entry: Entry, { request: { options, settings } }: CacheCall): boolean {
  if (entry.isForced && settings.ttl == null) return false
  if (!CAN_DECODE && isCompressed(entry)) return false
  const range = getHeader(options.headers, 'range')
  return !range || canServeRange(entry, range)
}

function handleRead(call: CacheCall, storedLookup: LookupResult): unknown {
  const { request } = call
  const { mode, options, settings } = request
  const entry =
    storedLookup.entry && mode !== 'reload' && isUsable(storedLookup.entry, call)
      ? storedLookup.entry
      : undefined
  const usage = entry && getEntryUsage(entry, request)
  if (entry && (usage === 'hit' || usage === 'stale')) return serveEntry(call, entry, usage)

  const lookup = { ...storedLookup, entry }
  if (entry && usage === 'stale-while-revalidate') {
    if (options.method === 'GET' && !isOffline(call)) refreshInBackground(call, lookup)
    return serveEntry(call, entry, 'stale')
  }
  if (isOffline(call)) return handleOfflineMiss(call)
  if (options.method === 'HEAD') return handleHead(call, lookup)
  // workerd does not let a request read a stream that another request has opened.
  return settings.dedupe && !isWorkerd()
    ? fetchDeduplicated(call, lookup)
    : fetchAndStore(call, { ...lookup }).then((outcome) => deliverOutcome(call, outcome))
}

/** Serves a request from the store, from the server, or from both. */
export function handleCall(call: CacheCall): unknown {
  const { options, mode, directives } = call.request
  const { method, headers } = options
  const signal = options.signal
  if (signal?.aborted) throw abortError(signal, options)
  const isRead = method === 'GET' || method === 'HEAD'
  // Only the server can evaluate these two preconditions, and a body is not part of the cache key.
  const serverOnlyInput =
    getHeader(headers, 'if-match') ?? getHeader(headers, 'if-unmodified-since') ?? call.context.body
  if (!isRead || serverOnlyInput != null || mode === 'no-store' || directives.has('no-store')) {
    if (isOffline(call)) return handleOfflineMiss(call)
    return isRead || /^(OPTIONS|TRACE|QUERY)$/.test(method) ? bypassCache(call) : handleWrite(call)
  }
  const lookup = call.storage.find(call.request)
  return andThen(
    lookup instanceof Promise ? abortable(lookup, signal, options) : lookup,
    (result) => handleRead(call, result),
  )
}
