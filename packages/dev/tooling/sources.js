// Lets the contract tests run on the sources, so that they never test a stale build.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { findEntrySource, publicEntries, root, SOURCE_EXTENSIONS } from './workspace.js'

/** Each entry point of hoplet, with its source file and build kind. */
const ENTRIES = {
  hoplet: { file: 'index', kind: 'node' },
  'hoplet/undici': { file: 'undici', kind: 'node' },
  'hoplet/fetch': { file: 'fetch', kind: 'web' },
  'hoplet/mini': { file: 'mini', kind: 'web' },
  'hoplet/middleware': { file: 'middleware', kind: 'node' },
}
const getSourcePath = ({ file }) => join(root, `packages/entries/hoplet/src/${file}.ts`)

/** Marks a module of `hoplet/fetch`, whose imports prefer x.web.ts to x.ts. */
const WEB = '?web'

/**
 * The Vite plug-in that resolves `hoplet` and its entry points to their sources in contract tests.
 */
export const hopletFromSources = {
  name: 'hoplet-from-sources',
  enforce: 'pre',
  async resolveId(specifier, importer = '') {
    const entry = importer.includes('/dev/contract/') && ENTRIES[specifier]
    if (entry) return getSourcePath(entry) + (entry.kind === 'web' ? WEB : '')
    if (!importer.endsWith(WEB)) return undefined
    const resolved = await this.resolve(specifier, importer.slice(0, -WEB.length))
    if (!resolved?.id.endsWith('.ts') || resolved.id.includes('/node_modules/')) return resolved
    return (
      SOURCE_EXTENSIONS.web.map((ending) => resolved.id.replace(/\.ts$/, ending)).find(existsSync) +
      WEB
    )
  },
}

/**
 * A directory in which `hoplet` is bundled from the current sources, for tests' child processes.
 */
export const SOURCES_DIRECTORY = join(root, 'node_modules/.cache/hoplet-from-sources')

/** Builds SOURCES_DIRECTORY. Vitest calls this before it runs any test. */
export async function setup() {
  rmSync(SOURCES_DIRECTORY, { recursive: true, force: true })
  mkdirSync(SOURCES_DIRECTORY, { recursive: true })
  const exports = {}
  for (const [specifier, entry] of Object.entries(ENTRIES)) {
    exports[specifier.replace('hoplet', '.')] = `./${entry.file}.js`
    await build({
      entryPoints: [getSourcePath(entry)],
      outdir: SOURCES_DIRECTORY,
      alias: Object.fromEntries(
        publicEntries.map((packageEntry) => [
          packageEntry.specifier,
          findEntrySource(packageEntry, entry.kind),
        ]),
      ),
      resolveExtensions: [...SOURCE_EXTENSIONS[entry.kind], '.js', '.json'],
      packages: 'external',
      platform: 'node',
      format: 'esm',
      bundle: true,
      splitting: true,
      tsconfigRaw: {},
    })
  }
  const manifest = { name: 'hoplet', type: 'module', exports }
  writeFileSync(join(SOURCES_DIRECTORY, 'package.json'), JSON.stringify(manifest))
}
