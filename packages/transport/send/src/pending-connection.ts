// The state of a ClientRequest's connection before it is open.

import type { Agent, ClientRequest } from 'node:http'
import type { Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'

type AnySocket = Socket & Partial<Pick<TLSSocket, 'encrypted' | 'getFinished'>>

/** Whether a new request is in its agent's queue. */
export function isQueued(req: ClientRequest): boolean {
  const queues = (req as { agent?: Partial<Agent> }).agent?.requests ?? {}
  return Object.values(queues).some((queue) => queue?.at(-1) === (req as unknown))
}

/** Whether a socket has a native handle. Node has no public API for this. */
const hasHandle = (socket: Socket) => Boolean(Reflect.get(socket, '_handle'))

/**
 * Whether nock or MSW intercepts a socket, and so receives the request while `connecting` is still true.
 * Their interceptor replaces `_writeGeneric`, and also `address` once it passes the request through.
 */
const isIntercepted = (socket: Socket) =>
  Object.hasOwn(socket, '_writeGeneric') && !Object.hasOwn(socket, 'address')

/** Tracks a request's socket until it can send data. */
export class PendingConnection {
  #isOpen = false
  #hadHandle: boolean

  /** Whether a newly assigned socket is still connecting or in its TLS handshake, or has failed. */
  static isNeededFor(socket: AnySocket): boolean {
    return Boolean(
      socket.destroyed || socket.connecting || (socket.encrypted && !socket.getFinished?.()),
    )
  }

  constructor(
    private readonly socket: AnySocket,
    onOpen: () => void,
  ) {
    this.#hadHandle = socket.destroyed || hasHandle(socket)
    // A TLSSocket that was not created by `tls.connect` emits only 'secure'.
    for (const event of socket.encrypted ? ['secure', 'secureConnect'] : ['connect'])
      socket.once(event, () => {
        // It is already destroyed if its certificate was rejected.
        if (socket.destroyed) return
        this.#isOpen = true
        onOpen()
      })
  }

  /** Whether the socket has certainly not opened. A mock socket receives the request while `connecting` is true. */
  get isPending(): boolean {
    return (
      !this.#isOpen && !isIntercepted(this.socket) && (this.#hadHandle || hasHandle(this.socket))
    )
  }
}
