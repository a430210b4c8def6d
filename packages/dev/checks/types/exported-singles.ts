// Compiled by types.test.ts with `declaration: true`, and never run.
import { assemble } from '@hoplet/assemble'
import { auth } from '@hoplet/auth'
import { buffer } from '@hoplet/buffer'
import { compose } from '@hoplet/compose'
import { defaults } from '@hoplet/defaults'
import { fetch } from '@hoplet/fetch'
import { gzip } from '@hoplet/gzip'
import { json } from '@hoplet/json'
import { routes } from '@hoplet/openapi'
import { parse } from '@hoplet/parse'
import { qs } from '@hoplet/qs'
import { redirect } from '@hoplet/redirect'
import { retry } from '@hoplet/retry'
import { status } from '@hoplet/status'
import { requestStep } from '@hoplet/step'
import { string } from '@hoplet/string'
import { url } from '@hoplet/url'
import { validate } from '@hoplet/validate'
import { wrapper } from '@hoplet/wrapper'

export const signer = requestStep(
  'signer',
  { place: 'sign' },
  (_key: string) => (context) => context,
)
export const timed = wrapper('timed', {}, () => async (next, input) => ({
  ...(await next(input)),
  ms: 1,
}))
export const toolkit = assemble({
  Request: { url, qs, json, auth, signer, send: fetch },
  Response: { redirect, buffer, gzip, string, parse, status, validate },
  Wrapper: { retry, timed },
})
export const { client, stream } = toolkit
export const api = toolkit.extend({}).create()
export interface Paths {
  '/{id}': {
    get: {
      parameters: { path: { id: number } }
      responses: { 200: { content: { 'application/json': { name: string } } } }
    }
  }
}
export const typed = routes<Paths>(api)
export const exactly = routes<Paths, typeof api>(api)
export const pet = typed.get('/{id}', { pathParams: { id: 1 } })
export const { text, anyStatus } = { ...api, ...typed }
export const pipeline = timed()(
  compose(defaults(), url(''), json(1), fetch(), buffer(), string(), parse()),
)
