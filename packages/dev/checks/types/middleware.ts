// Compiled by types.test.ts, and never run.
import type { Readable } from 'node:stream'
import {
  assemble,
  create,
  extend,
  type Instance,
  type NodeResponse,
  Request,
  Response as Steps,
  urlOf,
  Wrapper,
} from 'hoplet'
import * as web from 'hoplet/fetch'
import {
  type BaseResult,
  type CallContext,
  type Middleware,
  transport,
  transportWrapper,
} from 'hoplet/middleware'
import * as undici from 'hoplet/undici'
import { expectTypeOf } from 'vitest'

interface Session {
  user: string
}
declare const session: Session

create({ meta: session })
  .use(async (context, next) => {
    context.options.headers['x-request-id'] = crypto.randomUUID()
    context.options.json = { user: context.options.meta?.user }
    // @ts-expect-error: a misspelled option
    context.options.timeOut = 1
    const result = await next(context)
    expectTypeOf(urlOf(context.options)).toBeString()
    expectTypeOf(result.res).toEqualTypeOf<NodeResponse>()
    expectTypeOf(result.body).toBeUnknown()
    return result
  })
  .use(
    async (context, next) => {
      expectTypeOf(context.options.hostname).toBeString()
      return context.options.meta?.user ? new Response('{}') : next(context)
    },
    { place: 'network' },
  )
  .use(async (context, next) => ({ ...(await next(context)), body: context.options.json }), {
    place: 'retry',
  })
web.create().use(async (context, next) => {
  context.options.headers.x = String(context.options.meta?.user ?? context.options.json)
  const result = await next(context)
  expectTypeOf(result.res).toEqualTypeOf<web.FetchResponse>()
  return result
})
undici.create().use(async (context, next) => {
  context.options.headers.x = String(context.options.meta?.user ?? context.options.json)
  const result = await next(context)
  expectTypeOf(result.res).toEqualTypeOf<undici.UndiciResponse>()
  return result
})
// @ts-expect-error: a middleware must return a result
create().use(async (context, next) => void (await next(context)))

// A middleware that is declared separately from `use`.
const traced: Middleware<CallContext, BaseResult & { body: unknown }> = (context, next) => {
  context.options.headers.x = '1'
  return next(context)
}
create().use(traced)
web.create().use(traced)

// Standard Responses.
const fixedResponse = transport('fixedResponse', {}, () => () => new Response(''))
const plain = () => async () => new Response('')
expectTypeOf((await extend({ Request: { fixedResponse } }).stream('/')).body).toExtend<Readable>()
expectTypeOf((await extend({ Request: { send: plain } }).stream('/')).body).toExtend<Readable>()
expectTypeOf((await assemble({ Request: { fixedResponse } }).stream('/')).body).toExtend<Readable>()
expectTypeOf((await assemble({ Request: { send: plain } }).stream('/')).body).toExtend<Readable>()
expectTypeOf(
  (await web.extend({ Request: { fixedResponse } }).stream('/')).body,
).not.toExtend<Readable>()
const mock = transportWrapper(
  'mock',
  {},
  (path: string) => async (next, context) =>
    context.options.path === path ? new Response('') : next(context),
)
const stub = transportWrapper('stub', {}, () => () => new Response(''))
const mocked = await extend({ Wrapper: { mock, stub } }).stream('/', { mock: '/', stub: true })
expectTypeOf(mocked.body).toExtend<Readable>()
expectTypeOf(mocked).not.toHaveProperty('status')

// `Instance` without type arguments.
const instances: Instance[] = [
  create(),
  create().use(traced).create({ retry: 1 }),
  extend({
    Wrapper: { mock },
    Response: { count: () => (context) => ({ ...context, count: 1 }) },
  }).create(),
]
for (const api of instances) {
  expectTypeOf((await api.get('/', { cookie: {} })).res).toEqualTypeOf<NodeResponse>()
  // @ts-expect-error: a misspelled option
  await api.get('/', { timeOut: 1 })
}
export const others: [web.Instance, undici.Instance] = [web.create(), undici.create()]

// A middleware in the wrong table.
const { json, qs } = Request
const { status } = Steps
const { retry, cache } = Wrapper
// @ts-expect-error: a wrapper
assemble({ Request: { retry } })
// @ts-expect-error: a request step
assemble({ Wrapper: { json } })
// @ts-expect-error: a request step
assemble({ Response: { qs } })
// @ts-expect-error: a transport wrapper
assemble({ Response: { cache } })
// @ts-expect-error: a response step
assemble({}).extend({ Request: { status } })
// @ts-expect-error: a wrapper
extend({ Request: { retry } })
// @ts-expect-error: a request step
extend({ Wrapper: { json } })
// @ts-expect-error: a request step
extend({ Response: { qs } })
