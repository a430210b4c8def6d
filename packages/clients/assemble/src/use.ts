// `api.use`: a function of a context and `next`, as a mounted wrapper.

import type { Middleware } from '@hoplet/compose'
import { invalidOption, isContext, type RequestContext, splitQuery } from '@hoplet/message'
import { overlayHeaders, setOwn } from '@hoplet/message/internal'
import { getTypeTag } from '@hoplet/payload'
import { allowOneOf, checkSettings, isSecretName, originOfCall } from '@hoplet/rules'
import { getObjectKey, mergeWithRoles, runWithoutNewCredentials } from '@hoplet/rules/internal'
import { PLACES, type Place } from '@hoplet/step'
import { type Call, type CallOptions, getState } from '@hoplet/step/internal'
import { methodOf, withOptions, wrapper } from '@hoplet/wrapper'
import { checkOptions } from './check-options'
import { type Mounted, type Plan, resolveFactory } from './plan'

type Context = { options: CallOptions }
type Next = (input: unknown) => Promise<object>
type AnyMiddleware = Middleware<never, unknown>

function filterFields(
  fields: object,
  isKept: (name: string, value: unknown) => unknown,
): CallOptions {
  const kept: CallOptions = {}
  for (const [name, value] of Object.entries(fields))
    if (isKept(name, value)) setOwn(kept, name, value)
  return kept
}

/** The fields in which `after` differs from `before`. A deleted one is null. */
function findChanges(before: CallOptions, after: CallOptions): CallOptions {
  const changes: CallOptions = {}
  for (const name in before) if (after[name] == null && before[name] != null) changes[name] = null
  for (const name in after)
    if (after[name] != null && after[name] !== before[name]) changes[name] = after[name]
  return changes
}

/** A middleware's `baseUrl` is the origin of the defaults, so a call whose `url` is at another keeps only the caller's credentials. */
function applyOriginRule(
  options: CallOptions,
  { client, callerOptions = {} }: Call & { client: Plan },
) {
  const { url, baseUrl } = options
  if (originOfCall({ url, baseUrl }) === originOfCall({ baseUrl })) return options
  const replayed = filterFields(callerOptions, (name) => !/^(baseUrl|method|signal)$/.test(name))
  return mergeWithRoles(client.getRole, options, { ...replayed, url })
}

/** `options` with the `changes` of a middleware, merged as if the caller had given them. */
function applyChanges(options: CallOptions, changes: CallOptions): CallOptions {
  const { call, inherited } = getState(options)
  const { client, callerOptions } = call as Call & { client: Plan }
  if ('deadline' in changes)
    throw invalidOption('deadline', 'cannot be changed by a middleware, which runs inside it')
  // An instance's middleware is one of its defaults, so its credentials are not for another origin.
  const allowedChanges = inherited
    ? filterFields(changes, (name) => (client.getRole(name) ?? 'body') === 'body')
    : changes
  for (const name of inherited ? ['headers', 'qs'] : [])
    if (allowedChanges[name]?.constructor === Object)
      allowedChanges[name] = filterFields(
        allowedChanges[name],
        (key, value) => !isSecretName(key) || value === Object(options[name])[key],
      )
  // A changed option replaces its previous value, but for those that the merge needs in order to combine them.
  const base = { ...options }
  for (const name in allowedChanges)
    if (!/^(headers|url|signal)$/.test(name)) base[name] = undefined
  // At another origin the merge drops all of `base`'s headers and body, and the caller's own must be sent.
  const isMoved = allowedChanges.url != null && callerOptions
  const overrides = isMoved
    ? {
        ...filterFields(callerOptions, (name) => client.getRole(name) === 'body'),
        ...allowedChanges,
        headers: overlayHeaders(callerOptions.headers as object, allowedChanges.headers as object),
      }
    : allowedChanges
  const merged = mergeWithRoles(client.getRole, base, overrides)
  checkOptions(merged, client.options, true)
  const hasNewOrigin = allowedChanges.baseUrl != null && allowedChanges.url == null && !inherited
  return hasNewOrigin ? applyOriginRule(merged, call as never) : merged
}

function checkResult(result: unknown, isValid: boolean): unknown {
  if (isValid) return result
  throw invalidOption('use', 'must return the result of `next`')
}

/** Runs `middleware` around a call or its attempts, where the input is the call's options. */
async function runAroundCall(middleware: AnyMiddleware, next: Next, options: CallOptions) {
  const headers: CallOptions = {}
  for (const [name, value] of Object.entries(options.headers as object))
    if (value != null) headers[name.toLowerCase()] = value
  const exposed = { ...options, method: methodOf(options) ?? 'GET', headers }
  const runNext = async (context: Context) => {
    if (!context?.options) throw invalidOption('use', 'must pass its context to `next`')
    const changes = findChanges(exposed, context.options)
    changes.headers = findChanges(headers, overlayHeaders(context.options.headers as object))
    return await next(applyChanges(options, changes))
  }
  const result = await middleware(
    { options: { ...exposed, headers: { ...headers } } } as never,
    runNext as never,
  )
  if (getTypeTag(result) === 'Response')
    throw invalidOption(
      'use',
      "can return a standard Response only inside a hop; add { place: 'network' }",
    )
  return checkResult(result, 'res' in Object(result) || 'body' in Object(result))
}

/** `path` without the parameters of secret names that `previousPath` does not have. */
function dropNewSecretParameters(previousPath: string, path: string): string {
  const [pathname, query] = splitQuery(path)
  const previous = splitQuery(previousPath)[1].split('&')
  const pairs = query.split('&')
  const kept = pairs.filter(
    (pair) => previous.includes(pair) || ![...new URLSearchParams(pair).keys()].some(isSecretName),
  )
  if (kept.length === pairs.length) return path
  return kept.length ? `${pathname}?${kept.join('&')}` : pathname
}

/** Runs `middleware` inside a hop, where the input is a request's context. */
async function runAroundRequest(middleware: AnyMiddleware, next: Next, input: RequestContext) {
  const { callOptions } = getState(input.options)
  const runNext = async (context: RequestContext) => {
    if (!context?.options) throw invalidOption('use', 'must pass its context to `next`')
    const output = withOptions(context)
    const isForeign = getState(callOptions as CallOptions).inherited
    if (isForeign || getState(input.options).crossOrigin?.stripsCredentials)
      output.options.path = dropNewSecretParameters(input.options.path, output.options.path)
    return await next(
      isForeign ? runWithoutNewCredentials(() => output, withOptions(input)) : output,
    )
  }
  const result = await middleware(withOptions(input) as never, runNext as never)
  return checkResult(result, 'res' in Object(result) || getTypeTag(result) === 'Response')
}

/** Mounts `middleware` as a wrapper that is always enabled. */
export function mountMiddleware(
  middleware: AnyMiddleware,
  settings: { place?: Place } = {},
): Mounted {
  if (typeof middleware !== 'function')
    throw invalidOption('use', 'takes a function: use((context, next) => next(context))')
  checkSettings('use', settings, { place: allowOneOf(...PLACES.Wrapper) })
  const properties = { place: settings.place ?? 'call', reads: [], isAlwaysOn: true }
  const factory = wrapper(
    'use',
    properties,
    () => (next, input) =>
      isContext(input)
        ? runAroundRequest(middleware, next, input)
        : runAroundCall(middleware, next, input as CallOptions),
  )
  // If it runs behind a cache, its name is part of the key. Two closures of one function may be two users.
  const name = `use ${getObjectKey(middleware)}`
  return { ...resolveFactory('Wrapper', name, factory as never, properties), mayAuthorize: true }
}
