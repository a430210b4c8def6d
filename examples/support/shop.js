// A tea shop in Shift_JIS for scraper.js, and a proxy that forwards only to it.
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { text } from 'node:stream/consumers'

async function listen(handler) {
  const server = createServer(handler).on('connection', (socket) => socket.unref())
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

// Node decodes Shift_JIS but cannot encode it. In latin1, each character stands for one byte.
const fromHex = (hex) => Buffer.from(hex, 'hex').toString('latin1')
const yen = fromHex('897e') // 円
const sencha = `<li>${fromHex('97ce9283')} 500${yen}</li>` // 緑茶
const matcha = `<li>${fromHex('96959283')} 1200${yen}</li>` // 抹茶
const teapot = `<li>${fromHex('8b7d907b')} 3000${yen}</li>` // 急須
const pages = {
  '/items/1': `${sencha}${matcha}<a rel="next" href="/items/2">2</a>`,
  '/items/2': teapot,
}

export const shop = await listen(async (req, res) => {
  const cookies = req.headers.cookie?.split('; ') ?? []
  // Like many old sites, it names its charset only in the page.
  const sendHtml = (content, headers) =>
    res
      .writeHead(200, { 'content-type': 'text/html', ...headers })
      .end(`<meta charset="Shift_JIS">${content}`, 'latin1')

  if (req.url === '/login' && req.method === 'GET')
    return sendHtml('<input name="csrf" value="c5rf">', { 'set-cookie': 'csrf=c5rf' })
  if (req.url === '/login') {
    const { user, password, csrf } = Object.fromEntries(new URLSearchParams(await text(req)))
    if (user !== 'ada' || password !== 'secret' || !cookies.includes(`csrf=${csrf}`))
      return res.writeHead(403).end()
    return res.writeHead(302, { location: '/items/1', 'set-cookie': 'session=ada; HttpOnly' }).end()
  }
  if (!cookies.includes('session=ada')) return res.writeHead(403).end()
  return pages[req.url] ? sendHtml(pages[req.url]) : res.writeHead(404).end()
})

/** The requests that went through the proxy. */
export const forwarded = []

export const proxy = await listen((req, res) => {
  if (!req.url.startsWith(`${shop}/`)) return res.writeHead(403).end()
  forwarded.push(`${req.method} ${new URL(req.url).pathname}`)
  const upstream = request(req.url, { method: req.method, headers: req.headers }, (response) =>
    response.pipe(res.writeHead(response.statusCode, response.headers)),
  )
  req.pipe(upstream).on('error', () => res.destroy())
})
