// node echo.js <port>. Echoes each request as JSON. It is a separate process so that blocking
// clients can use it.
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'

const counts = new Map()

createServer(async (req, res) => {
  const { method, url, headers } = req
  const body = await text(req)
  const count = (counts.get(url) ?? 0) + 1
  counts.set(url, count)
  const echo = (status, extraHeaders) =>
    res
      .writeHead(status, { 'content-type': 'application/json', ...extraHeaders })
      .end(JSON.stringify({ method, url, headers, body, count }))
  const [, route, value] = url.split(/[/?]/)
  if (route === 'status') echo(Number(value), { location: '/moved' })
  else if (route === 'loop') echo(302, { location: url })
  else if (route === 'flaky') echo(count > 1 ? 200 : 503)
  else if (route === 'locked') echo(headers.authorization ? 200 : 401)
  else if (route === 'cookie') echo(200, { 'set-cookie': 'a=1' })
  else if (route === 'fresh') echo(200, { 'cache-control': 'max-age=600' })
  else if (route === 'pages')
    res
      .writeHead(200, value ? {} : { link: `<http://${headers.host}/pages/2>; rel="next"` })
      .end(`[${value ?? 1}]`)
  else if (route === 'drip') {
    const timer = setInterval(() => res.write('.'), 20)
    res.on('close', () => clearInterval(timer))
  } else if (route !== 'silent') echo(200)
}).listen(Number(process.argv[2]), '127.0.0.1')
