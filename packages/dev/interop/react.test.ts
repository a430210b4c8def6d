import { sleep, startRecorder, waitUntil } from '@hoplet/testkit'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { pageRoutes } from '../../../examples/react/page.js'
import { startChromium } from './services/chromium.js'

let browser
beforeAll(async () => {
  browser = await startChromium()
  return () => browser.close()
})

/** Opens the example page, under StrictMode. Its requests stay pending until the test responds. */
async function openPage() {
  const requests = []
  const { url } = await startRecorder((request, res) => {
    if (pageRoutes[request.url]) pageRoutes[request.url](request, res)
    else requests.push({ ...request, res })
  })
  const page = await browser.newPage()
  const pageErrors = []
  page.on('pageerror', (error) => pageErrors.push(error.message))
  page.on(
    'console',
    (line) =>
      line.type() === 'error' && !line.text().includes('404') && pageErrors.push(line.text()),
  )
  onTestFinished(() => page.close().then(() => expect(pageErrors).toEqual([])))
  // A route disables the browser's cache, which would serialize requests for one URL.
  await page.route('/never', () => {})
  await page.goto(url)
  const getPending = () => requests.filter(({ res }) => !res.destroyed && !res.writableEnded)
  const respond = ({ res }, name, status = 200) =>
    res.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify({ name }))
  const readTexts = (ids) =>
    page.evaluate((ids) => ids.map((id) => document.getElementById(id)?.textContent), ids)
  return {
    page,
    getPending,
    respond,
    click: (name) => page.getByRole('button', { name }).click(),
    expectTexts: (texts) =>
      expect
        .poll(() => readTexts(Object.keys(texts)), { timeout: 10_000 })
        .toEqual(Object.values(texts)),
    /** Waits until exactly the requests for `urls` are pending, and returns them. */
    async waitForRequests(...urls) {
      await sleep(100)
      await expect
        .poll(
          () =>
            getPending()
              .map(({ url }) => url)
              .sort(),
          { timeout: 10_000 },
        )
        .toEqual(urls)
      return getPending()
    },
  }
}

const inAllViews = (text) => ({ user: text, card: text, updated: text })
const listUserUrls = (id, visits = 0) => [
  `/users/${id}`,
  `/users/${id}?plain`,
  `/users/${id}?visits=${visits}`,
]

async function openLoadedPage() {
  const app = await openPage()
  for (const request of await app.waitForRequests(...listUserUrls(1))) app.respond(request, 'Ada')
  await app.expectTexts(inAllViews('Ada'))
  return app
}

test('each request is sent once after mounting, with the token, and its data is shown and passed to onData', async () => {
  const { expectTexts, waitForRequests, respond, page } = await openPage()
  await expectTexts({ ...inAllViews('loading'), added: 'idle', saved: 'idle' })
  const requests = await waitForRequests(...listUserUrls(1))
  expect(requests.find(({ url }) => url.includes('visits')).headers.authorization).toBe(
    'Bearer token',
  )
  for (const request of requests) respond(request, 'Ada')
  await expectTexts(inAllViews('Ada'))
  expect(await page.title()).toBe('Ada')
})

test('only a changed key refetches, and it aborts the previous request', async () => {
  const { click, expectTexts, waitForRequests, respond } = await openLoadedPage()
  await click('Render again')
  await waitForRequests()
  await click('Next user')
  await expectTexts(inAllViews('loading'))
  await waitForRequests(...listUserUrls(2, 1))
  await click('Next user')
  for (const request of await waitForRequests(...listUserUrls(3, 1)))
    respond(request, 'Third', request.url === '/users/3' ? 404 : 200)
  await expectTexts({ ...inAllViews('Third'), user: '404 Not Found' })
})

test('an older response never replaces a newer one', async () => {
  const { click, expectTexts, waitForRequests, respond } = await openLoadedPage()
  for (const [button, url, id] of [
    ['Add', '/users', 'added'],
    ['Refresh', '/users/1', 'user'],
  ]) {
    await click(button)
    await waitForRequests(url)
    await click(button)
    const [older, newer] = await waitForRequests(url, url)
    respond(newer, 'newer')
    await expectTexts({ [id]: 'newer' })
    respond(older, 'older')
    await sleep(200)
    await expectTexts({ [id]: 'newer' })
  }
})

test("connect's lazy function sends its request, and resets", async () => {
  const { click, expectTexts, waitForRequests, respond, page } = await openLoadedPage()
  await click('Save')
  const [request] = await waitForRequests('/users')
  expect(request).toMatchObject({
    method: 'POST',
    text: '{"name":"Edsger"}',
    headers: { authorization: 'Bearer token' },
  })
  const saved = page.waitForFunction(() => document.getElementById('saved').textContent === 'Saved')
  respond(request, 'Saved')
  await saved
  await expectTexts({ saved: 'idle' })
})

test('unmounting aborts every request', async () => {
  const { click, waitForRequests, getPending } = await openPage()
  await click('Add')
  await waitForRequests('/users', ...listUserUrls(1))
  await click('Show or hide')
  await waitUntil(() => !getPending().length)
})
