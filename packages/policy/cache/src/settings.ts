import type { CacheMode, HopletError, Optional, RequestOptions } from '@hoplet/message'
import {
  AMOUNT,
  BOOLEAN,
  checkSettings,
  FUNCTION,
  type SettingRule,
  type SettingRules,
  STRING,
  STRINGS,
} from '@hoplet/rules'

/**
 * Stores a cache's records as text. Any Keyv instance or Map implements it.
 *
 * The cache adds an `error` listener, so that a lost connection does not crash the process. Keyv
 * then resolves your own failed calls too, so add a listener to see their errors. If the store
 * fails during an invalidation, the old entry remains until it is stale.
 */
export interface CacheStore {
  get(key: string): unknown
  /** After `ttl` milliseconds the record is obsolete, and the store may evict it. */
  set(key: string, value: string, ttl: number): unknown
  delete(key: string): unknown
  clear(): unknown
}

/** Settings of `cache`. */
export type CacheSettings = Optional<{
  /** Default `'memory'`. */
  store: 'memory' | 'file' | CacheStore
  /**
   * Acts as a shared cache, which stores only responses that any user may receive. Default false.
   */
  shared: boolean
  /** Makes a GET response fresh for this many milliseconds, regardless of its headers. */
  ttl: number
  /** As in fetch. Default `'default'`. */
  mode: CacheMode
  /** Identical GETs in flight share one request. Default false. */
  dedupe: boolean
  /** Returns the key to use instead of the request's URL. Users and variants remain separate. */
  key(options: RequestOptions): string
  /** Request headers that distinguish neither users nor variants. */
  ignoreHeaders: readonly string[]
  /** The size of the store in bytes. The default is 64 MiB for `'memory'`, and 256 MiB for `'file'`. */
  maxBytes: number
  /** A body with more bytes than this is not stored. Default 8 MiB. */
  maxEntryBytes: number
  /** The directory of the `'file'` store. Default: `hoplet` in the user's cache directory. */
  folder: string
  /** Milliseconds to wait for the store before continuing without it. Default 1,000. */
  storeTimeout: number
  /** Called when the store fails. Default: a process warning, at most once a minute. */
  onWarning(warning: HopletError): void
}>

const isStore = (value: unknown): value is CacheStore =>
  typeof (value as CacheStore | undefined)?.get === 'function' &&
  typeof (value as CacheStore).set === 'function'

const MODES = ['default', 'no-store', 'reload', 'no-cache', 'force-cache', 'only-if-cached']

/** The rule for `mode` and `cacheMode`. */
export const MODE: SettingRule = [
  (value) => MODES.includes(value as string),
  'default, no-store, reload, no-cache, force-cache or only-if-cached',
]

const RULES: SettingRules<CacheSettings> = {
  store: [
    (value) => value === 'memory' || value === 'file' || isStore(value),
    "'memory', 'file', or a store with get and set",
  ],
  shared: BOOLEAN,
  ttl: AMOUNT,
  mode: MODE,
  dedupe: BOOLEAN,
  key: FUNCTION,
  ignoreHeaders: STRINGS,
  maxBytes: AMOUNT,
  maxEntryBytes: AMOUNT,
  folder: STRING,
  storeTimeout: AMOUNT,
  onWarning: FUNCTION,
}

/** Converts `option` to settings. Throws `ERR_INVALID_OPTION` for an unknown or invalid setting. */
export function parseCacheSettings(option: CacheSettings | CacheSettings['store']): CacheSettings {
  const settings =
    typeof option === 'object' && option && !isStore(option) ? option : { store: option }
  checkSettings('cache', settings, RULES)
  return settings as CacheSettings
}
