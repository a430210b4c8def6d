// Builds the root package, `hoplet`, from the workspace's sources, which need not be linked.
import { writeFileSync } from 'node:fs'
import { defineConfig } from 'tsup'
import {
  configureBuild,
  configureScript,
  LAZY_HTTP_EXPORTS,
  readLicenseComment,
} from './packages/dev/tooling/build-options.js'

const ENTRY_NAMES = ['index', 'undici', 'fetch', 'mini', 'sync', 'middleware']
const [index, undici, fetch, mini, sync, middleware] = ENTRY_NAMES.map(
  (name) => `packages/entries/hoplet/src/${name}.ts`,
)
const worker = 'packages/clients/sync/src/worker.ts'

/** Jest cannot load ESM without a flag, so the CommonJS bundle contains the ESM-only libraries. */
const ESM_ONLY = ['iconv-lite', 'eventsource-parser']

/** Jest's jsdom environment selects the `browser` condition, but has no fetch. The computed name hides the Node build from bundlers. */
const SELECT_BUILD = `const isJest = typeof fetch !== 'function' && Boolean(globalThis.process?.versions?.node);
module.exports = isJest ? module[['req', 'uire'].join('')]('./index.cjs') : require('./fetch.cjs');
`

export default defineConfig([
  configureBuild('node', {
    entry: { index, undici, sync, middleware, worker },
    esbuildPlugins: [LAZY_HTTP_EXPORTS],
  }),
  configureBuild('web', { entry: { fetch, 'middleware-web': middleware } }),
  configureBuild('web', { entry: { mini } }),
  configureBuild('page', { entry: { browser: fetch, 'middleware-browser': middleware } }),
  configureBuild('page', { entry: { 'mini-browser': mini } }),
  configureBuild('web', { entry: { 'sync-browser': sync } }),
  configureScript('dist'),
  ...[
    configureBuild('node', { entry: { index, undici, sync, middleware } }),
    configureBuild('web', { entry: { fetch, mini } }),
  ].map((options) => ({
    ...options,
    format: 'cjs',
    splitting: false,
    noExternal: ESM_ONLY,
    define: { 'import.meta.url': 'importMetaUrl' },
    inject: ['packages/dev/tooling/commonjs-globals.js'],
    footer: { js: "module.exports = module.exports['module.exports'] ?? module.exports;" },
    async onSuccess() {
      writeFileSync('dist/browser.cjs', SELECT_BUILD)
      writeFileSync('dist/LICENSES.txt', ESM_ONLY.map(readLicenseComment).join('\n'))
    },
  })),
])
