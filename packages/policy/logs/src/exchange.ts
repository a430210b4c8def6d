import type { CacheStatus, ConnectionTiming, Meta } from '@hoplet/message'

/** One request and its response, with credentials masked. Each hop and attempt is one. */
export interface Exchange {
  /** A sequence number within this process. */
  id: number
  /** A random ID that all attempts and redirects of one call share. */
  callId: string
  /** The attempt number within the call, from 1. */
  attempt: number
  /** The call's `meta`. It is not masked, so it is not enumerable. */
  meta?: Meta
  method: string
  url: string
  /** The path before the substitution of `pathParams`. */
  template?: string
  requestHeaders: Record<string, string>
  /** Absent when no response was received. */
  statusCode?: number
  statusMessage?: string
  responseHeaders?: Record<string, string>
  cache?: CacheStatus
  /** The bytes of the response's body that were read. */
  bytes: number
  /** The option that has delayed or rejected the request. A custom wrapper may report another name. */
  heldBy?: 'limit' | 'limit.pause' | 'breaker' | 'retry.budget' | 'oauth2' | (string & {})
  /** The error, if the exchange failed. An error status is not a failure here. */
  error?: unknown
  timing: ConnectionTiming & {
    /** Milliseconds spent in the queue of `limit`. */
    queue?: number
    /** The start time, from `Date.now()`. */
    start: number
    /** Milliseconds from the start to the response's headers. */
    headers?: number
    /** Milliseconds from the start to the end of its body, or to the failure. */
    total?: number
  }
}
