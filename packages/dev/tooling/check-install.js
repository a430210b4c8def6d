// Installs the packages outside the checkout, by each method that users have. Run `npm run
// pack:all` first.
import assert from 'node:assert/strict'
import { exec } from 'node:child_process'
import { once } from 'node:events'
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createServer } from 'node:http'
import https from 'node:https'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { getCertificates } from '../testkit/src/certificates.js'
import { acceptTunnel } from '../testkit/src/relays.js'
import { startRegistry } from './local-registry.js'
import { publicPackages, readManifest, root } from './workspace.js'

const hoplet = readManifest(root)
const { pnpm } = hoplet.scripts
const manifests = [hoplet, ...publicPackages.map(({ manifest }) => manifest)]
const getTarballPath = ({ name, version }) =>
  join(root, '.packs', `${name.replace('@', '').replace('/', '-')}-${version}.tgz`)
const listEntryPoints = ({ name, exports }) =>
  Object.keys(exports)
    .filter((path) => !/(\.js|\.json|\*)$/.test(path))
    .map((path) => name + path.slice(1))

const server = createServer((_, res) => res.end('ok'))
await once(server.listen(0, '127.0.0.1'), 'listening')
const url = `http://127.0.0.1:${server.address().port}`

const { ca, server: serverCertificate } = await getCertificates()
const secureServer = https.createServer(serverCertificate, (_, res) =>
  res.setHeader('connection', 'close').end('ok'),
)
await once(secureServer.listen(0, '127.0.0.1'), 'listening')

const TUNNEL_COUNT = 30

/** Each transport makes plain requests, and HTTPS requests through new tunnels. */
async function checkTransports(run) {
  let tunnelCount = 0
  const proxy = createServer().on('connect', (req, socket) => {
    tunnelCount++
    acceptTunnel(req, socket)
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  const proxyUrl = `http://127.0.0.1:${proxy.address().port}`
  for (const entry of ['hoplet', 'hoplet/undici', 'hoplet/fetch']) {
    await checkRequest(run, entry, LAZY_FEATURE_OPTIONS)
    // fetch has no `proxy` option, and uses Node's global proxy.
    const isFetch = entry === 'hoplet/fetch'
    const program = `import http from 'node:http'
      import tls from 'node:tls'
      import { client } from '${entry}'
      tls.setDefaultCACertificates([${JSON.stringify(ca)}])
      if (${isFetch}) http.setGlobalProxyFromEnv({ https_proxy: '${proxyUrl}' })
      const url = 'https://127.0.0.1:${secureServer.address().port}'
      for (let count = 0; count < ${TUNNEL_COUNT}; count++)
        console.log((await client(url, ${isFetch ? '{}' : `{ proxy: '${proxyUrl}' }`})).body)`
    tunnelCount = 0
    const output = await run('node tunnel.mjs', { 'tunnel.mjs': program })
    assert.deepEqual(output.split('\n'), Array(TUNNEL_COUNT).fill('ok'), entry)
    assert.equal(tunnelCount, TUNNEL_COUNT, entry)
  }
}

const buildInstallCommand = (specifiers) =>
  `npm install --no-audit --no-fund ${specifiers.map((specifier) => `"${specifier}"`).join(' ')}`

/** Creates an empty project, and passes `check` a function that runs commands in it. */
async function runInProject(title, check) {
  const directory = mkdtempSync(join(tmpdir(), 'hoplet-install-'))
  const run = async (command, files = {}) => {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text)
    return (await promisify(exec)(command, { cwd: directory })).stdout.trim()
  }
  try {
    writeFileSync(join(directory, 'package.json'), '{}')
    await check(run, directory)
    console.log(`ok: ${title}`)
  } finally {
    rmSync(directory, { recursive: true, force: true })
  }
}

async function checkRequest(run, name, extraOptions = '') {
  const call = `client({ url: '${url}', ${extraOptions} }).then(({ body }) => console.log(body))`
  const programs = {
    'main.mjs': `import { client } from '${name}'\n${call}`,
    'main.cjs': `const { client } = require('${name}')\n${call}`,
  }
  for (const file of Object.keys(programs)) assert.equal(await run(`node ${file}`, programs), 'ok')
}

/** Checks that the synchronous client finds its worker file after installation. */
async function checkWorkers(run, syncName) {
  const call = `console.log(clientSync({ url: '${url}', cookie: {} }).body)`
  const programs = {
    'sync.mjs': `import { clientSync } from '${syncName}'\n${call}`,
    'sync.cjs': `const { clientSync } = require('${syncName}')\n${call}`,
  }
  for (const file of Object.keys(programs)) assert.equal(await run(`node ${file}`, programs), 'ok')
}

const LAZY_FEATURE_OPTIONS =
  "cookie: {}, encoding: 'sjis', oauth: { consumer_key: 'k', consumer_secret: 's' }"

/** Lints every tarball, and returns each with the package.json that it contains. */
async function lintTarballs() {
  const packed = []
  for (const manifest of manifests) {
    const bytes = readFileSync(getTarballPath(manifest))
    const tarball = new Uint8Array(bytes).buffer
    const { messages, pkg } = await publint({ pack: { tarball }, strict: true })
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
      manifest.name,
    )
    packed.push({ manifest: pkg, bytes })
  }
  console.log(`ok: publint on ${manifests.length} tarballs`)
  return packed
}

const compiler = ['typescript', '@types/node'].map(
  (name) => `${name}@${hoplet.devDependencies[name]}`,
)
async function checkEveryTarball(run) {
  await run(buildInstallCommand([...manifests.map(getTarballPath), ...compiler]))
  await checkTransports(run)
  for (const name of ['hoplet/sync', '@hoplet/sync']) await checkWorkers(run, name)
  const entries = manifests.flatMap(listEntryPoints)
  const imports = entries.map((name, index) => `import * as m${index} from '${name}'\n`).join('')
  const requires = entries.map((name, index) => `import m${index} = require('${name}')\n`).join('')
  await run('node all.mjs && node all.cjs', {
    'all.mjs': imports,
    'all.cjs': requires.replaceAll('import ', 'const '),
  })
  const use = 'export const text: Promise<string> = m0.client({}).then(({ raw }) => raw)'
  for (const lib of ['es2022', 'es2022,dom']) {
    const settings = `--strict --skipLibCheck false --module nodenext --lib ${lib} --noEmit`
    await run(`npx tsc ${settings} all.mts all.cts`, {
      'all.mts': imports + use,
      'all.cts': requires + use,
    })
  }
}

async function checkGit(run) {
  await run(buildInstallCommand([`git+${pathToFileURL(root).href.replace(/\/$/, '')}`]))
  await checkTransports(run)
  await checkWorkers(run, 'hoplet/sync')
}

/** Returns whether a project has a package, in npm's or pnpm's layout. */
const hasPackage = (directory, name) =>
  ['node_modules', 'node_modules/.pnpm/node_modules'].some((modules) =>
    existsSync(join(directory, modules, name)),
  )

const STEPS = ['assemble', 'url', 'fetch', 'buffer']
const ASSEMBLED = `${[...STEPS, 'string'].map((name) => `import { ${name} } from '@hoplet/${name}'`).join('\n')}
const { client } = assemble({ Request: { url, send: fetch }, Response: { buffer, string } })
console.log((await client('${url}')).body)`

async function checkAssembled(run, directory) {
  assert.equal(await run('node assembled.mjs', { 'assembled.mjs': ASSEMBLED }), 'ok')
  const names = ['iconv-lite', 'socks', 'undici', 'tough-cookie', '@hoplet/send', '@hoplet/retry']
  assert.deepEqual(
    names.filter((name) => hasPackage(directory, name)),
    ['iconv-lite'],
  )
}

const PROJECT_MANIFEST = {
  name: 'app',
  scripts: { start: 'node assembled.mjs' },
  dependencies: { mrmime: '^2.0.0' },
  devDependencies: { 'ipaddr.js': '^2.0.0' },
  overrides: { ms: '^2.0.0' },
  pnpm: { overrides: { ms: '^2.0.0' } },
}

async function checkInstallInto(manager, run, directory) {
  const installInto = (args, files) =>
    run(`npm --prefix "${root}" run install:into -- . ${args} --no-build`, files)
  const listVendored = () => readdirSync(join(directory, 'vendor/hoplet'))
  await installInto(`${STEPS.join(' ')} --${manager}`, {
    'package.json': JSON.stringify(PROJECT_MANIFEST),
  })
  assert(!hasPackage(directory, '@hoplet/string'))

  // Simulates a tarball of an earlier build, which the next run must replace.
  const current = listVendored().find((file) => file.startsWith('hoplet-fetch-'))
  renameSync(
    join(directory, 'vendor/hoplet', current),
    join(directory, 'vendor/hoplet/earlier.tgz'),
  )
  const first = readManifest(directory)
  await installInto('@hoplet/string', {
    'package.json': JSON.stringify(first).replace(current, 'earlier.tgz'),
  })
  const second = readManifest(directory)
  const { mrmime, ...added } = second.dependencies
  assert.deepEqual({ ...second, dependencies: { mrmime } }, PROJECT_MANIFEST)
  assert.deepEqual(second.dependencies, {
    ...first.dependencies,
    '@hoplet/string': added['@hoplet/string'],
  })
  assert.deepEqual(
    listVendored()
      .map((file) => `file:vendor/hoplet/${file}`)
      .sort(),
    Object.values(added).sort(),
  )
  await checkAssembled(run, directory)

  const [lock, command] =
    manager === 'npm'
      ? ['package-lock.json', 'npm ci --no-audit --no-fund']
      : ['pnpm-lock.yaml', `${pnpm} install --frozen-lockfile`]
  await runInProject(`a copy of that project, by ${lock}`, async (run, copy) => {
    for (const name of ['package.json', lock, 'vendor'])
      cpSync(join(directory, name), join(copy, name), { recursive: true })
    await run(command)
    await checkAssembled(run, copy)
  })
}

async function checkRegistry(packed) {
  const registry = await startRegistry()
  const registryFlag = `--registry ${registry.url}`
  try {
    for (const { manifest, bytes } of packed) await registry.publish(manifest, bytes)
    await runInProject('hoplet from a registry', async (run) => {
      await run(`${buildInstallCommand(['hoplet'])} ${registryFlag}`)
      await checkRequest(run, 'hoplet', LAZY_FEATURE_OPTIONS)
    })
    await runInProject('@hoplet/client from a registry', async (run, directory) => {
      await run(`${buildInstallCommand(['@hoplet/client'])} ${registryFlag}`)
      await checkRequest(run, '@hoplet/client')
      for (const name of ['tough-cookie', 'oauth-1.0a'])
        assert(!hasPackage(directory, name), `${name} was installed`)
    })
    await runInProject('single packages from a registry, with pnpm', async (run, directory) => {
      const names = [...STEPS, 'string'].map((name) => `@hoplet/${name}`).join(' ')
      // pnpm's shared cache might have metadata from an earlier run's registry on the same port.
      await run(`${pnpm} add ${names} ${registryFlag} --config.cache-dir=cache`)
      await checkAssembled(run, directory)
    })
  } finally {
    registry.close()
  }
}

async function checkSingles() {
  for (const manager of ['npm', 'pnpm'])
    await runInProject(`install:into with ${manager}`, (run, directory) =>
      checkInstallInto(manager, run, directory),
    )
}

// Each check waits for the network or uses one core, so they run concurrently.
const outcomes = await Promise.allSettled([
  runInProject('hoplet from git', checkGit),
  runInProject('every tarball', checkEveryTarball),
  checkSingles(),
  lintTarballs().then(checkRegistry),
])
const failures = outcomes.filter(({ status }) => status === 'rejected')
for (const { reason } of failures) console.error(reason)
// Verdaccio leaves timers running.
process.exit(failures.length ? 1 : 0)
