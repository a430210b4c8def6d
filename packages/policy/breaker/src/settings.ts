import type { Optional } from '@hoplet/message'
import { AMOUNT, COUNT, checkSettings, FUNCTION } from '@hoplet/rules'

/**
 * A circuit admits all requests while it is closed, none while it is open, and one probe while it
 * is half-open.
 */
export type CircuitState = 'closed' | 'open' | 'half-open'

/** Settings of `breaker`. */
export type BreakerSettings = Optional<{
  /** The number of consecutive failures that opens the circuit. Default 5. */
  failures: number
  /** The milliseconds for which it stays open before a probe. Default 10,000. */
  cooldown: number
  /**
   * Called for each state change that this call's requests cause. An error that it throws becomes a
   * warning.
   */
  onChange(state: CircuitState, origin: string): unknown
}>

/** `true`, or settings. */
export type BreakerOption = true | BreakerSettings

/** Validated `BreakerSettings`, with defaults. */
export interface Settings {
  failures: number
  cooldown: number
  onChange?: BreakerSettings['onChange']
}

const DEFAULTS: Settings = { failures: 5, cooldown: 10_000 }

const RULES = {
  failures: COUNT,
  cooldown: AMOUNT,
  onChange: FUNCTION,
  threshold: 'failures',
  resetTimeout: 'cooldown',
  halfOpenAfter: 'cooldown',
}

/** Throws `ERR_INVALID_OPTION` for an invalid `option`. */
export function checkBreakerOption(option: BreakerOption): void {
  if (option !== true) checkSettings('breaker', option, RULES)
}

/** The settings of a validated `option`, with the defaults filled in. */
export function resolveSettings(option: BreakerOption): Settings {
  if (option === true) return DEFAULTS
  return {
    failures: option.failures ?? DEFAULTS.failures,
    cooldown: option.cooldown ?? DEFAULTS.cooldown,
    onChange: option.onChange,
  }
}
