import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { captureError, startRecorder, startStaticServer, waitUntil } from '@hoplet/testkit'
import { transport } from '@hoplet/transport'
import { transportWrapper, wrapper } from '@hoplet/wrapper'
import { create as createMini } from 'hoplet/mini'
import { describe, expect, test, vi } from 'vitest'
import { transports, withMini } from './transports'

const JSON_TYPE = { 'content-type': 'application/json' }

/** A middleware that calls `change` with the options. */
const mutateOptions = (change) => (context, next) => {
  change(context.options)
  return next(context)
}
const setHeaders = (headers) => mutateOptions((options) => Object.assign(options.headers, headers))
const listHeader = (name, ...servers) =>
  servers.flatMap(({ received }) => received.map(({ headers }) => headers[name]))

describe.each(withMini)('$name', ({ create }) => {
  test('use returns a new instance, whose children inherit the middleware, the first outermost', async () => {
    const { url } = await startRecorder()
    const events = []
    const trace = (name) => async (context, next) => {
      events.push(name)
      const result = await next(context)
      events.push(`/${name}`)
      return result
    }
    const plain = create({ baseUrl: url })
    await plain.use(trace('a')).create({ timeout: 9000 }).use(trace('b')).text('/')
    await plain.get('/')
    expect(events).toEqual(['a', 'b', '/b', '/a'])
  })

  test('a middleware runs once for a call with retries, and at `network` once for each request', async () => {
    const { url } = await startRecorder((_, res, count) =>
      res.writeHead(count < 3 ? 503 : 200).end(),
    )
    const [outer, inner] = [vi.fn(mutateOptions(() => {})), vi.fn(mutateOptions(() => {}))]
    await create({ retry: { delay: 0 } })
      .use(outer)
      .use(inner, { place: 'network' })
      .get(`${url}/a`)
    expect([outer.mock.calls.length, inner.mock.calls.length]).toEqual([1, 3])
    expect(inner.mock.calls[0][0].options).toMatchObject({ method: 'GET', path: '/a' })
  })

  test('a middleware sees the parsed result or the error, and may call next again', async () => {
    const { url, received } = await startRecorder(({ headers }, res) =>
      res.writeHead(headers.authorization ? 200 : 401, JSON_TYPE).end('{"id":1}'),
    )
    const api = create({ baseUrl: url }).use(async (context, next) => {
      expect(await captureError(next(context))).toMatchObject({ statusCode: 401, body: { id: 1 } })
      context.options.headers.authorization = 'Bearer new'
      const result = await next(context)
      return { ...result, body: result.body.id }
    })
    expect(await api.json('/', { method: 'POST', json: [1] })).toBe(1)
    expect(received.map(({ text }) => text)).toEqual(['[1]', '[1]'])
  })

  test('headers are a plain object in lower case, and a deleted one is not sent', async () => {
    const { url, received } = await startRecorder()
    const api = create({ headers: new Headers({ 'X-A': '1' }) }).use(
      mutateOptions(({ headers }) => {
        headers['x-copy'] = headers['x-b']
        delete headers['x-a']
      }),
    )
    await api.get(url, { headers: { 'X-B': '2' } })
    expect(['x-a', 'x-b', 'x-copy'].map((name) => received[0].headers[name])).toEqual([
      undefined,
      '2',
      '2',
    ])
  })

  test("a middleware's Authorization replaces the instance's `auth`", async () => {
    const server = await startRecorder()
    await create({ auth: { bearer: 'instance' } })
      .use(setHeaders({ Authorization: 'Bearer own' }))
      .get(server.url)
    expect(listHeader('authorization', server)).toEqual(['Bearer own'])
  })

  test('a change to an array in the default `qs` reaches no other call', async () => {
    const { url, received } = await startRecorder()
    const api = create({ baseUrl: url, qs: { tag: ['all'] } })
    const tenant = api.use(mutateOptions(({ qs }) => qs.tag.push('tenant')))
    for (const client of [tenant, tenant, api]) await client('/')
    expect(received.map(({ url }) => url)).toEqual([
      '/?tag=all&tag=tenant',
      '/?tag=all&tag=tenant',
      '/?tag=all',
    ])
  })

  test("changes to nested options reach the request, and not the instance's defaults", async () => {
    const { url, received } = await startRecorder()
    const api = create({ baseUrl: url, json: { ids: [] } }).use(
      mutateOptions(({ json }) => json.ids.push(1)),
    )
    await api.post('/')
    await api.post('/')
    expect(received.map(({ text }) => text)).toEqual(['{"ids":[1]}', '{"ids":[1]}'])
  })

  test("a middleware's credentials are not sent to an origin other than `baseUrl`", async () => {
    const [initial, other] = [await startRecorder(), await startRecorder()]
    const api = create({ baseUrl: initial.url }).use(
      setHeaders({ authorization: 'secret', 'x-request-id': '1' }),
    )
    await api.get('/')
    await api.get(other.url)
    expect(listHeader('authorization', initial, other)).toEqual(['secret', undefined])
    expect(listHeader('x-request-id', initial, other)).toEqual(['1', '1'])
  })

  test('an unknown place is rejected', () => {
    expect(() =>
      create({}).use(
        mutateOptions(() => {}),
        { place: 'netwrk' },
      ),
    ).toThrow(/netwrk/)
  })

  test('`deadline` rejects a call whose middleware never settles', async () => {
    const api = create({ deadline: 20 }).use(() => new Promise(() => {}))
    expect(await captureError(api.get('http://localhost'))).toMatchObject({ code: 'ETIMEDOUT' })
  })

  test('`json` resolves the body of a result that a middleware created', async () => {
    const api = create({ baseUrl: 'http://localhost' }).use(() => ({ body: [1] }))
    expect(await api.json('/')).toEqual([1])
  })

  test("a middleware's change to `meta` does not affect the instance or other calls", async () => {
    const { url } = await startRecorder()
    const [meta, counts] = [{ count: 0 }, []]
    const api = create({ baseUrl: url, meta }).use(
      mutateOptions((options) => counts.push(++options.meta.count)),
    )
    await api.get('/')
    await api.get('/')
    expect([counts, meta]).toEqual([[1, 1], { count: 0 }])
  })

  test("a middleware's secret parameter is not sent to an origin other than `baseUrl`", async () => {
    const [initial, other] = [await startRecorder(), await startRecorder()]
    const api = create({ baseUrl: initial.url }).use(
      mutateOptions((options) =>
        Object.assign(options, { qs: { ...options.qs, token: 'a', v: 2 } }),
      ),
    )
    await api.get('/', { qs: { page: 1 } })
    await api.get(other.url, { qs: { page: 1 } })
    expect([initial.received[0].url, other.received[0].url]).toEqual([
      '/?page=1&token=a&v=2',
      '/?page=1&v=2',
    ])
  })

  test("a middleware that changes `url` to another origin does not send the instance's credentials there", async () => {
    const [initial, other] = [await startRecorder(), await startRecorder()]
    const api = create({ baseUrl: initial.url, auth: 'a:b' }).use(
      mutateOptions((options) => Object.assign(options, { url: other.url })),
    )
    await api.post('/', { json: [1] })
    expect(other.received).toMatchObject([{ text: '[1]' }])
    expect(listHeader('authorization', other)).toEqual([undefined])
  })

  test('`meta` merges by key, reaches middleware at every place, and is not sent', async () => {
    const { url, received } = await startRecorder()
    const values = []
    const recordMeta = mutateOptions(({ meta }) => values.push(meta))
    await create({ meta: { service: 'marker' } })
      .use(recordMeta)
      .use(recordMeta, { place: 'network' })
      .get(url, { meta: { user: 1 } })
    expect(values).toEqual(Array(2).fill({ service: 'marker', user: 1 }))
    expect(JSON.stringify([received[0].url, received[0].headers, received[0].text])).not.toContain(
      'marker',
    )
  })
})

describe.each(transports)('$name', (entry) => {
  const { create, extend, layers, paginate, toFetch } = entry

  test.each(['wait', 'cache', 'network'])(
    "a credential set at %s gets no other user's cache entry",
    async (place) => {
      const { url, received } = await startRecorder(({ headers }, res) =>
        res.setHeader('cache-control', 'max-age=60').end(headers.authorization ?? 'anonymous'),
      )
      const api = extend({}).create({ baseUrl: url, cache: 'memory' })
      const createUser = (authorization) => api.use(setHeaders({ authorization }), { place })
      const guest = createUser(undefined)
      const bodies = []
      for (const user of [api, guest, guest, createUser('ada'), createUser('bob'), api])
        bodies.push(await user.text('/'))
      expect(bodies).toEqual(['anonymous', 'anonymous', 'anonymous', 'ada', 'bob', 'anonymous'])
      expect(received).toHaveLength(4)
    },
  )

  test.each([
    ['one middleware', (baseUrl, auth) => [{ baseUrl, auth }]],
    ['`baseUrl` first', (baseUrl, auth) => [{ baseUrl }, { auth }]],
    ['`auth` first', (baseUrl, auth) => [{ auth }, { baseUrl }]],
  ])(
    "a middleware's `auth` is sent only to the origin of a middleware's `baseUrl`: %s",
    async (_, listChanges) => {
      const [initial, other] = [await startRecorder(), await startRecorder()]
      const api = listChanges(initial.url, { bearer: 'secret' }).reduce(
        (instance, changes) =>
          instance.use(mutateOptions((options) => Object.assign(options, changes))),
        create({}),
      )
      await api.get('/')
      await api.post(other.url, { json: [1], headers: { 'x-own': '1' } })
      await api.get(other.url, { auth: { bearer: 'own' } })
      expect(listHeader('authorization', initial)).toEqual(['Bearer secret'])
      expect(other.received[0]).toMatchObject({
        method: 'POST',
        text: '[1]',
        headers: { 'x-own': '1' },
      })
      expect(other.received[0].headers.authorization).toBeUndefined()
      expect(other.received[1].headers.authorization).not.toBe('Bearer secret')
    },
  )

  test('Response.error() from a middleware is a network error', async () => {
    const api = create({ status: false }).use(() => Response.error(), { place: 'network' })
    expect(await captureError(api.get('http://localhost'))).toMatchObject({ code: 'ERR_NETWORK' })
  })

  describe.each(['call', 'retry', 'exchange', 'network'])('at the place %s', (place) => {
    test('a secret header is stripped at a redirect, at a link and for a URL at another origin', async () => {
      const other = await startRecorder()
      const initial = await startRecorder(({ url }, res) =>
        res
          .writeHead(url === '/redirect' ? 302 : 200, {
            location: other.url,
            link: `<${other.url}>; rel="next"`,
          })
          .end(),
      )
      const api = create({ baseUrl: initial.url }).use(setHeaders({ 'x-api-key': 'secret' }), {
        place,
      })
      await api.get('/redirect')
      await Array.fromAsync(paginate(api, '/pages'))
      await api.get(other.url)
      await layers(api).get(other.url)
      await toFetch(api)(other.url)
      expect(listHeader('x-api-key', initial)).toEqual(['secret', 'secret'])
      expect(listHeader('x-api-key', other)).toEqual(Array(5).fill(undefined))
    })

    test.each(['authorization', 'x-tenant-id'])(
      'the cache separates values of %s',
      async (name) => {
        const { url } = await startRecorder(({ headers }, res) =>
          res.writeHead(200, { 'cache-control': 'max-age=60' }).end(headers[name]),
        )
        const setUser = mutateOptions(({ headers, meta }) =>
          Object.assign(headers, { [name]: meta.user }),
        )
        const api = create({ baseUrl: url, cache: new Map() }).use(setUser, { place })
        for (const user of ['alice', 'bob', 'alice'])
          expect(await api.text('/', { meta: { user } })).toBe(user)
      },
    )
  })

  test("layers and toFetch run an instance's middleware", async () => {
    const server = await startRecorder()
    const api = create({ baseUrl: server.url }).use(setHeaders({ 'x-mark': '1' }))
    await layers(api).get('/')
    await toFetch(api)(server.url)
    expect(listHeader('x-mark', server)).toEqual(['1', '1'])
  })

  test.each([
    [
      'returns nothing',
      async (context, next) => void (await next(context)),
      /must return the result/,
    ],
    ['passes no context', (_, next) => next(), /must pass its context/],
    [
      'sets an unknown option',
      mutateOptions((options) => Object.assign(options, { params: {} })),
      /use `qs`/,
    ],
    [
      'sets `deadline`',
      mutateOptions((options) => Object.assign(options, { deadline: 1 })),
      /`deadline`/,
    ],
  ])('a middleware that %s fails the call', async (_, middleware, message) => {
    expect(
      (
        await captureError(
          create()
            .use(middleware)
            .get((await startRecorder()).url),
        )
      ).message,
    ).toMatch(message)
  })

  test('use rejects a non-function and an unknown place', () => {
    expect(() => create().use({})).toThrow('takes a function')
    expect(() => create().use(setHeaders({}), { place: 'sign' })).toThrow(
      '`use.place` must be one of',
    )
  })

  test("a factory runs once for an instance's default setting, and again for a call's own", async () => {
    const { url } = await startRecorder()
    const factory = vi.fn(() => (next, input) => next(input))
    const api = extend({ Wrapper: { counted: wrapper('counted', {}, factory) } }).create({
      baseUrl: url,
      counted: 1,
    })
    for (const counted of [undefined, undefined, 2]) await api.get('/', { counted })
    expect(factory.mock.calls.map(([setting]) => setting)).toEqual([1, 2])
  })

  const clientFactories = {
    'a transport': (respond) =>
      extend({ Request: { send: transport('fake', {}, () => respond) } }).create(),
    'a plain transport': (respond) => extend({ Request: { send: () => respond } }).create(),
    'a transport wrapper': (respond) =>
      extend({
        Wrapper: { fake: transportWrapper('fake', { isAlwaysOn: true }, () => respond) },
      }).create(),
    'a middleware': (respond) => create().use(respond, { place: 'network' }),
  }
  describe.each(Object.entries(clientFactories))('a standard Response from %s', (_, createApi) => {
    test('is parsed, has its status checked, and streams as the entry does', async () => {
      const { url, received } = await startStaticServer('')
      const api = createApi(async () => Response.json({ id: 1 }))
      expect(await api.get(url)).toMatchObject({
        body: { id: 1 },
        res: { statusCode: 200, headers: JSON_TYPE },
      })
      const body = await api.stream(url)
      if (entry.hasSockets) expect(body).toBeInstanceOf(Readable)
      expect(await text(body)).toBe('{"id":1}')
      expect(
        (await captureError(createApi(() => new Response(null, { status: 404 })).get(url)))
          .statusCode,
      ).toBe(404)
      expect(received).toEqual([])
    })

    test('has its body cancelled at the deadline', async () => {
      const cancel = vi.fn()
      const api = createApi(() => new Response(new ReadableStream({ cancel })))
      expect(
        (await captureError(api.get((await startStaticServer('')).url, { deadline: 20 }))).code,
      ).toBe('ETIMEDOUT')
      await waitUntil(() => cancel.mock.calls.length)
    })
  })
})

test.each(transports)(
  '$name: a standard Response is rejected around a call',
  async ({ create }) => {
    const api = create({ baseUrl: 'http://localhost' }).use(() => Response.json([1]))
    await expect(api.json('/')).rejects.toThrow("add { place: 'network' }")
  },
)

test.each(['call', 'network'])(
  'a middleware at %s that returns its context is rejected',
  async (place) => {
    const api = transports[0]
      .create({ baseUrl: 'http://localhost' })
      .use((context) => context, { place })
    await expect(api.json('/')).rejects.toThrow('`use` must return the result of `next`')
  },
)

test.each(transports)(
  '$name: a secret parameter set at network is not sent to another origin',
  async ({ create }) => {
    const other = await startRecorder()
    const initial = await startRecorder((_, res) =>
      res.writeHead(302, { location: `${other.url}/?token=own` }).end(),
    )
    const addKey = (options) => {
      options.path += `${options.path.includes('?') ? '&' : '?'}api_key=secret&v=2`
    }
    const api = create({ baseUrl: initial.url }).use(mutateOptions(addKey), { place: 'network' })
    await api.get('/')
    await api.get(other.url)
    expect(initial.received.map(({ url }) => url)).toEqual(['/?api_key=secret&v=2'])
    expect(other.received.map(({ url }) => url)).toEqual(['/?token=own&v=2', '/?v=2'])
  },
)

test("mini rejects a middleware's `baseUrl` for an absolute `url`, and sends nothing", async () => {
  const { url, received } = await startRecorder()
  const changes = { baseUrl: 'http://localhost', auth: { bearer: 'secret' } }
  const api = createMini({}).use(mutateOptions((options) => Object.assign(options, changes)))
  expect((await captureError(api.get(url))).message).toMatch(/^`baseUrl` is not valid/)
  expect(received).toEqual([])
})
