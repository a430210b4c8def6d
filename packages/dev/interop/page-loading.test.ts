// Which chunks Chromium downloads for a program, and how a call fails when a download does.

import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { startRecorder } from '@hoplet/testkit'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { splitForBrowser, startChromium } from './services/chromium.js'

let browser
beforeAll(async () => {
  browser = await startChromium()
  return () => browser.close()
})

/**
 * Opens a page and runs `program` in it. `onFile` can intercept scripts that are requested
 * afterwards.
 */
async function runInPage(program, onFile = () => false) {
  const files = await splitForBrowser(`${program}\nglobalThis.isDone = true`)
  const loaded = []
  let hasRun = false
  const server = await startRecorder(({ url, headers, text }, res) => {
    if (url === '/')
      return res.end(
        '<!doctype html><link rel=icon href=data:,><script type=module src=/stdin.js></script>',
      )
    const json = headers['content-type'] === 'application/json' ? text : '{}'
    if (!files.has(url)) return res.setHeader('content-type', 'application/json').end(json)
    if (hasRun && onFile(res)) return
    const bytes = gzipSync(files.get(url))
    loaded.push(bytes.length)
    res.writeHead(200, { 'content-type': 'text/javascript', 'content-encoding': 'gzip' }).end(bytes)
  })
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(server.url)
  await page.waitForFunction('globalThis.isDone')
  hasRun = true
  const getApiRequests = () => server.received.filter(({ url }) => url !== '/' && !files.has(url))
  return {
    page,
    loaded,
    getApiRequests,
    url: server.url,
  }
}

const README = readFileSync(new URL('../../../README.md', import.meta.url), 'utf8')
const INSTANCE = README.split(/```(?:ts)?/)
  .find((code) => code.includes("import { create, HopletError } from 'hoplet/mini'"))
  .replace('https://example.com', '')
  .replace(/<\{.*?\}>/g, '')
  .replace("name: 'Ada'", 'id: 7')

test.each(['hoplet', 'hoplet/mini'])("the README's page runs on %s", async (entry) => {
  const { getApiRequests } = await runInPage(INSTANCE.replace("'hoplet/mini'", `'${entry}'`))
  expect(getApiRequests().map(({ method, url }) => `${method} ${url}`)).toEqual([
    'POST /v1/users',
    'GET /v1/users/7',
  ])
})

const createProgram = (entry) => `import { client, HopletError } from '${entry}'
globalThis.getOutcome = (options) => client('/api', options).then(() => 'ok', (error) => error instanceof HopletError && error.code)`

test('ordinary calls load no further chunk', async () => {
  const { page, loaded } = await runInPage(createProgram('hoplet'))
  const loadedCount = loaded.length
  const optionSources = [
    '{ retry: 1, deadline: 9000, pathParams: {}, validate: () => true }',
    "{ method: 'PUT', form: { a: 1 } }",
    "{ method: 'PUT', body: new FormData() }",
  ]
  for (const options of optionSources)
    expect(await page.evaluate(`getOutcome(${options})`)).toBe('ok')
  expect(loaded.length).toBe(loadedCount)
})

test.each([
  "method: 'PUT', multipart: { a: new File(['1'], 'a.txt') }",
  "cache: 'memory'",
  "oauth: { consumer_key: 'a', consumer_secret: 'b' }",
])(
  'with %s, a chunk that stalls or is missing fails the call with a HopletError',
  async (option) => {
    const stalled = await runInPage(createProgram('hoplet'), () => true)
    const missing = await runInPage(createProgram('hoplet'), (res) => res.writeHead(404).end())
    const unhandled = []
    for (const { page } of [stalled, missing])
      page.on('pageerror', (error) => unhandled.push(error))
    expect([
      await stalled.page.evaluate(`getOutcome({ ${option}, signal: AbortSignal.timeout(50) })`),
      await stalled.page.evaluate(`getOutcome({ ${option}, deadline: 50 })`),
      await missing.page.evaluate(`getOutcome({ ${option} })`),
    ]).toEqual(['ABORT_ERR', 'ETIMEDOUT', 'ERR_NOT_LOADED'])
    expect(unhandled).toEqual([])
  },
)

test.each(['hoplet', 'hoplet/mini'])(
  "on %s the browser applies fetch's own settings",
  async (entry) => {
    const { page, getApiRequests, url } = await runInPage(
      `${createProgram(entry)}\ndocument.cookie = 'a=1'`,
    )
    for (const options of [
      {},
      { credentials: 'omit', referrer: '/from', keepalive: true, priority: 'low' },
      { referrerPolicy: 'no-referrer', init: { cache: 'no-store' } },
    ])
      expect(await page.evaluate((options) => getOutcome(options), options)).toBe('ok')
    expect(
      getApiRequests().map(({ headers }) => [headers.cookie, headers.referer, headers.pragma]),
    ).toEqual([
      ['a=1', `${url}/`, undefined],
      [undefined, `${url}/from`, undefined],
      ['a=1', undefined, 'no-cache'],
    ])
  },
)

test('hoplet/mini sends a form with its file, and honours the deadline', async () => {
  const { page, getApiRequests } = await runInPage(createProgram('hoplet/mini'))
  const sent = await page.evaluate(() => {
    const body = new FormData()
    body.append('file', new File(['inside'], 'a.txt'))
    return getOutcome({ method: 'POST', body })
  })
  const [{ bytes, headers }] = getApiRequests()
  const form = await new Response(bytes, { headers }).formData()
  expect([sent, await form.get('file').text()]).toEqual(['ok', 'inside'])
  const hangingOptions =
    '{ fetch: () => new Promise(() => {}), deadline: 20, signal: new AbortController().signal }'
  expect(await page.evaluate(`getOutcome(${hangingOptions})`)).toBe('ETIMEDOUT')
})
