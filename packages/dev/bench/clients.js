// Each client as its users write it, with its own defaults. `get` and `post` resolve the parsed
// body, and `download` an iterable of chunks.
import { importHoplet } from './builds.js'

const GZIP_HEADERS = { 'accept-encoding': 'gzip' }
const JSON_TYPE = { 'content-type': 'application/json' }

const hoplet = (entry) => async () => {
  const { client, stream } = await importHoplet(entry)
  return {
    get: async (url) => (await client({ url })).body,
    post: async (url, json) => (await client({ url, method: 'POST', json })).body,
    download: async (url) => (await stream({ url })).body,
  }
}

/** The name of each client, and how to load it. */
export const CLIENTS = {
  hoplet: { load: hoplet('hoplet') },
  'hoplet/undici': { load: hoplet('hoplet/undici') },
  'hoplet/fetch': { load: hoplet('hoplet/fetch') },
  'node:http': {
    async load() {
      const [http, https, zlib] = await Promise.all(
        ['http', 'https', 'zlib'].map((name) => import(`node:${name}`)),
      )
      const open = (url, options, body) =>
        new Promise((resolve, reject) => {
          const { request } = url.startsWith('https') ? https : http
          request(url, options, resolve).on('error', reject).end(body)
        })
      const read = (res) =>
        new Promise((resolve, reject) => {
          const chunks = []
          res.on('data', (chunk) => chunks.push(chunk)).on('error', reject)
          res.on('end', () => {
            const bytes = Buffer.concat(chunks)
            resolve(JSON.parse(res.headers['content-encoding'] ? zlib.gunzipSync(bytes) : bytes))
          })
        })
      return {
        get: async (url) => read(await open(url, {})),
        getGzipped: async (url) => read(await open(url, { headers: GZIP_HEADERS })),
        post: async (url, json) =>
          read(await open(url, { method: 'POST', headers: JSON_TYPE }, JSON.stringify(json))),
        download: (url) => open(url, {}),
      }
    },
  },
  'undici.request': {
    async load() {
      const [{ request }, { gunzipSync }] = await Promise.all([
        import('undici'),
        import('node:zlib'),
      ])
      return {
        get: async (url) => (await request(url)).body.json(),
        getGzipped: async (url) =>
          JSON.parse(
            gunzipSync(await (await request(url, { headers: GZIP_HEADERS })).body.bytes()),
          ),
        post: async (url, json) =>
          (
            await request(url, { method: 'POST', headers: JSON_TYPE, body: JSON.stringify(json) })
          ).body.json(),
        download: async (url) => (await request(url)).body,
      }
    },
  },
  fetch: {
    load: async () => ({
      get: async (url) => (await fetch(url)).json(),
      post: async (url, json) =>
        (
          await fetch(url, { method: 'POST', headers: JSON_TYPE, body: JSON.stringify(json) })
        ).json(),
      download: async (url) => (await fetch(url)).body,
    }),
  },
  axios: {
    async load() {
      const { default: axios } = await import('axios')
      return {
        get: async (url) => (await axios.get(url)).data,
        post: async (url, json) => (await axios.post(url, json)).data,
        download: async (url) => (await axios.get(url, { responseType: 'stream' })).data,
      }
    },
  },
  got: {
    async load() {
      const { default: got } = await import('got')
      return {
        get: (url) => got(url).json(),
        post: (url, json) => got.post(url, { json }).json(),
        download: async (url) => got.stream(url),
      }
    },
  },
  ky: {
    async load() {
      const { default: ky } = await import('ky')
      return {
        get: (url) => ky(url).json(),
        post: (url, json) => ky.post(url, { json }).json(),
        download: async (url) => (await ky(url)).body,
      }
    },
  },
  'request-compose': {
    async load() {
      const { client, stream } = (await import('request-compose')).default
      return {
        get: async (url) => (await client({ url })).body,
        getGzipped: async (url) => (await client({ url, headers: GZIP_HEADERS })).body,
        post: async (url, json) => (await client({ url, method: 'POST', json })).body,
        download: async (url) => (await stream({ url })).res,
      }
    },
  },
}
