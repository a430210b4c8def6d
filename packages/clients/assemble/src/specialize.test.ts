import { setImmediate } from 'node:timers/promises'
import { queryObjects } from 'node:v8'
import { auth } from '@hoplet/auth'
import { buffer } from '@hoplet/buffer'
import { json } from '@hoplet/json'
import { redirect } from '@hoplet/redirect'
import { retry } from '@hoplet/retry'
import { send } from '@hoplet/send'
import { requestStep } from '@hoplet/step'
import { captureError, startRecorder, startStaticServer } from '@hoplet/testkit'
import { transport } from '@hoplet/transport'
import { url } from '@hoplet/url'
import { withOptions, wrapper } from '@hoplet/wrapper'
import { expect, test, vi } from 'vitest'
import { assemble } from './index'
import { UNBOUND_CALL_COUNT } from './specialize'

/** Makes the calls after which `api` binds its defaults. They are aborted before they are sent. */
async function warmUp(api) {
  for (let index = 0; index < UNBOUND_CALL_COUNT; index++)
    await captureError(api('/', { signal: AbortSignal.abort() }))
  return api
}

/** A warm instance with `defaults`, whose option `tenant` sets the header x-tenant. */
async function setUp(defaults, tables = {}) {
  const server = await startStaticServer('')
  const factory = vi.fn((value) => (context) => {
    context.options.headers['x-tenant'] = value
    return context
  })
  const { create } = assemble({
    Request: {
      url,
      json,
      auth,
      tenant: requestStep('tenant', {}, factory),
      send,
      ...tables.Request,
    },
    Response: { redirect, buffer },
    Wrapper: { retry, ...tables.Wrapper },
  })
  const listHeader = (name) => server.received.map(({ headers }) => headers[name])
  const api = await warmUp(create({ baseUrl: server.url, ...defaults }))
  return { api, factory, listHeader }
}

test("a default's factory runs once, and a call's own value applies to that call alone", async () => {
  const { api, factory, listHeader } = await setUp({ tenant: 'a' })
  for (const tenant of ['b', undefined, 'c', undefined, false, 'a']) await api('/', { tenant })
  expect(listHeader('x-tenant')).toEqual(['b', 'a', 'c', 'a', undefined, 'a'])
  expect(factory.mock.calls.flat()).toEqual(['a', 'b', 'c'])
})

test('instances with the same option names keep their own values', async () => {
  const { api, listHeader } = await setUp({ auth: { bearer: 'parent' } })
  const [first, second] = ['1', '2'].map((bearer) => api.create({ auth: { bearer } }))
  await warmUp(first)
  for (const client of [api, first, second, first, api]) await client('/')
  expect(listHeader('authorization')).toEqual(
    ['parent', '1', '2', '1', 'parent'].map((token) => `Bearer ${token}`),
  )
})

test('a bound credential is sent to its own origin only', async () => {
  const other = await startStaticServer('')
  const home = await startRecorder(({ url }, res) =>
    res.writeHead(url === '/moved' ? 302 : 200, { location: other.url }).end(),
  )
  const { api } = await setUp({ baseUrl: home.url, auth: { bearer: 'secret' } })
  for (const target of ['/', other.url, '/moved', '/', other.url, '/moved']) await api(target)
  const listTokens = ({ received }) => received.map(({ headers }) => headers.authorization)
  expect(listTokens(home)).toEqual(Array(4).fill('Bearer secret'))
  expect(listTokens(other)).toEqual(Array(4).fill(undefined))
})

test('a wrapper can replace or remove a default that earlier calls have used', async () => {
  const overrides = []
  const change = wrapper(
    'change',
    { isAlwaysOn: true },
    () => (next, input) => next(withOptions(input, overrides.shift())),
  )
  const { api, listHeader } = await setUp({ tenant: 'a' }, { Wrapper: { change } })
  overrides.push({}, { tenant: 'b' }, { tenant: undefined }, {})
  while (overrides.length) await api('/')
  expect(listHeader('x-tenant')).toEqual(['a', 'b', undefined, 'a'])
})

test('a wrapper that mutates a default changes only its own call', async () => {
  const actAs = wrapper('actAs', {}, (bearer) => (next, input) => {
    input.auth.bearer = bearer
    return next(input)
  })
  const { api, listHeader } = await setUp({ auth: { bearer: 'service' } }, { Wrapper: { actAs } })
  for (const user of [undefined, 'user', undefined]) await api('/', { actAs: user })
  expect(listHeader('authorization')).toEqual(['Bearer service', 'Bearer user', 'Bearer service'])
})

test('calls with more sets of options than an instance keeps get their own middleware', async () => {
  const names = Array.from({ length: 7 }, (_, bit) => `bit${bit}`)
  const createBitStep = (name) =>
    requestStep(name, {}, (value) => (context) => {
      context.options.headers.sum = (context.options.headers.sum ?? 0) + value
      return context
    })
  const Request = Object.fromEntries(names.map((name) => [name, createBitStep(name)]))
  const { api, listHeader } = await setUp({}, { Request })
  const sums = [...Array.from({ length: 100 }, (_, index) => index + 1), 1, 100]
  for (const sum of sums)
    await api('/', Object.fromEntries(names.map((name, bit) => [name, sum & (2 ** bit) || null])))
  expect(listHeader('sum').map(Number)).toEqual(sums)
})

test.each([{ retry: { limit: 'many' } }, { auth: { bearer: 1 } }])(
  'each call with the invalid default %j has its own error',
  async (defaults) => {
    const { api, listHeader } = await setUp(defaults)
    const errors = [await captureError(api('/')), await captureError(api('/'))]
    expect(errors.map(({ code }) => code)).toEqual(['ERR_INVALID_OPTION', 'ERR_INVALID_OPTION'])
    expect(errors[0]).not.toBe(errors[1])
    expect(listHeader('host')).toEqual([])
  },
)

test('an instance does not retain the options of the call that bound its defaults', async () => {
  class Meta {}
  // A socket would reference its first request.
  const send = transport('canned', {}, () => () => new Response())
  const { api } = await setUp({ tenant: 'a', retry: 1 }, { Request: { send } })
  await api.post('/', { meta: new Meta(), json: { id: 1 } }).then(() => {})
  await setImmediate()
  expect(queryObjects(Meta)).toBe(0)
  await api.close()
})
