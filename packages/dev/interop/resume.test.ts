import { createHash, randomBytes } from 'node:crypto'
import { utimesSync, writeFileSync } from 'node:fs'
import net from 'node:net'
import { join } from 'node:path'
import { captureError, listen } from '@hoplet/testkit'
import { beforeAll, describe, expect, test } from 'vitest'
import { transports } from '../contract/transports'
import { startNginx } from './services/nginx.js'

const file = randomBytes(30_000_000)

async function hashChunks(chunks) {
  const hash = createHash('sha256')
  for await (const chunk of chunks) hash.update(chunk)
  return hash.digest('hex')
}

let nginx
beforeAll(async () => {
  nginx = await startNginx({ files: { file } })
  return nginx.stop
})

/** Starts a TCP proxy that closes each connection after about 4 MB. */
const startTruncatingProxy = (target, onTruncate = () => {}) =>
  listen(
    net.createServer((socket) => {
      const upstream = net.connect(Number(new URL(target).port), '127.0.0.1')
      socket.pipe(upstream).pipe(socket)
      socket.on('close', () => upstream.destroy())
      upstream.on('error', () => socket.destroy())
      upstream.on('data', () => {
        if (upstream.bytesRead < 4_000_000) return
        onTruncate()
        socket.destroy()
      })
    }),
    { scheme: target.split(':')[0] },
  )

describe.each(transports)('$name', ({ buffer, stream, name, hasSockets }) => {
  const kinds = ['plain', ...(hasSockets ? ['tls'] : []), ...(name === 'undici' ? ['h2'] : [])]

  test.each(kinds)('a large file is downloaded completely over %s', async (kind) => {
    const proxy = await startTruncatingProxy(nginx[kind])
    const options = {
      url: `${proxy.url}/file`,
      resume: { delay: 1 },
      ca: hasSockets ? nginx.ca : null,
    }
    const expected = await hashChunks([file])
    expect(await hashChunks((await stream(options)).body)).toBe(expected)
    expect(proxy.connections).toBeGreaterThan(6)
    expect(await hashChunks([(await buffer(options)).body])).toBe(expected)
  })

  test('a file that is replaced during the download is an error', async () => {
    const path = join(nginx.www, name)
    writeFileSync(path, file)
    const { url } = await startTruncatingProxy(nginx.plain, () => utimesSync(path, 1, 1))
    const error = await captureError(buffer(`${url}/${name}`, { resume: { delay: 1 } }))
    expect(error.message).toContain('the resource has changed')
  })
})
