import type { Socket } from 'node:net'
import { LinkedList, type ListNode } from '@hoplet/payload'
import { createParseError } from './failures'

/** The maximum number of 1xx responses to one request. Each of them restarts `timeout`. */
export const MAX_INFORMATIONAL_RESPONSES = 100

/** The error for a request that exceeds `MAX_INFORMATIONAL_RESPONSES`. */
export const createInformationalLimitError = (): Error =>
  createParseError(`more than ${MAX_INFORMATIONAL_RESPONSES} informational (1xx) responses`)

/** The maximum number of idle sockets over all origins and transports. */
const MAX_IDLE_SOCKETS = 1000

/** A socket that has been idle. It has `closeSocket` while it is. */
interface IdleSocket extends ListNode<IdleSocket> {
  socket: Socket
  closeSocket: ((socket: Socket) => void) | undefined
}

/** The idle sockets, oldest first. A Map would be rehashed again and again, since each request deletes a key. */
const idleSockets = /* @__PURE__ */ new LinkedList<IdleSocket>()
const nodes = /* @__PURE__ */ new WeakMap<Socket, IdleSocket>()

/** Registers an idle socket, and closes the oldest one above `MAX_IDLE_SOCKETS`. */
export function addIdleSocket(socket: Socket, closeSocket: (socket: Socket) => void): void {
  if (socket.destroyed) return
  let node = nodes.get(socket)
  if (!node) {
    node = { socket, closeSocket: undefined, previous: undefined, next: undefined }
    nodes.set(socket, node)
  }
  if (!node.closeSocket) idleSockets.push(node)
  node.closeSocket = closeSocket
  if (idleSockets.size <= MAX_IDLE_SOCKETS) return
  const { socket: oldest, closeSocket: closeOldest } = idleSockets.head as IdleSocket
  removeIdleSocket(oldest)
  closeOldest?.(oldest)
}

/** Unregisters a socket that is reused or has closed. */
export function removeIdleSocket(socket: Socket): void {
  const node = nodes.get(socket)
  if (!node?.closeSocket) return
  node.closeSocket = undefined
  idleSockets.remove(node)
}
