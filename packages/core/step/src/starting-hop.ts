// In a `compose` chain, the user's `next` makes each further hop, and may use only `input.url`.
// The origin policy and the redirect count then reach that hop through the asynchronous context.

import { originOf } from '@hoplet/message'
import { createContextVariable } from '@hoplet/payload/internal'
import { type CrossOriginPolicy, getState, type State } from './state'

/** The state of the hop whose `next` is running. `defaults` copies it into each request. */
export const startingHop = /* @__PURE__ */ createContextVariable<State>()

/** Restricts a policy to its origin, since `next` may also start other requests, such as one for a token. */
const restrictToOrigin = (policy: CrossOriginPolicy): CrossOriginPolicy => ({
  ...policy,
  run(context, step, properties) {
    if (originOf(context.options) !== policy.origin) return step?.(context as never) ?? context
    policy.run(context)
    return policy.run(context, step, properties)
  },
})

/** Calls `next(input)`, with the state of `input` in `startingHop`. */
export function startHop(input: object, next: (input: object) => unknown): unknown {
  const { crossOrigin, hop } = getState(input)
  const state = { crossOrigin: crossOrigin && restrictToOrigin(crossOrigin), redirectCount: hop }
  return startingHop.run(state, () => next(input))
}
