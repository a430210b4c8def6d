// Builds every `@hoplet/` package into its own dist/, as ESM.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { configureBuild, configureScript, LAZY_HTTP_EXPORTS } from './build-options.js'
import { findEntrySource, publicEntries, publicPackages } from './workspace.js'

export default publicPackages.flatMap(({ name, directory, manifest }) => {
  const outDir = join(directory, 'dist')
  const external = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  const entries = publicEntries.filter((entry) => entry.directory === directory)
  const configureEntries = (kind, getName) => {
    const sources = entries.map((entry) => [getName(entry.file), findEntrySource(entry, kind)])
    return configureBuild(kind, {
      entry: Object.fromEntries(sources),
      external,
      outDir,
      ...(/^(send|undici)$/.test(name) && { esbuildPlugins: [LAZY_HTTP_EXPORTS] }),
    })
  }
  const worker = join(directory, 'src/worker.ts')
  return [
    configureEntries('node', (file) => file),
    manifest.exports['.'].browser &&
      configureEntries('page', (file) => (file === 'index' ? 'browser' : `${file}-browser`)),
    // The worker of `isolate` runs on the Node that the caller selects.
    existsSync(worker) &&
      configureBuild('node', {
        entry: { worker },
        external,
        outDir,
        ...(name === 'isolate' && { target: 'node16' }),
      }),
    name === 'sync' && configureScript(outDir),
  ].filter(Boolean)
})
