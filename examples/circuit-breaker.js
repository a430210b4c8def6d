// After three consecutive failures, requests to that origin fail without being sent.
import { create, toFetch } from 'hoplet'
import { standby } from './support/hosts.js'
import { origin, routes } from './support/server.js'

let requests = 0
routes['/down'] = (_, res) => res.writeHead(503).end(`${++requests}`)

const api = create({
  breaker: { failures: 3, cooldown: 10_000, onChange: (state) => console.log(`now ${state}`) },
})
const fetch = toFetch(api)

// fetch does not throw for a status, but its 503s still count as failures.
for (let call = 0; call < 3; call++) {
  const response = await fetch(`${origin}/down`)
  console.log(response.status, await response.text())
}

await fetch(`${origin}/down`).catch((error) => console.log('fetch:', error.cause.code))
await api(`${origin}/down`).catch((error) => console.log('api:', error.code))
console.log(`${requests} requests were sent`)

// Each origin has a circuit of its own.
console.log('another origin:', (await api(standby)).res.statusCode)
