// Stores the servers' nonces, so that later requests avoid the initial 401.

import { createRandomToken } from '@hoplet/payload'
import { LRUCache } from 'lru-cache'
import type { Challenge } from './challenges'

/** The state of one nonce, across all realms that use it. */
interface NonceUsage {
  /** The number of requests that have used it. */
  count: number
  /** A `-sess` server derives its key from the first cnonce, so that one is sent each time. */
  cnonce: string
  /**
   * Set until the request that received the nonce has its response. Some servers accept a nonce
   * only once.
   */
  isReserved: boolean
}

/** A challenge, and the state of its nonce. */
export interface Session {
  challenge: Challenge
  usage: NonceUsage
  /** The state of this nonce and earlier ones, since a server may have one for each realm. */
  usages: LRUCache<string, NonceUsage>
}

/** The maximum number of origin and user pairs whose nonces one toolkit stores. */
const MAX_SESSIONS = 1000
const MAX_NONCES = 8

const sessionsByScope = /* @__PURE__ */ new WeakMap<object, LRUCache<string, Session>>()

/** Returns accessors for the session of `key`, which identifies one user at one server. */
export function getSessionStore(scope: object, key: string) {
  const sessions =
    sessionsByScope.get(scope) ??
    new LRUCache<string, Session>({ maxSize: MAX_SESSIONS, sizeCalculation: () => 1 })
  sessionsByScope.set(scope, sessions)
  return {
    /** The session that a new request may use. */
    find: () => (sessions.get(key)?.usage.isReserved ? undefined : sessions.get(key)),
    forget: () => sessions.delete(key),
    /** Stores a challenge. For a known nonce the count continues, even in another realm. */
    begin(challenge: Challenge, isReserved: boolean): Session {
      const usages: Session['usages'] =
        sessions.get(key)?.usages ?? new LRUCache({ max: MAX_NONCES })
      const usage = usages.get(challenge.nonce ?? '') ?? {
        count: 0,
        cnonce: createRandomToken(),
        isReserved,
      }
      usages.set(challenge.nonce ?? '', usage)
      const session = { challenge, usage, usages }
      sessions.set(key, session)
      return session
    },
  }
}
