import { text } from 'node:stream/consumers'
import { buffer } from '@hoplet/buffer'
import { compose } from '@hoplet/compose'
import { defaults } from '@hoplet/defaults'
import { send } from '@hoplet/send'
import { status } from '@hoplet/status'
import { captureError, startRecorder, startStaticServer, waitUntil } from '@hoplet/testkit'
import { url } from '@hoplet/url'
import { retryAfterOf } from '@hoplet/wrapper'
import { afterEach, expect, test, vi } from 'vitest'
import { retry } from './index'

afterEach(() => vi.useRealTimers())

const createPipeline = (address, options = {}) =>
  compose(defaults(options), url(address), send(), buffer(), status())

test.each([
  [true, 3],
  [1, 2],
  [0, 1],
  [false, 1],
  [{ limit: 4 }, 5],
])('%j makes %d attempts', async (option, attempts) => {
  const server = await startStaticServer('', { 'retry-after': 0.001 }, 500)
  expect((await captureError(retry(option)(createPipeline(server.url))())).attempts).toBe(attempts)
  expect(server.requests).toBe(attempts)
})

test("the method and signal in a pipeline's defaults apply to retries", async () => {
  const server = await startStaticServer('', {}, 500)
  expect(
    (await captureError(retry()(createPipeline(server.url, { method: 'POST' }))())).attempts,
  ).toBe(1)
  const controller = new AbortController()
  const longDelayRetry = retry({ delay: 1e6, onRetry: () => controller.abort() })
  const error = await captureError(
    longDelayRetry(createPipeline(server.url, { signal: controller.signal }))(),
  )
  expect(error.code).toBe('ABORT_ERR')
})

test('inside a pipeline each attempt gets a copy of the options, and unused responses are discarded', async () => {
  const server = await startRecorder((_, res, count) =>
    count > 1 ? res.end('ok') : res.writeHead(503).write('...'),
  )
  const appendMarkHeader = (context) => {
    context.options.headers.mark = `${context.options.headers.mark ?? ''}x`
    return context
  }
  const { res } = await compose(
    defaults(),
    url(server.url),
    retry({ delay: 0 })(compose(appendMarkHeader, send())),
  )()
  expect([await text(res), server.received[1].headers.mark]).toEqual(['ok', 'x'])
  await waitUntil(() => server.received[0].socket.destroyed)
})

test('a custom input is passed unchanged, and an error of user code is not retried', async () => {
  expect(await retry()((id) => id + 1)(41)).toBe(42)
  const broken = vi.fn().mockRejectedValue(new TypeError('mine'))
  await expect(retry()(broken)()).rejects.toThrow('mine')
  expect(broken).toHaveBeenCalledTimes(1)
})

test('statusCodes and shouldRetry select the retries, and onRetry is called before each delay', async () => {
  const { url } = await startStaticServer('busy', {}, 409)
  const countAttempts = async (settings) =>
    (await captureError(retry({ delay: 0, ...settings })(createPipeline(url))())).attempts
  expect(await countAttempts({})).toBe(1)
  expect(await countAttempts({ statusCodes: [409] })).toBe(3)
  expect(await countAttempts({ statusCodes: [409], shouldRetry: () => false })).toBe(1)
  expect(await countAttempts({ statusCodes: [409], shouldRetry: () => undefined })).toBe(3)
  const onRetry = vi.fn()
  const shouldRetry = async (error) => String(error.body) === 'busy'
  expect(await countAttempts({ shouldRetry, onRetry, delay: (attempt) => attempt * 2 })).toBe(3)
  expect(onRetry.mock.calls.map(([error, ...rest]) => [error.statusCode, ...rest])).toEqual([
    [409, 1, 2],
    [409, 2, 4],
  ])
})

test('backs off exponentially, with jitter, up to 30 seconds', async () => {
  vi.useFakeTimers()
  const delays = []
  const unavailable = () => ({ ...defaults({ port: 1 })(), res: { statusCode: 503, headers: {} } })
  const done = retry({ limit: 12, onRetry: (_error, _attempt, ms) => delays.push(ms) })(
    unavailable,
  )()
  await vi.runAllTimersAsync()
  await done
  const ratios = delays.map((ms, index) => ms / Math.min(250 * 2 ** index, 30_000))
  expect(ratios.filter((ratio) => ratio >= 0.5 && ratio <= 1)).toHaveLength(12)
  expect(new Set(ratios).size).toBeGreaterThan(6)
})

test('Retry-After is parsed as seconds or any HTTP date format, relative to a skewed Date header', () => {
  vi.useFakeTimers({ now: Date.UTC(2030, 0, 6, 8, 0, 0) })
  const parseDelay = (value, date?) => retryAfterOf({ 'retry-after': value, date })
  const dates = [
    'Sun, 06 Jan 2030 08:00:05 GMT',
    'Sunday, 06-Jan-30 08:00:05 GMT',
    'Sun Jan  6 08:00:05 2030',
  ]
  for (const value of ['5', '5.0', ...dates]) expect(parseDelay(value)).toBe(5000)
  expect(parseDelay('Sun, 06 Jan 2030 09:00:05 GMT', 'Sun, 06 Jan 2030 09:00:00 GMT')).toBe(5000)
  expect(parseDelay('Sun, 06 Jan 2029 08:00:05 GMT')).toBe(0)
  for (const value of ['-1', 'soon', '', undefined]) expect(parseDelay(value)).toBeUndefined()
})

test.each(['3', -1, { methods: 'POST' }, { delay: '1' }])(
  'retry %j is rejected',
  async (option) => {
    expect((await captureError(() => retry(option))).message).toMatch(/^`retry[.`]/)
  },
)

test("a null header in the call removes a header from the pipeline's defaults", async () => {
  const server = await startRecorder()
  await retry()(createPipeline(server.url, { headers: { authorization: 'a' } }))({
    headers: { Authorization: null },
  })
  expect(server.received[0].headers.authorization).toBeUndefined()
})
