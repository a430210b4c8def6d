// Three hosts for failover.js: one that refuses connections, one that closes them, and one that
// works.
import { once } from 'node:events'
import { createServer } from 'node:http'

async function listen(handler) {
  const server = createServer(handler).on('connection', (socket) => socket.unref())
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return { server, origin: `http://127.0.0.1:${server.address().port}` }
}

export const { origin: primary } = await listen((req) => req.socket.destroy())

let requests = 0
export const { origin: standby } = await listen(({ method, headers }, res) =>
  res.end(`request ${++requests} at the standby: ${method} with ${headers.authorization}`),
)

const closedHost = await listen()
closedHost.server.close()
export const closed = closedHost.origin
