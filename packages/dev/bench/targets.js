import { getMedian, table } from './report.js'
import { compareSpeed } from './speed-ratio.js'
import { FEATURED } from './workloads.js'

const ON_NODE_HTTP = ['node:http', 'axios', 'got', 'request-compose']
const ON_FETCH = ['fetch', 'ky']

/** Workload, client, peers, and the minimum ratio to the fastest of those peers. Without one, the row is for comparison. */
const TARGETS = [
  ['loaded', 'hoplet/undici loaded', ['undici loaded'], 2],
  ['loaded-tls', 'hoplet/undici loaded', ['undici loaded'], 1.8],
  ['loaded-post', 'hoplet/undici loaded', ['undici loaded'], 1.7],
  ['loaded-h2', 'hoplet/undici loaded', ['undici loaded'], 1.5],
  ['loaded-serial', 'hoplet/undici loaded', ['undici loaded'], 1.3],
  ['loaded-gzip', 'hoplet/undici loaded', ['undici loaded'], 1.3],
  ['loaded', 'hoplet loaded', ['undici loaded'], 1.5],
  ...['loaded', 'loaded-tls', 'loaded-post', 'loaded-serial', 'loaded-gzip'].map((work) => [
    work,
    'undici by hand',
    ['undici loaded'],
  ]),
  ['loaded-h2', 'node:http2 by hand', ['undici loaded']],
  ['loaded', 'node:http by hand', ['undici loaded']],
  ['loaded', 'undici.request again', ['undici.request']],
  ['loaded', 'hoplet/undici loaded', ['undici.request'], 1],
  ['loaded', 'hoplet/undici guarded', ['hoplet/undici loaded'], 0.9],
  ['loaded', 'hoplet loaded', ['node:http'], 0.8],
  ['loaded', 'hoplet loaded', ['got loaded', 'ky loaded']],
  ...FEATURED.map((name) => ['features', name, ['undici.request']]),
  ['mini', 'hoplet/mini with retry and deadline', ['ky with retry and timeout'], 1.5],
  ['forms', 'hoplet/undici instance', ['hoplet/undici'], 0.9],
  ['forms', 'hoplet instance', ['hoplet'], 0.9],
  ['forms', 'hoplet/undici assembled', ['hoplet/undici'], 1],
  ['forms', 'hoplet/undici chain', ['hoplet/undici'], 1],
  ['forms', 'toFetch on hoplet/undici', ['fetch'], 2.2],
  ['json', 'hoplet/undici', ['undici.request'], 1.1],
  ['h2', 'hoplet/undici', ['undici.request over HTTP/2'], 1.5],
  ['json', 'hoplet/fetch', ['fetch'], 0.8],
  ['roots', 'hoplet, all roots', ['hoplet, one ca'], 0.9],
  ['roots', 'hoplet/undici, all roots', ['hoplet/undici, one ca'], 0.9],
  ['json', 'hoplet', ['node:http'], 0.85],
  ['json', 'hoplet', ['request-compose'], 1.2],
  ['json', 'hoplet', ['axios']],
  ...['gzip', 'download'].flatMap((work) => [
    [work, 'hoplet', ON_NODE_HTTP, 1],
    [work, 'hoplet/undici', ['undici.request'], 1],
    [work, 'hoplet/fetch', ON_FETCH, 1],
  ]),
  ['start', 'hoplet', ['axios']],
  ['import', 'hoplet', ['axios'], 4],
  ['sync', 'hoplet/sync', ['request-compose on synckit'], 1],
  ['hit', 'hoplet, 1,000 entries', ['undici, 1,000 entries'], 1],
  ['hit', 'hoplet, 10,000 entries', ['hoplet, 1,000 entries'], 1],
]

/** Each target that was measured. One inside the interval is neither met nor missed. */
export function formatTargetsTable(results) {
  const rows = TARGETS.flatMap(([work, name, peers, minRatio]) => {
    const figures = results[work] ?? {}
    const [peer] = peers
      .filter((peer) => figures[peer])
      .sort((a, b) => getMedian(figures[b], 'rate') - getMedian(figures[a], 'rate'))
    if (!peer || !figures[name]) return []
    const { low, high, cells } = compareSpeed(figures[name], figures[peer])
    const result = !minRatio
      ? ''
      : low >= minRatio
        ? 'met'
        : high < minRatio
          ? 'missed'
          : 'inconclusive'
    return [[work, `${name} ÷ ${peer}`, minRatio ?? '', ...cells, result]]
  })
  return table(
    ['work', 'speed of', 'target', 'median', '95% interval', 'by CPU time', 'result'],
    rows,
  )
}
