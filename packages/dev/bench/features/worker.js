// Runs one comparison in alternating rounds, and prints each round's CPU milliseconds as JSON.
import { COMPARISONS } from './comparisons.js'

const [name, origin, roundCount] = process.argv.slice(2)
const { setup, isSelfTimed, maxRounds = Infinity } = COMPARISONS[name]
const sides = await setup(origin)

async function measureCpu(run) {
  const start = process.cpuUsage()
  const result = await run()
  const { user, system } = process.cpuUsage(start)
  return isSelfTimed ? result : (user + system) / 1000
}

const rounds = []
for (let index = 0; index <= Math.min(roundCount, maxRounds); index++) {
  const round = {}
  for (const side of index % 2 ? ['hoplet', 'peer'] : ['peer', 'hoplet'])
    round[side] = await measureCpu(sides[side])
  rounds.push(round)
}
// The first round is the warm-up. The peers' threads and sockets would keep the process alive.
process.stdout.write(JSON.stringify(rounds.slice(1)), () => process.exit())
