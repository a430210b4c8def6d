import http from 'node:http'
import http2 from 'node:http2'
import { captureError, listen, startServer, waitUntil } from '@hoplet/testkit'
import { client as nodeClient } from 'hoplet'
import { client as undiciClient } from 'hoplet/undici'
import { describe, expect, test } from 'vitest'

describe.each([
  ['node:http', nodeClient, http, {}],
  ['undici', undiciClient, http, {}],
  ['HTTP/2', undiciClient, http2, { http2: true }],
])('%s', (_, client, protocol, options) => {
  test('100 informational responses are accepted, and 101 are rejected without a retry', async () => {
    const server = await listen(
      protocol.createServer((req, res) => {
        for (let count = Number(req.url.slice(1)); count > 0; count--)
          res.writeEarlyHints({ link: '</a.css>; rel=preload' })
        res.end('ok')
      }),
    )
    for (const _ of [1, 2]) expect((await client(`${server.url}/100`, options)).body).toBe('ok')
    const error = await captureError(
      client(`${server.url}/101`, { ...options, retry: { delay: 1 } }),
    )
    expect([error.code, server.requests]).toEqual(['HPE_INVALID', 3])
    expect(error.message).toContain('more than 100 informational')
  })

  test('1,050 pools keep at most 1,000 idle connections', { timeout: 30_000 }, async () => {
    const server = await listen(
      Object.assign(
        protocol.createServer((_, res) => res.end()),
        { keepAliveTimeout: 60_000 },
      ),
    )
    // Each `lookup` function has its own pool.
    const sendRequest = () => client(server.url, { ...options, lookup() {} })
    for (let round = 0; round < 21; round++)
      await Promise.all(Array.from({ length: 50 }, sendRequest))
    expect(server.connections).toBe(1050)
    await waitUntil(() => server.sockets.size <= 1000)
  })
})

test.each([
  ['node:http', nodeClient],
  ['undici', undiciClient],
])('%s keeps 256 idle connections after 300 concurrent requests', async (_, client) => {
  const responses = []
  const server = await startServer((_, res) => {
    if (responses.push(res) === 300) for (const response of responses) response.end()
  })
  await Promise.all(Array.from({ length: 300 }, () => client(server.url)))
  await waitUntil(() => server.sockets.size === 256)
  expect(server.connections).toBe(300)
})
