import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createServiceDirectory, findFreePorts, startService } from './service.js'

/**
 * Starts haproxy in front of one server, on `port` or a free port. `countRequests` resolves to the
 * number it has received.
 */
export async function startHaproxy({ serverPort, port = 0 }) {
  const directory = createServiceDirectory()
  const [statsPort, freePort] = (await findFreePorts(3)).filter((candidate) => candidate !== port)
  const frontendPort = port || freePort
  // With `retries 0`, each request at the server is one that the client has sent.
  const config = `
    global
      maxconn 200
      nbthread 1
    defaults
      mode http
      retries 0
      timeout connect 5s
      timeout client 30s
      timeout server 30s
    listen api
      bind 127.0.0.1:${frontendPort}
      server only 127.0.0.1:${serverPort}
    frontend stats
      bind 127.0.0.1:${statsPort}
      stats uri /\n`
  const file = join(directory, 'haproxy.cfg')
  writeFileSync(file, config)
  return {
    stop: await startService('haproxy', ['-db', '-f', file], statsPort, directory),
    url: `http://127.0.0.1:${frontendPort}`,
    async countRequests() {
      const csv = await (await fetch(`http://127.0.0.1:${statsPort}/;csv`)).text()
      const [names, ...rows] = csv.split('\n').map((line) => line.split(','))
      const row = rows.find(([proxy, part]) => proxy === 'api' && part === 'FRONTEND')
      return Number(row[names.indexOf('req_tot')])
    },
  }
}
