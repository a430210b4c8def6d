// Tests every pair of credential types in one request. Origin and cache rules must apply to both.
import { paginate } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'
import { CREDENTIALS, ca, THIRD_PARTY } from './credentials'
import { startTwoOrigins } from './servers'

/** Returns whether the manual documents the two types as mutually exclusive. */
function areExclusive(first, second) {
  const conflicts = (a, b) =>
    (/^auth /.test(a) && b === 'oauth in the header') ||
    (/^an agent's/.test(a) && /^(cert and key|pfx|secureContext)/.test(b)) ||
    (/^a dispatcher's/.test(a) && /^(cert and key|pfx|secureContext)/.test(b))
  return conflicts(first, second) || conflicts(second, first)
}

describe.each(transports)('$name', ({ name, extend, hasSockets }) => {
  const { client, create } = extend(THIRD_PARTY)
  const kinds = Object.keys(CREDENTIALS).filter(
    (kind) => CREDENTIALS[kind].transportNames?.includes(name) ?? true,
  )
  const pairs = kinds.flatMap((first, index) =>
    kinds.slice(index + 1).map((second) => [first, second]),
  )

  test.each(pairs)('%s with %s', async (first, second) => {
    const isSecure =
      hasSockets && Boolean(CREDENTIALS[first].transportNames || CREDENTIALS[second].transportNames)
    const { initial, foreign } = await startTwoOrigins(isSecure)
    function buildOptions(...users) {
      const options = { baseUrl: initial.url, status: false, ...(isSecure && { ca }) }
      for (const [index, kind] of [first, second].entries()) {
        const { getOptions, inUrl } = CREDENTIALS[kind]
        const credentialOptions = getOptions(users[index], initial.url)
        Object.assign(options, credentialOptions, {
          headers: { ...options.headers, ...credentialOptions.headers },
        })
        if (inUrl) options.baseUrl = initial.url.replace('//', `//${users[index]}:secret@`)
      }
      return options
    }
    const aliceOptions = buildOptions('alice', 'alice')
    if (areExclusive(first, second)) {
      const expectedError = { code: 'ERR_INVALID_OPTION' }
      return expect(client('/here', buildOptions('alice', 'bob'))).rejects.toMatchObject(
        expectedError,
      )
    }

    await client('/go/there', aliceOptions)
    for await (const _ of paginate(create(aliceOptions), { url: '/link/there' }));
    await create(aliceOptions)(`${foreign.url}/there`)
    expect(foreign.listUsers('/there')).toEqual(['nobody', 'nobody', 'nobody'])

    // With a cache, each caller must get the same response as from the server.
    const callers = [aliceOptions, buildOptions('bob', 'alice'), buildOptions('alice', 'bob')]
    const getBodies = async (cache) => {
      const bodies = []
      for (const options of callers)
        bodies.push((await client('/here', { ...options, cache })).body)
      return bodies
    }
    const [cache, fromServer] = [new Map(), await getBodies(false)]
    expect(fromServer.join()).toContain('bob')
    expect([await getBodies(cache), await getBodies(cache)]).toEqual([fromServer, fromServer])
  })
})
