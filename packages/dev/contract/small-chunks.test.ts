import { runOnSources, startRawServer } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { transports } from './transports'

const SIZE = 400_000

// fetch itself coalesces chunks that arrive together.
test.each(transports.filter(({ hasSockets }) => hasSockets))(
  '$name reads and stores a body in one-byte chunks within a small heap',
  async ({ entry }) => {
    const head = 'HTTP/1.1 200 OK\r\nCache-Control: max-age=60\r\nTransfer-Encoding: chunked'
    const { url } = await startRawServer((socket) =>
      socket.write(`${head}\r\n\r\n${'1\r\na\r\n1\r\nb\r\n'.repeat(SIZE / 2)}0\r\n\r\n`),
    )
    const script = `import { client } from '${entry}'
      for (const cache of [undefined, 'memory', 'memory']) {
        const result = await client('${url}', { cache })
        console.log(result.cache, result.body === 'ab'.repeat(${SIZE / 2}))
      }`
    const { stdout } = await runOnSources(script, { NODE_OPTIONS: '--max-old-space-size=40' })
    expect(stdout).toBe('undefined true\nmiss true\nhit true\n')
  },
)

test('hoplet/mini reads a body in one-byte chunks within a small heap', async () => {
  const script = `import { client } from 'hoplet/mini'
    let count = 0
    const pull = (stream) => count++ < ${SIZE} ? stream.enqueue(Uint8Array.of(97)) : stream.close()
    const fetch = async () => new Response(new ReadableStream({ pull }))
    console.log((await client('http://127.0.0.1', { fetch })).body === 'a'.repeat(${SIZE}))`
  const { stdout } = await runOnSources(script, { NODE_OPTIONS: '--max-old-space-size=40' })
  expect(stdout).toBe('true\n')
})
