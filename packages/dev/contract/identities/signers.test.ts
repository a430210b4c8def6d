// A signature differs per request, so the cache key uses `options.signer`. Other credentials must
// still be in the key.
import { setHeader } from '@hoplet/message'
import { requestStep } from '@hoplet/step'
import { startRecorder } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'

const createCredentialStep = (name, place, run) =>
  requestStep(name, { place, isCredential: true }, (setting) => (context) => {
    run(context.options, setting)
    return context
  })

let nonce = 0
const Request = {
  plain: (secret) => (context) => {
    context.options.signer = () => secret
    return context
  },
  member: createCredentialStep('member', 'credentials', ({ headers }, id) =>
    setHeader(headers, 'x-member', id),
  ),
  signed: createCredentialStep('signed', 'sign', (options, secret) => {
    setHeader(options.headers, 'x-signature', `${secret}.${nonce++}`)
    options.signer = () => secret
  }),
}

const createOAuthOptions = (token, transport_method = 'header') => ({
  oauth: { consumer_key: 'app', consumer_secret: 's', token, transport_method },
})
const SIGNERS = {
  "a third party's signer": { signed: 'app' },
  'oauth in the header': createOAuthOptions('app'),
  'oauth in the query': createOAuthOptions('app', 'query'),
  digest: { digest: { user: 'app', pass: 's' } },
}

describe.each(transports)('$name', ({ extend }) => {
  const { client } = extend({ Request })

  /** Returns each call's cache status and the number of the request that produced its response. */
  async function getCacheOutcomes(calls) {
    const { url } = await startRecorder((_, res, count) =>
      res.writeHead(200, { 'cache-control': 'max-age=600' }).end(`${count}`),
    )
    const common = { baseUrl: url, cache: new Map() }
    const results = []
    for (const call of calls) results.push(await client({ ...common, ...call }))
    return results.map(({ cache, body }) => `${cache} ${body}`)
  }

  describe.each(Object.entries(SIGNERS))('with %s', (_, signer) => {
    test("the cache separates a credential step's users, and serves each its own entry", async () => {
      const calls = ['alice', 'bob', null, 'alice', null].map((member) => ({ ...signer, member }))
      expect(await getCacheOutcomes(calls)).toEqual([
        'miss 1',
        'miss 2',
        'miss 3',
        'hit 1',
        'hit 3',
      ])
    })

    test('a query parameter with the prefix oauth_ is part of the cache key', async () => {
      const calls = [1, 2, 1].map((oauth_app) => ({ ...signer, qs: { oauth_app } }))
      expect(await getCacheOutcomes(calls)).toEqual(['miss 1', 'miss 2', 'hit 1'])
    })
  })

  test('the cache separates the signers of a step without isCredential', async () => {
    const calls = ['alice', 'bob', 'alice'].map((plain) => ({ plain }))
    expect(await getCacheOutcomes(calls)).toEqual(['miss 1', 'miss 2', 'hit 1'])
  })

  test.each(['header', 'query'])(
    'with a later signer, the cache still separates OAuth users in the %s',
    async (transportMethod) => {
      const calls = ['alice', 'bob', 'alice'].map((user) => ({
        ...createOAuthOptions(user, transportMethod),
        signed: 'app',
      }))
      expect(await getCacheOutcomes(calls)).toEqual(['miss 1', 'miss 2', 'hit 1'])
    },
  )
})
