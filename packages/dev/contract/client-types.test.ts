// Tests each add-on with each type of client.
import { getEventListeners } from 'node:events'
import { captureError, startRecorder, startServer, waitUntil } from '@hoplet/testkit'
import {
  assemble,
  batch,
  buffer,
  client,
  create,
  layers,
  loader,
  paginate,
  Request,
  Response,
  stream,
  toFetch,
} from 'hoplet'
import { describe, expect, test } from 'vitest'

const assembled = assemble({
  Request: { url: Request.url, send: Request.send },
  Response: { buffer: Response.buffer, string: Response.string, parse: Response.parse },
})
const readJsonStream = async (body) => JSON.parse(Buffer.concat(await body.toArray()))

/**
 * `createClient` creates the client with defaults, `readJson` parses the JSON of its body, and `resolvesBody` means
 * that it resolves to the body alone.
 */
const CLIENT_TYPES = [
  { name: 'the default client', createClient: () => client, hasDefaults: false },
  {
    name: 'the default buffer',
    createClient: () => buffer,
    readJson: JSON.parse,
    hasDefaults: false,
  },
  {
    name: 'the default stream',
    createClient: () => stream,
    readJson: readJsonStream,
    hasDefaults: false,
  },
  { name: 'an assembled client', createClient: () => assembled.client, hasDefaults: false },
  { name: 'an assembled instance', createClient: assembled.create },
  { name: 'an instance', createClient: create },
  { name: 'a verb', createClient: (defaults) => create(defaults).get },
  { name: 'api.json', createClient: (defaults) => create(defaults).json, resolvesBody: true },
  {
    name: 'api.text',
    createClient: (defaults) => create(defaults).text,
    readJson: JSON.parse,
    resolvesBody: true,
  },
  {
    name: 'api.stream',
    createClient: (defaults) => create(defaults).stream,
    readJson: readJsonStream,
    resolvesBody: true,
  },
  {
    name: "a layer's request",
    createClient: (defaults) => layers(client, { defaults }).child().request,
  },
  { name: "a layer's verb", createClient: (defaults) => layers(create(defaults)).get },
  {
    name: "a layer's verb over api.json",
    createClient: (defaults) => layers(create(defaults).json).get,
  },
  {
    name: "a user's function",
    createClient: () => (options) => client(options),
    hasDefaults: false,
    isUserFunction: true,
  },
]

const startListServer = () =>
  startRecorder(({ url }, res) =>
    url === '/old'
      ? res.writeHead(301, { location: '/' }).end()
      : res
          .writeHead(200, {
            'content-type': 'application/json',
            ...(url === '/' && { link: '</2>; rel=next' }),
          })
          .end(JSON.stringify([{ id: url }])),
  )

/** Each function returns the response bodies that its add-on gets for `options`. */
const ADD_ONS = {
  batch: async (targetClient, options, getBody) =>
    (await batch(targetClient, [options])).map(getBody),
  async paginate(targetClient, options, getBody) {
    for await (const page of paginate(targetClient, options)) return [getBody(page)]
  },
  layers: async (targetClient, options) => [(await layers(targetClient).child().get(options)).body],
}

describe.each(CLIENT_TYPES)(
  '$name',
  ({
    createClient,
    readJson = (body) => body,
    resolvesBody,
    isUserFunction,
    hasDefaults = true,
  }) => {
    const getBody = (input) => (resolvesBody ? input : input.body)

    test.each(Object.keys(ADD_ONS))('%s returns the response body', async (name) => {
      const { url } = await startListServer()
      for (const input of [url, new URL(url), { url }]) {
        const bodies = await ADD_ONS[name](createClient({}), input, getBody)
        expect(await Promise.all(bodies.map((body) => readJson(body)))).toEqual([[{ id: '/' }]])
      }
    })

    test.each(Object.keys(ADD_ONS))(
      '%s honours the signal of the call and of the client',
      async (name) => {
        const server = await startServer(() => {})
        for (const index of hasDefaults ? [0, 1] : [0]) {
          const controllers = [new AbortController(), new AbortController()]
          const [{ signal }, shared] = controllers
          const targetClient = createClient({ signal: shared.signal })
          const pendingError = captureError(
            ADD_ONS[name](targetClient, { url: server.url, signal }, getBody),
          )
          await waitUntil(() => server.requests > index)
          controllers[index].abort('why')
          expect(await pendingError).toMatchObject({ code: 'ABORT_ERR', cause: 'why' })
          await waitUntil(server.areSocketsUnused)
          expect(getEventListeners(shared.signal, 'abort')).toEqual([])
        }
      },
    )

    test('paginate follows links with its credentials', async () => {
      const { url, received } = await startListServer()
      const headers = { authorization: 'mine' }
      const [targetClient, first] = hasDefaults
        ? [createClient({ baseUrl: url, headers }), '/']
        : [createClient(), { url, headers }]
      const ids = []
      for await (const page of paginate(targetClient, first))
        ids.push((await readJson(getBody(page)))[0].id)
      expect([ids, received.map(({ headers }) => headers.authorization)]).toEqual([
        ['/', '/2'],
        ['mine', 'mine'],
      ])
    })

    test('a loader reads the resolved list, or throws an error for an unparsed body', async () => {
      const { url } = await startListServer()
      const pendingItem = loader(() => createClient({})({ url }), { wait: 0 })('/')
      if (readJson === JSON.parse || readJson === readJsonStream)
        expect((await captureError(pendingItem)).message).toContain(
          'needs a function that resolves a list',
        )
      else expect(await pendingItem).toEqual({ id: '/' })
    })

    test.skipIf(isUserFunction)(
      'toFetch streams through it, and loader rejects it as a batch function',
      async () => {
        const { url } = await startListServer()
        expect(await (await toFetch(createClient({}))(url)).json()).toEqual([{ id: '/' }])
        expect(() => loader(createClient({}))).toThrow('needs a function of keys')
      },
    )

    test.skipIf(isUserFunction)("batch's first failure aborts its other requests", async () => {
      const server = await startServer(
        (req) =>
          req.url === '/b' && waitUntil(() => server.requests === 2).then(() => req.destroy()),
      )
      await captureError(
        batch(createClient({}), [{ url: `${server.url}/a` }, { url: `${server.url}/b` }]),
      )
      await waitUntil(server.areSocketsUnused)
    })
  },
)

test('paginate over a layer keeps its credentials after a redirect within the origin', async () => {
  const { url, received } = await startListServer()
  const layer = layers(client, { defaults: { baseUrl: url, auth: { bearer: 't' } } })
  for await (const _ of paginate(layer.get, '/old'));
  expect(received.map(({ headers }) => headers.authorization)).toEqual(Array(3).fill('Bearer t'))
})

test("a layer's synthetic response works with paginate, batch and loader, and fails with toFetch", async () => {
  const layer = layers(client)
  layer.on('create', ({ request, respond }) => respond([{ id: request.options.qs?.page ?? 1 }]))
  const collectIds = async (settings) => {
    const ids = []
    for await (const { body } of paginate(layer.get, '/', settings)) ids.push(body[0].id)
    return ids
  }
  expect(await collectIds()).toEqual([1])
  expect(
    await collectIds({ next: ({ body }) => ({ qs: { page: body[0].id + 1 } }), maxPages: 2 }),
  ).toEqual([1, 2])
  expect((await captureError(collectIds({ next: () => '?page=2' }))).message).toContain(
    'must return options',
  )
  expect(await batch(layer.get, ['/'])).toEqual([{ body: [{ id: 1 }] }])
  expect(await loader(() => layer.get('/'), { wait: 0 })(1)).toEqual({ id: 1 })
  expect((await captureError(toFetch(layer.request)('http://made.test/'))).cause.message).toContain(
    'no stream',
  )
})

test.each(Object.keys(ADD_ONS).slice(1))(
  '%s rejects a user function that does not resolve to a result',
  async (name) => {
    const { message } = await captureError(
      ADD_ONS[name](
        async () => [1],
        '/',
        (page) => page,
      ),
    )
    expect(message).toContain('must resolve a result with `body`')
  },
)
