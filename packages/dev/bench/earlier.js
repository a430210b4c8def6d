import { execFileSync, execSync } from 'node:child_process'
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from '../tooling/workspace.js'

const git = (...words) => execFileSync('git', words, { cwd: root, maxBuffer: 2 ** 30 })

/**
 * Builds `hoplet` as it was at a commit, by that commit's own tooling and lock file.
 * It gives the URL of a module whose `importEntry` imports from there. The build is kept for the next run.
 */
export function buildEarlier(name) {
  const commit = String(git('rev-parse', '--verify', `${name}^{commit}`)).trim()
  // Not under node_modules, where the compiler would emit no declarations.
  const directory = join(root, '.builds', commit)
  const loader = join(directory, 'import-entry.js')
  if (!existsSync(loader)) {
    console.error(`building ${name}`)
    rmSync(directory, { recursive: true, force: true })
    mkdirSync(directory, { recursive: true })
    execFileSync('tar', ['-x'], { cwd: directory, input: git('archive', commit) })
    // Only the tables go to the standard output.
    const spawnOptions = { cwd: directory, stdio: ['ignore', 2, 2] }
    execSync(
      'npm run --silent pnpm -- install --silent --frozen-lockfile --ignore-scripts',
      spawnOptions,
    )
    execSync('npm run --silent prepare', spawnOptions)
    // Without its sources, no tool takes the directory for a part of the project.
    for (const part of ['packages', 'examples', 'docs', 'biome.json'])
      rmSync(join(directory, part), { recursive: true, force: true })
    // A package can import itself by name.
    writeFileSync(loader, 'export const importEntry = (entry) => import(entry)\n')
  }
  return pathToFileURL(loader).href
}
