// npm run bench -- [--quick] [--against release] [--work json,gzip] [--clients 'hoplet;axios'] [--rounds 9] [--chart file.svg]
import { parseArgs } from 'node:util'
import { LAST_RELEASE } from '../tooling/releases.js'
import { RETRYING_CLIENTS } from './outage/clients.js'
import { measureOutages } from './outage/measure.js'
import { formatOutageReport } from './outage/report.js'
import { reportSizes } from './sizes.js'
import { benchSpeed } from './speed.js'
import { QUICK } from './workloads.js'

const text = { type: 'string' }
const { values } = parseArgs({
  options: {
    quick: { type: 'boolean' },
    against: text,
    work: text,
    clients: text,
    rounds: text,
    chart: text,
  },
})
const { quick, chart } = values
const against = values.against === 'release' ? LAST_RELEASE : values.against
const works = values.work?.split(',') ?? (quick ? Object.keys(QUICK) : undefined)
const isChosen = (name, work) =>
  values.clients?.split(';').includes(name) ?? (!quick || (QUICK[work]?.includes(name) ?? true))

const speedWorks = works?.filter((work) => work !== 'outage' && work !== 'sizes')
if (!works || speedWorks.length) {
  const rounds = Number(values.rounds ?? 40)
  await benchSpeed({ works: speedWorks, isChosen, rounds, chart, against })
}

if (works ? works.includes('sizes') : !against) console.log(`\n${await reportSizes()}`)

if (works ? works.includes('outage') : !against) {
  const known = Object.keys(RETRYING_CLIENTS)
  const names = known.filter((name) => isChosen(name, 'outage'))
  if (names.length) console.log(`\n${formatOutageReport(await measureOutages(names))}`)
  else if (works) throw new Error(`--clients names none of the outage's: ${known.join('; ')}`)
}
