// Safe methods, charset aliases, large integers and idempotency keys on the full clients.
import { startRecorder } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'

const serveJson = (body, type = 'application/json') =>
  startRecorder((_, res) => res.writeHead(200, { 'content-type': type }).end(body))

describe.each(transports)('$name', ({ client, compose, name, Request, Wrapper }) => {
  // fetch forbids TRACE.
  const safeMethods = ['OPTIONS', 'QUERY', 'PROPFIND', ...(name === 'fetch' ? [] : ['TRACE'])]
  test.each(safeMethods)('%s follows a 301 with the same method', async (method) => {
    const server = await startRecorder(({ url }, res) =>
      (url === '/' ? res.writeHead(301, { location: '/new' }) : res).end(),
    )
    const body = method === 'QUERY' ? 'query' : ''
    await client(server.url, { method, body: body || undefined })
    expect(server.received[1]).toMatchObject({ method, url: '/new' })
    expect(`${server.received[1].bytes}`).toBe(body)
  })

  test.each(['ISO-8859-1', 'latin1', 'us-ascii', 'windows-1252'])(
    'JSON labelled %s is UTF-8 if valid',
    async (label) => {
      for (const encoding of ['utf8', 'latin1']) {
        const server = await serveJson(
          Buffer.from('["é"]', encoding),
          `application/json; charset=${label}`,
        )
        expect((await client(server.url)).body).toEqual(['é'])
      }
    },
  )

  test('JSON.stringify writes a BigInt in a result as an integer', async () => {
    const text = '{"ids":[9007199254740993]}'
    const result = await client((await serveJson(text)).url)
    expect(JSON.stringify(result)).toContain(`"body":${text}`)
    expect(result.body.ids).toEqual([9007199254740993n])
  })

  test('two writes inside one wrapper get different idempotency keys', async () => {
    const { defaults, url, json, idempotencyKey, send } = Request
    const server = await startRecorder()
    const post = (id) =>
      compose(defaults({ method: 'POST' }), url(server.url), json({ id }), idempotencyKey(), send())
    await Wrapper.retry(1)(compose(post(1), post(2)))()
    const keys = server.received.map(({ headers }) => headers['idempotency-key'])
    expect(new Set(keys.filter(Boolean)).size).toBe(2)
  })
})
