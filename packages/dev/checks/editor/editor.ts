import { join } from 'node:path'
import ts from '@typescript/typescript6'
import { root } from '../../tooling/workspace.js'
import { SETTINGS } from '../types/compile'

/** Marks a cursor position in a program's text. */
export const CURSOR = '‸'

/**
 * Starts TypeScript's language service, as an editor does. The returned function opens a program as
 * a file in `directory`, and offers queries for each cursor in it.
 */
export function createEditor(overrides = {}, directory = join(root, 'packages/dev/checks')) {
  const file = join(directory, 'open-in-editor.ts')
  let text = ''
  let version = 0
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ ...SETTINGS, ...overrides }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (path) => String(path === file ? version : 0),
    getScriptSnapshot(path) {
      const content = path === file ? text : ts.sys.readFile(path)
      return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content)
    },
  })
  return (program) => {
    const parts = program.split(CURSOR)
    const cursors = parts.slice(1).map((_, index) => parts.slice(0, index + 1).join('').length)
    text = parts.join('')
    version++
    const getHover = (cursor) => {
      const { displayParts, documentation, textSpan } = service.getQuickInfoAtPosition(file, cursor)
      return {
        name: text.slice(textSpan.start, textSpan.start + textSpan.length),
        type: ts.displayPartsToString(displayParts),
        comment: ts.displayPartsToString(documentation),
      }
    }
    const listCompletions = (cursor) =>
      service.getCompletionsAtPosition(file, cursor, {})?.entries.map(({ name }) => name) ?? []
    const getErrors = () =>
      service
        .getSemanticDiagnostics(file)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
    return {
      getHovers: () => cursors.map(getHover),
      getCompletions: () => cursors.map(listCompletions),
      getErrors,
      /**
       * Returns the errors and the instantiation count, as `tsc --extendedDiagnostics` reports it.
       */
      measureCost: () => ({
        errors: getErrors(),
        instantiations: service.getProgram().getInstantiationCount(),
      }),
    }
  }
}
