import http from 'node:http'
import { acceptTunnel, createSocksServer } from './relays.js'
import { listen, startServer } from './servers'

/**
 * Starts a forward proxy to loopback that records requests in `received`. With `password`, it
 * requires the credentials `user:<password>`.
 */
export async function startProxy({ password = '', tls = undefined } = {}) {
  const received = []
  const recordAndAuthorize = ({ method, url, headers }) => {
    received.push({ method, url, headers })
    return !password || headers['proxy-authorization'] === `Basic ${btoa(`user:${password}`)}`
  }
  const proxy = await startServer(
    (req, res) => {
      if (!recordAndAuthorize(req)) return res.writeHead(407).end()
      const { 'proxy-authorization': _, ...headers } = req.headers
      const { port, pathname, search } = new URL(req.url)
      const target = { host: '127.0.0.1', port, path: pathname + search, agent: false }
      const upstreamRequest = http.request({ ...target, method: req.method, headers }, (response) =>
        response.pipe(res.writeHead(response.statusCode, response.headers)),
      )
      req.pipe(upstreamRequest).on('error', () => res.destroy())
    },
    { tls },
  )
  proxy.server.on('connect', (req, socket) => {
    if (!recordAndAuthorize(req))
      return socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n')
    acceptTunnel(req, socket)
  })
  return Object.assign(proxy, { received })
}

/**
 * Starts a SOCKS5 proxy to loopback that delays its greeting by `delay` ms and records
 * `tunnelRequests`.
 */
export async function startSocksProxy(delay = 0) {
  const tunnelRequests = []
  const server = createSocksServer((request) => tunnelRequests.push(request), delay)
  return Object.assign(await listen(server, { scheme: 'socks5' }), { tunnelRequests })
}
