import { generateKeyPairSync } from 'node:crypto'
import { gunzipSync, gzipSync } from 'node:zlib'
import { startRecorder } from '@hoplet/testkit'
import { client } from 'hoplet'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { bundleForBrowser, startChromium } from './services/chromium.js'

let browser
let bundle
beforeAll(async () => {
  bundle = await bundleForBrowser("import hoplet from 'hoplet'; globalThis.hoplet = hoplet")
  browser = await startChromium()
  return () => browser.close()
})

/**
 * Opens a page at /app/ that loads hoplet. Other paths go to `handler`, and are recorded in
 * `received`.
 */
async function openPage(handler = (_, res) => res.end('ok')) {
  const received = []
  const server = await startRecorder((request, res) => {
    if (request.url === '/app/')
      return res.end('<!doctype html><link rel=icon href=data:,><script src=/hoplet.js></script>')
    if (request.url === '/hoplet.js')
      return res.setHeader('content-type', 'text/javascript').end(bundle.code)
    handler(request, res, received.push(request))
  })
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(`${server.url}/app/`)
  const call = (options) =>
    page.evaluate(
      (options) =>
        hoplet.client(options).then(
          ({ body, url, redirected }) => ({ body, url, redirected }),
          ({ code, phase, statusCode, body }) => ({ code, phase, statusCode, body }),
        ),
      options,
    )
  return { page, call, received, url: server.url }
}

test("'hoplet' bundles for a browser without Node's modules, iconv-lite or undici", () => {
  expect(bundle.inputs).toContainEqual(expect.stringMatching(/dist\/browser\.js$/))
  expect(bundle.inputs.filter((path) => /iconv|undici|node:/.test(path))).toEqual([])
})

test('resolves a relative URL, sends a query and JSON, and decodes gzip once', async () => {
  const { call, received } = await openPage(({ bytes }, res) =>
    res
      .writeHead(200, { 'content-type': 'application/json', 'content-encoding': 'gzip' })
      .end(gzipSync(bytes)),
  )
  const { body } = await call({ method: 'POST', url: 'users', qs: { a: 'é' }, json: { b: 1 } })
  await call({ baseUrl: '/api', url: '/x' })
  expect([body, received.map(({ url }) => url)]).toEqual([
    { b: 1 },
    ['/app/users?a=%C3%A9', '/api/x'],
  ])
})

test('reads a legacy charset', async () => {
  const { call } = await openPage((_, res) =>
    res
      .writeHead(200, { 'content-type': 'text/html;charset=Shift_JIS' })
      .end(Buffer.from('93fa967b', 'hex')),
  )
  expect((await call({ url: '/' })).body).toBe('日本')
})

test('the browser handles redirects and cookies, and the options for them are errors', async () => {
  const { call, url } = await openPage(({ url, headers }, res) =>
    url === '/old'
      ? res.writeHead(302, { location: '/new', 'set-cookie': 'a=1' }).end()
      : res.end(headers.cookie),
  )
  expect(await call({ url: '/old' })).toEqual({ body: 'a=1', url: `${url}/new`, redirected: true })
  for (const redirect of [false, 'error', { max: 1 }])
    expect((await call({ url: '/old', redirect })).code).toBe('ERR_REDIRECT')
  for (const options of [
    { headers: { cookie: 'b=2' } },
    { cookie: {} },
    { proxy: url },
    { proxy: 'env' },
  ]) {
    expect((await call({ url: '/new', ...options })).code).toBe('ERR_INVALID_OPTION')
  }
})

test('retry, timeout, deadline and maxBytes apply, and errors have their codes', async () => {
  const { call } = await openPage(({ url }, res, count) => {
    if (url === '/flaky') res.writeHead(count > 1 ? 200 : 503).end('ok')
    else if (url === '/stall')
      res.writeHead(200, { 'content-type': 'a/b', 'cache-control': 'no-store' }).write('half')
    else if (url === '/cut')
      res.writeHead(200, { 'content-length': 9 }).write('half', () => res.destroy())
    else res.writeHead(404).end('gone')
  })
  expect((await call({ url: '/flaky', retry: { delay: 0 } })).body).toBe('ok')
  expect(await call({ url: '/' })).toMatchObject({
    code: 'ERR_HTTP_STATUS',
    statusCode: 404,
    body: 'gone',
  })
  expect((await call({ url: '/stall', timeout: 500 })).phase).toBe('body')
  expect((await call({ url: '/stall', deadline: 100 })).phase).toBe('deadline')
  expect((await call({ url: '/stall', maxBytes: 2 })).code).toBe('ERR_TOO_LARGE')
  expect((await call({ url: '/cut' })).code).toBe('ERR_NETWORK')
})

test('sends multipart, a stream and a compressed body', async () => {
  const { page, received } = await openPage()
  await page.evaluate(async () => {
    const post = (options) => hoplet.client({ method: 'POST', url: '/', ...options })
    await post({ multipart: { note: 'é', file: new File(['data'], 'a.png') } })
    await post({ body: new Blob(['streamed']).stream() })
    await post({ json: [1], compress: 'gzip' })
  })
  const file = (
    await new Response(received[0].bytes, { headers: received[0].headers }).formData()
  ).get('file')
  expect([
    file.type,
    await file.text(),
    received[1].text,
    String(gunzipSync(received[2].bytes)),
  ]).toEqual(['image/png', 'data', 'streamed', '[1]'])
})

test.each(['HMAC-SHA1', 'RSA-SHA1'])('signs with %s as Node does', async (signature_method) => {
  const { call, received, url } = await openPage()
  const private_key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({
    type: 'pkcs8',
    format: 'pem',
  })
  const fixed = {
    consumer_key: 'k',
    consumer_secret: 's',
    private_key,
    nonce: 'n',
    timestamp: 1,
    body_hash: true,
  }
  const options = { url, method: 'POST', json: [1], oauth: { ...fixed, signature_method } }
  await call(options)
  await client(options)
  expect(received[0].headers.authorization).toBe(received[1].headers.authorization)
})

test('streams in a web worker', async () => {
  const { page, url } = await openPage()
  const size = await page.evaluate((origin) => {
    const code = `importScripts('${origin}/hoplet.js')
      hoplet.stream({ url: '${origin}/data' }).then(async ({ body }) => {
        let size = 0
        for await (const chunk of body) size += chunk.length
        postMessage(size)
      })`
    const worker = new Worker(URL.createObjectURL(new Blob([code])))
    return new Promise((resolve) => worker.addEventListener('message', ({ data }) => resolve(data)))
  }, url)
  expect(size).toBe(2)
})
