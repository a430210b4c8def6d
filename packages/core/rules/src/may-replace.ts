import type { CallOptions, RoleLookup } from './call-options'
import { isPath } from './join'

/** The options, besides those with a role, that can replace an option with another name. */
const REPLACING_OPTIONS = /* @__PURE__ */ new Set([
  'url',
  'baseUrl',
  'headers',
  'cert',
  'pfx',
  'secureContext',
  'agent',
])

/** Whether `overrides` can replace an option with another name. False for most calls. */
export function mayReplaceOtherOptions(overrides: CallOptions, getRole: RoleLookup): boolean {
  for (const name in overrides) {
    if (name === 'url' ? !isPath(overrides.url) : REPLACING_OPTIONS.has(name) || getRole(name))
      return true
  }
  return false
}
