// node write-stored.js <version> <path of that release's built entry>
// Writes stored/<version>.json: a file cache and a cookie jar, as that release saves them.
import { once } from 'node:events'
import { mkdtempDisposableSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isAtLeast, listCalls, listMemberCalls } from './stored-calls.js'

const [version, entry] = process.argv.slice(2)
const { client, extend } = await import(pathToFileURL(entry))

let responseBody
await using server = createServer(({ url }, res) => {
  if (url === '/token') {
    res.setHeader('content-type', 'application/json')
    res.end(JSON.stringify({ access_token: 'issued', token_type: 'Bearer' }))
  } else if (url === '/login') {
    res.setHeader('set-cookie', ['session=1; HttpOnly', 'theme=dark; Max-Age=600']).end()
  } else {
    res
      .writeHead(200, { 'cache-control': 'max-age=600', vary: 'accept-language' })
      .end(responseBody)
  }
})
await once(server.listen(0, '127.0.0.1'), 'listening')
const origin = `http://127.0.0.1:${server.address().port}`

using directory = mkdtempDisposableSync(join(tmpdir(), 'hoplet-stored-'))
const cache = { store: 'file', folder: directory.path }
for (const { name, since, options } of listCalls(origin)) {
  responseBody = `Zoë: ${name}`
  if (isAtLeast(version, since)) await client({ ...options, cache })
}
responseBody = 'alice'
if (isAtLeast(version, '0.2.0'))
  for (const { tables, option, options } of listMemberCalls(origin))
    await extend(tables).client({ ...options, cache, [option]: 'alice' })

const cookie = {}
await client({ url: `${origin}/login`, cookie })

const files = Object.fromEntries(
  readdirSync(directory.path).map((name) => [
    name,
    readFileSync(join(directory.path, name), 'utf8'),
  ]),
)
const stored = { origin, storedAt: Date.now(), files, jar: cookie.store.serializeSync() }
writeFileSync(
  new URL(`stored/${version}.json`, import.meta.url),
  `${JSON.stringify(stored, null, 2)}\n`,
)
