import type { ClientHttp2Session } from 'node:http2'
import type { Socket } from 'node:net'
import { addAbortSignal } from 'node:stream'
import { type HeaderValue, originOf, type RequestOptions, setHeader } from '@hoplet/message'
import {
  addIdleSocket,
  ConnectionUsage,
  computeExpiryTime,
  getConnectionTime,
  isExpired,
  removeIdleSocket,
  writeChunks,
} from '@hoplet/transport/internal'
import { type HeaderList, publishRequest } from './channels'
import type { Exchange } from './exchange'
import { getOutgoingHeaders } from './headers'
import { Http2Receiver, type StreamOwner } from './http2-receiver'
import { getSessionOptions } from './session-options'

const IDLE_MS = 30_000
const SESSION_WINDOW_BYTES = 16 * 1024 * 1024
const MAX_STREAM_ID = 2 ** 31 - 1
const REFUSED_STREAM = 7
const HTTP_1_1_REQUIRED = 13

/** The request's headers as a flat list, which node:http2 takes without copying it. */
function getStreamHeaders({ options, upload }: Exchange): HeaderList {
  const headers = getOutgoingHeaders(options, upload)
  if (upload.whole !== undefined) setHeader(headers, 'content-length', upload.length as number)
  const scheme = options.protocol === 'https:' ? 'https' : 'http'
  const list: HeaderList = [':method', options.method, ':scheme', scheme, ':path', options.path]
  for (const name in headers) {
    const lowerName = name.toLowerCase()
    // These two describe an HTTP/1.1 connection, and the caller cannot know which version is negotiated.
    if (lowerName === 'connection' || lowerName === 'keep-alive') continue
    list.push(lowerName === 'host' ? ':authority' : lowerName, headers[name] as HeaderValue)
  }
  return list
}

/**
 * One HTTP/2 session, which multiplexes exchanges. undici's HTTP/2 client is not used: it accepts a truncated body after
 * a reset, and has no session options.
 */
export class Http2Connection implements StreamOwner {
  /** Resolves when the server's SETTINGS frame has arrived, or the session has closed. */
  readonly settled: Promise<unknown>
  #session: ClientHttp2Session
  #usage: ConnectionUsage
  #maxStreams = 1
  #streamCount = 0
  #isReused = false
  #isRetired = false
  /** The time at which it reaches `maxConnectionAge`. */
  #expiryTime = Infinity
  /** The last stream ID in the server's GOAWAY frame. */
  #lastAcceptedStreamId: number | undefined
  #idleTimer: NodeJS.Timeout | undefined

  constructor(
    readonly socket: Socket,
    http2: typeof import('node:http2'),
    options: RequestOptions,
    /** Called on HTTP_1_1_REQUIRED. Returns whether the next connection will use HTTP/1.1. */
    private readonly fallBack: () => boolean,
  ) {
    const sessionOptions = getSessionOptions(options, http2)
    const session = http2.connect(originOf(options), {
      ...sessionOptions,
      createConnection: () => socket,
    })
    const windowBytes = Math.max(SESSION_WINDOW_BYTES, sessionOptions.settings.initialWindowSize)
    this.#session = session
    this.#usage = new ConnectionUsage(socket, () => {
      this.#isRetired = true
      if (!this.#streamCount) session.destroy()
    })
    this.settled = new Promise((resolve) =>
      session.once('remoteSettings', resolve).once('close', resolve),
    )
    const maxAge = getConnectionTime('maxConnectionAge', options)
    this.#restartIdleTimer()
    session
      // The age starts here, or a slow handshake could expire the session before its queued requests are sent.
      .once('remoteSettings', () => {
        this.#expiryTime = computeExpiryTime(maxAge)
      })
      .on('connect', () => session.destroyed || session.setLocalWindowSize(windowBytes))
      .on('remoteSettings', ({ maxConcurrentStreams = Infinity }) => {
        this.#maxStreams = Math.max(maxConcurrentStreams, 1)
      })
      .on('goaway', (code, lastStreamId) => {
        this.#lastAcceptedStreamId = lastStreamId
        if (code === HTTP_1_1_REQUIRED) fallBack()
      })
      // Each stream also emits the session's error.
      .on('error', () => {})
      .on('close', () => clearTimeout(this.#idleTimer))
      .unref()
  }

  /** False after a GOAWAY: accepted streams continue, but new ones need a new session. */
  get isOpen(): boolean {
    return !this.#isRetired && !this.#session.closed && !this.#session.destroyed
  }

  /** Whether another stream would start immediately. Behind long-lived streams it could be queued indefinitely. */
  get hasCapacity(): boolean {
    return this.#streamCount < this.#maxStreams && this.isOpen && !isExpired(this.#expiryTime)
  }

  send(exchange: Exchange): void {
    const { whole, source } = exchange.upload
    const endStream = whole === undefined && !source
    const headers = getStreamHeaders(exchange)
    const publisher = publishRequest(exchange.options, headers, this.socket)
    const stream = this.#session.request(headers as string[], { endStream })
    // Node keeps a session open after its last stream ID, and fails every further request.
    if (stream.id === MAX_STREAM_ID) this.#isRetired = true
    if (!this.#streamCount++) {
      this.#session.ref()
      removeIdleSocket(this.socket)
    }
    this.#usage.addRequest(exchange.options)
    new Http2Receiver(stream, exchange, this.#isReused, this, publisher).listen()
    exchange.onStart({
      resume: () => stream.resume(),
      abort: (error) => {
        // After a timeout the connection may be dead, so it accepts no further requests.
        if ((error as { code?: string }).code === 'ETIMEDOUT') this.#isRetired = true
        // Only Node's own AbortError destroys a stream with the code CANCEL.
        addAbortSignal(AbortSignal.abort(), stream)
      },
    })
    if (whole !== undefined) stream.end(whole)
    if (!source) return
    const shouldContinue = () => exchange.shouldUpload
    writeChunks(stream, exchange.chunks(), shouldContinue, () => exchange.onActivity()).catch(
      (error) => shouldContinue() && exchange.onError(error),
    )
  }

  onResponse(): void {
    this.#isReused = true
  }

  onStreamClose(): void {
    if (!--this.#streamCount) this.#onIdle()
  }

  onNoResponse({ stream, exchange, wasReused }: Http2Receiver, cause: unknown): void {
    if (stream.rstCode === REFUSED_STREAM) exchange.onStale(cause, true)
    else if (stream.rstCode === HTTP_1_1_REQUIRED && this.fallBack())
      exchange.onStale(cause, this.#isUnprocessed(stream.id))
    else if (wasReused && !this.isOpen) exchange.onStale(cause)
    else exchange.onError(cause)
  }

  /** Whether a stream that ended with HTTP_1_1_REQUIRED is unprocessed. A GOAWAY also ends accepted streams. */
  #isUnprocessed(id = Infinity): boolean {
    return this.#lastAcceptedStreamId === undefined || id > this.#lastAcceptedStreamId
  }

  #restartIdleTimer(): void {
    clearTimeout(this.#idleTimer)
    const ms = Math.min(IDLE_MS, Math.max(this.#expiryTime - performance.now(), 0))
    this.#idleTimer = setTimeout(() => this.#streamCount || this.#session.destroy(), ms)
    // Under jsdom a timer is a number.
    this.#idleTimer.unref?.()
  }

  #onIdle(): void {
    if (!this.isOpen || isExpired(this.#expiryTime)) return void this.#session.destroy()
    this.#session.unref()
    addIdleSocket(this.socket, () => this.#session.destroy())
    this.#restartIdleTimer()
  }
}
