// Shared by the thread and process boundaries.
import buffer from 'node:buffer'
import { HopletError, invalidOption } from '@hoplet/message'
import type { CreateError, Packed, Rules } from './format'
import { pack } from './pack'
import { RESULT_RULES } from './results'
import { unpack } from './unpack'

/** Getters, because accessing Headers or FormData loads Node's fetch implementation. */
const CLASSES = {
  HopletError,
  Buffer,
  URL,
  URLSearchParams,
  Blob: buffer.Blob,
  get File() {
    return buffer.File
  },
  get Headers() {
    return globalThis.Headers
  },
  get FormData() {
    return globalThis.FormData
  },
  get DOMException() {
    return globalThis.DOMException
  },
}

/** A boundary with Node on both sides. */
export interface Boundary {
  /** Packs a value, whose path starts with `name`. */
  pack(value: unknown, name: string, extraRules?: Partial<Rules>): Packed
  unpack(packed: Packed, name: string): unknown
  /** Runs `call`, and packs its result or error. An unsupported result becomes an error. */
  settle(call: () => unknown): Promise<Outcome>
  /** Returns the packed result, or throws the packed error with the caller's stack frames appended. */
  unwrap(outcome: Outcome): unknown
}

/** What a call has returned or thrown. */
export interface Outcome extends Packed {
  isThrown?: boolean
}

/** Creates the boundary to a `destination`, such as "another thread". */
export function createBoundary(destination: string, boundaryRules: Partial<Rules>): Boundary {
  const createError: CreateError = (path, description) =>
    invalidOption(path, `is ${description}, which cannot be sent to ${destination}`)
  const rules = { createError, ...RESULT_RULES, ...boundaryRules }
  return {
    pack: (value, name, extraRules) => pack(value, name, { ...rules, ...extraRules }),
    unpack: (packed, name) => unpack(packed, name, createError, CLASSES),
    async settle(call) {
      try {
        return pack(await call(), 'result', rules)
      } catch (error) {
        return { ...pack(error, 'error', { ...rules, isLenient: true }), isThrown: true }
      }
    },
    unwrap(outcome) {
      const value = unpack(outcome, outcome.isThrown ? 'error' : 'result', createError, CLASSES)
      if (!outcome.isThrown) return value
      const frames = new Error().stack?.split('\n').slice(2) ?? []
      if (value instanceof Error) value.stack = [value.stack, ...frames].join('\n')
      throw value
    },
  }
}
