import type { HttpResponse } from './context'
import { printWithoutSecrets } from './inspect'
import type { Meta, RequestOptions } from './options'
import { summarizeRequest } from './summaries'

/** hoplet's error codes. A network or file error keeps Node's code. */
export type ErrorCode =
  | 'ERR_HTTP_STATUS'
  | 'ETIMEDOUT'
  | 'ABORT_ERR'
  | 'ERR_CLOSED'
  | 'ERR_REDIRECT'
  | 'ERR_TOO_LARGE'
  | 'ERR_DECODE'
  | 'ERR_BODY_SPENT'
  | 'ERR_BODY_FAILED'
  | 'ERR_NETWORK'
  | 'ERR_PROXY'
  | 'ERR_FORBIDDEN_ADDRESS'
  | 'ERR_RESUME'
  | 'ERR_FILE_LOCKED'
  | 'ERR_REAUTH'
  | 'ERR_LIMIT'
  | 'ERR_CIRCUIT_OPEN'
  | 'ERR_VALIDATION'
  | 'ERR_INTEGRITY'
  | 'ERR_NOT_FOUND'
  | 'ERR_WORKER'
  | 'ERR_SCRIPT'
  | 'ERR_NOT_LOADED'
  | 'ERR_NOT_CACHED'
  | 'ERR_CACHE_STORE'
  | 'ERR_INVALID_OPTION'
  | (string & {})

/** The phase in which a request timed out. */
export type TimeoutPhase = 'connect' | 'send' | 'response' | 'body' | 'deadline'

/** One validation failure, and its path in the body. */
export interface ValidationIssue {
  message: string
  path: PropertyKey[]
}

/** The details of a failed request. A step's context is assignable to it. */
export interface ErrorDetails {
  options?: RequestOptions
  res?: HttpResponse
  body?: unknown
  raw?: unknown
  cause?: unknown
  phase?: TimeoutPhase
  issues?: ValidationIssue[]
}

const BRAND = /* @__PURE__ */ Symbol.for('hoplet.error')

const defineHidden = (target: object, name: PropertyKey, value: unknown) =>
  Object.defineProperty(target, name, { configurable: true, writable: true, value })

/** Replaces control characters, so that a server's text cannot inject log lines or terminal escapes. */
const sanitizeText = (text: string) => text && `${text}`.replace(/[^ -~\xa0-\uffff]+/g, ' ')

/**
 * The failure of a request. `meta`, `options`, `res`, `body` and `raw` are not enumerable,
 * so JSON and Node's console leave them out. A browser's console does show them.
 */
export class HopletError extends Error {
  declare code: ErrorCode
  declare method?: string
  /** The request's URL without credentials, query and secret `pathParams` values. */
  declare url?: string
  declare statusCode?: number
  /** Set on `ETIMEDOUT`. It is `'connect'`, on any network failure, only if no byte of this request was sent. */
  declare phase?: TimeoutPhase
  /** The number of attempts, if `retry` is enabled. */
  declare attempts?: number
  /** Set if reading the request body failed. Its `code` may then look like a network error's. */
  declare isFromBody?: boolean
  /** Set on an early `ETIMEDOUT` from `limit`, for a queued request that cannot meet its `deadline`. */
  declare isShed?: boolean
  declare meta?: Meta
  declare options?: RequestOptions
  declare res?: HttpResponse
  declare body?: unknown
  declare raw?: unknown
  /** Set on `ERR_VALIDATION`. */
  declare issues?: ValidationIssue[]

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(sanitizeText(message))
    const { options, res, phase } = details
    this.code = code
    if (options) this.method = sanitizeText(options.method)
    if (options?.hostname) this.url = summarizeRequest(options).url
    if (res) this.statusCode = res.statusCode
    if (phase) this.phase = phase
    const fields = { ...details, meta: options?.meta }
    for (const name of ['cause', 'options', 'issues', 'body', 'res', 'meta', 'raw'] as const)
      if (fields[name] !== undefined) defineHidden(this, name, fields[name])
  }

  toJSON(): object {
    return { name: this.name, message: this.message, ...(this as object) }
  }

  /** Makes `instanceof` work across ESM, CommonJS and duplicate installs. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass keeps the usual check
    return this === HopletError ? BRAND in Object(value) : super[Symbol.hasInstance](value)
  }

  static {
    defineHidden(HopletError.prototype, 'name', 'HopletError')
    defineHidden(HopletError.prototype, BRAND, true)
    printWithoutSecrets(HopletError)
  }
}
