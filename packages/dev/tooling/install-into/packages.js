// Resolves package names and their workspace dependencies.
import { publicPackages, readManifest, root } from '../workspace.js'

/** Every installable package, as `{ directory, manifest }`, by its full name. */
export const INSTALLABLE = new Map(
  [{ directory: root, manifest: readManifest(root) }, ...publicPackages].map((workspacePackage) => [
    workspacePackage.manifest.name,
    workspacePackage,
  ]),
)

const getShortName = (name) => name.replace(/^@hoplet\//, '')

/** Resolves names given with or without `@hoplet/` to full names. Throws if one is unknown. */
export function resolveFullNames(names) {
  const findFullName = (name) => [name, `@hoplet/${name}`].find((full) => INSTALLABLE.has(full))
  const unknown = names.filter((name) => !findFullName(name))
  if (unknown.length === 0) return names.map(findFullName)
  const list = unknown.map((name) => JSON.stringify(name)).join(' or ')
  const available = [...INSTALLABLE.keys()].map(getShortName).sort().join(', ')
  throw new Error(`There is no package ${list}. The packages are: ${available}.`)
}

/** Returns the packages `names` and their transitive workspace dependencies. */
export function withDependencies(names) {
  const resolved = new Set(names)
  for (const name of resolved) {
    for (const dependency of Object.keys(INSTALLABLE.get(name).manifest.dependencies ?? {}))
      if (INSTALLABLE.has(dependency)) resolved.add(dependency)
  }
  return [...resolved].sort().map((name) => INSTALLABLE.get(name))
}
