// npm run test:runtimes -- [part of a name]. It needs the tarballs of `npm run pack:all`.
import { exec } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { withDependencies } from '../tooling/install-into/packages.js'
import { root } from '../tooling/workspace.js'
import { startServers } from './server.js'

const ENTRIES = ['hoplet', 'hoplet/undici', 'hoplet/fetch', 'hoplet/mini']

/**
 * Each command must exit with code 0, and print PASSED or a test runner's summary of passed tests.
 */
const COMMANDS = [
  'node bundle.js',
  ...ENTRIES.map((entry) => `bun plain.js ${entry}`),
  // undici reads the environment when it loads.
  ...ENTRIES.map(
    (entry) =>
      `deno run --no-prompt --allow-net=127.0.0.1 --allow-read=. ${entry.includes('undici') ? '--allow-env ' : ''}plain.js ${entry}`,
  ),
  'node workerd.js',
  'node workerd.js no_nodejs_compat no_nodejs_compat_v2',
  'node edge.js',
  ...['node', 'jsdom'].map(
    (environment) => `jest --env=${environment} --forceExit --testMatch '**/jest.test.cjs'`,
  ),
  ...['jsdom', 'happy-dom'].map(
    (environment) => `vitest run --environment ${environment} vitest.test.js`,
  ),
  'node out/esbuild-node.js',
  'node out/esbuild-undici.js',
  'node out/webpack-node.cjs',
  ...['esbuild-page.js', 'webpack-web.cjs', 'vite/main.js'].map(
    (file) => `node out/${file} cookies`,
  ),
  ...['polyfill', 'msw', 'tracing', 'otel', 'next'].map((name) => `node ${name}.js`),
]

// Kept between runs, because the tools are large.
const directory = join(tmpdir(), 'hoplet-runtimes')
const quietEnv = {
  NEXT_TELEMETRY_DISABLED: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  NO_COLOR: '1',
  NODE_PATH: '',
}
const env = {
  ...process.env,
  ...quietEnv,
  PATH: [join(directory, 'node_modules/.bin'), process.env.PATH].join(delimiter),
}
const run = (command, timeout) =>
  promisify(exec)(command, { cwd: directory, env, timeout, killSignal: 'SIGKILL' })

mkdirSync(directory, { recursive: true })
for (const stalePath of [
  'node_modules/hoplet',
  'node_modules/@hoplet',
  'node_modules/.package-lock.json',
  'out',
])
  rmSync(join(directory, stalePath), { recursive: true, force: true })
cpSync(new URL('programs', import.meta.url), directory, { recursive: true })
const dependencies = JSON.parse(readFileSync(new URL('tools.json', import.meta.url), 'utf8'))
writeFileSync(
  join(directory, 'package.json'),
  JSON.stringify({ private: true, type: 'module', dependencies }),
)
const addressExports = Object.entries(await startServers()).map(
  ([name, value]) => `export const ${name} = ${JSON.stringify(value)}\n`,
)
writeFileSync(join(directory, 'addresses.js'), addressExports.join(''))
// npm must get every @hoplet dependency as a tarball, or it would look for it in a registry.
const tarballs = withDependencies(['hoplet', '@hoplet/otel']).map(
  ({ manifest }) => `${manifest.name.replace('@hoplet/', 'hoplet-')}-${manifest.version}.tgz`,
)
await run(
  `npm install --no-audit --no-fund --no-package-lock ${tarballs.map((name) => `"${join(root, '.packs', name)}"`).join(' ')}`,
  600_000,
)

for (const command of COMMANDS.filter(
  (command, index) => !index || command.includes(process.argv[2] ?? ''),
)) {
  const { stdout, stderr, message } = await run(`exec ${command}`, 240_000).catch((error) => error)
  const hasPassed = !message && /^PASSED|Tests:? +\d+ passed/m.test(stdout + stderr)
  console.log(hasPassed ? `ok: ${command}` : `FAILED: ${command}\n${stdout}${stderr}`)
  if (!hasPassed) process.exitCode = 1
}
process.exit()
