import assert from 'node:assert/strict'
import { hash } from 'node:crypto'
import { once } from 'node:events'
import { get } from 'node:http'
import { createInterface } from 'node:readline'
import { gunzipSync, gzipSync } from 'node:zlib'
import { importHoplet } from '../builds.js'
import { LARGE, SMALL } from '../content.js'
import { repeat } from './repeat.js'

const getRepeatUrl = (origin, query) => `${origin}/repeat?${new URLSearchParams(query)}`
const getResponse = async (url) => (await once(get(url), 'response'))[0]

const compareEvents = (input, count, size, isPeerIterated) => ({
  input,
  peer: `eventsource-parser, ${isPeerIterated ? 'in an async generator' : 'with a callback'}`,
  async setup(origin) {
    const { events, stream } = await importHoplet('hoplet')
    const { createParser } = await import('eventsource-parser')
    const type = 'text/event-stream'
    const url = getRepeatUrl(origin, { type, prefix: 'data: ', size, suffix: '\n\n', count })
    async function* parseEvents(onEvent) {
      const queue = []
      const parser = createParser({ onEvent: onEvent ?? ((event) => queue.push(event)) })
      const decoder = new TextDecoder()
      for await (const chunk of await getResponse(url)) {
        parser.feed(decoder.decode(chunk, { stream: true }))
        for (const event of queue.splice(0)) yield event
      }
    }
    const checkEvents = (readEvents) => async () => {
      let length = 0
      const onEvent = ({ data }) => (length += data.length)
      for await (const event of readEvents(onEvent)) onEvent(event)
      assert.equal(length, count * size)
    }
    return {
      hoplet: checkEvents(() => events(stream(url), { maxLength: 2e7 })),
      peer: checkEvents((onEvent) => parseEvents(isPeerIterated ? undefined : onEvent)),
    }
  },
})

const compareNdjson = (input, count, size) => ({
  input,
  peer: 'readline, JSON.parse',
  async setup(origin) {
    const { ndjson, stream } = await importHoplet('hoplet')
    const [type, prefix, suffix] = ['application/x-ndjson', '{"id":1,"name":"', '"}\n']
    const url = getRepeatUrl(origin, { type, prefix, size, suffix, count })
    return {
      async hoplet() {
        let length = 0
        for await (const { name } of ndjson(stream(url))) length += name.length
        assert.equal(length, count * size)
      },
      async peer() {
        let length = 0
        for await (const line of createInterface({ input: await getResponse(url) }))
          length += JSON.parse(line).name.length
        assert.equal(length, count * size)
      },
    }
  },
})

const compareGzip = (input, count, rowCount) => ({
  input,
  peer: 'zlib.gunzipSync',
  async setup() {
    const step = (await importHoplet('hoplet')).Response.gzip()
    const expected = Buffer.from(JSON.stringify(LARGE.rows.slice(0, rowCount)))
    const body = gzipSync(expected)
    const res = { statusCode: 200, headers: { 'content-encoding': 'gzip' } }
    const repeatDecode = (decode) =>
      repeat(count, 50, async () => assert(expected.equals(await decode())))
    return {
      hoplet: repeatDecode(() => step({ options: { headers: {} }, res, body }).body),
      peer: repeatDecode(() => gunzipSync(body)),
    }
  },
})

const compareIntegrity = (input, count, size) => ({
  input,
  peer: 'hoplet, crypto.hash',
  async setup(origin) {
    const { buffer } = await importHoplet('hoplet')
    const url = getRepeatUrl(origin, { type: 'application/octet-stream', size })
    const computeIntegrity = (bytes) => `sha256-${hash('sha256', bytes, 'base64')}`
    const integrity = computeIntegrity('x'.repeat(size))
    return {
      hoplet: repeat(count, 10, async () =>
        assert.equal((await buffer(url, { integrity })).body.length, size),
      ),
      peer: repeat(count, 10, async () =>
        assert.equal(computeIntegrity((await buffer(url)).body), integrity),
      ),
    }
  },
})

export const RESPONSE_COMPARISONS = {
  'events-small': compareEvents('500,000 of 40 bytes', 500_000, 40),
  'events-iterated': compareEvents('500,000 of 40 bytes', 500_000, 40, true),
  'events-large': compareEvents('5 of 10 MB', 5, 1e7),
  'ndjson-small': compareNdjson('500,000 lines', 500_000, 20),
  'ndjson-large': compareNdjson('100 lines of 500 KB', 100, 500_000),
  'gzip-small': compareGzip('4 KB, 50 at once', 5000, 72),
  'gzip-large': compareGzip('120 KB, 50 at once', 500, LARGE.rows.length),
  'integrity-small': compareIntegrity('1 KB', 1500, 1000),
  'integrity-large': compareIntegrity('10 MB', 5, 1e7),
  toFetch: {
    input: '1 KB on hoplet/undici, 50 at once',
    peer: 'fetch',
    async setup(origin) {
      const { client, toFetch } = await importHoplet('hoplet/undici')
      const repeatFetch = (fetch) =>
        repeat(2500, 50, async () => {
          const { rows } = await (await fetch(`${origin}/small`)).json()
          assert.equal(rows.length, SMALL.rows.length)
        })
      return { hoplet: repeatFetch(toFetch(client)), peer: repeatFetch(fetch) }
    },
  },
}
