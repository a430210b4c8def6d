import type { HeadersInput, Optional } from '@hoplet/message'
import { AMOUNT, BOOLEAN, checkSettings, type SettingRules, STRINGS } from '@hoplet/rules'

/** How redirects are followed. */
export type RedirectSettings = Optional<{
  /** Overrides an inherited `redirect: false` or `'error'`, which other settings do not. */
  follow: true
  /** The maximum number of redirects to follow. Default 20. */
  max: number
  /** Repeats a write at a 301 or 302, which is otherwise an `ERR_REDIRECT`. Default false. */
  all: boolean
  /**
   * With `false`, a 301 or 302 is followed with GET. A 303 always is, and a 307 or 308 never. Default
   * true.
   */
  method: boolean
  /** Sends credentials to other origins too. Default false. */
  auth: boolean
  /** Sends the last URL as Referer. Another origin gets only its origin. Default false. */
  referer: boolean
  /**
   * The only request headers that are forwarded to other origins. Default: all except credentials.
   */
  allowHeaders: readonly string[]
}>

/** `false` returns the 3xx, and `'error'` makes it an `ERR_REDIRECT`. */
export type RedirectOption = boolean | 'error' | RedirectSettings

/**
 * The options that this step reads. All others are forwarded to the next hop, unless they are
 * credentials.
 */
export interface RedirectInput {
  headers?: HeadersInput | null | undefined
  redirect?: RedirectOption | null | undefined
}

const RULES: SettingRules<RedirectSettings> = {
  follow: [(value) => value === true, 'true (to follow none, set `redirect: false`)'],
  max: AMOUNT,
  all: BOOLEAN,
  method: BOOLEAN,
  auth: BOOLEAN,
  referer: BOOLEAN,
  allowHeaders: STRINGS,
}

/** Throws `ERR_INVALID_OPTION` unless `option` is a `RedirectOption`. */
export function checkRedirectOption(option: unknown): void {
  if (option != null && typeof option !== 'boolean' && option !== 'error')
    checkSettings('redirect', option, RULES)
}
