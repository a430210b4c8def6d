// Each peer builds the request with a library and sends it with hoplet, so only the encoder differs.
import assert from 'node:assert/strict'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { importHoplet } from '../builds.js'
import { LARGE, SMALL } from '../content.js'
import { repeat } from './repeat.js'

const createFields = (count, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`field${index}`, value]))

/** Rounds of `count` requests with the options that each side's function resolves. */
async function repeatRequests(count, expectedBody, { hoplet, peer }) {
  const { client } = await importHoplet('hoplet')
  const repeatRequest = (getOptions) =>
    repeat(count, 10, async () =>
      assert.equal((await client(await getOptions())).body, expectedBody),
    )
  return { hoplet: repeatRequest(hoplet), peer: repeatRequest(peer) }
}

const compareQs = (input, count, fieldCount) => ({
  input,
  peer: 'hoplet, URLSearchParams',
  setup(origin) {
    const qs = createFields(fieldCount, 'a b&é')
    return repeatRequests(count, fieldCount, {
      hoplet: () => ({ url: `${origin}/query`, qs }),
      peer: () => ({ url: `${origin}/query?${new URLSearchParams(qs)}` }),
    })
  },
})

const compareMultipart = (input, count, fieldCount, fileSize) => ({
  input,
  peer: 'hoplet, FormData in a Response',
  setup(origin) {
    const file = new File([Buffer.alloc(fileSize, 'x')], 'file.bin')
    const multipart = { ...createFields(fieldCount, 'x'), file }
    const request = { url: `${origin}/multipart`, method: 'POST' }
    return repeatRequests(count, fieldCount + fileSize, {
      hoplet: () => ({ ...request, multipart }),
      async peer() {
        const form = new FormData()
        for (const [name, value] of Object.entries(multipart)) form.append(name, value)
        const encoded = new Response(form)
        return { ...request, headers: encoded.headers, body: await encoded.bytes() }
      },
    })
  },
})

const compareJson = (input, count, json) => ({
  input,
  peer: 'hoplet, JSON.stringify',
  setup(origin) {
    const request = { url: `${origin}/length`, method: 'POST' }
    const headers = { 'content-type': 'application/json' }
    return repeatRequests(count, JSON.stringify(json).length, {
      hoplet: () => ({ ...request, json }),
      peer: () => ({ ...request, headers, body: JSON.stringify(json) }),
    })
  },
})

const compareCompress = (input, count, json) => ({
  input,
  peer: 'hoplet, zlib.gzip',
  setup(origin) {
    const request = { url: `${origin}/gunzip`, method: 'POST' }
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' }
    const compress = promisify(gzip)
    return repeatRequests(count, JSON.stringify(json).length, {
      hoplet: () => ({ ...request, json, compress: 'gzip' }),
      peer: async () => ({ ...request, headers, body: await compress(JSON.stringify(json)) }),
    })
  },
})

export const REQUEST_COMPARISONS = {
  'qs-small': compareQs('3 parameters', 1500, 3),
  'qs-large': compareQs('500 parameters', 100, 500),
  'multipart-small': compareMultipart('3 fields and 1 KB', 300, 3, 1000),
  'multipart-fields': compareMultipart('1,000 fields', 10, 1000, 1),
  'multipart-large': compareMultipart('10 MB', 4, 1, 1e7),
  'json-small': compareJson('1 KB', 1500, SMALL),
  'json-large': compareJson('120 KB', 150, LARGE),
  'compress-small': compareCompress('1 KB', 500, SMALL),
  'compress-large': compareCompress('120 KB', 60, LARGE),
}
