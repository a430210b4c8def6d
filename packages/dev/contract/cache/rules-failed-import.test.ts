import { captureError, startServer, waitUntil } from '@hoplet/testkit'
import { client } from 'hoplet'
import { expect, test, vi } from 'vitest'

vi.mock('http-cache-semantics', () => Promise.reject(new Error('offline')))

test('the response is closed when http-cache-semantics fails to load', async () => {
  let isClosed = false
  const { url } = await startServer((_, res) => {
    res.on('close', () => {
      isClosed = true
    })
    res.writeHead(200, { 'cache-control': 'max-age=60' }).write('wh')
  })
  expect((await captureError(client(url, { cache: 'memory' }))).code).toBe('ERR_NOT_LOADED')
  await waitUntil(() => isClosed)
})
