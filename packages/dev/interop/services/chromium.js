import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'

/** Launches headless Chromium, from $CHROMIUM or the PATH. */
export function startChromium() {
  const candidates = process.env.PATH.split(delimiter).map((directory) =>
    join(directory, 'chromium'),
  )
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync)
  if (!executablePath) throw new Error('chromium is not on the PATH; install it, or set CHROMIUM')
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}

/**
 * Bundles a module, minified and split as for production, and returns the files by path. The entry
 * is /stdin.js.
 */
export async function splitForBrowser(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    outdir: '/',
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    write: false,
  })
  return new Map(outputFiles.map(({ path, contents }) => [path, contents]))
}

/** Bundles a module as a web application's build would, with no polyfills. */
export async function bundleForBrowser(contents, settings = {}) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    platform: 'browser',
    format: 'iife',
    write: false,
    metafile: true,
    ...settings,
  })
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) }
}
