// Tests every credential with every way to reach another origin or to share a resource. Assertions
// use what the servers received.
import { startProxy } from '@hoplet/testkit'
import { layers, paginate, toFetch } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'
import { CREDENTIALS, ca, THIRD_PARTY } from './credentials'
import { customPaginate } from './custom-paginate'
import { customRedirect } from './custom-redirect'
import { startTwoOrigins } from './servers'

async function consumePages(pages) {
  for await (const _ of pages);
}

const RETRY = { delay: 0 }
const withCustomRedirect = ({ extend }) => extend({ Response: { redirect: customRedirect } })

/**
 * Each function takes a toolkit, alice's options with her `baseUrl`, and the URL of the other
 * origin.
 */
const CROSS_ORIGIN_CALLS = {
  'a redirect': ({ client }, aliceOptions) => client('/go/there', aliceOptions),
  'a second redirect on the other origin': ({ client }, aliceOptions) =>
    client('/go/on', aliceOptions),
  "an instance's redirect": ({ create }, aliceOptions) => create(aliceOptions).text('/go/there'),
  "a stream's redirect": async ({ stream }, aliceOptions) =>
    (await stream('/go/there', aliceOptions)).res.destroy(),
  'a retry after a redirect': ({ client }, aliceOptions) =>
    client('/go/flaky', { ...aliceOptions, retry: RETRY }),
  "a url beside an instance's baseUrl": async ({ create }, aliceOptions, foreign) => {
    const api = create(aliceOptions)
    await api('/here')
    await api(`${foreign}/there`)
  },
  "a child's url": ({ create }, aliceOptions, foreign) =>
    create(aliceOptions).create({ url: `${foreign}/there` })(),
  'a Link': ({ client }, aliceOptions) =>
    consumePages(paginate(client, { ...aliceOptions, url: '/link/there' })),
  "an instance's Link": ({ create }, aliceOptions) =>
    consumePages(paginate(create(aliceOptions), { url: '/link/there' })),
  'a redirect after a Link': ({ create }, aliceOptions) =>
    consumePages(paginate(create(aliceOptions), { url: '/link/on' })),
  "paginate's next": ({ client }, aliceOptions, foreign) =>
    consumePages(
      paginate(
        client,
        { ...aliceOptions, url: '/here' },
        { next: () => ({ url: `${foreign}/there` }), maxPages: 2 },
      ),
    ),
  "toFetch's defaults": async ({ client }, aliceOptions, foreign) =>
    (await toFetch(client, aliceOptions)(`${foreign}/there`)).text(),
  'toFetch of an instance': async ({ create }, aliceOptions, foreign) =>
    (await toFetch(create(aliceOptions))(`${foreign}/there`)).text(),
  "toFetch's defaults over an instance's baseUrl": async (
    { create },
    { baseUrl, ...aliceOptions },
    foreign,
  ) => (await toFetch(create({ baseUrl }), aliceOptions)(`${foreign}/there`)).text(),
  "a layer's defaults over an instance's baseUrl": (
    { create },
    { baseUrl, ...defaults },
    foreign,
  ) => layers(create({ baseUrl }), { defaults }).request({ url: `${foreign}/there` }),
  "a layer's defaults": ({ client }, defaults, foreign) =>
    layers(client, { defaults }).request({ url: `${foreign}/there` }),
  'a layer on an instance': ({ create }, aliceOptions, foreign) =>
    layers(create(aliceOptions)).request({ url: `${foreign}/there` }),
  "a layer's redirect": ({ client }, defaults) =>
    layers(client, { defaults }).request({ url: '/go/there' }),
  "a third party's redirects": (toolkit, aliceOptions) =>
    withCustomRedirect(toolkit).client('/go/on', aliceOptions),
  "a retry after a third party's redirect": (toolkit, aliceOptions) =>
    withCustomRedirect(toolkit).create(aliceOptions).text('/go/flaky', { retry: RETRY }),
  "a Link in a third party's pages": ({ client }, aliceOptions) =>
    consumePages(customPaginate(client, { ...aliceOptions, url: '/link/on' })),
  "a Link in a third party's pages of an instance with no baseUrl": (
    { create },
    { baseUrl, ...aliceOptions },
  ) => consumePages(customPaginate(create(aliceOptions), { url: `${baseUrl}/link/there` })),
}

/** Each function continues to /here on the same origin. */
const SAME_ORIGIN_CALLS = {
  'a redirect': ({ client }, aliceOptions) => client('/stay', aliceOptions),
  'a Link': ({ client }, aliceOptions) =>
    consumePages(paginate(client, { ...aliceOptions, url: '/page' })),
  "an instance's Link": ({ create }, aliceOptions) =>
    consumePages(paginate(create(aliceOptions), { url: '/page' })),
  'a layer': ({ client }, defaults) => layers(client, { defaults }).request({ url: '/here' }),
  "a third party's redirect": (toolkit, aliceOptions) =>
    withCustomRedirect(toolkit).client('/stay', aliceOptions),
  "a Link in a third party's pages": ({ client }, aliceOptions) =>
    consumePages(customPaginate(client, { ...aliceOptions, url: '/page' })),
}

/** Each function returns the options that alice, bob and an anonymous user share. */
const SHARED_RESOURCES = {
  'a pool': () => ({ url: '/here' }),
  'a TLS session': () => ({ url: '/close' }),
  'a tunnel': async () => ({ url: '/here', proxy: (await startProxy()).url }),
  'a session through a tunnel': async () => ({ url: '/close', proxy: (await startProxy()).url }),
  'a cache': () => ({ url: '/here', cache: new Map() }),
  'a shared cache': () => ({ url: '/here', cache: { store: new Map(), shared: true } }),
  'an in-flight request': () => ({ url: '/slow', cache: { store: new Map(), dedupe: true } }),
}

describe.each(transports)('$name', ({ name, extend, hasSockets }) => {
  const toolkit = extend(THIRD_PARTY)
  const kinds = Object.entries(CREDENTIALS).filter(
    ([, { transportNames }]) => !transportNames || transportNames.includes(name),
  )

  describe.each(kinds)('%s', (_, { getOptions, inUrl, hasOwnRoute }) => {
    async function setUp() {
      const { initial, foreign } = await startTwoOrigins(hasSockets)
      const buildOptions = (user) => ({
        baseUrl: inUrl && user ? initial.url.replace('//', `//${user}:secret@`) : initial.url,
        ...(hasSockets && { ca }),
        ...(user && getOptions(user, initial.url)),
      })
      return { initial, foreign, optionsOf: buildOptions }
    }

    test.each(Object.entries(CROSS_ORIGIN_CALLS))(
      'is not sent to another origin by %s',
      async (_, sendRequest) => {
        const { foreign, optionsOf: buildOptions } = await setUp()
        await sendRequest(toolkit, buildOptions('alice'), foreign.url)
        const users = ['/there', '/on', '/flaky'].flatMap(foreign.listUsers)
        expect(new Set(users)).toEqual(new Set(['nobody']))
      },
    )

    test.each(Object.entries(SAME_ORIGIN_CALLS))(
      'is forwarded within the origin by %s',
      async (_, sendRequest) => {
        const { initial, optionsOf: buildOptions } = await setUp()
        await sendRequest(toolkit, buildOptions('alice'))
        expect(initial.listUsers('/here').at(-1)).toBe('alice')
      },
    )

    const sharedResources = Object.entries(SHARED_RESOURCES).filter(
      ([resource]) => !resource.includes('tunnel') || (hasSockets && !hasOwnRoute),
    )
    test.each(sharedResources)('separates users in %s', async (resource, getCommonOptions) => {
      const { optionsOf: buildOptions } = await setUp()
      const common = { ...(await getCommonOptions()), status: false }
      const [alice, bob] = [buildOptions('alice'), buildOptions('bob')]
      const callers = [alice, bob, buildOptions(), alice, bob]
      const getBody = async (options) => (await toolkit.client({ ...options, ...common })).body
      const bodies =
        resource === 'an in-flight request' ? await Promise.all(callers.map(getBody)) : []
      for (const options of callers.slice(bodies.length)) bodies.push(await getBody(options))
      expect(bodies).toEqual(['alice', 'bob', 'nobody', 'alice', 'bob'])
    })

    test('reuses its connection for equal settings', async () => {
      const { initial, optionsOf: buildOptions } = await setUp()
      const aliceOptions = buildOptions('alice')
      for (let count = 0; count < 6; count++) await toolkit.client('/here', { ...aliceOptions })
      // Node's fetch opens a second connection before the first has returned to the pool.
      expect(initial.connections).toBeLessThanOrEqual(name === 'send' ? 1 : 2)
    })
  })
})
