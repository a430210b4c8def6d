import {
  abortable,
  discard,
  invalidOption,
  isCallbackError,
  type RequestContext,
  type RequestHeaders,
  type ResponseContext,
} from '@hoplet/message'
import { addCacheModeHeaders } from '@hoplet/rules'
import { hasResponse, withOptions } from '@hoplet/wrapper'
import { Download } from './download'
import { type Entry, getMaxEntryBytes, type Head } from './entry'
import { isResponseTo, resolveResource } from './request'
import { type CacheCall, type Outcome, warnOnStoreError } from './response'
import { assessResponse } from './rules/assess'
import { allowsStaleIfError } from './rules/freshness'
import { mergeValidatedHeaders } from './rules/headers'
import { createConditionalHeaders, hasConditionalHeaders, isSameResponse } from './rules/validators'
import type { WriteTicket } from './storage'

const SERVER_FAILURE_STATUSES = [500, 502, 503, 504]

/** `assessResponse` may load code, under the signal of `call`, which for a shared request is not its first caller's. */
const assessForCall = (
  { request, signal }: CacheCall,
  res: Parameters<typeof assessResponse>[1],
  sentAt: number,
) =>
  assessResponse(
    { ...request, options: Object.assign({}, request.options, { signal }) },
    res,
    sentAt,
  )

function checkUnreadResponse(result: unknown): ResponseContext {
  if (hasResponse(result) && !('body' in result)) return result
  throw invalidOption('cache', 'goes around the transport alone: cache(settings)(send())')
}

/** Passes the call's request to `next`, with additional `headers`. */
export function forwardRequest(
  { context, request, next, signal }: CacheCall,
  headers: RequestHeaders = {},
): Promise<ResponseContext> {
  const forwardedContext = withOptions(context, { headers, signal }) as RequestContext
  addCacheModeHeaders(forwardedContext.options.headers, request.mode)
  return Promise.resolve(next(forwardedContext)).then(checkUnreadResponse)
}

/**
 * Sets the ticket's mark before its request is sent. The caller's abort ends the wait for the
 * store.
 */
export function stampTicket(
  { storage, request, context: { options }, signal }: CacheCall,
  ticket: WriteTicket,
): Promise<void> | undefined {
  const stamping = storage.stamp(request, ticket)
  return stamping && abortable(stamping, signal, options)
}

/**
 * Updates an entry with the headers of the 304 or HEAD response that validated it, and stores it.
 */
export async function refreshEntry(
  call: CacheCall,
  ticket: WriteTicket,
  { res }: ResponseContext,
  sentAt: number,
): Promise<Entry> {
  const { request, storage } = call
  const entry = ticket.entry as Entry
  const headers = mergeValidatedHeaders(entry.headers, res.headers)
  const head = await assessForCall(call, { ...entry, headers }, sentAt)
  const updated = { ...entry, headers, receivedAt: Date.now(), initialAge: 0, ...head }
  await warnOnStoreError(
    call,
    head ? storage.put(request, updated, ticket) : storage.remove(request),
  )
  return updated
}

/** Whether an entry could ever save a transfer. */
const isUseful = (head: Head, { request: { settings, mode } }: CacheCall) =>
  head.lifetime > 0 ||
  !head.mustRevalidate ||
  settings.ttl != null ||
  mode === 'force-cache' ||
  Object.keys(createConditionalHeaders(head.headers)).length > 0

async function revalidate(
  call: CacheCall,
  ticket: WriteTicket,
): Promise<Outcome | ResponseContext> {
  const entry = ticket.entry as Entry
  const { options } = call.context
  const sentAt = Date.now()
  const conditions = hasConditionalHeaders(options.headers)
    ? {}
    : createConditionalHeaders(entry.headers)
  let response: ResponseContext
  try {
    response = await forwardRequest(call, conditions)
  } catch (error) {
    const isCallerError =
      call.signal?.aborted ||
      isCallbackError(error) ||
      (error as { code?: string }).code === 'ERR_INVALID_OPTION'
    if (isCallerError || !allowsStaleIfError(entry, call.request)) throw error
    return { cache: 'stale', entry }
  }
  const { res } = response
  const servesStale =
    SERVER_FAILURE_STATUSES.includes(res.statusCode) && allowsStaleIfError(entry, call.request)
  if (!servesStale && (res.statusCode !== 304 || !Object.keys(conditions).length)) return response
  await discard(res)
  if (servesStale) return { cache: 'stale', entry }
  // The caller's request was not conditional, and this 304 does not match the stored response.
  if (!isSameResponse(entry.headers, res.headers)) return forwardRequest(call)
  return {
    cache: 'revalidated',
    entry: await refreshEntry(call, ticket, response, sentAt),
    cookies: res.headers['set-cookie'],
  }
}

/**
 * Sends a GET to the server: revalidates the entry in `lookup`, or fetches a new response and
 * stores its body as it is read. With `isShared` the body can have many readers. `onEnd` is called
 * when it has ended.
 */
export async function fetchAndStore(
  call: CacheCall,
  ticket: WriteTicket,
  onSharedEnd?: () => void,
): Promise<Outcome> {
  const { request, storage } = call
  const unregisterTicket = storage.register(request, ticket)
  const finish = () => {
    unregisterTicket()
    onSharedEnd?.()
  }
  let outcome: Outcome | undefined
  try {
    const stamping = stampTicket(call, ticket)
    if (stamping) await stamping
    const sentAt = Date.now()
    const response = await (ticket.entry ? revalidate(call, ticket) : forwardRequest(call))
    if (!('res' in response)) return response
    outcome = await storeResponse(call, ticket, response, {
      sentAt,
      isShared: Boolean(onSharedEnd),
      finish,
    })
    return outcome
  } finally {
    if (!outcome?.response || !outcome.download) finish()
  }
}

/** Starts to store `response` as it is read, if that is allowed. `finish` is called when a download ends. */
async function storeResponse(
  call: CacheCall,
  ticket: WriteTicket,
  response: ResponseContext,
  { sentAt, isShared, finish }: { sentAt: number; isShared: boolean; finish(): void },
): Promise<Outcome> {
  const { request, storage } = call
  const { res } = response
  const limit = getMaxEntryBytes(request.settings)
  const isEligible =
    isResponseTo(request, response) && !(Number(res.headers['content-length']) > limit)
  // A browser that has followed a redirect returns the response of another URL.
  const mayStore = isEligible && !ticket.hasFailed && !res.redirectedTo
  const destroyAndThrow = (error: unknown) => {
    res.destroy?.()
    throw error
  }
  const assessed = mayStore
    ? await assessForCall(call, res, sentAt).catch(destroyAndThrow)
    : undefined
  // With a custom `key`, a redirect's target may have the same key as the redirect itself.
  const isLoop =
    res.statusCode >= 300 &&
    resolveResource(res.headers.location ?? '', request) === request.resource
  const head = assessed && !isLoop && isUseful(assessed, call) ? assessed : undefined
  const isReplaced =
    ticket.entry && res.statusCode < 500 && ![206, 304, 412, 416, 429].includes(res.statusCode)
  if (isReplaced) await warnOnStoreError(call, storage.remove(request))
  if (!head && !(isShared && isEligible)) return { cache: 'miss', response }
  const download = new Download(response, limit, async (body) => {
    if (head && body) await warnOnStoreError(call, storage.put(request, { ...head, body }, ticket))
    finish()
  })
  // No caller reads an empty body, so without draining it would never be stored.
  if (res.statusCode === 204 || res.headers['content-length'] === '0') await download.drain()
  return { cache: 'miss', response, download, head }
}
