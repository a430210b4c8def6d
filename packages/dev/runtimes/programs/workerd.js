// node workerd.js [compatibility flag]... The compatibility date turns `nodejs_compat` on by default.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import workerd from 'workerd'

writeFileSync(
  'out/workerd.capnp',
  `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (modules = [(name = "worker", esModule = embed "workerd.js")], compatibilityDate = "2027-01-01", compatibilityFlags = ${JSON.stringify(process.argv.slice(2))})),
    (name = "internet", network = (allow = ["127.0.0.1/32"])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]
);`,
)
const child = spawn(workerd.default, ['serve', 'out/workerd.capnp', '--control-fd=3'], {
  stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
})
try {
  const { port } = JSON.parse(await once(child.stdio[3], 'data'))
  const fetchText = async (path) =>
    (await fetch(`http://127.0.0.1:${port}${path}`, { signal: AbortSignal.timeout(20_000) })).text()
  assert.deepEqual(await Promise.all([1, 2, 3].map(() => fetchText('/limited'))), [
    'ok',
    'ok',
    'ok',
  ])
  assert.deepEqual([await fetchText('/abandon'), await fetchText('/limited')], ['left', 'ok'])
  console.log(await fetchText('/'))
} finally {
  child.kill()
}
