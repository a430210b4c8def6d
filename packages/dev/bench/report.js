import { median } from './measure.js'

const row = (cells) => `| ${cells.join(' | ')} |`

/** A Markdown table. */
export const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n')

/** The median of one figure over a client's rounds. */
export const getMedian = (rounds, figure) => median(rounds.map((round) => round[figure]))

const formatInteger = (number) => Math.round(number).toLocaleString('en')

/** The rate, with the CPU time of one request and whatever else the rounds have measured. */
function formatCell(rounds) {
  if (!rounds) return ''
  const of = (figure) => formatInteger(getMedian(rounds, figure))
  const [first] = rounds
  if (first.ms) return of('ms')
  const more = first.heap
    ? `; heap ${of('heap')} MB, resident ${of('rss')} MB`
    : first.first
      ? `; first call ${formatInteger(first.first)} ms`
      : ''
  return first.cpu ? `${of('rate')} (${of('cpu')} µs)${more}` : of('rate')
}

/** The medians as Markdown tables. Workloads with the same clients share one. */
export function formatFigureTables(results, workloads) {
  const groups = new Map()
  for (const work of Object.keys(results)) {
    const key = workloads[work].names.join()
    groups.set(key, [...(groups.get(key) ?? []), work])
  }
  return [...groups.values()].map((works) =>
    table(
      ['client', ...works.map((work) => workloads[work].title)],
      Object.keys(results[works[0]]).map((name) => [
        name,
        ...works.map((work) => formatCell(results[work][name])),
      ]),
    ),
  )
}
