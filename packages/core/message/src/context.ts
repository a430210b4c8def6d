import type { Awaitable, Payload } from '@hoplet/payload'
import type { RequestOptions } from './options'

/** `Fields` with each one optional, where `null` also means absent. */
export type Optional<Fields> = { [Name in keyof Fields]?: Fields[Name] | null | undefined }

/** The context between request steps. */
export interface RequestContext {
  options: RequestOptions
  body?: Payload
}

/** Response headers by lower-case name. Repeated lines are joined, except Set-Cookie. */
export interface ResponseHeaders {
  [name: string]: string | string[] | undefined
  'content-encoding'?: string | undefined
  'content-length'?: string | undefined
  'content-type'?: string | undefined
  location?: string | undefined
  'set-cookie'?: string[] | undefined
}

/** A response from any transport: its head, and its bytes as an async iterable. */
export interface HttpResponse extends AsyncIterable<Uint8Array> {
  statusCode: number
  statusMessage: string
  headers: ResponseHeaders
  /** Such as `'1.1'`, if the transport reports it. */
  httpVersion?: string
  /** Whether the whole body has been received, if the transport reports it. */
  complete?: boolean
  /** The final URL of the redirects that a browser followed itself, if any. */
  redirectedTo?: string
  /** Set by `buffer` if there is a Content-Encoding: the encoded bytes, until a step decodes them. */
  asSent?: Uint8Array
  /** Set if the runtime has already decoded the Content-Encoding, as fetch does. */
  isDecoded?: boolean
  /** Set by a cache: deletes its entry, for a body that proves invalid. */
  forget?(): void
  /** Set by a step that observes the body: `buffer` awaits it at the end, and fails if it rejects. */
  settled?(): Promise<unknown> | undefined
  /** Stops the download and frees the connection. */
  destroy?(error?: Error): unknown
}

/** The context after a transport. */
export interface ResponseContext<Res = HttpResponse> {
  options: RequestOptions
  res: Res
}

type Flat<Fields> = { [Name in keyof Fields]: Fields[Name] } & {}

/** `Context` with `Fields` added, replacing those with the same names. */
export type With<Context, Fields> = Flat<Omit<Context, keyof Fields> & Fields>

/** A step that changes only `options`, and so keeps its context's type. */
export type RequestStep = <Context extends RequestContext>(context: Context) => Context

/** A request step that may be asynchronous. */
export type AsyncRequestStep = <Context extends RequestContext>(
  context: Context,
) => Awaitable<Context>

/** A step that sets the request body. */
export type BodyStep = <Context extends RequestContext>(
  context: Context,
) => Awaitable<With<Context, { body?: Payload }>>

/**
 * Wraps steps that may be repeated or skipped. `next` is a whole pipeline, which takes the options
 * of `defaults`, or a later part of one, which takes a context.
 */
export type Wrapper = <Input extends [input?: unknown], Result>(
  next: (...input: Input) => Awaitable<Result>,
) => (...input: Input) => Promise<Result>

/** The step that turns a request into a response. */
export type Transport<Res = HttpResponse> = <Context extends RequestContext>(
  context: Context,
) => Promise<With<Omit<Context, 'body'>, { res: Res }>>

/** A copy of `context` with `fields` set, so that a step preserves the fields of other steps. */
export const withFields = <Context extends object, Fields extends object>(
  context: Context,
  fields: Fields,
) => Object.assign({}, context, fields) as unknown as With<Context, Fields>

/** Calls `next` with `value`: synchronously unless it is a promise, which avoids allocating one. */
export const andThen = <Value, Result>(
  value: Awaitable<Value>,
  next: (value: Value) => Awaitable<Result>,
): Awaitable<Result> =>
  // Not `instanceof`, which a promise from another realm would fail.
  (value as Promise<Value> | undefined)?.then
    ? (value as Promise<Value>).then(next)
    : next(value as Value)

/** A transport's result: `context` without the request's `body`, and with `res`. */
export function createTransportResult<Context extends RequestContext, Res>(
  context: Context,
  res: Res,
) {
  const result: Record<string, unknown> = {}
  for (const name in context) if (name !== 'body') result[name] = context[name]
  result.res = res
  return result as With<Omit<Context, 'body'>, { res: Res }>
}

/** Whether a value is a context, and not a call's options or a step's settings. */
export const isContext = (input: unknown): input is RequestContext =>
  (input as RequestContext | undefined)?.options?.hostname !== undefined
