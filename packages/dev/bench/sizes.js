// The bundle sizes and the installed sizes of docs/performance.md.
import { execFileSync } from 'node:child_process'
import { mkdtempDisposableSync, readdirSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { bundleProgram, installBuiltPackages } from '../checks/bundles.ts'
import { readManifest, root } from '../tooling/workspace.js'
import { table } from './report.js'

const MINI_MAX_BYTES = 7000

const createTemporaryDirectory = () => mkdtempDisposableSync(join(tmpdir(), 'hoplet-sizes-'))
const formatBytes = (bytes) => bytes.toLocaleString('en')
const getPeerVersion = (name) =>
  readManifest(join(import.meta.dirname, 'node_modules', name)).version
const runNpm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--silent', '--ignore-scripts'], { cwd, encoding: 'utf8' })

/** A module that re-exports from each single package in the space-separated `names`. */
const exportPackages = (names) =>
  names
    .split(' ')
    .map((name) => `export { ${name} } from '@hoplet/${name}'`)
    .join('\n')

/** Each bundle's title, entry module, and optional maximum size in bytes. */
const BUNDLES = [
  ['all of hoplet/mini', "export * from 'hoplet/mini'", MINI_MAX_BYTES],
  ['client from hoplet', "export { client } from 'hoplet'"],
  ['HopletError from hoplet', "export { HopletError } from 'hoplet'"],
  ...[
    'assemble url qs json fetch buffer string parse status',
    'compose defaults url json fetch buffer string parse status',
    'compose',
  ].map((names) => [names, exportPackages(names)]),
]

async function measureBundles() {
  using project = createTemporaryDirectory()
  installBuiltPackages(project.path)
  const rows = []
  for (const [title, source, maxBytes] of BUNDLES) {
    const { bytes } = await bundleProgram(project.path, source)
    const result = maxBytes
      ? `${formatBytes(maxBytes)}: ${bytes <= maxBytes ? 'met' : 'missed'}`
      : ''
    rows.push([title, formatBytes(bytes), result])
  }
  for (const name of ['ky', 'axios']) {
    const { bytes } = await bundleProgram(import.meta.dirname, `export { default } from '${name}'`)
    rows.push([`${name} ${getPeerVersion(name)}`, formatBytes(bytes), ''])
  }
  return table(['initial bundle, minified and gzipped', 'bytes', 'target'], rows)
}

/** The total size of the files in node_modules, after npm installs `specifier` into an empty project. */
function measureInstalledBytes(specifier) {
  using project = createTemporaryDirectory()
  runNpm(project.path, 'install', '--prefix', project.path, '--no-audit', specifier)
  return readdirSync(join(project.path, 'node_modules'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0)
}

function measureInstalls() {
  using output = createTemporaryDirectory()
  const tarball = runNpm(root, 'pack', '--pack-destination', output.path).trim()
  const peers = ['ky', 'got', 'axios'].map((name) => `${name}@${getPeerVersion(name)}`)
  return table(
    ['installed with its dependencies', 'bytes'],
    [['hoplet', join(output.path, tarball)], ...peers.map((peer) => [peer, peer])].map(
      ([title, specifier]) => [title, formatBytes(measureInstalledBytes(specifier))],
    ),
  )
}

/** Both tables as Markdown. It needs `npm run build`, and npm's registry. */
export const reportSizes = async () => `${await measureBundles()}\n\n${measureInstalls()}`
