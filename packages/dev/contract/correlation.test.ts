import { inspect } from 'node:util'
import {
  captureError,
  runOnSources,
  startRecorder,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const meta = { token: 'hidden' }
const expectNoSecret = (value) =>
  expect(JSON.stringify(value) + inspect(value, { depth: 5 })).not.toContain('hidden')

describe.each(transports)('$name', ({ client, create, stream }) => {
  test('the records of one call share callId and meta, and count attempts', async () => {
    const { url } = await startRecorder((_, res, count) =>
      res.writeHead([503, 302][count - 1] ?? 200, { location: '/' }).end(),
    )
    const records = []
    const api = create({ logs: (exchange) => records.push(exchange), retry: { delay: 0 } })
    await api(url, { meta })
    await api(url)
    await waitUntil(() => records.length === 4)
    records.sort((first, second) => first.id - second.id)
    expect(
      records.map((exchange) => [
        exchange.callId === records[0].callId,
        exchange.attempt,
        exchange.meta,
      ]),
    ).toEqual([
      [true, 1, meta],
      [true, 2, meta],
      [true, 2, meta],
      [false, 1, undefined],
    ])
    expectNoSecret(records)
  })

  test('errors have meta, and do not print it', async () => {
    const { url } = await startStaticServer('', {}, 404)
    const stalled = await startRecorder((_, res) => res.write('x'))
    const errors = [
      await captureError(client(url, { meta })),
      await captureError(client(url, { meta, retry: 'invalid' })),
      await captureError(client(url, { meta, signal: AbortSignal.abort() })),
      await captureError(client(stalled.url, { meta, deadline: 20 })),
      await captureError(async () =>
        Array.fromAsync((await stream(stalled.url, { meta, timeout: 200 })).body),
      ),
    ]
    expect(errors.map((error) => error.meta)).toEqual(errors.map(() => meta))
    expectNoSecret(errors)
  })

  test.each([false, true])(
    'calls that share one request each get their own meta, with a partial body: %s',
    async (hasBody) => {
      const { url, received } = await startRecorder((_, res) => {
        if (hasBody)
          res.writeHead(200, { 'content-length': 9, 'cache-control': 'max-age=9' }).write('x')

        setTimeout(() => res.socket.destroy(), 50)
      })
      const api = create({ cache: { dedupe: true } })
      const errors = await Promise.all([1, 2].map((id) => captureError(api(url, { meta: { id } }))))
      expect(errors.map((error) => error.meta.id)).toEqual([1, 2])
      expect(received).toHaveLength(1)
    },
  )
})

test.each([
  ['hoplet', 2],
  ['*', 2],
  ['express:*,hoplet', 2],
  ['*,-hoplet', 0],
  ['express:*', 0],
])('DEBUG=%s prints %i lines for two requests', async (DEBUG, lineCount) => {
  const { url } = await startRecorder((_, res, count) =>
    count > 1 ? res.socket.destroy() : res.end('ok'),
  )
  const script = `import { client } from 'hoplet'
    await client('${url}/?token=hidden', { meta: { token: 'hidden' } })
    await client('${url}', { method: 'POST' }).catch(() => {})`
  const { stderr } = await runOnSources(script, { DEBUG })
  const expected = [
    /^hoplet GET http:\S+\?token=\*\*\* 200 in \d+ ms, 2 bytes, call \w+, attempt 1$/,
    /^hoplet POST http:\S+ ECONNRESET in \d+ ms, 0 bytes, call \w+, attempt 1$/,
  ]
  expect(stderr.split('\n').slice(0, -1)).toEqual(
    expected.slice(0, lineCount).map((pattern) => expect.stringMatching(pattern)),
  )
})
