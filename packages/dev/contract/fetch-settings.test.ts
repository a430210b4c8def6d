import { captureError, startRecorder } from '@hoplet/testkit'
import * as onSend from 'hoplet'
import * as onFetch from 'hoplet/fetch'
import * as mini from 'hoplet/mini'
import { expect, test, vi } from 'vitest'

const SETTINGS = {
  credentials: 'include',
  mode: 'same-origin',
  keepalive: true,
  priority: 'low',
  referrer: '',
  referrerPolicy: 'origin',
}

/** Returns the `init` that fetch receives for a call with `options`. */
async function captureInit(client, options) {
  const fetch = vi.fn(async () => new Response('ok'))
  await client('http://localhost', { fetch, ...options })
  return fetch.mock.calls[0][1]
}

test.each([onFetch, mini])(
  'top-level fetch settings are passed to fetch, and override those in `init` (%#)',
  async ({ client }) => {
    const init = {
      next: { revalidate: 60 },
      cache: 'no-store',
      credentials: 'omit',
    }
    expect(await captureInit(client, { ...SETTINGS, init })).toMatchObject({
      ...init,
      ...SETTINGS,
      method: 'GET',
    })
  },
)

test("node:http ignores fetch's settings, so that one program runs on every transport", async () => {
  const { url } = await startRecorder()
  expect((await onSend.client(url, { ...SETTINGS, init: { cache: 'no-store' } })).body).toBe('ok')
})

test.each([
  ['next', 'init'],
  ['withCredentials', 'credentials'],
  ['hooks', 'extend'],
])('`%s` is rejected with an error that suggests %s', async (name, suggestedName) => {
  const { message } = await captureError(captureInit(onFetch.client, { [name]: {} }))
  expect(message).toMatch(new RegExp(`\`${name}\`.*${suggestedName}`))
})

test("axios's post(url, data, config) is rejected, and the arguments of `map` are not", async () => {
  const { url, received } = await startRecorder()
  await Promise.all([url].map(onSend.create().get))
  for (const { create } of [onSend, mini]) {
    const { message } = await captureError(create().post(url, { name: 'Ada' }, { headers: {} }))
    expect(message).toContain('(url, { json')
  }
  expect(received).toHaveLength(1)
})

test.each([onFetch, mini])('an opaque response has status 0 (%#)', async ({ client }) => {
  const { res, body } = await client('http://localhost', {
    mode: 'no-cors',
    fetch: async () => Response.error(),
  })
  expect([res.statusCode, body]).toEqual([0, ''])
})
