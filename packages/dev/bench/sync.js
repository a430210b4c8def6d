// Synchronous clients, in the form of those in clients.js.
import { importHoplet } from './builds.js'

/** The name of each, and how to load it. */
export const SYNC_CLIENTS = {
  'hoplet/sync': async () => {
    const { clientSync } = await importHoplet('hoplet/sync')
    return (url) => clientSync({ url }).body
  },
  'request-compose on synckit': async () =>
    (await import('synckit')).createSyncFn(new URL('synckit-worker.js', import.meta.url)),
  'sync-request': async () => {
    const { default: request } = await import('sync-request')
    return (url) => JSON.parse(request('GET', url).body)
  },
}

/** A client that remembers how long it took to load and make its first call. */
export function loadSync(name) {
  let get
  const client = {
    async get(url) {
      if (get) return get(url)
      const start = performance.now()
      get = await SYNC_CLIENTS[name]()
      const body = get(url)
      client.first = performance.now() - start
      return body
    },
  }
  return client
}
