import type { ServerResponse } from 'node:http'
import { constants, gzipSync } from 'node:zlib'
import { getClosedPort, getResultOrErrorCode, startRecorder, waitUntil } from '@hoplet/testkit'
import { events, ndjson } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const EVENT_STREAM_TYPE = { 'content-type': 'text/event-stream' }

/**
 * Starts a server whose nth response is the nth argument: a status code, a complete body, or a
 * handler.
 */
const startEventServer = (...responses) =>
  startRecorder((_, res, count) => {
    const response = responses[count - 1] ?? 204
    if (typeof response === 'number') res.writeHead(response).end()
    else if (typeof response === 'string') res.writeHead(200, EVENT_STREAM_TYPE).end(response)
    else response(res.writeHead(200, EVENT_STREAM_TYPE))
  })

async function collectData(eventStream) {
  const values = []
  for await (const { data } of eventStream) values.push(data)
  return values
}

describe.each(transports)('$name', ({ stream, create }) => {
  const openEventStream = (url, settings = {}) =>
    events(({ headers }) => stream(url, { headers }), { delay: 1, ...settings })

  test('reconnects with the id of the last complete event, until a 204', async () => {
    let firstResponse: ServerResponse
    const { url, received } = await startEventServer(
      (res) => {
        firstResponse = res
        res.write('id: 1\ndata: a\n\nid: 2\ndata: half')
      },
      'id: é\n\n',
      'data: b\n\n',
      'id\ndata: c\n\n',
    )
    const eventStream = openEventStream(url, { lastEventId: '0' })
    expect((await eventStream.next()).value.data).toBe('a')
    firstResponse.destroy()
    expect(await collectData(eventStream)).toEqual(['b', 'c'])
    const ids = received.map(({ headers }) => Buffer.from(headers['last-event-id'] ?? '', 'latin1'))
    expect(ids.map(String)).toEqual(['0', '1', 'é', 'é', ''])
    expect(received[0].headers.accept).toBe('text/event-stream')
  })

  test.each(['a\fb', '\x7f', 'a'.repeat(20_000)])(
    'after an id that is invalid in a header, reconnects with the previous id (%#)',
    async (id) => {
      const { url, received } = await startEventServer(`id: 1\ndata: a\n\nid: ${id}\ndata: b\n\n`)
      const ids = []
      for await (const event of openEventStream(url)) ids.push(event.id)
      expect([ids, received[1].headers['last-event-id']]).toEqual([['1', id], '1'])
    },
  )

  test.each([
    ['data: 1\n\n', (url, signal) => events(stream(url, { signal }))],
    ['data: 1\n\n', (url, signal) => events(create({}).stream(url, { signal }))],
    ['data: 1\n\n', (url, signal) => openEventStream(url, { signal })],
    ['1\n', (url, signal) => ndjson(stream(url, { signal }))],
  ])('yields no buffered event after an abort (%#)', async (text, read) => {
    const { url } = await startEventServer((res) => res.write(text.repeat(3)))
    const controller = new AbortController()
    const eventStream = read(url, controller.signal)
    await eventStream.next()
    controller.abort()
    expect(await getResultOrErrorCode(() => eventStream.next())).toBe('ABORT_ERR')
  })

  test("the server's retry field overrides delay", async () => {
    const { url } = await startEventServer('retry: 1\ndata: a\n\n', 'data: b\n\n')
    expect(await collectData(openEventStream(url, { delay: 600_000 }))).toEqual(['a', 'b'])
  })

  test("an instance's stream ends at a 204 too", async () => {
    const api = create({ baseUrl: (await startEventServer('data: a\n\n')).url })
    expect(
      await collectData(events(({ headers }) => api.stream('/', { headers }), { delay: 1 })),
    ).toEqual(['a'])
  })

  test('an error status, or reaching limit, ends the stream with an error', async () => {
    const { url, received } = await startEventServer('data: a\n\n', 500)
    expect([
      await getResultOrErrorCode(() => collectData(openEventStream(url))),
      received.length,
    ]).toEqual(['ERR_HTTP_STATUS', 2])
    const closedUrl = `http://127.0.0.1:${await getClosedPort()}`
    expect(
      await getResultOrErrorCode(() => collectData(openEventStream(closedUrl, { limit: 2 }))),
    ).toBe('ECONNREFUSED')
  })

  test('an abort ends the stream during a read or a reconnection delay', async () => {
    for (const response of [(res) => res.write('data: a\n\n'), 'data: a\n\n']) {
      const { url, received } = await startEventServer(response)
      const controller = new AbortController()
      const eventStream = openEventStream(url, { delay: 600_000, signal: controller.signal })
      await eventStream.next()
      setTimeout(() => controller.abort(), 20)
      expect([await getResultOrErrorCode(() => eventStream.next()), received.length]).toEqual([
        'ABORT_ERR',
        1,
      ])
    }
  })

  test('an abort ends a compressed stream whose connect function ignores the signal', async () => {
    const bytes = gzipSync('data: a\n\n', { finishFlush: constants.Z_SYNC_FLUSH })
    const { url, received } = await startRecorder((_, res) =>
      res.writeHead(200, { ...EVENT_STREAM_TYPE, 'content-encoding': 'gzip' }).write(bytes),
    )
    const controller = new AbortController()
    const eventStream = events(() => create({}).stream(url), { signal: controller.signal })
    await eventStream.next()
    controller.abort()
    expect(await getResultOrErrorCode(() => eventStream.next())).toBe('ABORT_ERR')
    await waitUntil(() => received[0].socket.destroyed)
  })

  test('breaking out of the loop closes the connection', async () => {
    const { url, received } = await startEventServer((res) => res.write('data: a\n\n'))
    for await (const _ of openEventStream(url)) break
    await waitUntil(() => received[0].socket.destroyed)
    expect(received).toHaveLength(1)
  })
})
