// Turns a mounted factory into a pipeline entry, under the rules for credentials.

import {
  andThen,
  invalidOption,
  type RequestContext,
  type ResponseContext,
  withFields,
} from '@hoplet/message'
import { type Entry, isEnabled, type Kind, type Step } from '@hoplet/pipeline'
import { snapshotOptions } from '@hoplet/rules'
import { runWithoutNewCredentials } from '@hoplet/rules/internal'
import { PLACES, type Place, requestStep } from '@hoplet/step'
import { type Call, type CallOptions, getState, restoreState } from '@hoplet/step/internal'
import { convertResult, wrapper } from '@hoplet/wrapper'
import { type Mounted, resolveFactory } from './plan'
import { followRedirects } from './responses'
import type { Factory } from './tables'

type Next = (input: unknown) => Promise<ResponseContext>

/** An entry, with the middleware that it runs. */
export interface MountedEntry extends Entry {
  mounted: Mounted
  isCompanion: boolean
}

/** An entry that runs `middleware` for every call, or for those whose options meet `condition`. */
export const defineEntry = (
  kind: Kind,
  place: Place,
  middleware: unknown,
  condition?: (options: CallOptions) => unknown,
): Entry => ({
  kind,
  place,
  select: (options) => (!condition || condition(options) ? (middleware as Step) : undefined),
  middleware: condition ? undefined : (middleware as Step),
})

/** Whether a middleware is a wrapper around the attempts, whose input is the call's options. */
export const isOuter = ({ place }: { place: Place }): boolean =>
  PLACES.Wrapper.slice(0, PLACES.Wrapper.indexOf('wait')).includes(place as never)

/** The places whose steps work for the request's own origin, whichever defaults have enabled them. */
const FOR_ANY_ORIGIN: Place[] = ['target', 'cookies', 'transport']

/** Whether a middleware is enabled only by defaults that are meant for another origin. */
function isInherited({ reads }: Mounted, options: CallOptions): boolean {
  const { inherited } = getState(options)
  return (
    inherited !== undefined &&
    reads.every((name) => options[name] == null || inherited.includes(name))
  )
}

/** Whether `options` enable a middleware. At another origin they enable no credential. */
export const isActive = (mounted: Mounted, options: CallOptions): boolean | undefined =>
  isEnabled(mounted, options) &&
  !(
    mounted.isCredential &&
    (getState(options).crossOrigin?.stripsCredentials || isInherited(mounted, options))
  )

/** The companions of a middleware, which share its name and its option. */
export function listCompanions(mounted: Mounted): Mounted[] {
  const {
    name,
    reads,
    isAlwaysOn,
    isOnByDefault,
    takesFalse,
    isCredential,
    companions = {},
  } = mounted
  const shared = { reads, isAlwaysOn, isOnByDefault, takesFalse, isCredential }
  return (Object.entries(companions) as [Kind, Factory][]).map(([kind, factory]) => {
    if (typeof factory !== 'function' || !(kind in PLACES))
      throw invalidOption(
        name,
        'has invalid `companions`; give one factory for a table, as in { Wrapper: factory }',
      )
    return resolveFactory(kind, name, factory, { ...shared, ...factory })
  })
}

/** The factory, if `requestStep` or its like has made it with these properties. Otherwise one that they make of it. */
function adaptFactory(mounted: Mounted): Factory {
  const { kind, name, factory, place, isCredential } = mounted
  const isAdapted = isCredential
    ? factory.isCredential && factory.middlewareName === name
    : factory.middlewareName && (kind !== 'Request' || factory.place === place)
  if (isAdapted || place === 'redirect') return factory
  const create = (...settings: unknown[]) => {
    const middleware = factory(...settings)
    if (typeof middleware === 'function') return middleware
    throw invalidOption(name, 'must be a function that returns a step')
  }
  if (kind === 'Wrapper')
    return wrapper(
      name,
      { isCredential, isTransparent: Boolean(factory.isTransparent) },
      (...settings: unknown[]) => {
        const wrap = create(...settings)
        return (next, input) => (wrap(next as never) as Next)(input)
      },
    ) as never
  const createStep = (...settings: unknown[]) => {
    const step = create(...settings)
    return (context: RequestContext) => {
      // Only `transport` can say how a transport connects.
      if (place === 'transport' && !('stepName' in step))
        context.options.checkRoute?.(context.options, false)
      // request-compose's plug-ins return only the fields that they know.
      return andThen(step(context as never), (result) =>
        place === 'transport'
          ? convertResult(result, context)
          : restoreState(withFields(context, result ?? {}), context.options),
      )
    }
  }
  return (
    kind === 'Request' ? requestStep(name, { place, isCredential }, createStep) : createStep
  ) as never
}

/** `options`, with copies of the values that may share objects with an instance's defaults, since a wrapper may write to them. */
function copyDefaults(options: CallOptions): CallOptions {
  const callerOptions = getState(options).call?.callerOptions
  const shared: CallOptions = {}
  for (const name in options)
    if (options[name] && options[name] !== callerOptions?.[name]) shared[name] = options[name]
  return { ...options, ...snapshotOptions(shared) }
}

/** Whether the factory of a step receives all of `options`, beside its own setting. */
const readsAllOptions = ({ kind, reads, settings }: Mounted, options: CallOptions) =>
  kind !== 'Wrapper' && (reads.length > 1 || settings?.some((name) => options[name] != null))

/** Whether a factory's result can serve every call with the same setting. A plain factory may count on being called anew. */
export const isReusable = (mounted: Mounted, options: CallOptions) =>
  (mounted.factory.middlewareName || mounted.factory.isTransparent) &&
  !readsAllOptions(mounted, options)

/** The pipeline entry of a mounted factory. `scope` is the second argument of a wrapper's factory. */
export function createEntry(mounted: Mounted, scope: object): Entry {
  const { kind, place, reads } = mounted
  const factory = adaptFactory(mounted)
  if (place === 'redirect') {
    const middleware = followRedirects(factory)
    return {
      kind: 'Wrapper',
      place,
      select: (options) => (isActive(mounted, options) ? middleware : undefined),
    }
  }

  function instantiate(options: CallOptions): Step {
    const setting = options[reads[0] as string]
    if (kind === 'Wrapper') {
      const wrap = factory(setting, scope)
      const { middleware } = wrap as { middleware?: Step }
      if (middleware) return middleware
      const needsCopy = isOuter(mounted)
      return ((input: CallOptions, next: Next) =>
        (wrap(next as never) as Next)(needsCopy ? copyDefaults(input) : input)) as never
    }
    const step = readsAllOptions(mounted, options)
      ? factory(setting, options)
      : reads.length
        ? factory(setting)
        : factory()
    if (place === 'framing')
      return (context: RequestContext) => (context.body == null ? context : step(context as never))
    if (place !== 'transport') return step
    return (context: RequestContext) => {
      const { call, hop } = getState(context.options) as { call: Call; hop?: number }
      call.sent++
      call.lastRequest = context
      if (!hop) call.initialRequest = context
      try {
        return Promise.resolve(step(context as never))
      } catch (error) {
        return Promise.reject(error)
      }
    }
  }

  const middlewareByDefaults = new WeakMap<object, Step>()
  /** An instance's default cannot change between calls, so its factory runs once. */
  function getMiddleware(options: CallOptions): Step {
    const defaults = getState(options).call?.defaults
    const name = reads[0] as string
    if (!defaults || options[name] !== defaults[name] || !isReusable(mounted, options))
      return instantiate(options)
    const middleware = middlewareByDefaults.get(defaults) ?? instantiate(options)
    middlewareByDefaults.set(defaults, middleware)
    return middleware
  }

  const isGuarded = kind === 'Request' && !FOR_ANY_ORIGIN.includes(place)
  return {
    kind,
    place,
    select(options) {
      if (!isActive(mounted, options)) return undefined
      const middleware = getMiddleware(options)
      if (!isGuarded || !isInherited(mounted, options)) return middleware
      return (context: RequestContext) => runWithoutNewCredentials(middleware, context)
    },
  }
}
