import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { getCertificates } from '../testkit/src/certificates.js'

const JSON_TYPE = { 'content-type': 'application/json' }
const counts = new Map()

async function handleRequest(req, res) {
  const { pathname, search } = new URL(req.url, 'http://localhost')
  const bytes = await buffer(req).catch(() => Buffer.of())
  const count = (counts.get(req.url) ?? 0) + 1
  counts.set(req.url, count)
  const { method, headers } = req
  const routes = {
    '/echo': () =>
      res
        .writeHead(200, JSON_TYPE)
        .end(JSON.stringify({ method, search, headers, text: String(bytes) })),
    '/gzip': () => res.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('Zoë')),
    '/sjis': () =>
      res
        .writeHead(200, { 'content-type': 'text/plain; charset=shift_jis' })
        .end(Buffer.from('93fa967b', 'hex')),
    '/login': () => res.writeHead(302, { location: '/echo', 'set-cookie': 'a=1' }).end(),
    '/locked': () => res.writeHead(headers.authorization ? 200 : 401).end('ok'),
    '/flaky': () => res.writeHead(count % 2 ? 503 : 200).end('ok'),
    '/fresh': () => res.writeHead(200, { 'cache-control': 'max-age=600' }).end('ok'),
    '/events': () => res.writeHead(200, { 'content-type': 'text/event-stream' }).end('data: é\n\n'),
    '/slow': () => setTimeout(() => res.end('ok'), 100),
    '/count': () => res.end(String(count)),
    '/silent': () => {},
  }
  ;(routes[pathname] ?? (() => res.writeHead(404, JSON_TYPE).end('{"why":"gone"}')))()
}

/** Starts the servers for every runtime: HTTP, and HTTP/2 with TLS. */
export async function startServers() {
  const { ca, server } = await getCertificates()
  const servers = [
    http.createServer(handleRequest),
    http2.createSecureServer({ ...server, allowHTTP1: true }, handleRequest),
  ]
  await Promise.all(
    servers.map((listener) => once(listener.listen(0, '127.0.0.1').unref(), 'listening')),
  )
  const [port, securePort] = servers.map((listener) => listener.address().port)
  return { url: `http://127.0.0.1:${port}`, secureUrl: `https://127.0.0.1:${securePort}`, ca }
}
