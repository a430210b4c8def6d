import { transportWrapper } from '@hoplet/wrapper'
import { sendGuarded } from './guarded'
import { type GuardOption, parseSettings } from './settings'

export type { GuardOption, GuardSettings } from './settings'

const guardWrapper = /* @__PURE__ */ transportWrapper('guard', {}, (option: GuardOption = true) => {
  const settings = option !== false && parseSettings(option ?? true)
  return (next, context) => (settings ? sendGuarded(settings, next, context) : next(context))
})

/**
 * Rejects a connection to a non-public address with `ERR_FORBIDDEN_ADDRESS`. It checks the address
 * that is actually connected to, and rejects a request for which that is unknown.
 *
 * @example
 * compose(defaults(), url(webhook), guard({ allow: ['10.1.0.0/16'] })(send()), buffer())
 */
export const guard = /* @__PURE__ */ Object.assign((option?: GuardOption) => {
  const wrap = guardWrapper(option)
  // A cache around the guard would serve unchecked responses, so `cache` rejects a step with this
  // flag.
  return (next: () => unknown) => Object.assign(wrap(next), { isGuarded: true })
}, guardWrapper) as typeof guardWrapper
