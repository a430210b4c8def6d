import type { CacheStatus, HttpResponse } from '@hoplet/message'

/** Settings of one layer. */
export interface LayerSettings<Options> {
  /** Options for its requests and its children's, merged over those of its parent. */
  defaults?: Options | null | undefined
  /**
   * Milliseconds for which a GET is served from the cache; 0 disables the cache. Default: the
   * parent's.
   */
  cacheTime?: number | null | undefined
  /** The layer's owner, such as a DOM element, by which `find` locates it. */
  context?: unknown
}

/**
 * The result of a layer's request. One from a listener's `respond` has only `body`, and `res` if it
 * has a status.
 */
export interface LayerResult<Body = unknown> {
  body: Body
  res?: HttpResponse
  url?: string
  cache?: CacheStatus
}

/** A request in a layer. */
export interface LayerRequest<Options> {
  /** The layer that it was made in. */
  readonly layer: Layer<Options>
  /** Its options, with the defaults. A listener on `create` may change them. */
  options: Options
  abort(reason?: unknown): void
}

type RequestEvent<Options, Fields = unknown> = { request: LayerRequest<Options> } & Fields

/** What each event's listeners get. */
export interface LayerEvents<Options> {
  /**
   * A request is created. The first call of `respond` or `reject` settles it. A status is checked
   * like a server's.
   */
  create: RequestEvent<
    Options,
    { respond(body: unknown, statusCode?: number): void; reject(error: unknown): void }
  >
  /** The request is passed to the client. */
  request: RequestEvent<Options>
  /** The response was served from the cache. */
  cache: RequestEvent<Options, { result: LayerResult }>
  /** A response has this status, as a result or in an error. */
  [statusCode: number]: RequestEvent<Options, { result?: LayerResult; error?: unknown }>
  data: RequestEvent<Options, { result: LayerResult }>
  /** The request has failed, other than by an abort. */
  error: RequestEvent<Options, { error: unknown }>
  abort: RequestEvent<Options, { error: unknown }>
  /** The request has ended, with any outcome. */
  always: RequestEvent<Options, { result?: LayerResult; error?: unknown }>
}

/** A layer's `request` with a method. */
export type LayerVerb<Options> = <Body = unknown>(
  input: Options | string | URL,
  options?: Options,
) => Promise<LayerResult<Body>>

/** A scope for requests, which share its defaults, its events and its lifetime. */
export interface Layer<Options> {
  /** The `context` from its settings. */
  readonly context: unknown
  /** Undefined for the root, and after `dispose`. */
  readonly parent: Layer<Options> | undefined
  readonly children: Layer<Options>[]
  /** This layer's own requests that have not ended. A stream's ends with its body. */
  readonly pending: LayerRequest<Options>[]
  /** Creates a child layer. */
  child(settings?: LayerSettings<Options>): Layer<Options>
  /** Makes a request in this layer. `Body` is not checked at run time. */
  request<Body = unknown>(
    input: Options | string | URL,
    options?: Options,
  ): Promise<LayerResult<Body>>
  get: LayerVerb<Options>
  post: LayerVerb<Options>
  put: LayerVerb<Options>
  patch: LayerVerb<Options>
  delete: LayerVerb<Options>
  head: LayerVerb<Options>
  options: LayerVerb<Options>
  /**
   * Listens to the requests of this layer and its descendants. An async listener is awaited.
   * Returns a function that unsubscribes.
   */
  on<Type extends keyof LayerEvents<Options>>(
    type: Type,
    listener: (event: LayerEvents<Options>[Type]) => unknown,
  ): () => void
  /** Aborts the pending requests of this layer and its descendants. The layers stay usable. */
  abort(reason?: unknown): void
  /**
   * Aborts this layer and its descendants, detaches them from the tree, and makes them reject new
   * requests.
   */
  dispose(): void
  /**
   * Returns the layer in this subtree whose context is `node`, or else the nearest ancestor of
   * `node` that has a layer.
   */
  find(node: object | null): Layer<Options> | undefined
}
