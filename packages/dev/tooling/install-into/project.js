// Reads the target project's manifest, and detects its package manager.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { root } from '../workspace.js'

/** The files that identify a project's package manager. */
const MARKER_FILES = {
  'pnpm-lock.yaml': 'pnpm',
  'pnpm-workspace.yaml': 'pnpm',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
}

/** Returns the parsed package.json of `directory`, or undefined if it has none. */
function findManifest(directory) {
  const path = join(directory, 'package.json')
  if (!existsSync(path)) return undefined
  try {
    // npm and pnpm allow a byte-order mark.
    return JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))
  } catch (cause) {
    throw new Error(`${path} cannot be read: ${cause.message}`, { cause })
  }
}

/**
 * Returns the package.json of a project. Throws if `directory` has none, or is inside the clone.
 */
export function readProjectManifest(directory) {
  const manifest = findManifest(directory)
  if (!manifest)
    throw new Error(
      `${directory} has no package.json. Pass the project's directory before the packages.`,
    )
  if ((realpathSync(directory) + sep).startsWith(realpathSync(root) + sep))
    throw new Error(`${directory} is in hoplet's own clone. Pass a project outside it.`)
  return manifest
}

/** Detects the package manager of a project or of its enclosing workspace. The default is npm. */
export function detectPackageManager(directory) {
  const declared = findManifest(directory)?.packageManager?.split('@')[0]
  const markerFile = Object.keys(MARKER_FILES).find((file) => existsSync(join(directory, file)))
  const manager = declared ?? MARKER_FILES[markerFile]
  if (manager === 'npm' || manager === 'pnpm') return manager
  if (manager) throw new Error(`${directory} uses ${manager}, and only npm and pnpm are supported.`)
  return dirname(directory) === directory ? 'npm' : detectPackageManager(dirname(directory))
}
