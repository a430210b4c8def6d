import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { packages, publicPackages, readManifest, root } from '../tooling/workspace.js'

const STEPS = ['request', 'transport', 'response', 'policy']
const MAY_IMPORT = {
  core: ['core'],
  ...Object.fromEntries(STEPS.map((group) => [group, ['core']])),
  clients: ['core', ...STEPS, 'clients'],
  addons: ['core', ...STEPS, 'clients'],
}

const hoplet = readManifest(root)
const getGroup = (name) => packages.find(({ manifest }) => manifest.name === name)?.group

const listSourceFiles = (directory) =>
  readdirSync(join(directory, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(directory, 'src', file))

const readSources = (directory) =>
  listSourceFiles(directory)
    // The classic script bundles its polyfills.
    .filter((path) => !/\.test\.ts$|\bscript\.ts$/.test(path))
    .map((path) => readFileSync(path, 'utf8'))
    .join('')

function listImports(directory) {
  const { devDependencies = {} } = readManifest(directory)
  const matches = readSources(directory)
    // The build inlines these types.
    .replace(/^import type .* from '(@hoplet\/[\w-]+)'$/gm, (line, name) =>
      name in devDependencies ? '' : line,
    )
    .replace(/\/\*.*?\*\//gs, '')
    .matchAll(/(?:from |import\()'((?:@[\w-]+\/)?\w[\w.:-]*)/g)
  return [...new Set(Array.from(matches, ([, name]) => name))].filter(
    (name) => !/^node:/.test(name),
  )
}

describe.each(publicPackages)('$manifest.name', ({ group, directory, manifest }) => {
  test('imports exactly what it declares, and only from the layers below', () => {
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
    const imported = listImports(directory).filter((name) => name !== manifest.name)
    expect(imported.sort()).toEqual(declared.filter((name) => !name.startsWith('@types/')).sort())
    const isShared = (name) =>
      (group === 'transport' && /^@hoplet\/(transport|socks)$/.test(name)) ||
      (/^(clients|addons)$/.test(group) && name === '@hoplet/serialization')
    for (const name of declared.filter((name) => getGroup(name) && !isShared(name))) {
      expect(MAY_IMPORT[group]).toContain(getGroup(name))
    }
  })

  test('has the shared version, a README, and no side effects', () => {
    expect(manifest).toMatchObject({ version: hoplet.version, sideEffects: false })
    expect(existsSync(join(directory, 'README.md'))).toBe(true)
  })
})

test('hoplet has no workspace: specifier, so that it installs from git', () => {
  expect(JSON.stringify(hoplet)).not.toContain('workspace:')
})

test('the lock file records no download address', () => {
  expect(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:/)
})

const getPackageDirectory = (name) =>
  packages.find(({ manifest }) => manifest.name === `@hoplet/${name}`).directory

test.each(
  packages.filter(
    ({ group, manifest }) =>
      /^(request|response|policy)$/.test(group) ||
      /^@hoplet\/(entries|react|oauth2)$/.test(manifest.name),
  ),
)('$name uses only the public API', ({ directory }) => {
  expect(readSources(directory)).not.toContain('/internal')
})

test.each(['batch', 'layers', 'to-fetch'])(
  '%s imports no internals of step, rules or assemble',
  (name) =>
    expect(readSources(getPackageDirectory(name))).not.toMatch(/(step|rules|assemble)\/internal/),
)

test.each(['custom-redirect', 'custom-paginate'])(
  'the third-party %s is under 40 lines, and imports no internals',
  (name) => {
    const text = readFileSync(join(root, `packages/dev/contract/identities/${name}.ts`), 'utf8')
    expect(text).not.toContain('/internal')
    expect(text.split('\n').length).toBeLessThan(40)
  },
)

test.each(packages.filter(({ group }) => group !== 'dev'))(
  '$name has no relative import from another package',
  ({ directory }) => {
    const importedPaths = listSourceFiles(directory).flatMap((path) =>
      Array.from(
        readFileSync(path, 'utf8').matchAll(/^(?:import|export|\}).* from '(\..*)'$/gm),
        ([, specifier]) => join(dirname(path), specifier),
      ),
    )
    expect(
      importedPaths.filter(
        (path) => !path.startsWith(directory) && path !== join(root, 'package.json'),
      ),
    ).toEqual([])
  },
)

test('the package dependencies have no cycle', () => {
  const sortedNames = new Set()
  const isReady = ({ manifest }) =>
    Object.keys(manifest.dependencies ?? {})
      .filter(getGroup)
      .every((name) => sortedNames.has(name))
  for (const _ of publicPackages)
    for (const { manifest } of publicPackages.filter(isReady)) sortedNames.add(manifest.name)
  expect(sortedNames.size).toBe(publicPackages.length)
})

test('assemble imports only core packages', () => {
  const steps = listImports(getPackageDirectory('assemble')).filter(
    (name) => getGroup(name) !== 'core',
  )
  expect(steps).toEqual([])
})

test('message stays under 1,000 lines', () => {
  expect(readSources(getPackageDirectory('message')).split('\n').length).toBeLessThan(1000)
})

const productPackages = packages.filter(({ group }) => group !== 'dev')

test('published source has at most 5 global symbols', () => {
  const keys = productPackages.flatMap(
    ({ directory }) => readSources(directory).match(/Symbol\.for\(.hoplet[^)]*/g) ?? [],
  )
  expect(keys).toContain("Symbol.for('hoplet.call'")
  expect(new Set(keys).size).toBeLessThanOrEqual(5)
})

test('at most 4 files have a .page.ts variant', () => {
  const paths = productPackages.flatMap(({ directory }) => listSourceFiles(directory))
  expect(paths.filter((path) => path.endsWith('.page.ts')).length).toBeLessThanOrEqual(4)
})
