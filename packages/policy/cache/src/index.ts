import {
  type Awaitable,
  andThen,
  type CacheStatus,
  invalidOption,
  isContext,
  type RequestContext,
  type RequestOptions,
  type ResponseContext,
} from '@hoplet/message'
import { whenLoaded } from '@hoplet/step'
import type { CacheControls } from './controls'
import { type CacheSettings, type CacheStore, parseCacheSettings } from './settings'

export type { CacheControls, CachedRequest, Seed } from './controls'
export type { CacheSettings, CacheStore }

/**
 * A transport wrapper whose result reports where the response came from. It also has the cache's
 * controls.
 */
export interface Cache extends CacheControls {
  <Context extends RequestContext, Result extends ResponseContext>(
    next: (context: Context) => Awaitable<Result>,
  ): (context: Context) => Promise<Result & { cache: CacheStatus }>
}

/** A store, its name, settings, or a cache that `cache` has returned. */
export type CacheOption = 'memory' | 'file' | CacheStore | CacheSettings | Cache

let engine: typeof import('./engine') | undefined

/** Imports the cache's code on first use, so that a client that never caches does not load it. */
async function loadEngine(options?: RequestOptions) {
  engine ??= await whenLoaded(import('./engine'), options)
  return engine
}

/** As `isTransparent` of `wrapper`. It is not enumerable, so a factory that copies the properties does not get it. */
const markTransparent = <Factory extends object>(factory: Factory) =>
  Object.defineProperty(factory, 'isTransparent', { value: true })

const createPlacementError = () =>
  invalidOption('cache', 'goes around the transport: cache(settings)(send())')

/**
 * An HTTP cache by RFC 9111, around the transport. It is private unless `shared`, and separates
 * users by their credentials. Caches with the same `scope` share one `'memory'`.
 *
 * @example
 * const cached = cache({ store: 'file', dedupe: true })
 * const { body, cache: status } = await compose(defaults(), url(address), cached(send()), buffer())()
 */
export const cache: ((option?: CacheOption, scope?: object) => Cache) & {
  readonly place: 'cache'
} = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ markTransparent((option: CacheOption = 'memory', scope: object = {}): Cache => {
    if (isContext(option)) throw createPlacementError()
    if (typeof option === 'function') return option
    const settings = parseCacheSettings(option)
    const wrap = (next: (context: RequestContext) => unknown) => {
      if (typeof next !== 'function') throw createPlacementError()
      if ('isGuarded' in next) throw invalidOption('cache', 'must go inside `guard`')
      return (context: unknown) => {
        try {
          if (!isContext(context)) throw createPlacementError()
          return Promise.resolve(
            andThen(engine ?? loadEngine(context.options), (loaded) =>
              loaded.handleRequest(context, next, settings, scope),
            ),
          )
        } catch (error) {
          return Promise.reject(error)
        }
      }
    }
    const loadControls = async () => (await loadEngine()).getControls(settings, scope)
    return Object.assign(
      wrap,
      {
        seed: async (request, response) => (await loadControls()).seed(request, response),
        delete: async (request) => (await loadControls()).delete(request),
        clear: async () => (await loadControls()).clear(),
      } satisfies CacheControls,
      {
        // Used by layers, whose `cacheTime` derives from an existing cache.
        withTtl: (ttl: number) => cache({ ...settings, ttl }, scope),
      },
    ) as Cache
  }),
  { place: 'cache' } as const,
)
