import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { captureError, startRecorder, startServer } from '@hoplet/testkit'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js'
import { Octokit } from '@octokit/rest'
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import * as hoplet from 'hoplet'
import * as hopletFetch from 'hoplet/fetch'
import * as hopletUndici from 'hoplet/undici'
import OpenAI, { toFile } from 'openai'
import { describe, expect, onTestFinished, test } from 'vitest'

const serveJson = (status, value) =>
  startRecorder((_req, res) =>
    res.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value)),
  )

describe.each([
  ['hoplet', hoplet],
  ['undici', hopletUndici],
  ['fetch', hopletFetch],
])('%s', (_name, { create, toFetch }) => {
  const fetch = toFetch(create({}))
  const createOpenAi = ({ url }) =>
    new OpenAI({ baseURL: url, apiKey: 'key', fetch, maxRetries: 0 })
  const createOctokit = ({ url }) =>
    new Octokit({ baseUrl: url, auth: 'token', request: { fetch } })

  test('OpenAI streams events, and an abort closes the connection', async () => {
    let closed
    const server = await startServer((_req, res) => {
      closed = once(res, 'close')
      res
        .writeHead(200, { 'content-type': 'text/event-stream' })
        .write('data: {"id":"a"}\n\ndata: {"id":"b"}\n\n')
    })
    const stream = await createOpenAi(server).chat.completions.create({
      model: 'model',
      messages: [],
      stream: true,
    })
    const ids = []
    for await (const { id } of stream) if (ids.push(id) === 2) stream.controller.abort()
    expect(ids).toEqual(['a', 'b'])
    await closed
  })

  test('OpenAI uploads a file, and reports a status error', async () => {
    const server = await serveJson(429, { error: { message: 'quota exceeded' } })
    const file = await toFile(Buffer.from('file content'), 'a.jsonl')
    const error = await captureError(createOpenAi(server).files.create({ file, purpose: 'batch' }))
    expect(error).toBeInstanceOf(OpenAI.RateLimitError)
    expect(error.message).toContain('quota exceeded')
    const [{ headers, bytes }] = server.received
    expect(headers.authorization).toBe('Bearer key')
    const form = await new Response(bytes, { headers }).formData()
    expect(await form.get('file').text()).toBe('file content')
  })

  test('Octokit uploads, and reports a status error and an abort', async () => {
    const server = await serveJson(201, { id: 1 })
    expect(
      (await createOctokit(server).request('POST /assets', { data: Buffer.from('asset') })).data,
    ).toEqual({ id: 1 })
    expect(server.received[0]).toMatchObject({
      bytes: Buffer.from('asset'),
      headers: { authorization: 'token token' },
    })
    const missing = createOctokit(await serveJson(404, { message: 'Not Found' }))
    expect(await captureError(missing.request('GET /user'))).toMatchObject({
      status: 404,
      message: 'Not Found',
    })
    const controller = new AbortController()
    const pending = createOctokit(await startServer(() => controller.abort()))
    expect(
      (await captureError(pending.request('GET /user', { request: { signal: controller.signal } })))
        .name,
    ).toBe('AbortError')
  })

  test('MCP calls a tool over event streams, and reports an error and a cancellation', async () => {
    const controller = new AbortController()
    const server = new McpServer({ name: 'server', version: '1' })
    const content = [{ type: 'text', text: 'Ada' }]
    server.registerTool('getName', {}, () => ({ content }))
    server.registerTool('hang', {}, () => new Promise(() => controller.abort('cancelled')))
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: randomUUID })
    await server.connect(transport)
    const { url } = await startServer((req, res) => transport.handleRequest(req, res))
    const client = new Client({ name: 'client', version: '1' })
    onTestFinished(() => client.close())
    await client.connect(new StreamableHTTPClientTransport(new URL(url), { fetch }))
    expect(await client.callTool({ name: 'getName' })).toEqual({ content })
    await expect(client.listPrompts()).rejects.toThrow(/Method not found/)
    await expect(
      client.callTool({ name: 'hang' }, undefined, { signal: controller.signal }),
    ).rejects.toThrow(/cancelled/)
  })

  test.each(['fetch', 'request'])("a Hono app's %s runs in process", async (method) => {
    const app = new Hono()
      .use(compress({ threshold: 0 }))
      .post('/echo', async (context) => context.json(await context.req.json()))
    const api = create({ baseUrl: 'http://localhost', fetch: app[method] })
    const { res, body } = await api.post('/echo', {
      json: [1],
      headers: { 'accept-encoding': 'gzip' },
    })
    expect([res.headers['content-encoding'], body]).toEqual(['gzip', [1]])
  })
})
