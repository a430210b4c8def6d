import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The root directory of the checkout. */
export const root = fileURLToPath(new URL('../../..', import.meta.url))

export const readManifest = (directory) =>
  JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'))

const listSubdirectories = (directory) =>
  readdirSync(directory, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)

/** Every package under packages/, as `{ group, name, directory, manifest }`. */
export const packages = listSubdirectories(join(root, 'packages')).flatMap((group) =>
  listSubdirectories(join(root, 'packages', group))
    .map((name) => ({ group, name, directory: join(root, 'packages', group, name) }))
    .filter(({ directory }) => existsSync(join(directory, 'package.json')))
    .map((workspacePackage) => ({
      ...workspacePackage,
      manifest: readManifest(workspacePackage.directory),
    })),
)

/** The packages that are published under `@hoplet/`. */
export const publicPackages = packages.filter(({ manifest }) => !manifest.private)

/** Every module that a package exports, as `{ specifier, file, ...package }`: `file` is its name in src/ and dist/. */
export const entries = packages.flatMap((workspacePackage) => {
  const { name, exports = {} } = workspacePackage.manifest
  const internal = { ...workspacePackage, specifier: `${name}/internal`, file: 'internal' }
  return [
    ...('./internal' in exports ? [internal] : []),
    { ...workspacePackage, specifier: name, file: 'index' },
  ]
})

/** The entries of the published packages. */
export const publicEntries = entries.filter(({ manifest }) => !manifest.private)

/** The source file extensions of each build kind, in order of precedence. */
export const SOURCE_EXTENSIONS = {
  node: ['.ts'],
  web: ['.web.ts', '.ts'],
  page: ['.page.ts', '.web.ts', '.ts'],
}

/** Returns the source file of a package's entry for the build `kind`. */
export const findEntrySource = ({ directory, file }, kind = 'node') =>
  SOURCE_EXTENSIONS[kind]
    .map((extension) => join(directory, 'src', file + extension))
    .find(existsSync)
