// An aborted call rejects even if a cookie jar or a callback never settles.
import { captureError, startStaticServer } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const STALLS = {
  'a jar that is read': (stall) => ({ cookie: { getCookieString: stall, setCookie() {} } }),
  'a jar that is written': (stall) => ({ cookie: { getCookieString: () => '', setCookie: stall } }),
  '`shouldRetry`': (stall) => ({ status: () => false, retry: { shouldRetry: stall } }),
  'a schema': (stall) => ({ validate: { '~standard': { version: 1, validate: stall } } }),
  'the last report of a download': (stall) => ({
    progress: { download: ({ bytes }) => bytes && stall() },
  }),
}

describe.each(transports)('$name', ({ client }) => {
  test.each(Object.entries(STALLS))('an abort ends the wait for %s', async (_, createOptions) => {
    const { url } = await startStaticServer('ok', { 'set-cookie': 'a=1' })
    const controller = new AbortController()
    const stall = () => new Promise(() => setTimeout(() => controller.abort(), 20))
    const call = client(url, { signal: controller.signal, ...createOptions(stall) })
    expect((await captureError(call)).code).toBe('ABORT_ERR')
  })
})
