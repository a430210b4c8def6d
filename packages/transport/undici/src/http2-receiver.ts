// Passes the events of one HTTP/2 stream to its exchange.

import type { ClientHttp2Stream, IncomingHttpHeaders } from 'node:http2'
import { finished } from 'node:stream/promises'
import { setImmediate } from 'node:timers'
import { invalidOption, type ResponseHeaders } from '@hoplet/message'
import { createPrematureCloseError } from '@hoplet/transport/internal'
import type { RequestPublisher } from './channels'
import type { Exchange } from './exchange'
import { toResponseHeaders } from './headers'

const FRAME_SIZE_ERROR = 6

/** The connection of a stream. */
export interface StreamOwner {
  onResponse(): void
  onStreamClose(): void
  /** Fails or resends a request whose stream has closed before its response. */
  onNoResponse(receiver: Http2Receiver, cause: unknown): void
}

const RECEIVER = /* @__PURE__ */ Symbol('receiver')
type LinkedStream = ClientHttp2Stream & { [RECEIVER]?: Http2Receiver | undefined }

// Node retains a closed stream until the next major garbage collection, and with it whatever its listeners reference.
// So all streams share these listeners, and a stream's only reference to its exchange is cleared at 'close'.
function onResponse(this: LinkedStream, headers: IncomingHttpHeaders) {
  this[RECEIVER]?.onResponse(headers)
}
function onInformation(this: LinkedStream) {
  this[RECEIVER]?.exchange.onInformation()
}
function onData(this: LinkedStream, chunk: Buffer) {
  this[RECEIVER]?.onData(chunk)
}
function onTrailers(this: LinkedStream, headers: IncomingHttpHeaders) {
  this[RECEIVER]?.onTrailers(headers)
}
function onEnd(this: LinkedStream) {
  void this[RECEIVER]?.onEnd()
}
function onFrameError(this: LinkedStream, _type: number, code: number) {
  this[RECEIVER]?.onFrameError(code)
}
function onError(this: LinkedStream, error: Error) {
  this[RECEIVER]?.onError(error)
}
function onClose(this: LinkedStream) {
  this[RECEIVER]?.onClose()
  this[RECEIVER] = undefined
}
/** Replaces `stream.push`, because by the 'end' event a complete stream and a reset one look alike. */
function pushChunk(this: LinkedStream, chunk: Buffer | null): boolean {
  if (chunk === null) this[RECEIVER]?.onEof()
  return Object.getPrototypeOf(this).push.call(this, chunk)
}

/** Receives the response on one stream. */
export class Http2Receiver {
  #trailers: ResponseHeaders = {}
  #failure: Error | undefined
  /** Deno emits 'data', and even 'end', before 'response'. */
  #earlyChunks: Buffer[] = []
  #hasEnded = false
  /** Whether the server has ended the body. It is undefined until the EOF. */
  #isComplete: boolean | undefined

  constructor(
    readonly stream: LinkedStream,
    readonly exchange: Exchange,
    /** Whether the session had received a response when the request was sent. */
    readonly wasReused: boolean,
    private readonly owner: StreamOwner,
    private readonly publisher: RequestPublisher | undefined,
  ) {}

  listen(): void {
    const { stream } = this
    stream[RECEIVER] = this
    stream.push = pushChunk
    stream
      .on('response', onResponse)
      .on('headers', onInformation)
      .on('data', onData)
      .on('trailers', onTrailers)
      .on('end', onEnd)
      .on('frameError', onFrameError)
      .on('error', onError)
      .on('close', onClose)
  }

  onResponse(headers: IncomingHttpHeaders): void {
    this.owner.onResponse()
    this.publisher?.onHeaders(headers)
    this.exchange.onHeaders(Number(headers[':status']), '', toResponseHeaders(headers), '2.0')
    for (const chunk of this.#earlyChunks.splice(0)) this.exchange.onChunk(chunk)
    if (this.#hasEnded) void this.onEnd()
  }

  onData(chunk: Buffer): void {
    if (this.exchange.phase !== 'body') this.#earlyChunks.push(chunk)
    else if (!this.exchange.onChunk(chunk) && !this.#isComplete) this.stream.pause()
  }

  onTrailers(headers: IncomingHttpHeaders): void {
    this.#trailers = toResponseHeaders(headers)
  }

  onEof(): void {
    const { stream } = this
    // Node also pushes EOF to a stream that was reset or lost its session. Only such a stream is closed before the EOF.
    this.#isComplete ??= !stream.closed && !stream.destroyed
    // A complete body is drained now, because Node would discard it with the session. It is at most one window.
    if (this.#isComplete) stream.resume()
  }

  async onEnd(): Promise<void> {
    const { exchange, stream } = this
    this.#hasEnded = true
    if (exchange.phase !== 'body' || !this.#isComplete) return
    // After an early 2xx response the server may still be reading the upload.
    if (exchange.shouldUpload && stream.writable) await finished(stream).catch(() => {})
    this.publisher?.onEnd()
    exchange.onEnd(this.#trailers)
    if (!stream.closed && !stream.writableEnded) stream.destroy()
  }

  onFrameError(code: number): void {
    const { exchange } = this
    // Node closes a stream whose headers were not sent with REFUSED_STREAM, which causes a resend. That is correct after
    // a GOAWAY, but oversized headers would fail on every session.
    if (code === FRAME_SIZE_ERROR)
      exchange.onError(invalidOption('headers', 'are too large for HTTP/2', exchange.options))
  }

  onError(error: Error): void {
    this.#failure = error
  }

  onClose(): void {
    const { exchange } = this
    this.owner.onStreamClose()
    const hasResponse = exchange.phase === 'body'
    if (this.#isComplete && (exchange.isFinished || (hasResponse && this.stream.readableEnded)))
      return
    const cause = this.#failure ?? createPrematureCloseError('the response was complete')
    if (!this.#isComplete) this.publisher?.onError(cause)
    if (exchange.isFinished) return
    // A batched response is resolved first, so that its reader gets the data that has arrived.
    if (hasResponse) setImmediate(() => exchange.onError(cause))
    else this.owner.onNoResponse(this, cause)
  }
}
