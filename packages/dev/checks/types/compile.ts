import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from '@typescript/typescript6'
import { publicEntries, root } from '../../tooling/workspace.js'

/**
 * Settings of a strict project, in which each `@hoplet/` package resolves to its built
 * declarations.
 */
export const SETTINGS = {
  strict: true,
  noEmit: true,
  moduleDetection: ts.ModuleDetectionKind.Force,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
  paths: Object.fromEntries(
    publicEntries.map(({ specifier, directory, file }) => [
      specifier,
      [join(directory, `dist/${file}.d.ts`)],
    ]),
  ),
}

/**
 * Type-checks `programs`, keyed by file name, against the built declarations, and returns the
 * errors of each.
 */
export function compile(programs, { paths = {}, ...more } = {}) {
  const settings = { ...SETTINGS, ...more, paths: { ...SETTINGS.paths } }
  for (const [specifier, path] of Object.entries(paths)) settings.paths[specifier] = [path]
  const resolvePath = (name) => fileURLToPath(new URL(name, import.meta.url))
  const texts = new Map(Object.entries(programs).map(([name, text]) => [resolvePath(name), text]))
  const host = ts.createCompilerHost(settings)
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path)
  const program = ts.createProgram([...texts.keys()], settings, host)
  const getErrors = (name) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(resolvePath(name))).map((error) => {
      const line = error.file?.getLineAndCharacterOfPosition(error.start).line
      return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`
    })
  return Object.fromEntries(Object.keys(programs).map((name) => [name, getErrors(name)]))
}
