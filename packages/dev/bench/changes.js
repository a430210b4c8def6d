import { table } from './report.js'
import { compareSpeed } from './speed-ratio.js'

/** Two processes of one build differ by up to this much, depending on how the JIT compiled them. */
const COMPILATION_VARIANCE = 0.05

/** Compares each client with its build at an earlier commit. It is slower if its whole interval lies below that variance. */
export function formatChangesTable(results, commit) {
  const rows = Object.entries(results).flatMap(([work, figures]) =>
    Object.keys(figures)
      .filter((name) => !name.endsWith(' before'))
      .map((name) => {
        const before = figures[`${name} before`]
        if (!before) return [work, name, '', '', '', 'new']
        const { low, high, cells } = compareSpeed(figures[name], before)
        return [
          work,
          name,
          ...cells,
          high < 1 - COMPILATION_VARIANCE
            ? 'SLOWER'
            : low > 1 + COMPILATION_VARIANCE
              ? 'faster'
              : 'unchanged',
        ]
      }),
  )
  const head = ['work', `speed over ${commit}`, 'median', '95% interval', 'by CPU time', 'result']
  return { text: table(head, rows), hasRegressed: rows.some((row) => row.at(-1) === 'SLOWER') }
}
