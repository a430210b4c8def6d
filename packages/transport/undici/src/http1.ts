import type { Socket } from 'node:net'
import { HopletError, originOf, type RequestOptions, urlOf } from '@hoplet/message'
import { parseUrl } from '@hoplet/payload'
import {
  ConnectionUsage,
  computeExpiryTime,
  createPrematureCloseError,
  delayWriteErrors,
  getConnectionTime,
  isConnectionClosed,
  isExpired,
} from '@hoplet/transport/internal'
import type { Client, Dispatcher } from 'undici'
import { defer } from './defer'
import { createDispatchOptions } from './dispatcher'
import type { Exchange, Flow } from './exchange'
import { isTunnelled, normalizeHeaders, type ParsedHeaders } from './headers'

let LoadedClient: typeof Client | undefined

/** The pool operations that a connection calls. */
export interface Http1Owner {
  /** Returns an idle connection to the pool. */
  release(connection: Http1Connection): void
  /** Assigns another connection to a request that has not been written. */
  start(exchange: Exchange): void
  closeIdle(): void
}

/**
 * Loads only undici's Client. The main entry would replace the global fetch's dispatcher.
 * The file is not a documented API, so the dependency is pinned to the tested minor version.
 */
export async function loadClient(): Promise<typeof Client> {
  // @ts-expect-error: the file has no declarations of its own
  LoadedClient ??= (await import('undici/lib/dispatcher/client.js')).default
  return LoadedClient as typeof Client
}

/**
 * One socket, with an undici Client that serializes and parses HTTP/1.1. It runs one exchange at
 * a time, and is the Client's handler.
 */
export class Http1Connection implements Flow, Dispatcher.DispatchHandler {
  #client: Client
  #exchange: Exchange | undefined
  #isReused = false
  #isWritten = false
  #hasResponseStarted = false
  #hasEnded = false
  #hasEarlyResponse = false
  #isUploading = false
  /** Cleared when the request ends, because it retains the request body. */
  #controller: Dispatcher.DispatchController | undefined
  #expiryTime: number
  #usage: ConnectionUsage

  constructor(
    readonly socket: Socket,
    private readonly owner: Http1Owner,
    UndiciClient: typeof Client,
    options: RequestOptions,
  ) {
    this.#expiryTime = computeExpiryTime(getConnectionTime('maxConnectionAge', options))
    this.#usage = new ConnectionUsage(socket, () => {
      this.#expiryTime = 0
      if (!this.#exchange) this.retire()
    })
    let isSocketAssigned = false
    // The socket is already open, so the origin only appears in undici's diagnostics channels.
    const origin = originOf(options)
    this.#client = new UndiciClient(parseUrl(origin) ? origin : 'http://localhost', {
      maxHeaderSize: options.maxHeaderSize,
      connect(_, done) {
        if (isSocketAssigned)
          return defer(() => done(createPrematureCloseError('the request was sent'), null))
        isSocketAssigned = true
        defer(() => done(null, socket))
      },
    })
    // This listener precedes undici's, which treats a reset as the end of a body without a length.
    socket.on('error', (error) => this.#hasResponseStarted && this.#exchange?.onError(error))
    // So does this one: undici treats EOF as an error while its parser is paused.
    socket.on('end', () => {
      this.#hasEnded = true
      this.#controller?.resume()
    })
  }

  /** Whether it has reached `maxConnectionAge`. */
  get hasExpired(): boolean {
    return isExpired(this.#expiryTime)
  }

  /** Closes the socket after undici has finished the last response and the request is flushed. */
  retire(): void {
    defer(() => this.socket.destroyed || this.socket.destroySoon())
  }

  send(exchange: Exchange): void {
    const { options } = exchange
    this.#exchange = exchange
    this.#usage.addRequest(options)
    this.#isWritten = false
    this.#hasResponseStarted = false
    exchange.flow = this
    this.#isUploading = Boolean(exchange.upload.source)
    if (this.#isUploading) delayWriteErrors(this.socket)
    const isForwarded = options.proxy && !isTunnelled(options)
    const path = isForwarded ? urlOf(options) : options.path
    // Without a `servername` undici would derive one, although the handshake is complete.
    this.#client.dispatch(createDispatchOptions(exchange, path, 'localhost'), this)
  }

  resume(): void {
    // Deferred, because the reader may be inside another response's listener and undici's parser is not reentrant.
    defer(() => this.#controller?.resume())
  }

  abort(): void {
    this.#exchange = undefined
    this.#controller = undefined
    this.socket.destroy()
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller
    this.#isWritten = true
    this.#exchange?.onStart(this)
  }

  onResponseStarted(): void {
    this.#hasResponseStarted = true
  }

  onResponseStart(_: unknown, statusCode: number, headers: ParsedHeaders, reason = ''): void {
    this.#exchange?.onHeaders(statusCode, reason, normalizeHeaders(headers), '1.1')
  }

  onRequestSent(): void {
    this.#isUploading = false
    // The last bytes are written after this call.
    if (this.#hasEarlyResponse) defer(() => this.socket.destroySoon())
  }

  onResponseData(controller: Dispatcher.DispatchController, chunk: Buffer): void {
    if (this.#exchange?.onChunk(chunk) === false && !this.#hasEnded) controller.pause()
  }

  onResponseEnd(_: unknown, trailers: ParsedHeaders): void {
    const exchange = this.#exchange
    const end = () => exchange?.onEnd(normalizeHeaders(trailers))
    this.#controller = undefined
    this.#exchange = undefined
    this.#isReused = true
    if (this.#isUploading && exchange?.shouldUpload) return void this.#finishUpload(exchange, end)
    this.owner.release(this)
    end()
  }

  /** After an early 2xx response the server may still be reading, so undici's next `destroy` call is ignored. */
  #finishUpload(exchange: Exchange, end: () => void): void {
    const { socket } = this
    const { destroy } = socket
    this.#hasEarlyResponse = true
    socket.destroy = (error) => {
      socket.destroy = destroy
      return error?.message === 'reset' ? socket : socket.destroy(error)
    }
    exchange.isResponseComplete = true
    // A close by the server completes the upload, but an error of the request body is reported.
    socket
      .on('error', (error) => error instanceof HopletError && exchange.onError(error))
      .on('close', end)
  }

  onResponseError(_: unknown, error: Error): void {
    const exchange = this.#exchange
    if (!exchange) return
    this.abort()
    exchange.flow = undefined
    if (!this.#isReused || this.#hasResponseStarted || !isConnectionClosed(error))
      exchange.onError(error)
    else if (!this.#isWritten) this.owner.start(exchange)
    else {
      this.owner.closeIdle()
      exchange.onStale(error)
    }
  }
}
