import {
  type Awaitable,
  type ConnectionOptions,
  type FetchOptions,
  type HeadersInput,
  invalidOption,
  type Optional,
} from '@hoplet/message'
import type { RetryOption } from '@hoplet/retry'
import { checkSettings, FUNCTION, type SettingRules, STRING } from '@hoplet/rules'

/** Fields of the token request. A list is sent as repeated fields. */
export type TokenFields = Record<string, string | number | readonly string[] | null | undefined>

/** A token server's response, with the field names of RFC 6749. */
export interface OAuth2Token {
  access_token: string
  /** With the refresh grant, the one to use from now on, whether it has changed or not. */
  refresh_token?: string
  /** The access token's lifetime in seconds. */
  expires_in?: number
  token_type?: string
  scope?: string
  [field: string]: unknown
}

/**
 * The client authentication method. A function returns the authentication fields, such as
 * `client_assertion`.
 */
export type ClientAuth =
  'basic' | 'post' | 'none' | ((signal: AbortSignal) => Awaitable<TokenFields>)

/** Storage that processes share, such as `redisStore` from @hoplet/redis. Its values contain tokens. */
export interface TokenStore {
  get(key: string): Awaitable<string | null | undefined>
  set(key: string, value: string, ttlMs: number): unknown
  /** Waits for an exclusive lock, and resolves the function that releases it. It must expire if its process dies. */
  lock(key: string, signal: AbortSignal): Promise<() => unknown>
}

/**
 * Settings of `oauth2`.
 *
 * Calls of one toolkit share a token if their settings are equal, or with the refresh grant by the
 * refresh token. While renewal fails, the old token is used until 10 seconds, or 5% of its
 * lifetime, before it expires. `expires_in: 0` means one second. DPoP and MAC tokens are rejected.
 * From the second consecutive rejection, calls fail without a request for 0.5 seconds, doubling up
 * to 30, or for a Retry-After of up to 60. Token requests have their own `breaker` circuit. Cache
 * entries outlive a renewal.
 */
export interface OAuth2Settings
  extends Optional<{
    /** A public client has none. */
    clientSecret: string
    /** The requested scope. An array is joined with spaces. */
    scope: string | readonly string[]
    /**
     * Turns on the refresh grant, instead of the client-credentials grant. `undefined` and `null`
     * are rejected.
     *
     * After a refresh gets no response, a 502 or a 504, the token is sent again only when no valid
     * access token is left, because a second use may revoke that.
     */
    refreshToken: string
    /**
     * Receives each new token, and is awaited before the token is used. Store its `refresh_token`
     * here.
     *
     * It has 30 seconds, and must not make a call that needs the token. If it throws, the waiting
     * calls fail and it receives the same token at the next try; log its failures, because no call
     * waits for a background renewal.
     */
    onToken(token: OAuth2Token): unknown
    /** Further fields of the token request, such as `audience`. */
    fields: TokenFields
    /**
     * Default: `'basic'` with a `clientSecret`, and `'none'` without.
     *
     * `'basic'` form-encodes `%`, `+` and non-ASCII characters. With a `store`, a function needs a
     * `cacheKey` string that identifies its key.
     */
    clientAuth: ClientAuth
    /**
     * Options for the token request alone. A JSON Content-Type in `headers` makes its body JSON.
     *
     * The request inherits the call's User-Agent, trust and route, but a client certificate or
     * `socketPath` only at the call's own origin. It follows no redirect, and continues after its
     * calls end. In a `compose` chain, set `retry` here.
     */
    request: ConnectionOptions &
      FetchOptions & { headers?: HeadersInput; timeout?: number; retry?: RetryOption }
    /**
     * Lets processes share a token, which exactly one of them renews.
     *
     * If the store is down, client credentials continue without it, and a refresh fails before it
     * sends the token.
     */
    store: TokenStore
  }> {
  /** The token endpoint, as an absolute URL. */
  tokenUrl: string | URL
  clientId: string
}

const isNonEmptyString = (value: unknown) => typeof value === 'string' && value !== ''
const isStringOrStrings = (value: unknown) =>
  [value].flat().every((item) => typeof item === 'string')
const isRecord = (value: unknown) =>
  typeof value === 'object' && !(Symbol.iterator in Object(value))
const isField = (value: unknown) =>
  value == null || typeof value === 'number' || isStringOrStrings(value)

/** Whether a value is an object that can be sent as fields. */
export const isFields = (value: unknown): value is TokenFields =>
  value !== null && isRecord(value) && Object.values(value as object).every(isField)

const RULES: SettingRules<OAuth2Settings> = {
  tokenUrl: [
    (value) => /^https?:\/\/[^/?#@]+([/?#]|$)/i.test(String(value)),
    'an absolute http:// or https:// URL without credentials',
  ],
  clientId: [isNonEmptyString, 'a non-empty string'],
  clientSecret: STRING,
  scope: [isStringOrStrings, 'a string or an array of strings'],
  refreshToken: [isNonEmptyString, 'a non-empty string'],
  onToken: FUNCTION,
  fields: [isFields, 'an object of strings, numbers and arrays of strings'],
  clientAuth: [
    (value) => typeof value === 'function' || /^(basic|post|none)$/.test(String(value)),
    "'basic', 'post', 'none' or a function",
  ],
  request: [isRecord, 'an object of options'],
  store: [
    (value) => ['get', 'set', 'lock'].every((name) => typeof Object(value)[name] === 'function'),
    'an object with the methods `get`, `set` and `lock`',
  ],
}

/** Throws unless the settings are valid. No message shows a value, since any may be a secret. */
export function checkOAuth2Settings(settings: OAuth2Settings): void {
  checkSettings('oauth2', settings, RULES, true)
  if (settings.tokenUrl == null || settings.clientId == null)
    throw invalidOption('oauth2', 'must have a `tokenUrl` and a `clientId`')
  if ('refreshToken' in settings && settings.refreshToken == null)
    throw invalidOption(
      'oauth2.refreshToken',
      `is ${settings.refreshToken}; pass the user's token, or omit the key for client credentials`,
    )
  const { clientSecret, clientAuth, refreshToken, request } = settings
  if (settings.fields?.refresh_token != null)
    throw invalidOption(
      'oauth2.fields',
      'cannot contain `refresh_token`, which may rotate; pass it as `refreshToken`',
    )
  const hasOtherAuthentication = clientAuth
    ? !/^(basic|post)$/.test(`${clientAuth}`)
    : refreshToken || request
  if (clientSecret == null && !hasOtherAuthentication)
    throw invalidOption(
      'oauth2',
      'needs a `clientSecret`, or a `refreshToken` or `clientAuth` that requires no secret',
    )
}
