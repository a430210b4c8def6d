import { execFile, spawn } from 'node:child_process'
import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { gzipSync } from 'node:zlib'
import { layers } from '@hoplet/layers'
import {
  captureError,
  createTempDirectory,
  startRecorder,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { download, toCurl } from 'hoplet'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { SOURCES_DIRECTORY } from '../tooling/sources.js'
import { transports } from './transports'

const CONTENT = randomBytes(400_000)
const HALF = CONTENT.length / 2
const getHash = (bytes) => `sha256-${createHash('sha256').update(bytes).digest('base64')}`
/** A broken response drops its unread bytes, so the client gets this long to read them. */
const BREAK_DELAY_MS = 400
const resume = { delay: 0 }

/** Serves `content` with ranges. `faults[index]` changes the response to that request. */
async function serveFile(...faults) {
  const resource = { content: CONTENT, etag: '"1"' }
  const server = await startRecorder(({ headers }, res, count) => {
    const fault = faults[count - 1]
    const { content, etag } = resource
    if (fault === '416') return res.writeHead(416).end()
    const isRange = headers['if-range'] === etag && fault !== 'ignore range'
    const start = isRange ? Number(/\d+/.exec(headers.range)) : 0
    const end = fault === 'short range' ? start + 1000 : content.length
    if (isRange && fault !== 'remainder as 200') {
      res.statusCode = 206
      res.setHeader('content-range', `bytes ${start}-${end - 1}/${content.length}`)
    }
    res.setHeader('content-length', end - start)
    if (fault !== 'break without etag') res.setHeader('etag', etag)
    if (fault === 'stall') res.write(content.subarray(start, HALF))
    else if (fault?.startsWith('break'))
      res.write(content.subarray(start, HALF), () =>
        setTimeout(() => res.socket?.end(), BREAK_DELAY_MS),
      )
    else res.end(content.subarray(start, end))
  })
  return Object.assign(server, {
    resource,
    getRanges: () => server.received.map(({ headers }) => headers.range),
  })
}

function createTarget() {
  const directory = createTempDirectory()
  const path = join(directory, 'file')
  writeFileSync(path, 'previous')
  return {
    directory,
    path,
    expectUnchanged: () => expect(readFileSync(path, 'utf8')).toBe('previous'),
    expectSaved(content = CONTENT) {
      expect(getHash(readFileSync(path))).toBe(getHash(content))
      expect(readdirSync(directory)).toEqual(['file'])
    },
  }
}

const waitForHalf = (path) =>
  waitUntil(() => statSync(`${path}.hoplet-part`, { throwIfNoEntry: false })?.size === HALF)

async function abortAtHalf(client, url, path, options = {}) {
  const controller = new AbortController()
  const pending = captureError(
    download(client, url, path, { ...options, signal: controller.signal }),
  )
  await waitForHalf(path)
  controller.abort()
  expect((await pending).code).toBe('ABORT_ERR')
}

describe.each(transports)('$name', ({ client, create }) => {
  test('replaces the target of a symbolic link, and keeps its permissions', async () => {
    const [{ url }, { path, expectSaved }] = [await serveFile(), createTarget()]
    chmodSync(path, 0o750)
    const link = join(createTempDirectory(), 'link')
    symlinkSync(path, link)
    const result = await download(create({ baseUrl: url, cache: 'memory' }), '/file', link)
    expect([result.path, result.bytes, result.res.statusCode]).toEqual([link, CONTENT.length, 200])
    expect(statSync(path).mode & 0o777).toBe(0o750)
    expectSaved()
  })

  test.each([
    [404, {}],
    [404, { status: false }],
    [302, { redirect: false }],
  ])('status %i with %j leaves the file unchanged', async (status, options) => {
    const [{ url }, { path, directory, expectUnchanged }] = [
      await startStaticServer('error', { location: '/' }, status),
      createTarget(),
    ]
    expect((await captureError(download(client, url, path, options))).statusCode).toBe(status)
    expectUnchanged()
    expect(readdirSync(directory)).toEqual(['file'])
  })

  test("a call's options merge with the instance's as in any call", async () => {
    const [{ url, received }, { path }] = [await serveFile(), createTarget()]
    const api = create({
      baseUrl: url,
      auth: { bearer: 'token' },
      headers: { 'x-a': '1', 'x-b': '2' },
    })
    for (const options of [
      {},
      { auth: null, headers: { 'x-a': null } },
      { auth: false, headers: new Headers({ 'x-b': '3' }) },
    ]) {
      await api.buffer('/file', options)
      await download(api, '/file', path, options)
      const [expected, actual] = received
        .slice(-2)
        .map(({ headers }) => [headers.authorization, headers['x-a'], headers['x-b']])
      expect(actual).toEqual(expected)
    }
    const other = await serveFile()
    await download(api, other.url, path)
    expect(other.received[0].headers.authorization).toBeUndefined()
  })

  test('an empty body gives an empty file', async () => {
    const { path, expectSaved } = createTarget()
    await download(client, (await startStaticServer('')).url, path)
    expectSaved(Buffer.alloc(0))
  })

  test('a broken connection is resumed by default', async () => {
    const [{ url, getRanges }, { path, expectSaved }] = [await serveFile('break'), createTarget()]
    await download(client, url, path)
    expect(getRanges()).toEqual([undefined, `bytes=${HALF}-`])
    expectSaved()
  })

  test.each([
    ['break', 'ignore range'],
    ['break', '416'],
    ['break without etag', undefined],
  ])('%s, then %s: the call restarts', async (...faults) => {
    const [{ url }, { path, expectSaved }] = [await serveFile(...faults), createTarget()]
    await download(client, url, path, { resume })
    expectSaved()
  })

  test('a later call resumes after an abort, with integrity and progress over the whole file', async () => {
    const [server, { path, directory, expectSaved, expectUnchanged }] = [
      await serveFile('stall'),
      createTarget(),
    ]
    const [url, auth] = [`${server.url}/secret-path?token=secret-query`, { bearer: 'secret-token' }]
    await abortAtHalf(client, url, path, { auth })
    expectUnchanged()
    for (const name of readdirSync(directory))
      expect(readFileSync(join(directory, name), 'latin1')).not.toContain('secret')
    const events = []
    const api = create({
      auth,
      integrity: getHash(CONTENT),
      progress: { download: (event) => events.push(event) },
    })
    expect((await download(api, url, path)).bytes).toBe(CONTENT.length)
    expect(server.getRanges()).toEqual([undefined, `bytes=${HALF}-`])
    const total = CONTENT.length
    expect([events[0], events.at(-1)]).toEqual([
      { bytes: HALF, total },
      { bytes: total, total },
    ])
    expect(events.filter((event) => event.total !== total)).toEqual([])
    expectSaved()
  })

  test.each(['ignore range', '416', 'remainder as 200', 'short range'])(
    'a later call saves the whole file despite: %s',
    async (fault) => {
      const [{ url }, { path, expectSaved }] = [await serveFile('stall', fault), createTarget()]
      await abortAtHalf(client, url, path)
      await download(client, url, path)
      expectSaved()
    },
  )

  test('a later call restarts when the ETag has changed', async () => {
    const [{ url, resource }, { path, expectSaved }] = [await serveFile('stall'), createTarget()]
    await abortAtHalf(client, url, path)
    Object.assign(resource, { content: randomBytes(1000), etag: '"2"' })
    await download(client, url, path)
    expectSaved(resource.content)
  })

  test.each([
    ['query', (id) => ({ qs: { id } })],
    ['password', (pass) => ({ auth: { user: 'user', pass } })],
    ['token function', (token) => ({ auth: { bearer: () => token } })],
    ['API key', (key) => ({ headers: { 'x-api-key': key } })],
  ])(
    'a later call with another %s restarts, though the ETag is the same',
    async (_, getOptions) => {
      const [{ url, resource }, { path, expectSaved }] = [await serveFile('stall'), createTarget()]
      await abortAtHalf(client, url, path, getOptions('a'))
      resource.content = randomBytes(CONTENT.length)
      await download(client, url, path, getOptions('b'))
      expectSaved(resource.content)
    },
  )

  test('behind a redirect to a signed link, only the same credentials resume', async () => {
    for (const token of ['a', 'b']) {
      const [storage, { path, expectSaved }] = [await serveFile('stall'), createTarget()]
      const { url } = await startRecorder((_, res, count) =>
        res.writeHead(302, { location: `${storage.url}/?sig=${count}` }).end(),
      )
      await abortAtHalf(client, url, path, { auth: { bearer: () => 'a' } })
      const { res } = await download(client, url, path, { auth: { bearer: () => token } })
      expect(res.statusCode).toBe(token === 'a' ? 206 : 200)
      expectSaved()
    }
  })

  test('a corrupt partial file fails integrity, and is deleted', async () => {
    const [{ url }, { path, directory, expectUnchanged }] = [
      await serveFile('stall'),
      createTarget(),
    ]
    await abortAtHalf(client, url, path)
    writeFileSync(`${path}.hoplet-part`, 'corrupt', { flag: 'r+' })
    expect(
      (await captureError(download(client, url, path, { integrity: getHash(CONTENT) }))).code,
    ).toBe('ERR_INTEGRITY')
    expect(readdirSync(directory)).toEqual(['file'])
    expectUnchanged()
  })

  test('an encoded body is decoded, and is not resumed by a later call', async () => {
    const { path, directory, expectSaved } = createTarget()
    const encoded = gzipSync(CONTENT)
    const { url, received } = await startRecorder((_, res, count) => {
      res.writeHead(200, {
        etag: '"1"',
        'content-encoding': 'gzip',
        'content-length': encoded.length,
      })
      if (count > 1) res.end(encoded)
      else res.write(encoded.subarray(0, HALF), () => res.socket.end())
    })
    await captureError(download(client, url, path, { resume: false }))
    expect(readdirSync(directory)).toEqual(['file'])
    await download(client, url, path, { integrity: getHash(CONTENT) })
    expect(received[1].headers['accept-encoding']).toBe('identity')
    expectSaved()
  })

  test('the second of two concurrent downloads to one path fails with ERR_FILE_LOCKED', async () => {
    const [{ url }, { path, expectSaved }] = [await serveFile(), createTarget()]
    const [, error] = await Promise.all([
      download(client, url, path),
      captureError(download(client, url, path)),
    ])
    expect([error.code, error.message]).toEqual(['ERR_FILE_LOCKED', expect.stringContaining(path)])
    expectSaved()
  })

  test('an invalid path or option fails before any request', async () => {
    const [{ url, received }, { path, directory }] = [await serveFile(), createTarget()]
    expect((await captureError(download(client, url, join(directory, 'missing/file')))).code).toBe(
      'ENOENT',
    )
    for (const args of [
      [directory],
      [''],
      [path, { integrity: 'md5-x' }],
      [path, { headers: { Range: 'bytes=1-' } }],
    ])
      expect((await captureError(download(client, url, ...args))).code).toBe('ERR_INVALID_OPTION')
    expect(received).toEqual([])
  })

  test.each([
    ['an instance', (api) => api],
    ['a child', (api) => api.create()],
    ['a layer', (api) => layers(api).get],
  ])('close waits for the restart and the rename of a download on %s', async (_, getClient) => {
    const [{ url }, { path, expectSaved }] = [await serveFile('break without etag'), createTarget()]
    const api = create()
    const pending = download(getClient(api), url, path)
    await api.close()
    expectSaved()
    expect((await pending).bytes).toBe(CONTENT.length)
    expect((await captureError(download(getClient(api), url, path))).code).toBe('ERR_CLOSED')
  })

  test.each(['its body', 'a progress callback'])(
    'the timeout of close aborts a download that waits for %s',
    async (phase) => {
      const server = await (phase === 'its body' ? serveFile('stall') : serveFile())
      const [{ path, expectUnchanged }, api] = [createTarget(), create()]
      const progress = phase !== 'its body' && { download: () => new Promise(() => {}) }
      const pending = captureError(download(api, server.url, path, { progress }))
      const expectedSize = progress ? CONTENT.length : HALF
      await waitUntil(
        () => statSync(`${path}.hoplet-part`, { throwIfNoEntry: false })?.size === expectedSize,
      )
      await api.close({ timeout: 20 })
      const { code, cause } = await pending
      expect([code, cause.code]).toEqual(['ABORT_ERR', 'ERR_CLOSED'])
      expectUnchanged()
    },
  )

  test('maxBytes limits the whole file: declared, decoded or resumed', async () => {
    const { path, directory, expectUnchanged, expectSaved } = createTarget()
    const api = create({ maxBytes: CONTENT.length - 1 })
    const plain = await serveFile('stall')
    const encoded = await startStaticServer(gzipSync(Buffer.alloc(CONTENT.length)), {
      'content-encoding': 'gzip',
    })
    await abortAtHalf(client, plain.url, path)
    for (const { url } of [plain, plain, encoded]) {
      expect((await captureError(download(api, url, path))).code).toBe('ERR_TOO_LARGE')
      expect(readdirSync(directory)).toEqual(['file'])
    }
    expect(plain.getRanges()).toEqual([undefined, `bytes=${HALF}-`, undefined])
    expectUnchanged()
    await download(api, plain.url, path, { maxBytes: CONTENT.length })
    expectSaved()
  })

  test.each([
    [204, 'GET', 'ERR_HTTP_STATUS'],
    [205, 'GET', 'ERR_HTTP_STATUS'],
    [200, 'HEAD', 'ERR_INVALID_OPTION'],
  ])(
    'status %i for %s has no body, and leaves the file unchanged',
    async (status, method, code) => {
      const [{ url }, { path, directory, expectUnchanged }] = [
        await startStaticServer('', {}, status),
        createTarget(),
      ]
      expect((await captureError(download(client, url, path, { method }))).code).toBe(code)
      expectUnchanged()
      expect(readdirSync(directory)).toEqual(['file'])
    },
  )

  test('takes a Request, and gives a result for toCurl that prints no options', async () => {
    const [{ url, received }, { path, expectSaved }] = [await serveFile(), createTarget()]
    const request = new Request(url, { headers: { 'x-a': '1' }, integrity: getHash(CONTENT) })
    const result = await download(client, request, path, { headers: { 'x-b': '2' } })
    expectSaved()
    expect(received[0].headers).toMatchObject({ 'x-a': '1', 'x-b': '2' })
    expect(toCurl(result)).toContain('x-a: 1')
    expect(Object.keys(result)).toEqual(['path', 'bytes', 'res'])
  })

  test('without node:sqlite, the error names it', async () => {
    const [{ url }, { path }] = [await serveFile(), createTarget()]
    const { getBuiltinModule } = process
    using _spy = vi
      .spyOn(process, 'getBuiltinModule')
      .mockImplementation((id) => (id === 'node:sqlite' ? undefined : getBuiltinModule(id)))
    expect((await captureError(download(client, url, path))).message).toContain('needs node:sqlite')
  })
})

describe('in a child process', () => {
  const { client } = transports[0]
  const SCRIPT = `import { client, download } from 'hoplet'
    await download(client, ...process.argv.slice(1)).catch((error) => console.log(error.code, error.message))`
  const NODE_ARGUMENTS = ['--input-type=module', '-e', SCRIPT]

  test('its lock blocks this process until it is killed, and then the download resumes', async () => {
    const [{ url, getRanges }, { path, expectSaved, expectUnchanged }] = [
      await serveFile('stall'),
      createTarget(),
    ]
    const child = spawn(process.execPath, [...NODE_ARGUMENTS, url, path], {
      cwd: SOURCES_DIRECTORY,
    })
    onTestFinished(() => void child.kill())
    await waitForHalf(path)
    expect((await captureError(download(client, url, path))).code).toBe('ERR_FILE_LOCKED')
    child.kill('SIGKILL')
    await once(child, 'exit')
    expectUnchanged()
    await download(client, url, path)
    expect(getRanges()).toEqual([undefined, `bytes=${HALF}-`])
    expectSaved()
  })

  test('a failed write names its code and the path, and a later call resumes', async () => {
    const [{ url, getRanges }, { path, expectSaved, expectUnchanged }] = [
      await serveFile('stall'),
      createTarget(),
    ]
    const shellArguments = [
      '-c',
      'ulimit -f 100; exec "$@"',
      'sh',
      process.execPath,
      ...NODE_ARGUMENTS,
      url,
      path,
    ]
    const { stdout, stderr } = await promisify(execFile)('sh', shellArguments, {
      cwd: SOURCES_DIRECTORY,
    })
    expect([stdout, stderr]).toEqual([
      expect.stringContaining(`EFBIG Cannot save the download to ${path}`),
      '',
    ])
    expectUnchanged()
    await download(client, url, path)
    expect(getRanges()[1]).toMatch(/^bytes=[1-9]/)
    expectSaved()
  })
})
