import { createReadStream, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import {
  createTempDirectory,
  createTempFile,
  runScript,
  startRecorder,
  startStaticServer,
} from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { installBuiltPackages } from '../bundles'
import { requireModule } from './peers'

const hoplet = requireModule('hoplet')

test('request-oauth produces the same signature as the built-in step', async () => {
  const { url, port, received } = await startRecorder()
  const oauth = { consumer_key: 'k', consumer_secret: 's', nonce: 'n', timestamp: '1' }
  // request-oauth signs a port as part of the path, so here the port stays out of the URL.
  const options = {
    method: 'POST',
    url: url.replace(`:${port}`, '/a?b=1'),
    defaultPort: port,
    form: { c: 2 },
    oauth,
  }
  await hoplet.extend({ Request: { oauth: requireModule('request-oauth') } }).client(options)
  await hoplet.client({ ...options, headers: { host: '127.0.0.1' } })
  const [pluginSignature, builtInSignature] = received.map(
    ({ headers }) => /oauth_signature="(.+?)"/.exec(headers.authorization)[1],
  )
  expect(received[0].headers.authorization).not.toBe(received[1].headers.authorization)
  expect(pluginSignature).toBe(builtInSignature)
})

test('request-multipart sends a file stream, with its length', async () => {
  const { url, received } = await startRecorder()
  const { client } = hoplet.extend({ Request: { multipart: requireModule('request-multipart') } })
  const content = 'x'.repeat(200_000)
  await client({
    method: 'POST',
    url,
    multipart: { a: 'é', file: createReadStream(createTempFile('a.txt', content)) },
  })
  const [{ bytes, headers }] = received
  const fields = await new Response(bytes, { headers }).formData()
  expect([fields.get('a'), await fields.get('file').text()]).toEqual(['é', content])
  expect(headers['content-length']).toBe(String(bytes.length))
})

test('request-cookie keeps cookies', async () => {
  const { url, received } = await startStaticServer('', { 'set-cookie': 'a=1; Path=/' })
  const { Request, Response } = requireModule('request-cookie')
  const { client } = hoplet.extend({ Request: { cookie: Request }, Response: { cookie: Response } })
  const cookie = {}
  await client({ url, cookie })
  await client({ url, cookie })
  expect([received[1].headers.cookie, cookie.header]).toEqual(['a=1', false])
})

test('request-logs replaces the built-in debug output, with secrets masked', async () => {
  const { url } = await startStaticServer('{"server":"hi"}', { 'content-type': 'application/json' })
  const directory = installBuiltPackages(createTempDirectory())
  symlinkSync(
    dirname(requireModule.resolve('request-logs')),
    join(directory, 'node_modules/request-logs'),
  )
  const program = `import { client } from 'hoplet'
    await client('${url}', { method: 'POST', json: { client: 'hey', password: 's3cr3t' }, auth: 'a:s3cr3t' })`
  const { stdout, stderr } = await runScript(
    program,
    { DEBUG: 'req,res,body,json,nocolor' },
    directory,
  )
  expect(stdout).toMatch(
    /^req POST http.*Basic \*{3}.*client: +hey.*^res 200 OK.*^json\s+server: hi/ms,
  )
  expect([stdout.includes('s3cr3t'), stderr]).toEqual([false, ''])
})
