// Installs the named packages and their dependencies into a project.
import { execSync } from 'node:child_process'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { root } from '../workspace.js'
import { installPackages, VENDOR } from './install.js'
import { resolveFullNames } from './packages.js'
import { detectPackageManager, readProjectManifest } from './project.js'

const USAGE =
  'Usage: npm run install:into -- <project directory> <package>... [--npm | --pnpm] [--no-build]'
const FLAG = { type: 'boolean' }

function main() {
  const options = { npm: FLAG, pnpm: FLAG, 'no-build': FLAG, help: FLAG }
  const { values, positionals } = parseArgs({ options, allowPositionals: true })
  if (values.help) return console.log(USAGE)
  const [directory, ...packageNames] = positionals
  if (packageNames.length === 0 || (values.npm && values.pnpm)) throw new Error(USAGE)

  // The build is slow, so the arguments are validated first.
  const project = resolve(process.env.INIT_CWD ?? '', directory)
  readProjectManifest(project)
  const names = resolveFullNames(packageNames)
  const manager = ['npm', 'pnpm'].find((name) => values[name]) ?? detectPackageManager(project)

  if (!values['no-build']) {
    console.log('Building hoplet...')
    execSync('npm run --silent setup', { cwd: root, stdio: 'inherit' })
  }
  const count = installPackages(project, names, manager)
  console.log(`${project} has ${count} of hoplet's packages. Commit ${VENDOR}/ with package.json.`)
}

try {
  main()
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
