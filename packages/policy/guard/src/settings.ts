import { invalidOption, type Optional, type RequestOptions } from '@hoplet/message'
import { checkSettings, STRINGS } from '@hoplet/rules'

/**
 * Exceptions to the rule that only public addresses are allowed. Each takes addresses and CIDR
 * ranges.
 */
export type GuardSettings = Optional<{
  /** Addresses and ranges to allow, though they are not public. */
  allow: readonly string[]
  /** Addresses and ranges to reject, even if they are public or in `allow`. */
  deny: readonly string[]
}>

/** `true`, or settings. */
export type GuardOption = boolean | GuardSettings

/** The validated settings of an enabled `option`. */
export function parseSettings(option: true | GuardSettings): GuardSettings {
  if (option === true) return {}
  checkSettings('guard', option, {
    allow: STRINGS,
    deny: STRINGS,
    allowList: 'allow',
    denyList: 'deny',
    block: 'deny',
  })
  return option
}

const OPAQUE_ROUTE_OPTIONS = [
  'proxy',
  'socketPath',
  'dispatcher',
  'createConnection',
  'agent',
] as const

/** The error for a request whose address the guard cannot know. */
export function createUnknownAddressError(options: RequestOptions): Error {
  const name = OPAQUE_ROUTE_OPTIONS.find((name) => options[name])
  const subject = name
    ? `this \`${name}\``
    : 'fetch, the proxy of NODE_USE_ENV_PROXY, a replaced global agent or a custom transport'
  return invalidOption('guard', `cannot know which address ${subject} connects to`, options)
}
