// Tarballs that a project can install without a registry for @hoplet.
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../workspace.js'
import { INSTALLABLE } from './packages.js'

/**
 * Turns hoplet's own packages into optional peer dependencies. pnpm would resolve a regular
 * dependency in the registry even if the project has it, but every package manager takes a peer
 * from the project.
 */
function withPeers({ scripts, devDependencies, ...manifest }) {
  const dependencies = Object.entries(manifest.dependencies ?? {})
  const workspaceNames = dependencies.map(([name]) => name).filter((name) => INSTALLABLE.has(name))
  const mapWorkspaceNames = (value) =>
    Object.fromEntries(workspaceNames.map((name) => [name, value]))
  return {
    ...manifest,
    dependencies: Object.fromEntries(
      dependencies.filter(([name]) => !workspaceNames.includes(name)),
    ),
    peerDependencies: { ...manifest.peerDependencies, ...mapWorkspaceNames(manifest.version) },
    peerDependenciesMeta: {
      ...manifest.peerDependenciesMeta,
      ...mapWorkspaceNames({ optional: true }),
    },
  }
}

function stagePackage({ directory, manifest }, target) {
  if (!existsSync(join(directory, 'dist')))
    throw new Error(`${manifest.name} is not built. Omit --no-build.`)
  mkdirSync(target)
  for (const file of [...manifest.files, 'README.md'])
    cpSync(join(directory, file), join(target, file), { recursive: true })
  cpSync(join(root, 'LICENSE'), join(target, 'LICENSE'))
  writeFileSync(join(target, 'package.json'), JSON.stringify(withPeers(manifest), null, 2))
}

/**
 * Packs built packages, and returns each as `{ file, bytes }`. The file name has a content hash,
 * because two builds may share a version, and a lock file or cache would then keep the earlier one.
 */
export function packTarballs(packages) {
  const directory = mkdtempSync(join(tmpdir(), 'hoplet-pack-'))
  try {
    for (const [index, workspacePackage] of packages.entries())
      stagePackage(workspacePackage, join(directory, String(index)))
    const directories = packages.map((_, index) => `./${index}`).join(' ')
    execSync(`npm pack --loglevel error ${directories}`, { cwd: directory, stdio: 'pipe' })
    return packages.map(({ manifest: { name, version } }) => {
      const stem = `${name.replace('@', '').replace('/', '-')}-${version}`
      const bytes = readFileSync(join(directory, `${stem}.tgz`))
      const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 8)
      return { file: `${stem}-${hash}.tgz`, bytes }
    })
  } finally {
    rmSync(directory, { recursive: true, force: true })
  }
}
