import type { FetchOptions } from './fetch-options'

/** A header value. An array is sent as repeated lines. */
export type HeaderValue = string | number | readonly string[]

/** Request headers, under the names and in the case that they will be sent with. */
export type RequestHeaders = Record<string, HeaderValue>

/** Headers as an object, a `Headers`, a `Map` or pairs. `null` and `undefined` mean absent. */
export type HeadersInput =
  | Record<string, HeaderValue | boolean | null | undefined>
  | Iterable<readonly [string, string]>
  | object

/** A query or form: an encoded string, URLSearchParams, or an object of values and their arrays. */
export type Pairs = string | URLSearchParams | object

/** Settings of the steps that encode pairs. */
export interface PairsSettings {
  /** Encodes an object instead of the built-in encoder, which rejects nested values. */
  stringify?(value: object): string
}

type Pem = string | Uint8Array
type LookupAddress = { address: string; family: number }

/** The options of Node's `tls.connect`, typed without Node's declarations. */
export interface TlsOptions {
  ALPNProtocols?: string[] | Uint8Array | Uint8Array[]
  allowPartialTrustChain?: boolean
  ca?: Pem | readonly Pem[]
  cert?: Pem | readonly Pem[]
  certificateCompression?: readonly string[]
  checkServerIdentity?(hostname: string, certificate: object): Error | undefined
  ciphers?: string
  clientCertEngine?: string
  crl?: Pem | readonly Pem[]
  dhparam?: Pem
  ecdhCurve?: string
  honorCipherOrder?: boolean
  key?: Pem | readonly (Pem | { pem: Pem; passphrase?: string | undefined })[]
  maxVersion?: string
  minDHSize?: number
  minVersion?: string
  passphrase?: string
  pfx?: Pem | readonly (Pem | { buf: Pem; passphrase?: string | undefined })[]
  rejectUnauthorized?: boolean
  secureContext?: object
  secureOptions?: number
  secureProtocol?: string
  servername?: string
  session?: Uint8Array
  sessionIdContext?: string
  sigalgs?: string
}

/** The options of Node's `http2.connect` that configure a session. */
export interface Http2Options {
  /** The HTTP/2 settings that are sent to the server, such as `initialWindowSize`. */
  settings?: object | undefined
  [numberOption: `${'max' | 'padding' | 'peer'}${string}`]: number | undefined
}

/** Connection options: those of Node's `http.request`, and of other transports. */
export interface ConnectionOptions extends TlsOptions {
  /** For the undici transport: an undici dispatcher to send through, instead of its own pools. */
  dispatcher?: { dispatch(options: never, handler: never): unknown }
  /** Replaces the network. A function like fetch gets a URL string, and a handler with one parameter gets a Request. */
  fetch?(input: string & Request, init: RequestInit): Response | Promise<Response>
  /** For the undici transport: `true` forces HTTP/2, cleartext too, and `false` HTTP/1.1. */
  http2?: boolean
  /** The time limit in milliseconds for the lookup, the connection, a tunnel and TLS together. Default: 0, off. */
  connectTimeout?: number
  /** Retires a connection between requests, at up to a tenth before this many milliseconds. Default: 0, off. */
  maxConnectionAge?: number
  /** A Node agent, or one for each scheme, since a redirect may change the scheme. */
  agent?: object | boolean | { http?: object | undefined; https?: object | undefined }
  autoSelectFamily?: boolean
  autoSelectFamilyAttemptTimeout?: number
  blockList?: object
  createConnection?(options: object, done: (error: Error | null, socket: object) => void): unknown
  defaultPort?: number | string
  family?: number
  highWaterMark?: number
  hints?: number
  insecureHTTPParser?: boolean
  joinDuplicateHeaders?: boolean
  localAddress?: string
  localPort?: number
  lookup?(
    hostname: string,
    options: object,
    callback: (error: Error | null, address: string | LookupAddress[], family?: number) => void,
  ): void
  maxHeaderSize?: number
  setDefaultHeaders?: boolean
  setHost?: boolean
  socketPath?: string
  uniqueHeaders?: (string | string[])[]
}

/** fetch's cache modes. */
export type CacheMode =
  'default' | 'no-store' | 'reload' | 'no-cache' | 'force-cache' | 'only-if-cached'

/** The source of a response: the store, the server, the store after revalidation, or a stale entry. */
export type CacheStatus = 'hit' | 'miss' | 'revalidated' | 'stale'

/** The duration of each phase in milliseconds. A phase that did not occur, or that the transport cannot measure, is absent. */
export interface ConnectionTiming {
  dns?: number
  connect?: number
  tls?: number
  /** From the established connection to the response's headers. */
  firstByte?: number
  /** Whether the connection was open already. */
  isReused?: boolean
}

/** The option `meta`, as middleware reads it. */
export type Meta = Record<string, unknown>

/** What a transport needs to make one request. It describes the target, also behind a proxy. */
export interface RequestOptions extends ConnectionOptions, FetchOptions {
  protocol: string
  /** An IPv6 address has no brackets. Empty until a step sets the target. */
  hostname: string
  /** Absent for the scheme's default port. */
  port?: number | string
  method: string
  /** The path and the query, percent-encoded. */
  path: string
  headers: RequestHeaders
  /** `user:pass`, sent as Basic authorization unless an Authorization header is set. */
  auth?: string
  /** The request fails when no data is sent or received for this many milliseconds. 0 disables it. */
  timeout?: number
  /** The largest body that is buffered, in bytes, before and after decoding. */
  maxBytes?: number
  /** The proxy that the transport must go through. */
  proxy?: URL
  signal?: AbortSignal
  /** The caller's `meta`, which is never sent. */
  meta?: Meta
  /** How this request uses the cache. It replaces the cache's own `mode`. */
  cacheMode?: CacheMode
  /** Set by a step whose signature differs in each request. A cache uses the returned identity instead of that step's values. */
  signer?(): string
  /** Set by a step that relies on `lookup`. The transport calls it before it sends, and it may throw. */
  checkRoute?(options: RequestOptions, isDirect: boolean): void
  /** Set by a step that needs timings. The transport fills it in. */
  timing?: ConnectionTiming
  /** Set by `pathParams`: the path before substitution. */
  template?: string
  /** Set by `pathParams`: the encoded values of its secret names, which errors, logs and spans mask. */
  pathSecrets?: string[]
  /** Set by `limit`: the milliseconds that the request has waited in its queue. */
  queued?: number
  /** Set if the caller or a step restricts redirects, so that a browser must not follow them itself. */
  manualRedirect?: boolean
  /** Set by `headers: { 'user-agent': null }`: the transport adds no User-Agent. */
  omitsUserAgent?: boolean
  /** Set by `proxy: false`: the request does not use Node's global proxy. */
  bypassesProxy?: boolean
  /** Set by `redirect`: the settings that let a browser follow with secret headers, or turn a POST into a GET. */
  redirectConsent?: { auth?: boolean | null | undefined; method?: boolean | null | undefined }
  /** Set by `redirect: false`: a 3xx is the result, and `status` accepts it. */
  acceptsRedirect?: boolean
  /** Set if `method` is GET only by default. A step that adds a body then fails, or for `'auto'` makes it a POST. */
  methodSource?: 'default' | 'auto' | undefined
}

/** The `ConnectionOptions` that a user's step with the same name overrides. */
export const CONNECTION_TIMES = ['connectTimeout', 'maxConnectionAge'] as const
/** The names of all other `ConnectionOptions`. */
export const CONNECTION_OPTIONS: readonly string[] =
  /* @__PURE__ */ 'ALPNProtocols agent allowPartialTrustChain autoSelectFamily autoSelectFamilyAttemptTimeout blockList ca cert certificateCompression checkServerIdentity ciphers clientCertEngine createConnection crl defaultPort dhparam dispatcher ecdhCurve enableTrace family fetch highWaterMark hints honorCipherOrder http2 httpValidation insecureHTTPParser joinDuplicateHeaders key localAddress localPort lookup maxHeaderSize maxVersion minDHSize minVersion passphrase pfx privateKeyEngine privateKeyIdentifier pskCallback rejectUnauthorized requestOCSP secureContext secureOptions secureProtocol servername session sessionIdContext setDefaultHeaders setHost sigalgs socketPath typeOfService uniqueHeaders'.split(
    ' ',
  )

/** Whether sending a request with `method` twice has the same effect as sending it once. */
export const isIdempotent = (method: string): boolean =>
  /^(GET|HEAD|PUT|DELETE|OPTIONS|TRACE|QUERY)$/.test(method)
