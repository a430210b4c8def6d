// The cache imports http-cache-semantics once, at its first response, so this test needs its own
// file.
import { captureError, sleep, startRecorder, waitUntil } from '@hoplet/testkit'
import { client } from 'hoplet'
import { expect, test, vi } from 'vitest'

let finishLoading
vi.mock('http-cache-semantics', async (original) => {
  await new Promise((resolve) => {
    finishLoading = resolve
  })
  return original()
})

test('a shared request survives an abort of its first caller while http-cache-semantics loads', async () => {
  const { url, received } = await startRecorder((_, res) =>
    res.writeHead(200, { 'cache-control': 'max-age=60' }).end('whole'),
  )
  const cache = { store: 'memory', dedupe: true }
  const first = new AbortController()
  const abortedCall = captureError(client(url, { cache, signal: first.signal }))
  await waitUntil(() => finishLoading)
  const remainingCall = client(url, { cache })
  await sleep(10)
  first.abort()
  expect((await abortedCall).code).toBe('ABORT_ERR')
  finishLoading()
  expect([(await remainingCall).body, received.length]).toEqual(['whole', 1])
})
