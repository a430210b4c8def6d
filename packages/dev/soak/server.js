// The soak test's servers and proxies. The process sends their addresses to its parent, and exits
// with it.
import { once } from 'node:events'
import { createServer } from 'node:http'
import https from 'node:https'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { createGzip, gzipSync } from 'node:zlib'
import { getCertificates } from '../testkit/src/certificates.js'
import { acceptTunnel, createSocksServer } from '../testkit/src/relays.js'
import { getExpectedBody } from './content.js'

const MB = Buffer.alloc(1e6)
const createMegabyteStream = (count) => Readable.from(Array(count).fill(MB))
const getFirstHalf = (bytes) => bytes.subarray(0, bytes.length >> 1)
const writeLengthHead = (res, body) => res.writeHead(200, { 'content-length': body.length })

const FAULTS = [
  (res) => (res.socket.encrypted ? res.socket.destroy() : res.socket.resetAndDestroy()),
  () => {},
  (res, body) => writeLengthHead(res, body).write(getFirstHalf(body)),
  (res, body) => writeLengthHead(res, body).write(getFirstHalf(body), () => res.destroy()),
  (res, body) => res.write(getFirstHalf(body), () => res.socket.end()),
  (res, body) =>
    res.writeHead(200, { 'content-encoding': 'gzip' }).end(getFirstHalf(gzipSync(body))),
]
let servedCount = 0

const routes = {
  async faulty(req, res, id) {
    const { authorization, 'x-size': size = 0, 'x-whole-gzip': skipsGzipFault } = req.headers
    const received = await buffer(req).catch(() => undefined)
    if (!received) return
    if (received.length !== Number(size)) return res.end('the upload was incomplete')
    if (req.url.includes('locked') && authorization !== 'Bearer good')
      return res.writeHead(401).end()
    res.setHeader('cache-control', 'max-age=1')
    const body = Buffer.from(getExpectedBody(id))
    if (++servedCount % 20 === 0)
      FAULTS[(servedCount / 20) % (FAULTS.length - (skipsGzipFault ? 1 : 0))](res, body)
    else if (id % 10) res.end(body)
    else res.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(body))
  },
  download: (_, res, size) => createMegabyteStream(size).pipe(res),
  async upload(req, res) {
    let size = 0
    for await (const chunk of req) size += chunk.length
    res.end(String(size))
  },
  async bomb(_, res, size) {
    res.writeHead(200, { 'content-encoding': 'gzip' })
    res.end(await buffer(createMegabyteStream(size).pipe(createGzip())))
  },
}

function handleRequest(req, res) {
  const [, route, number] = new URL(req.url, 'http://localhost').pathname.split('/')
  routes[route](req, res, Number(number))
}

async function listen(scheme, server) {
  server.keepAliveTimeout = 1000
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `${scheme}://127.0.0.1:${server.address().port}`
}

const { ca, server: serverCertificate } = await getCertificates()
process.on('disconnect', () => process.exit())
process.send({
  ca,
  origin: await listen('http', createServer(handleRequest)),
  secureOrigin: await listen('https', https.createServer(serverCertificate, handleRequest)),
  // This proxy responds to HTTP targets itself, so that each fault reaches the client unchanged.
  proxy: await listen('http', createServer(handleRequest).on('connect', acceptTunnel)),
  socks: await listen('socks5', createSocksServer()),
})
