import { getEventListeners } from 'node:events'
import { PassThrough } from 'node:stream'
import { parse, urlToHttpOptions } from 'node:url'
import {
  captureError,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports, withMini } from '../transports'

/** Responds with 503 to the first request, and with 200 to the others. */
const startFailOnceServer = () =>
  startRecorder((_, res, count) => res.writeHead(count === 1 ? 503 : 200).end())

describe.each(withMini)('$name', ({ client, create, extend }) => {
  test.each(['Idempotency-Key', 'X-Idempotency-Key'])('a default %s is rejected', (name) =>
    expect(() => create({ headers: { [name]: 'job-1' } })).toThrow(/idempotency.?key/i),
  )

  test.each([
    ['a misspelled option', { timeuot: 5 }, /`timeuot`/],
    ['data in the position of options', { name: 'Ada' }, /`name`/],
    ['FormData in the position of options', new FormData(), /FormData.*\{ json/],
    ['an array in the position of options', [1], /\{ json/],
    ['a string in the position of options', 'secret', /cannot be a [sS]tring/],
    ['a second URL', { url: 'http://127.0.0.1/hook' }, /`url` is given twice/],
    ['a string as a status code', { retry: { statusCodes: ['503'] } }, /\["503"\]/],
    ['`path` beside `url`', { path: '/other' }, /`path`/],
  ])('%s is rejected, and nothing is sent', async (_, options, message) => {
    const { url, received } = await startRecorder()
    expect(await captureError(create().post(url, options))).toMatchObject({
      code: 'ERR_INVALID_OPTION',
      message: expect.stringMatching(message),
    })
    expect(received).toEqual([])
  })

  test('a third argument is rejected, except the array that `map` passes', async () => {
    const { url, received } = await startRecorder()
    const api = create()
    expect((await captureError(api.post(url, {}, { timeout: 5 }))).code).toBe('ERR_INVALID_OPTION')
    expect((await captureError(api.post({ url }, { json: 1 }))).code).toBe('ERR_INVALID_OPTION')
    await Promise.all([url, url].map(api.get))
    expect(received.map(({ method }) => method)).toEqual(['GET', 'GET'])
  })

  test.each(['json', 'form', 'body'])('`%s` without a method is rejected', async (name) => {
    const { url, received } = await startRecorder()
    expect((await captureError(client(url, { [name]: '1' }))).message).toMatch(/`method`/)
    expect(received).toEqual([])
  })

  test('`json: null` sends null, and `json: undefined` no body', async () => {
    const { url, received } = await startRecorder()
    for (const json of [null, undefined]) await create().put(url, { json })
    expect(received.map(({ text }) => text)).toEqual(['null', ''])
  })

  class User {
    id = 1
    save() {}
  }
  class Order {
    #id = 1
    increment = () => this.#id++
    toJSON = () => ({ id: this.#id })
  }
  const createFormData = () => {
    const fields = new FormData()
    fields.set('id', '1')
    return fields
  }

  test.each([
    ['json', () => ({ user: [{ id: 1 }] }), (json) => json.user[0].id++],
    ['json', () => new User(), (user) => user.id++],
    ['json', () => ({ order: new Order() }), ({ order }) => order.increment()],
    ['json', () => ({ at: new Date(1) }), ({ at }) => at.setTime(2)],
    ['qs', () => ({ id: [1] }), ({ id }) => id.push(2)],
    ['qs', () => new URLSearchParams('id=1'), (query) => query.set('id', '2')],
    ['form', () => ({ id: 1 }), (fields) => fields.id++],
    ['pathParams', () => ({ id: 1 }), (values) => values.id++],
    ['headers', () => new Headers({ 'x-id': '1' }), (headers) => headers.set('x-id', '2')],
    ['auth', () => ({ bearer: '1' }), (auth) => Object.assign(auth, { bearer: '2' })],
    ['body', () => Buffer.from('1'), (bytes) => bytes.fill('2')],
    ['body', () => Uint8Array.of(49).buffer, (bytes) => new Uint8Array(bytes).fill(50)],
    ['body', createFormData, (fields) => fields.set('id', '2')],
  ])(
    'mutating `%s` after the call has started affects no attempt (%#)',
    async (name, createValue, mutateValue) => {
      const send = async (isChanged) => {
        const { url, received } = await startFailOnceServer()
        const value = createValue()
        const call = client(`${url}/{id}`, { method: 'PUT', retry: { delay: 0 }, [name]: value })
        if (isChanged) mutateValue(value)
        await call
        return received.map(({ url, text, headers }) => [
          url,
          text.replace(/^--.*/gm, ''),
          headers['x-id'],
          headers.authorization,
        ])
      }
      const [expected] = await send(false)
      expect(await send(true)).toEqual([expected, expected])
    },
  )

  test('an instance keeps the defaults that it was created with', async () => {
    const { url, received } = await startRecorder()
    const defaults = { baseUrl: new URL(url), qs: { id: 1 } }
    const api = create(defaults)
    defaults.qs.id++
    defaults.baseUrl.pathname = '/other'
    await api.get('/')
    expect(received[0].url).toBe('/?id=1')
  })

  test("the option of a user's step keeps its identity", async () => {
    const { url } = await startRecorder()
    const count = (counter) => (context) => {
      counter.requests++
      return context
    }
    const counter = { requests: 0 }
    await extend({ Request: { count } }).create({ count: counter }).get(url)
    expect(counter.requests).toBe(1)
  })

  test.each([1, true, { limit: 1 }])(
    "`retry: %j` keeps the instance's `methods`",
    async (retry) => {
      const { url, received } = await startStaticServer('', {}, 503)
      const api = create({ baseUrl: url, retry: { limit: 1, methods: ['GET'], delay: 0 } })
      for (const method of ['PUT', 'GET']) await captureError(api('/', { method, retry }))
      expect(received.map(({ method }) => method)).toEqual(['PUT', 'GET', 'GET'])
    },
  )

  test.each([0, 1, 2])(
    'the signal of level %d aborts a call that has one at each level',
    async (level) => {
      const server = await startServer(() => {})
      const controllers = [0, 1, 2].map(() => new AbortController())
      const [parent, child, callOptions] = controllers.map(({ signal }) => ({ signal }))
      const outcome = captureError(create(parent).create(child).get(server.url, callOptions))
      await waitUntil(() => server.requests)
      controllers[level].abort()
      expect((await outcome).code).toBe('ABORT_ERR')
      expect(controllers.flatMap(({ signal }) => getEventListeners(signal, 'abort'))).toEqual([])
    },
  )

  test("an instance's default body is not sent to another origin", async () => {
    const [baseServer, other] = [await startRecorder(), await startRecorder()]
    const api = create({ baseUrl: baseServer.url, form: { secret: '1' } })
    await api.post('/')
    await api.post(other.url)
    expect([baseServer.received[0].text, other.received[0].text]).toEqual(['secret=1', ''])
  })

  test('white space around `baseUrl` is not in the path', async () => {
    const { url, received } = await startRecorder()
    const api = create({ baseUrl: ` ${url}/v1 \n` })
    await api.get('/users')
    await api.create({ baseUrl: '/admin ' }).get('users')
    expect(received.map(({ url }) => url)).toEqual(['/v1/users', '/v1/admin/users'])
  })

  test('`text` resolves to the body as modified by a response step', async () => {
    const { url } = await startStaticServer('{"secret":1', { 'content-type': 'application/json' })
    const redact = () => (context) => ({ ...context, body: context.body.replace('secret', '***') })
    const api = extend({ Response: { redact } }).create({ redact: true })
    expect(await api.text(url)).toBe('{"***":1')
  })

  test('`text` parses the body of a status error', async () => {
    const { url } = await startStaticServer(
      '{"reason":1}',
      { 'content-type': 'application/json' },
      400,
    )
    expect((await captureError(create().text(url))).body).toEqual({ reason: 1 })
    expect(await create().text(url, { status: false })).toBe('{"reason":1}')
  })
})

describe.each(transports)('$name', (entry) => {
  const { client, create, layers, toFetch, Request } = entry

  test.each([
    [{ gaurd: true }, '`gaurd` is not an option; use `guard`'],
    [{ params: { id: 1 } }, '`params` is not an option; use `qs`'],
    [{ baseURL: '/' }, '`baseURL` is not an option; use `baseUrl`'],
    [{ Headers: {} }, '`Headers` is not an option; use `headers`'],
  ])('every client rejects %j, and names the right option', async (options, message) => {
    const { url, received } = await startRecorder()
    for (const call of [client, entry.buffer, entry.stream, create().delete, layers(client).delete])
      expect((await captureError(call(url, options))).message).toBe(message)
    expect(() => create(options)).toThrow(message)
    expect(received).toEqual([])
  })

  test('`client` accepts an unknown option that resembles no known one', async () => {
    const { url } = await startRecorder()
    expect((await client(url, { provider: 'local', post: 'users' })).body).toBe('ok')
  })

  test('`port` beside `baseUrl` is rejected, and a later `baseUrl` replaces an earlier `port`', async () => {
    const { url, port } = await startRecorder()
    expect((await captureError(create({ baseUrl: url }).get('/', { port }))).message).toMatch(
      '`port`',
    )
    expect(await create({ port }).text('/', { baseUrl: url })).toBe('ok')
  })

  test('a rejected option closes the body stream', async () => {
    const body = new PassThrough()
    await captureError(create().post((await startRecorder()).url, { body, gaurd: true }))
    expect(body.destroyed).toBe(true)
  })

  test('a pipeline rejects a body without a method', async () => {
    const pipeline = entry.compose(
      Request.defaults(),
      Request.url('http://127.0.0.1'),
      Request.json(1),
    )
    expect((await captureError(pipeline())).message).toMatch('`method`')
    expect((await pipeline({ method: 'GET' })).body).toBe('1')
  })

  test('queued calls send the ids that they were started with', async () => {
    const { url, received } = await startRecorder()
    const api = create({ baseUrl: url, limit: { concurrency: 1 } })
    const pathParams = {}
    await Promise.all(
      [1, 2, 3].map((id) => api.delete('/{id}', { pathParams: Object.assign(pathParams, { id }) })),
    )
    expect(received.map(({ url }) => url)).toEqual(['/1', '/2', '/3'])
  })

  test("a call's `redirect.max` keeps the instance's `allowHeaders`", async () => {
    const other = await startRecorder()
    const { url } = await startStaticServer('', { location: other.url }, 302)
    const api = create({
      baseUrl: url,
      headers: { 'x-account': '1' },
      redirect: { allowHeaders: [] },
    })
    await api.get('/', { redirect: { max: 3 } })
    expect(other.received[0].headers).not.toHaveProperty('x-account')
  })

  test.runIf(entry.hasSockets)("a call's `guard` keeps the instance's `deny`", async () => {
    const { url } = await startRecorder()
    const api = create({ guard: { deny: ['127.0.0.1'] } })
    const error = await captureError(api.get(url, { guard: { allow: ['127.0.0.0/8'] } }))
    expect(error.code).toBe('ERR_FORBIDDEN_ADDRESS')
  })

  test.each([{ idempotencyKey: 'job-1' }, { headers: { 'Idempotency-Key': 'job-1' } }])(
    '%j is rejected as a default',
    (defaults) => {
      for (const createClient of [
        create,
        (input) => toFetch(client, input),
        (input) => layers(client, { defaults: input }),
      ])
        expect(() => createClient(defaults)).toThrow(/`idempotencyKey`.*use `true`/)
    },
  )

  describe.each([false, true])('reauth with keep: %s', (keep) => {
    async function setUp(credentials) {
      const server = await startRecorder(({ headers }, res) =>
        res
          .writeHead(/service/.test(`${headers.authorization} ${headers['x-token']}`) ? 200 : 401)
          .end(),
      )
      const api = create({ baseUrl: server.url, reauth: { login: () => credentials, keep } })
      return { api, received: server.received }
    }
    const service = { auth: { bearer: 'service' } }

    test.each([
      [service, { auth: { bearer: 'revoked' } }],
      [service, { headers: { authorization: 'Bearer revoked' } }],
      [service, { headers: { cookie: 'sid=revoked' } }],
      [{ headers: { 'x-token': 'service' } }, { headers: { 'x-token': 'revoked' } }],
    ])(
      'login %j does not replace the credentials %j of a call or child',
      async (credentials, callCredentials) => {
        const { api, received } = await setUp(credentials)
        for (const _round of ['before', 'after']) {
          expect((await captureError(api.delete('/', callCredentials))).statusCode).toBe(401)
          expect((await captureError(api.create(callCredentials).delete('/'))).statusCode).toBe(401)
          await api.get('/')
        }
        expect(received.filter(({ method }) => method === 'DELETE')).toHaveLength(4)
      },
    )

    test('an unrelated header of a call does not prevent the login', async () => {
      const { api } = await setUp(service)
      expect((await api.get('/', { headers: { 'x-csrf-token': '1' } })).res.statusCode).toBe(200)
    })
  })
})

describe.each(transports)('$name', ({ client, create, toFetch }) => {
  test('toFetch copies its defaults when it is created', async () => {
    const { url, received } = await startRecorder()
    const auth = { bearer: 'first' }
    const fetch = toFetch(client, { auth })
    auth.bearer = 'second'
    await (await fetch(url)).text()
    expect(received[0].headers.authorization).toBe('Bearer first')
  })

  test("a Map as the cache's store is not copied", async () => {
    const { url } = await startStaticServer('ok', { 'cache-control': 'max-age=60' })
    for (const toOption of [(store) => store, (store) => ({ store })]) {
      const [callStore, instanceStore] = [new Map(), new Map()]
      await client(url, { cache: toOption(callStore) })
      await create({ cache: toOption(instanceStore) })(url)
      await waitUntil(() => callStore.size > 0 && instanceStore.size > 0)
    }
  })

  test("the result of Node's `url.parse` or `urlToHttpOptions` is valid options", async () => {
    const { url, received } = await startRecorder()
    const href = `${url}/a?b=1#c`
    for (const options of [{ ...parse(href) }, urlToHttpOptions(new URL(href))])
      for (const call of [client, create()]) await call(options)
    expect(received.map((request) => request.url)).toEqual(Array(4).fill('/a?b=1'))
  })
})
