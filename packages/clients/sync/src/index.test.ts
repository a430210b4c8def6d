import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { cpSync } from 'node:fs'
import { Agent } from 'node:http'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { HopletError } from '@hoplet/message'
import {
  captureError,
  createTempDirectory,
  createTempFile,
  requireBuilt,
  root,
  runScript,
} from '@hoplet/testkit'
import { CookieJar } from 'tough-cookie'
import { beforeAll, describe, expect, test } from 'vitest'

const { bufferSync, clientSync, fetchSync, makeSync, RequestSync, ResponseSync } =
  requireBuilt('hoplet/sync')

let baseUrl
beforeAll(async () => {
  const server = spawn(process.execPath, [
    fileURLToPath(new URL('test-server.js', import.meta.url)),
  ])
  baseUrl = `http://127.0.0.1:${await once(server.stdout, 'data')}`
  return () => void server.kill()
})

describe('clientSync', () => {
  test('sends null and a 64-bit id, and parses the id as a BigInt', () => {
    const options = { url: `${baseUrl}/mirror-json`, method: 'POST' }
    expect(clientSync({ ...options, json: [2n ** 63n + 1n] }).body).toEqual([2n ** 63n + 1n])
    expect(clientSync({ ...options, json: null }).raw).toBe('null')
  })

  test('a Proxy of plain data is sent as that data', () => {
    const headers = new Proxy({ 'x-a': '1' }, {})
    expect(clientSync({ url: baseUrl, headers }).body.headers['x-a']).toBe('1')
    expect(makeSync(() => ({ list: new Proxy([1], {}) }))()).toEqual({ list: [1] })
  })

  test('checks `integrity`, and rejects a refresh token, which it could not return', () => {
    const integrity = `sha256-${'A'.repeat(43)}=`
    expect(() => clientSync({ url: baseUrl, integrity })).toThrow('does not match')
    const oauth2 = { tokenUrl: `${baseUrl}/token`, clientId: 'a', clientSecret: 'b' }
    expect(clientSync({ url: baseUrl, oauth2 }).body.headers.authorization).toBe('Bearer issued')
    expect(() => clientSync({ url: baseUrl, oauth2: { ...oauth2, refreshToken: 'r' } })).toThrow(
      'makeSync',
    )
  })

  test('keeps a circuit between calls, and adds an idempotency key to a write', () => {
    const written = clientSync({ url: baseUrl, method: 'POST', idempotencyKey: 'job-1' })
    expect(written.body.headers['idempotency-key']).toBe('job-1')
    const call = () => clientSync({ url: `${baseUrl}/down`, breaker: { failures: 1 } })
    expect(call).toThrow('503')
    expect(call).toThrow(expect.objectContaining({ code: 'ERR_CIRCUIT_OPEN' }))
  })

  test('takes the options of client, on one connection', () => {
    const options = {
      method: 'POST',
      url: new URL(baseUrl),
      qs: new URLSearchParams('a=1'),
      headers: new Headers({ b: '2' }),
    }
    const { res, body, url } = clientSync({ ...options, json: { at: new Date(0) } })
    expect(body).toMatchObject({
      url: '/?a=1',
      headers: { b: '2' },
      text: '{"at":"1970-01-01T00:00:00.000Z"}',
    })
    expect([res.statusCode, url, clientSync({ baseUrl }).body.port]).toEqual([
      200,
      `${baseUrl}/?a=1`,
      body.port,
    ])
    expect(requireBuilt('@hoplet/sync').clientSync({ baseUrl }).body.method).toBe('GET')
  })

  test('has redirects, cookies, retries, a cache and a proxy', async () => {
    const cookie = {}
    expect(clientSync({ baseUrl, url: '/login', cookie })).toMatchObject({
      redirected: true,
      body: { headers: { cookie: 'a=1' } },
    })
    await captureError(() => clientSync({ baseUrl, url: '/missing', cookie }))
    expect(cookie.store.getCookieStringSync(baseUrl)).toBe('a=1; b=2')
    expect(clientSync({ baseUrl, url: '/flaky', retry: { delay: 0 } }).body).toBe(2)
    expect(
      [1, 2].map(() => clientSync({ baseUrl, url: '/cached', cache: 'memory' }).cache),
    ).toEqual(['miss', 'hit'])
    expect(clientSync({ url: 'http://example.test/a', proxy: baseUrl }).body.url).toBe(
      'http://example.test/a',
    )
  })

  test("a request reads and writes only its own cookies in the caller's jar", () => {
    const jar = new CookieJar()
    const unrelated = jar.setCookieSync('other=1', 'http://other.test')
    jar.store.getAllCookies = () => expect.unreachable()
    const query = new URLSearchParams([
      ['line', 'a=1; Max-Age=60'],
      ['line', 'b=\xe0\xa0'],
      ['line', 'c=3; Domain=other.test'],
    ])
    const { body } = clientSync({ baseUrl, url: `/set-cookie?${query}`, cookie: jar })
    expect(body.headers.cookie).toBe('a=1; b=\xe0\xa0')
    expect(jar.getCookiesSync(baseUrl)[0]).toMatchObject({
      maxAge: null,
      expires: expect.any(Date),
    })
    expect(jar.getCookiesSync('http://other.test')).toEqual([unrelated])
  })

  test.each(['findCookies', 'putCookie'])(
    "an error from the store's %s is thrown, and the next call succeeds",
    (method) => {
      const [jar, error] = [new CookieJar(), new Error('store failure')]
      jar.store[method] = (...args) => args.at(-1)(error)
      expect(() => clientSync({ baseUrl, url: '/login', cookie: jar })).toThrow(error)
      expect(clientSync({ baseUrl, url: '/login', cookie: {} }).body.headers.cookie).toBe('a=1')
    },
  )

  test('a store may make synchronous calls, and each call gets its own result', () => {
    const jar = new CookieJar()
    const { findCookies } = jar.store
    const nestedCookies = []
    jar.store.findCookies = (...args) => {
      nestedCookies.push(clientSync({ baseUrl, url: '/login', cookie: {} }).body.headers.cookie)
      return findCookies.apply(jar.store, args)
    }
    const { body } = clientSync({ baseUrl, url: '/set-cookie?line=outer%3D1', cookie: jar })
    expect([body.headers.cookie, nestedCookies]).toEqual(['outer=1', ['a=1', 'a=1']])
  })

  test('a deadline that expires while the store runs is thrown, and the next call succeeds', () => {
    const jar = new CookieJar()
    const { findCookies } = jar.store
    jar.store.findCookies = (...args) => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100)
      return findCookies.apply(jar.store, args)
    }
    expect(() => clientSync({ baseUrl, url: '/stall', cookie: jar, deadline: 30 })).toThrow(
      expect.objectContaining({ phase: 'deadline' }),
    )
    expect(clientSync({ baseUrl, url: '/next' }).body.url).toBe('/next')
  })

  test('sends multipart, from an object or FormData', async () => {
    const form = new FormData()
    form.set('file', new File(['data'], 'a.png'))
    for (const multipart of [
      form,
      { file: { body: Buffer.from('data'), options: { name: 'a.png' } } },
    ]) {
      const { text, headers } = clientSync({ baseUrl, method: 'POST', multipart }).body
      const file = (await new Response(text, { headers }).formData()).get('file')
      expect([file.name, await file.text()]).toEqual(['a.png', 'data'])
    }
  })

  test('errors arrive with their class, code, status, body and caller', async () => {
    const theCaller = () => bufferSync({ baseUrl, url: '/missing' })
    const error = await captureError(theCaller)
    expect(error).toBeInstanceOf(HopletError)
    expect(error).toMatchObject({
      code: 'ERR_HTTP_STATUS',
      message: '404 Not Found',
      statusCode: 404,
      res: { statusCode: 404 },
      body: Buffer.from('{"why":"gone"}'),
    })
    expect([error.stack.includes('theCaller'), JSON.stringify(error).includes('b=2')]).toEqual([
      true,
      false,
    ])
    expect(
      await captureError(() => clientSync({ baseUrl, url: '/stall', timeout: 50 })),
    ).toMatchObject({
      code: 'ETIMEDOUT',
      phase: 'response',
    })
  })

  test.each([
    [{ retry: { onRetry() {} } }, '`retry.onRetry` is a function'],
    [{ body: Readable.from([]) }, '`body` is an instance of Readable'],
    [{ agent: new Agent() }, '`agent` is an instance of Agent'],
    [{ signal: new AbortController().signal }, '`signal` is an instance of AbortSignal'],
    [{ cache: new Map() }, '`cache` has a store that cannot be sent'],
  ])('an unserializable option is named in the error (%#)', async (options, message) => {
    const error = await captureError(() => clientSync({ baseUrl, ...options }))
    expect([error.code, error.message]).toEqual([
      'ERR_INVALID_OPTION',
      expect.stringContaining(message),
    ])
  })

  test('a 100 MB body is sent and received', () => {
    const body = Buffer.alloc(100e6, randomBytes(999))
    expect(bufferSync({ baseUrl, url: '/mirror', method: 'POST', body }).body.equals(body)).toBe(
      true,
    )
  })

  test('runs from ESM and from a worker, and lets the process exit', async () => {
    const call = `clientSync({ url: '${baseUrl}' }).body.method`
    const { stdout } = await runScript(`
      import { Worker } from 'node:worker_threads'
      import { clientSync } from 'hoplet/sync'
      const code = \`require('node:worker_threads').parentPort.postMessage(require('hoplet/sync').${call})\`
      new Worker(code, { eval: true, execArgv: [] }).on('message', (method) => console.log(${call}, method))`)
    expect(stdout).toBe('GET GET\n')
  })

  test('a worker that cannot start is an error', async () => {
    const copy = join(createTempDirectory(), 'sync.cjs')
    cpSync(join(root, 'dist/sync.cjs'), copy)
    expect(await captureError(() => requireBuilt(copy).clientSync({ baseUrl }))).toMatchObject({
      code: 'ERR_WORKER',
      message: expect.stringContaining('worker.js'),
    })
  })
})

describe('makeSync', () => {
  test("runs the user's composition from a function, which imports as its caller does", async () => {
    const { stdout } = await runScript(`
      import { makeSync } from 'hoplet/sync'
      const get = makeSync(async (address) => {
        const { compose, Request, Response } = await import('hoplet')
        return compose(Request.defaults(), Request.url(address), Request.send(), Response.buffer())()
      })
      const { res, body } = get('${baseUrl}/mirror')
      console.log(res.statusCode, Buffer.isBuffer(body))`)
    expect(stdout).toBe('200 true\n')
  })

  test('runs an export of a module, which stays loaded', async () => {
    const path = createTempFile(
      'count.mjs',
      'let count = 0; export default async (step) => (count += step); export const name = () => "named"',
    )
    expect([makeSync(path)(2), makeSync(pathToFileURL(path))(3), makeSync(path, 'name')()]).toEqual(
      [2, 5, 'named'],
    )
    expect((await captureError(makeSync(path, 'absent'))).message).toMatch(
      /no function exported as "absent"/,
    )
  })

  test('an outer variable, a thrown error and an unserializable result are reported', async () => {
    const outer = 1
    expect(await captureError(makeSync(() => outer))).toMatchObject({
      name: 'ReferenceError',
      message: expect.stringContaining('outer scope'),
    })
    const thrown = await captureError(
      makeSync(() =>
        Promise.reject(Object.assign(new RangeError('far', { cause: 1 }), { code: 'FAR' })),
      ),
    )
    expect([thrown instanceof RangeError, thrown.code, thrown.cause]).toEqual([true, 'FAR', 1])
    expect((await captureError(makeSync(() => () => {}))).message).toMatch(
      /`result` is a function, which cannot be sent/,
    )
  })

  test.each([
    ['exits', () => process.exit(3)],
    ['throws outside the call', () => new Promise(() => setTimeout(() => JSON.parse('{')))],
    ['waits for nothing', () => new Promise(() => {})],
  ])('a worker that %s is an error, and the next call gets a new one', async (_, crash) => {
    expect((await captureError(makeSync(crash))).code).toBe('ERR_WORKER')
    expect(clientSync({ baseUrl }).res.statusCode).toBe(200)
  })

  test('a worker that runs out of memory is an error', async () => {
    const { stdout } = await runScript(
      `
      import { makeSync } from 'hoplet/sync'
      try {
        makeSync(() => { for (const kept = []; ; ) kept.push({ kept }) })()
      } catch (error) { console.log(error.message) }`,
      { NODE_OPTIONS: '--max-old-space-size=64' },
    )
    expect(stdout).toMatch(/has failed: .*memory/)
  })
})

describe('fetchSync', () => {
  test.each([
    [{ signal: new AbortController().signal }, '`signal` cannot abort'],
    [{ integrity: 'sha256-a' }, '`integrity` is not supported'],
    [{ timeout: 1 }, '`timeout` is not supported'],
    [{ redirect: 'folow' }, '`redirect` must be one of follow, manual, error, not folow'],
  ])('init %j is a TypeError', (init, message) => {
    expect(() => fetchSync(baseUrl, init)).toThrow(
      expect.objectContaining({
        name: 'TypeError',
        code: 'ERR_INVALID_OPTION',
        message: expect.stringContaining(message),
      }),
    )
  })

  test('returns the same response as fetch', async () => {
    const request = new RequestSync(`${baseUrl}/missing`, { method: 'post', body: 'é' })
    const response = fetchSync(request.clone())
    expect([request.bodyUsed, request.text(), request.bodyUsed]).toEqual([false, 'é', true])
    expect([
      response.ok,
      response.status,
      response.statusText,
      response.headers.get('set-cookie'),
    ]).toEqual([false, 404, 'Not Found', 'b=2'])
    expect([
      response.clone().json(),
      response.clone().arrayBuffer().byteLength,
      response.bodyUsed,
    ]).toEqual([{ why: 'gone' }, 14, false])
    expect([response.bytes().length, response.bodyUsed]).toEqual([14, true])
    for (const method of ['text', 'clone'])
      expect(await captureError(() => response[method]())).toBeInstanceOf(TypeError)
    expect(
      fetchSync(baseUrl, { method: 'PUT', body: new URLSearchParams('a=1') }).json(),
    ).toMatchObject({
      text: 'a=1',
      headers: { 'content-type': expect.stringContaining('urlencoded') },
    })
  })

  test('a body is an iterator of chunks, both ways', () => {
    const bytes = randomBytes(200_000)
    const response = fetchSync(`${baseUrl}/mirror`, {
      method: 'POST',
      body: new ResponseSync(bytes).body,
    })
    const chunks = [...response.body]
    expect([chunks.length, Buffer.concat(chunks).equals(bytes), response.bodyUsed]).toEqual([
      4,
      true,
      true,
    ])
    expect(fetchSync(baseUrl, { method: 'HEAD' }).body).toBeNull()
  })

  test('has the redirect modes, and a failure is a TypeError', async () => {
    const url = `${baseUrl}/login`
    expect([fetchSync(url).redirected, fetchSync(url, { redirect: 'manual' }).status]).toEqual([
      true,
      302,
    ])
    expect(await captureError(() => fetchSync(url, { redirect: 'error' }))).toMatchObject({
      name: 'TypeError',
      cause: { code: 'ERR_REDIRECT' },
    })
  })
})
