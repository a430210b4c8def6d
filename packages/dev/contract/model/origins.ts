// Two loopback servers that run the resources' scripts, and record each request.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text as readText } from 'node:stream/consumers'
import { generateText } from './bodies'
import { createContentResponse } from './content'
import { CREDENTIALS, formatHead, SECRET, USERS } from './credentials'
import { DELIVERIES, RESPONSES } from './faults'

/** A jar separates cookies by host and not by port, so the origins need different host names. */
const HOSTS = { initial: '127.0.0.1', other: 'localhost' }

const CORRECT_STEP = { response: { kind: 'content' }, delivery: { kind: 'whole' } }
const CHALLENGE = { ...CORRECT_STEP, response: { kind: 'unauthorized' } }

/** The operations with which a delivery sends a response. */
function createWriter(res, { status, headers, body }, request, { scheduler, stallsForever }) {
  let sentBytes = 0
  const writer = {
    pause: () => scheduler.delay('slow'),
    write(percent) {
      res.writeHead(status, headers).flushHeaders()
      sentBytes = Math.floor((body.length * percent) / 100)
      res.write(body.subarray(0, sentBytes))
    },
    end() {
      if (!res.headersSent) res.writeHead(status, headers)
      res.end(body.subarray(sentBytes), scheduler.emitEvent)
    },
    interrupt(method) {
      request.isInterrupted = true
      if (!res.req.socket.destroyed) res.req.socket[method]()
      scheduler.emitEvent()
    },
    async stall() {
      await writer.pause()
      if (!stallsForever) writer.end()
    },
  }
  return writer
}

/** Starts the origins `initial` and `other`. A path is `/resource/page/anything`. */
export async function startOrigins(scenario, timing) {
  const resources = scenario.resources.map((generated) => ({
    ...structuredClone(generated),
    version: 0,
  }))
  const [urls, requests, sockets, unfinished, probes] = [{}, [], new Set(), new Set(), []]

  function recordRequest(origin, req) {
    const [, resource, page] = req.url.split('/').map(Number)
    const { method, headers, socket } = req
    const head = formatHead(req)
    const user = USERS.find((name) => head.includes(name)) ?? 'anonymous'
    const isReused = requests.some((earlier) => earlier.socket === socket)
    const request = { origin, resource, page, method, headers, head, user, socket, isReused }
    requests.push(request)
    return request
  }

  function createResponse(request, generated) {
    const resource = resources[request.resource]
    const response = RESPONSES[generated.kind].create(generated, {
      resource,
      page: request.page,
      content: (settings) => createContentResponse(request, resource, settings),
      buildUrl: (origin, page = request.page) =>
        `${urls[origin]}/${request.resource}/${page}/${requests.indexOf(request)}`,
      createStatusResponse(status, headers = {}) {
        Object.assign(request, { status, text: generateText(`status ${status}`, resource.size) })
        return { status, headers, body: Buffer.from(request.text) }
      },
    })
    response.headers['content-type'] = 'text/plain; charset=utf-8'
    if (!resource.isChunked && response.status !== 304)
      response.headers['content-length'] = response.body.length
    if (scenario.features.cookie) response.headers['set-cookie'] = `${request.origin}-jar=${SECRET}`
    return response
  }

  async function handle(origin, req, res) {
    if (req.url === '/probe') return probes.push(res)
    const request = recordRequest(origin, req)
    unfinished.add(res.on('close', () => unfinished.delete(res)))
    timing.scheduler.emitEvent()
    const isChallenged =
      CREDENTIALS[scenario.credential].challenges &&
      origin === 'initial' &&
      !req.headers.authorization
    const step = isChallenged
      ? CHALLENGE
      : (resources[request.resource].script.shift() ?? CORRECT_STEP)
    const { isEarly, send } = DELIVERIES[step.delivery.kind]
    const receiving = readText(req).then(
      (received) => Object.assign(request, { received }),
      () => undefined,
    )
    if (!isEarly && !(await receiving)) return
    await send(
      step.delivery,
      createWriter(res, createResponse(request, step.response), request, timing),
    )
  }

  const servers = []
  for (const [origin, host] of Object.entries(HOSTS)) {
    // The server must never close a socket that a client has leaked.
    const server = createServer({ keepAliveTimeout: 0 }, (req, res) => handle(origin, req, res))
    // Only client sockets must count as resources that keep the process alive.
    server.on('connection', (socket) => sockets.add(socket.unref()))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    urls[origin] = `http://${host}:${server.address().port}`
    servers.push(server)
  }
  function close() {
    for (const server of servers) server.close()
    for (const socket of sockets) socket.destroy()
  }
  return { urls, requests, unfinished, probes, close }
}
