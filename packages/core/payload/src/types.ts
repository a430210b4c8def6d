/** A value, or a promise of it. */
export type Awaitable<Value> = Value | Promise<Value>

type BufferOrArray = typeof globalThis extends { Buffer: { alloc(size: number): infer NodeBuffer } }
  ? NodeBuffer
  : Uint8Array

/** A Buffer where Node's types are installed, else a Uint8Array. */
export interface Bytes extends BufferOrArray {}

/** A Node stream without async iteration, as `form-data` still creates. */
export interface ClassicStream {
  pipe: unknown
  on(event: string, listener: (value: unknown) => void): unknown
}

/** A request body as it is passed between steps. */
export type Payload =
  | string
  | Uint8Array
  | Blob
  | ReadableStream
  | ClassicStream
  | AsyncIterable<string | Uint8Array>
  | Iterable<string | Uint8Array>

/** The members needed to read or discard a response body. */
export interface ByteStream extends AsyncIterable<Uint8Array> {
  destroy?(error?: Error): unknown
}
