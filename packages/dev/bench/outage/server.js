import { once } from 'node:events'
import { createServer } from 'node:http'
import { SMALL } from '../content.js'

const BODY = JSON.stringify(SMALL)

/** A loopback server that responds with 503 from `down` until `up`, and lists when it did in `failureTimes`. */
export async function startFailingServer({ down, up }) {
  const failureTimes = []
  // Closing idle connections would add resets that are no part of the outage.
  const server = createServer({ keepAliveTimeout: 0 }, (_request, response) => {
    const now = Date.now()
    if (now >= down && now < up) {
      failureTimes.push(now)
      response.writeHead(503).end()
    } else {
      response.writeHead(200, { 'content-type': 'application/json' }).end(BODY)
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    failureTimes,
    stop: () => server.close().closeAllConnections(),
  }
}
