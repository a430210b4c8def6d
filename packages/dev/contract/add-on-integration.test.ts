// Integration of batch, paginate, loader, layers, instances and duplex with the clients.
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import {
  captureError,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { batch, client, create, duplex, layers, loader, paginate, stream, Wrapper } from 'hoplet'
import { describe, expect, test, vi } from 'vitest'

const JSON_TYPE = { 'content-type': 'application/json' }
const api = create()

test.each([
  [() => paginate(api.duplex, '/').next(), '`client` cannot be `duplex`'],
  [() => layers(duplex), '`client` cannot be `duplex`'],
  [() => layers({}), '`client` must be a client'],
  [() => paginate(async () => [], '/').next(), '`client` must resolve a result with `body`'],
  [() => paginate(client).next(), '`url` is missing'],
  [() => layers(api.post).get('/'), '`method` cannot be GET'],
  [() => loader(() => [])({}), '`key` must be text'],
  [() => batch(client, [1]), '`options` cannot be 1'],
  [() => batch(client, 'abc'), '`items` must be an array'],
  [() => loader(api.json), '`loader` needs a function of keys'],
  [() => loader(() => [{ name: 1 }], { wait: 0 })(1), '`keyOf` is needed'],
])(
  'an unsupported combination throws an error that names the argument, %#',
  async (operation, message) => {
    expect((await captureError(operation)).message).toContain(message)
  },
)

test('a loader reads its items from the body of a result', async () => {
  const { url } = await startStaticServer('[{"id":1}]', JSON_TYPE)
  expect(await loader(() => client(url), { wait: 0 })(1)).toEqual({ id: 1 })
})

test('batch does not modify its input rows, and aborts the remaining requests after a failure', async () => {
  const rows = [{ url: 'a', signal: 'strong', path: '/' }]
  expect((await batch((row) => row, rows))[0]).toBe(rows[0])
  const server = await startServer((_, res) => server.requests === 2 && res.writeHead(500).end())
  await captureError(batch(create({ url: server.url }).post, [{ json: 1 }, { json: 2 }]))
  await waitUntil(() => server.sockets.size === 1)
})

describe('an instance', () => {
  test("appends a child's relative baseUrl to its own", async () => {
    const { url, received } = await startRecorder()
    const v1 = create({ baseUrl: `${url}/v1/?key=k`, auth: 'a:b' })
    await v1.create({ baseUrl: '/users' }).create({ baseUrl: '7' })('/posts')
    await v1.create({ baseUrl: `${url}/v2` })('/a')
    expect(received.map(({ url, headers }) => [url, Boolean(headers.authorization)])).toEqual([
      ['/v1/users/7/posts?key=k', true],
      ['/v2/a', true],
    ])
  })

  test('pick returns a nested value, or undefined for an empty response', async () => {
    const pickingApi = create({ pick: ['data', 'users', 0] })
    expect(await pickingApi.json((await startStaticServer('{"data":{"users":["Ada"]}}')).url)).toBe(
      'Ada',
    )
    expect(await pickingApi.json((await startStaticServer('', {}, 204)).url)).toBeUndefined()
    expect(
      (await captureError(pickingApi.json((await startStaticServer('{"data":null}')).url))).code,
    ).toBe('ERR_DECODE')
  })

  test('json parses any content type under custom parse settings, and empty does not buffer', async () => {
    expect(
      await create({ parse: { strict: true } }).json((await startStaticServer('[1]')).url),
    ).toEqual([1])
    const server = await startStaticServer(Buffer.alloc(2e6))
    for (const _ of [1, 2]) expect(await create({ maxBytes: 10 }).empty(server.url)).toBeUndefined()
    expect(server.connections).toBe(1)
  })
})

describe('a layer', () => {
  test("has method shorthands, and validates the status of a listener's response", async () => {
    const { url: baseUrl, received } = await startRecorder()
    const layer = layers(client, { defaults: { baseUrl } })
    await layer.post('/a', { json: 1 })
    await layer.delete({ url: '/b' })
    expect(received.map(({ method, url }) => method + url)).toEqual(['POST/a', 'DELETE/b'])
    const statusEvents = []
    layer.on('create', ({ request, respond }) =>
      respond({ made: 'up' }, Number(request.options.url)),
    )
    layer.on(404, () => statusEvents.push(404))
    expect((await layer.get('201')).res.statusCode).toBe(201)
    expect(await captureError(layer.get('404'))).toMatchObject({
      code: 'ERR_HTTP_STATUS',
      statusCode: 404,
      body: { made: 'up' },
    })
    expect([(await layer.get('404', { status: false })).body, statusEvents]).toEqual([
      { made: 'up' },
      [404, 404],
    ])
  })

  test.each([
    ['an instance', (cache) => [create({ cache }), {}, {}]],
    ['its defaults', (cache) => [client, { cache }, {}]],
    ['the request', (cache) => [client, {}, { cache }]],
  ])('applies cacheTime to the cache configured on %s', async (_, getLayerArguments) => {
    for (const toCacheOption of [(store) => store, (store) => ({ store }), Wrapper.cache]) {
      const [{ url }, store] = [await startRecorder(), new Map()]
      const [baseClient, defaults, requestOptions] = getLayerArguments(toCacheOption(store))
      const layer = layers(baseClient, { defaults, cacheTime: 60_000 })
      await layer.get(url, requestOptions)
      expect([(await layer.get(url, requestOptions)).cache, store.size]).toEqual(['hit', 2])
    }
  })

  test("honours a listener's signal, and closes the stream when a listener throws", async () => {
    const server = await startServer((_, res) => res.write('a'))
    const [abortingLayer, throwingLayer, customError] = [
      layers(client),
      layers(stream),
      new Error('mine'),
    ]
    abortingLayer.on('create', ({ request }) =>
      Object.assign(request.options, { signal: AbortSignal.timeout(20) }),
    )
    expect((await captureError(abortingLayer.get(server.url))).code).toBe('ABORT_ERR')
    throwingLayer.on('data', () => {
      throw customError
    })
    expect(await captureError(throwingLayer.get(server.url))).toBe(customError)
    await waitUntil(() => !throwingLayer.pending.length && server.areSocketsUnused())
  })
})

describe('duplex', () => {
  test('emits a warning, not an uncaught error, for a failure after pipeline has resolved', async () => {
    const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    const { url } = await startRecorder((_, res) => setTimeout(() => res.writeHead(500).end(), 50))
    const request = duplex(url)
    await pipeline(Readable.from(['a']), request)
    request.removeAllListeners('error')
    await waitUntil(() => emitWarning.mock.calls.length)
    expect([
      (await captureError(request.response)).statusCode,
      emitWarning.mock.calls[0][1],
    ]).toEqual([500, { code: 'HOPLET_UNHEARD_ERROR' }])
    emitWarning.mockRestore()
  })

  test('receives a response before any write, and rejects the body option', async () => {
    const { url } = await startServer((_, res) => res.write('hello'))
    const request = duplex(url)
    expect((await request.response).res.statusCode).toBe(200)
    request.destroy()
    expect((await captureError(duplex(url, { body: 'a' }).response)).message).toContain(
      '`body` cannot go with `duplex`',
    )
  })
})
