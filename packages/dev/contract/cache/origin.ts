import { startRecorder } from '@hoplet/testkit'
import { afterEach, beforeEach, vi } from 'vitest'

/** Freezes Date on a whole second for each test. Timers and sockets stay real. */
export function useFakeDate() {
  beforeEach(() => vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2030, 0, 1) }))
  afterEach(() => vi.useRealTimers())
}

export const advanceSeconds = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000)

export const getHttpDate = (offsetSeconds) =>
  new Date(Date.now() + offsetSeconds * 1000).toUTCString()

export const createCacheHeaders = (value, extraHeaders = {}) => ({
  'cache-control': value,
  ...extraHeaders,
})

/**
 * Starts a server and creates a toolkit with an empty memory cache. `responseSpec` is `{ status,
 * body, ...headers }` or a function of the request and its number, which is the default body. `get`
 * resolves to the cache status and the body, such as "hit 1".
 */
export async function startCachedOrigin(toolkit, responseSpec, settings = {}) {
  const server = await startRecorder((request, res, count) => {
    const spec =
      typeof responseSpec === 'function' ? responseSpec(request, count, res) : responseSpec
    if (!spec) return
    const { status = 200, body = String(count), ...headers } = spec
    res.writeHead(status, { date: getHttpDate(0), ...headers }).end(body)
  })
  const isolatedToolkit = toolkit.extend({})
  const buildOptions = ({ cache = {}, ...options } = {}) => ({
    baseUrl: server.url,
    status: false,
    cache: { ...settings, ...cache },
    ...options,
  })
  const call = (options?) => isolatedToolkit.client(buildOptions(options))
  const get = (options?) => call(options).then(({ cache, body }) => `${cache} ${body}`)
  return Object.assign(server, {
    toolkit: isolatedToolkit,
    call,
    get,
    open: (options?) => isolatedToolkit.stream(buildOptions(options)),
  })
}
