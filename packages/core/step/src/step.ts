import {
  type Awaitable,
  andThen,
  captureCallerStack,
  invalidOption,
  type RequestContext,
} from '@hoplet/message'
import { startRecording } from './credentials'
import { checkCalled, checkNotStep, checkRequestOrder, nameStep, type StepInput } from './order'
import type { Place, StepProperties } from './places'
import { startHop } from './starting-hop'
import { getOrStartCall, getState, restoreState } from './state'
import type { AfterTransport, UnsentStep } from './step-types'

// Any function fits `object`. The other type gives an inline function its context's type.
type RequestFactory = (...settings: never[]) => UnsentStep | object
type ResponseFactory = (
  ...settings: never[]
) =>
  | (<Context extends AfterTransport<'send()'> & { body?: unknown }>(context: Context) => unknown)
  | object

type Step = (context: never) => unknown

/** Every request waits at these places, where a check of the resolved value would cost it a promise. */
const UNCHECKED: (Place | undefined)[] = ['transport', 'bytes', 'redirect']

/** The places whose steps can work on a `body` without a response. */
const BODY_ONLY: (Place | undefined)[] = ['text', 'parse', 'select', 'validate']

/**
 * Gives a factory its properties, and the `middlewareName` which says that it applies the rules for
 * credentials itself. That is not enumerable, so a function that copies the properties does not get it.
 */
export const defineFactory = <Factory extends object, Properties>(
  name: string,
  properties: Properties,
  factory: Factory,
): Factory & Properties =>
  Object.assign(Object.defineProperty(factory, 'middlewareName', { value: name }), properties)

/** The `result` of the step `name`. In a client, it keeps the state of `input`. */
function checkResult(name: string, input: StepInput | undefined, result: unknown) {
  if (!result) throw invalidOption(name, 'must return its context')
  const options = input?.options
  if (!options || (result as StepInput).options === options) return result
  return getState(options).callOptions ? restoreState(result, options) : result
}

/** Rejects a missing `result` of the step `name`, also once it has resolved if the step `isAwaited`. */
function finishStep(
  name: string,
  isAwaited: boolean,
  input: StepInput | undefined,
  result: unknown,
) {
  if (result === input) return result
  return isAwaited && (result as Promise<unknown> | undefined)?.then
    ? (result as Promise<unknown>).then((resolved) => checkResult(name, input, resolved))
    : checkResult(name, input, result)
}

/**
 * Gives the factory of a request step its properties. A step with `isCredential` is recorded, and is
 * skipped at another origin. In a `compose` chain, the step also rejects a wrong order.
 *
 * @example
 * const tenant = requestStep('tenant', { place: 'headers' }, (id: string): UnsentStep => (context) => {
 *   setHeader(context.options.headers, 'x-tenant', id)
 *   return context
 * })
 */
export const requestStep = <
  const Properties extends StepProperties,
  Factory extends RequestFactory,
>(
  name: string,
  properties: Properties,
  factory: Factory,
): Factory & Properties => {
  const { place, isCredential } = properties
  const isAwaited = !UNCHECKED.includes(place)
  return defineFactory(name, properties, ((...settings: never[]) => {
    const step = factory(...settings) as (context: RequestContext) => Awaitable<unknown>
    const run = !isCredential
      ? step
      : (context: RequestContext) => {
          const record = startRecording(name, context)
          return andThen(step(context), record)
        }
    return nameStep((input?: StepInput) => {
      try {
        const { call, crossOrigin } = getState(input?.options ?? {})
        // In a client, the places determine the order.
        const isOrdered = call?.client && !input?.res
        const context = isOrdered
          ? (input as RequestContext)
          : checkRequestOrder(name, place, input)
        // A client counts the requests itself, since its transport may call another.
        if (place === 'transport' && !call?.client) getOrStartCall(context.options).sent++
        const result = crossOrigin ? crossOrigin.run(context, run, properties) : run(context)
        return finishStep(name, isAwaited, input, result)
      } catch (error) {
        throw captureCallerStack(error)
      }
    }, name)
  }) as Factory)
}

/** Gives the factory of a response step its properties. In a `compose` chain, the step rejects a wrong order. */
export const responseStep = <
  const Properties extends StepProperties,
  Factory extends ResponseFactory,
>(
  name: string,
  properties: Properties,
  factory: Factory,
): Factory & Properties => {
  const { place } = properties
  const isAwaited = !UNCHECKED.includes(place)
  return defineFactory(name, properties, ((...settings: unknown[]) => {
    const [setting, next] = settings
    checkCalled(name, setting)
    if (
      place === 'redirect' &&
      typeof next === 'function' &&
      !getState(Object(setting)).call?.client
    )
      settings[1] = (input: object) => startHop(input, next as never)
    const step = factory(...(settings as never[])) as Step
    return nameStep((context?: StepInput) => {
      try {
        if (!context?.res) {
          checkNotStep(context)
          if (!context || !BODY_ONLY.includes(place))
            throw invalidOption(
              name,
              'needs a transport, such as send(), before it',
              context?.options,
            )
        }
        const result = step((context.options ? context : { ...context, options: {} }) as never)
        return finishStep(name, isAwaited, context, result)
      } catch (error) {
        throw captureCallerStack(error)
      }
    }, name)
  }) as unknown as Factory)
}
