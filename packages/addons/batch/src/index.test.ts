import { Readable } from 'node:stream'
import { client, create } from '@hoplet/client'
import {
  arbitraryHeader,
  arbitraryText,
  assertProperty,
  captureError,
  sleep,
  startRecorder,
  startServer,
  waitUntil,
} from '@hoplet/testkit'
import * as fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { batch, loader, paginate } from './index'
import { parseNextLink } from './link'

afterEach(() => vi.useRealTimers())

describe('batch', () => {
  test('a promise as options is rejected by batch and by a call, and sends no request', async () => {
    const { url, received } = await startRecorder()
    const [api, options] = [create({ baseUrl: url }), Promise.resolve({ url: '/save' })]
    for (const call of [
      batch(api, [options]),
      api(options),
      api.post('/', options),
      client(url, options),
    ].map(captureError))
      expect((await call).message).toMatch(/^`options` .*promise/i)
    expect(received).toEqual([])
  })

  test('concurrency limits the running calls, and results keep the order of the items', async () => {
    let [running, maxRunning] = [0, 0]
    const run = async (ms) => {
      maxRunning = Math.max(maxRunning, ++running)
      await sleep(ms)
      running--
      return ms
    }
    expect([await batch(run, new Set([30, 1, 20, 2, 3]), { concurrency: 2 }), maxRunning]).toEqual([
      [30, 1, 20, 2, 3],
      2,
    ])
    expect(await batch(run, [])).toEqual([])
  })

  test('the first failure aborts the running requests, and starts no more', async () => {
    for (const byInstance of [false, true]) {
      const pendingResponses = []
      const server = await startServer(
        (req, res) =>
          pendingResponses.push([req.url, res]) === 2 &&
          pendingResponses
            .find(([url]) => url === '/fail')[1]
            .writeHead(500)
            .end(),
      )
      const paths = ['/stall', '/fail', '/never']
      const running = byInstance
        ? batch(create({ baseUrl: server.url }).get, paths, { concurrency: 2 })
        : batch(
            client,
            paths.map((path) => ({ url: server.url + path })),
            { concurrency: 2 },
          )
      expect((await captureError(running)).statusCode).toBe(500)
      await waitUntil(() => pendingResponses.find(([url]) => url === '/stall')[1].destroyed)
      expect(server.requests).toBe(2)
    }
  })

  test('settle returns every outcome, a signal aborts the batch, and concurrency 0 is rejected', async () => {
    const outcomes = await batch((text) => JSON.parse(text), ['1', '{'], { settle: true })
    expect(outcomes).toMatchObject([{ status: 'fulfilled', value: 1 }, { status: 'rejected' }])
    const aborted = batch(() => sleep(5), Array(999), {
      settle: true,
      signal: AbortSignal.timeout(10),
    })
    expect((await captureError(aborted)).code).toBe('ABORT_ERR')
    expect((await captureError(batch(String, [1], { concurrency: 0 }))).code).toBe(
      'ERR_INVALID_OPTION',
    )
  })
})

describe('loader', () => {
  test('extra arguments keep the values that they had at the call', async () => {
    const load = loader((ids, { lang }) => ids.map((id) => ({ id, lang })), { wait: 1 })
    const reused = { lang: 'de' }
    const items = [load(1, reused), load(2, { lang: 'de' })]
    reused.lang = 'fr'
    items.push(load(3, reused))
    expect((await Promise.all(items)).map(({ lang }) => lang)).toEqual(['de', 'de', 'fr'])
  })

  test('different keys with the same string form get separate items', async () => {
    const load = loader((keys) => new Map(keys.map((key) => [key, key])), { wait: 1 })
    const keys = [new Date(1), new Date(2), ['a,b', 'c'], ['a', 'b,c']]
    expect(await Promise.all(keys.map((key) => load(key)))).toEqual(keys)
  })

  test('an async `keyOf` is rejected', async () => {
    const load = loader(() => [{ id: 1 }], { wait: 1, keyOf: async ({ id }) => id })
    expect((await captureError(load(1))).message).toMatch('`keyOf` must return the key')
  })

  test('sends at 10 keys or after 100 ms, each key once', async () => {
    vi.useFakeTimers()
    const loadMany = vi.fn((ids) => ids.map((id) => ({ id })).reverse())
    const load = loader(loadMany)
    const keys = [0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    const items = Promise.all(keys.map((key) => load(key)))
    await vi.advanceTimersByTimeAsync(99)
    expect(loadMany.mock.calls).toEqual([[keys.slice(1, 11)]])
    await vi.advanceTimersByTimeAsync(1)
    expect([loadMany.mock.calls[1], await items]).toEqual([[[10]], keys.map((id) => ({ id }))])
  })

  test.each([[[{ name: '1' }, null]], [new Map([[1, { name: '1' }]])], [{ 1: { name: '1' } }]])(
    'with the result %o, only the missing keys are rejected',
    async (loaded) => {
      const load = loader(() => loaded, { keyOf: ({ name }) => name, wait: 1e6 })
      const outcomes = Promise.allSettled([load(1), load(2), load('constructor')])
      load.flush()
      expect(await outcomes).toMatchObject([
        { value: { name: '1' } },
        ...Array(2).fill({ reason: { code: 'ERR_NOT_FOUND' } }),
      ])
    },
  )

  test('extra arguments are forwarded, and only equal ones share a request', async () => {
    const loadMany = vi.fn((ids, extra) => ids.map((id) => ({ id, lang: extra?.lang })))
    const load = loader(loadMany, { wait: 1e6 })
    const { signal } = new AbortController()
    const items = Promise.all([
      load(1, { lang: 'en', signal }),
      load(1, { lang: 'de', signal }),
      load(2, { signal, lang: 'en' }),
      load(3, { lang: 'en', signal: new AbortController().signal }),
      ...[4, 5].map(load),
    ])
    load.flush()
    expect((await items).map(({ lang }) => lang).join()).toBe('en,de,en,en,,')
    expect(loadMany.mock.calls.map(([ids, ...extra]) => [ids, extra.length])).toEqual([
      [[1, 2], 1],
      [[1], 1],
      [[3], 1],
      [[4, 5], 0],
    ])
  })

  test.each([
    [new Response('[]'), 'Response'],
    [Buffer.from('[]'), 'Uint8Array'],
    [Readable.from([]), 'a stream'],
    ['[]', 'String'],
    [undefined, 'Undefined'],
  ])(
    'a result that is not a collection is rejected with the name of its type: %#',
    async (loaded, name) => {
      const { code, message } = await captureError(loader(() => loaded, { wait: 0 })(1))
      expect([code, message]).toEqual(['ERR_INVALID_OPTION', expect.stringContaining(name)])
    },
  )

  test("a result with only `body` is unwrapped, unless 'body' is a requested key", async () => {
    expect(await loader(() => ({ body: [{ id: 1 }] }), { wait: 0 })(1)).toEqual({ id: 1 })
    expect(await loader(() => ({ body: { id: 1 } }), { wait: 0 })('body')).toEqual({ id: 1 })
  })

  test('a failed request rejects its callers, but not those of the next batch', async () => {
    const load = loader(
      vi
        .fn()
        .mockRejectedValueOnce('down')
        .mockResolvedValue([{ id: 3 }]),
      { maxKeys: 2, wait: 1 },
    )
    expect(await Promise.allSettled([1, 2, 3].map((key) => load(key)))).toMatchObject([
      { reason: 'down' },
      { reason: 'down' },
      { value: { id: 3 } },
    ])
  })
})

describe('paginate', () => {
  const collectBodies = async (pages) => {
    const bodies = []
    for await (const { body } of pages) bodies.push(body)
    return bodies
  }
  const startPagedServer = (lastPage) =>
    startRecorder((_, res, count) =>
      res
        .writeHead(200, count < lastPage ? { link: `<?page=${count + 1}>; rel=next` } : {})
        .end(String(count)),
    )

  test.each([
    ['<a>; rel="prev", <b,c;d>; title="x, <y>; rel=next"; REL="last next"', 'b,c;d'],
    [['<a>; rel=first', '<b>;rel=next'], 'b'],
    ['<a>; rel="next-archive"', undefined],
    [undefined, undefined],
  ])('the next link of %j is %s', (header, expected) => {
    expect(parseNextLink(header)).toBe(expected)
  })

  test('follows Link, with its credentials and without the first query', async () => {
    const { url, received } = await startPagedServer(3)
    expect(
      await collectBodies(
        paginate(client, { url: `${url.replace('//', '//a:b@')}/list`, qs: { page: 1 } }),
      ),
    ).toEqual(['1', '2', '3'])
    expect(received.map(({ url, headers }) => `${url} ${headers.authorization}`)).toEqual(
      [1, 2, 3].map((page) => `/list?page=${page} Basic YTpi`),
    )
  })

  test('credentials are not forwarded to a link at another origin', async () => {
    const other = await startPagedServer(2)
    const { url } = await startRecorder((_, res) =>
      res.writeHead(200, { link: `<${other.url}>; rel=next` }).end(),
    )
    await collectBodies(paginate(client, { url, auth: 'a:b', headers: { 'X-API-Key': 'k' } }))
    expect(
      other.received.map(({ headers }) => headers.authorization ?? headers['x-api-key']),
    ).toEqual([undefined, undefined])
  })

  test('a custom next is followed lazily, up to maxPages', async () => {
    const { url, received } = await startPagedServer(0)
    const next = ({ body }) => ({ qs: { after: body } })
    expect(
      await collectBodies(
        paginate(create({ baseUrl: url }), { qs: { size: 5 } }, { next, maxPages: 2 }),
      ),
    ).toEqual(['1', '2'])
    for await (const _ of paginate(client, { url }, { next })) break
    expect(received.map(({ url }) => url)).toEqual(['/?size=5', '/?size=5&after=1', '/'])
  })

  test.each([
    [{ '/a': 'a' }, ['/a']],
    [{ '/a': '#more' }, ['/a']],
    [{ '/a': 'b', '/b': 'c', '/c': 'b' }, ['/a', '/b', '/c']],
    [{ '/a': 'moved', '/b': 'moved' }, ['/a', '/b']],
  ])('a cycle of links is ERR_LIMIT before a page repeats: %j', async (links, pages) => {
    const { url } = await startRecorder(({ url }, res) =>
      url in links
        ? res.writeHead(200, { link: `<${links[url]}>; rel=next` }).end(url)
        : res.writeHead(302, { location: '/b' }).end(),
    )
    const bodies = []
    const error = await captureError(async () => {
      for await (const { body } of paginate(client, `${url}/a`)) bodies.push(body)
    })
    expect([error.code, bodies]).toEqual(['ERR_LIMIT', pages])
  })

  test('a custom next may request the same URL again', async () => {
    const { url } = await startPagedServer(0)
    const next = ({ body }) => body < 3 && url
    expect(await collectBodies(paginate(client, url, { next }))).toEqual(['1', '2', '3'])
  })

  test.each(['data:,a', 'http://[', 'ftp://example.test/', 'http://127.0.0.1:0/'])(
    'a link to %s is ERR_DECODE',
    async (link) => {
      const { url } = await startRecorder((_, res) =>
        res.writeHead(200, { link: `<${link}>; rel=next` }).end(),
      )
      expect((await captureError(collectBodies(paginate(client, url)))).code).toBe('ERR_DECODE')
    },
  )

  test('any Link header gives one of its targets or undefined', () => {
    const fragments = fc.constantFrom('<', '>', '<a>', '; rel=next', '; rel="', 'next', ', ')
    return assertProperty(
      [fc.array(fc.oneof({ arbitrary: fragments, weight: 3 }, arbitraryHeader))],
      async (parts) => {
        const header = parts.join('').replace(/[\x80-\xff]/g, '')
        const link = parseNextLink(header)
        if (link !== undefined) expect(header).toContain(`<${link}>`)
      },
      1000,
    )
  })

  test('quoted text is never parsed as a link or a relation', () =>
    assertProperty([arbitraryText, arbitraryText], async (before, after) => {
      const title = JSON.stringify(`${before}, <c>; rel=next; ${after}`)
      expect(parseNextLink(`<a>; title=${title}, <b>; title=${title}; rel=next`)).toBe('b')
    }))

  test('endless pagination is ERR_LIMIT after 1,000 pages', async () => {
    const { url, received } = await startPagedServer(Infinity)
    expect([
      (await captureError(collectBodies(paginate(client, { url })))).code,
      received.length,
    ]).toEqual(['ERR_LIMIT', 1000])
  })
})

test('paginate follows a link from options with `hostname` and `path`', async () => {
  const { url, received } = await startRecorder((_, res, count) =>
    res.writeHead(200, count === 1 ? { link: '</second>; rel="next"' } : {}).end(),
  )
  const { hostname, port } = new URL(url)
  await Array.fromAsync(paginate(client, { hostname, port, path: '/first' }))
  expect(received.map((request) => request.url)).toEqual(['/first', '/second'])
})
