// The tsup options that `hoplet` and the single packages share.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, SOURCE_EXTENSIONS } from './workspace.js'

/** Options for one build. `kind` selects the source variants, such as x.web.ts in place of x.ts. */
export const configureBuild = (kind, options) => ({
  silent: true,
  format: 'esm',
  target: 'es2024',
  splitting: true,
  removeNodeProtocol: false,
  tsconfig: join(root, 'tsconfig.base.json'),
  esbuildOptions(esbuild, { format }) {
    esbuild.resolveExtensions = [...SOURCE_EXTENSIONS[kind], '.js', '.json']
    // Jest has no import() without a flag, so in CommonJS a lazy import becomes a lazy require.
    esbuild.supported = { 'dynamic-import': format !== 'cjs' }
  },
  ...options,
})

/** A legal comment with the licence of a library that a build contains. */
export const readLicenseComment = (name) =>
  `/*! ${name}\n${readFileSync(join(root, 'node_modules', name, 'LICENSE'), 'utf8')}*/`

const GLOBALS = ['fetchSync', 'RequestSync', 'ResponseSync', 'URL', 'URLSearchParams', 'Headers']
const FIND_HOST = `var hopletHost = typeof globalThis === 'object' ? globalThis : typeof self === 'object' ? self : Function('return this')();`

/** Options for the classic script of `fetchSync`, whose hosts, such as QML, may lack globalThis. */
export const configureScript = (outDir) =>
  configureBuild('web', {
    entry: { script: join(root, 'packages/clients/sync/src/script.ts') },
    outDir,
    format: 'iife',
    platform: 'browser',
    target: 'es2015',
    splitting: false,
    minify: true,
    outExtension: () => ({ js: '.js' }),
    globalName: 'hopletSync',
    define: { globalThis: 'hopletHost' },
    banner: { js: `${readLicenseComment('core-js-pure')}\n${FIND_HOST}` },
    footer: { js: GLOBALS.map((name) => `var ${name} = hopletSync.globals.${name};`).join('\n') },
    async onSuccess() {
      // QML freezes the built-in prototypes, and in strict mode core-js's writes to them throw.
      const path = join(outDir, 'script.js')
      writeFileSync(path, readFileSync(path, 'utf8').replaceAll('"use strict";', ''))
    },
  })

/**
 * An ESM import of node:http evaluates its lazy WebSocket export, which loads Node's bundled undici
 * and doubles hoplet's import time. `getBuiltinModule` returns the same object without reading it.
 */
export const LAZY_HTTP_EXPORTS = {
  name: 'lazy-http-exports',
  setup(build) {
    build.onResolve({ filter: /^node:http$/ }, () => ({ path: 'http', namespace: 'builtin' }))
    build.onLoad({ filter: /^http$/, namespace: 'builtin' }, () => ({
      contents: "module.exports = process.getBuiltinModule('node:http')",
    }))
  },
}
