import { createHash } from 'node:crypto'
import { createReadStream, readFileSync } from 'node:fs'
import { Readable } from 'node:stream'
import {
  captureError,
  getResultOrErrorCode,
  spawnTcpServer,
  startRecorder,
  startServer,
} from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const digest = { user: 'ada', pass: 'se:crét' }
const sha256 = (...parts) => createHash('sha256').update(parts.join(':')).digest('hex')

const computeHa1 = (realm) => sha256(digest.user, realm, digest.pass)
const parseDigestFields = ({ headers }) =>
  Object.fromEntries(
    Array.from(`${headers.authorization}`.matchAll(/(\w+)="?([^",]*)/g), (pair) => pair.slice(1)),
  )

function hasValidDigest(request, ha1) {
  const { nonce, nc, cnonce, response } = parseDigestFields(request)
  return response === sha256(ha1, nonce, nc, cnonce, 'auth', sha256(request.method, request.url))
}

const sendChallenge = (res, parameters) =>
  res.writeHead(401, { 'www-authenticate': `Digest qop="auth", ${parameters}` }).end()

/**
 * Starts a server that sends its 401 after the request head and closes the connection. Each nonce
 * is valid for one upload, and the response has the upload count.
 */
const startEarlyClosingServer = () =>
  spawnTcpServer(`(() => {
    let uploads = 0
    const server = require('node:http').createServer((req, res) => {
      if (req.headers.authorization?.includes('nonce="n' + uploads + '"'))
        return req.resume().on('end', () => res.end(req.method + ' ' + ++uploads))
      const challenge = 'WWW-Authenticate: Digest algorithm=SHA-256, nonce="n' + uploads + '"'
      const head = ['HTTP/1.1 401 No', challenge, 'Content-Length: 0', 'Connection: close', '', '']
      req.socket.write(head.join('\\r\\n'), () => req.socket.destroy())
    })
    return (socket) => server.emit('connection', socket)
  })()`)

/**
 * Starts a server that verifies each digest, rejects a repeated nonce count, and marks a nonce
 * stale after `uses` requests.
 */
async function startDigestServer({ uses = Infinity, handler = (_, res) => res.end('in') } = {}) {
  const counts = new Set()
  let generation = 0
  return startRecorder((request, res) => {
    const { nonce, nc } = parseDigestFields(request)
    const isValid = hasValidDigest(request, computeHa1('r'))
    if (counts.size >= uses) {
      counts.clear()
      generation++
    }
    if (isValid && nonce === `n${generation}` && !counts.has(nc)) {
      counts.add(nc)
      return handler(request, res)
    }
    const challenge = `Digest realm="r", qop="auth", algorithm=SHA-256, nonce="n${generation}", stale=${isValid}`
    res.writeHead(401, { 'www-authenticate': ['Basic realm="r"', challenge] }).end()
  })
}

describe.each(transports)('$name', ({ client, create }) => {
  test('a stream from a body function is resent after a 401 with a 2 MB body', async () => {
    const { url } = await startRecorder(({ headers, text }, res) =>
      headers.authorization
        ? res.end(text)
        : res.writeHead(401, { 'www-authenticate': 'Digest nonce="n"' }).end('x'.repeat(2e6)),
    )
    const body = () => createReadStream(import.meta.filename)
    for (const user of 'abcd') {
      const result = await client(url, { method: 'PUT', body, digest: { user, pass: '' } })
      expect(result.body).toBe(readFileSync(import.meta.filename, 'utf8'))
    }
  })

  test('the nonce is reused, and a stale one is replaced', async () => {
    const { url, received } = await startDigestServer({ uses: 3 })
    const api = create({ baseUrl: url, digest })
    for (const n of [1, 2, 3, 4]) expect(await api.text('/a b', { qs: { n } })).toBe('in')
    expect(received.map(({ headers }) => /nc=0*(\w+)/.exec(headers.authorization)?.[1])).toEqual([
      undefined,
      ...'12341',
    ])
  })

  test('concurrent requests each get a unique nonce count', async () => {
    const { url, received } = await startDigestServer()
    await client(url, { digest })
    await Promise.all(Array.from({ length: 10 }, () => client(url, { digest })))
    expect(received).toHaveLength(12)
  })

  test('a single-use nonce is reserved for the request that received it', async () => {
    const unused = new Set()
    const { url } = await startRecorder(({ headers }, res, count) => {
      if (unused.delete(/ nonce="(\d+)"/.exec(headers.authorization)?.[1])) return res.end('in')
      unused.add(`${count}`)
      res.writeHead(401, { 'www-authenticate': `Digest nonce="${count}", algorithm=SHA-256` }).end()
    })
    const api = create({ baseUrl: url, digest, limit: { concurrency: 2 } })
    expect(await Promise.all(Array.from({ length: 20 }, () => api.text('/')))).toEqual(
      Array(20).fill('in'),
    )
  })

  test('a wrong password is tried once, and never as Basic', async () => {
    const { url, received } = await startDigestServer()
    expect(
      await getResultOrErrorCode(() => client(url, { digest: { ...digest, pass: 'x' } })),
    ).toBe('ERR_HTTP_STATUS')
    expect(received.map(({ headers }) => headers.authorization?.slice(0, 6))).toEqual([
      undefined,
      'Digest',
    ])
  })

  test('a replayable body is resent, and a consumed stream is an ERR_BODY_SPENT', async () => {
    for (const body of ['text', () => Readable.from(['text'])]) {
      const { url, received } = await startDigestServer()
      await client(url, { method: 'POST', body, digest })
      expect(received.at(-1).text).toBe('text')
    }
    const { url } = await startDigestServer()
    const body = Readable.from(['text'])
    expect(await getResultOrErrorCode(() => client(url, { method: 'POST', body, digest }))).toBe(
      'ERR_BODY_SPENT',
    )
  })

  test("no credentials are sent for another origin's challenge", async () => {
    const otherOrigin = await startDigestServer()
    const initialOrigin = await startDigestServer({
      handler: (_, res) => res.writeHead(302, { location: otherOrigin.url }).end(),
    })
    expect(await getResultOrErrorCode(() => client(initialOrigin.url, { digest }))).toBe(
      'ERR_HTTP_STATUS',
    )
    expect(
      await getResultOrErrorCode(() =>
        create({ baseUrl: initialOrigin.url, digest })(otherOrigin.url),
      ),
    ).toBe('ERR_HTTP_STATUS')
    expect(otherOrigin.received.map(({ headers }) => headers.authorization)).toEqual([
      undefined,
      undefined,
    ])
  })

  test('the nonce count continues across two realms that share a nonce', async () => {
    const { url, received } = await startRecorder((request, res) => {
      const realm = request.url.slice(1)
      if (hasValidDigest(request, computeHa1(realm))) res.end(realm)
      else sendChallenge(res, `algorithm=SHA-256, realm="${realm}", nonce="n"`)
    })
    const api = create({ baseUrl: url, digest })
    for (const realm of 'aba') expect(await api.text(`/${realm}`)).toBe(realm)
    expect(received.slice(1).map((request) => Number(parseDigestFields(request).nc))).toEqual([
      1, 2, 3, 4, 5,
    ])
  })

  test('realms with separate nonces never repeat a nonce count', async () => {
    const counts = new Set()
    const { url } = await startRecorder((request, res) => {
      const [realm, { nonce, nc }] = [request.url.slice(1), parseDigestFields(request)]
      const isNew = !counts.has(nonce + nc)
      counts.add(nonce + nc)
      if (isNew && hasValidDigest(request, computeHa1(realm))) res.end(realm)
      else sendChallenge(res, `algorithm=SHA-256, realm="${realm}", nonce="${realm}"`)
    })
    const api = create({ baseUrl: url, digest })
    for (const realm of 'aababa') expect(await api.text(`/${realm}`)).toBe(realm)
  })

  test('a -sess algorithm keeps the key of its first request', async () => {
    let key
    const { url, received } = await startRecorder((request, res) => {
      const { nonce, cnonce } = parseDigestFields(request)
      if (cnonce) key ??= sha256(computeHa1('r'), nonce, cnonce)
      if (hasValidDigest(request, key)) res.end('in')
      else sendChallenge(res, 'algorithm=SHA-256-sess, realm="r", nonce="n"')
    })
    for (const _ of [1, 2, 3]) await client(url, { digest })
    expect(received).toHaveLength(4)
  })

  test('a server that closes during a large upload receives it once, also after a stale nonce', async () => {
    const api = create({ baseUrl: await startEarlyClosingServer(), digest, method: 'POST' })
    const body = Buffer.alloc(8e6)
    for (const count of [1, 2, 3, 4, 5]) expect(await api.text('/', { body })).toBe(`POST ${count}`)
  })

  test('an upload that is reset without a challenge is not resent', async () => {
    const methods = []
    const { url } = await startServer((req, res) => {
      methods.push(req.method)
      if (req.method === 'HEAD') res.end()
      else req.socket.resetAndDestroy()
    })
    expect(
      await getResultOrErrorCode(() =>
        client(url, { digest, method: 'POST', body: Buffer.alloc(8e6) }),
      ),
    ).toMatch(/^(EPIPE|ECONNRESET)$/)
    expect(methods.filter((method) => method !== 'HEAD')).toEqual(['POST'])
  })

  test('a very long password is sent, and a line break in digest.user is rejected', async () => {
    const { url } = await startDigestServer()
    const captureDigestError = (overrides) =>
      captureError(client(url, { digest: { ...digest, ...overrides } }))
    expect((await captureDigestError({ pass: 'p\ud800'.repeat(200_000) })).statusCode).toBe(401)
    expect((await captureDigestError({ user: 'a\r\nb' })).message).toMatch(/^`digest.user`/)
  })

  test('a string as digest is rejected with an error that names the option', async () => {
    const { url } = await startRecorder()
    await expect(client(url, { digest: 'ada:secret' })).rejects.toThrow('`digest` must be')
  })
})
