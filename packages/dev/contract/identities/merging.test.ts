import { startRecorder } from '@hoplet/testkit'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'

const NAMES = ['authorization', 'accept', 'x-a']

const arbitraryCasing = (name) =>
  fc
    .array(fc.boolean(), { minLength: name.length, maxLength: name.length })
    .map((isUpper) =>
      [...name].map((char, index) => (isUpper[index] ? char.toUpperCase() : char)).join(''),
    )
const word = fc.stringMatching(/^[a-z]{1,4}$/)
const headers = fc
  .subarray(NAMES)
  .chain((names) =>
    fc.tuple(...names.map((name) => fc.tuple(arbitraryCasing(name), fc.option(word, { freq: 3 })))),
  )
const level = fc.record(
  {
    headers,
    bearer: word,
    qs: fc.dictionary(fc.constantFrom('p', 'q'), word),
    form: fc.constantFrom('object', 'map'),
  },
  { requiredKeys: ['headers', 'form'] },
)

const toOptions = ({ headers, bearer, qs, form }) => ({
  headers: form === 'map' ? new Map(headers) : Object.fromEntries(headers),
  auth: bearer && { bearer },
  qs,
})

/**
 * Computes the expected request: a later level overrides an earlier one, and within a level `auth`
 * overrides the header.
 */
function getExpectedFields(levels) {
  const sent = { accept: 'application/json' }
  for (const { headers, bearer, qs } of levels) {
    for (const [name, value] of headers) sent[name.toLowerCase()] = value ?? undefined
    if (bearer) sent.authorization = `Bearer ${bearer}`
    Object.assign(sent, qs)
  }
  return sent
}

function getSentFields({ url, headersDistinct }) {
  const lines = NAMES.map((name) => [name, headersDistinct[name]?.join(' and ')])
  // Node's fetch adds a default Accept.
  const explicitLines = lines.filter(([, value]) => value !== '*/*')
  return Object.fromEntries([...explicitLines, ...new URLSearchParams(url.split('?')[1])])
}

describe.each(transports)('$name', ({ create }) => {
  test('options merge in the order instance, child, call, login, and the last one takes precedence', async () => {
    const received = []
    const { url: baseUrl, server } = await startRecorder((_, res) =>
      res.writeHead(received.length % 2 ? 401 : 200).end('1'),
    )
    server.prependListener('request', (req) => received.push(getSentFields(req)))
    const property = fc.asyncProperty(fc.tuple(level, level, level, level), async (levels) => {
      const [root, child, call, login] = levels.map(toOptions)
      await create({ baseUrl, ...root })
        .create(child)
        .json('/', { ...call, reauth: () => login })
      expect(received.splice(0)).toEqual([
        getExpectedFields(levels.slice(0, 3)),
        getExpectedFields(levels),
      ])
    })
    await fc.assert(property, { seed: 12, numRuns: 150 })
  })

  test('credentials in a URL merge like an Authorization header', async () => {
    const { url, received } = await startRecorder()
    const withUser = (user) => url.replace('//', `//${user}:x@`)
    await create({ auth: { bearer: 'root' } })(withUser('call'))
    await create({ headers: { Authorization: 'root' } })(withUser('call'))
    await create({ baseUrl: withUser('root') })('/', { headers: { authorization: null } })
    await create({ baseUrl: new URL(withUser('root')) })('/', {
      headers: { authorization: 'call' },
    })
    const basic = `Basic ${btoa('call:x')}`
    expect(received.map(({ headers }) => headers.authorization)).toEqual([
      basic,
      basic,
      undefined,
      'call',
    ])
  })

  test('a kept login overrides rejected instance credentials, but not those of a call', async () => {
    const { url: baseUrl, received } = await startRecorder(({ headers }, res) =>
      res.writeHead(/stale/.test(headers.authorization) ? 401 : 200).end(),
    )
    const reauth = { keep: true, login: () => ({ auth: { bearer: 'fresh' } }) }
    const api = create({ baseUrl, auth: { bearer: 'stale' }, reauth })
    const callCredentials = [
      { auth: { bearer: 'bob' } },
      { headers: { Authorization: 'bob' } },
      { url: baseUrl.replace('//', '//bob:x@') },
      { headers: { authorization: null } },
      { auth: false },
    ]
    for (const options of [{}, {}, ...callCredentials, { timeout: 999 }]) await api(options)
    expect(received.map(({ headers }) => headers.authorization)).toEqual([
      ...['stale', 'fresh', 'fresh', 'bob'].map((token) => `Bearer ${token}`),
      ...['bob', `Basic ${btoa('bob:x')}`, undefined, undefined, 'Bearer fresh'],
    ])
  })
})
