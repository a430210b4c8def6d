import { STATUS_CODES } from 'node:http'
import {
  abortError,
  checkAmount,
  type HopletError,
  isIdempotent,
  onAbort,
  type RequestOptions,
  type ResponseHeaders,
  type TimeoutPhase,
} from '@hoplet/message'
import {
  createConnectTimeoutError,
  createInformationalLimitError,
  createTimeoutError,
  getConnectionTime,
  IdleTimer,
  isNetworkFailure,
  MAX_INFORMATIONAL_RESPONSES,
  markUnsent,
} from '@hoplet/transport/internal'
import { type Upload, uploadChunks } from '@hoplet/upload/internal'
import { convertError } from './failures'
import { IncomingResponse } from './response'

/** The maximum number of sends after REFUSED_STREAM. Each session that closes refuses all its queued requests again. */
const MAX_REFUSALS = 100

/** The flow control of one request, for either protocol. */
export interface Flow {
  resume(): void
  abort(error: Error): void
}

/** Where a request is sent: a pool, or the caller's dispatcher. */
export interface Route {
  start(exchange: Exchange): void
}

/**
 * One request and its response. The timeout and the signal apply until the body has arrived.
 * The connection calls the `on...` methods.
 */
export class Exchange {
  /** `'connect'` only while it is certain that no byte of the request has been sent. */
  phase: TimeoutPhase
  isFinished = false
  /** Set when the response is complete, and only the upload continues. */
  isResponseComplete = false
  /** Set by the connection or the connection attempt. */
  flow: Flow | undefined
  /** Set at the response's headers. */
  response: IncomingResponse | undefined
  #informationalCount = 0
  #isPaused = false
  #isWatchingBody = false
  #timer: IdleTimer | undefined
  #connectTimeout: number
  #connectTimer: IdleTimer | undefined
  #removeAbortListener: (() => void) | undefined
  #resolve!: () => void
  #reject!: (error: Error) => void

  constructor(
    readonly options: RequestOptions,
    readonly upload: Upload,
    /** The number of times that the request has been started, including this one. */
    readonly attemptCount: number,
  ) {
    this.#connectTimeout = getConnectionTime('connectTimeout', options)
    // An earlier attempt has been written, and a dispatcher need not report what it has sent.
    this.phase = options.dispatcher ? 'response' : attemptCount > 1 ? 'send' : 'connect'
  }

  /** Resolves once there is a `response`, or without one if the connection was stale and the request can be resent. */
  run(route: Route): Promise<void> {
    return new Promise((resolve, reject) => {
      const { options } = this
      const signal = options.signal
      const timeout = checkAmount('timeout', options.timeout ?? 0, options)
      this.#resolve = resolve
      this.#reject = reject
      if (timeout) this.#timer = new IdleTimer(timeout, () => this.#onIdleTimeout())
      if (signal)
        this.#removeAbortListener = onAbort(signal, () => this.onError(abortError(signal, options)))
      try {
        route.start(this)
      } catch (error) {
        this.onError(error)
      }
    })
  }

  /** Applies the idle timeout to the rest of the body. A small, complete response does not need it. */
  watchBody(): void {
    this.#isWatchingBody = true
    this.onActivity()
  }

  /** Whether the upload must continue. It stops at a status of 300 or above. */
  get shouldUpload(): boolean {
    return !this.isFinished && (this.response?.statusCode ?? 0) < 300
  }

  /** Yields the chunks of a streamed request body. */
  async *chunks(): AsyncGenerator<Uint8Array> {
    const { source, length } = this.upload
    if (source) yield* uploadChunks(source, length, this.options)
    if (this.phase === 'send') this.phase = 'response'
  }

  /** Starts `connectTimeout` when the request first waits for a connection, its own or another request's. */
  onConnecting(): void {
    if (!this.#connectTimeout || this.isFinished) return
    this.#connectTimer ??= new IdleTimer(this.#connectTimeout, () =>
      this.#fail(createConnectTimeoutError(this.phase, this.options)),
    )
  }

  onConnected(): void {
    this.#connectTimer?.stop()
    this.#connectTimer = undefined
  }

  onStart(flow: Flow): void {
    this.flow = flow
    this.phase = this.upload.source ? 'send' : 'response'
    if (this.isFinished) flow.abort(new Error('the request was aborted'))
  }

  onActivity(): void {
    this.#timer?.touch()
  }

  onInformation(): void {
    if (++this.#informationalCount > MAX_INFORMATIONAL_RESPONSES)
      this.onError(createInformationalLimitError())
    else this.onActivity()
  }

  onHeaders(
    statusCode: number,
    reason: string,
    headers: ResponseHeaders,
    httpVersion: string,
  ): void {
    if (statusCode < 200) this.onInformation()
    if (statusCode < 200 || this.isFinished) return
    const statusMessage = reason || STATUS_CODES[statusCode] || ''
    this.phase = 'body'
    this.response = new IncomingResponse(statusCode, statusMessage, headers, httpVersion, this)
    this.#resolve()
  }

  /** Returns false when the connection must pause until `flow.resume`. */
  onChunk(chunk: Uint8Array): boolean {
    if (this.isFinished || !chunk.length) return true
    if (this.#isWatchingBody) this.onActivity()
    this.#isPaused = !this.response?.receive(chunk)
    return !this.#isPaused
  }

  onEnd(trailers: ResponseHeaders): void {
    if (this.#finish()) this.response?.finish(trailers)
  }

  onError(cause: unknown): void {
    if (this.isFinished) return
    const error = convertError(cause, this.options, !this.response)
    const isUnsent =
      this.phase === 'connect' && isNetworkFailure(cause) && error.code !== 'ERR_INVALID_OPTION'
    this.#fail(isUnsent ? markUnsent(error) : error)
  }

  /** Handles a pooled connection that closed during the request. `wasUnprocessed`: the server has not processed it. */
  onStale(cause: unknown, wasUnprocessed = false): void {
    const isRepeatable = this.upload.source?.repeatable !== false
    const isSafeToResend = wasUnprocessed
      ? this.attemptCount < MAX_REFUSALS
      : this.attemptCount === 1 && isIdempotent(this.options.method)
    if (!this.isFinished && isRepeatable && isSafeToResend) this.#resolve()
    this.onError(cause)
  }

  resume(): void {
    if (!this.#isPaused || this.isFinished) return
    this.#isPaused = false
    this.onActivity()
    this.flow?.resume()
  }

  /** Aborts the request, because the response was destroyed. */
  cancel(): void {
    if (this.#finish()) this.flow?.abort(new Error('the response was destroyed'))
  }

  #onIdleTimeout(): void {
    if (this.isResponseComplete) {
      this.onEnd({})
      this.flow?.abort(new Error('the server has stopped reading'))
    }
    // A paused connection is waiting for its reader, and `resume` restarts the timer.
    else if (!this.#isPaused) this.#fail(createTimeoutError(this.phase, this.options))
  }

  #fail(error: HopletError): void {
    if (!this.#finish()) return
    this.#reject(error)
    this.response?.destroy(error)
    this.flow?.abort(error)
  }

  #finish(): boolean {
    if (this.isFinished) return false
    this.isFinished = true
    this.#timer?.stop()
    this.#connectTimer?.stop()
    this.#removeAbortListener?.()
    this.upload.source?.release()
    return true
  }
}
