// Clients as they are shipped: with an instance and the usual features on. Each has `get`, as in clients.js.
import { readFileSync } from 'node:fs'
import { importHoplet, MissingFeature } from './builds.js'
import { createByHandSetups } from './by-hand.js'

const HEADERS = { 'x-client': 'bench' }
const QUERY = { page: 2, sort: 'name' }

/** A client whose `request(path, json?)` is created by `createRequest` for the origin of the first URL. */
function createPathClient(createRequest) {
  let [request, path] = []
  function send(url, json) {
    request ??= createRequest(new URL(url).origin)
    path ??= new URL(url).pathname
    return request(path, json)
  }
  return { get: send, post: send }
}

const LOADED = {
  auth: { bearer: 'token' },
  headers: HEADERS,
  retry: 2,
  deadline: 10_000,
  limit: { concurrency: 100 },
}

/** An instance with some defaults, whose calls each give `own` options. */
const instance = (entry, defaults, own) => async () => {
  const { create } = await importHoplet(entry)
  return createPathClient((baseUrl) => {
    const api = create({ baseUrl, ...defaults })
    return (path, json) => api.json(path, own?.(json))
  })
}

const loaded = (entry) =>
  instance(entry, LOADED, (json) => (json ? { method: 'POST', qs: QUERY, json } : { qs: QUERY }))

/** The loaded instance with a retry budget, the breaker, and a token from OAuth 2 instead of its static one. */
async function guarded() {
  const { create, Wrapper } = await importHoplet('hoplet/undici')
  if (!Wrapper.oauth2) throw new MissingFeature()
  return createPathClient((baseUrl) => {
    const api = create({
      ...LOADED,
      baseUrl,
      auth: undefined,
      oauth2: { tokenUrl: `${baseUrl}/token`, clientId: 'bench', clientSecret: 'secret' },
      retry: { limit: 2, budget: true },
      breaker: true,
    })
    return (path) => api.json(path, { qs: QUERY })
  })
}

/** `client` with options that hold for all calls. They get the benchmark's own CA. */
const withOptions = (entry, createOptions) => async () => {
  const [{ client }, { rootCertificates }] = await Promise.all([
    importHoplet(entry),
    import('node:tls'),
  ])
  const options = createOptions(
    readFileSync(process.env.NODE_EXTRA_CA_CERTS, 'utf8'),
    rootCertificates,
  )
  return { get: async (url) => (await client({ url, ...options })).body }
}

const CLOSING = { headers: { connection: 'close' } }
const AUTHORIZED = { ...HEADERS, authorization: 'Bearer token' }
const ACCEPTING = { ...AUTHORIZED, accept: 'application/json', 'accept-encoding': 'gzip' }

/** The name of each setup, and how to load it. */
export const SETUPS = {
  ...Object.fromEntries(
    ['hoplet', 'hoplet/undici'].flatMap((entry) => [
      [`${entry} loaded`, loaded(entry)],
      [`${entry} instance`, instance(entry)],
      [`${entry}, one ca`, withOptions(entry, (own) => ({ ca: own }))],
      [`${entry}, all roots`, withOptions(entry, (own, roots) => ({ ca: [...roots, own] }))],
      [
        `${entry}, all roots, closing`,
        withOptions(entry, (own, roots) => ({ ca: [...roots, own], ...CLOSING })),
      ],
    ]),
  ),
  'hoplet/undici guarded': guarded,
  ...Object.fromEntries(
    ['deadline', 'retry', 'limit'].map((name) => [
      `hoplet/undici with ${name}`,
      instance('hoplet/undici', { [name]: LOADED[name] }),
    ]),
  ),
  'hoplet/mini with retry and deadline': instance('hoplet/mini', { retry: 2, deadline: 10_000 }),
  async 'ky with retry and timeout'() {
    const { default: ky } = await import('ky')
    return createPathClient((baseUrl) => {
      const api = ky.create({ baseUrl, retry: 2, timeout: 10_000 })
      return (path) => api(path).json()
    })
  },
  async 'hoplet/undici assembled'() {
    const { assemble, Request, Response } = await importHoplet('hoplet/undici')
    const [{ url, send }, { buffer, string, parse, status }] = [Request, Response]
    const { client } = assemble({
      Request: { url, send },
      Response: { buffer, string, parse, status },
    })
    return { get: async (url) => (await client({ url })).body }
  },
  async 'hoplet/undici chain'() {
    const { compose, Request, Response } = await importHoplet('hoplet/undici')
    const [{ defaults, url, send }, { buffer, string, parse, status }] = [Request, Response]
    let chain
    return {
      async get(address) {
        chain ??= compose(defaults(), url(address), send(), buffer(), string(), parse(), status())
        return (await chain()).body
      },
    }
  },
  async 'toFetch on hoplet/undici'() {
    const { client, toFetch } = await importHoplet('hoplet/undici')
    const fetch = toFetch(client)
    return { get: async (url) => (await fetch(url)).json() }
  },
  async 'got loaded'() {
    const { default: got } = await import('got')
    return createPathClient((prefixUrl) => {
      const api = got.extend({
        prefixUrl,
        headers: AUTHORIZED,
        retry: { limit: 2 },
        timeout: { request: 10_000 },
      })
      return (path) => api(path.slice(1), { searchParams: QUERY }).json()
    })
  },
  async 'ky loaded'() {
    const { default: ky } = await import('ky')
    return createPathClient((baseUrl) => {
      const api = ky.create({ baseUrl, headers: AUTHORIZED, retry: 2, timeout: 10_000 })
      return (path) => api(path, { searchParams: QUERY }).json()
    })
  },
  /** The baseline: the fastest peer that does the loaded client's work. `AbortSignal.timeout` would be slower. */
  async 'undici loaded'() {
    const { Agent, interceptors } = await import('undici')
    const api = new Agent({ connections: 100 }).compose(
      interceptors.decompress(),
      interceptors.redirect({ maxRedirections: 20 }),
      interceptors.retry({ maxRetries: 2 }),
      interceptors.responseError(),
    )
    const jsonHeaders = { ...ACCEPTING, 'content-type': 'application/json' }
    return createPathClient((origin) => async (path, json) => {
      const controller = new AbortController()
      const timer = setTimeout(() => controller.abort(), 10_000)
      try {
        const response = await api.request({
          origin,
          path,
          method: json ? 'POST' : 'GET',
          query: QUERY,
          headers: json ? jsonHeaders : ACCEPTING,
          body: json && JSON.stringify(json),
          signal: controller.signal,
        })
        return await response.body.json()
      } finally {
        clearTimeout(timer)
      }
    })
  },
  ...createByHandSetups(ACCEPTING, QUERY),
  async 'undici.request over HTTP/2'() {
    const { Agent, request } = await import('undici')
    const dispatcher = new Agent({ allowH2: true })
    return { get: async (url) => (await request(url, { dispatcher })).body.json() }
  },
}
