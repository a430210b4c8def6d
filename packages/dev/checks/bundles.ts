import { cpSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { publicPackages, readManifest, root } from '../tooling/workspace.js'

/**
 * Copies the built packages into `directory` as npm would, so that their export conditions apply.
 */
export function installBuiltPackages(directory) {
  const modules = join(directory, 'node_modules')
  for (const source of [root, ...publicPackages.map(({ directory }) => directory)]) {
    const target = join(modules, readManifest(source).name)
    mkdirSync(target, { recursive: true })
    for (const name of ['package.json', 'dist'])
      cpSync(join(source, name), join(target, name), { recursive: true })
  }
  for (const name of Object.keys(readManifest(root).dependencies)) {
    symlinkSync(realpathSync(join(root, 'node_modules', name)), join(modules, name))
  }
  return directory
}

/**
 * Bundles `contents` for a browser, minified and split. `bytes` is the gzipped size of the eagerly
 * loaded files, `eagerCode` is their text, and `code` also includes the lazy chunks.
 */
export async function bundleProgram(directory, contents, settings = {}) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: directory },
    absWorkingDir: directory,
    outdir: directory,
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    metafile: true,
    write: false,
    logLevel: 'error',
    ...settings,
  })
  const eager = new Set(['stdin.js'])
  for (const name of eager) {
    for (const { path, kind } of metafile.outputs[name].imports)
      if (kind === 'import-statement') eager.add(path)
  }
  const eagerFiles = outputFiles.filter(({ path }) => eager.has(basename(path)))
  return {
    bytes: eagerFiles.reduce((sum, { contents }) => sum + gzipSync(contents).length, 0),
    eagerCode: eagerFiles.map(({ text }) => text).join('\n'),
    code: outputFiles.map(({ text }) => text).join('\n'),
  }
}
