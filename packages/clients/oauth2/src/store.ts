// A grant's entry in `oauth2.store`.

import { runWithTimeout, TokenFailure } from './failure'
import type { Token } from './grant'
import type { OAuth2Token, TokenStore } from './settings'

/** The state of a grant that processes share. */
export interface SharedState {
  /** Access tokens by the hash of their key. */
  tokens: Record<string, Token>
  /** The last response, with the current refresh token. */
  response?: OAuth2Token | undefined
  /** A process has sent that refresh token, and has not stored the result. */
  isInDoubt?: boolean
}

/** An entry whose lock is held. */
export interface LockedEntry {
  id: string
  state: SharedState
  /** Stores `state`, and maps `lookupName` to it. */
  write(lookupName: string): Promise<void>
  unlock(): Promise<unknown>
}

const COMMAND_TIMEOUT_MS = 2000
const ENTRY_TTL_MS = 90 * 24 * 3600 * 1000

/** The SHA-256 of `text`, in hexadecimal. */
export async function computeHash(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text))
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('')
}

const callStore = <Value>(task: (signal: AbortSignal) => Promise<Value>, timeoutMs: number) =>
  runWithTimeout('The store', task, timeoutMs).catch((cause) => {
    throw new TokenFailure('`oauth2.store` failed, so no refresh token was sent; see `cause`', {
      cause,
    })
  })

/**
 * Locks and reads the entry for `lookupName`. All refresh tokens of a rotation map to one entry, so
 * processes may start from different ones. `knownId` is the `id` of the grant's previous entry.
 */
export async function lockEntry(
  store: TokenStore,
  lookupName: string,
  knownId: string | undefined,
  lockTimeoutMs: number,
): Promise<LockedEntry> {
  const getValue = (key: string) => callStore(async () => store.get(key), COMMAND_TIMEOUT_MS)
  const setValue = (key: string, value: string) =>
    callStore(async () => store.set(key, value, ENTRY_TTL_MS), COMMAND_TIMEOUT_MS)
  const hash = await computeHash(lookupName)
  const id = (await getValue(`id:${hash}`)) ?? knownId ?? hash
  const release = await callStore(async (signal) => {
    const releaseLock = await store.lock(id, signal)
    if (signal.aborted) await releaseLock()
    return releaseLock
  }, lockTimeoutMs)
  // A lock that cannot be released expires.
  const unlock = () => callStore(async () => release(), COMMAND_TIMEOUT_MS).catch(() => {})
  try {
    const state: SharedState = await callStore(
      async () => JSON.parse((await store.get(`state:${id}`)) ?? '{"tokens":{}}'),
      COMMAND_TIMEOUT_MS,
    )
    async function write(name: string) {
      const aliasKey = `id:${await computeHash(name)}`
      for (const [key, token] of Object.entries(state.tokens))
        if (token.expiresAt < Date.now()) delete state.tokens[key]
      await Promise.all([setValue(aliasKey, id), setValue(`state:${id}`, JSON.stringify(state))])
    }
    return { id, state, write, unlock }
  } catch (error) {
    void unlock()
    throw error
  }
}
