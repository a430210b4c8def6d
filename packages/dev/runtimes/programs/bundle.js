// Writes each bundle to out/.
import { resolve } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { build as vite } from 'vite'
import webpack from 'webpack'

const bundle = (entry, outfile, settings) =>
  build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: 'esm',
    logLevel: 'error',
    ...settings,
  })

await bundle('bundled.js', 'out/esbuild-node.js', { platform: 'node' })
const requireBanner =
  "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);"
await bundle('bundled.js', 'out/esbuild-undici.js', {
  platform: 'node',
  banner: { js: requireBanner },
  alias: { hoplet: 'hoplet/undici' },
})
await bundle('bundled.js', 'out/esbuild-page.js')
await bundle('worker.js', 'out/workerd.js', { conditions: ['workerd', 'worker', 'browser'] })
await bundle('worker.js', 'out/edge.js', {
  conditions: ['edge-light', 'browser'],
  format: 'iife',
  globalName: 'worker',
})
await bundle('suite.js', 'out/suite.cjs', { format: 'cjs' })
await bundle('addresses.js', 'out/addresses.cjs', { format: 'cjs' })
for (const target of ['node', 'web']) {
  const output = {
    path: resolve('out'),
    filename: `webpack-${target}.cjs`,
    asyncChunks: false,
    publicPath: '',
  }
  const stats = await promisify(webpack)({
    mode: 'production',
    entry: './bundled.js',
    target,
    output,
    optimization: { minimize: false },
    performance: false,
  })
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'))
}
await vite({
  logLevel: 'error',
  build: { outDir: 'out/vite', lib: { entry: 'bundled.js', formats: ['es'], fileName: 'main' } },
})
console.log('PASSED')
