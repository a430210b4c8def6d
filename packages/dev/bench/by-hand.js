// What the loaded client does for a call that succeeds, with no check, retry or queue.
import http from 'node:http'
import http2 from 'node:http2'
import { gunzipSync } from 'node:zlib'

/** A client whose `send(url, options, onChunk, onEnd, onError)` makes each request, under a deadline and a timeout. */
function createClient(send, headers, query) {
  let target
  const request = (url, json) =>
    new Promise((resolve, reject) => {
      target ??= new URL(url)
      const chunks = []
      const timers = [10_000, 30_000].map((ms) =>
        setTimeout(() => reject(new Error(`No response within ${ms} ms`)), ms),
      )
      function onEnd() {
        for (const timer of timers) clearTimeout(timer)
        const bytes = Buffer.concat(chunks)
        resolve(JSON.parse(bytes[0] === 0x1f ? gunzipSync(bytes) : bytes))
      }
      const options = {
        method: json ? 'POST' : 'GET',
        path: `${target.pathname}?${new URLSearchParams(query)}`,
        headers: json ? { ...headers, 'content-type': 'application/json' } : headers,
        body: json && JSON.stringify(json),
      }
      send(target, options, (chunk) => chunks.push(chunk), onEnd, reject)
    })
  return { get: request, post: request }
}

/** Each function creates the `send` of a library. */
const SENDERS = {
  async undici() {
    const { Client } = await import('undici')
    const idleClients = []
    return ({ origin }, options, onChunk, onEnd, onError) => {
      const client = idleClients.pop() ?? new Client(origin, { headersTimeout: 0, bodyTimeout: 0 })
      client.dispatch(options, {
        onRequestStart() {},
        onResponseStart() {},
        onResponseData: (_, chunk) => onChunk(chunk),
        onResponseEnd() {
          idleClients.push(client)
          onEnd()
        },
        onResponseError: (_, error) => onError(error),
      })
    }
  },
  'node:http2'() {
    let session
    return ({ origin }, { path, headers }, onChunk, onEnd, onError) => {
      session ??= http2.connect(origin)
      const stream = session.request({ ':path': path, ...headers })
      stream.on('data', onChunk).on('end', onEnd).on('error', onError)
    }
  },
  'node:http':
    () =>
    ({ hostname, port }, { path, headers }, onChunk, onEnd, onError) =>
      http
        .get({ hostname, port, path, headers }, (res) => res.on('data', onChunk).on('end', onEnd))
        .on('error', onError),
}

/** The setups that send `headers` and `query`, by name. */
export const createByHandSetups = (headers, query) =>
  Object.fromEntries(
    Object.entries(SENDERS).map(([library, createSend]) => [
      `${library} by hand`,
      async () => createClient(await createSend(), headers, query),
    ]),
  )
