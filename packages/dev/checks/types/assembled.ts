// Compiled by types.test.ts, and never run.
import type { IncomingMessage } from 'node:http'
import { assemble } from '@hoplet/assemble'
import { auth } from '@hoplet/auth'
import { paginate } from '@hoplet/batch'
import { buffer } from '@hoplet/buffer'
import { compose } from '@hoplet/compose'
import { defaults } from '@hoplet/defaults'
import { fetch } from '@hoplet/fetch'
import { json } from '@hoplet/json'
import { layers } from '@hoplet/layers'
import { type RequestContext, type ResponseContext, setHeader } from '@hoplet/message'
import { parse } from '@hoplet/parse'
import { qs } from '@hoplet/qs'
import { redirect } from '@hoplet/redirect'
import { retry } from '@hoplet/retry'
import { send } from '@hoplet/send'
import { status } from '@hoplet/status'
import { requestStep, responseStep } from '@hoplet/step'
import { string } from '@hoplet/string'
import { toFetch } from '@hoplet/to-fetch'
import { transport } from '@hoplet/transport'
import { url } from '@hoplet/url'
import { validate } from '@hoplet/validate'
import { transportWrapper, wrapper } from '@hoplet/wrapper'
import { buffer as defaultBuffer, client as defaultClient, extend } from 'hoplet'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

type User = { name: string }
const target = 'http://example.test'

const lean = assemble({
  Request: { url, qs, json, auth, send },
  Response: { redirect, buffer, string, parse, status },
  Wrapper: { retry },
})
const commonOptions = { qs: { a: 1 }, json: 1, auth: { bearer: '' }, timeout: 1 }
const user = await lean.client<User>({
  url: '/',
  baseUrl: target,
  redirect: { max: 1 },
  status: false,
  encoding: 'utf8',
  retry: 2,
  ...commonOptions,
})
expectTypeOf(user.body).toEqualTypeOf<User>()
expectTypeOf(user.res).toExtend<IncomingMessage>()
expectTypeOf((await lean.client(target, { qs: {} })).redirected).toEqualTypeOf<boolean>()
expectTypeOf(await lean.create({ baseUrl: target }).json<User>('/')).toEqualTypeOf<User>()
// @ts-expect-error: form is not mounted
await lean.client({ url: target, form: {} })
// @ts-expect-error: validate is not mounted
await lean.create().get(target, { validate: z.string() })
// @ts-expect-error: a step without a setting adds no option
await lean.client({ url: target, buffer: true })
// @ts-expect-error: the option has the type of the factory's argument
await lean.client({ url: target, redirect: 'never' })
expectTypeOf(toFetch(lean.client, { retry: 1 })).toExtend<typeof globalThis.fetch>()
for await (const page of paginate(lean.create()<User[]>, { url: target }))
  expectTypeOf(page.body).toEqualTypeOf<User[]>()
await layers(lean.client, { defaults: { baseUrl: target } }).request({ qs: {} })

const checked = lean.extend({ Request: { qs: (query) => qs(query, {}) }, Response: { validate } })
expectTypeOf((await checked.client(target, { validate: z.number() })).body).toEqualTypeOf<number>()

// The body's type follows from the steps.
const Request = { url, fetch }
expectTypeOf(
  (await assemble({ Request, Response: { buffer, string } }).client(target)).body,
).toEqualTypeOf<string>()
const bytes = assemble({ Request, Response: { buffer } })
expectTypeOf((await bytes.client(target)).body).toExtend<Buffer>()
expectTypeOf((await bytes.client(target)).res.redirectedTo).toEqualTypeOf<string | undefined>()
// @ts-expect-error: no step reads the body
;(await assemble({ Request }).client(target)).body
// @ts-expect-error: json needs parse
await bytes.create().json(target)

// Third-party steps, with and without the helpers.
const signer = Object.assign(
  (secret: string) => (context: RequestContext) => {
    setHeader(context.options.headers, 'x-mac', secret)
    return context
  },
  { place: 'sign', isCredential: true },
)
const stamp = requestStep('stamp', { isAlwaysOn: true }, () => (context) => ({
  ...context,
  stamp: 1,
}))
const etag = responseStep('etag', {}, () => (context) => ({
  ...context,
  etag: context.res.headers.etag,
}))
const lines =
  () =>
  <Context extends ResponseContext & { body: string }>(context: Context) => ({
    ...context,
    lines: context.body.split('\n'),
  })
const timed = wrapper('timed', {}, () => async (next, input) => ({ ...(await next(input)), ms: 1 }))
const routed = transportWrapper('routed', {}, (via: string) => async (next, context) => ({
  ...(await next(context)),
  via,
}))
const customTables = {
  Request: { signer, stamp },
  Response: { etag, lines },
  Wrapper: { timed, routed },
}
const options = { url: target, signer: 's', lines: true, timed: true, routed: 'a' } as const
for (const result of [
  await lean.extend(customTables).client(options),
  await lean.extend(customTables).create().get(options),
  await extend(customTables).client(options),
  await extend(customTables).stream(options),
]) {
  expectTypeOf(result.stamp).toEqualTypeOf<number>()
  expectTypeOf(result.etag).toEqualTypeOf<string | string[] | undefined>()
  expectTypeOf(result.lines).toEqualTypeOf<string[] | undefined>()
  expectTypeOf(result.ms).toEqualTypeOf<number | undefined>()
  expectTypeOf(result.via).toEqualTypeOf<string | undefined>()
}
const inline = extend({
  Response: { seen: () => (context) => ({ ...context, seen: context.url }) },
  Wrapper: { tries: () => (next) => async (input) => ({ ...(await next(input)), tries: 1 }) },
})
expectTypeOf((await inline.client(target)).seen).toEqualTypeOf<string | undefined>()
expectTypeOf((await inline.client(target)).tries).toEqualTypeOf<number | undefined>()
// @ts-expect-error: no step adds this
;(await inline.client(target)).absent

const stub = transport('stub', {}, () => () => ({
  statusCode: 200,
  statusMessage: 'OK',
  headers: {},
  isStub: true,
  async *[Symbol.asyncIterator]() {},
}))
expectTypeOf(
  (await lean.extend({ Request: { send: stub } }).client(target)).res.isStub,
).toEqualTypeOf<boolean>()
const pipelineResult = await timed()(
  compose(defaults(), url(target), stamp(), routed('a')(stub()), etag(), buffer()),
)()
expectTypeOf([pipelineResult.ms, pipelineResult.stamp]).toEqualTypeOf<number[]>()
expectTypeOf(pipelineResult.via).toEqualTypeOf<string>()

expectTypeOf((await defaultClient<User>(target)).body).toEqualTypeOf<User>()
for (const either of [defaultClient, defaultBuffer]) await either({ url: target })
