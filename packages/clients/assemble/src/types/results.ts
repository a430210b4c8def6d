import type { Bytes, CacheStatus, HttpResponse, ResponseContext } from '@hoplet/message'

/** `AsyncDisposableStack`, or unknown if the user's `lib` lacks `esnext.disposable`. */
type Stack = typeof globalThis extends { AsyncDisposableStack: { prototype: infer Type } }
  ? Type
  : unknown

/** `AsyncDisposable` where it is declared. Unlike a `Record`, a `Pick` can be written to a user's declarations. */
export type Disposer = Pick<Stack, Exclude<keyof Stack, string | typeof Symbol.toStringTag>>

/** What every client resolves. */
export interface BaseResult<Res = HttpResponse> extends ResponseContext<Res> {
  /** The final URL, after redirects. */
  url: string
  redirected: boolean
  /** Where the response came from, when `cache` is on. */
  cache?: CacheStatus
}

/** What `client` resolves. */
export interface ClientResult<Body = unknown, Res = HttpResponse> extends BaseResult<Res> {
  /** The parsed value for JSON and forms, and the text for any other type. */
  body: Body
  /** The body as text, before it was parsed. */
  raw: string
}

/** What `buffer` resolves. */
export interface BufferResult<Res = HttpResponse> extends BaseResult<Res> {
  /** The decompressed bytes. */
  body: Bytes
}

/** What `stream` resolves. `res` is the bytes as sent. */
export interface StreamResult<Res = HttpResponse, Body = Res> extends BaseResult<Res>, Disposer {
  /** The decompressed bytes. Read this or `res`, to its end, or destroy it. */
  body: Body
}
