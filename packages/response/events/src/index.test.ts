import { Readable } from 'node:stream'
import { client, stream } from '@hoplet/client'
import {
  assertProperty,
  captureError,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { events, ndjson } from './index'

const splitByByte = (text) =>
  Readable.from(Array.from(Buffer.from(text), (byte) => Buffer.of(byte)))
const asOneChunk = (text) => Readable.from([Buffer.from(text)])
const collect = (iterator) => Readable.from(iterator, { objectMode: true }).toArray()

test.each([splitByByte, asOneChunk])(
  'events are parsed with any chunk boundaries (%#)',
  async (split) => {
    const text =
      '\ufeff: hello\nretry: 5\nid: 1\ndata: é\ndata: b\n\nevent: ping\r\ndata\r\n\r\ndata:c\r\rdata: unfinished'
    expect(await collect(events(split(text)))).toEqual([
      { event: 'message', data: 'é\nb', id: '1', retry: 5 },
      { event: 'ping', data: '', id: '1', retry: 5 },
      { event: 'message', data: 'c', id: '1', retry: 5 },
    ])
  },
)

test.each([splitByByte, asOneChunk])(
  'JSON lines are parsed with any chunk boundaries (%#)',
  async (split) => {
    expect(await collect(ndjson(split('\ufeff{"a":"é"}\r\n\n[1]\n2')))).toEqual([
      { a: 'é' },
      [1],
      2,
    ])
    expect(await captureError(collect(ndjson(split('1\n\n{oops\n'))))).toMatchObject({
      code: 'ERR_DECODE',
      raw: '{oops',
      message: expect.stringContaining('Line 3'),
    })
  },
)

test.each([
  [events, 'data: 1234567890\n\n', 'data: 12345678901\n\n', 'data: 1\n'.repeat(50)],
  [ndjson, '1234567890\n', '12345678901\n', '1'.repeat(50)],
])(
  'an event over maxLength is ERR_TOO_LARGE, even if unterminated (%#)',
  async (read, withinLimit, ...overLimit) => {
    for (const split of [splitByByte, asOneChunk]) {
      expect(await collect(read(split(withinLimit.repeat(3)), { maxLength: 10 }))).toHaveLength(3)
      for (const text of overLimit)
        expect((await captureError(collect(read(split(text), { maxLength: 10 })))).code).toBe(
          'ERR_TOO_LARGE',
        )
    }
  },
)

test.each([
  [events, 'data: 1\r\r'],
  [ndjson, '1\n'],
])(
  'an event is delivered immediately, and exiting the loop closes the socket (%#)',
  async (read, text) => {
    const server = await startServer((_, res) =>
      res.writeHead(200, { 'content-type': 'text/event-stream' }).write(text),
    )
    for await (const _ of read(stream({ url: server.url }))) break
    await waitUntil(() => server.areSocketsUnused())
  },
)

test('an HTML response or a buffered result is an error', async () => {
  const { url } = await startStaticServer('<html>', { 'content-type': 'text/html' })
  expect((await captureError(collect(events(stream({ url }))))).message).toBe(
    'The response is text/html, not text/event-stream',
  )
  expect((await captureError(collect(ndjson(client({ url }))))).message).toMatch(/use `stream`/)
})

const concatBytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))

function createChunkedSource(bytes, size, type = 'text/event-stream') {
  const starts = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) => index * size)
  const body = Readable.from(starts.map((start) => bytes.subarray(start, start + size)))
  return { options: { hostname: 'example.test' }, res: { headers: { 'content-type': type } }, body }
}

const collectData = async (source) => (await collect(events(source))).map(({ data }) => data)

test('a declared charset is decoded, however the feed is split', () =>
  assertProperty([fc.integer({ min: 1, max: 20 })], async (size) => {
    const bytes = concatBytes('data: ', [0xd6, 0xd0], '\n\ndata: ', [0xc3, 0xa9], '\n\n')
    const source = createChunkedSource(bytes, size, 'text/event-stream;charset=gbk')
    expect(await collectData(source)).toEqual(['中', '茅'])
  }))

test.each([1, 99])(
  'invalid UTF-8 is an error if the type declares no charset (%d)',
  async (size) => {
    for (const bytes of [concatBytes('"', [0xe9], '"\n'), concatBytes('1\n', [0xe2, 0x82])])
      expect(
        await captureError(
          collect(ndjson(createChunkedSource(bytes, size, 'application/x-ndjson'))),
        ),
      ).toMatchObject({ code: 'ERR_DECODE', message: expect.stringContaining('not valid utf-8') })
  },
)

test.each([
  ['events', (url) => events(stream({ url })), false],
  ['ndjson', (url) => ndjson(stream({ url })), false],
  ['events', (url) => events(stream({ url })), true],
  ['ndjson', (url) => ndjson(stream({ url })), true],
  ['a feed', (url) => events(({ headers }) => stream({ url, headers })), true],
])(
  'return() closes the connection of %s (%#), also during a pending next()',
  async (_, open, isReading) => {
    const responses = []
    const { url } = await startServer((_, res) => {
      responses.push(res)
      res.writeHead(200, { 'content-type': 'text/event-stream' }).write('12')
    })
    const iterator = open(url)
    const pending = isReading ? iterator.next() : { done: true }
    await waitUntil(() => responses.length)
    await iterator.return()
    expect(await pending).toMatchObject({ done: true })
    await waitUntil(() => responses[0].destroyed)
    expect(responses).toHaveLength(1)
  },
)
