import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startRecorder } from '@hoplet/testkit'
import { parse } from 'acorn'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { root } from '../tooling/workspace.js'
import { bundleForBrowser, startChromium } from './services/chromium.js'

const script = readFileSync(join(root, 'dist/script.js'), 'utf8')
const MISSING = [
  'Headers',
  'URL',
  'URLSearchParams',
  'TextEncoder',
  'TextDecoder',
  'fetch',
  'Request',
  'Response',
]

let browser
let bundle
beforeAll(async () => {
  bundle = (
    await bundleForBrowser("import * as sync from 'hoplet/sync'; Object.assign(globalThis, sync)")
  ).code
  browser = await startChromium()
  return () => browser.close()
})

/** Runs in the page or worker. */
function runChecks(origin) {
  const postToEcho = (body) =>
    fetchSync(`${origin}/mirror`, { method: 'POST', body, headers: { 'x-a': 'sent' } })
  const everyByte = Array.from({ length: 256 }, (_, byte) => byte)
  const getRoundTripOutcome = (bytes) => {
    try {
      return String(postToEcho(new Uint8Array(bytes)).bytes()) === String(bytes)
        ? 'same'
        : 'changed'
    } catch {
      return 'rejected'
    }
  }
  const text = postToEcho('{"a":"é😀"}')
  const redirected = fetchSync(new URL('old', `${origin}/`))
  let errorName
  try {
    fetchSync(`${origin}/reset`)
  } catch (error) {
    errorName = error.name
  }
  return {
    binary: [[], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]].map((start) =>
      getRoundTripOutcome([...start, ...everyByte]),
    ),
    marked: [[0x61], [0xc3, 0xa9]].map((rest) => getRoundTripOutcome([0xef, 0xbb, 0xbf, ...rest])),
    text: [
      text.clone().json(),
      text.bodyUsed,
      [...text.body].length,
      text.bodyUsed,
      text.headers.get('X-A'),
      text.headers.get('content-type'),
    ],
    form: postToEcho(new URLSearchParams({ a: 'é b' })).text(),
    broken: postToEcho(new Uint8Array([0x61, 0xff])).text(),
    moved: [
      redirected.status,
      redirected.ok,
      redirected.redirected,
      redirected.url === `${origin}/new`,
    ],
    errorName,
  }
}

const SCRIPTS = {
  'the module': () => bundle,
  'the script, with the globals removed': () =>
    `for (const name of ${JSON.stringify(MISSING)}) delete self[name];\n${script}`,
}

test.each(
  Object.keys(SCRIPTS).flatMap((scriptName) => [
    [scriptName, 'a page'],
    [scriptName, 'a web worker'],
  ]),
)('%s works in %s', async (scriptName, environment) => {
  const { url } = await startRecorder(({ url, bytes, headers }, res) => {
    if (url === '/mirror')
      res
        .writeHead(200, {
          'content-type': 'application/x-mirror',
          'content-length': bytes.length,
          'x-a': headers['x-a'],
        })
        .end(bytes)
    else if (url === '/old') res.writeHead(302, { location: '/new' }).end()
    else if (url === '/reset') res.destroy()
    else if (url === '/worker.js')
      res.setHeader('content-type', 'text/javascript').end(createProgram('postMessage'))
    else if (url === '/page.js')
      res.setHeader('content-type', 'text/javascript').end(createProgram('document.title = '))
    else res.writeHead(url === '/' ? 200 : 404).end('<!doctype html><meta charset=utf-8>')
  })
  const createProgram = (report) =>
    `${SCRIPTS[scriptName]()};\n${report}(JSON.stringify((${runChecks})('${url}')))`
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(url)
  const printed =
    environment === 'a page'
      ? await page.addScriptTag({ url: '/page.js' }).then(() => page.title())
      : await page.evaluate(
          () =>
            new Promise((resolve, reject) =>
              Object.assign(new Worker('/worker.js'), {
                onmessage: ({ data }) => resolve(data),
                onerror: ({ message }) => reject(message),
              }),
            ),
        )
  expect(JSON.parse(printed)).toEqual({
    // On the main thread, XMLHttpRequest decodes by a byte-order mark, so bytes that this corrupts
    // must be rejected.
    binary: ['same', ...Array(3).fill(environment === 'a page' ? 'rejected' : 'same')],
    marked: ['same', 'same'],
    text: [{ a: 'é😀' }, false, 1, true, 'sent', 'application/x-mirror'],
    form: 'a=%C3%A9+b',
    broken: 'a\ufffd',
    moved: [404, false, true, true],
    errorName: 'TypeError',
  })
})

test('the script is ES2015', () => {
  expect(parse(script, { ecmaVersion: 2015 }).body).not.toEqual([])
})
