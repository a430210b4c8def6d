// Removes every dist/. Several builds share one, so tsup's own `clean` would race with them.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { publicPackages, root } from './workspace.js'

for (const directory of [root, ...publicPackages.map(({ directory }) => directory)])
  rmSync(join(directory, 'dist'), { recursive: true, force: true })
