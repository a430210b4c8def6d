import { cache } from '@hoplet/cache'
import { extend } from '@hoplet/client'
import { captureError, sleep, startRecorder, startServer, waitUntil } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { layers } from './index'

const createToolkit = () => extend({ Wrapper: { cache } })
const createRoot = (baseUrl, defaults = {}) =>
  layers(createToolkit().client, { defaults: { baseUrl, ...defaults } })

function recordEvents(layer) {
  const types = []
  for (const type of ['create', 'cache', 'request', 'data', 'error', 200, 404, 'abort', 'always'])
    layer.on(type, () => types.push(type))
  return () => types.splice(0).join(' ')
}

test('defaults merge down the tree, and a cache time is inherited until one is set', async () => {
  const { url, received } = await startRecorder()
  const root = createRoot(url, { headers: { a: 1 } })
  const cached = root.child({ cacheTime: 60_000, defaults: { headers: { b: 2 } } })
  const statuses = []
  for (const layer of [cached, cached.child(), cached.child({ cacheTime: 0 }), root])
    statuses.push((await layer.request({})).cache)
  expect([statuses, received[0].headers]).toMatchObject([
    ['miss', 'hit', undefined, undefined],
    { a: '1', b: '2' },
  ])
  expect([cached.parent, root.children, cached.children.length]).toEqual([root, [cached], 2])
})

test('events bubble to the root, and not down or sideways', async () => {
  const { url } = await startRecorder(({ url }, res) =>
    res.writeHead(url === '/' ? 200 : 404).end(),
  )
  const root = createRoot(url)
  const [layer, sibling] = [root.child({ cacheTime: 60_000 }), root.child()]
  const [rootEvents, siblingEvents, below] = [
    recordEvents(root),
    recordEvents(sibling),
    recordEvents(layer.child()),
  ]
  await layer.request({})
  expect(rootEvents()).toBe('create request 200 data always')
  await layer.request({})
  expect(rootEvents()).toBe('create request cache 200 data always')
  await captureError(layer.request({ url: '/missing' }))
  expect([rootEvents(), siblingEvents(), below(), layer.pending]).toEqual([
    'create request 404 error always',
    '',
    '',
    [],
  ])
})

test('a create listener can change the request, or respond with a body or an error', async () => {
  const { url, received } = await startRecorder()
  const root = createRoot(url)
  const types = recordEvents(root)
  const unsubscribe = root.on('create', ({ request, respond, reject }) => {
    if (request.options.url === '/mock') respond(Promise.resolve({ a: 1 }))
    else if (request.options.url === '/down') reject('refused')
    else request.options.qs = { changed: 1 }
  })
  expect([await root.child().request({ url: '/mock' }), types()]).toEqual([
    { body: { a: 1 } },
    'create data always',
  ])
  expect([await captureError(root.request({ url: '/down' })), types()]).toEqual([
    'refused',
    'create error always',
  ])
  await root.request({})
  unsubscribe()
  await root.request({ url: '/mock' })
  expect(received.map(({ url }) => url)).toEqual(['/?changed=1', '/mock'])
})

test('abort cancels a layer and all below it, and the layers stay usable', async () => {
  const server = await startServer((req, res) => req.url === '/quick' && res.end('ok'))
  const root = createRoot(server.url)
  const layer = root.child()
  const types = recordEvents(root)
  const [above, own, below] = [root, layer, layer.child()].map((target) =>
    captureError(target.request({})),
  )
  await waitUntil(() => server.requests === 3)
  expect([layer.pending.length, types()]).toEqual([
    1,
    'create request create request create request',
  ])
  layer.abort('why')
  expect(await Promise.all([own, below])).toMatchObject(
    Array(2).fill({ code: 'ABORT_ERR', cause: 'why' }),
  )
  expect([types(), root.pending.length, layer.pending]).toEqual([
    'abort always abort always',
    1,
    [],
  ])
  expect((await layer.request({ url: '/quick' })).body).toBe('ok')
  root.pending[0].abort()
  await above
  expect((await captureError(layer.request({ signal: AbortSignal.timeout(10) }))).code).toBe(
    'ABORT_ERR',
  )
})

test('dispose aborts requests and streamed bodies, detaches the layer, and rejects new requests', async () => {
  const server = await startServer((_, res) => res.write('more to come'))
  const root = layers(createToolkit().stream)
  const layer = root.child()
  const below = layer.child()
  await below.request({ url: server.url })
  expect(below.pending).toHaveLength(1)
  layer.dispose()
  await waitUntil(() => server.areSocketsUnused())
  expect([root.children, layer.parent, below.pending]).toEqual([[], undefined, []])
  expect((await captureError(below.request({ url: server.url }))).message).toBe(
    'The layer has been disposed',
  )
})

test('find walks up from a node, through a shadow root, to the nearest layer', () => {
  const page = {}
  const panel = { parentNode: page }
  const root = layers(createToolkit().client, { context: page })
  const layer = root.child({ context: panel })
  expect(root.find({ parentNode: { host: { parentNode: panel } } })).toBe(layer)
  expect(root.find({})).toBeUndefined()
  layer.dispose()
  expect(root.find(panel)).toBe(root)
})

test('an async listener is awaited, and its failure fails the request', async () => {
  const { url, received } = await startRecorder(({ url }, res) =>
    res.writeHead(url === '/' ? 200 : 401).end(),
  )
  const root = createRoot(url)
  const order = []
  root.on('create', async ({ request }) => {
    await sleep(5)
    request.options.headers.authorization = 'late'
  })
  for (const type of ['request', 'data', 'always'])
    root.on(type, () => sleep(5).then(() => order.push(type)))
  await root.get()
  expect([received[0].headers.authorization, order.splice(0)]).toEqual([
    'late',
    ['request', 'data', 'always'],
  ])
  root.on(401, () => Promise.reject('no login'))
  expect([await captureError(root.get('/in')), order]).toEqual(['no login', ['request', 'always']])
})

test.each(['create', 'request', 'data', 200, 'always'])(
  'a listener on %s that rejects fails the request',
  async (type) => {
    const root = createRoot((await startRecorder()).url)
    root.on(type, () => Promise.reject('mine'))
    expect([await captureError(root.get()), root.pending]).toEqual(['mine', []])
  },
)

test('an abort ends the wait for a listener, and nothing is sent', async () => {
  const { url, received } = await startRecorder()
  const root = createRoot(url)
  root.on('create', () => new Promise(() => {}))
  const waiting = captureError(root.get())
  root.abort()
  expect([(await waiting).code, received]).toEqual(['ABORT_ERR', []])
})

test("a listener's changes replace the layers' defaults, and merge over the instance's defaults", async () => {
  const [{ url, received }, other] = [await startRecorder(), await startRecorder()]
  const api = createToolkit().create({
    baseUrl: `${url}/v1`,
    qs: { key: 1 },
    auth: { bearer: 't' },
  })
  const root = layers(api, { defaults: { baseUrl: '/a', qs: { b: 2 }, headers: { c: 3, d: 4 } } })
  root.on('create', ({ request: { options } }) => {
    delete options.headers.c
    if (options.url === '/away') options.url = other.url
    else Object.assign(options, { qs: { e: 5 }, baseUrl: '/b' })
  })
  await root.get('/1')
  await root.get('/away')
  const summarizeRequest = ({ url, headers }) => [url, headers.authorization, headers.c, headers.d]
  expect([...received, ...other.received].map(summarizeRequest)).toEqual([
    ['/v1/b/1?key=1&e=5', 'Bearer t', undefined, '4'],
    ['/', undefined, undefined, '4'],
  ])
})

test.each([
  [[{ cacheTime: 60_000 }, { defaults: { cache: false } }], 2],
  [[{ cacheTime: 60_000 }, { defaults: { cache: { ttl: 0 } } }], 2],
  [[{ defaults: { cache: false } }, { cacheTime: 60_000 }], 1],
  [[{ cacheTime: 0 }, { defaults: { cache: { ttl: 60_000 } } }], 1],
  [[{ cacheTime: 60_000 }, { defaults: { cache: 'memory' } }], 1],
])("the nearest layer's cache setting applies: %j", async ([above, below], requests) => {
  const { url, received } = await startRecorder()
  const layer = layers(createToolkit().client, above).child(below)
  for (const _ of [1, 2]) await layer.get(url)
  expect(received).toHaveLength(requests)
})

test("an ancestor layer's signal aborts a request that has its own signal", async () => {
  const { url, received } = await startRecorder()
  const idle = { signal: new AbortController().signal }
  const layer = createRoot(url, { signal: AbortSignal.abort('top') }).child({ defaults: idle })
  expect([(await captureError(layer.get(idle))).cause, received]).toEqual(['top', []])
})
