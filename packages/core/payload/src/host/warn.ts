import { getNodeProcess } from './builtin'

/** Reports a non-fatal problem as a process warning, or on the console if there is no `process`. */
export function warn(message: string, code: string): void {
  const process = getNodeProcess()
  if (process?.emitWarning) process.emitWarning(message, { code })
  else console.warn(message)
}
