import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import net, { type Socket } from 'node:net'
import tls from 'node:tls'
import { getHeader, getPort, invalidOption, type RequestOptions } from '@hoplet/message'
import { CONNECTION_OPTIONS } from '@hoplet/message/internal'
import { connectBySocks } from '@hoplet/socks/internal'
import {
  getProxyEndpoint,
  getServerName,
  getSlowAddressOptions,
  getTunnelError,
  getTunnelRequestOptions,
  isSocks,
  MAX_SECURE_CONTEXTS,
  setLastAddressTimeout,
  useCachedContext,
} from '@hoplet/transport/internal'
import { LRUCache } from 'lru-cache'
import { isTunnelled } from './headers'

/** Registers each pending socket or request of a connection attempt, so that it can be destroyed. */
type Track = <Pending extends { destroy(error: Error): unknown }>(pending: Pending) => Pending

/** The size of one socket read. With a lower `highWaterMark` the socket would pause after each read. */
const READ_BYTES = 64 * 1024

const ignore = () => {}

async function waitUntilOpen(socket: Socket, event: string) {
  await once(socket.on('error', ignore), event)
  return socket.setNoDelay(true).setKeepAlive(true, 60_000)
}

/** A session takes a few KB. */
const MAX_SESSIONS = 1000
const sessions = /* @__PURE__ */ new LRUCache<string, Buffer>({ max: MAX_SESSIONS })
const secureContexts = /* @__PURE__ */ new LRUCache<string, tls.SecureContext>({
  max: MAX_SECURE_CONTEXTS,
})

/** Caches a socket's TLS session for the next connection of its pool, whose key includes the CA and client certificate. */
function cacheSessions(socket: tls.TLSSocket, poolKey: string, skipsVerification: boolean): void {
  const deleteSession = () => sessions.delete(poolKey)
  // Only a handshake error invalidates the session: undici also closes a healthy socket with an error.
  socket
    .on('error', deleteSession)
    .on('secureConnect', () => socket.off('error', deleteSession))
    .on('session', (session) => {
      // A resumed session is not verified again, so an unverified one is cached only for a pool that never verifies.
      if (socket.authorized || skipsVerification) sessions.set(poolKey, session)
      else sessions.delete(poolKey)
    })
}

async function openTunnel(proxy: URL, options: RequestOptions, track: Track): Promise<Socket> {
  if (isSocks(proxy)) return connectBySocks(proxy, options, track)
  const { request } = proxy.protocol === 'https:' ? https : http
  const connect = track(request(getTunnelRequestOptions(proxy, options) as https.RequestOptions))
  const [response, socket] = await once(connect.end(), 'connect')
  const tunnelError = getTunnelError(response, options)
  if (!tunnelError) return track(socket.on('error', ignore))
  socket.destroy()
  throw tunnelError
}

async function openSocket(options: RequestOptions, poolKey: string, track: Track): Promise<Socket> {
  const { proxy, hostname, socketPath, http2 } = options
  const entries = CONNECTION_OPTIONS.map((name) => [name, options[name as keyof RequestOptions]])
  const settings = {
    highWaterMark: READ_BYTES,
    ...Object.fromEntries(entries.filter(([, value]) => value != null)),
  }
  if (options.protocol === 'https:' || proxy?.protocol === 'https:')
    useCachedContext(settings, tls, secureContexts)

  if (proxy && !isTunnelled(options)) {
    const { hostname: host, port, servername } = getProxyEndpoint(proxy)
    const endpoint = { ...settings, host, port, servername }
    if (proxy.protocol === 'http:') return waitUntilOpen(track(net.connect(endpoint)), 'connect')
    return waitUntilOpen(track(tls.connect(endpoint)), 'secureConnect')
  }

  const tunnel = proxy && (await openTunnel(proxy, options, track))
  const endpoint = { ...settings, host: hostname, port: getPort(options), path: socketPath }
  if (options.protocol === 'http:')
    return tunnel ?? waitUntilOpen(track(net.connect(endpoint)), 'connect')

  const serverHostname = getHeader(options.headers, 'host')?.replace(/:\d+$/, '') ?? hostname
  const ALPNProtocols = http2 == null ? ['h2', 'http/1.1'] : [http2 ? 'h2' : 'http/1.1']
  const session = sessions.get(poolKey)
  const secure = track(
    tls.connect({
      servername: getServerName(serverHostname) || undefined,
      session,
      ...endpoint,
      ALPNProtocols,
      socket: tunnel,
    }),
  )
  cacheSessions(secure, poolKey, options.rejectUnauthorized === false)
  await waitUntilOpen(secure, 'secureConnect')
  if (http2 && secure.alpnProtocol !== 'h2') {
    throw invalidOption('http2', 'is enabled, but the server does not support HTTP/2', options)
  }
  return secure
}

/** Opens the socket for a request: to its target, through a tunnel, or to a forwarding proxy. */
export async function connect(
  options: RequestOptions,
  poolKey: string,
  track: Track,
): Promise<Socket> {
  try {
    return await openSocket(options, poolKey, (pending) => {
      if (pending instanceof net.Socket) setLastAddressTimeout(pending, options)
      return track(pending)
    })
  } catch (error) {
    const slowAddressOptions = getSlowAddressOptions(error, options)
    if (!slowAddressOptions) throw error
    return openSocket(slowAddressOptions, poolKey, track)
  }
}
