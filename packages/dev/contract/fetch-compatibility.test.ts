// Compares Node's fetch with toFetch on one table of calls. DIFFERENCES lists each difference with
// its reason.
import { createHash } from 'node:crypto'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { getClosedPort, sleep, startRecorder } from '@hoplet/testkit'
import { toFetch } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const HANDLERS = {
  ok: (res) => res.end('ok'),
  empty: (res) => res.writeHead(204).end(),
  missing: (res) => res.writeHead(404, 'Nope').end('gone'),
  gzip: (res) => res.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('zipped')),
  br: (res) => res.writeHead(200, { 'content-encoding': 'br' }).end(brotliCompressSync('zipped')),
  broken: (res) => res.writeHead(200, { 'content-encoding': 'gzip' }).end('not gzip at all'),
  truncatedGzip: (res) =>
    res.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('zipped').subarray(0, 14)),
  repeated: (res) =>
    res
      .writeHead(200, [
        'content-type',
        'text/plain',
        'content-type',
        'text/html',
        'set-cookie',
        'a=1',
        'set-cookie',
        'b=2',
        'x-a',
        '1',
        'x-a',
        '2',
      ])
      .end(),
  reset: (res) => res.destroy(),
  truncated: (res) =>
    res.writeHead(200, { 'content-length': 9 }).write('half', () => res.destroy()),
  proxyAuth: (res) => res.writeHead(407).end(),
  loop: (res) => res.writeHead(302, { location: '/loop' }).end(),
  ftp: (res) => res.writeHead(302, { location: 'ftp://127.0.0.1/' }).end(),
  noLocation: (res) => res.writeHead(302).end('no location'),
  ...Object.fromEntries(
    [301, 302, 303, 307, 308].map((status) => [
      status,
      (res) => res.writeHead(status, { location: '/ok?a#b' }).end(),
    ]),
  ),
}

const createPostInit = (body, overrides = {}) => ({ method: 'POST', body, ...overrides })
const createStreamInit = () => createPostInit(new Response('streamed').body, { duplex: 'half' })
const computeIntegrity = (text) => `sha256-${createHash('sha256').update(text).digest('base64')}`

/**
 * Each value is a path with an optional function that creates the init, or a function that makes
 * the whole call.
 */
const CALLS = {
  ...Object.fromEntries(Object.keys(HANDLERS).map((path) => [`GET ${path}`, [path]])),
  ...Object.fromEntries(
    [301, 303, 307].flatMap((status) => [
      [`POST ${status}`, [status, () => createPostInit('a')]],
      [`PUT ${status}`, [status, () => createPostInit('a', { method: 'PUT' })]],
    ]),
  ),
  HEAD: ['ok', () => ({ method: 'HEAD' })],
  'a POST without a body': ['ok', () => createPostInit()],
  'a DELETE with a body': ['ok', () => createPostInit('é', { method: 'delete' })],
  'a form': ['ok', () => createPostInit(new URLSearchParams({ a: 'b c' }))],
  'a Blob': ['ok', () => createPostInit(new Blob(['a'], { type: 'text/x-a' }))],
  bytes: ['ok', () => createPostInit(new Uint8Array([0, 255]))],
  'a stream': ['ok', createStreamInit],
  'a stream at a 307': [307, createStreamInit],
  'a body on a GET': ['ok', () => ({ body: 'a' })],
  'custom headers': [
    'ok',
    () => ({
      headers: [
        ['User-Agent', 'mine'],
        ['accept', 'a'],
        ['Accept', 'b'],
        ['cookie', 'a=1'],
      ],
    }),
  ],
  'a range': ['ok', () => ({ headers: { range: 'bytes=0-1' } })],
  'a conditional request': ['ok', () => ({ headers: { 'if-none-match': '"a"' } })],
  'a cache mode': ['ok', () => ({ cache: 'reload' })],
  'a bare ?': ['ok?'],
  'a query and a fragment': ['ok?a=é b#c'],
  'a manual redirect': [302, () => ({ redirect: 'manual' })],
  'a forbidden redirect': [302, () => ({ redirect: 'error' })],
  'a referrer': ['ok', () => ({ referrer: 'https://example.com/a' })],
  'a matching integrity': ['ok', () => ({ integrity: computeIntegrity('ok') })],
  'a mismatching integrity': ['ok', () => ({ integrity: computeIntegrity('no') })],
  'an early abort': ['ok', () => ({ signal: AbortSignal.abort() })],
  'a Host header': ['ok', () => ({ headers: { host: 'example.com' } })],
  'a data: URL': (fetch) => fetch('data:text/x-a;base64,aGk='),
  'a file: URL': (fetch) => fetch('file:///nothing'),
  'no URL': (fetch) => fetch('/a'),
  'a user in the URL': (fetch, url) => fetch(url.replace('//', '//a:b@')),
  'a closed port': async (fetch) => fetch(`http://127.0.0.1:${await getClosedPort()}`),
  'a Request': (fetch, url) =>
    fetch(new Request(`${url}/ok`, createPostInit('a')), { headers: { a: '1' } }),
  'a late abort': async (fetch, url) => {
    const controller = new AbortController()
    const response = await fetch(`${url}/ok`, { signal: controller.signal })
    await sleep(20)
    controller.abort()
    await response.text()
  },
  'a change to the headers': async (fetch, url) =>
    (await fetch(`${url}/empty`)).clone().headers.set('a', '1'),
}

/** The calls that differ, and on which transports. docs/transports.md lists them too. */
const DIFFERENCES = {
  // Node's fetch reports a truncated gzip body as complete.
  'GET truncatedGzip': ['send', 'undici'],
  // Node's fetch turns a 407 into a network error, but the caller needs the status.
  'GET proxyAuth': ['send', 'undici'],
  // Node's fetch sends the `?`. Both forms mean an empty query to a server.
  'a bare ?': ['send', 'undici', 'fetch'],
  // Node's fetch silently drops the header. hoplet sends it, or rejects it on the fetch transport.
  'a Host header': ['send', 'undici', 'fetch'],
}

/**
 * Omits Date and the hop-by-hop headers, which differ because each client has its own connections.
 */
const getEndToEndHeaders = (headers) =>
  [...headers].filter(([name]) => !/^(date|connection|keep-alive)$/.test(name))
const summarizeError = (error) => ({
  name: error.name,
  message: error.name === 'TypeError' && error.message,
})

async function observeCall(fetch, call, server) {
  const start =
    typeof call === 'function' ? call : (_, url) => fetch(`${url}/${call[0]}`, call[1]?.())
  const outcome = await start(fetch, server.url).then(async (response) => {
    const { status, statusText, ok, redirected, type, url, headers, body } = response
    const text = await response.text().catch(summarizeError)
    return {
      status,
      statusText,
      ok,
      redirected,
      type,
      url,
      headers: getEndToEndHeaders(headers),
      hasBody: Boolean(body),
      text,
    }
  }, summarizeError)
  const requests = server.received
    .splice(0)
    .map(({ method, url, headers: { connection, ...headers }, bytes }) => ({
      method,
      url,
      headers,
      bytes,
    }))
  return { outcome, requests }
}

describe.each(transports)('$name', ({ name, client }) => {
  test.each(Object.entries(CALLS))('%s', async (title, call) => {
    const server = await startRecorder(({ url }, res) => HANDLERS[/\w+/.exec(url)[0]](res))
    const [nativeOutcome, hopletOutcome] = [
      await observeCall(fetch, call, server),
      await observeCall(toFetch(client), call, server),
    ]
    if (DIFFERENCES[title]?.includes(name)) expect(hopletOutcome).not.toEqual(nativeOutcome)
    else expect(hopletOutcome).toEqual(nativeOutcome)
  })

  test("defaults to fetch's 300 s timeout, and the caller's timeout and headers override the defaults", async () => {
    const { url, received } = await startRecorder()
    const timeouts = []
    const spy = () => (context) => timeouts.push(context.options.timeout) && context
    const { create } = transports
      .find((transport) => transport.name === name)
      .extend({ Request: { spy } })
    await toFetch(create({ spy: true }))(url)
    await toFetch(create({ spy: true, timeout: 9000, headers: { 'User-Agent': 'mine' } }))(url)
    expect([timeouts, received[1].headers['user-agent']]).toEqual([[300_000, 9000], 'mine'])
  })
})
