import { table } from '../report.js'
import { RETRIES } from './clients.js'
import { OUTAGE_SECONDS, RATE } from './measure.js'

/** Each client, and the requests for each call that it must stay under in every outage. */
const TARGETS = {
  'hoplet, budget': 1.3,
  'hoplet, breaker': 0.2,
  'hoplet, budget and breaker': 0.2,
}

/** The shares by which the real calls may differ from the plan. A stall hides in the mean, so each second counts too. */
const TOLERANCE = { mean: 0.02, second: 0.25 }

function formatRange(values, digits = 0) {
  const ends = [Math.min(...values), Math.max(...values)].map((value) => value.toFixed(digits))
  return [...new Set(ends)].join(' to ')
}

const isNearRate = (rate, tolerance) => Math.abs(rate / RATE - 1) <= tolerance

const isUndisturbed = ({ rate, callsBySecond, otherErrors }) =>
  isNearRate(rate, TOLERANCE.mean) &&
  callsBySecond.every((calls) => isNearRate(calls, TOLERANCE.second)) &&
  !otherErrors.length

function formatTargetRow(name, runs) {
  const undisturbed = runs.filter(isUndisturbed)
  const [worst] = (undisturbed.length ? undisturbed : runs).toSorted(
    (a, b) => b.requestsPerCall - a.requestsPerCall,
  )
  const isMissed = undisturbed.some((run) => run.requestsPerCall >= TARGETS[name])
  return [
    name,
    `under ${TARGETS[name]}`,
    `${worst.requestsPerCall.toFixed(3)}, in ${worst.seconds} s`,
    worst.rate.toFixed(1),
    isMissed
      ? 'missed'
      : undisturbed.length === runs.length
        ? 'met'
        : 'not judged: a run was disturbed',
  ]
}

function formatLoadRow(name, runs) {
  const all = (figure) => runs.flatMap((run) => run[figure])
  const errors = all('otherErrors')
  return [
    name,
    formatRange(all('rate'), 1),
    formatRange(all('callsBySecond')),
    formatRange(all('requestsBySecond')),
    errors.length ? `${errors.length}, such as ${errors[0]}` : 'none',
  ]
}

const formatRecovery = ({ recovery }) => (recovery === Infinity ? 'not seen' : recovery.toFixed(1))

const formatMarkedCell = (run, formatCell) =>
  run ? `${formatCell(run)}${isUndisturbed(run) ? '' : ' (disturbed)'}` : ''

/** The targets and figures of the outages, as Markdown. */
export function formatOutageReport(results) {
  const clients = Object.entries(results)
  const formatByDuration = (title, formatCell) =>
    table(
      [title, ...OUTAGE_SECONDS.map((seconds) => `outage of ${seconds} s`)],
      clients.map(([name, runs]) => [
        name,
        ...OUTAGE_SECONDS.map((_, index) => formatMarkedCell(runs[index], formatCell)),
      ]),
    )
  return [
    `Node ${process.version}, outages with ${RETRIES} retries and a plan of ${RATE} calls a second`,
    table(
      ['requests for each call', 'target', 'worst outage', 'real calls a second', 'result'],
      clients.filter(([name]) => name in TARGETS).map((client) => formatTargetRow(...client)),
    ),
    formatByDuration('requests for each call', (run) => run.requestsPerCall.toFixed(3)),
    formatByDuration('seconds to recover', formatRecovery),
    'The time to recover runs from the end of the outage to the start of the last call that fails, and is 0 if none that starts later fails.',
    `A run is disturbed if its call rate is off by over ${TOLERANCE.mean * 100}%, or by over ${TOLERANCE.second * 100}% in one second, or if a call has an error that the outage does not explain.`,
    table(
      [
        'during the outages',
        'real calls a second',
        'calls in any one second',
        'requests in any one second',
        'other errors',
      ],
      clients.map((client) => formatLoadRow(...client)),
    ),
  ].join('\n\n')
}
