// Sends a second copy of a slow read. The first response is used, and the other request is aborted.
import { create } from 'hoplet'
import { origin, routes } from './support/server.js'

/**
 * Sends a GET, and sends it again if it has not ended within `after` ms. Choose a delay that few
 * calls exceed, since each copy adds load.
 */
export function hedge(api, url, { after, signal, ...options }) {
  const controller = new AbortController()
  const combinedSignal = signal ? AbortSignal.any([signal, controller.signal]) : controller.signal
  let timer
  let running = 0
  return new Promise((resolve, reject) => {
    function send() {
      running++
      // The body is buffered, so a slower copy that also got a response holds no connection.
      api(url, { ...options, method: 'GET', signal: combinedSignal }).then(resolve, (error) => {
        // A 404 is final. After a 5xx or a broken connection, the other copy may succeed.
        const isFinal = error.code === 'ERR_HTTP_STATUS' && error.statusCode < 500
        if (--running === 0 || isFinal) reject(error)
      })
    }
    send()
    timer = setTimeout(send, after)
  }).finally(() => {
    clearTimeout(timer)
    controller.abort()
  })
}

// This server never responds to its first request.
let copies = 0
const firstCopyClosed = new Promise((resolve) => {
  routes['/search'] = (_, res) => (++copies === 1 ? res.on('close', resolve) : res.end('found'))
})

const { body } = await hedge(create({ baseUrl: origin }), '/search', { after: 200 })
console.log(`${body} by copy ${copies}`)
// The server does not keep this program alive, so a timer does until it has seen the abort.
const keepAliveTimer = setTimeout(() => {}, 5000)
await firstCopyClosed
clearTimeout(keepAliveTimer)
console.log('copy 1 was aborted')
