import type { Agent, ClientRequest, IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import type { RequestOptions } from '@hoplet/message'
import { addIdleSocket, ConnectionUsage, removeIdleSocket } from '@hoplet/transport/internal'

const USAGE = /* @__PURE__ */ Symbol('usage')

type TrackedSocket = Socket & {
  [USAGE]?: ConnectionUsage
  _httpMessage?: { res?: IncomingMessage }
}

/** Counts a socket of `agent` against the idle socket limit, since Node limits them only per origin. */
function createUsage(socket: TrackedSocket, agent: Partial<Agent> | undefined): ConnectionUsage {
  const closeSocket = () => socket.destroy().emit('agentRemove')
  // Other code that uses the global agent may have reused the socket.
  const isIdle = () =>
    Object.values(agent?.freeSockets ?? {}).some((sockets) => sockets?.includes(socket))
  const closeIfIdle = () => isIdle() && closeSocket()
  socket
    .on('free', () => addIdleSocket(socket, closeIfIdle))
    .on('close', () => removeIdleSocket(socket))
  return new ConnectionUsage(socket, () => {
    if (isIdle()) closeSocket()
    // Node frees a socket only when its response has been read, but a complete one does not need it.
    else if (socket._httpMessage?.res?.complete) socket.destroy()
    else socket.prependOnceListener('free', () => socket.destroy())
  })
}

/** Closes the idle sockets to the host of `req`. The agent reuses its newest first, so they are older than a stale one. */
export function closeIdleSockets(req: ClientRequest): void {
  const pool = (req as { agent?: Partial<Agent> }).agent?.freeSockets ?? {}
  for (const [name, sockets = []] of Object.entries(pool)) {
    if (name.startsWith(`${req.host}:`)) for (const socket of sockets) socket.destroy()
  }
}

/** Records that `req`, which names no agent, is sent on `socket`. */
export function trackSocket(
  socket: TrackedSocket,
  req: ClientRequest,
  options: RequestOptions,
): void {
  // A reused socket without a record belongs to other code that uses the global agent.
  if (!req.reusedSocket) socket[USAGE] ??= createUsage(socket, (req as { agent?: Agent }).agent)
  socket[USAGE]?.addRequest(options)
}
