// Data stored by any release must be readable by the current build. Never rewrite a file in
// stored/.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { createTempDirectory, startRecorder } from '@hoplet/testkit'
import { client, extend } from 'hoplet'
import { CookieJar } from 'tough-cookie'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { isAtLeast, listCalls, listMemberCalls } from './stored-calls.js'

const directory = join(import.meta.dirname, 'stored')

describe.each(readdirSync(directory).map((file) => basename(file, '.json')))('%s', (version) => {
  const { origin, storedAt, files, jar } = JSON.parse(
    readFileSync(join(directory, `${version}.json`), 'utf8'),
  )
  beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: storedAt }))
  afterEach(() => void vi.useRealTimers())

  /** Resolves the body from a copy of the stored cache, or the error's code. It sends no request. */
  function readCached(send, options) {
    const cache = { store: 'file', folder: createTempDirectory() }
    for (const name in files) writeFileSync(join(cache.folder, name), files[name])
    return send({ ...options, cache, cacheMode: 'only-if-cached' }).then(
      ({ body }) => body,
      ({ code }) => code,
    )
  }

  test.each(listCalls(origin).filter(({ since }) => isAtLeast(version, since)))(
    'its file cache has the response for $name',
    async ({ name, options }) => {
      expect(await readCached(client, options)).toBe(`Zoë: ${name}`)
    },
  )

  test.each(isAtLeast(version, '0.2.0') ? listMemberCalls(origin) : [])(
    'its entry for a user of $name is not served to another user',
    async ({ tables, option, isSigned, options }) => {
      const bodies = []
      for (const user of [null, 'bob', 'alice'])
        bodies.push(await readCached(extend(tables).client, { ...options, [option]: user }))
      // 0.2.0 omitted the user from the key of a signed request, so that entry must not be served
      // at all.
      const expectedForAlice = version === '0.2.0' && isSigned ? 'ERR_NOT_CACHED' : 'alice'
      expect(bodies).toEqual(['ERR_NOT_CACHED', 'ERR_NOT_CACHED', expectedForAlice])
    },
  )

  test('the cookies of its serialized jar are sent', async () => {
    const { url, received } = await startRecorder()
    await client({ url, cookie: CookieJar.deserializeSync(jar) })
    expect(received[0].headers.cookie).toBe('session=1; theme=dark')
  })
})
