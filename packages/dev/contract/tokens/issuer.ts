import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { afterAll } from 'vitest'

/** Faults that the token server can produce instead of a token. */
export const TOKEN_FAULTS = {
  unavailable: (res) => res.writeHead(503, { connection: 'close' }).end(),
  reset: (res) => res.destroy(),
  rejection: (res, body) =>
    res
      .writeHead(401, { connection: 'close' })
      .end(JSON.stringify({ error: 'invalid_client', error_description: body })),
  noToken: (res) => res.writeHead(200, { connection: 'close' }).end('{}'),
}

/**
 * Starts a token server for a whole test file. Each token is unique and contains the body of its
 * request.
 */
export async function startIssuer() {
  let count = 0
  const scripts = new Map()
  const server = createServer(async (req, res) => {
    const body = await text(req).catch(() => '')
    const script = scripts.get(req.url)
    const fault = script?.faults[script.requestCount++]
    if (fault) return TOKEN_FAULTS[fault](res, body)
    const access_token = `${body}&${count++}`
    // Closes the connection, so that a test does not count it as one of its own.
    res.writeHead(200, { connection: 'close' }).end(JSON.stringify({ access_token }))
  })
  server.on('connection', (socket) => socket.unref())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  afterAll(() => void server.close())
  const url = `http://127.0.0.1:${server.address().port}/token`
  /** Adds an endpoint whose first requests fail with `faults`. */
  function addEndpoint(faults) {
    const script = { url: `${url}/${scripts.size}`, faults, requestCount: 0 }
    scripts.set(new URL(script.url).pathname, script)
    return script
  }
  return { url, addEndpoint }
}
