// An issue tracker for sdk.ts, whose access tokens expire after two requests.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'

const titles = ['Crash on start', 'Typo in help', 'Slow search', 'Dark mode', 'Broken link']
const issues = titles.map((title, index) => ({ id: index + 1, title }))
let generation = 0
let usesLeft = 0

const server = createServer(async (req, res) => {
  const { pathname, searchParams } = new URL(req.url, origin)
  const body = await text(req)
  const json = (value, status = 200) =>
    res.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value))

  if (pathname === '/v1/token') {
    // A refresh token is single-use, so two concurrent refreshes fail.
    if (new URLSearchParams(body).get('refresh_token') !== `refresh-${generation}`)
      return json({ error: 'invalid_grant' }, 400)
    generation++
    usesLeft = 2
    return json({ access_token: `access-${generation}`, refresh_token: `refresh-${generation}` })
  }
  if (req.headers.authorization !== `Bearer access-${generation}` || usesLeft-- <= 0)
    return json({ message: 'Token expired' }, 401)

  if (pathname === '/v1/issues' && req.method === 'POST') {
    issues.push({ id: issues.length + 1, title: JSON.parse(body).title })
    return json(issues.at(-1), 201)
  }
  if (pathname === '/v1/issues') {
    const start = Number(searchParams.get('cursor'))
    const end = start + 2
    return json({ items: issues.slice(start, end), cursor: end < issues.length ? `${end}` : null })
  }
  const issue = issues.find(({ id }) => pathname === `/v1/issues/${id}`)
  return issue ? json(issue) : json({ message: 'No such issue' }, 404)
})
await once(server.listen(0, '127.0.0.1').unref(), 'listening')
server.on('connection', (socket) => socket.unref())

export const origin = `http://127.0.0.1:${server.address().port}`
