// The README's table of defaults. Each cell must equal the outcome of that client on a loopback server.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { captureError, root, startRecorder, startStaticServer } from '@hoplet/testkit'
import axios from 'axios'
import got from 'got'
import { create } from 'hoplet'
import ky from 'ky'
import { request } from 'undici'
import { expect, test } from 'vitest'

const SECRET = 'secret-value'
const JSON_TYPE = { 'content-type': 'application/json' }

/** Each function requests `url` with default settings, and resolves the parsed body. */
const CLIENTS = {
  hoplet: async (url, options = {}, defaults = {}) => (await create(defaults)(url, options)).body,
  ky: (url, options = {}, defaults = {}) => ky.create(defaults)(url, options).json(),
  got: (url, options = {}, defaults = {}) => got.extend(defaults)(url, options).json(),
  axios: async (url, { body, ...options } = {}, defaults = {}) =>
    // `proxy: false` keeps the request on loopback if HTTP_PROXY is set.
    (await axios.create({ proxy: false, ...defaults })(url, { data: body, ...options })).data,
  undici: async (url, options = {}) => {
    const { statusCode, body } = await request(url, options)
    if (statusCode === 200) return body.json()
    await body.dump()
    return { statusCode }
  },
}
const BASE_URL_OPTIONS = { hoplet: 'baseUrl', ky: 'baseUrl', got: 'prefixUrl', axios: 'baseURL' }

const describeOutcome = (promise, describeValue) => promise.then(describeValue, () => 'error')
const startJsonServer = (body = '{}', headers = {}) =>
  startStaticServer(body, { ...JSON_TYPE, ...headers })

/** By the row's first cell. Each function returns the text of a client's cell. */
const SCENARIOS = {
  async '`X-Api-Key` at a redirect to another origin'(send) {
    const target = await startJsonServer()
    const server = await startStaticServer('', { location: target.url }, 302)
    await send(server.url, { headers: { 'x-api-key': SECRET } })
    expect(server.received[0].headers['x-api-key']).toBe(SECRET)
    if (!target.received.length) return 'not followed'
    return target.received[0].headers['x-api-key'] ? 'sent' : 'stripped'
  },

  async "an instance's Authorization, for a URL at another origin"(send, name) {
    if (name === 'undici') return 'no instances'
    const [server, target] = [await startJsonServer(), await startJsonServer()]
    const defaults = { [BASE_URL_OPTIONS[name]]: server.url, headers: { authorization: SECRET } }
    await send('path', {}, defaults)
    expect(server.received[0].headers.authorization).toBe(SECRET)
    return describeOutcome(send(target.url, {}, defaults), () =>
      target.received[0].headers.authorization ? 'sent' : 'stripped',
    )
  },

  async 'Authorization in `console.log(error)` after a 403'(send, name) {
    const server = await startStaticServer('{}', JSON_TYPE, 403)
    const promise = send(server.url, { headers: { authorization: SECRET } })
    if (name === 'undici') return (await promise).statusCode === 403 && 'no error'
    const error = await captureError(promise)
    expect(server.received[0].headers.authorization).toBe(SECRET)
    return inspect(error).includes(SECRET) ? 'printed' : 'omitted'
  },

  async 'a 302 after a POST'(send) {
    const server = await startRecorder(({ url }, res) =>
      url === '/moved'
        ? res.writeHead(200, JSON_TYPE).end('{}')
        : res.writeHead(302, { location: '/moved' }).end(),
    )
    const outcome = await describeOutcome(
      send(server.url, { method: 'POST', body: 'text' }),
      () =>
        ({ GET: 'becomes GET', POST: 'repeats POST' })[server.received[1]?.method] ??
        'not followed',
    )
    expect(server.received[0].text).toBe('text')
    return outcome
  },

  async 'a JSON integer above 2^53'(send) {
    const server = await startJsonServer('{"id":9007199254740993}')
    const { id } = await send(server.url)
    return id === 9007199254740993n ? 'BigInt' : id === 9007199254740992 && 'rounded'
  },

  async 'a misspelled option'(send) {
    const server = await startJsonServer()
    expect(await send(server.url)).toEqual({})
    return describeOutcome(send(server.url, { timout: 1000 }), () => 'ignored')
  },
}

const [, table] = /^## Safer defaults$.*?^(\|.*?)\n\n/ms.exec(
  readFileSync(join(root, 'README.md'), 'utf8'),
)
const [header, , ...rows] = table.split('\n').map((line) =>
  line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim()),
)

test('the table has a row for each scenario and a column for each client', () => {
  expect(rows.map(([scenario]) => scenario)).toEqual(Object.keys(SCENARIOS))
  expect(header.slice(1)).toEqual(Object.keys(CLIENTS))
})

test.each(rows)('%s has the outcomes in the table', async (scenario, ...expected) => {
  const actual = []
  for (const [name, send] of Object.entries(CLIENTS))
    actual.push(await SCENARIOS[scenario](send, name))
  expect(actual).toEqual(expected)
})
