// Runs in its own process, since a synchronous call blocks the test's. It prints its port.
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'

const counts = new Map()
const json = (res, value, status = 200, headers = {}) =>
  res
    .writeHead(status, { 'content-type': 'application/json', ...headers })
    .end(JSON.stringify(value))

const server = createServer(async (req, res) => {
  const { method, url, headers } = req
  const body = await buffer(req)
  const count = (counts.get(url) ?? 0) + 1
  counts.set(url, count)
  if (url === '/mirror') res.end(body)
  else if (url === '/mirror-json') res.setHeader('content-type', 'application/json').end(body)
  else if (url === '/login') res.writeHead(302, { location: '/', 'set-cookie': 'a=1' }).end()
  else if (url.startsWith('/set-cookie?')) {
    const lines = new URL(url, 'http://localhost').searchParams.getAll('line')
    res.writeHead(302, { location: '/', 'set-cookie': lines }).end()
  } else if (url === '/missing') json(res, { why: 'gone' }, 404, { 'set-cookie': 'b=2' })
  else if (url === '/token') json(res, { access_token: 'issued' })
  else if (url === '/down') json(res, count, 503)
  else if (url === '/flaky') json(res, count, count % 2 ? 503 : 200)
  else if (url === '/cached') json(res, count, 200, { 'cache-control': 'max-age=600' })
  else if (url !== '/stall')
    json(res, { method, url, headers, text: String(body), port: req.socket.remotePort })
})
server.keepAliveTimeout = 0
server.listen(0, '127.0.0.1', () => process.stdout.write(String(server.address().port)))
