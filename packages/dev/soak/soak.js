// `npm run soak [entry] [check]`, by default all of them. Each check runs for at most five minutes
// in a separate process, which an unhandled rejection would terminate.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { faults } from './faults.js'
import * as sizes from './sizes.js'

const checks = { faults, ...sizes }
const [entry, name, servers] = process.argv.slice(2)

if (servers) {
  const report = await checks[name](await import(entry), JSON.parse(servers), entry)
  console.log(`${entry} ${name}: ${report}`)
} else {
  const server = fork(new URL('server.js', import.meta.url))
  const [addresses] = await once(server, 'message')
  const entries = entry ? [entry] : ['hoplet', 'hoplet/undici', 'hoplet/fetch']
  const names = name ? [name] : Object.keys(checks)
  for (const run of entries.flatMap((entryName) => names.map((check) => [entryName, check]))) {
    const settings = { execArgv: ['--expose-gc'], timeout: 300_000 }
    const child = fork(new URL(import.meta.url), [...run, JSON.stringify(addresses)], settings)
    const [code] = await once(child, 'exit')
    if (code !== 0) process.exitCode = 1
  }
  server.disconnect()
}
