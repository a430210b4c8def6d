import { median } from './measure.js'

/** The range that holds the true median with about 95% confidence, whatever the distribution. */
function getConfidenceInterval(values) {
  const sorted = values.toSorted((a, b) => a - b)
  const outside = Math.max(0, Math.floor((sorted.length - 1.96 * Math.sqrt(sorted.length)) / 2) - 1)
  return [sorted[outside], sorted.at(-1 - outside)]
}

/** One client's speed over another's, by the ratios within rounds. `cells` are the median, the interval and the median by CPU time. */
export function compareSpeed(rounds, others) {
  const listRatios = (figure) => rounds.map((round, index) => round[figure] / others[index][figure])
  const ratios = listRatios('rate')
  const [low, high] = getConfidenceInterval(ratios)
  const byCpu = rounds[0].cpu ? (1 / median(listRatios('cpu'))).toFixed(2) : ''
  const cells = [median(ratios).toFixed(2), `${low.toFixed(2)} to ${high.toFixed(2)}`, byCpu]
  return { low, high, cells }
}
