import http from 'node:http'
import https from 'node:https'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import { setImmediate } from 'node:timers'
import type { RequestOptions } from '@hoplet/message'
import { connectBySocks } from '@hoplet/socks/internal'
import {
  getProxyKey,
  getTunnelError,
  getTunnelRequestOptions,
  isSocks,
} from '@hoplet/transport/internal'
import { LRUCache } from 'lru-cache'

/** The request options that the tunnelling agent reads. */
export interface TunnelOptions {
  target?: RequestOptions
  onTunnel?(pending: { destroy(): unknown }): void
}

/** The maximum number of cached tunnelling agents. */
const MAX_PROXIES = 64
const agents = /* @__PURE__ */ new LRUCache<string, http.Agent>({ max: MAX_PROXIES })

function connectThrough(
  proxy: URL,
  { target, onTunnel }: Required<TunnelOptions>,
): Promise<Socket> {
  if (isSocks(proxy)) return connectBySocks(proxy, target, onTunnel)
  return new Promise((resolve, reject) => {
    const { request } = proxy.protocol === 'https:' ? https : http
    const connect = request(getTunnelRequestOptions(proxy, target) as https.RequestOptions)
    connect.on('error', reject).on('connect', (response, socket) => {
      const tunnelError = getTunnelError(response, target)
      if (!tunnelError) return resolve(socket)
      socket.destroy()
      reject(tunnelError)
    })
    onTunnel(connect.end())
  })
}

/**
 * Marks a tunnel as connecting until the next event loop iteration, which defers the ClientHello of a
 * TLS socket on it. Node rejects a connected socket that has unread bytes when it assigns it to a request,
 * and the server sends some both during the handshake and after it (session tickets).
 */
function deferHandshake(tunnel: Socket): Socket {
  setImmediate(() => Object.assign(tunnel, { connecting: false }).emit('connect'))
  return Object.assign(tunnel, { connecting: true })
}

function createAgent(proxy: URL, isSecure: boolean): http.Agent {
  const agent = new (isSecure ? https : http).Agent({ keepAlive: true, timeout: 5000 })
  const secure = (agent as unknown as { createConnection(options: object): Duplex })
    .createConnection
  return Object.assign(agent, {
    createConnection(
      options: Required<TunnelOptions>,
      done: (error: unknown, socket?: Duplex) => void,
    ) {
      const { target, onTunnel } = options
      // Node retains these options for the lifetime of the socket, and these two reference the first request's body.
      Object.assign(options, { target: undefined, onTunnel: undefined })
      connectThrough(proxy, { target, onTunnel })
        .then((socket) => {
          try {
            if (!isSecure) return socket
            return secure.call(agent, { ...options, socket: deferHandshake(socket) })
          } catch (error) {
            socket.destroy()
            throw error
          }
        })
        .then((socket) => done(null, socket), done)
    },
  })
}

/** The keep-alive agent that tunnels through `proxy` to targets of one protocol. */
export function getTunnelAgent(proxy: URL, protocol: string, authorization = ''): http.Agent {
  const key = `${getProxyKey(proxy)} ${protocol} ${authorization}`
  const agent = agents.get(key) ?? createAgent(proxy, protocol === 'https:')
  agents.set(key, agent)
  return agent
}
