// biome-ignore-all lint/style/useShorthandFunctionType: only a call signature can have a doc comment
import type { Readable } from 'node:stream'
import type { Handler } from '@hoplet/compose'
import type { DefaultsOptions } from '@hoplet/defaults'
import type {
  Awaitable,
  Bytes,
  HttpResponse,
  Meta,
  RequestContext,
  ResponseContext,
} from '@hoplet/message'
import type { Validator } from '@hoplet/rules'
import type { DuplexRequest } from '../node-duplex'
import type { BaseResult, BufferResult, ClientResult, Disposer, StreamResult } from './results'

// `Mounted` is the names of the response steps, and `Fields` what the user's steps add to a result.
// Each client has one signature, since the compiler repeats an error for every overload.

type Disabled = false | null | undefined
type ParamNames<Url> = Url extends `${infer Prefix}{${infer Name}}${infer Rest}`
  ? Prefix extends `${string}?${string}`
    ? never
    : Name | ParamNames<Rest>
  : never

/** For a literal URL: if `pathParams` is set, it must have a value for each name in braces. */
export type ParamsFor<Options, Url> = 'pathParams' extends keyof Options
  ? { pathParams?: { [Name in ParamNames<Url>]: string | number | bigint } | Disabled }
  : unknown

/**
 * The options of a call to `Url`. The compiler evaluates this for every call, so the common cases come
 * first. No URL is a number: that branch exists since `Url` and `Body` are inferred from all branches.
 */
export type OptionsAt<Options, Url, Body = unknown> = string extends Url
  ? Options
  : Url & `${string}{${string}` extends never
    ? Options
    : number extends Url
      ? Options & {
          url?: Url | object | Disabled
          validate?: Validator<Body> | Validator | Disabled
        }
      : Options & ParamsFor<Options, Url>

/** A call's first argument. With all of `URL`, keys such as `password` would be accepted as options. */
export type UrlOr<Url, Options> = Url | Pick<URL, 'href' | 'toJSON'> | Request | Options | undefined

/** The decompressed bytes of a transport's response, as a stream. */
export type BodyStream<Res> = Res extends { pipe: unknown } ? Res | Readable : Res & Disposer

/** What `duplex` returns: a Node Duplex, or on fetch a pair for `pipeThrough`. */
export type DuplexOf<Res> = Res extends { pipe: unknown }
  ? DuplexRequest<StreamResult<Res, BodyStream<Res>>>
  : {
      readable: ReadableStream<Uint8Array>
      writable: WritableStream<Uint8Array | string>
      response: Promise<StreamResult<Res>>
    }

/** What `client` resolves, by the last step that reads the body. */
type ResultOf<Body, Res, Mounted> = 'parse' extends Mounted
  ? ClientResult<Body, Res>
  : 'string' extends Mounted
    ? BaseResult<Res> & { body: string; raw: Bytes }
    : 'buffer' extends Mounted
      ? BufferResult<Res>
      : BaseResult<Res>

/** `Type` if `Step` is mounted, and otherwise an error message, which is not callable. */
type RequireStep<Step extends string, Mounted, Type> = Step extends Mounted
  ? Type
  : `needs the step ${Step}`

/** A function that takes a URL, options, or both. */
export type Shorthand<Options, Result> = <_Body = unknown, Url extends string = string>(
  url?: UrlOr<Url, OptionsAt<Options, Url>>,
  options?: OptionsAt<Options, Url>,
) => Result

/** A function that resolves what `client` does. */
export type Verb<Options, Res, Mounted = string, Fields = unknown> = {
  /** Makes a request, and resolves `res` and the parsed `body`. `Body` is not checked at run time. */
  <Body = unknown, Url extends string = string>(
    url?: UrlOr<Url, OptionsAt<Options, Url, Body>>,
    options?: OptionsAt<Options, Url, Body>,
  ): Promise<ResultOf<Body, Res, Mounted> & Fields>
}

/**
 * The context of a middleware around a call: the call's options, merged with the instance's. Header
 * names are in lower case.
 */
export interface CallContext<Options = unknown> {
  options: Omit<Options, 'method' | 'headers' | 'meta'> & {
    method: string
    headers: Record<string, string | number | readonly string[] | undefined>
    meta?: Meta | undefined
  }
}

/** A middleware inside a hop. It gets the request, and resolves the unread response. */
export type RequestMiddleware = (
  context: RequestContext,
  next: (context: RequestContext) => Promise<ResponseContext>,
) => ResponseContext | Response | Promise<ResponseContext | Response>

// These are not members of `Instance` itself, since an editor would print its type arguments before each.
type Functions<Options, Res, Mounted, Fields> = {
  /** Makes a GET request, and resolves `res` and the parsed `body`. */
  get: Verb<Options, Res, Mounted, Fields>
  /** Makes a POST request, and resolves `res` and the parsed `body`. */
  post: Verb<Options, Res, Mounted, Fields>
  /** Makes a PUT request, and resolves `res` and the parsed `body`. */
  put: Verb<Options, Res, Mounted, Fields>
  /** Makes a PATCH request, and resolves `res` and the parsed `body`. */
  patch: Verb<Options, Res, Mounted, Fields>
  /** Makes a DELETE request, and resolves `res` and the parsed `body`. */
  delete: Verb<Options, Res, Mounted, Fields>
  /** Makes a HEAD request, and resolves `res`. */
  head: Verb<Options, Res, Mounted, Fields>
  /** Makes an OPTIONS request, and resolves `res` and the parsed `body`. */
  options: Verb<Options, Res, Mounted, Fields>
  /** Resolves the body as JSON, regardless of its Content-Type. An empty body is undefined. */
  json: RequireStep<
    'parse',
    Mounted,
    <Body = unknown, Url extends string = string>(
      url?: UrlOr<Url, OptionsAt<Options, Url, Body>>,
      options?: OptionsAt<Options, Url, Body>,
    ) => Promise<Body>
  >
  /** Resolves the body as text. */
  text: RequireStep<'string', Mounted, Shorthand<Options, Promise<string>>>
  /** Resolves the decompressed bytes. */
  buffer: RequireStep<'buffer', Mounted, Shorthand<Options, Promise<Bytes>>>
  /** Resolves the decompressed bytes as a stream, once the headers arrive. */
  stream: Shorthand<Options, Promise<BodyStream<Res>>>
  /** Resolves nothing, once the request has succeeded. */
  empty: Shorthand<Options, Promise<void>>
  /** Returns a request, by default a POST, as one stream: write its body to it, and read the response. */
  duplex: Shorthand<Options, DuplexOf<Res>>
  /**
   * Rejects new calls on this instance and its children, waits for the running ones, and closes the
   * connections that only they have used. Calls that still run after `timeout` ms are aborted.
   *
   * It also waits for streamed bodies, downloads, cache revalidations and token requests. At
   * `timeout`, a refresh continues so that its token is not lost, as does a request that another
   * instance awaits, and a call that waits in your middleware rejects only when that calls `next`
   * or reacts to `options.signal`. A later call may shorten `timeout`. Your own `agent` or
   * `dispatcher`, and fetch's connections, stay open.
   */
  close(settings?: { timeout?: number | undefined }): Promise<void>
  /** Makes a child instance, whose defaults override these. */
  create(defaults?: Options): Instance<Options, Res, Mounted, Fields>
  /** Makes a child instance that runs `middleware` inside each hop. `'network'` is around each request that is sent. */
  use(
    middleware: RequestMiddleware,
    settings: { place: 'wait' | 'exchange' | 'cache' | 'network' },
  ): Instance<Options, Res, Mounted, Fields>
  /** Makes a child instance that runs `middleware` around each call. The first one added is outermost. */
  use(
    middleware: (
      context: CallContext<Options>,
      next: Handler<CallContext<Options>, BaseResult<Res> & { body: unknown }>,
    ) => Awaitable<BaseResult<Res | HttpResponse> & { body: unknown }>,
    settings?: { place?: 'deadline' | 'call' | 'login' | 'retry' | undefined },
  ): Instance<Options, Res, Mounted, Fields>
}

/**
 * A client with defaults. Called directly or by an HTTP method's name, it resolves what `client`
 * does.
 */
export interface Instance<
  Options = DefaultsOptions,
  Res = HttpResponse,
  Mounted = string,
  Fields = unknown,
> extends Verb<Options, Res, Mounted, Fields>,
    Functions<Options, Res, Mounted, Fields>,
    Disposer {}

/** The clients of a toolkit. Each takes `(url, options?)` or `(options)`. */
export interface Clients<Options, Res, Mounted = string, Fields = unknown> {
  /** Makes a request and resolves its parsed body. */
  client: Verb<Options, Res, Mounted, Fields>
  /** Makes a request and resolves its decompressed bytes. */
  buffer: RequireStep<'buffer', Mounted, Shorthand<Options, Promise<BufferResult<Res> & Fields>>>
  /** Makes a request, and resolves when the headers arrive. Read its `body` to the end, or destroy it. */
  stream: Shorthand<Options, Promise<StreamResult<Res, BodyStream<Res>> & Fields>>
  /** Returns a request, by default a POST, as one stream: write its body to it, and read the response. */
  duplex: Shorthand<Options, DuplexOf<Res>>
  /** Makes an instance: a client with default options, and shorthands such as `post` and `json`. */
  create(defaults?: Options): Instance<Options, Res, Mounted, Fields>
}
