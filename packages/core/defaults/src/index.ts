import {
  type CacheMode,
  type ConnectionOptions,
  type FetchOptions,
  type HeadersInput,
  type Http2Options,
  invalidOption,
  isContext,
  joinSignals,
  mergeHeaders,
  type Optional,
  type RequestOptions,
} from '@hoplet/message'
import {
  CONNECTION_OPTIONS,
  CONNECTION_TIMES,
  escapeTarget,
  toHeadersObject,
} from '@hoplet/message/internal'
import {
  checkCalled,
  FETCH_OPTIONS,
  getState,
  nameStep,
  setState,
  startingHop,
} from '@hoplet/step/internal'
import type { NodeDocs } from './node-docs'

type OwnOptions = {
  /** For the undici transport: `true` or a session's options force HTTP/2, cleartext too, and `false` HTTP/1.1. */
  http2?: boolean | Http2Options
  /** Default `'http:'`. */
  protocol?: string
  /** Default `'localhost'` when `port` or `socketPath` is given. */
  hostname?: string
  /** Node's alias for `hostname`. */
  host?: string
  /** Default: the port of the scheme. */
  port?: number | string
  /**
   * The method, in any case. It is GET by default, and must be given with a body. `'auto'` is POST when
   * there is a body.
   */
  method?: string
  /** Default `'/'`. */
  path?: string
  /** An object, `Headers`, a `Map` or pairs. They merge by name with an instance's, and `null` removes one. */
  headers?: HeadersInput
  /**
   * `'user:pass'` for Basic. The step `auth` also takes `{ user, pass }`, and `{ bearer }` for a
   * token. It is not sent to other origins.
   */
  auth?: string | object | false
  /**
   * Fails the request when no data is sent or received for this many milliseconds. 0 disables it.
   * Default 30,000. To limit the total time, use `deadline`.
   */
  timeout?: number
  /** The largest body that is buffered, in bytes, before and after decoding. Default 256 MiB. */
  maxBytes?: number
  /** Ends the call with `ABORT_ERR` when it aborts. */
  signal?: AbortSignal
  /** Any object, for middleware to read as `context.options.meta`. It is never sent. */
  meta?: object
  /** How this request uses the `cache`, as in fetch. It replaces the cache's own `mode`. */
  cacheMode?: CacheMode
}

/** The options of `http.request` and `https.request`, and the limits. */
export interface DefaultsOptions
  extends Optional<Omit<ConnectionOptions, 'http2'> & FetchOptions & NodeDocs & OwnOptions> {}

const COPIED_OPTIONS = new Set([
  ...CONNECTION_OPTIONS,
  ...CONNECTION_TIMES,
  ...FETCH_OPTIONS,
  'init',
  'meta',
  'protocol',
  'hostname',
  'port',
  'timeout',
  'maxBytes',
  'cacheMode',
])

/** The names of all options that `defaults` reads. */
export const DEFAULTS_OPTIONS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  ...COPIED_OPTIONS,
  'host',
  'method',
  'path',
  'headers',
  'auth',
  'signal',
])

function applyHeaders(options: RequestOptions, headers: Record<string, string | null>) {
  mergeHeaders(options.headers, headers)
  for (const name in headers)
    if (headers[name] === null && /^user-agent$/i.test(name)) options.omitsUserAgent = true
}

function applyOptions(options: RequestOptions, source: DefaultsOptions) {
  const { host, method, path, headers, auth } = source
  if (host) options.hostname = host
  for (const name in source) {
    const value = COPIED_OPTIONS.has(name) ? source[name as keyof DefaultsOptions] : undefined
    if (value != null) options[name as keyof RequestOptions] = value as never
  }
  if (method) {
    const isAuto = /^auto$/i.test(method)
    options.method = isAuto ? 'GET' : String(method).toUpperCase()
    options.methodSource = isAuto ? 'auto' : undefined
  }
  if (path) options.path = escapeTarget(String(path))
  if (auth) options.auth = auth as string
  if (headers) applyHeaders(options, toHeadersObject(headers) as Record<string, string | null>)
  if ((source as { proxy?: unknown }).proxy === false) options.bypassesProxy = true
  joinCall(options, source)
}

/**
 * Copies the call state of `source` to a request, and joins the signal of `source` with the
 * request's.
 */
function joinCall(options: RequestOptions, source: DefaultsOptions) {
  const { call, attempt, hop, credentials, crossOrigin, pathSecrets } = getState(source)
  if (pathSecrets) options.pathSecrets = pathSecrets
  // A client counts the attempts and sets the state itself.
  if (call && !attempt && !call.client) call.attempts++
  if (!call?.client && (call || credentials))
    setState(options, { call, attempt: attempt || call?.attempts, hop, credentials })
  if (crossOrigin) setState(options, { crossOrigin })
  if (source.signal) options.signal = joinSignals(source.signal, options.signal)
}

/**
 * The first step: creates fresh `options` on each run. Options passed to the pipeline's call
 * override `settings`; headers merge, and either signal aborts.
 *
 * @example
 * compose(defaults({ method: 'POST', timeout: 5000 }), url(address), send())
 */
export function defaults(settings?: DefaultsOptions | null) {
  checkCalled('defaults', settings)
  const step = (input?: DefaultsOptions): { options: RequestOptions } => {
    if (isContext(input) && !('res' in input)) throw invalidOption('defaults', 'must come first')
    const options: RequestOptions = {
      protocol: 'http:',
      hostname: '',
      port: undefined,
      method: 'GET',
      methodSource: 'default',
      path: '/',
      headers: {},
      timeout: 30_000,
    }
    const hopState = startingHop.get()
    if (hopState) setState(options, hopState)
    if (settings) applyOptions(options, settings)
    if (input) applyOptions(options, input)
    if (options.port || options.socketPath) options.hostname ||= 'localhost'
    // As after `url`, the scheme's default port is absent, so that equal origins have one text in every build.
    if (
      options.port &&
      /^http(:80|s:443)$/.test(options.protocol + options.port) &&
      !options.defaultPort
    )
      options.port = undefined
    getState(options).crossOrigin?.run({ options })
    return { options }
  }
  return nameStep(step, 'defaults')
}
