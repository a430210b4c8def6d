// Copies tarballs into a project, and installs them with the project's package manager.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readManifest, root } from '../workspace.js'
import { INSTALLABLE, withDependencies } from './packages.js'
import { readProjectManifest } from './project.js'
import { packTarballs } from './tarballs.js'

/**
 * The directory in which a project keeps the tarballs, so that it can reinstall without the clone.
 */
export const VENDOR = 'vendor/hoplet'
const VENDORED = new RegExp(`^file:(?:\\./)?${VENDOR}/([\\w.-]+\\.tgz)$`)

/**
 * `npm run` passes its flags on in the environment, and `--silent` or `--prefix` must not apply to
 * the project.
 */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(loglevel|.*prefix)$/.test(name)),
)
const runCommand = (command, cwd, stdio) =>
  spawnSync(command, { cwd, env, stdio, shell: true }).status === 0

function getAddCommand(manager, project) {
  if (manager === 'npm') return 'npm install --save --no-audit --no-fund'
  const pnpm = runCommand('pnpm --version', project, 'ignore')
    ? 'pnpm'
    : readManifest(root).scripts.pnpm
  return `${pnpm} add --ignore-workspace-root-check`
}

/** Lists the packages that earlier runs have added to `project`, as `{ name, file }`. */
function listVendored(project) {
  const { dependencies, devDependencies, optionalDependencies } = readProjectManifest(project)
  return Object.entries({ ...dependencies, ...devDependencies, ...optionalDependencies })
    .map(([name, specifier]) => ({ name, file: VENDORED.exec(specifier)?.[1] }))
    .filter(({ name, file }) => file && INSTALLABLE.has(name))
}

/**
 * Adds the packages `names` and their dependencies to `project`, and returns the total count.
 * Packages from earlier runs are updated too, because all packages must come from one build.
 */
export function installPackages(project, names, manager) {
  const earlier = listVendored(project)
  const tarballs = packTarballs(withDependencies([...names, ...earlier.map(({ name }) => name)]))
  const getVendorPath = (file) => join(project, VENDOR, file)
  const added = tarballs.filter(({ file }) => !existsSync(getVendorPath(file)))
  mkdirSync(join(project, VENDOR), { recursive: true })
  for (const { file, bytes } of tarballs) writeFileSync(getVendorPath(file), bytes)

  const specifiers = tarballs.map(({ file }) => `./${VENDOR}/${file}`).join(' ')
  const isInstalled = runCommand(
    `${getAddCommand(manager, project)} ${specifiers}`,
    project,
    'inherit',
  )

  // After success or failure, keep only the tarballs that package.json references.
  const used = new Set(listVendored(project).map(({ file }) => file))
  for (const { file } of [...earlier, ...added])
    if (!used.has(file)) rmSync(getVendorPath(file), { force: true })
  if (!isInstalled)
    throw new Error(`${manager} could not install the packages; see its output above.`)
  return tarballs.length
}
