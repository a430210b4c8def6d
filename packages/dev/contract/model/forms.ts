// The client functions under test, and the ways to read a streamed body.
import { paginate, toFetch } from 'hoplet'

/**
 * `read` passes each chunk of a stream to `onChunk`. It resolves true if it has read the whole
 * stream.
 */
export const READERS = {
  whole: {
    weight: 3,
    async read(body, onChunk) {
      for await (const chunk of body) onChunk(chunk)
      return true
    },
  },
  late: {
    async read(body, onChunk, scheduler) {
      await scheduler.delay('slow')
      return READERS.whole.read(body, onChunk)
    },
  },
  firstChunk: {
    async read(body, onChunk) {
      for await (const chunk of body) return void onChunk(chunk)
    },
  },
  nothing: { read: async (body) => void (await (body.cancel ? body.cancel() : body.destroy())) },
}

const recordResult = (result, { recordBody }) => recordBody(result.body, result.res.statusCode)

/**
 * `call` makes a call with the `shared` options and `callOptions`. It passes each buffered body to
 * `recordBody`, and each stream to `read`. `isReadOnly` marks a form that sends no body, and
 * `isFetch` the standard fetch.
 */
export const FORMS = {
  client: { call: async ({ client }, context) => recordResult(await client(context.all), context) },
  buffer: { call: async ({ buffer }, context) => recordResult(await buffer(context.all), context) },
  stream: {
    async call({ stream }, { all, read }) {
      const { body, res } = await stream(all)
      await read(body, res.statusCode)
    },
  },
  'api.get': {
    async call({ create }, context) {
      const { method = 'GET', ...callOptions } = context.callOptions
      recordResult(await create(context.shared)[method.toLowerCase()](callOptions), context)
    },
  },
  'api.text': {
    call: async ({ create }, { shared, callOptions, recordBody }) =>
      recordBody(await create(shared).text(callOptions)),
  },
  'api.stream': {
    call: async ({ create }, { shared, callOptions, read }) =>
      read(await create(shared).stream(callOptions)),
  },
  toFetch: {
    isFetch: true,
    async call({ client }, { all, read }) {
      const { url, method, body, signal, ...defaults } = all
      // The standard fetch rejects a URL with credentials.
      const { username, password, origin, pathname } = new URL(url)
      if (username) defaults.auth = `${username}:${password}`
      const init = { method, body, signal, duplex: 'half' }
      const response = await toFetch(client, defaults)(origin + pathname, init)
      await read(response.body, response.status)
    },
  },
  paginate: {
    isReadOnly: true,
    async call({ client }, context) {
      for await (const page of paginate(client, context.all)) recordResult(page, context)
    },
  },
}
