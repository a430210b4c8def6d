// Compiled by types.test.ts, and never run.
import { createReadStream } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { Agent, type RequestOptions } from 'node:https'
import type { Readable } from 'node:stream'
import { cache } from '@hoplet/cache'
import * as lean from '@hoplet/client'
import { cookie } from '@hoplet/cookie'
import { parse } from '@hoplet/parse'
import { qs } from '@hoplet/qs'
import hoplet, {
  batch,
  buffer,
  type ClientOptions,
  client,
  create,
  extend,
  HopletError,
  layers,
  loader,
  paginate,
  stream,
  toFetch,
} from 'hoplet'
import { CookieJar } from 'tough-cookie'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

type User = { name: string }
const url = 'http://example.test'

expectTypeOf((await client({ url })).body).toBeUnknown()
expectTypeOf((await client<User>({ url })).body).toEqualTypeOf<User>()
expectTypeOf((await client({ url })).res).toExtend<IncomingMessage>()
expectTypeOf((await buffer({ url })).body).toExtend<Buffer>()
expectTypeOf((await stream({ url })).body).toExtend<Readable>()

declare const node: Omit<RequestOptions, 'headers'>
const options: ClientOptions = {
  ...node,
  url: new URL(url),
  agent: new Agent(),
  cookie: new CookieJar(),
}
await client({ ...options, body: () => createReadStream(''), headers: new Headers() })
await client({ url, multipart: { a: [1, createReadStream('')], b: { body: '', options: {} } } })
// @ts-expect-error: a misspelt option
await client({ url, timeOut: 1 })
// @ts-expect-error: an object is not a body
await client({ url, body: { a: 1 } })

// @ts-expect-error: the lean client has no cookie step
await lean.client({ url, cookie: {} })
await lean.extend({ Request: { cookie }, Response: { cookie } }).client({ url, cookie: {} })

const traced = extend({
  Request: {
    qs: (query) => qs(query, { stringify: () => '' }),
    trace: (id: string) => (context) => {
      context.options.headers['x-trace'] = id
      return context
    },
  },
  Response: {
    parse: () => (context) => ({ ...context, body: context.body.length }),
    audit: () => (context) => ({ ...context, seen: context.url }),
  },
})
await traced.client({ url, trace: 'a', audit: true, cookie: {} })
await traced.extend({}).stream({ url, trace: 'a' })
// @ts-expect-error: the option has the type of the factory's argument
await traced.client({ url, trace: 1 })
// @ts-expect-error: the parent has no such option
await client({ url, trace: 'a' })
// @ts-expect-error: string must return text
extend({ Response: { string: () => (context) => ({ ...context, body: 1 }) } })

hoplet.Response.parse = () => parse({ strict: true })
hoplet.Request.form = (fields) => (context) => ({ ...context, body: String(fields) })

const { Request, Response } = hoplet
const pipeline = hoplet(Request.defaults(), Request.send(), Response.buffer(), Response.string())
expectTypeOf((await pipeline()).body).toEqualTypeOf<string>()

declare const error: unknown
if (error instanceof HopletError) expectTypeOf(error.statusCode).toEqualTypeOf<number | undefined>()

await client({
  url,
  retry: { onRetry: (error) => error.code },
  reauth: () => ({ auth: { bearer: '' } }),
})
const timed = extend({
  Wrapper: {
    timed: (report: (url: string) => void) => (next) => async (input) => {
      const result = await next(input)
      report(result.url)
      return result
    },
  },
})
await timed.client({ url, timed: (address) => address.length })

await lean.extend({ Wrapper: { cache } }).client({ url, cache: { store: new Map(), ttl: 1 } })
// @ts-expect-error: no such store
await client({ url, cache: 'disk' })

const isUser = (value: unknown): value is User => Boolean(value)
expectTypeOf(
  (await client({ url, validate: z.object({ name: z.string() }) })).body,
).toEqualTypeOf<User>()
expectTypeOf(
  (await client({ url, validate: v.object({ name: v.string() }) })).body,
).toEqualTypeOf<User>()
expectTypeOf((await client({ url, validate: isUser })).body).toEqualTypeOf<User>()

const api = create({ baseUrl: url, logs: ({ timing }) => timing.total }).create({
  progress: { upload: ({ bytes }) => bytes },
})
expectTypeOf((await api.post<User>('/', { json: {} })).body).toEqualTypeOf<User>()
expectTypeOf(await api.json('/', { validate: isUser })).toEqualTypeOf<User>()
expectTypeOf(await api.text('/')).toEqualTypeOf<string>()
expectTypeOf(api.duplex('/')).toExtend<Readable>()
await traced.create({ trace: 'a' }).get('/', { trace: 'b' })
// @ts-expect-error: a misspelt option
await api.get('/', { timeOut: 1 })

expectTypeOf((await batch(client<User>, [{ url }]))[0]?.body).toExtend<User | undefined>()
expectTypeOf(
  await batch((path, options) => api.json<User>(path, options), ['/'], { settle: true }),
).toEqualTypeOf<PromiseSettledResult<User>[]>()
expectTypeOf(
  await loader((ids: number[]) => api.json<User[]>('/', { qs: { ids } }))(1),
).toEqualTypeOf<User>()
for await (const page of paginate(
  client<User[]>,
  { url },
  { next: ({ body }) => ({ qs: { after: body.length } }) },
)) {
  expectTypeOf(page.body).toEqualTypeOf<User[]>()
}
for await (const page of paginate(api<User[]>, { url }))
  expectTypeOf(page.body).toEqualTypeOf<User[]>()
expectTypeOf(toFetch(api, { retry: 1 })).toExtend<typeof fetch>()

const app = layers(client, { defaults: { baseUrl: url } })
app.on('create', ({ request, respond }) => respond(request.options.url))
app.on(404, ({ error }) => error)
// @ts-expect-error: no such event
app.on('done', () => {})
// @ts-expect-error: only a create listener can respond
app.on('data', ({ respond }) => respond)
// @ts-expect-error: a misspelt option
toFetch(client, { retries: 1 })
// @ts-expect-error: a misspelt option
paginate(client, { uri: url })
await batch(client, [{ url }])
await client<User>(options)
for await (const page of paginate(
  api,
  { url, validate: isUser },
  { next: ({ body }) => body.name },
))
  expectTypeOf(page.body).toEqualTypeOf<User>()

await client({ url: 'https://example.com', guard: { allow: ['10.0.0.0/8'] } })
await client({ url, connectTimeout: 1000, maxConnectionAge: 60_000 })

// If the client resolves to a body, each page is that body.
for await (const page of paginate(create().json, {
  url: '/',
  validate: (value): value is number[] => Array.isArray(value),
}))
  page.at(0)
await batch(client, ['https://example.com', { url: 'https://example.com' }])
await layers(create().json).post('/', { json: 1 })

// A literal URL determines the required path parameters.
await client('https://example.com/{team}/users/{id}?q={x}', { pathParams: { team: 'a', id: 1 } })
await client({ url: 'https://example.com/{id}' })
// @ts-expect-error: a misspelt name
await client({ url: 'https://example.com/{id}', pathParams: { di: 1 } })
// @ts-expect-error: a missing name
await create().json('/{team}/{id}', { pathParams: { id: 1 } })
// @ts-expect-error: a value that may be absent
await create().text('/{id}', { pathParams: { id: undefined } })
// @ts-expect-error: a missing name, beside the URL
await hoplet.stream({ url: '/{id}', pathParams: { other: 1 } })
// @ts-expect-error: a misspelt name, in a shorthand
await create().text({ url: '/{id}', pathParams: { di: 1 } })
await hoplet.buffer({ url: '/{id}', pathParams: { id: 1 } })
await create().text({ url: String(Date.now()), pathParams: { any: 1 } })
await client<User>({ url: '/{id}', pathParams: { id: 1 } })
paginate(client, { url: '/{id}', pathParams: { id: 1 } })
layers(client, { defaults: { pathParams: { team: 'a' } } })

// @ts-expect-error: a number is neither a URL nor options
await client(1)
// A URL object is accepted where one of its fields conflicts with an option.
await extend({ Request: { hash: () => (context) => context } }).client(new URL(url))
expectTypeOf((await batch(client, [url], { concurrency: 1 }))[0]?.res).toExtend<
  IncomingMessage | undefined
>()

// Functions that are chosen at run time can be called.
const anyOptions: Parameters<typeof client>[0] = { url: '/' } as import('hoplet').ClientOptions
for (const name of ['text', 'buffer', 'empty'] as const) await create()[name]('/', anyOptions)
for (const name of ['client', 'buffer', 'stream'] as const) await hoplet[name](anyOptions)

interface Ids {
  id: number
}
await client('/{id}', { pathParams: { id: 1 } as Ids })
