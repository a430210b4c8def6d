// Prints how long tsc takes for 100 calls to GitHub's API, through `routes` and through openapi-fetch.
import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../tooling/workspace.js'
import {
  generateOpenapiFetchProgram,
  generateRoutesProgram,
  listGithubOperations,
  sampleEvenly,
} from './github.js'

const ROUNDS = 9
const FIGURES = ['Total time', 'Check time', 'Instantiations']
const SETTINGS =
  '--ignoreConfig --strict --noEmit --skipLibCheck --module nodenext --target es2022 --types node'

const sample = sampleEvenly(listGithubOperations(), 100)
const programs = {
  routes: generateRoutesProgram(sample),
  anyStatus: generateRoutesProgram(sample, 'api.anyStatus'),
  'openapi-fetch': generateOpenapiFetchProgram(sample),
}
// From this directory, packages resolve as in a user's project.
const directory = join(root, 'packages/dev/interop/node_modules/.cache/compile-time')

function measureCompile(name) {
  const file = join(directory, `${name}.mts`)
  writeFileSync(file, programs[name])
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const args = [tsc, ...SETTINGS.split(' '), '--extendedDiagnostics', file]
  const report = execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' })
  return FIGURES.map((figure) => Number(new RegExp(`^${figure}: +([\\d.]+)`, 'm').exec(report)[1]))
}

mkdirSync(directory, { recursive: true })
const names = Object.keys(programs)
const rounds = Array.from({ length: ROUNDS }, () => names.map(measureCompile))
rmSync(directory, { recursive: true })

const getMedian = (values) => values.sort((a, b) => a - b)[(ROUNDS - 1) / 2]
const getMedians = (column) =>
  Object.fromEntries(
    FIGURES.map((figure, index) => [
      figure,
      getMedian(rounds.map((round) => round[column][index])),
    ]),
  )
console.table(Object.fromEntries(names.map((name, column) => [name, getMedians(column)])))
