import { hash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { gunzipSync } from 'node:zlib'
import { SMALL } from '../content.js'

const SMALL_JSON = JSON.stringify(SMALL)

function sendJson(res, text, headers) {
  res.writeHead(200, { 'content-type': 'application/json', ...headers }).end(text)
}

/** The `response` field of an MD5 Digest authorization for a GET by user:pass. */
export const computeDigest = ({ uri, nc, cnonce }) =>
  hash(
    'md5',
    `${hash('md5', 'user:bench:pass')}:abc:${nc}:${cnonce}:auth:${hash('md5', `GET:${uri}`)}`,
  )

let requestCount = 0

const ROUTES = {
  '/small': (_req, res) => sendJson(res, SMALL_JSON),
  '/query': (_req, res, query) => sendJson(res, String(query.size)),
  /** `count` copies of `prefix`, `size` letters and `suffix`. */
  '/repeat'(_req, res, query) {
    const { type, prefix = '', size, suffix = '', count = 1 } = Object.fromEntries(query)
    const item = Buffer.from(prefix + 'x'.repeat(size) + suffix)
    res.writeHead(200, { 'content-type': type }).end(Buffer.alloc(item.length * count, item))
  },
  '/cached': (_req, res) =>
    sendJson(res, JSON.stringify({ ...SMALL, requestId: requestCount++ }), {
      'cache-control': 'max-age=3600',
    }),
  '/length': async (req, res) => sendJson(res, String((await buffer(req)).length)),
  '/gunzip': async (req, res) => sendJson(res, String(gunzipSync(await buffer(req)).length)),
  async '/multipart'(req, res) {
    const form = await new Response(await buffer(req), { headers: req.headers }).formData()
    const sizes = [...form.values()].map((value) => value.size ?? value.length)
    sendJson(res, String(sizes.reduce((sum, size) => sum + size)))
  },
  '/digest'(req, res) {
    const pairs = (req.headers.authorization ?? '').matchAll(/(\w+)="?([^",]*)/g)
    const fields = Object.fromEntries(pairs.map((match) => match.slice(1)))
    if (fields.response === computeDigest(fields)) return sendJson(res, SMALL_JSON)
    res
      .writeHead(401, { 'www-authenticate': 'Digest realm="bench", nonce="abc", qop="auth"' })
      .end()
  },
}

/** Starts the comparisons' server on a free loopback port. */
export async function startServer() {
  const server = createServer({ keepAliveTimeout: 60_000 }, (req, res) => {
    const [path, query] = req.url.split('?')
    ROUTES[path](req, res, new URLSearchParams(query))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}
