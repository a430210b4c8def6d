// `maxConnectionAge` on a Node agent. Expiring sockets have their own pools, so other callers are unaffected.

import type { Agent } from 'node:http'
import type { Socket } from 'node:net'
import { computeExpiryTime, isExpired } from '@hoplet/transport/internal'

type FreeSockets = Agent['freeSockets']

const expiryTimes = /* @__PURE__ */ new WeakMap<Socket, number>()
/** For each agent, a lower bound of its idle sockets' expiry times. Until then none needs to be checked. */
const earliestExpiryTimes = /* @__PURE__ */ new WeakMap<FreeSockets, number>()

function recordIdleExpiry(freeSockets: FreeSockets, expiryTime: number): void {
  if (expiryTime < (earliestExpiryTimes.get(freeSockets) ?? Infinity))
    earliestExpiryTimes.set(freeSockets, expiryTime)
}

/** Gives a socket of `agent` an expiry time, and closes it after the request during which it expires. */
export function trackExpiry(
  socket: Socket,
  agent: Partial<Agent> | undefined,
  maxAge: number,
): void {
  if (expiryTimes.has(socket)) return
  const expiryTime = computeExpiryTime(maxAge)
  expiryTimes.set(socket, expiryTime)
  // This precedes the agent's listener, which would assign the socket to a queued request.
  socket.prependListener('free', () => {
    if (isExpired(expiryTime)) socket.destroy()
    else if (agent?.freeSockets) recordIdleExpiry(agent.freeSockets, expiryTime)
  })
}

/** Closes an agent's sockets that have expired while they were idle. */
export function closeExpiredSockets({ freeSockets }: Partial<Agent>): void {
  if (!freeSockets || !isExpired(earliestExpiryTimes.get(freeSockets))) return
  earliestExpiryTimes.delete(freeSockets)
  const now = performance.now()
  for (const sockets of Object.values(freeSockets))
    for (const socket of [...(sockets ?? [])]) {
      const expiryTime = expiryTimes.get(socket) ?? Infinity
      if (expiryTime > now) recordIdleExpiry(freeSockets, expiryTime)
      // The agent would reuse a destroyed socket until it has closed.
      else socket.destroy().emit('agentRemove')
    }
}
