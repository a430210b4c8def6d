// A `lookup` that caches addresses in lru-cache. It uses the system resolver, as Node does, so the
// hosts file still applies. That resolver returns no TTL, so choose one that your records allow.
import dns from 'node:dns/promises'
import { create } from 'hoplet'
import { LRUCache } from 'lru-cache'
import { origin } from './support/server.js'

/**
 * Caches up to `max` results for `ttl` ms. Concurrent lookups share one query, and a failure is not
 * cached.
 */
export function cachedLookup({ ttl = 30_000, max = 1000, resolve = dns.lookup } = {}) {
  const cache = new LRUCache({
    ttl,
    max,
    // A pending lookup that is evicted from a full cache must still resolve for its callers.
    ignoreFetchAbort: true,
    fetchMethod: (_key, _stale, { context }) => resolve(context.hostname, context.options),
  })
  return (hostname, { all, ...options }, callback) => {
    const context = { hostname, options: { ...options, all: true } }
    cache.fetch(JSON.stringify(context), { context }).then((addresses) => {
      if (all) callback(null, addresses)
      else callback(null, addresses[0].address, addresses[0].family)
    }, callback)
  }
}

let lookups = 0
function countingLookup(hostname, options) {
  lookups++
  return dns.lookup(hostname, options)
}

const api = create({
  baseUrl: origin.replace('127.0.0.1', 'localhost'),
  family: 4,
  // Create it once, since only calls with the same function share connections.
  lookup: cachedLookup({ resolve: countingLookup }),
  // An open connection does no lookup, so it would never pick up a new address.
  maxConnectionAge: 60_000,
})

for (let call = 0; call < 3; call++) await api('/users/1', { headers: { connection: 'close' } })
console.log(`3 connections, ${lookups} lookup`)
