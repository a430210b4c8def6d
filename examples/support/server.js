import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'

const sendJson = (res, value, status = 200) =>
  res.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value))

const getQuery = (req) => new URL(req.url, 'http://localhost').searchParams

/** The handlers by path. An example may add its own. */
export const routes = {
  '/users/1': (_, res) => sendJson(res, { id: 1, name: 'Ada' }),
  '/users': async (req, res) => sendJson(res, { id: 2, ...JSON.parse(await text(req)) }, 201),
  '/echo': (req, res) => sendJson(res, { url: req.url, headers: req.headers }),
  '/broken': (_, res) => res.writeHead(200, { 'content-type': 'application/json' }).end('{"id":'),
  '/report': (_, res) =>
    res.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('ab\n'.repeat(1000))),
  '/shout': async (req, res) => res.end((await text(req)).toUpperCase()),
  '/squares': (req, res) =>
    sendJson(
      res,
      getQuery(req)
        .getAll('id')
        .map((id) => ({ id, value: id * id })),
    ),
  '/pages': (req, res) => {
    const page = Number(getQuery(req).get('page') ?? 1)
    if (page < 3) res.setHeader('link', `</pages?page=${page + 1}>; rel="next"`)
    sendJson(res, { page })
  },
  '/rows': (_, res) => res.end('{"name":"Ada"}\n{"name":"Grace"}\n'),
  '/ticks': async (_, res) => {
    res.setHeader('content-type', 'text/event-stream')
    for (let tick = 1; !res.destroyed; tick++) {
      res.write(`event: tick\ndata: ${tick}\n\n`)
      await sleep(50)
    }
  },
  '/file': async (_, res) => {
    res.setHeader('content-length', 20 * 50_000)
    for (let part = 0; part < 20; part++) res.write(await sleep(20, Buffer.alloc(50_000)))
    res.end()
  },
  '/log': async (_, res) => {
    for (const line of [1, 2, 3]) {
      res.write(`line ${line}\n`)
      await sleep(50)
    }
    res.end()
  },
}

/** The server behind `origin`. */
export const server = createServer((req, res) => {
  const route = routes[req.url.split('?')[0]]
  if (route) route(req, res)
  else sendJson(res, { message: 'No such page' }, 404)
})
await once(server.listen(0, '127.0.0.1').unref(), 'listening')
server.on('connection', (socket) => socket.unref())

/** The address of a small API on loopback, which ends with the program. */
export const origin = `http://127.0.0.1:${server.address().port}`
