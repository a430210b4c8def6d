// Fails over to the next host when one is down, and never repeats a write that may have been sent.
import { create } from 'hoplet'
import { closed, primary, standby } from './support/hosts.js'

const isUnsent = ({ phase, code }) => phase === 'connect' || code === 'ERR_CIRCUIT_OPEN'
const isDown = ({ statusCode, code }) =>
  statusCode >= 500 || ['ECONNRESET', 'EPIPE', 'ETIMEDOUT', 'ERR_NETWORK'].includes(code)

// An error describes only its own request. Before a retry or a redirect, another may have done the
// write.
const ONE_REQUEST = { retry: false, redirect: 'error' }

/**
 * A client that tries each instance in turn, and fails with the error of the last one that it has tried.
 * Keep credentials in the instances: a call's options go to every host. A `deadline` applies to each
 * host, and a `signal` for them all. A body must not be a stream, which can be read only once.
 */
export function failover(instances) {
  return async (path, { method = 'GET', ...options } = {}) => {
    const isRead = /^(GET|HEAD)$/i.test(method)
    for (const [index, api] of instances.entries()) {
      try {
        return await api(path, { ...options, method, ...(isRead ? {} : ONE_REQUEST) })
      } catch (error) {
        const mayFailOver = isUnsent(error) || (isRead && isDown(error))
        if (!mayFailOver || index === instances.length - 1) throw error
      }
    }
  }
}

// The first host refuses connections, the second closes the connection on each request, and the
// third works.
const common = create({ connectTimeout: 1000, deadline: 5000, breaker: { failures: 2 } })
const api = failover([
  common.create({ baseUrl: closed }),
  common.create({ baseUrl: primary, auth: { bearer: 'primary-token' } }),
  common.create({ baseUrl: standby, auth: { bearer: 'standby-token' } }),
])

console.log((await api('/orders')).body)

const order = { method: 'POST', json: { item: 'tea' } }
await api('/orders', order).catch(({ code }) =>
  console.log(`${code}: the order may have been placed`),
)

// Two failures have opened the circuits of the first two hosts, so the next write skips them.
console.log((await api('/orders', order)).body)
