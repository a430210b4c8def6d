import { type OptionDocs, optionsFromArguments } from '@hoplet/assemble'
import type { BreakerSettings } from '@hoplet/breaker'
import type { CacheSettings } from '@hoplet/cache'
import type { BufferResult, ClientOptions, ClientResult } from '@hoplet/client'
import type { CookieInput } from '@hoplet/cookie'
import type { DigestCredentials } from '@hoplet/digest'
import type { GuardOption } from '@hoplet/guard'
import { invalidOption, type Optional, type ResponseHeaders } from '@hoplet/message'
import type { OAuthSettings } from '@hoplet/oauth'
import type { OAuth2Settings } from '@hoplet/oauth2'
import type { PathParams } from '@hoplet/path-params'
import type { ResumeSettings } from '@hoplet/resume'
import { decodeJson, encodeJson, makeSerializable } from '@hoplet/rules'
import { packOptions, unwrapPayload } from './thread/boundary'
import { runJob } from './thread/bridge'
import { getOrCreateJar, runJobWithJar } from './thread/cookies'

/** A response's status and headers, without the stream. */
export interface SyncResponse {
  statusCode: number
  statusMessage: string
  headers: ResponseHeaders
  httpVersion?: string
  trailers?: ResponseHeaders
}

type ExtraOptions = {
  cookie: CookieInput
  pathParams: PathParams
  resume: boolean | ResumeSettings
  digest: DigestCredentials
  guard: GuardOption
  oauth: OAuthSettings
  breaker: boolean | Pick<BreakerSettings, 'failures' | 'cooldown'>
  idempotencyKey: boolean | string
  integrity: string
  cache: 'memory' | 'file' | (CacheSettings & { store?: 'memory' | 'file' | undefined }) | false
}

/** The clients' options that can be sent to another thread: no functions, streams, agents or signals. */
export interface SyncOptions
  extends Omit<ClientOptions, 'agent' | 'signal' | 'validate' | 'reauth' | 'dispatcher' | 'fetch'>,
    Optional<ExtraOptions & OptionDocs<keyof ExtraOptions>> {
  /** Only the client-credentials grant, since `onToken` cannot be called from the worker thread. */
  oauth2?: Omit<OAuth2Settings, 'onToken' | 'refreshToken' | 'store'> | null | undefined
}

function request(
  kind: 'client' | 'buffer',
  first: unknown,
  extraOptions: SyncOptions | undefined,
): unknown {
  const { cookie, json, ...rest } = optionsFromArguments(
    `${kind}Sync`,
    first,
    extraOptions,
  ) as SyncOptions
  if (
    [rest.cache, (rest.cache as CacheSettings | undefined)?.store].some(
      (store) => store instanceof Map,
    )
  ) {
    throw invalidOption(
      'cache',
      "has a store that cannot be sent to another thread; use 'memory' or 'file'",
    )
  }
  if ((rest.oauth2 as OAuth2Settings | undefined)?.refreshToken)
    throw invalidOption(
      'oauth2.refreshToken',
      'needs `onToken`, which cannot be sent to another thread; use makeSync',
    )
  const options = packOptions(json === undefined ? rest : { ...rest, json: encodeJson(json) })
  const reply = cookie
    ? runJobWithJar({ kind, options, hasJar: true }, getOrCreateJar(cookie))
    : runJob({ kind, options })
  const result = unwrapPayload(reply) as { body: unknown; raw: string }
  if (reply.isBodyInRaw) result.body = decodeJson(result.raw)
  return makeSerializable(result as never)
}

/**
 * `client`, but it blocks until the response is complete. `Body` is not checked at run time.
 *
 * @example
 * const { body } = clientSync<Config>({ url: 'https://example.com/config.json', retry: 2 })
 */
export const clientSync = <Body = unknown>(
  options: SyncOptions | string | URL,
  extraOptions?: SyncOptions,
) => request('client', options, extraOptions) as ClientResult<Body, SyncResponse>

/** `buffer`, but it blocks until the response is complete. */
export const bufferSync = (options: SyncOptions | string | URL, extraOptions?: SyncOptions) =>
  request('buffer', options, extraOptions) as BufferResult<SyncResponse>
