import { once } from 'node:events'
import { createServer } from 'node:http'
import { waitUntil } from '@hoplet/testkit'
import { beforeAll, expect, onTestFinished } from 'vitest'
import { bundleForBrowser, startChromium } from './chromium.js'

/**
 * The page script, which provides the kit for a component under test. `View` renders a state, and
 * records each committed text in `frames`.
 */
const KIT = `
  import * as React from 'react'
  import { flushSync } from 'react-dom'
  import { createRoot, hydrateRoot } from 'react-dom/client'
  import { renderToString } from 'react-dom/server'
  import * as hooks from '@hoplet/react'
  import * as hoplet from 'hoplet'
  const h = React.createElement
  function View({ state: { data, error, isFetching } }) {
    const parts = [data, error && (error.code ?? error.message), isFetching && 'fetching']
    const text = parts.filter(Boolean).join(' ') || 'idle'
    const useCommit = app.isOnServer ? React.useEffect : React.useLayoutEffect
    useCommit(() => void (app.frames.at(-1) === text || app.frames.push(text)))
    return text
  }
  const view = (state, more) => Object.assign(app, { state }, more) && h(View, { state })
  const modules = {}
  window.start = async (make, props, hydrates) => {
    const node = document.body.appendChild(document.createElement('div'))
    window.app = { frames: [], log: [], isOnServer: hydrates }
    const App = make({ ...React, ...hooks, ...hoplet, ...modules, h, view, app })
    if (hydrates) app.html = node.innerHTML = renderToString(h(App, props))
    app.isOnServer = false
    const root = hydrates ? hydrateRoot(node, h(App, props)) : createRoot(node)
    app.render = (props) => {
      app.frames = []
      flushSync(() => root.render(props && h(App, props)))
    }
    app.end = () => root.unmount() ?? node.remove()
    if (!hydrates) app.render(props)
  }`

/**
 * Opens one page with React 18 or 19 for the enclosing tests, and returns `mount(createComponent,
 * props)`. `createComponent` runs in the page and returns a component, whose requests stay pending
 * until the test responds. `extraScript` is appended to the page script.
 */
export function setUpReactPage(version, extraScript = '') {
  let page
  let requests = []
  let mountCount = 0
  const pageErrors = []
  beforeAll(async () => {
    const alias = version === 18 ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {}
    const absWorkingDir = new URL('..', import.meta.url).pathname
    const settings = { alias, absWorkingDir, tsconfigRaw: {} }
    const { code } = await bundleForBrowser(
      `${KIT}\n${extraScript}\nwindow.version = React.version`,
      settings,
    )
    const server = createServer((req, res) => {
      res.setHeader('access-control-allow-origin', '*')
      res.setHeader('access-control-allow-headers', 'authorization')
      res.setHeader('referrer-policy', 'unsafe-url')
      if (req.url === '/') res.end('<!doctype html><link rel=icon href=data:,>')
      // The Referer distinguishes this test's requests from late ones of the previous test.
      else if (req.method === 'OPTIONS' || !req.headers.referer?.endsWith(`?${mountCount}`))
        res.end()
      else requests.push({ url: req.url, token: req.headers.authorization, res })
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const browser = await startChromium()
    page = await browser.newPage()
    page.on('pageerror', (error) => pageErrors.push(error.message))
    page.on('console', (line) => {
      if (line.type() === 'error' && !line.text().startsWith('Failed to load'))
        pageErrors.push(line.text())
    })
    // A route disables the browser's cache, which would serialize requests for one URL.
    await page.route('/never', () => {})
    await page.goto(`http://127.0.0.1:${server.address().port}`)
    await page.addScriptTag({ content: code })
    expect(Number.parseInt(await page.evaluate('version'), 10)).toBe(version)
    return () => browser.close().then(() => server.close())
  })

  return async function mount(createComponent, props = {}, { hydrates = false } = {}) {
    requests = []
    onTestFinished(async () => {
      await page.evaluate('app.end()')
      for (const { res } of requests) res.destroyed || res.end()
      expect(pageErrors.splice(0)).toEqual([])
    })
    await page.evaluate(`history.replaceState(null, '', '?${++mountCount}')`)
    await page.evaluate(`start(${createComponent}, ${JSON.stringify(props)}, ${hydrates})`)
    const read = (code) => page.evaluate(`with (app) ${code}`)
    const poll = (get) => expect.poll(get, { interval: 5, timeout: 5000 })
    /** Waits for the request with this 1-based number. */
    const waitForRequest = (number) =>
      waitUntil(() => requests[number - 1]).then(() => requests[number - 1])
    return {
      requests,
      waitForRequest,
      read,
      /** Runs code in the page, with the fields of `app` as variables, and does not wait for its result. */
      act: (code) => read(`{ ${code}; undefined }`),
      render: (props) => read(`render(${JSON.stringify(props)})`),
      /** Waits until the expression `code` equals `value`. */
      expectValue: (code, value) => poll(() => read(code)).toEqual(value),
      expectText: (text) => poll(() => read('frames.at(-1)')).toBe(text),
      async respond(number, text, status = 200) {
        const { res } = await waitForRequest(number)
        res.writeHead(status, { 'content-type': 'text/plain' }).end(text)
      },
      waitForAbort: (number) => waitUntil(() => requests[number - 1].res.destroyed),
      /** Makes one round trip to the server, so that pending work can finish. */
      settle: () =>
        page.evaluate("fetch('/').then(() => new Promise((done) => setTimeout(done, 25)))"),
    }
  }
}
