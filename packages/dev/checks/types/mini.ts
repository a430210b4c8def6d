import { limit } from '@hoplet/limit'
import { client, create, extend } from '@hoplet/mini'
import { requestStep, responseStep } from '@hoplet/step'
import { wrapper } from '@hoplet/wrapper'

const api = create({ baseUrl: '/v1', retry: { limit: 1 }, auth: { bearer: async () => 'a' } })
export const id: number = (
  await api.post<{ id: number }>('/users', { json: 1, credentials: 'include' })
).body.id
export const names: string[] = await api
  .create({ deadline: undefined })
  .json<string[]>({ url: '/names' })
// @ts-expect-error only the full client has a cache
await client('/', { cache: 'memory' })
// @ts-expect-error only the full client has a retry budget
await client('/', { retry: { budget: true } })

const extended = extend({
  Request: {
    tenant: requestStep('tenant', {}, (_id: string) => (context) => context),
    flag: () => (context: object) => context,
  },
  Response: {
    quota: responseStep('quota', { isAlwaysOn: true }, () => (context) => ({
      ...context,
      quota: 1,
    })),
  },
  Wrapper: {
    limit,
    timed: wrapper('timed', {}, () => async (next, input) => ({
      ...(await next(input)),
      elapsed: 1,
    })),
  },
})
const result = await extended.client('/', {
  tenant: 'north',
  flag: true,
  timed: true,
  limit: { concurrency: 1 },
  retry: 1,
})
export const added: [number, number | undefined] = [result.quota, result.elapsed]
// @ts-expect-error tenant is a string
await extended.create()('/', { tenant: 1 })
// @ts-expect-error no step adds this
result.absent

export const traced = create({ meta: { service: 'a' } })
  .use(async (context, next) => {
    context.options.headers['x-service'] = `${context.options.meta?.service}`
    const result = await next(context)
    return { ...result, body: result.raw.length }
  })
  .use((context, next) => next({ ...context, body: context.options.path }), { place: 'network' })
// @ts-expect-error a middleware must return the result
create().use(async () => {})
