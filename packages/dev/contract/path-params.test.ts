import { captureError, startRecorder, waitUntil } from '@hoplet/testkit'
import { paginate } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { withMini } from './transports'

describe.each(withMini)('$name', ({ client, create, isMini }) => {
  const testFullClient = test.skipIf(isMini)
  test.each(['C# dev', 'a/b', '../x', '?a=1', '%2e%2e', '\\', '{id}', '日本', '...', 0, 2n ** 63n])(
    '%s is one segment',
    async (id) => {
      const { url, received } = await startRecorder()
      await client(`${url}/users/{id}/posts?q={id}`, { pathParams: { id } })
      const { pathname, search } = new URL(received[0].url, url)
      expect(pathname.split('/').map(decodeURIComponent)).toEqual(['', 'users', `${id}`, 'posts'])
      expect(decodeURIComponent(search)).toBe('?q={id}')
    },
  )

  testFullClient.each(['', '.', '..', undefined, null, Number.NaN, {}])(
    '%j is rejected',
    async (id) => {
      const { url, received } = await startRecorder()
      const error = await captureError(client(`${url}/users/{id}`, { pathParams: { id } }))
      expect([error.code, error.message, received]).toEqual([
        'ERR_INVALID_OPTION',
        expect.stringContaining('{id}'),
        [],
      ])
    },
  )

  testFullClient(
    "an instance's values merge with the call's, and logs get the template",
    async () => {
      const { url, received } = await startRecorder()
      const templates = []
      const api = create({ baseUrl: `${url}/{team}`, pathParams: { team: 'a b', id: 1 } })
      await api('/users/{id}', {
        pathParams: { id: 2 },
        logs: (exchange) => templates.push(exchange.template),
      })
      await waitUntil(() => templates.length)
      expect([received[0].url, templates]).toEqual(['/a%20b/users/2', ['/{team}/users/{id}']])
    },
  )

  test("braces are literal without pathParams, and in a server's Location or Link", async () => {
    const { url, received } = await startRecorder((request, res) => {
      if (request.url === '/1') res.writeHead(302, { location: '/{id}' })
      if (request.url === '/2') res.writeHead(200, { link: '</{id}>; rel=next' })
      res.end()
    })
    await client(`${url}/{id}`)
    await client(`${url}/{id}`, { pathParams: { id: 1 } })
    for await (const _ of paginate(create({ pathParams: { id: 2 } }), `${url}/{id}`));
    expect(received.map(({ url }) => decodeURI(url))).toEqual([
      '/{id}',
      '/1',
      '/{id}',
      '/2',
      '/{id}',
    ])
  })

  testFullClient(
    'stringify serializes qs and form, also in child instances and pages',
    async () => {
      const { url, received } = await startRecorder()
      const stringify = (value) => `all=${encodeURIComponent(JSON.stringify(value))}`
      const api = create({ baseUrl: url, stringify, qs: { a: { b: 1 } } }).create({ qs: { c: 2 } })
      await api.post('/', { form: { d: { e: 3 } } })
      const next = () => received.length < 3 && { qs: { c: { page: 2 } } }
      for await (const _ of paginate(api, '/', { next }));
      const parseQuery = (text) =>
        JSON.parse(new URLSearchParams(text.replace('/?', '')).get('all'))
      expect([received[0].text, ...received.map(({ url }) => url)].map(parseQuery)).toEqual([
        { d: { e: 3 } },
        { a: { b: 1 }, c: 2 },
        { a: { b: 1 }, c: 2 },
        { a: { b: 1 }, c: { page: 2 } },
      ])
    },
  )
})
