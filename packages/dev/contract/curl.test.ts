import { execFile } from 'node:child_process'
import { Readable } from 'node:stream'
import { promisify } from 'node:util'
import { captureError, createTempFile, startRecorder, startStaticServer } from '@hoplet/testkit'
import { toCurl } from 'hoplet'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const runCommand = (command, env = {}) =>
  promisify(execFile)('sh', [createTempFile('command.sh', command)], {
    env: { PATH: process.env.PATH, ...env },
  })

const TEXT = `@-'"$(echo x) \`echo y\` \\n %s ! ; [1-2] {a,b}`
const post = (body) => ({ method: 'POST', body })
const CASES = {
  'a query': { qs: { text: `${TEXT}\né` } },
  'glob characters': { path: "/a[1-2]/{b,c}/'$x?q=[]" },
  HEAD: { method: 'HEAD' },
  headers: { headers: { 'x-text': TEXT, 'x-empty': '', 'x-latin': 'é', 'x-list': ['a', 'b'] } },
  credentials: { auth: { user: 'user', pass: TEXT } },
  'no body': { method: 'POST' },
  'an empty body': post(''),
  'a text body': post(`${TEXT} é`),
  'newlines and a BOM': post('\ufeff-a\r\n\n'),
  'a leading dash and NUL': post('-v\0'),
  'all bytes': post(Uint8Array.from({ length: 256 }, (_, index) => index)),
  'a body over the argument limit': post('x'.repeat(200_000)),
  JSON: { method: 'PUT', json: { text: TEXT, password: 'p' } },
  multipart: { method: 'POST', multipart: { text: TEXT } },
  'a compressed body': { ...post(TEXT), compress: 'gzip' },
}

describe.each(transports)('$name', ({ client, create, hasSockets }) => {
  function summarizeRequest({ method, url, headers, bytes }) {
    // fetch adds headers of its own.
    const isCompared = (name) =>
      hasSockets ? name !== 'connection' : /^(x-|content-|authorization)/.test(name)
    return {
      method,
      url,
      body: bytes.toString('hex'),
      headers: Object.fromEntries(Object.entries(headers).filter(([name]) => isCompared(name))),
    }
  }

  test.each(Object.entries(CASES))(
    'the command repeats a request with %s',
    async (_, { path = '', ...options }) => {
      const { url, received } = await startRecorder()
      await runCommand(toCurl(await client(url + path, options), { mask: false }))
      expect(summarizeRequest(received[1])).toEqual(summarizeRequest(received[0]))
    },
  )

  test.runIf(hasSockets)('dot segments are sent unchanged', async () => {
    const { port, received } = await startRecorder()
    await runCommand(toCurl(await client({ hostname: '127.0.0.1', port, path: '/a/../b/./c' })))
    expect(received.map(({ url }) => url)).toEqual(['/a/../b/./c', '/a/../b/./c'])
  })

  test('after a 303, the command is the GET without a body', async () => {
    const { url, received } = await startRecorder((request, res) =>
      res.writeHead(request.url === '/' ? 303 : 200, { location: '/next' }).end(),
    )
    await runCommand(toCurl(await client(url, post('text'))))
    expect(summarizeRequest(received[2])).toEqual(summarizeRequest(received[1]))
  })

  test.each([
    ['a status', (res) => res.writeHead(500).end(), {}],
    ['a reset', (res) => res.socket.destroy(), {}],
    ['a deadline', () => {}, { deadline: 500 }],
  ])('the command repeats the request of an error from %s', async (_, fail, options) => {
    const { url, received } = await startRecorder((_, res, count) =>
      count > 1 ? res.end() : fail(res),
    )
    await runCommand(toCurl(await captureError(client(url, { ...post('text'), ...options }))))
    expect(summarizeRequest(received[1])).toEqual(summarizeRequest(received[0]))
  })

  test.each(['json', 'form', 'multipart'])(
    'secrets are masked in the URL, the headers and %s',
    async (format) => {
      const { url, received } = await startRecorder()
      const api = create({
        auth: { bearer: 'hidden' },
        headers: { cookie: 'a=hidden' },
        qs: { api_key: 'hidden' },
      })
      const result = await api.post(`${url}/{token}`, {
        pathParams: { token: 'hidden' },
        [format]: { password: 'hidden', name: 'visible' },
      })
      await runCommand(toCurl(result))
      expect(
        JSON.stringify([received[1].url, received[1].headers, received[1].text]),
      ).not.toContain('hidden')
      expect(received[1].text).toContain('visible')
    },
  )

  test.each([
    ['a stream', () => Readable.from(['text'])],
    ['a Blob', () => new Blob(['text'])],
    ['over 1 MiB', () => 'x'.repeat(1024 * 1024 + 1)],
  ])(
    'for a body that is %s, the command sends nothing without BODY_FILE',
    async (_, createBody) => {
      const { url, received } = await startRecorder()
      const command = toCurl(await client(url, post(createBody())))
      expect((await captureError(runCommand(command))).stderr).toContain('set BODY_FILE')
      expect(received).toHaveLength(1)
      await runCommand(command, { BODY_FILE: createTempFile('body', received[0].bytes) })
      expect(received[1].text).toBe(received[0].text)
    },
  )

  test('for a request that was not sent, the command fails', async () => {
    const { url, received } = await startStaticServer('')
    const error = await captureError(
      client(url, { ...post('text'), signal: AbortSignal.abort(), retry: 'invalid' }),
    )
    expect((await captureError(runCommand(toCurl(error)))).stderr).toContain(
      'no record of a sent request',
    )
    expect(received).toEqual([])
    expect(() => toCurl(new Error('other'))).toThrow('HopletError')
  })
})
