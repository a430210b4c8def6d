import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { Readable } from 'node:stream'
import { buffer as collect } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { setHeader } from '@hoplet/message'
import { requestStep } from '@hoplet/step'
import {
  captureError,
  getClosedPort,
  runOnSources,
  sleep,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { transports } from './transports'

const LARGE_BODY = Buffer.alloc(500_000, 'a')
const getFirstArguments = (callback) => callback.mock.calls.map(([progress]) => progress)

describe.each(transports)('$name', ({ client, stream, duplex, extend, hasSockets }) => {
  test('progress reports upload and download from 0 to the total', async () => {
    const { url, received } = await startStaticServer(LARGE_BODY, {
      'content-length': LARGE_BODY.length,
    })
    for (const read of [client, async (options) => collect((await stream(options)).body)]) {
      const progress = { upload: vi.fn(), download: vi.fn() }
      await read({ url, method: 'POST', body: LARGE_BODY, progress })
      for (const progressEvents of [
        getFirstArguments(progress.upload),
        getFirstArguments(progress.download),
      ]) {
        expect([progressEvents[0], progressEvents.at(-1)]).toEqual([
          { bytes: 0, total: 500_000 },
          { bytes: 500_000, total: 500_000 },
        ])
        expect(new Set(progressEvents.map(({ bytes }) => bytes)).size).toBeGreaterThan(3)
      }
    }
    expect([received[0].bytes.equals(LARGE_BODY), received[0].headers['content-length']]).toEqual([
      true,
      '500000',
    ])
  })

  test('progress has no total for an unknown length, and never exceeds a known total', async () => {
    const compressed = gzipSync(LARGE_BODY)
    const { url } = await startStaticServer(compressed, {
      'content-encoding': 'gzip',
      'content-length': compressed.length,
    })
    const progress = { upload: vi.fn(), download: vi.fn() }
    await client({ url, method: 'POST', body: Readable.from(['ab']), progress })
    expect(getFirstArguments(progress.upload).at(-1)).toEqual({ bytes: 2, total: undefined })
    expect(getFirstArguments(progress.download).at(-1)).toEqual(
      hasSockets
        ? { bytes: compressed.length, total: compressed.length }
        : { bytes: 500_000, total: undefined },
    )
  })

  test('progress does not consume the stream, and an error from its callback fails the request', async () => {
    const { url } = await startStaticServer(LARGE_BODY)
    const download = vi.fn()
    const { body } = await stream({ url, progress: { download } })
    await sleep(20)
    expect([download.mock.calls.length, (await collect(body)).length]).toEqual([1, 500_000])
    expect((await captureError(client({ url, progress() {} }))).code).toBe('ERR_INVALID_OPTION')
    const throwingCallback = ({ bytes }) => bytes && JSON.parse('{')
    expect(
      await captureError(client({ url, progress: { download: throwingCallback } })),
    ).toBeInstanceOf(SyntaxError)
  })

  test('logs reports each hop once, with its timing and without credentials', async () => {
    const { url } = await startRecorder((_, res, count) =>
      count > 1
        ? res.end('ok')
        : res
            .writeHead(302, { location: '/b?access_token=SECRET', 'set-cookie': 'a=SECRET' })
            .end(),
    )
    const logs = vi.fn()
    const secrets = {
      auth: { bearer: 'SECRET' },
      headers: { 'X-API-Key': 'SECRET' },
      qs: { page: 2, api_key: 'SECRET' },
    }
    await client({ url, logs, ...secrets })
    await waitUntil(() => logs.mock.calls.length === 2)
    const [first, second] = getFirstArguments(logs)
    expect(first).toMatchObject({
      method: 'GET',
      url: `${url}/?page=2&api_key=***`,
      statusCode: 302,
      requestHeaders: { authorization: 'Bearer ***' },
    })
    expect(second).toMatchObject({ statusCode: 200, bytes: 2 })
    expect(second.timing.total).toBeGreaterThanOrEqual(second.timing.headers)
    expect(JSON.stringify([first, second])).not.toContain('SECRET')
  })

  test('logs masks a header that a credential step has set, whatever its name', async () => {
    const { url, received } = await startRecorder()
    const badge = requestStep('badge', { isCredential: true }, (number) => (context) => {
      setHeader(context.options.headers, 'X-Badge', number)
      return context
    })
    const logs = vi.fn()
    await extend({ Request: { badge } }).client({
      url,
      logs,
      badge: 'SECRET',
      headers: { 'x-floor': '3' },
    })
    await waitUntil(() => logs.mock.calls.length === 1)
    expect(received[0].headers['x-badge']).toBe('SECRET')
    expect(getFirstArguments(logs)[0].requestHeaders).toMatchObject({
      'x-badge': '***',
      'x-floor': '3',
    })
  })

  test('start, end and error are published to diagnostics_channel by default', async () => {
    const events = []
    for (const eventName of ['start', 'end', 'error']) {
      const listener = ({ error }) => events.push([eventName, error?.code].join(' ').trim())
      subscribe(`hoplet:request:${eventName}`, listener)
      onTestFinished(() => void unsubscribe(`hoplet:request:${eventName}`, listener))
    }
    const { url } = await startRecorder()
    await client({ url })
    await client({ url, logs: false })
    await captureError(client({ url: `http://127.0.0.1:${await getClosedPort()}` }))
    await captureError(
      client({ url: (await startServer((_, res) => res.write('half', () => res.destroy()))).url }),
    )
    await waitUntil(() => events.length === 6)
    expect(events).toEqual([
      'start',
      'end',
      'start',
      'error ECONNREFUSED',
      'start',
      'error ECONNRESET',
    ])
  })

  test.runIf(!hasSockets)('duplex is a pair for pipeThrough', async () => {
    const { url } = await startRecorder(({ text }, res) => res.end(text.toUpperCase()))
    expect(await new Response(new Blob(['ab']).stream().pipeThrough(duplex({ url }))).text()).toBe(
      'AB',
    )
  })
})

describe('DEBUG', () => {
  async function captureDebugOutput(DEBUG) {
    const responseBody = gzipSync('{"name":"Ada\\u001b","nested":{"access_token":"SECRET"}}')
    const { url } = await startStaticServer(responseBody, {
      'content-type': 'application/json',
      'content-encoding': 'gzip',
    })
    const options = {
      url,
      method: 'POST',
      auth: 'a:SECRET',
      form: { user: 'ada', password: 'SECRET' },
    }
    const { stdout, stderr } = await runOnSources(
      `import { client } from 'hoplet'; await client(${JSON.stringify(options)})`,
      { DEBUG, NO_COLOR: '' },
    )
    expect(stdout).toBe('')
    return stderr
  }

  test('prints readable exchanges to stderr, with credentials masked', async () => {
    const text = await captureDebugOutput('req,res,body,json,nocolor')
    expect(text).toMatch(
      /^req 1 POST http:.*\n {4}authorization: Basic \*\*\*\n.*user=ada&password=\*\*\*\nres 1 200 OK in \d+ ms\n.*\n {6}"name": "Ada/s,
    )
    expect([text.includes('SECRET'), text.includes('\u001b')]).toEqual([false, false])
  })

  test('prints only the selected parts, in colour by default', async () => {
    const text = await captureDebugOutput('express:*,res')
    expect([text.startsWith('\u001b[32mres 1'), /POST|Ada/.test(text)]).toEqual([true, false])
  })

  test.each(['*,-hoplet', 'request,express:*', 'nocolor'])('%s prints nothing', async (value) => {
    expect(await captureDebugOutput(value)).toBe('')
  })
})
