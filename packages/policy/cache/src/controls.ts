import {
  type AnyBytes,
  getHeader,
  type HeadersInput,
  invalidOption,
  mergeHeaders,
  type RequestOptions,
  removeBrackets,
} from '@hoplet/message'
import { getUrlCredentials, parseUrl, toBytes } from '@hoplet/payload'
import { getMaxEntryBytes } from './entry'
import { createCacheRequest } from './request'
import { assessResponse } from './rules/assess'
import type { CacheSettings } from './settings'
import type { EntryStorage } from './storage'
import { createStoreError } from './stores/failures'

/** A GET request: its URL, optionally with the headers that identify its user and variant. */
export type CachedRequest = string | URL | { url: string | URL; headers?: HeadersInput | undefined }

/** A response to put into a cache. */
export interface Seed {
  /** Default 200. */
  statusCode?: number | undefined
  /** Without Cache-Control or Expires, it is fresh for a year. */
  headers?: HeadersInput | undefined
  body: string | AnyBytes
}

/** Modifies a cache manually. Unlike a request, these reject when the store fails. */
export interface CacheControls {
  /**
   * Stores a response as if the server had sent it.
   *
   * `request` is a URL or `{ url, headers }`, with the headers that are in its key. The response
   * matches every route, and is fresh for a year unless its headers specify otherwise.
   */
  seed(request: CachedRequest, response: Seed): Promise<void>
  /** Removes a URL, for every user and variant. */
  delete(request: CachedRequest): Promise<void>
  /** Empties the store. */
  clear(): Promise<void>
}

function toRequestOptions(request: CachedRequest): RequestOptions {
  const { url, headers } =
    typeof request === 'object' && 'url' in request ? request : { url: request, headers: {} }
  const parsed = parseUrl(url)
  if (!parsed) throw invalidOption('url', 'must be a whole URL')
  return {
    protocol: parsed.protocol,
    hostname: removeBrackets(parsed.hostname),
    port: Number(parsed.port) || undefined,
    method: 'GET',
    path: parsed.pathname + parsed.search,
    headers: mergeHeaders({}, headers),
    auth: getUrlCredentials(parsed),
  }
}

function createSeedResponse({ statusCode = 200, headers: seedHeaders }: Seed) {
  const merged = mergeHeaders({}, seedHeaders)
  const headers = Object.fromEntries(
    Object.keys(merged).map((name) => [name.toLowerCase(), getHeader(merged, name)]),
  )
  if (!headers.expires) headers['cache-control'] ??= 'max-age=31536000'
  return { statusCode, statusMessage: statusCode === 200 ? 'OK' : '', headers }
}

const wrapStoreError = (change: Promise<void>) =>
  change.catch((cause) => {
    throw createStoreError(cause)
  })

export const createControls = (
  settings: CacheSettings,
  storage: () => EntryStorage,
): CacheControls => ({
  async seed(target, response) {
    const request = createCacheRequest(toRequestOptions(target), settings)
    const body = toBytes(response.body)
    const head = await assessResponse(request, createSeedResponse(response), Date.now())
    if (!head) throw invalidOption('seed', 'has a status or headers that forbid storing it')
    if (body.length > getMaxEntryBytes(settings))
      throw invalidOption('seed', 'is over `cache.maxEntryBytes`')
    await wrapStoreError(storage().put(request, { ...head, body, isSeeded: true }))
  },
  async delete(target) {
    const request = createCacheRequest(toRequestOptions(target), settings)
    await wrapStoreError(storage().remove(request))
    await wrapStoreError(storage().invalidate(request.resource, settings))
  },
  clear: async () => wrapStoreError(storage().clear()),
})
