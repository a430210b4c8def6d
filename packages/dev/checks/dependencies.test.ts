// Checks the libraries that a package installs transitively. layout.test.ts checks its direct
// imports.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { INSTALLABLE, withDependencies } from '../tooling/install-into/packages.js'
import { publicEntries } from '../tooling/workspace.js'

/** The libraries that a package's built code can still load after tree shaking. */
async function listReachableLibraries(directory) {
  const { metafile } = await build({
    entryPoints: readdirSync(join(directory, 'dist'))
      .filter((file) => file.endsWith('.js') && file !== 'script.js')
      .map((file) => join(directory, 'dist', file)),
    alias: Object.fromEntries(
      publicEntries.map(({ specifier, directory, file }) => [
        specifier,
        join(directory, `dist/${file}.js`),
      ]),
    ),
    plugins: [
      {
        name: 'libraries',
        setup: (build) =>
          build.onResolve({ filter: /^[\w@]/ }, ({ path }) =>
            path.startsWith('@hoplet/') ? undefined : { external: true, sideEffects: false },
          ),
      },
    ],
    outdir: directory,
    bundle: true,
    minify: true,
    format: 'esm',
    tsconfigRaw: {},
    metafile: true,
    write: false,
  })
  return Object.values(metafile.outputs)
    .flatMap(({ imports }) => imports)
    .map(({ path }) => /^(@[^/]+\/)?[^/]+/.exec(path)[0])
}

const listInstalledLibraries = (name) =>
  withDependencies([name])
    .flatMap(({ manifest }) => Object.keys(manifest.dependencies ?? {}))
    .filter((name) => !INSTALLABLE.has(name))

test.each([...INSTALLABLE.keys()].filter((name) => listInstalledLibraries(name).length))(
  '%s can use every library that it installs',
  async (name) => {
    const reachable = await listReachableLibraries(INSTALLABLE.get(name).directory)
    expect(listInstalledLibraries(name).filter((library) => !reachable.includes(library))).toEqual(
      [],
    )
  },
)

test.each(['fetch', 'to-fetch', 'transport', 'assemble'])(
  '@hoplet/%s installs no library',
  (name) => expect(listInstalledLibraries(`@hoplet/${name}`)).toEqual([]),
)

test('the sandbox installs only the build of QuickJS that it runs', () => {
  expect(listInstalledLibraries('@hoplet/sandbox')).toEqual([
    '@jitl/quickjs-wasmfile-release-sync',
    'quickjs-emscripten-core',
  ])
})
