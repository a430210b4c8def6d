import { createRequire } from 'node:module'
import { beforeEach, expect, vi } from 'vitest'

export const requireModule = createRequire(import.meta.url)

/** Returns the module that package `name` gets from `require('request-compose')`. */
export const resolveRequestCompose = (name) =>
  createRequire(requireModule.resolve(name))('request-compose')

/** Fails any test in the file during which hoplet emits a warning. */
export function expectNoWarnings() {
  beforeEach(() => {
    const emitWarning = vi.spyOn(process, 'emitWarning')
    return () => {
      expect(emitWarning.mock.calls.filter(([message]) => /hoplet/.test(message))).toEqual([])
      emitWarning.mockRestore()
    }
  })
}
