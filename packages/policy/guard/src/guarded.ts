import type { RequestContext, RequestOptions, ResponseContext } from '@hoplet/message'
import { withOptions } from '@hoplet/wrapper'
import { createUnknownAddressError, type GuardSettings } from './settings'

let lookups: typeof import('./lookups') | undefined

/**
 * Sends a request with a DNS lookup that returns only allowed addresses. Pools and caches are keyed
 * by that lookup.
 */
export async function sendGuarded(
  { allow, deny }: GuardSettings,
  next: (context: RequestContext) => Promise<ResponseContext>,
  context: RequestContext,
): Promise<ResponseContext> {
  lookups ??= await import('./lookups')
  const rules = lookups.getOrCreateRules(allow ?? [], deny ?? [])
  const outerCheck = context.options.checkRoute
  let isChecked = false
  const checkRoute = (options: RequestOptions, isDirect: boolean) => {
    if (!isDirect) throw createUnknownAddressError(options)
    outerCheck?.(options, isDirect)
    // A wrapper between this one and the transport may have changed `hostname` or `lookup`.
    rules.checkLiteral(options)
    options.lookup = rules.wrapLookup(options.lookup)
    isChecked = true
  }
  const lookup = rules.wrapLookup(context.options.lookup)
  const response = await next(withOptions(context, { lookup, checkRoute }))
  if (isChecked || 'cache' in response) return response
  response.res.destroy?.()
  throw createUnknownAddressError(context.options)
}
