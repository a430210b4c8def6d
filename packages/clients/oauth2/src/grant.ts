import { trackBackgroundWork } from '@hoplet/step'
import { runWithTimeout, TokenFailure } from './failure'
import type { OAuth2Settings, OAuth2Token } from './settings'
import { computeHash, type LockedEntry, lockEntry } from './store'
import { getTotalTimeout, requestToken, type TokenRequest } from './token-request'

/** An access token. Its times are those of `Date.now`, which advances while a machine sleeps. */
export interface Token {
  value: string
  renewAt: number
  expiresAt: number
}

const RENEW_EARLY_MS = 120_000
/** A token is not sent this close to its expiry, which it might reach in transit. */
const EXPIRY_MARGIN_MS = 10_000
const MAX_BACKGROUND_DELAY_MS = 10_000
const MIN_BACKOFF_MS = 500
const MAX_BACKOFF_MS = 30_000
const MAX_TOKENS = 100
const MAX_REPLACED_TOKENS = 1000
/** JSON has no Infinity. */
const NEVER = Number.MAX_SAFE_INTEGER

/** Whether `token` may be sent now. */
export const isUsable = (token: Token | undefined): token is Token =>
  token !== undefined && Date.now() < token.expiresAt

function createToken(response: OAuth2Token, requestedAt: number, previous?: Token): Token {
  const { access_token: value, expires_in: seconds } = response
  if (seconds == null || seconds < 0) return { value, renewAt: NEVER, expiresAt: NEVER }
  if (seconds === 0) {
    // It means under a second at some servers, and no expiry at others.
    const hasKnownExpiry = previous?.value === value && previous.renewAt < previous.expiresAt
    const expiresAt = Math.min(hasKnownExpiry ? previous.expiresAt : NEVER, requestedAt + 1000)
    return { value, renewAt: expiresAt, expiresAt }
  }
  const lifetimeMs = seconds * 1000
  return {
    value,
    renewAt: requestedAt + lifetimeMs - Math.min(RENEW_EARLY_MS, lifetimeMs / 2),
    expiresAt: requestedAt + lifetimeMs - Math.min(EXPIRY_MARGIN_MS, lifetimeMs / 20),
  }
}

/** The registry key that maps `refreshToken` to its grant. */
export const getLookupName = ({ tokenUrl, clientId }: OAuth2Settings, refreshToken: string) =>
  `${String(tokenUrl).replace(/[?#].*/, '')} ${clientId} ${refreshToken}`

/** A client's credentials, or a sequence of rotating refresh tokens. It makes one token request at a time. */
export class Grant {
  /** The number of calls, of any instance, that wait for a token. */
  waiterCount = 0
  #tokens = new Map<string, Token>()
  /** `abandonAt` is for a runtime that drops promises, as workerd does with those of a finished request. */
  #renewal: { key: string; token: Promise<Token>; abandonAt: number } | undefined
  /** A response that `onToken` has yet to accept. Until it has, no other is requested. */
  #unsaved: { key: string; response: OAuth2Token; token: Token | undefined } | undefined
  /** The last response that an `onToken` has accepted, or that another process has stored. */
  #saved: OAuth2Token | undefined
  /** Consecutive rejections. Without a `key`, they apply to all tokens of the grant. */
  #backoff: { failure: TokenFailure; until: number; count: number; key?: string } | undefined
  /** The refresh token may be consumed. A server that sees it again may revoke the access tokens. */
  #isInDoubt = false
  /** For each `onToken`, the last refresh token that it has accepted, or its catch-up call in progress. */
  #delivered = new WeakMap<object, string | undefined | Promise<void>>()
  #refreshToken: string | undefined
  #replacedTokens: string[] = []
  #entryId: string | undefined

  /** `onRotation` receives each new refresh token, and the old one that was evicted, if any. */
  constructor(
    readonly initialToken?: string,
    readonly onRotation?: (refreshToken: string, evictedToken: string | undefined) => void,
  ) {
    this.#refreshToken = initialToken
  }

  /** The usable token, if there is one. Near its expiry, a renewal starts in the background. */
  getToken(request: TokenRequest): Token | undefined {
    const token = this.#tokens.get(request.key)
    if (!isUsable(token) || this.#hasMissedRotation(request)) return undefined
    if (Date.now() >= token.renewAt && !this.#renewal && !this.#isInDoubt)
      this.#startRenewal(request).catch(() => {
        const remainingMs = token.expiresAt - Date.now()
        token.renewAt = Date.now() + Math.min(remainingMs / 2, MAX_BACKGROUND_DELAY_MS)
      })
    return token
  }

  /** Waits for a usable token. Concurrent calls share one renewal. */
  async waitForToken(request: TokenRequest): Promise<Token> {
    let token = this.#tokens.get(request.key)
    while (!isUsable(token)) {
      const renewal = Date.now() < (this.#renewal?.abandonAt ?? 0) ? this.#renewal : undefined
      if (!renewal || renewal.key === request.key) {
        token = await (renewal?.token ?? this.#startRenewal(request))
        break
      }
      await renewal.token.catch(() => {})
      token = this.#tokens.get(request.key)
    }
    while (this.#hasMissedRotation(request)) await this.#deliverRotation(request.settings)
    return token
  }

  /** Whether a call names a replaced refresh token, and its `onToken` has not received the current one. */
  #hasMissedRotation({ settings: { onToken, refreshToken } }: TokenRequest): boolean {
    if (!onToken || !this.#saved || this.#unsaved || refreshToken === this.#refreshToken)
      return false
    return this.#delivered.get(onToken) !== this.#saved.refresh_token
  }

  /** Passes the last response to an `onToken` that has missed it, once for all concurrent calls. */
  async #deliverRotation(settings: OAuth2Settings): Promise<void> {
    const onToken = settings.onToken as object
    const pending = this.#delivered.get(onToken)
    if (pending instanceof Promise) return await runWithTimeout('`oauth2.onToken`', () => pending)
    const delivery = this.#callOnToken(settings, this.#saved as OAuth2Token).finally(() => {
      if (this.#delivered.get(onToken) === delivery) this.#delivered.delete(onToken)
    })
    this.#delivered.set(onToken, delivery)
    await delivery
  }

  async #callOnToken(settings: OAuth2Settings, response: OAuth2Token): Promise<void> {
    if (!settings.onToken) return
    await runWithTimeout('`oauth2.onToken`', async () => {
      try {
        await settings.onToken?.({ ...response })
      } catch (cause) {
        throw new TokenFailure('`oauth2.onToken` threw; see `cause`', { cause })
      }
    })
    this.#delivered.set(settings.onToken, response.refresh_token)
  }

  #startRenewal(request: TokenRequest): Promise<Token> {
    const controller = new AbortController()
    const token = this.#renewToken(request, controller.signal).finally(() => {
      if (this.#renewal?.token === token) this.#renewal = undefined
    })
    const abandonAt = Date.now() + 5 * getTotalTimeout(request.settings)
    this.#renewal = { key: request.key, token, abandonAt }
    // Aborting a refresh could lose the rotated refresh token.
    const abortIfUnneeded = () => this.waiterCount || this.#refreshToken || controller.abort()
    trackBackgroundWork(request.options, token, abortIfUnneeded)
    return token
  }

  async #renewToken(request: TokenRequest, signal: AbortSignal): Promise<Token> {
    if (this.#unsaved) {
      const { key, token } = this.#unsaved
      await this.#saveResponse(request)
      if (key === request.key && token && Date.now() < token.renewAt) return token
    }
    const { failure, until = 0, key = request.key } = this.#backoff ?? {}
    if (Date.now() < until && key === request.key) throw failure
    try {
      return await (request.settings.store
        ? this.#fetchShared(request, signal)
        : this.#fetchToken(request, signal))
    } finally {
      await this.#saveResponse(request)
    }
  }

  /** Under the store's lock, takes the token that another process has stored, or fetches and stores one. */
  async #fetchShared(request: TokenRequest, signal: AbortSignal): Promise<Token> {
    const { key, settings } = request
    const getName = () => (this.#refreshToken ? getLookupName(settings, this.#refreshToken) : key)
    let entry: LockedEntry
    try {
      const lockTimeoutMs = getTotalTimeout(settings)
      entry = await lockEntry(settings.store as never, getName(), this.#entryId, lockTimeoutMs)
    } catch (failure) {
      if (this.#refreshToken) throw failure
      return await this.#fetchToken(request, signal)
    }
    const { state } = entry
    this.#entryId = entry.id
    try {
      // After a failed write, the store has a refresh token that this process has replaced.
      if (this.#replacedTokens.includes(state.response?.refresh_token as string))
        state.response = this.#saved
      else if (this.#refreshToken) {
        if (this.#rotateToken(state.response?.refresh_token)) this.#saved = state.response
        this.#isInDoubt = Boolean(state.isInDoubt)
      }
      const tokenHash = await computeHash(key)
      const stored = state.tokens[tokenHash]
      if (isUsable(stored) && stored.value !== this.#tokens.get(key)?.value)
        this.#setToken(key, stored)
      const token = this.#tokens.get(key)
      if (isUsable(token) && (Date.now() < token.renewAt || this.#isInDoubt)) return token
      if (this.#refreshToken) {
        state.isInDoubt = true
        await entry.write(getName())
      }
      try {
        state.tokens[tokenHash] = await this.#fetchToken(request, signal)
        return state.tokens[tokenHash]
      } finally {
        state.isInDoubt = this.#isInDoubt
        if (this.#refreshToken) state.response = this.#unsaved?.response ?? state.response
        await entry.write(getName()).catch(() => {})
      }
    } finally {
      await entry.unlock()
    }
  }

  /** Requests a token, and leaves the response in `#unsaved`. */
  async #fetchToken(request: TokenRequest, signal: AbortSignal): Promise<Token> {
    const { key } = request
    const requestedAt = Date.now()
    const { fields, failure } = await requestToken(request, this.#refreshToken, signal).catch(
      (error) => {
        throw this.#recordFailure(key, error)
      },
    )
    this.#isInDoubt = false
    const hasRotated = this.#rotateToken(fields.refresh_token)
    const response = { ...fields } as OAuth2Token
    if (this.#refreshToken) response.refresh_token = this.#refreshToken
    if (fields.expires_in != null) {
      const seconds = Number.parseFloat(`${fields.expires_in}`)
      response.expires_in = Number.isFinite(seconds) ? seconds : undefined
    }
    if (failure) {
      // `onToken` gets a new refresh token even if the rest of the response is unusable.
      if (hasRotated) this.#unsaved = { key, response, token: undefined }
      throw this.#recordFailure(key, failure)
    }
    const token = createToken(response, requestedAt, this.#tokens.get(key))
    this.#unsaved = { key, response, token }
    this.#backoff = undefined
    return token
  }

  /** Adopts `refreshToken`, and returns whether it is a new one. */
  #rotateToken(refreshToken: unknown): boolean {
    if (!this.#refreshToken || !refreshToken || typeof refreshToken !== 'string') return false
    if (refreshToken === this.#refreshToken) return false
    const isFull = this.#replacedTokens.push(this.#refreshToken) > MAX_REPLACED_TOKENS
    this.#refreshToken = refreshToken
    // The initial token, at index 0, is never evicted.
    this.onRotation?.(refreshToken, isFull ? this.#replacedTokens.splice(1, 1)[0] : undefined)
    return true
  }

  #recordFailure(key: string, failure: unknown): unknown {
    if (!(failure instanceof TokenFailure)) return failure
    if (this.#refreshToken && failure.isInDoubt) this.#isInDoubt = true
    if (failure.retryAfterMs === undefined) return failure
    const count = (this.#backoff?.count ?? 0) + 1
    const backoffMs = count < 2 ? 0 : Math.min(MIN_BACKOFF_MS * 2 ** (count - 2), MAX_BACKOFF_MS)
    const isRevoked = this.#refreshToken && failure.body?.error === 'invalid_grant'
    const until = isRevoked ? NEVER : Date.now() + Math.max(failure.retryAfterMs, backoffMs)
    this.#backoff = { failure, until, count, ...(!isRevoked && !failure.retryAfterMs && { key }) }
    return failure
  }

  /** Passes the unsaved response to `onToken`, and only then makes its token available. */
  async #saveResponse({ settings }: TokenRequest): Promise<void> {
    if (!this.#unsaved) return
    const { key, response, token } = this.#unsaved
    await this.#callOnToken(settings, response)
    if (this.#refreshToken) this.#saved = response
    this.#unsaved = undefined
    if (token) this.#setToken(key, token)
  }

  #setToken(key: string, token: Token): void {
    this.#tokens.delete(key)
    if (this.#tokens.set(key, token).size > MAX_TOKENS)
      this.#tokens.delete(this.#tokens.keys().next().value as string)
  }
}
