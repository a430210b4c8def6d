// The per-call state that middleware can read and write.
import { callOf, requestStep, responseStep } from '@hoplet/step'
import {
  captureError,
  getClosedPort,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { cancellable, transportWrapper, withOptions, wrapper } from '@hoplet/wrapper'
import { layers, paginate } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const createHeaderStep = (name, header, properties = {}) =>
  requestStep(name, properties, (value) => (context) => {
    context.options.headers[header] = typeof value === 'function' ? value(context) : value
    return context
  })

/** Responds with 503, 401 and 307, and then always with 200. */
const startFlakyServer = () =>
  startRecorder((_, res, count) =>
    res.writeHead([503, 401, 307][count - 1] ?? 200, { location: '/b' }).end(),
  )

const login = () => ({ headers: { authorization: 'new' } })
let keyCount = 0
const getCallKey = (context) => callOf(context).keep('key', () => `${++keyCount}`)
const getReceivedKeys = ({ received }) => received.map(({ headers }) => headers['x-key'])

describe.each(transports)('$name', (toolkit) => {
  const keyed = createHeaderStep('keyed', 'x-key')
  const spy = transportWrapper('spy', {}, (onRequest) => (next, context) => {
    onRequest(context)
    return next(context)
  })
  const { client, create } = toolkit.extend({ Request: { keyed }, Wrapper: { spy } })

  test('a kept value persists across retries, logins and redirects, and not across calls', async () => {
    const server = await startFlakyServer()
    const api = create({
      baseUrl: server.url,
      keyed: getCallKey,
      retry: { delay: 0 },
      reauth: login,
    })
    const { options } = await api('/')
    await api('/')
    await client({ ...options, keyed: getCallKey })
    const [first] = getReceivedKeys(server).map(Number)
    expect(getReceivedKeys(server).map(Number)).toEqual([0, 0, 0, 0, 1, 2].map((n) => first + n))
  })

  test('each kind of middleware runs the documented number of times', async () => {
    const runs = {}
    const count = (name) => (runs[name] = (runs[name] ?? 0) + 1)
    const createCountingStep = (name, place) =>
      Object.assign(() => (context) => count(name) && context, { place, isAlwaysOn: true })
    const createWrappedClient = (defineWrapper, name) =>
      defineWrapper(name, { isAlwaysOn: true }, () => (next, input) => count(name) && next(input))
    const { client } = toolkit.extend({
      Request: { request: createCountingStep('request') },
      Response: {
        seen: createCountingStep('seen', 'cookies'),
        result: createCountingStep('result'),
      },
      Wrapper: {
        call: createWrappedClient(wrapper, 'call'),
        hop: createWrappedClient(transportWrapper, 'hop'),
      },
    })
    // Without Content-Length, `retry` might discard the 503 before any step has read it.
    const headers = { location: '/b', 'content-length': 0 }
    const { url } = await startRecorder((_, res, count) =>
      res.writeHead([503, 307][count - 1] ?? 200, headers).end(),
    )
    await client(url, { retry: { delay: 0 }, status: false })
    expect(runs).toEqual({ call: 1, result: 2, request: 3, hop: 3, seen: 3 })
  })

  test("in a pipeline, a kept value persists across a wrapper's attempts", async () => {
    const { defaults, url, send } = toolkit.Request
    const retrying = toolkit.Wrapper.retry({ delay: 0, statusCodes: [503, 401], limit: 2 })
    for (const createPipeline of [
      (target) => retrying(toolkit.extend({})(defaults(), url(target), keyed(getCallKey), send())),
      (target) =>
        toolkit.extend({})(
          defaults(),
          url(target),
          retrying((input) => send()(keyed(getCallKey)(input))),
        ),
    ]) {
      const server = await startFlakyServer()
      const pipeline = createPipeline(server.url)
      for (const _ of [1, 2]) (await pipeline()).res.destroy()
      const [first] = getReceivedKeys(server).map(Number)
      expect(getReceivedKeys(server).map(Number)).toEqual([0, 0, 0, 1].map((n) => first + n))
    }
  })

  test('callOf reports the initial origin, attempt, hop, sent count and credentials', async () => {
    const { url } = await startFlakyServer()
    const received = []
    const onRequest = (context) => {
      const { home, attempt, hop, sent, credentials } = callOf(context)
      received.push([home, attempt, hop, sent, credentials.map(({ headers }) => headers)])
    }
    await client(url, { spy: onRequest, retry: { delay: 0 }, reauth: login })
    expect(received).toEqual([
      [url, 1, 0, 0, [{}]],
      [url, 2, 0, 1, [{}]],
      [url, 3, 0, 2, [{ authorization: 'new' }]],
      [url, 3, 1, 3, [{ authorization: 'new' }]],
    ])
  })

  test('options can be a class instance with getters', async () => {
    const { url, received } = await startRecorder()
    class Options {
      #page = 2
      url = url
      get qs() {
        return { page: this.#page }
      }
    }
    await client(new Options())
    expect(received[0].url).toBe('/?page=2')
  })

  describe('a third-party wrapper', () => {
    const createWrappedClient = (run) =>
      toolkit.extend({ Wrapper: { own: wrapper('own', {}, () => run) } }).client

    test("can abort a request, and the caller's signal still aborts it too", async () => {
      const server = await startServer(() => {})
      const controller = new AbortController()
      for (const [cause, selectAbort] of [
        ['wrapper', (wrapperAbort) => wrapperAbort],
        ['caller', () => (reason) => controller.abort(reason)],
      ]) {
        const call = createWrappedClient((next, callInput) => {
          const { input, abort, release } = cancellable(callInput)
          setTimeout(selectAbort(abort), 20, cause)
          return next(input).finally(release)
        })
        const error = await captureError(call(server.url, { own: true, signal: controller.signal }))
        expect(error).toMatchObject({ code: 'ABORT_ERR', cause })
        await waitUntil(() => server.areSocketsUnused())
      }
    })

    test.each([
      ['a spread', (input, signal) => ({ ...input, signal })],
      ['withOptions', (input, signal) => withOptions(input, { signal })],
      ['an assignment', (input, signal) => Object.assign(withOptions(input), { signal })],
    ])("replaces the deadline's signal with its own by %s", async (_, replace) => {
      const { url } = await startServer(() => {})
      const call = createWrappedClient((next, input) =>
        next(replace(input, AbortSignal.timeout(20))),
      )
      expect((await captureError(call(url, { own: true, deadline: 20_000 }))).code).toBe(
        'ABORT_ERR',
      )
    })
  })

  test('an isAlwaysOn step receives the settings of each call', async () => {
    const tag = requestStep(
      'tag',
      { isAlwaysOn: true, settings: ['label'] },
      (_, call) => (context) => {
        context.options.headers['x-label'] = call?.label ?? 'none'
        return context
      },
    )
    const { url, received } = await startRecorder()
    const { client } = toolkit.extend({ Request: { tag } })
    for (const label of ['a', undefined, 'b']) await client(url, { label })
    expect(received.map(({ headers }) => headers['x-label'])).toEqual(['a', 'none', 'b'])
  })

  describe("an error's stack has at most four hoplet frames", () => {
    const wrapperOptions = {
      retry: { delay: 0 },
      deadline: 9000,
      limit: { concurrency: 1 },
      logs: () => {},
    }
    const { defaults, url, send } = toolkit.Request
    const { buffer, status } = toolkit.Response
    const createPipeline = (target) =>
      toolkit.extend({})(defaults(), url(target), send(), buffer(), status())
    const FORMS = {
      client: (target) => client(target),
      'a client with wrappers': (target) => client(target, wrapperOptions),
      'a wrapper that rejects its option': (target) => client(target, { retry: 'x' }),
      'a shorthand': (target) => create(wrapperOptions).json(target),
      paginate: (target) => paginate(client, target).next(),
      layers: (target) => layers(create().json).get(target),
      'a pipeline': (target) => createPipeline(target)(),
      'a wrapped pipeline': (target) =>
        toolkit.Wrapper.retry({ delay: 0 })(createPipeline(target))(),
    }
    test.each(Object.entries(FORMS))('for %s', async (_, call) => {
      const targets = [
        (await startStaticServer('', {}, 503)).url,
        `http://127.0.0.1:${await getClosedPort()}`,
        'no url',
      ]
      for (const target of targets) {
        async function loadInvoice() {
          await call(target)
        }
        const { stack } = await captureError(loadInvoice())
        const libraryFrames = stack.split('\n').filter((frame) => /packages\/(?!dev)/.test(frame))
        expect(libraryFrames.length, stack).toBeLessThanOrEqual(4)
        expect(stack).toContain('loadInvoice')
      }
    })
  })

  describe('third-party steps follow the same property rules as built-in steps', () => {
    const extended = toolkit.extend({
      Request: {
        member: createHeaderStep('member', 'x-member', { isCredential: true }),
        token: createHeaderStep('token', 'authorization', {
          place: 'credentials',
          isCredential: true,
          setsAuthorization: true,
        }),
        xml: requestStep('xml', { place: 'body' }, (body) => (context) => ({ ...context, body })),
      },
    })

    test('the last Authorization option and the last body option replace earlier ones', async () => {
      const { url: baseUrl, received } = await startRecorder()
      const [builtInOptions, customOptions] = [
        { auth: { bearer: 'built-in' }, json: 1 },
        { token: 'custom', xml: '<a/>' },
      ]
      await extended.create({ baseUrl, ...customOptions }).post('/', builtInOptions)
      await extended.create({ baseUrl, ...builtInOptions }).post('/', customOptions)
      await layers(extended.client, { defaults: { baseUrl, ...customOptions } }).post(
        '/',
        builtInOptions,
      )
      expect(received.map(({ headers, text }) => `${headers.authorization} ${text}`)).toEqual([
        'Bearer built-in 1',
        'custom <a/>',
        'Bearer built-in 1',
      ])
    })

    test('a 303 drops any body', async () => {
      const { url, received } = await startRecorder((_, res, count) =>
        res.writeHead(count > 1 ? 200 : 303, { location: '/' }).end(),
      )
      await extended.client(url, { method: 'POST', xml: '<a/>', redirect: { all: true } })
      expect(received.map(({ method, text }) => method + text)).toEqual(['POST<a/>', 'GET'])
    })

    test('a kept login is not sent with a call that has its own credential', async () => {
      const { url: baseUrl } = await startRecorder(({ headers }, res) => {
        const users = [headers.authorization, headers['x-member']].filter(Boolean)
        res.writeHead(users.length ? 200 : 401).end(users.join())
      })
      const api = extended.create({ baseUrl, reauth: { keep: true, login } })
      const bodies = []
      for (const options of [{}, { member: 'bob' }, {}]) bodies.push(await api.text('/', options))
      expect(bodies).toEqual(['new', 'bob', 'new'])
    })
  })
})

test("an always-on factory that reads two options receives each call's own options", async () => {
  const { url, received } = await startRecorder()
  const label = requestStep(
    'label',
    { isAlwaysOn: true, reads: ['label', 'prefix'] },
    (_, { meta }) =>
      (context) => {
        context.options.headers['x-user'] = meta.user
        return context
      },
  )
  const { client } = transports[0].extend({ Request: { label } })
  for (const user of ['ada', 'bob']) await client(url, { meta: { user } })
  expect(received.map(({ headers }) => headers['x-user'])).toEqual(['ada', 'bob'])
})

test('a call whose result cannot be finished rejects, and does not block `close`', async () => {
  const { url } = await startRecorder()
  const api = transports[0].create({}).use(async (context, next) => {
    const result = await next(context)
    return { ...result, options: Object.freeze({}) }
  })
  expect(await captureError(api.get(url))).toBeInstanceOf(TypeError)
  await api.close()
}, 5000)

test('a redirect factory that throws closes the response', async () => {
  const responses = []
  const { url } = await startServer((_, res) => responses.push(res) && res.write('a'))
  const redirect = responseStep('redirect', { place: 'redirect' }, () => {
    throw new Error('invalid setting')
  })
  const { client } = transports[0].extend({ Response: { redirect } })
  expect((await captureError(client(url))).message).toBe('invalid setting')
  await waitUntil(() => responses[0].destroyed)
}, 5000)
