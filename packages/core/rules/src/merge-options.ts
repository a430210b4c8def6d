import type { ResponseContext } from '@hoplet/message'
import { getRoleLookup, getState } from '@hoplet/step/internal'
import type { CallOptions } from './call-options'
import { mergeWithRoles } from './merge'

/**
 * Merges `overrides` over `defaults`, as an instance does. `headers`, `qs` and `pathParams` merge
 * by name, and `null` removes a header. A `baseUrl` that is a path is appended to the default one.
 * Any body replaces any body, and any authorization replaces any other. If `url` has another origin
 * than `defaults`, their credentials, headers and query are stripped. `response` is the result of a
 * call with `defaults`: if they, or an instance's defaults, name no origin, they are bound to that
 * call's.
 */
export function mergeOptions<Base extends object, Overrides extends object>(
  defaults: Base,
  overrides: Overrides,
  response: ResponseContext,
): Base & Overrides
/** Merges `overrides` over `defaults`, as an instance does. */
export function mergeOptions<Base extends object, Overrides extends object>(
  defaults: Base,
  overrides: Overrides,
): Base & Overrides
export function mergeOptions(
  defaults: CallOptions,
  overrides: CallOptions,
  response?: ResponseContext,
): object {
  // `reduce` passes an index as the third argument.
  const state = getState(response?.options ?? defaults)
  return mergeWithRoles(
    getRoleLookup(state),
    defaults,
    overrides,
    response?.options && state.call?.initialOrigin,
  )
}
