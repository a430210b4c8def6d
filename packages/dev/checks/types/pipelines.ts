// Compiled by types.test.ts, and never run.
import type { IncomingMessage } from 'node:http'
import { auth } from '@hoplet/auth'
import { body } from '@hoplet/body'
import { buffer } from '@hoplet/buffer'
import { cache } from '@hoplet/cache'
import { compose } from '@hoplet/compose'
import { compress } from '@hoplet/compress'
import { cookie } from '@hoplet/cookie'
import { deadline } from '@hoplet/deadline'
import { defaults } from '@hoplet/defaults'
import { gzip } from '@hoplet/gzip'
import { length } from '@hoplet/length'
import { limit } from '@hoplet/limit'
import { oauth } from '@hoplet/oauth'
import { parse } from '@hoplet/parse'
import { proxy } from '@hoplet/proxy'
import { qs } from '@hoplet/qs'
import { redirect } from '@hoplet/redirect'
import { reauth, retry } from '@hoplet/retry'
import { send } from '@hoplet/send'
import { status } from '@hoplet/status'
import { string } from '@hoplet/string'
import { url } from '@hoplet/url'
import { expectTypeOf } from 'vitest'

type User = { name: string }

const arithmetic = compose(
  (n: number) => n + 2,
  async (n) => n * 2,
  (n) => `${n}`,
)
expectTypeOf(arithmetic).toEqualTypeOf<(n: number) => Promise<string>>()

const twentyOne = await compose(
  defaults(),
  url('http://example.test'),
  (context) => ({ ...context, started: 1 }),
  qs({}),
  proxy('env'),
  cookie({}),
  body(''),
  compress('gzip'),
  auth('a:b'),
  oauth({ consumer_key: '' }),
  length(),
  send(),
  cookie({}),
  async (context) => ({ ...context, elapsed: `${Date.now() - context.started}` }),
  buffer(),
  gzip(),
  string(),
  parse<User>(),
  status(),
  redirect({ url: '' }, () => {}),
  (context) => ({ ...context, name: context.body.name }),
)({ timeout: 1 })
expectTypeOf(twentyOne.body).toEqualTypeOf<User>()
expectTypeOf(twentyOne.raw).toEqualTypeOf<string>()
expectTypeOf(twentyOne.started).toEqualTypeOf<number>()
expectTypeOf(twentyOne.elapsed).toEqualTypeOf<string>()
expectTypeOf(twentyOne.name).toEqualTypeOf<string>()
expectTypeOf(twentyOne.res).toExtend<IncomingMessage>()

const start = compose(defaults(), url(''), (context) => ({ ...context, id: 1 }))
const read = compose(buffer(), gzip(), string(), parse<User>())
for (const nested of [
  await compose(start, send(), read)(),
  await compose(start, compose(qs({}), send()), compose(read, status()))(),
]) {
  expectTypeOf(nested.body).toEqualTypeOf<User>()
  expectTypeOf(nested.id).toEqualTypeOf<number>()
}

expectTypeOf((await compose(start, send(), buffer())()).body).toExtend<Buffer>()
expectTypeOf((await compose(start, send(), buffer(), string(), parse())()).body).toBeUnknown()

const byId = compose((id: number) => ({ path: `/users/${id}` }), defaults({ port: 1 }), send())
expectTypeOf(byId).parameters.toEqualTypeOf<[id: number]>()

const retrying = deadline(1)(retry(2)(compose(start, limit({})(send()), read)))
expectTypeOf((await retrying()).body).toEqualTypeOf<User>()
expectTypeOf((await retrying({ timeout: 1 })).id).toEqualTypeOf<number>()
const inner = await compose(start, reauth(() => ({ headers: {} }))(compose(send(), read)))()
expectTypeOf(inner.body).toEqualTypeOf<User>()
expectTypeOf(inner.id).toEqualTypeOf<number>()

const cached = await compose(start, cache()(send()), read)()
expectTypeOf(cached.cache).toEqualTypeOf<'hit' | 'miss' | 'revalidated' | 'stale'>()
expectTypeOf(cached.id).toEqualTypeOf<number>()
