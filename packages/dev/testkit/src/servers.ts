import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { getCertificates } from './certificates.js'

/**
 * Listens on loopback until the test ends. `sockets` holds the open connections, and
 * `areSocketsUnused` returns true if none of them has received a byte.
 */
export async function listen(server, { scheme = 'http', host = '127.0.0.1', path = '' } = {}) {
  const sockets = new Set<net.Socket>()
  const areSocketsUnused = () => [...sockets].every((socket) => !socket.bytesRead)
  const handle = {
    server,
    sockets,
    areSocketsUnused,
    connections: 0,
    requests: 0,
    url: '',
    port: 0,
  }
  if (server.listenerCount('request')) server.prependListener('request', () => handle.requests++)
  server.on('connection', (socket) => {
    handle.connections++
    sockets.add(socket)
    socket.on('close', () => sockets.delete(socket)).on('error', () => {})
  })
  await once(path ? server.listen(path) : server.listen(0, host), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  handle.port = server.address().port
  handle.url = `${scheme}://${host.includes(':') ? `[${host}]` : host}:${handle.port}`
  return handle
}

/**
 * Starts an HTTP server, or HTTPS with `tls`. `handler` gets each request before its body is read.
 */
export async function startServer(
  handler,
  { tls = undefined, ...address }: Record<string, unknown> = {},
) {
  if (!tls) return listen(http.createServer(handler), address)
  const { ca, server } = await getCertificates()
  const settings = { ca, ...server, ...(tls as object) }
  return listen(https.createServer(settings, handler), { scheme: 'https', ...address })
}

/**
 * Starts a server that records each complete request in `received`, then calls `handler` or
 * responds "ok".
 */
export async function startRecorder(handler = undefined, settings = {}) {
  const received = []
  const server = await startServer(async (req, res) => {
    const bytes = await buffer(req).catch(() => undefined)
    if (!bytes) return
    const { method, url, headers, rawHeaders, socket } = req
    const request = { method, url, headers, rawHeaders, socket, bytes, text: bytes.toString() }
    received.push(request)
    if (handler) handler(request, res, received.length)
    else res.end('ok')
  }, settings)
  return Object.assign(server, { received })
}

/** Starts a recording server that sends the same response to every request. */
export const startStaticServer = (body, headers = {}, status = 200) =>
  startRecorder((_, res) => res.writeHead(status, headers).end(body))

/**
 * Starts a TCP server, for responses that node:http cannot write. Calls `onRequest` at each request
 * line.
 */
export const startRawServer = (onRequest) =>
  listen(
    net.createServer((socket) => {
      let count = 0
      socket.on('data', (data) => {
        if (/^[A-Z]+ \S+ HTTP/.test(data.toString('latin1', 0, 2000))) onRequest(socket, ++count)
      })
    }),
  )

/**
 * Returns a loopback port that was just opened and closed, so connecting fails with ECONNREFUSED.
 */
export async function getClosedPort() {
  const { server, port } = await listen(net.createServer())
  await once(server.close(), 'close')
  return port
}
