// Distributes the declarations that tsc has emitted: each package gets the files that its entries reach.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { publicEntries, publicPackages, root } from './workspace.js'

const EMITTED = join(root, 'node_modules/.cache/declarations')
const SPECIFIER = /(?<=\bfrom ['"]|\bimport\(['"])(\.|@hoplet\/)[^'"]*/g
const NODE_REFERENCE = /^\/\/\/ <reference types="node".*\n/gm
const USES_NODE_TYPES =
  /^(\/\/\/ <reference|import .* from 'node:|(?! *\/?\*).*(\bBuffer(Constructor)?\b|\bNodeJS\.|import\(['"]node:))/gm

/** Modules are named by their path under packages/, without an extension. */
const readDeclaration = (module) => readFileSync(join(EMITTED, `${module}.d.ts`), 'utf8')

function resolveModule(specifier, importer) {
  if (specifier.startsWith('.')) return join(importer, '..', specifier)
  const { group, name, file } = publicEntries.find((entry) => entry.specifier === specifier)
  return join(group, name, 'src', file)
}

/**
 * Copies the entries of the package in `sourceDirectory` to `outputDirectory`, with all that they import.
 * Files of a workspace package that is not among `dependencies` go to types/, so none is installed for its types.
 */
function copyDeclarations(sourceDirectory, entryNames, outputDirectory, dependencies = {}) {
  const isOwn = (module) => module.startsWith(sourceDirectory + sep)
  const getOutputPath = (module) =>
    isOwn(module)
      ? join(outputDirectory, relative(sourceDirectory, module))
      : join(
          outputDirectory,
          'types',
          ...module.split(sep).filter((_, index) => ![0, 2].includes(index)),
        )
  const modules = new Set(entryNames.map((name) => join(sourceDirectory, name)))
  for (const module of modules) {
    const path = getOutputPath(module)
    const text = readDeclaration(module)
      .replace(SPECIFIER, (specifier) => {
        if (specifier.replace(/\/internal$/, '') in dependencies) return specifier
        const imported = resolveModule(specifier, module)
        modules.add(imported)
        return `./${relative(dirname(path), getOutputPath(imported)).replaceAll(sep, '/')}.js`
      })
      .replace(NODE_REFERENCE, (line) => (isOwn(module) ? line : ''))
      // A project without Node's types loads these files too, but needs these lines only with a
      // Node transport.
      .replace(USES_NODE_TYPES, '// @ts-ignore\n$&')
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(`${path}.d.ts`, text)
  }
}

/** The names of the types and values that a module exports. */
function listExportNames(module) {
  const text = readDeclaration(module)
  const findAll = (pattern) => Array.from(text.matchAll(pattern), ([, match]) => match)
  return [
    ...findAll(/^export (?:interface|type|declare \w+) (\w+)/gm),
    ...findAll(/^export (?:type )?\{(.*)\}/gm).flatMap(
      (list) => list.match(/\w+(?= *(,|$))/g) ?? [],
    ),
    ...findAll(/^export (?:type )?\* from '(.*)'/gm).flatMap((specifier) =>
      listExportNames(resolveModule(specifier, module)),
    ),
  ]
}

/** The call signatures of `compose`, as overloads of a function named `hoplet`. */
const declareCompose = () =>
  readDeclaration(join('core', 'compose', 'src', 'overloads'))
    .replace(/^(export|\}| ?\/?\*).*\n/gm, '')
    .replace(/^ +(?=[(<])/gm, 'declare function hoplet')

/**
 * The declarations for `require`, which are aliases of those for `import`. Only a function merges with a
 * namespace of both types and values, which `import * as` needs under TypeScript 7. The compiler resolves
 * an alias of a type-only export, but reports it.
 */
function declareCommonJs(name, module) {
  const isCallable = readDeclaration(module).includes('export default')
  const aliases = Array.from(
    new Set(listExportNames(module)),
    (exportName) => `  // @ts-ignore\n  export import ${exportName} = esm.${exportName};`,
  )
  if (isCallable) aliases.push('  export { compose as default };')
  return `// @ts-ignore: \`module: node16\` reports an import of ESM, even in a declaration file.
import * as esm from './${name}.js';
${isCallable ? declareCompose() : ''}declare namespace hoplet {
${aliases.join('\n')}
}
export = hoplet;
`
}

const HOPLET = join('entries', 'hoplet', 'src')
const ENTRY_NAMES = ['index', 'undici', 'fetch', 'mini', 'sync', 'middleware']
copyDeclarations(HOPLET, ENTRY_NAMES, join(root, 'dist'))
for (const name of ENTRY_NAMES)
  writeFileSync(join(root, `dist/${name}.d.cts`), declareCommonJs(name, join(HOPLET, name)))

if (process.argv.includes('--packages')) {
  for (const { group, name, directory, manifest } of publicPackages) {
    const files = publicEntries
      .filter((entry) => entry.directory === directory)
      .map(({ file }) => file)
    copyDeclarations(
      join(group, name, 'src'),
      files,
      join(directory, 'dist'),
      manifest.dependencies,
    )
  }
}
