// node packages/dev/bench/features.js [--only events,cookie] [--rounds 9]
// Prints the CPU time of each feature over that of a peer that does the same work. `--only` takes
// prefixes of names. Each comparison has its own process, and the server's CPU time is not counted.
import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { parseArgs, promisify } from 'node:util'
import { COMPARISONS } from './features/comparisons.js'
import { startServer } from './features/server.js'
import { median } from './measure.js'
import { table } from './report.js'

const { values } = parseArgs({
  options: { only: { type: 'string' }, rounds: { type: 'string', default: '3' } },
})
const prefixes = values.only?.split(',') ?? ['']
const names = prefixes.flatMap((prefix) => {
  const matches = Object.keys(COMPARISONS).filter((name) => name.startsWith(prefix))
  if (matches.length) return matches
  throw new Error(`--only: "${prefix}" matches none of ${Object.keys(COMPARISONS).join(', ')}`)
})

await using server = await startServer()
const origin = `http://127.0.0.1:${server.address().port}`
const worker = join(import.meta.dirname, 'features/worker.js')
const rows = []
for (const name of names) {
  // execArgv passes on --cpu-prof.
  const args = [...process.execArgv, worker, name, origin, values.rounds]
  const rounds = JSON.parse((await promisify(execFile)(process.execPath, args)).stdout)
  const formatMedian = (select, digits) => median(rounds.map(select)).toFixed(digits)
  rows.push([
    name,
    COMPARISONS[name].input,
    COMPARISONS[name].peer,
    formatMedian((round) => round.hoplet, 0),
    formatMedian((round) => round.peer, 0),
    formatMedian((round) => round.hoplet / round.peer, 2),
  ])
}
console.log(table(['feature', 'input', 'peer', 'CPU ms', "peer's CPU ms", 'paired ratio'], rows))
