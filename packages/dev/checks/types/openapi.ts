// Compiled by types.test.ts, also with `exactOptionalPropertyTypes`, and never run.
import { createReadStream } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { assemble } from '@hoplet/assemble'
import { buffer } from '@hoplet/buffer'
import { fetch } from '@hoplet/fetch'
import { create as createMini } from '@hoplet/mini'
import {
  type ErrorBody,
  queryStyle,
  type RouteOptions,
  routes,
  type SuccessBody,
} from '@hoplet/openapi'
import { parse } from '@hoplet/parse'
import { pathParams } from '@hoplet/path-params'
import { string } from '@hoplet/string'
import { url } from '@hoplet/url'
import { client, create, extend, isStatusError } from 'hoplet'
import { expectTypeOf } from 'vitest'
import type { Pet, Problem, paths } from './pets.js'

const instance = create({ baseUrl: '', retry: 2, stringify: queryStyle({ explode: false }) })
const api = routes<paths>(instance)
const petOptions = { pathParams: { id: 1 } }

// The path and the method.
await api.get('/pets')
// @ts-expect-error: no such path
await api.get('/pest')
// @ts-expect-error: the path has no such method
await api.delete('/pets')
// @ts-expect-error: the verb is the method
await api.get('/pets', { method: 'POST' })
// @ts-expect-error: a client has no verbs
routes<paths>(client)

// Parameters.
await api.get('/pets', { qs: { limit: undefined, tags: ['a'] } })
await api.get('/pets', { qs: undefined, headers: undefined })
await api.get('/search', { qs: { q: 'a' } })
// @ts-expect-error: the options are required
await api.get('/pets/{id}')
// @ts-expect-error: pathParams is required
await api.get('/pets/{id}', {})
// @ts-expect-error: a value of the wrong type
await api.get('/pets/{id}', { pathParams: { id: '1' } })
// @ts-expect-error: a required value is not undefined
await api.get('/pets/{id}', { pathParams: { id: undefined } })
// @ts-expect-error: the path has no parameters
await api.get('/pets', petOptions)
// @ts-expect-error: a misspelt parameter
await api.get('/pets', { qs: { limt: 1 } })
// @ts-expect-error: a required query
await api.get('/search', {})
// @ts-expect-error: a required parameter
await api.get('/search', { qs: { page: 1 } })
// @ts-expect-error: the operation has no query
await api.get('/pets/{id}', { ...petOptions, qs: { a: 1 } })

// Headers. Authorization is never required, and other headers may be added.
await api.put('/pets/{id}', { ...petOptions, headers: { 'If-Match': 'a', 'x-other': 1 } })
await api.get('/pets', { headers: new Headers() })
await api.get('/pets/{id}', { ...petOptions, headers: { any: 'thing' } })
// @ts-expect-error: a required header
await api.put('/pets/{id}', petOptions)
// @ts-expect-error: the required header is missing
await api.put('/pets/{id}', { ...petOptions, headers: { 'x-other': 1 } })
// @ts-expect-error: a header of the wrong type
await api.get('/pets', { headers: { 'X-Trace': 1 } })

// Bodies.
await api.post('/pets', { json: { name: 'Rex' } })
await api.post('/pets', { form: { name: 'Rex', age: undefined } })
await api.post('/pets/{id}/photo', {
  ...petOptions,
  multipart: {
    file: () => createReadStream(''),
    side: undefined,
    more: [new Blob([]), 'text'],
    meta: '{}',
  },
})
await api.post('/pets/{id}/photo', { ...petOptions, multipart: new FormData() })
await api.put('/pets/{id}/photo', { ...petOptions, body: createReadStream('') })
// @ts-expect-error: a required body
await api.post('/pets', {})
// @ts-expect-error: a misspelt field
await api.post('/pets', { json: { name: 'Rex', nmae: 'Rex' } })
// @ts-expect-error: a missing field
await api.post('/pets', { form: { age: 1 } })
// @ts-expect-error: the operation takes only a form
await api.post('/login', { json: { user: 'ada' } })
// @ts-expect-error: the operation takes no body
await api.get('/pets', { json: {} })
// @ts-expect-error: a missing part
await api.post('/pets/{id}/photo', { ...petOptions, multipart: { side: 'left' } })
// @ts-expect-error: no such side
await api.post('/pets/{id}/photo', { ...petOptions, multipart: { file: '', side: 'top' } })
// @ts-expect-error: an object must be serialized
await api.post('/pets/{id}/photo', { ...petOptions, multipart: { file: '', meta: { by: '' } } })

// Results.
expectTypeOf((await api.get('/pets')).body).toEqualTypeOf<Pet[]>()
expectTypeOf((await api.get('/pets')).res.statusCode).toEqualTypeOf<number>()
expectTypeOf((await api.get('/pets/{id}', petOptions)).body).toEqualTypeOf<Pet>()
expectTypeOf<SuccessBody<paths, '/pets', 'post'>>().toEqualTypeOf<Pet | { id: number }>()
expectTypeOf<SuccessBody<paths, '/pets/{id}', 'put'>>().toEqualTypeOf<Pet | ''>()
expectTypeOf<SuccessBody<paths, '/pets/{id}', 'delete'>>().toEqualTypeOf<''>()
expectTypeOf<SuccessBody<paths, '/pets/{id}', 'head'>>().toEqualTypeOf<''>()
expectTypeOf<SuccessBody<paths, '/login', 'post'>>().toEqualTypeOf<''>()
expectTypeOf<SuccessBody<paths, '/search', 'get'>>().toEqualTypeOf<string>()
expectTypeOf<SuccessBody<paths, '/pets/{id}/photo', 'post'>>().toEqualTypeOf<{ size: number }>()
expectTypeOf<SuccessBody<paths, '/pets/{id}/photo', 'put'>>().toEqualTypeOf<{ size: number }>()
expectTypeOf<ErrorBody<paths, '/pets', 'get'>>().toEqualTypeOf<Problem>()
expectTypeOf<ErrorBody<paths, '/pets', 'post'>>().toEqualTypeOf<Problem | { fields: string[] }>()
expectTypeOf<ErrorBody<paths, '/pets/{id}', 'delete'>>().toBeUnknown()

const result = await api.anyStatus.get('/pets/{id}', petOptions)
expectTypeOf(result.body).toBeUnknown()
if (result.statusCode === 200) expectTypeOf(result.body).toEqualTypeOf<Pet>()
if (result.statusCode === 404) expectTypeOf(result.body).toEqualTypeOf<Problem>()
if (result.statusCode === 401) expectTypeOf(result.body).toBeUnknown()
if (result.statusCode === 502) expectTypeOf(result.body).toBeUnknown()
if (result.statusCode !== 404 && result.statusCode !== 401) expectTypeOf(result.body).toBeUnknown()

const { statusCode, body } = await api.anyStatus.post('/pets', { json: { name: '' } })
if (statusCode === 422) expectTypeOf(body).toEqualTypeOf<{ fields: string[] }>()
if (statusCode === 409) expectTypeOf(body).toEqualTypeOf<Problem>()
if (statusCode === 500) expectTypeOf(body).toBeUnknown()

const listed = await api.anyStatus.get('/pets')
if (listed.statusCode === 502) expectTypeOf(listed.body).toBeUnknown()
// @ts-expect-error: its parameters are checked too
await api.anyStatus.get('/pets/{id}')

// The instance's other options.
await api.get('/pets', {
  retry: { onRetry: (error) => error.code },
  logs: ({ timing }) => timing.total,
  cache: 'memory',
  signal: undefined,
  status: { message: true },
})
// @ts-expect-error: a misspelt option
await api.get('/pets', { timeOut: 1 })
// @ts-expect-error: no such store
await api.get('/pets', { cache: 'disk' })
// @ts-expect-error: the body would no longer be that of a 2xx
await api.get('/pets', { status: false })
// @ts-expect-error: pick would change the body's type too
await api.get('/pets', { pick: 'data' })
const options: RouteOptions<paths, '/pets/{id}', 'get'> = { ...petOptions, timeout: 1 }
await api.get('/pets/{id}', options)

// With the instance's type argument, the options and the result are exactly those of the instance.
const tenanted = extend({
  Request: { tenant: (_id: string) => (context) => context },
  Response: { seen: () => (context) => ({ ...context, seen: 1 }) },
}).create()
const tenantResult = await routes<paths, typeof tenanted>(tenanted).get('/pets', {
  tenant: 'north',
})
expectTypeOf(tenantResult.body).toEqualTypeOf<Pet[]>()
expectTypeOf(tenantResult.seen).toEqualTypeOf<number | undefined>()
expectTypeOf(tenantResult.res).toExtend<IncomingMessage>()

const lean = assemble({
  Request: { url, pathParams, fetch },
  Response: { buffer, string, parse },
}).create()
expectTypeOf((await routes<paths>(lean).get('/pets/{id}', petOptions)).body).toEqualTypeOf<Pet>()
await routes<paths, typeof lean>(lean).get('/pets/{id}', { ...petOptions, timeout: 1 })
// @ts-expect-error: retry is not mounted
await routes<paths, typeof lean>(lean).get('/pets', { retry: 1 })

const mini = createMini()
expectTypeOf((await routes<paths>(mini).get('/pets/{id}', petOptions)).body).toEqualTypeOf<Pet>()
await routes<paths, typeof mini>(mini).anyStatus.get('/pets/{id}', { ...petOptions, retry: 1 })
// @ts-expect-error: mini has no cache
await routes<paths, typeof mini>(mini).get('/pets', { cache: 'memory' })

// Any object with the HTTP method functions is accepted.
type Verb = (url: string, options?: { tag?: string }) => Promise<{ res: { statusCode: number } }>
declare const plain: Record<'get' | 'post' | 'put' | 'patch' | 'delete' | 'head' | 'options', Verb>
await routes<paths, typeof plain>(plain).get('/pets', { tag: 'a' })

declare const error: unknown
if (isStatusError<ErrorBody<paths, '/pets', 'get'>>(error)) {
  expectTypeOf(error.body).toEqualTypeOf<Problem>()
  expectTypeOf(error.statusCode).toEqualTypeOf<number>()
  expectTypeOf(error.res.headers.location).toEqualTypeOf<string | undefined>()
}
if (isStatusError(error)) expectTypeOf(error.body).toBeUnknown()

type Get<Path> = { get: { parameters: { path: Path }; responses: Record<never, never> } }
const segments = routes<{ '/{ids}/{all}': Get<{ ids: number[]; all: boolean }> }>(create())
await segments.get('/{ids}/{all}', { pathParams: { ids: '1,2', all: 'true' } })
await segments.get('/{ids}/{all}', { pathParams: { ids: [1, 2], all: true } })

type Account = {
  id: { readonly $read: number }
  password: { readonly $write: string }
  keys: { createdAt?: { readonly $read: string }; labels: Record<string, unknown> }[]
}
type AccountContent = { content: { 'application/json': Account } }
const accounts = routes<{
  '/': {
    post: { requestBody: AccountContent; responses: { 201: AccountContent } }
    get: {
      parameters: { header: { 'X-Ids': number[] } }
      responses: { 200: { content: { 'application/pdf': string } } }
    }
  }
}>(create())
const account = await accounts.post('/', { json: { password: '', keys: [{ labels: {} }] } })
expectTypeOf(account.body).toEqualTypeOf<{
  id: number
  keys: { createdAt?: string; labels: Record<string, unknown> }[]
}>()
// @ts-expect-error `id` is read-only
await accounts.post('/', { json: { id: 1, password: '', keys: [] } })
const statement = await accounts.get('/', { headers: { 'X-Ids': [1, 2] } })
expectTypeOf(statement.body).toEqualTypeOf<Uint8Array>()
