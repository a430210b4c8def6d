// In a `compose` chain the user orders the steps, so they reject an order that would change the result.

import {
  invalidOption,
  isContext,
  type RequestContext,
  type ResponseContext,
} from '@hoplet/message'
import type { Place } from './places'
import { getState, setState } from './state'

/** Any input that a chain may pass to a step. It is another step if a factory was not called. */
export type StepInput = Partial<RequestContext & ResponseContext> & { stepName?: string }

/** Sets the name by which a step is recognized where a context or a factory is expected. */
export function nameStep<Step extends object>(step: Step, stepName: string): Step {
  ;(step as StepInput).stepName = stepName
  return step
}

const createUncalledError = (name: string) =>
  invalidOption(name, `is a factory; call it: ${name}(...)`)

/** Throws if a factory's first argument is a context, which means that it has been run as a step. */
export function checkCalled(name: string, setting: unknown): void {
  if (isContext(setting)) throw createUncalledError(name)
}

/** Throws if a step's input is a function, which an uncalled factory before it has returned. */
export function checkNotStep(input: unknown): void {
  if (typeof input === 'function')
    throw createUncalledError((input as StepInput).stepName ?? 'the step before')
}

/** The places whose steps leave a signature valid. */
const AFTER_SIGNING: (Place | undefined)[] = ['route', 'framing', 'sign', 'transport']

/** The context for a request step. Throws if the step is out of order in a chain. */
export function checkRequestOrder(
  name: string,
  place: Place | undefined,
  input: StepInput | undefined,
): RequestContext {
  checkNotStep(input)
  if (!input?.options) throw invalidOption(name, 'needs defaults() before it')
  let context = input as StepInput & RequestContext
  if (context.res) {
    // After a response has been read, a chain may continue with another request.
    if (place !== 'target' || !('body' in context)) {
      context.res.destroy?.()
      throw invalidOption(name, 'must come before the transport', context.options)
    }
    context = { ...context, res: undefined }
    setState(context, { checkOrder: undefined })
  }
  getState(context).checkOrder?.(place, name, context)
  return place === 'sign'
    ? comesAfter(context, name, (later) => !AFTER_SIGNING.includes(later))
    : context
}

/**
 * Makes a chain reject a later step for which `invalidates` is true, since the step `name` must
 * come after it. Return its result. In a client, places determine the order instead.
 *
 * @example
 * return comesAfter(context, 'qs', (place) => place === 'target')
 */
export function comesAfter<Context extends RequestContext>(
  context: Context,
  name: string,
  invalidates: (place: Place | undefined, context: RequestContext) => boolean,
): Context {
  if (getState(context.options).call?.client) return context
  // The check is kept on a copy of the context, so that a part of a chain can run twice on one context.
  const [copy, checkEarlier] = [{ ...context }, getState(context).checkOrder]
  setState(copy, {
    checkOrder(place, laterName, laterContext) {
      checkEarlier?.(place, laterName, laterContext)
      if (!invalidates(place, laterContext)) return
      const later =
        place === 'transport' ? 'every step that changes what it reads' : `\`${laterName}\``
      throw invalidOption(name, `must come after ${later}`, laterContext.options)
    },
  })
  return copy
}
