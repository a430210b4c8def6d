import type { ClientRequest, IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import {
  abortError,
  checkAmount,
  getErrorCode,
  type HttpResponse,
  isIdempotent,
  networkError,
  onAbort,
  type RequestOptions,
  startTimer,
  type TimeoutPhase,
} from '@hoplet/message'
import { setOwn } from '@hoplet/message/internal'
import { markReceived } from '@hoplet/payload/internal'
import {
  createConnectTimeoutError,
  createInformationalLimitError,
  createParseError,
  createPrematureCloseError,
  createTimeoutError,
  delayWriteErrors,
  getSlowAddressOptions,
  IdleTimer,
  isNetworkFailure,
  MAX_INFORMATIONAL_RESPONSES,
  markUnsent,
  removeUnsentMark,
  setLastAddressTimeout,
  writeChunks,
} from '@hoplet/transport/internal'
import { type Upload, uploadChunks } from '@hoplet/upload/internal'
import { closeIdleSockets } from './idle-sockets'
import { endRequest, openRequest } from './request'
import { RequestSocket } from './request-socket'

/** Node's headers object drops the name `__proto__`. */
function keepProtoHeader({ rawHeaders, headers }: IncomingMessage) {
  const index = rawHeaders.indexOf('__proto__')
  if (index % 2 === 0) setOwn(headers, '__proto__', rawHeaders[index + 1])
}

function startUnrefTimer(callback: () => void, ms: number) {
  const timer = startTimer(callback, ms)
  // Under jsdom a timer is a number.
  timer.unref?.()
  return timer
}

/**
 * One request on one socket. The timeout and the signal apply until the body has arrived:
 * before the headers they reject the promise, and afterwards they destroy the response.
 */
export class Exchange {
  /** Set when the request is retried with a longer timeout for each address. */
  slowAddressOptions: RequestOptions | undefined
  #req!: ClientRequest
  #res: IncomingMessage | undefined
  #tunnel: { destroy(): unknown } | undefined
  #connection: RequestSocket
  #isFirstAttempt: boolean
  /** Whether an earlier attempt may have reached the server. */
  #wasSent: boolean
  #bytesRead = 0
  #informationalCount = 0
  #writing: Promise<unknown> | undefined
  #isFinished = false
  #timer: IdleTimer | undefined
  #removeAbortListener: (() => void) | undefined
  #resolve!: () => void
  #reject!: (error: Error) => void

  constructor(
    private readonly options: RequestOptions,
    private readonly upload: Upload,
    /** The previous attempt, which failed on a stale socket or on slow addresses. */
    previous: Exchange | undefined,
  ) {
    const connectDeadline = previous?.slowAddressOptions && previous.#connection.connectDeadline
    this.#connection = new RequestSocket(options, this, connectDeadline)
    this.#isFirstAttempt = !previous
    this.#wasSent = previous ? !previous.#isUnsent : false
  }

  /** The response, once its headers have arrived. */
  get response(): IncomingMessage | undefined {
    return this.#res
  }

  /** Resolves at the response's headers, or without a `response` if the request can be resent. */
  run(): Promise<void> {
    return new Promise((resolve, reject) => {
      const { options, upload } = this
      const signal = options.signal
      const timeout = checkAmount('timeout', options.timeout ?? 0, options)
      this.#resolve = resolve
      this.#reject = reject
      this.#req = openRequest(options, upload, this.#connection.maxAge, (tunnel) => {
        this.#tunnel = tunnel
      })
        .on('socket', (socket) => this.#onSocket(socket))
        .on('response', (res) => this.#onResponse(res))
        .on('information', () => this.#onInformation())
        .on('upgrade', (_, socket) => this.#rejectStatus(socket, 101))
        .on('error', (cause) => this.#onError(cause))
        // Breaking out of `for await` aborts the request, which discards the body and is not an error.
        // Node would leave a complete response open, and its socket in use.
        .on('abort', () => this.#res?.destroy())
        .on(
          'close',
          () =>
            this.#res ||
            this.#isFinished ||
            this.#onError(createPrematureCloseError('a response was received')),
        )
      if (timeout) this.#timer = new IdleTimer(timeout, () => this.#onIdleTimeout())
      this.#connection.onRequest(this.#req)
      if (signal)
        this.#removeAbortListener = onAbort(signal, () => this.#fail(abortError(signal, options)))
      // A live stream may produce no data until the server has responded.
      if (upload.source?.repeatable === false && upload.length === undefined)
        this.#req.flushHeaders()
      if (upload.source) this.#write(uploadChunks(upload.source, upload.length, options))
      else endRequest(this.#req, upload)
    })
  }

  /** Applies the idle timeout to the rest of the body. A small, complete response does not need it. */
  watchBody(res: IncomingMessage): void {
    const { socket } = this.#connection
    if (res.complete && !this.upload.source) {
      this.#finish()
      return
    }
    const onActivity = () => {
      this.#timer?.touch()
      if (res.complete) markReceived(res as HttpResponse)
    }
    const onClose = () => this.#onError(createPrematureCloseError('the body was complete'))
    // From here only the socket keeps the process alive, as the body may never be read.
    this.#timer?.stop()
    if (this.options.timeout && !this.#isFinished)
      this.#timer = new IdleTimer(
        this.options.timeout,
        () => this.#onIdleTimeout(),
        startUnrefTimer,
      )
    socket?.on('data', onActivity).on('resume', onActivity).prependListener('close', onClose)
    res.on('close', async () => {
      socket?.off('data', onActivity).off('resume', onActivity).off('close', onClose)
      // After an early 2xx response the server may still be reading the upload.
      if (this.#writing && res.complete && Number(res.statusCode) < 300) await this.#writing
      this.#finish()
      if (!this.#req.writableEnded) this.#req.destroy()
    })
  }

  onConnectTimeout(): void {
    this.#fail(createConnectTimeoutError(this.#getPhase(), this.options))
  }

  #write(chunks: AsyncIterable<Uint8Array>): void {
    // The upload stops at a status of 300 or above. A 2xx response may be echoing it.
    const shouldContinue = () => !this.#isFinished && (this.#res?.statusCode ?? 0) < 300
    this.#writing = writeChunks(this.#req, chunks, shouldContinue, () =>
      this.#timer?.touch(),
    ).catch((error) => shouldContinue() && this.#fail(error))
  }

  #onSocket(socket: Socket): void {
    this.#bytesRead = socket.bytesRead
    this.#connection.onSocket(this.#req, socket)
    if (socket.connecting) socket.once('connect', () => this.#timer?.touch())
    if (socket.connecting && this.#isRepeatable) setLastAddressTimeout(socket, this.options)
    if (this.upload.source) delayWriteErrors(socket)
  }

  /** Whether it is certain that no byte of the request was sent, in this or an earlier attempt. */
  get #isUnsent(): boolean {
    return !this.#wasSent && !this.#res && this.#connection.isConnecting
  }

  get #isRepeatable(): boolean {
    return this.upload.source?.repeatable !== false
  }

  /** Fails the request for a status code that is invalid as a final response. */
  #rejectStatus(socket: { destroy(): unknown }, statusCode: number): void {
    this.#fail(
      networkError(
        createParseError(`the status ${statusCode} as its final response`),
        this.options,
      ),
    )
    socket.destroy()
  }

  #onInformation(): void {
    if (++this.#informationalCount > MAX_INFORMATIONAL_RESPONSES)
      this.#onError(createInformationalLimitError())
  }

  #onResponse(res: IncomingMessage): void {
    if (Number(res.statusCode) < 200) return void this.#rejectStatus(res, Number(res.statusCode))
    this.#res = res
    this.#connection.stopConnectTimer()
    keepProtoHeader(res)
    // A deadline and a limit must last until the upload has ended.
    if (!this.#req.writableEnded && Number(res.statusCode) < 300)
      Object.assign(res, { uploading: this.#writing })
    this.#resolve()
  }

  #onError(cause: Error): void {
    if (this.#isFinished || this.#res?.complete) return
    const wasClosed =
      this.#req.reusedSocket &&
      this.#connection.socket?.bytesRead === this.#bytesRead &&
      /^(ECONNRESET|EPIPE)$/.test(getErrorCode(cause, ''))
    const mayRepeat = isIdempotent(this.options.method) && this.#isRepeatable
    if (wasClosed && mayRepeat && this.#isFirstAttempt) {
      closeIdleSockets(this.#req)
      this.#resolve()
    }
    if (this.#isRepeatable) this.slowAddressOptions = getSlowAddressOptions(cause, this.options)
    if (this.slowAddressOptions) this.#resolve()
    const error = removeUnsentMark(networkError(cause, this.options))
    this.#fail(this.#isUnsent && isNetworkFailure(cause) ? markUnsent(error) : error)
  }

  #onIdleTimeout(): void {
    const { socket } = this.#connection
    if (this.#res?.complete && (this.#req.writableEnded || !this.#res.readableEnded)) return
    // Before the headers, informational responses count as activity. After them, a paused socket is
    // waiting for its reader, which is not a timeout.
    const isAlive = this.#res ? socket?.isPaused() : (socket?.bytesRead ?? 0) > this.#bytesRead
    this.#bytesRead = socket?.bytesRead ?? 0
    if (isAlive) this.#timer?.touch()
    else this.#fail(createTimeoutError(this.#getPhase(), this.options))
  }

  #getPhase(): TimeoutPhase {
    if (this.#res) return 'body'
    if (this.#isUnsent) return 'connect'
    return this.#req.writableFinished ? 'response' : 'send'
  }

  #finish(): void {
    if (this.#isFinished) return
    this.#isFinished = true
    this.#timer?.stop()
    this.#connection.stopConnectTimer()
    this.#removeAbortListener?.()
    this.upload.source?.release()
  }

  #fail(error: Error): void {
    this.#finish()
    this.#reject(error)
    this.#res?.destroy(error)
    this.#tunnel?.destroy()
    this.#req.destroy()
  }
}
