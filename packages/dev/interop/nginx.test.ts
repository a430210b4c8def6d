import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { captureError, getCertificates } from '@hoplet/testkit'
import { client as onUndici } from 'hoplet/undici'
import { beforeAll, describe, expect, test } from 'vitest'
import { transports } from '../contract/transports'
import { startNginx } from './services/nginx.js'

const rows = Array.from({ length: 20_000 }, (_, id) => ({ id }))

let nginx
beforeAll(async () => {
  nginx = await startNginx({
    files: { 'rows.json': JSON.stringify(rows) },
    settings:
      'keepalive_requests 25; gzip on; gzip_types application/json; client_max_body_size 100k;',
    locations: `location /who { return 200 "$ssl_client_s_dn"; }
      location /connection { return 200 "$server_protocol $connection"; }
      location /cached/ { alias www/; add_header Cache-Control no-cache; }
      location /upload { dav_methods PUT; }
      location /no-linger { dav_methods PUT; lingering_close off; }`,
  })
  return nginx.stop
})

describe.each(transports)('$name', ({ client, stream }) => {
  test('a gzip body is decoded, buffered and streamed', async () => {
    const url = `${nginx.plain}/rows.json`
    const { res, body } = await client({ url })
    expect([res.headers['content-encoding'], body]).toEqual(['gzip', rows])
    const streamed = await stream({ url, headers: { 'accept-encoding': 'gzip' } })
    expect(JSON.parse(await text(streamed.body))).toEqual(rows)
  })
})

describe.each(transports.filter(({ hasSockets }) => hasSockets))('$name', ({ client }) => {
  test('TLS succeeds with the private CA, and fails without it', async () => {
    const url = `${nginx.tls}/rows.json`
    expect((await client({ url, ca: nginx.ca })).body).toEqual(rows)
    expect((await captureError(client({ url }))).code).toBe('UNABLE_TO_VERIFY_LEAF_SIGNATURE')
  })

  test('a client certificate is sent, and its absence gives 400', async () => {
    const options = { url: `${nginx.mutual}/who`, ca: nginx.ca }
    expect((await client({ ...options, ...(await getCertificates()).client })).body).toBe(
      'CN=client',
    )
    expect((await captureError(client(options))).statusCode).toBe(400)
  })

  test('a request over a unix socket returns the body', async () => {
    expect((await client({ socketPath: nginx.socketPath, path: '/rows.json' })).body).toEqual(rows)
  })

  test.each(['/upload', '/no-linger'])(
    "a 413 during an upload to %s is the call's error",
    async (url) => {
      const large = Buffer.alloc(30e6)
      for (const baseUrl of [nginx.plain, nginx.tls]) {
        for (let round = 0; round < 10; round++) {
          const body = round % 2 ? large : Readable.from(Array(500).fill(large.subarray(0, 60_000)))
          const error = await captureError(
            client({ baseUrl, url, method: 'PUT', body, ca: nginx.ca }),
          )
          expect([error.code, error.body]).toEqual([
            'ERR_HTTP_STATUS',
            expect.stringContaining('413'),
          ])
        }
      }
    },
  )
})

describe('HTTP/2', () => {
  const getHttp2Targets = () => [
    { baseUrl: nginx.h2, ca: nginx.ca },
    { baseUrl: nginx.h2c, http2: true },
  ]

  test('concurrent requests share a connection, with ALPN and in cleartext', async () => {
    for (const target of getHttp2Targets()) {
      const results = await Promise.all(
        [1, 2, 3, 4].map(() => onUndici({ ...target, url: '/connection' })),
      )
      expect([...new Set(results.map(({ body }) => body))]).toEqual([
        expect.stringMatching(/^HTTP\/2.0 /),
      ])
      expect((await onUndici({ ...target, url: '/rows.json' })).body).toEqual(rows)
    }
  })

  test('no request is lost to the GOAWAY that nginx sends after every 25', async () => {
    for (const target of getHttp2Targets()) {
      const calls = Array.from({ length: 200 }, () =>
        onUndici({ ...target, url: '/connection', method: 'POST', json: 1 }),
      )
      const connections = new Set((await Promise.all(calls)).map(({ body }) => body))
      expect(connections.size).toBeGreaterThanOrEqual(8)
    }
  })

  test("a 413 during an upload is the call's error", async () => {
    for (const target of getHttp2Targets()) {
      const error = await captureError(
        onUndici({ ...target, url: '/upload', method: 'PUT', body: Buffer.alloc(30e6) }),
      )
      expect([error.message, error.body]).toEqual([
        '413 Payload Too Large',
        expect.stringContaining('nginx'),
      ])
    }
  })
})

describe.each(transports)('the cache on $name', ({ extend, name }) => {
  test("revalidates with nginx's ETags, including weak ones for gzip, and detects a change", async () => {
    const { client } = extend({})
    const get = (file) => client({ url: `${nginx.plain}/cached/${file}`, cache: 'memory' })
    await get('rows.json')
    expect(await get('rows.json')).toMatchObject({
      cache: 'revalidated',
      body: rows,
      res: { headers: { etag: expect.stringMatching(/^W/) } },
    })
    const results = []
    for (const content of ['one', undefined, 'longer']) {
      if (content) writeFileSync(join(nginx.www, `${name}.txt`), content)
      results.push(await get(`${name}.txt`))
    }
    expect(results.map(({ cache, body }) => `${cache} ${body}`)).toEqual([
      'miss one',
      'revalidated one',
      'miss longer',
    ])
  })

  test('serves the same ranges as nginx', async () => {
    const { client } = extend({})
    const get = (range, cache?) =>
      client({
        url: `${nginx.plain}/cached/rows.json`,
        headers: { range, 'accept-encoding': 'identity' },
        cache,
        encoding: 'utf-8',
        // A range of a JSON document is not valid JSON.
        parse: { parser: String },
      })
    await get(undefined, 'memory')
    for (const range of [
      'bytes=0-0',
      'bytes=100-199',
      'bytes=-50',
      'bytes=200000-',
      'bytes=5-99999999',
    ]) {
      const [cached, uncached] = [await get(range, 'memory'), await get(range)]
      expect([cached.cache, cached.res.statusCode, cached.raw]).toEqual([
        'revalidated',
        206,
        uncached.raw,
      ])
      expect(cached.res.headers['content-range']).toBe(uncached.res.headers['content-range'])
    }
  })
})
