// openapi-typescript 7 runs on TypeScript 5, which is why this package installs that version.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { routes } from '@hoplet/openapi'
import { captureError, createTempDirectory, startServer } from '@hoplet/testkit'
import openapiTypescript, { astToString } from 'openapi-typescript'
import { describe, expect, test } from 'vitest'
import { compile } from '../checks/types/compile'
import { transports } from '../contract/transports'
import { createInvalidCalls, createValidCalls, PET, QUERY } from './openapi/calls'
import { createShelterApp, DOCUMENT } from './openapi/shelter.js'

test.each([{}, { immutable: true, exportType: true }])(
  "valid calls compile and invalid calls do not, on openapi-typescript's output with %j",
  async (flags) => {
    const types = join(createTempDirectory(), 'shelter.d.ts')
    writeFileSync(types, astToString(await openapiTypescript(DOCUMENT, flags)))
    const calls = readFileSync(new URL('openapi/calls.ts', import.meta.url), 'utf8')
    const settings = { paths: { 'shelter-types': types }, exactOptionalPropertyTypes: true }
    expect(compile({ 'calls.ts': calls }, settings)).toEqual({ 'calls.ts': [] })
  },
)

describe.each(transports)('$name', ({ create }) => {
  async function startApi() {
    const { url } = await startServer(createShelterApp())
    return routes(create({ baseUrl: `${url}/v1`, auth: { bearer: 'token' } }))
  }

  test('the server accepts and correctly parses the calls that compile', async () => {
    const results = {}
    for (const [name, call] of Object.entries(createValidCalls(await startApi())))
      results[name] = await call()
    expect(results).toEqual({
      // The validator adds an empty object for a deepObject that is absent.
      plainQuery: expect.objectContaining({ limit: 1, tags: ['a', 'b'] }),
      styledQuery: QUERY,
      json: PET,
      form: PET,
      path: 'a/b c?',
      header: '',
      multipart: 'rex.png pixels 640',
      thrown: '404 No such pet',
      anyStatus: ['Rex', 'No such pet', '<H1>BAD GATEWAY</H1>'],
    })
  })

  test('the server rejects each call that does not compile', async () => {
    for (const [expectedMessage, call] of Object.entries(createInvalidCalls(await startApi()))) {
      const { statusCode, body } = await captureError(call())
      expect([Math.floor(statusCode / 100), body.message]).toEqual([
        4,
        expect.stringContaining(expectedMessage),
      ])
    }
  })
})
