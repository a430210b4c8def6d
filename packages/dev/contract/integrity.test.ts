import { createHash, randomBytes } from 'node:crypto'
import { getEventListeners } from 'node:events'
import { gzipSync } from 'node:zlib'
import { assemble } from '@hoplet/assemble'
import { integrity } from '@hoplet/integrity'
import { limit } from '@hoplet/limit'
import { captureError, sleep, startRecorder, startStaticServer, waitUntil } from '@hoplet/testkit'
import { compose, toFetch } from 'hoplet'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { transports } from './transports'

const computeIntegrity = (body, bits = 256) =>
  `sha${bits}-${createHash(`sha${bits}`).update(body).digest('base64')}`
const TEXT = JSON.stringify({ text: randomBytes(100_000).toString('hex') })
const [VALID_HASH, INVALID_HASH] = [computeIntegrity(TEXT), computeIntegrity('other')]

async function readInto(chunks, stream) {
  for await (const chunk of stream) chunks.push(chunk)
  return Buffer.concat(chunks).toString()
}

describe.each(transports)('$name', ({ client, buffer, stream, Request, Response }) => {
  const FORMS = {
    client: async (options) => (await client(options)).raw,
    buffer: async (options) => `${(await buffer(options)).body}`,
    stream: async (options) => readInto([], (await stream(options)).body),
  }

  describe.each(Object.entries(FORMS))('%s', (_, readBody) => {
    test.each([false, true])('checks the decoded bytes; gzip: %s', async (isGzipped) => {
      const headers = {
        'content-type': 'application/json',
        ...(isGzipped && { 'content-encoding': 'gzip' }),
      }
      const { url, received } = await startStaticServer(isGzipped ? gzipSync(TEXT) : TEXT, headers)
      expect(await readBody({ url, integrity: VALID_HASH })).toBe(TEXT)
      const { code, message } = await captureError(
        readBody({ url, integrity: INVALID_HASH, retry: { delay: 0 } }),
      )
      expect([code, message, received.length]).toEqual([
        'ERR_INTEGRITY',
        expect.stringContaining(VALID_HASH),
        2,
      ])
    })

    test('validates the length of a hexadecimal digest, and reports a mismatch in hexadecimal', async () => {
      const { url, received } = await startStaticServer(TEXT)
      for (const length of [63, 65]) {
        const error = await captureError(
          readBody({ url, integrity: `sha256-${'0'.repeat(length)}` }),
        )
        expect(error.code).toBe('ERR_INVALID_OPTION')
      }
      expect(received).toEqual([])
      const { message } = await captureError(
        readBody({ url, integrity: `sha256-${'0'.repeat(64)}` }),
      )
      expect(message).toContain(`sha256-${createHash('sha256').update(TEXT).digest('hex')}`)
    })

    test('rejects a value with no supported algorithm, before sending', async () => {
      const { url, received } = await startStaticServer(TEXT)
      for (const value of ['', 'md5-AAAA', 'sha1-AAAA', 'sha256-', true, [VALID_HASH]])
        expect((await captureError(readBody({ url, integrity: value }))).code).toBe(
          'ERR_INVALID_OPTION',
        )
      expect(received).toEqual([])
    })

    test('a status error takes precedence, and an accepted error body is still verified', async () => {
      const { url } = await startStaticServer('gone', {}, 404)
      expect((await captureError(readBody({ url, integrity: VALID_HASH }))).code).toBe(
        'ERR_HTTP_STATUS',
      )
      expect(
        (await captureError(readBody({ url, integrity: VALID_HASH, status: false }))).code,
      ).toBe('ERR_INTEGRITY')
    })

    test('checks a resumed download as a whole', async () => {
      const startResumableServer = (rest) =>
        startRecorder(({ headers }, res) => {
          const offset = Number(/\d+/.exec(headers.range ?? '')?.[0] ?? 0)
          const range = { 'content-range': `bytes ${offset}-${TEXT.length - 1}/${TEXT.length}` }
          const head = {
            etag: '"1"',
            'accept-ranges': 'bytes',
            'content-length': TEXT.length - offset,
          }
          if (headers.range)
            return res.writeHead(206, { ...head, ...range }).end(rest.slice(offset))
          res
            .writeHead(200, head)
            .write(TEXT.slice(0, 5000), () => setTimeout(() => res.destroy(), 20))
        })
      const options = { integrity: VALID_HASH, resume: { delay: 0 } }
      expect(await readBody({ ...options, url: (await startResumableServer(TEXT)).url })).toBe(TEXT)
      const changed = await startResumableServer(TEXT.replace(/.$/, ']'))
      expect((await captureError(readBody({ ...options, url: changed.url }))).code).toBe(
        'ERR_INTEGRITY',
      )
    })

    test('verifies cached bodies, and evicts an entry that fails', async () => {
      const { url, received } = await startRecorder((_, res, count) =>
        res.writeHead(200, { 'cache-control': 'max-age=600' }).end(count === 1 ? 'broken' : TEXT),
      )
      const options = { url, cache: new Map(), integrity: VALID_HASH }
      expect((await captureError(readBody(options))).code).toBe('ERR_INTEGRITY')
      expect([await readBody(options), await readBody(options), received.length]).toEqual([
        TEXT,
        TEXT,
        2,
      ])
      expect((await captureError(readBody({ ...options, integrity: INVALID_HASH }))).code).toBe(
        'ERR_INTEGRITY',
      )
    })
  })

  test('a corrupt entry is not served while the store is still deleting it', async () => {
    const { url } = await startRecorder((_, res, count) =>
      res.writeHead(200, { 'cache-control': 'max-age=600' }).end(count === 1 ? 'broken' : TEXT),
    )
    const cache = new Map()
    cache.delete = (key) => sleep(50).then(() => Map.prototype.delete.call(cache, key))
    const options = { cache, integrity: VALID_HASH }
    expect((await captureError(client(url, options))).code).toBe('ERR_INTEGRITY')
    expect((await client(url, options)).body).toBe(TEXT)
  })

  test('only hashes of the strongest algorithm apply, and any one of them may match', async () => {
    const { url } = await startStaticServer(TEXT)
    const urlSafe = computeIntegrity(TEXT, 384).replaceAll('+', '-').replaceAll('/', '_')
    for (const value of [
      `${INVALID_HASH} ${computeIntegrity(TEXT, 512)}`,
      `${INVALID_HASH} ${VALID_HASH}?x md5-AA`,
      urlSafe,
    ])
      expect((await client(url, { integrity: value })).body).toBe(TEXT)
    const weakerMatchCall = client(url, {
      integrity: `${VALID_HASH} ${computeIntegrity('other', 512)}`,
    })
    expect((await captureError(weakerMatchCall)).code).toBe('ERR_INTEGRITY')
  })

  test('a mismatching body never reaches the parser, and an empty body is verified too', async () => {
    const parser = vi.fn()
    await captureError(
      client((await startStaticServer(TEXT)).url, { integrity: INVALID_HASH, parse: { parser } }),
    )
    expect(parser).not.toHaveBeenCalled()
    const { url } = await startStaticServer('', {}, 204)
    expect((await captureError(FORMS.stream({ url, integrity: VALID_HASH }))).code).toBe(
      'ERR_INTEGRITY',
    )
  })

  test.each(['body', 'res'])(
    'a mismatching stream fails before its last bytes, as `%s`',
    async (field) => {
      const [{ url }, chunks] = [await startStaticServer(TEXT), []]
      await captureError(readInto(chunks, (await stream(url, { integrity: INVALID_HASH }))[field]))
      expect(Buffer.concat(chunks).length).toBeLessThan(TEXT.length)
    },
  )

  test('a stream that is destroyed, aborted or timed out closes its connection', async () => {
    let openCount = 0
    const { url } = await startRecorder((_, res) => {
      openCount++
      res.on('close', () => openCount--).write(TEXT)
    })
    ;(await stream(url, { integrity: VALID_HASH })).body.destroy()
    const timedOut = await captureError(FORMS.stream({ url, integrity: VALID_HASH, deadline: 100 }))
    const aborted = await captureError(
      FORMS.stream({ url, integrity: VALID_HASH, signal: AbortSignal.timeout(100) }),
    )
    expect([timedOut.code, aborted.code]).toEqual(['ETIMEDOUT', 'ABORT_ERR'])
    await waitUntil(() => openCount === 0)
  })

  test.each([false, true])('a stream removes its abort listener; gzip: %s', async (isGzipped) => {
    const { url } = await (isGzipped
      ? startStaticServer(gzipSync(TEXT), { 'content-encoding': 'gzip' })
      : startStaticServer(TEXT))
    const { signal } = new AbortController()
    const options = { url, signal, integrity: VALID_HASH, deadline: 600_000 }
    const hasNoAbortListener = () => !getEventListeners(signal, 'abort').length
    expect(await FORMS.stream(options)).toBe(TEXT)
    await waitUntil(hasNoAbortListener)
    await captureError(FORMS.stream({ ...options, integrity: INVALID_HASH }))
    await waitUntil(hasNoAbortListener)
    ;(await stream(options)).body.destroy()
    await waitUntil(hasNoAbortListener)
  })

  test('verifies in a pipeline, and rejects a client that lacks integrityBytes', async () => {
    const { url: address } = await startStaticServer(TEXT)
    const sendPipeline = compose(Request.defaults(), Request.url(address), Request.send())
    for (const steps of [
      [Response.buffer(), integrity(INVALID_HASH)],
      [integrity(INVALID_HASH), Response.buffer()],
    ])
      expect((await captureError(compose(sendPipeline, ...steps)())).code).toBe('ERR_INTEGRITY')
    const { buffer, string } = Response
    const incompleteToolkit = assemble({
      Request: { url: Request.url, send: Request.send },
      Response: { buffer, string, integrity },
    })
    expect(
      (await captureError(incompleteToolkit.client(address, { integrity: VALID_HASH }))).message,
    ).toMatch('mount `integrityBytes`')
  })

  test('toFetch has ERR_INTEGRITY as its cause, and like fetch ignores an unknown algorithm', async () => {
    const [{ url }, fetch] = [await startStaticServer(TEXT), toFetch(client)]
    expect((await captureError(fetch(url, { integrity: INVALID_HASH }))).cause.code).toBe(
      'ERR_INTEGRITY',
    )
    for (const value of [VALID_HASH, 'md5-AAAA'])
      expect(await (await fetch(url, { integrity: value })).text()).toBe(TEXT)
  })

  test('without node:crypto, a stream is buffered up to `maxBytes`', async () => {
    const { url } = await startStaticServer(TEXT)
    const { getBuiltinModule } = process
    const spy = vi
      .spyOn(process, 'getBuiltinModule')
      .mockImplementation((name) => (name === 'node:crypto' ? undefined : getBuiltinModule(name)))
    onTestFinished(() => spy.mockRestore())
    expect(await FORMS.stream({ url, integrity: VALID_HASH })).toBe(TEXT)
    expect((await captureError(client(url, { integrity: INVALID_HASH }))).message).toMatch(
      VALID_HASH,
    )
    expect(
      (await captureError(FORMS.stream({ url, integrity: VALID_HASH, maxBytes: 999 }))).code,
    ).toBe('ERR_TOO_LARGE')
  })
})

test('a configuration that would bypass verification is rejected', async () => {
  const { url: address } = await startStaticServer(gzipSync(TEXT), { 'content-encoding': 'gzip' })
  const { defaults, url, send } = compose.Request
  const { gzipStream, buffer, gzip, integrityBytes } = compose.Response
  const incompleteToolkit = assemble({
    Request: { url, send },
    Response: { gzipStream, integrityBytes },
  })
  const calls = [
    () => incompleteToolkit.stream(address, { integrity: INVALID_HASH }),
    compose(
      defaults(),
      url(address),
      send(),
      gzipStream(),
      integrity(INVALID_HASH),
      buffer(),
      gzip(),
    ),
    async () => readInto([], (await compose.stream(address, { integrity: INVALID_HASH })).res),
  ]
  for (const call of calls) expect((await captureError(call)).message).toMatch(/^`integrity`/)
})

test('`limit` around a pipeline releases its permit when a decoded stream ends', async () => {
  const { url: address } = await startStaticServer(gzipSync(TEXT), { 'content-encoding': 'gzip' })
  const { defaults, url, send } = compose.Request
  const { gzipStream } = compose.Response
  const get = limit({ concurrency: 1 })(
    compose(defaults(), url(address), send(), gzipStream(), integrity(VALID_HASH)),
  )
  for (let count = 0; count < 2; count++) expect(await readInto([], (await get()).body)).toBe(TEXT)
})
