// Builds and serves a Next.js app, whose server components use hoplet/fetch and hoplet/mini.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import http from 'node:http'
import next from 'next'

rmSync('next-app/.next', { recursive: true, force: true })
execFileSync('next', ['build', 'next-app'], { stdio: 'inherit' })
const app = next({ dir: 'next-app' })
await app.prepare()
const server = http.createServer(app.getRequestHandler())
await once(server.listen(0, '127.0.0.1'), 'listening')
const get = async (path) => (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text()
const parseCounts = (page) => /\[\[([\d, ]+)\]\]/.exec(page)[1].split(' ')

// `no-store` requests are always sent. Only plain fetch calls, and those under React's `cache`, are
// deduplicated within a render.
assert.deepEqual(parseCounts(await get('/')), ['1,1', '1,1', '1,1,2,2', '1,1,1,1'])
assert.equal(parseCounts(await get('/'))[0], '2,2')
assert.deepEqual([await get('/cached'), await get('/cached')], ['["1","1"]', '["1","1"]'])
console.log('PASSED')
process.exit()
