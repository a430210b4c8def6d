// The properties and helpers of docs/middleware-reference.md, as a third-party package uses them.
import { callbackError, discard, setHeader, sourceOf, statusError } from '@hoplet/message'
import { requestStep, responseStep, withBody } from '@hoplet/step'
import {
  captureError,
  startRecorder,
  startServer,
  startStaticServer,
  waitUntil,
} from '@hoplet/testkit'
import { transport } from '@hoplet/transport'
import { rebuilt, transportWrapper, withOptions, wrapper } from '@hoplet/wrapper'
import { describe, expect, test, vi } from 'vitest'
import { transports } from './transports'

const ALWAYS_ON = { isAlwaysOn: true }
const AT_RETRY = { place: 'retry', isAlwaysOn: true }
const getHeaderValues = (name, ...servers) =>
  servers.flatMap(({ received }) => received.map(({ headers }) => headers[name]))

/** Starts two servers, of which `initial` redirects to `foreign`. */
async function startOrigins() {
  const foreign = await startRecorder()
  return { initial: await startStaticServer('', { location: foreign.url }, 302), foreign }
}

describe.each(transports)('$name', ({ extend, compose, Request, Response }) => {
  test("a step at the place `head` gets the last hop's response, and can reject it before the body is read", async () => {
    let isClosed = false
    const server = await startServer((_, res) => {
      res.on('close', () => {
        isClosed = true
      })
      res.writeHead(202).write('half')
    })
    const check = vi.fn((context) => {
      throw statusError(context)
    })
    const checking = responseStep('checking', { place: 'head', ...ALWAYS_ON }, () => check)
    const { url } = await startStaticServer('', { location: server.url }, 302)
    const error = await captureError(extend({ Response: { checking } }).client(url))
    expect(error).toMatchObject({ code: 'ERR_HTTP_STATUS', statusCode: 202 })
    expect(check).toHaveBeenCalledTimes(1)
    await waitUntil(() => isClosed)
  })

  test('a companion gets the setting and the toolkit on each hop, and is released after a failure too', async () => {
    const { url } = await startRecorder((_, res, count) =>
      count > 1 ? res.destroy() : res.writeHead(307, { location: '/next' }).end(),
    )
    const events = []
    const admit = vi.fn()
    const companion = transportWrapper(
      'gate',
      { place: 'wait' },
      (setting, scope) => (next, context) => {
        admit(setting, context.options, scope)
        events.push('admitted')
        return next(context).finally(() => events.push('released'))
      },
    )
    const gate = transportWrapper(
      'gate',
      { companions: { Wrapper: companion } },
      () => (next, context) => next(context),
    )
    const toolkit = extend({ Wrapper: { gate } })
    const options = { method: 'POST', redirect: { all: true }, gate: 'setting' }
    expect((await captureError(toolkit.client(url, options))).code).toBe('ECONNRESET')
    expect(events).toEqual(['admitted', 'released', 'admitted', 'released'])
    expect(admit.mock.calls[1]).toMatchObject(['setting', { path: '/next' }, toolkit])
  })

  test.each(['admit', 'prepare'])('a factory with the property `%s` is rejected', (name) => {
    const gate = wrapper('gate', { [name]() {} }, () => (next, input) => next(input))
    expect(() => extend({ Wrapper: { gate } })).toThrow('use `companions`')
  })

  test("rebuilt reruns the request steps if there is no body, and keeps the wrapper's changes", async () => {
    const server = await startRecorder()
    let buildCount = 0
    const numbered = requestStep('numbered', ALWAYS_ON, () => (context) => {
      setHeader(context.options.headers, 'x-number', `${++buildCount}`)
      return context
    })
    const twice = transportWrapper('twice', { rebuilds: true }, () => async (next, context) => {
      const marked = withOptions(context, { headers: { 'x-mark': 'kept' } })
      await discard((await next(withOptions(marked))).res)
      return next(await rebuilt(marked))
    })
    const { client } = extend({ Request: { numbered }, Wrapper: { twice } })
    await client(server.url, { twice: true })
    await client(server.url, { twice: true, method: 'PUT', json: [1] })
    expect(getHeaderValues('x-number', server)).toEqual(['1', '2', '3', '3'])
    expect(getHeaderValues('x-mark', server)).toEqual(Array(4).fill('kept'))
  })

  test('rebuilt restores no credentials at another origin', async () => {
    const { initial, foreign } = await startOrigins()
    const late = transportWrapper(
      'late',
      { rebuilds: true },
      () => async (next, context) => next(await rebuilt(context)),
    )
    await extend({ Wrapper: { late } }).client(initial.url, { late: true, auth: { bearer: 't' } })
    expect(getHeaderValues('authorization', initial, foreign)).toEqual(['Bearer t', undefined])
  })

  const member = requestStep('member', { isCredential: true, ...ALWAYS_ON }, () => (context) => {
    setHeader(context.options.headers, 'x-member', 'ada')
    return context
  })

  test('an always-on credential step is not applied at another origin', async () => {
    const { initial, foreign } = await startOrigins()
    const api = extend({ Request: { member } }).create({ baseUrl: initial.url })
    await api('/')
    await api(foreign.url)
    expect(getHeaderValues('x-member', initial, foreign)).toEqual(['ada', undefined, undefined])
  })

  const addMember = transportWrapper(
    'member',
    { isCredential: true },
    () => (next, context) => next(withOptions(context, { headers: { 'x-member': 'ada' } })),
  )

  test.each([
    ['step', [member(), Request.send()]],
    ['step inside an async function', [async (context) => member()(await context), Request.send()]],
    ['transportWrapper', [addMember()(Request.send())]],
  ])('in a pipeline, a credential %s is not applied at another origin', async (_, steps) => {
    const { initial, foreign } = await startOrigins()
    const sendHop = (input) => compose(Request.defaults(input), Request.url(input.url), ...steps)()
    const input = { url: initial.url }
    await compose(sendHop, Response.redirect(input, sendHop), Response.buffer())(input)
    expect(getHeaderValues('x-member', initial, foreign)).toEqual(['ada', undefined])
  })

  test('the fields that steps and wrappers add reach the result', async () => {
    const addFields = (fields) => () => async (next, input) => ({
      ...(await next(input)),
      ...fields,
    })
    const { client } = extend({
      Request: { a: requestStep('a', ALWAYS_ON, () => (context) => ({ ...context, a: 1 })) },
      Response: { b: responseStep('b', ALWAYS_ON, () => (context) => ({ ...context, b: 2 })) },
      Wrapper: {
        c: wrapper('c', ALWAYS_ON, addFields({ c: 3 })),
        d: transportWrapper('d', ALWAYS_ON, addFields({ d: 4 })),
      },
    })
    expect(await client((await startRecorder()).url)).toMatchObject({ a: 1, b: 2, c: 3, d: 4 })
  })

  test('a body from withBody gets its type and length, and a second body is rejected', async () => {
    const csv = requestStep(
      'csv',
      { place: 'body' },
      (row) => (context) => withBody(context, 'csv', row.join(), 'text/csv'),
    )
    const { url, received } = await startRecorder()
    const api = extend({ Request: { csv } }).create({ url, method: 'POST' })
    await api({ csv: [1, 2] })
    expect(received).toMatchObject([
      { text: '1,2', headers: { 'content-type': 'text/csv', 'content-length': '3' } },
    ])
    expect((await captureError(api({ csv: [1], json: [1] }))).code).toBe('ERR_INVALID_OPTION')
  })

  test('retry does not repeat a callbackError', async () => {
    const { url, received } = await startStaticServer('', {}, 503)
    const thrown = Object.assign(new Error('from a callback'), { code: 'ECONNRESET' })
    const throwing = wrapper(
      'throwing',
      AT_RETRY,
      () => (next, input) => next(input).catch(() => Promise.reject(callbackError(thrown))),
    )
    const { client } = extend({ Wrapper: { throwing } })
    expect(await captureError(client(url, { method: 'GET', retry: { delay: 0 } }))).toBe(thrown)
    expect(received).toHaveLength(1)
  })

  test('a custom transport feeds the response steps, and guard rejects it', async () => {
    const echo = transport('echo', {}, () => ({ body }) => ({
      statusCode: 200,
      statusMessage: 'OK',
      headers: { 'content-type': 'application/json' },
      [Symbol.asyncIterator]: () => sourceOf(body)[Symbol.asyncIterator](),
    }))
    const { url } = await startRecorder()
    const api = extend({ Request: { send: echo } }).create({ url, method: 'POST', json: [1] })
    expect((await api({})).body).toEqual([1])
    expect((await captureError(api({ guard: true }))).code).toBe('ERR_INVALID_OPTION')
  })
})
