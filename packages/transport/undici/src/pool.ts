import type { Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'
import type { RequestOptions } from '@hoplet/message'
import { bindAsyncContext } from '@hoplet/payload'
import {
  addIdleSocket,
  createPrematureCloseError,
  hasFakeTimers,
  recordConnectionTiming,
  removeIdleSocket,
} from '@hoplet/transport/internal'
import { LRUCache } from 'lru-cache'
import { connect } from './connect'
import type { Exchange } from './exchange'
import { Http1Connection, type Http1Owner, loadClient } from './http1'
import { Http2Connection } from './http2'

let loadingHttp2: Promise<typeof import('node:http2')> | undefined

/** Resumes a request when a pending connection has opened or failed. */
type Waiter = (hasFailed: boolean) => void

const pools = /* @__PURE__ */ new Map<string, Pool>()

/** The maximum number of idle HTTP/1.1 connections in one pool, as in Node's agent. */
const MAX_IDLE_CONNECTIONS = 256

const destroySocket = (socket: Socket) => socket.destroy()

const MAX_FALLBACKS = 1000
/** The keys of the pools whose server negotiated HTTP/2 and then sent HTTP_1_1_REQUIRED. They outlive the pools. */
const fallbacks = /* @__PURE__ */ new LRUCache<string, true>({ max: MAX_FALLBACKS })

/** Creates a function that restricts a pool to HTTP/1.1 and returns true, unless HTTP/2 is forced. */
const createFallback =
  (key: string, { http2 }: RequestOptions) =>
  (): boolean => {
    if (http2) return false
    fallbacks.set(key, true)
    return true
  }

/** The connections with equal options: idle HTTP/1.1 connections, or HTTP/2 sessions. */
class Pool implements Http1Owner {
  #idle: Http1Connection[] = []
  #sessions: Http2Connection[] = []
  /** The number of open or connecting sockets. At 0 the pool is removed from `pools`. */
  #socketCount = 0
  #mayBeHttp2: boolean
  /** The requests that wait for a pending connection, which may negotiate HTTP/2. */
  #waiters: Waiter[] | undefined

  constructor(
    private readonly key: string,
    { http2, protocol }: RequestOptions,
  ) {
    this.#mayBeHttp2 = http2 ?? protocol === 'https:'
  }

  start(exchange: Exchange): void {
    if (exchange.isFinished) return
    try {
      const connection = this.#takeIdle() ?? this.#findSession()
      if (connection && exchange.options.timing) exchange.options.timing.isReused = true
      if (connection) {
        exchange.onConnected()
        connection.send(exchange)
        return
      }
      exchange.onConnecting()
      if (this.#waiters) this.#waiters.push(this.#createWaiter(exchange))
      else void this.#open(exchange)
    } catch (error) {
      exchange.onError(error)
    }
  }

  release(connection: Http1Connection): void {
    if (connection.hasExpired || this.#idle.length >= MAX_IDLE_CONNECTIONS) connection.retire()
    else {
      this.#idle.push(connection)
      addIdleSocket(connection.socket, destroySocket)
    }
  }

  closeIdle(): void {
    for (const { socket } of this.#idle.splice(0)) socket.destroy()
  }

  #takeIdle(): Http1Connection | undefined {
    // undici awaits `setImmediate` before it reuses a connection, which would hang under fake timers.
    if (hasFakeTimers()) this.closeIdle()
    let connection = this.#idle.pop()
    while (connection?.socket.destroyed || connection?.hasExpired) {
      connection.retire()
      connection = this.#idle.pop()
    }
    if (connection) removeIdleSocket(connection.socket)
    return connection
  }

  #findSession(): Http2Connection | undefined {
    return fallbacks.has(this.key)
      ? undefined
      : this.#sessions.find(({ hasCapacity }) => hasCapacity)
  }

  async #open(exchange: Exchange, isExclusive = false): Promise<void> {
    const waiters: Waiter[] | undefined = this.#mayBeHttp2 && !isExclusive ? [] : undefined
    if (waiters) this.#waiters = waiters
    let hasFailed = false
    this.#socketCount++
    pools.set(this.key, this)
    try {
      const connection = await this.#connect(exchange)
      connection.send(exchange)
      if (connection instanceof Http2Connection) await connection.settled
    } catch (error) {
      hasFailed = !exchange.options.signal?.aborted
      exchange.onError(error)
    }
    if (!waiters) return
    this.#waiters = undefined
    for (const waiter of waiters) waiter(hasFailed)
  }

  #createWaiter(exchange: Exchange): Waiter {
    return bindAsyncContext((hasFailed) => {
      // After a failed handshake the waiters connect concurrently, or the last would wait for all other failures.
      if (hasFailed && !exchange.isFinished) void this.#open(exchange, true)
      else this.start(exchange)
    })
  }

  async #connect(exchange: Exchange): Promise<Http1Connection | Http2Connection> {
    const options = fallbacks.has(this.key)
      ? { ...exchange.options, http2: false }
      : exchange.options
    let socket: Socket | undefined
    try {
      socket = await connect(options, this.key, (pending) => {
        exchange.flow = { resume() {}, abort: (error) => pending.destroy(error) }
        if (options.timing) recordConnectionTiming(pending as never, options.timing)
        return pending
      })
      exchange.onConnected()
      const isHttp2 = options.http2 || (socket as TLSSocket).alpnProtocol === 'h2'
      if (isHttp2) loadingHttp2 ??= import('node:http2')
      const library = await ((isHttp2 && loadingHttp2) || loadClient())
      if (socket.destroyed)
        throw socket.errored ?? createPrematureCloseError('the request was sent')
      exchange.onActivity()
      const connection =
        typeof library === 'function'
          ? new Http1Connection(socket, this, library, options)
          : new Http2Connection(socket, library, options, createFallback(this.key, options))
      this.#mayBeHttp2 = isHttp2
      if (connection instanceof Http2Connection) this.#sessions.push(connection)
      // A closure would retain the exchange and its body for the lifetime of the socket.
      socket.on('close', this.#onClose.bind(this, connection))
      exchange.flow = undefined
      return connection
    } catch (error) {
      socket?.destroy()
      this.#onClose()
      throw error
    }
  }

  #onClose(connection?: Http1Connection | Http2Connection): void {
    if (connection) removeIdleSocket(connection.socket)
    const index = this.#idle.indexOf(connection as Http1Connection)
    if (index >= 0) this.#idle.splice(index, 1)
    this.#sessions = this.#sessions.filter((session) => session !== connection)
    if (!--this.#socketCount && pools.get(this.key) === this) pools.delete(this.key)
  }
}

export const getOrCreatePool = (key: string, options: RequestOptions): Pool =>
  pools.get(key) ?? new Pool(key, options)
