// openapi.test.ts both compiles and runs these calls, to check that the compiler and the server
// agree.
import { type ErrorBody, queryStyle, type Routes } from '@hoplet/openapi'
import { isStatusError } from 'hoplet'
import type { paths } from 'shelter-types'

type Api = Routes<paths>

const rex = { pathParams: { name: 'Rex' } }
const stringify = queryStyle({
  parameters: {
    names: { explode: false },
    colours: { style: 'spaceDelimited' },
    kinds: { style: 'pipeDelimited' },
    age: { style: 'deepObject' },
  },
})

export const QUERY = {
  limit: 2,
  tags: ['a&b', 'Zoë'],
  names: ['Rex', 'Tom Cat'],
  colours: ['black', 'tan'],
  kinds: ['dog', 'guinea pig'],
  age: { from: 1, to: 3 },
  near: { x: 4, y: 5 },
}
export const PET = { name: 'Zoë & co', tags: ['a', 'b'] }

export const createValidCalls = (api: Api) => ({
  plainQuery: async () =>
    (await api.get('/pets', { qs: { limit: 1, tags: ['a', 'b'] } })).body.understood,
  styledQuery: async () => (await api.get('/pets', { qs: QUERY, stringify })).body.understood,
  json: async () => (await api.post('/pets', { json: PET })).body.understood,
  form: async () => (await api.post('/pets', { form: PET })).body.understood,
  path: async () => (await api.get('/pets/{name}', { pathParams: { name: 'a/b c?' } })).body.name,
  header: async (): Promise<''> =>
    (await api.delete('/pets/{name}', { ...rex, headers: { 'X-Reason': 'adopted' } })).body,
  multipart: async (): Promise<string> => {
    const multipart = { file: new File(['pixels'], 'rex.png'), width: 640 }
    return (await api.put('/pets/{name}/photo', { ...rex, multipart })).body
  },
  thrown: () =>
    api.get('/pets/{name}', { pathParams: { name: 'nobody' } }).catch((error: unknown) => {
      if (!isStatusError<ErrorBody<paths, '/pets/{name}', 'get'>>(error)) throw error
      return `${error.statusCode} ${error.body.message}`
    }),
  anyStatus: () =>
    Promise.all(
      ['Rex', 'nobody', 'unreachable'].map(async (name) => {
        const result = await api.anyStatus.get('/pets/{name}', { pathParams: { name } })
        if (result.statusCode === 200) return result.body.name
        if (result.statusCode === 404) return result.body.message
        // @ts-expect-error: the body of a status that the document does not name is unknown
        return result.body.toUpperCase()
      }),
    ),
})

/** Calls that do not compile, keyed by a substring of the server's error message. */
export const createInvalidCalls = (api: Api) => ({
  // @ts-expect-error: no such path
  'not found': () => api.get('/cats'),
  // @ts-expect-error: no such method
  'not allowed': () => api.patch('/pets'),
  // @ts-expect-error: a required parameter
  limit: () => api.get('/pets', { qs: {} }),
  // @ts-expect-error: a parameter of the wrong type
  integer: () => api.get('/pets', { qs: { limit: 'all' } }),
  // @ts-expect-error: a misspelt parameter
  tgas: () => api.get('/pets', { qs: { limit: 1, tgas: ['a'] } }),
  // @ts-expect-error: a required header
  'x-reason': () => api.delete('/pets/{name}', rex),
  // @ts-expect-error: a header of the wrong value
  adopted: () => api.delete('/pets/{name}', { ...rex, headers: { 'X-Reason': 'bored' } }),
  // @ts-expect-error: a required field
  name: () => api.post('/pets', { json: { tags: [] } }),
  // @ts-expect-error: an unknown field
  additional: () => api.post('/pets', { form: { name: 'Rex', age: 1 } }),
  // @ts-expect-error: a body of the wrong kind
  'media type': () => api.post('/pets', { multipart: { name: 'Rex' } }),
  // @ts-expect-error: a required part
  file: () => api.put('/pets/{name}/photo', { ...rex, multipart: { width: 1 } }),
})
