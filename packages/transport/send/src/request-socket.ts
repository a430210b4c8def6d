// The socket of one ClientRequest: `connectTimeout` until it is open, and its registration with the pools.

import type { Agent, ClientRequest } from 'node:http'
import type { Socket } from 'node:net'
import type { RequestOptions } from '@hoplet/message'
import {
  getConnectionTime,
  IdleTimer,
  recordConnectionTiming,
  removeIdleSocket,
} from '@hoplet/transport/internal'
import { trackExpiry } from './connection-age'
import { trackSocket } from './idle-sockets'
import { isQueued, PendingConnection } from './pending-connection'

/** Tracks a request's socket from before the agent assigns it. */
export class RequestSocket {
  socket: Socket | undefined
  /** The value of `maxConnectionAge`, or 0. */
  readonly maxAge: number
  #pendingConnection: PendingConnection | undefined
  #connectTimeout: number
  #connectTimer: IdleTimer | undefined

  constructor(
    private readonly options: RequestOptions,
    private readonly owner: { onConnectTimeout(): void },
    /** The time at which `connectTimeout` expires. A second round of addresses inherits it. */
    public connectDeadline: number | undefined,
  ) {
    this.#connectTimeout = getConnectionTime('connectTimeout', options)
    this.maxAge = getConnectionTime('maxConnectionAge', options)
  }

  /** Whether the request has no socket, or one that has certainly not opened. */
  get isConnecting(): boolean {
    return !this.socket || Boolean(this.#pendingConnection?.isPending)
  }

  /** Starts `connectTimeout` for a new request, because a tunnel or an agent may be slow to provide a socket. */
  onRequest(req: ClientRequest): void {
    if (this.#connectTimeout && !req.reusedSocket && !isQueued(req)) this.#startConnectTimer()
  }

  onSocket(req: ClientRequest, socket: Socket): void {
    const { options, maxAge } = this
    this.socket = socket
    if (req.reusedSocket) removeIdleSocket(socket)
    if (!options.agent) trackSocket(socket, req, options)
    if (maxAge) trackExpiry(socket, (req as { agent?: Agent }).agent, maxAge)
    if (req.reusedSocket || !PendingConnection.isNeededFor(socket)) this.stopConnectTimer()
    else {
      this.#pendingConnection = new PendingConnection(socket, () => this.stopConnectTimer())
      if (this.#connectTimeout) this.#startConnectTimer()
    }
    const { timing } = options
    if (timing && req.reusedSocket) timing.isReused = true
    else if (timing) recordConnectionTiming(socket, timing)
  }

  /** Stops `connectTimeout` permanently. */
  stopConnectTimer(): void {
    this.#connectTimeout = 0
    this.#connectTimer?.stop()
  }

  #startConnectTimer(): void {
    if (this.#connectTimer) return
    const now = performance.now()
    this.connectDeadline ??= now + this.#connectTimeout
    this.#connectTimer = new IdleTimer(Math.max(this.connectDeadline - now, 1), () => {
      if (this.isConnecting) this.owner.onConnectTimeout()
    })
  }
}
