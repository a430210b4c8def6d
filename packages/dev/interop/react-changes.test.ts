// Which changes make the hooks refetch.
import { join } from 'node:path'
import { root, sleep, startRecorder, waitUntil } from '@hoplet/testkit'
import { build } from 'esbuild'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { startChromium } from './services/chromium.js'

let browser
beforeAll(async () => {
  browser = await startChromium()
  return () => browser.close()
})

/**
 * Opens a page whose `App` gets the props passed to `render`. `requests` records its API requests.
 */
async function openPage(source) {
  const contents = `import { createElement as h, memo, useEffect } from 'react'
    import { createRoot } from 'react-dom/client'
    import { connect, fetchOnUpdate, useLazyRequest, useRequest } from '@hoplet/react'
    import { create } from 'hoplet'
    ${source}
    const root = createRoot(document.body.appendChild(document.createElement('div')))
    window.render = (props) => root.render(props && h(App, props))`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, 'examples') },
    bundle: true,
    write: false,
    tsconfigRaw: {},
  })
  const requests = []
  const { url } = await startRecorder(({ url, headers }, res) => {
    if (!url.startsWith('/api'))
      return res
        .setHeader('content-type', 'text/html')
        .end(`<body><script>${outputFiles[0].text.replaceAll('</script', '<\\/script')}</script>`)
    const request = { url, token: headers.authorization, hasResponded: false }
    requests.push(request)
    setTimeout(
      () => {
        request.hasResponded = !res.destroyed
        res.setHeader('content-type', 'application/json').end(JSON.stringify(url))
      },
      url.includes('slow') ? 200 : 0,
    )
  })
  const page = await browser.newPage()
  const pageErrors = []
  page.on('pageerror', (error) => pageErrors.push(error.message))
  onTestFinished(() => page.close().then(() => expect(pageErrors).toEqual([])))
  await page.goto(url)
  const render = (props) => page.evaluate((props) => window.render(props), props)
  const expectText = (text) =>
    expect.poll(() => page.textContent('div'), { timeout: 10_000 }).toBe(text)
  return { requests, render, expectText }
}

test.each([
  "{ url: '/api', validate: new (class { '~standard' = { validate: (value) => ({ value }) } })() }",
  "{ url: '/api', signal: AbortSignal.timeout(9000), cache: false }",
  "{ url: '/api', method: 'POST', json: new (class { a = 1 })() }",
  "{ url: '/api', method: 'POST', body: new Blob(['a']) }",
  "'/', { client: create({ baseUrl: '/api', slashes: { strip: true } }).json }",
  "'/api', { client: (options) => create()(options) }",
])('useRequest(%s) with inline arguments sends one request', async (args) => {
  const { requests, render, expectText } = await openPage(
    `const App = () => { const { data, error } = useRequest(${args}); return data ?? error?.message }`,
  )
  for (const n of [1, 2]) {
    await render({ n })
    await expectText('/api')
    await sleep(150)
  }
  expect(requests).toHaveLength(1)
})

test('a new client, or a new token in the options, refetches', async () => {
  const { requests, render, expectText } = await openPage(`
    const own = [1, 2].map((n) => (options) => create({ baseUrl: '/api/own' + n })(options))
    const App = ({ n, tenant, bearerToken }) =>
      useRequest({ url: '/me', bearerToken }, { client: own[n] ?? create({ baseUrl: '/api/' + tenant }) }).data`)
  for (const [props, text] of [
    [{ tenant: 'a' }, 'a'],
    [{ tenant: 'b', bearerToken: 't' }, 'b'],
    [{ n: 0 }, 'own1'],
    [{ n: 1 }, 'own2'],
  ]) {
    await render(props)
    await expectText(`/api/${text}/me`)
  }
  expect(requests.map(({ token }) => token)).toEqual([undefined, 'Bearer t', undefined, undefined])
})

test("connect accepts a URL, and its lazy function can be an effect's dependency, also under memo", async () => {
  const { requests, render, expectText } = await openPage(`
    const App = connect(() => ({ me: '/api/me', load: () => '/api/slow' }), { bearerToken: 't' })(
      memo(({ me, load }) => useEffect(() => void load(), [load]) ?? me.data + ' ' + load.data))`)
  await render({})
  await expectText('/api/me /api/slow')
  expect(requests.map(({ token }) => token)).toEqual(['Bearer t', 'Bearer t'])
})

test.each([true, false])(
  'with keepalive %s, a write continues after an unmount only if it is true',
  async (keepalive) => {
    const { requests, render } = await openPage(`const App = () => {
    const [save] = useLazyRequest(() => ({ method: 'POST', url: '/api/slow', keepalive: ${keepalive} }))
    useEffect(() => void save(), [save])
  }`)
    await render({})
    await waitUntil(() => requests.length)
    await render(null)
    await sleep(400)
    expect(requests[0].hasResponded).toBe(keepalive)
  },
)

test.each([
  "({ url: '/api', onData: (data) => data.a.b })",
  "({ url: '/api', onData: async (data) => data.a.b })",
  'undefined.url',
])("an error thrown by %s becomes the state's error", async (options) => {
  const { render, expectText } = await openPage(`const App = () => {
      const [run, { error }] = useLazyRequest(() => ${options})
      return useEffect(() => void run(), [run]) ?? error?.name
    }`)
  await render({})
  await expectText('TypeError')
})

test('a circular key is accepted', async () => {
  const { render, expectText } = await openPage(`const tree = { children: [] }
    tree.children.push({ parent: tree })
    const Inner = fetchOnUpdate(() => 'ok', 'tree')(({ fetched }) => fetched.data)
    const App = () => h(Inner, { tree })`)
  await render({})
  await expectText('ok')
})
