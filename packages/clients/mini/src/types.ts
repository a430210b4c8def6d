import type { Middleware } from '@hoplet/compose'
import type {
  Awaitable,
  FetchOptions,
  HeadersInput,
  HopletError,
  Optional,
  Pairs,
  RequestContext,
  ResponseContext,
} from '@hoplet/message'

/** When and how often a request is repeated. Attempts count from 1. */
export interface MiniRetrySettings {
  /** The maximum number of retries after the first attempt. Default 2. */
  limit?: number | undefined
  /** The methods that may be repeated. By default those are GET, HEAD, PUT, DELETE, OPTIONS and QUERY. */
  methods?: readonly string[] | undefined
  /** The statuses to retry. Default 408, 429, 500, 502, 503 and 504. */
  statusCodes?: readonly number[] | undefined
  /**
   * The delay in milliseconds if the server sends no Retry-After. The default is 250, doubling up
   * to 30,000, with jitter.
   */
  delay?: number | ((attempt: number, error: HopletError) => number) | undefined
}

type OwnOptions = {
  /** The request URL. In a browser it may be relative. */
  url: string | URL
  /**
   * A prefix for a `url` without a scheme. Default headers, query and credentials are sent only to
   * its origin.
   */
  baseUrl: string | URL
  /** The values for the names in braces in the path. Each makes exactly one segment. */
  pathParams: object
  /** Adds to the query, and replaces the URL's parameters of the same names. */
  qs: Pairs | false
  /** The method, case-insensitive. It is GET by default, and is required with a body. */
  method: string
  /** An object, `Headers` or pairs. They merge by name with an instance's, and `null` removes one. */
  headers: HeadersInput
  /** A value to send as JSON. A string must be JSON text. */
  json: unknown
  /** Fields to send as a URL-encoded form. */
  form: Pairs
  /** Text, bytes, a Blob or a form, to send as it is. */
  body: string | ArrayBuffer | ArrayBufferView | Blob | FormData | URLSearchParams
  /**
   * `'user:pass'` or `{ user, pass }` for Basic, and `{ bearer }` for a token, or a function that
   * returns one.
   */
  auth:
    | string
    | { user: string; pass?: string | null | undefined }
    | { bearer: string | ((signal: AbortSignal) => Awaitable<string>) }
    | false
  /**
   * `parser` parses every body, regardless of its type. With `strict: false`, text that does not
   * parse stays text.
   */
  parse: { parser?: ((text: string) => unknown) | undefined; strict?: boolean | undefined }
  /**
   * A status from 300 up throws, except a requested 304, and so does an unrequested partial 206.
   * `false` accepts every status, and a function selects the accepted ones.
   */
  status: boolean | ((statusCode: number) => boolean)
  /** Fails the request when no data has arrived for this many milliseconds. 0 turns it off. Default 30,000. */
  timeout: number
  /** The time limit in milliseconds for the whole call, including its retries and its body. */
  deadline: number
  /** Repeats a request after a transient failure: `true`, the maximum number of retries, or settings. */
  retry: boolean | number | MiniRetrySettings
  /** The largest body that is read, in bytes. Default 256 MiB. */
  maxBytes: number
  /** Ends the call with `ABORT_ERR` when it aborts. */
  signal: AbortSignal
  /** Data for middleware, which is never sent. It merges by key with an instance's. */
  meta: object
  /** The fetch to call. Default: the global one. */
  fetch(url: string, init: RequestInit): Promise<Response>
}

/** The options of a call, and of an instance. */
export interface MiniOptions extends Optional<OwnOptions & FetchOptions> {}

/** What a call resolves. */
export interface MiniResult<Body = unknown> extends ResponseContext {
  /** The parsed value for JSON, and the text for any other type. */
  body: Body
  /** The body as text, before it was parsed. */
  raw: string
  /** The URL that responded, after redirects. */
  url: string
  redirected: boolean
}

/** Makes a request, and resolves its whole result. `Body` is not checked at run time. */
export interface MiniClient<Options = MiniOptions, Fields = unknown> {
  <Body = unknown>(options: Options): Promise<MiniResult<Body> & Fields>
  <Body = unknown>(url: string | URL, options?: Options): Promise<MiniResult<Body> & Fields>
}

/** The context of a middleware around a call: its options, merged with the instance's. */
export interface MiniCallContext<Options = MiniOptions> {
  options: Omit<Options, 'headers' | 'meta'> & {
    /** The headers by lower-case names. */
    headers: Record<string, string | number | boolean | null | undefined>
    meta?: Record<string, unknown>
  }
}

/** A client with default options. */
export interface MiniInstance<Options = MiniOptions, Fields = unknown>
  extends MiniClient<Options, Fields> {
  /** Makes a GET request. */
  get: MiniClient<Options, Fields>
  /** Makes a POST request. Its body is an option, such as `json`. */
  post: MiniClient<Options, Fields>
  /** Makes a PUT request. Its body is an option, such as `json`. */
  put: MiniClient<Options, Fields>
  /** Makes a PATCH request. Its body is an option, such as `json`. */
  patch: MiniClient<Options, Fields>
  /** Makes a DELETE request. */
  delete: MiniClient<Options, Fields>
  /** Makes a HEAD request. */
  head: MiniClient<Options, Fields>
  /** Makes an OPTIONS request. */
  options: MiniClient<Options, Fields>
  /** Resolves the body as JSON, regardless of its Content-Type. An empty body is `undefined`. */
  json<Body = unknown>(url: string | URL | Options, options?: Options): Promise<Body>
  /** Resolves the body as text. */
  text(url: string | URL | Options, options?: Options): Promise<string>
  /** Makes a child instance that runs `middleware` once for each call, or at `place`. The first is outermost. */
  use(
    middleware: Middleware<MiniCallContext<Options>, MiniResult & Fields>,
    settings?: { place?: 'deadline' | 'call' | 'login' | 'retry' },
  ): MiniInstance<Options, Fields>
  /** Makes a child instance that runs `middleware` for each request, before the body is read. */
  use(
    middleware: Middleware<RequestContext, ResponseContext>,
    settings: { place: 'wait' | 'exchange' | 'cache' | 'network' },
  ): MiniInstance<Options, Fields>
  /** Makes a child instance, whose options override these. */
  create(defaults?: Options): MiniInstance<Options, Fields>
}

type EmptyTable = Record<never, never>
type AnyFactory = (...settings: never[]) => unknown
type ReturnOf<Factory> = Factory extends (...settings: never[]) => infer Result ? Result : never
type Table<Steps> = Steps & Record<keyof Steps, AnyFactory>

/** The options that a table of steps takes: each factory's first argument. */
export type MiniOptionsOf<Steps> = {
  [Name in keyof Steps]?:
    | (Steps[Name] extends () => unknown ? true : never)
    | (Steps[Name] extends (setting: infer Setting, ...rest: never[]) => unknown
        ? Steps[Name] extends (...settings: infer Settings) => unknown
          ? Settings extends []
            ? never
            : Setting
          : never
        : never)
    | false
    | null
    | undefined
}

/** What a factory's step resolves, or for a wrapper the step that it returns. */
type StepResult<Factory> = Awaited<
  ReturnOf<ReturnOf<Factory>> extends AnyFactory
    ? ReturnOf<ReturnOf<ReturnOf<Factory>>>
    : ReturnOf<ReturnOf<Factory>>
>
type AddedFields<Factory> = Omit<StepResult<Factory>, keyof MiniResult>
type FieldConsumers<Steps> = {
  [Name in keyof Steps]: (
    fields: Steps[Name] extends { isAlwaysOn: true }
      ? AddedFields<Steps[Name]>
      : Partial<AddedFields<Steps[Name]>>,
  ) => void
}[keyof Steps]

/** The fields that a table of steps adds to a result. They are optional, unless their step is always on. */
export type MiniFieldsOf<Steps> = [FieldConsumers<Steps>] extends [(fields: infer Fields) => void]
  ? Fields
  : unknown

/** The clients built from a set of steps. */
export interface MiniToolkit<Options = MiniOptions, Fields = unknown> {
  /** Makes a request and resolves its parsed body. */
  client: MiniClient<Options, Fields>
  /** Makes an instance: a client with default options, and shorthands such as `post` and `json`. */
  create(defaults?: Options): MiniInstance<Options, Fields>
  /** Makes a new toolkit. A known name replaces that step, and a new one adds a step and its option. */
  extend<Request = EmptyTable, Response = EmptyTable, Wrapper = EmptyTable>(tables: {
    Request?: Table<Request>
    Response?: Table<Response>
    Wrapper?: Table<Wrapper>
  }): MiniToolkit<
    Omit<Options, keyof (Request & Response & Wrapper)> &
      MiniOptionsOf<Request & Response & Wrapper>,
    Fields & MiniFieldsOf<Response> & MiniFieldsOf<Wrapper>
  >
}
