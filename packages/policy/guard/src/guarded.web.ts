// The build for runtimes that have only fetch, which does not expose the address.
import type { RequestContext } from '@hoplet/message'
import { createUnknownAddressError } from './settings'

/** Rejects every request. */
export function sendGuarded(_option: unknown, _next: unknown, { options }: RequestContext): never {
  throw createUnknownAddressError(options)
}
