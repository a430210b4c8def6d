// `progress` and `logs` count every byte of a streamed body, for each way to consume it.
import { once } from 'node:events'
import { Readable, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { startStaticServer, waitUntil } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const FILE = Buffer.alloc(2 * 1024 * 1024, 'a')

const createSlowWritable = (onChunk) =>
  new Writable({
    write(chunk, _, done) {
      onChunk(chunk)
      setImmediate(done)
    },
  })

const CONSUMERS = {
  pipe: (body, onChunk) => once(body.pipe(createSlowWritable(onChunk)), 'finish'),
  pipeline: (body, onChunk) => pipeline(body, createSlowWritable(onChunk)),
  'for await': async (body, onChunk) => {
    for await (const chunk of body) onChunk(chunk)
  },
  'read()': (body, onChunk) => {
    body.on('readable', () => {
      for (let chunk = body.read(1000); chunk; chunk = body.read(1000)) onChunk(chunk)
    })
    return once(body, 'end')
  },
  'a data listener': (body, onChunk) => once(body.on('data', onChunk), 'end'),
  'Readable.toWeb': (body, onChunk) =>
    Readable.toWeb(body).pipeTo(new WritableStream({ write: onChunk })),
}

describe.each(transports)('$name', ({ stream, hasSockets }) => {
  const consumerNames = hasSockets ? Object.keys(CONSUMERS) : ['pipeline', 'for await']
  test.each(consumerNames)('a body consumed by %s is counted in full', async (name) => {
    const counts = { consumed: 0 }
    const { body } = await stream((await startStaticServer(FILE)).url, {
      progress: { download: ({ bytes }) => void Object.assign(counts, { progress: bytes }) },
      logs: ({ bytes }) => void Object.assign(counts, { logs: bytes }),
    })
    await CONSUMERS[name](body, (chunk) => {
      counts.consumed += chunk.length
    })
    await waitUntil(() => 'logs' in counts)
    expect(counts).toEqual({ consumed: FILE.length, progress: FILE.length, logs: FILE.length })
  })
})
