import { startRecorder } from '@hoplet/testkit'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { bundleForBrowser, startChromium } from './services/chromium.js'

let browser
beforeAll(async () => {
  browser = await startChromium()
  return () => browser.close()
})

/** Opens a page with `entry` in it. /old redirects to /new, whose cacheable body is the request's Authorization. */
async function openPage(entry) {
  const bundle = await bundleForBrowser(
    `import { client } from '${entry}'; globalThis.client = client`,
  )
  const server = await startRecorder(({ url, headers }, res) => {
    if (url === '/')
      res.end('<!doctype html><link rel=icon href=data:,><script src=/app.js></script>')
    else if (url === '/app.js') res.setHeader('content-type', 'text/javascript').end(bundle.code)
    else if (url === '/old') res.writeHead(302, { location: '/new' }).end()
    else
      res
        .setHeader('cache-control', 'private, max-age=60')
        .end(headers.authorization ?? 'anonymous')
  })
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(server.url)
  return (options) =>
    page.evaluate(
      (options) =>
        client(options).then(
          ({ body }) => body,
          ({ code }) => code,
        ),
      options,
    )
}

describe.each(['hoplet', 'hoplet/mini'])('%s', (entry) => {
  test("the browser's cache does not serve one user's response to another", async () => {
    const call = await openPage(entry)
    expect(await call({ url: '/new', auth: { bearer: 'ada' } })).toBe('Bearer ada')
    expect(await call({ url: '/new' })).toBe('anonymous')
    expect(await call({ url: '/new', auth: { bearer: 'bob' } })).toBe('Bearer bob')
  })

  test('a redirect fails for a POST and for a secret header, and is followed otherwise', async () => {
    const call = await openPage(entry)
    expect(await call({ url: '/old', method: 'POST' })).toBe('ERR_REDIRECT')
    expect(await call({ url: '/old', headers: { 'x-api-key': 'a' } })).toBe('ERR_REDIRECT')
    expect(await call({ url: '/old', auth: { bearer: 'ada' } })).toBe('Bearer ada')
  })
})

test('`redirect.method` and `redirect.auth` let the browser follow', async () => {
  const call = await openPage('hoplet')
  expect(await call({ url: '/old', method: 'POST', redirect: { method: false } })).toBe('anonymous')
  const headers = { 'x-api-key': 'a' }
  expect(await call({ url: '/old', headers, redirect: { auth: true } })).toBe('anonymous')
})
