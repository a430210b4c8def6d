import { getExpandedSize } from './boundary'
import type { ScriptError } from './protocol'

const MAX_LENGTH = 4096
const MAX_CAUSES = 5
const MAX_FIELDS = 100

/** The error for a script that has used up its memory. */
export const MEMORY_ERROR = { name: 'MemoryError', message: 'The script ran out of memory' }

function toText(value: unknown): string {
  try {
    return (Object(value) === value ? JSON.stringify(value) : String(value)).slice(0, MAX_LENGTH)
  } catch {
    return '[not serializable as JSON]'
  }
}

/** Converts a thrown value to a ScriptError of bounded size. */
export function toScriptError(thrown: unknown, depth = 0): ScriptError {
  const { name = 'Error', message = thrown, stack = '', code, cause, errors } = Object(thrown)
  if (name === 'InternalError' && message === 'out of memory') return { ...MEMORY_ERROR }
  const frames = typeof stack === 'string' ? stack.split('\n') : []
  const truncate = (value: unknown) => (getExpandedSize(value) > MAX_LENGTH ? toText(value) : value)
  const fields = Object.entries(thrown instanceof Error ? thrown : {})
    .filter(([key]) => key !== 'code' && key !== 'cause')
    .slice(0, MAX_FIELDS)
  if (errors !== undefined) fields.push(['errors', errors])
  if (typeof code === 'string' || typeof code === 'number') fields.push(['code', code])
  const error: ScriptError = {
    ...Object.fromEntries(fields.map(([key, value]) => [toText(key), truncate(value)])),
    name: toText(name),
    message: toText(message),
    stack: toText(frames.filter((line) => line.includes('script.js')).join('\n')),
  }
  if (cause !== undefined && depth < MAX_CAUSES)
    error.cause =
      typeof cause?.stack === 'string' ? toScriptError(cause, depth + 1) : truncate(cause)
  return error
}
