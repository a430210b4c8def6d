import type { ResponseHeaders } from '@hoplet/message'
import type { CacheSettings } from './settings'

/** A stored response without its body. Times are milliseconds. */
export interface Head {
  statusCode: number
  statusMessage: string
  headers: ResponseHeaders
  /** Whether the transport had already decoded the Content-Encoding. */
  isDecoded: boolean
  /** When the response arrived, or was last validated. */
  receivedAt: number
  /** Its age at that moment. */
  initialAge: number
  /** The age up to which it is fresh. */
  lifetime: number
  /** How long after that it may be served while it is validated, and when the server fails. */
  staleWhileRevalidate: number
  staleIfError: number
  /** Whether it may never be served stale. */
  mustRevalidate: boolean
  isImmutable: boolean
  /** Whether only `ttl` allowed it to be stored. A call without `ttl` does not use it. */
  isForced: boolean
}

/** A stored response. */
export interface Entry extends Head {
  body: Uint8Array
  /** Whether it was stored by `seed`. */
  isSeeded?: boolean
}

/**
 * The record for one URL. Its entries are stored under keys that contain `generation`, so removing
 * this record invalidates them all, for every user and variant.
 */
export interface Index {
  generation: string
  /** The lists of header names that its responses have varied by, the latest first. */
  varies: string[][]
  /** The store keys of its entries, up to a limit, so that they can be deleted with it. */
  entries?: string[]
  /** When a store that expires its records will drop this one. */
  expiresAt: number
}

/** Returns the size of the largest body that is stored. */
export const getMaxEntryBytes = ({ maxEntryBytes, maxBytes }: CacheSettings): number =>
  Math.min(maxEntryBytes ?? 8 * 1024 * 1024, maxBytes ?? Infinity)
