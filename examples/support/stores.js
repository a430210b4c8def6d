// Two file stores for relay.js. One generates 200 MB as it sends, and the other keeps only a hash.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { pipeline } from 'node:stream/promises'

async function listen(handler) {
  const server = createServer((req, res) => handler(req, res).catch(() => res.destroy()))
  server.on('connection', (socket) => socket.unref())
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

const size = 200_000_000
const chunkSize = 100_000

function* generateFile() {
  // The chunks differ, so that the hash detects reordering.
  for (let offset = 0; offset < size; offset += chunkSize)
    yield Buffer.alloc(chunkSize, `${offset},`)
}

async function sha256(chunks) {
  const hash = createHash('sha256')
  for await (const chunk of chunks) hash.update(chunk)
  return hash.digest('hex')
}

export const source = await listen(async (_, res) => {
  res.writeHead(200, { 'content-length': size, 'x-sha256': await sha256(generateFile()) })
  await pipeline(generateFile, res)
})

export const target = await listen(async (req, res) => {
  const stored = { sha256: await sha256(req) }
  res.writeHead(201, { 'content-type': 'application/json' }).end(JSON.stringify(stored))
})
