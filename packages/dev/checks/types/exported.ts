// Compiled by types.test.ts with `declaration: true`, and never run.
import compose, {
  assemble,
  client,
  create,
  extend,
  layers,
  paginate,
  stream,
  toFetch,
} from 'hoplet'

const { defaults, url, qs, json, send } = compose.Request
const { buffer, gzip, gzipStream, string, parse, status } = compose.Response
const { retry, cache } = compose.Wrapper

export const api = create({ baseUrl: '' })
export const { get, json: getJson, duplex } = api.create()
export const toolkit = extend({
  Request: { trace: (_id: string) => (context) => context },
  Response: { count: () => (context) => ({ ...context, count: 1 }) },
})
export const { Request, Response, Wrapper, client: traced } = toolkit
export const tracedApi = toolkit.create()
export const pipeline = retry(2)(
  compose(
    defaults(),
    url(''),
    json(1),
    cache()(send()),
    buffer(),
    gzip(),
    string(),
    parse(),
    status(),
  ),
)
export const streaming = compose(defaults(), url(''), send(), gzipStream())
export const request = compose(qs({}), json(1))
export const reading = compose(buffer(), string())
export const lean = assemble({ Request: { url, qs, send }, Response: { buffer, string } })
export const leanApi = lean.create()
export const result = client('')
export const streamed = stream('')
export const pages = paginate(api, {})
export const layer = layers(client).child()
export const asFetch = toFetch(api)
