import type { RequestContext } from '@hoplet/message'
import { type CacheControls, createControls } from './controls'
import { handleCall } from './handle'
import { createCacheRequest } from './request'
import type { CacheSettings } from './settings'
import { getStorage } from './stores/select'

/** Serves a request from the store, from `next`, or from both. */
export function handleRequest(
  context: RequestContext,
  next: (context: RequestContext) => unknown,
  settings: CacheSettings,
  scope: object,
): unknown {
  return handleCall({
    context,
    storage: getStorage(settings, scope),
    request: createCacheRequest(context.options, settings),
    next,
    signal: context.options.signal,
  })
}

/** Returns `seed`, `delete` and `clear` for a cache. */
export function getControls(settings: CacheSettings, scope: object): CacheControls {
  return createControls(settings, () => getStorage(settings, scope))
}
