import { truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { startNginx } from '../interop/services/nginx.js'
import { formatChangesTable } from './changes.js'
import { drawChart } from './chart.js'
import { DOWNLOAD_BYTES, LARGE, MEDIUM, SMALL } from './content.js'
import { buildEarlier } from './earlier.js'
import { CACHED_LOCATION } from './hits.js'
import { measure, measureStarts } from './measure.js'
import { formatFigureTables } from './report.js'
import { formatTargetsTable } from './targets.js'
import { createWorkloads, ORIGINS } from './workloads.js'

const TOKEN = { access_token: 'token', token_type: 'Bearer', expires_in: 3600 }

const formatJsonLocation = (path, body) =>
  `location = ${path} { default_type application/json; return 200 '${JSON.stringify(body)}'; }`

async function startServer() {
  const nginx = await startNginx({
    files: {
      'small.json': JSON.stringify(SMALL),
      'medium.json': gzipSync(JSON.stringify(MEDIUM)),
      'large.json': gzipSync(JSON.stringify(LARGE)),
      download: '',
    },
    settings: 'keepalive_requests 100000000; open_file_cache max=10;',
    moreHosts: ORIGINS,
    locations: `${CACHED_LOCATION}
    location = /download { sendfile on; }
    location ~ ^/(medium|large).json { add_header Content-Encoding gzip; }
    ${formatJsonLocation('/post', SMALL)}
    ${formatJsonLocation('/token', TOKEN)}`,
  })
  truncateSync(join(nginx.www, 'download'), DOWNLOAD_BYTES)
  return nginx
}

/** hoplet's clients in `names`, each followed by its earlier build. */
const addEarlierClients = (names) =>
  names.filter((name) => name.includes('hoplet')).flatMap((name) => [name, `${name} before`])

/**
 * Measures the named workloads against nginx, or all of them without `works`, and prints the tables.
 * With `against`, a commit, it compares hoplet with that one and not with its peers, and fails if it is slower.
 */
export async function benchSpeed({ works, isChosen, rounds, chart, against }) {
  const earlier = against && buildEarlier(against)
  const nginx = await startServer()
  const workloads = createWorkloads(nginx)
  const getEnvironment = (name) => ({
    ...process.env,
    NODE_EXTRA_CA_CERTS: join(nginx.www, '../ca.pem'),
    HOPLET_BUILD: name.endsWith(' before') ? earlier : '',
  })
  const results = {}
  try {
    for (const work of works ?? Object.keys(workloads)) {
      if (!workloads[work])
        throw new Error(
          `--work ${work} is none of ${Object.keys(workloads).join(', ')}, sizes, outage`,
        )
      console.error(`measuring ${work}`)
      const { names, round, share = 1, processCount = 1 } = workloads[work]
      const chosen = names.filter((name) => isChosen(name, work))
      const run = round.kind === 'start' ? measureStarts : measure
      results[work] = {}
      for (let processIndex = 0; processIndex < processCount; processIndex++) {
        const count = Math.ceil((rounds * share) / processCount)
        const figures = await run(
          earlier ? addEarlierClients(chosen) : chosen,
          round,
          count,
          getEnvironment,
        )
        for (const name in figures)
          results[work][name] = [...(results[work][name] ?? []), ...figures[name]]
      }
    }
  } finally {
    await nginx.stop()
  }

  console.log(`Node ${process.version}, medians of ${rounds} rounds\n`)
  if (earlier) {
    const { text, hasRegressed } = formatChangesTable(results, against)
    console.log(text)
    if (hasRegressed) process.exitCode = 1
  } else
    console.log(
      [formatTargetsTable(results), ...formatFigureTables(results, workloads)].join('\n\n'),
    )
  if (chart)
    writeFileSync(chart, drawChart(`${workloads.loaded.title}, requests a second`, results.loaded))
}
