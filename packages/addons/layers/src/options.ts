import { mergeOptions } from '@hoplet/rules'
import type { Base } from './base'
import type { LayerSettings } from './types'

/** The options of a request, or the defaults of a layer. */
export type Options = Record<string, unknown>

/** Returns the `cache` option with `ttl`, keeping its store and other settings. */
function withTtl(cache: unknown, ttl: number): unknown {
  if (typeof cache === 'function')
    return (cache as { withTtl?(ttl: number): unknown }).withTtl?.(ttl) ?? cache
  const isSettings = typeof cache === 'object' && cache && !('get' in cache)
  return isSettings ? { ...cache, ttl } : { store: cache || 'memory', ttl }
}

/**
 * Returns the `cache` option for `cacheTime`, unless a nearer level disables the cache, enables it,
 * or sets its own `ttl`.
 */
function resolveCacheOption(levels: LayerSettings<Options>[], { parts }: Base): unknown {
  let store = parts?.defaults.cache
  let ttl: number | undefined
  for (const { defaults, cacheTime } of levels) {
    const cache = defaults?.cache as { ttl?: number } | false | null | undefined
    store = cache || store
    if (cache === false || cache?.ttl != null || (cache && ttl === 0)) ttl = undefined
    ttl = cacheTime ?? ttl
  }
  return ttl === 0 ? false : ttl && withTtl(store, ttl)
}

/** Returns the defaults of `layers`, from the root down, followed by the request's options. */
export function buildLevels(layers: LayerSettings<unknown>[], input: Options, base: Base) {
  const ancestors = layers as LayerSettings<Options>[]
  const cache = resolveCacheOption([...ancestors, { defaults: input }], base)
  return [
    ...ancestors.map(({ defaults }) => defaults ?? {}),
    cache === undefined ? input : { ...input, cache },
  ]
}

/** Merges each level over the previous ones, so an instance's defaults must come first. */
export function mergeLevels(levels: Options[], { parts }: Base): Options {
  const merge = parts?.merge ?? mergeOptions
  return levels.reduce((result, level) => merge(result, level))
}

/**
 * Returns an option's value and, for the options that merging copies, its content, which a listener
 * may mutate.
 */
function snapshotOption(options: Options, name: string): unknown[] {
  const value = options[name]
  if (!/^(headers|qs|pathParams)$/.test(name) || Object(value) !== value) return [value]
  return [
    value,
    value instanceof URLSearchParams ? `${value}` : Object.entries(value as object),
  ].flat(2)
}

/**
 * Snapshots the options that listeners receive. The returned function gives the levels with each
 * changed option moved to the request's level.
 */
export function watchChanges(levels: Options[], exposed: Options): (current: Options) => Options[] {
  const snapshots = new Map(
    Object.keys(exposed).map((name) => [name, snapshotOption(exposed, name)]),
  )
  return (current) => {
    const changed = Object.keys({ ...Object.fromEntries(snapshots), ...current }).filter((name) => {
      const [previous, value] = [snapshots.get(name) ?? [undefined], snapshotOption(current, name)]
      return (
        previous.length !== value.length ||
        previous.some((part, index) => !Object.is(part, value[index]))
      )
    })
    return levels.map((level, index) => {
      const isLast = index === levels.length - 1
      const values = changed.map((name) => [name, isLast ? current[name] : undefined])
      return { ...level, ...Object.fromEntries(values) }
    })
  }
}
