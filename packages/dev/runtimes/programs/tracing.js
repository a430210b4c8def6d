// The files that a deployment keeps are enough to make a synchronous call.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempDisposableSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { nodeFileTrace } from '@vercel/nft'
import { url } from './addresses.js'

// The charset, the cache and the cookie jar each load a library on first use.
const call = `console.log(clientSync('${url}/sjis', { cache: 'memory', cookie: {} }).body)`

for (const [entry, importStatement] of [
  ['out/traced.cjs', "const { clientSync } = require('hoplet/sync')"],
  ['out/traced.mjs', "import { clientSync } from 'hoplet/sync'"],
]) {
  writeFileSync(entry, `${importStatement}\n${call}`)
  using deployment = mkdtempDisposableSync(join(tmpdir(), 'hoplet-traced-'))
  for (const file of (await nodeFileTrace([entry])).fileList)
    cpSync(file, join(deployment.path, file))
  const stdout = execFileSync(process.execPath, [entry], { cwd: deployment.path, encoding: 'utf8' })
  assert.equal(stdout, '日本\n')
}
console.log('PASSED')
