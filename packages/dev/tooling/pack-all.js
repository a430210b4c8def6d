// Writes the tarball of every public package to .packs/. The packages must be built.
import { execSync } from 'node:child_process'
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './workspace.js'

const packs = join(root, '.packs')
rmSync(packs, { recursive: true, force: true })

// pnpm does the packing, because it replaces `workspace:` with real versions.
const filters = [
  'hoplet',
  '@hoplet/*',
  '!@hoplet/entries',
  '!@hoplet/examples',
  '!./packages/dev/*',
]
const selection = filters.map((filter) => `--filter "${filter}"`).join(' ')
execSync(
  `npm run --silent pnpm -- ${selection} --config.ignore-scripts=true pack --pack-destination "${packs}"`,
  { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] },
)
console.log(`${readdirSync(packs).length} tarballs in .packs/`)
