// Compiles one hop of a full client: its middleware, and the entries that the client adds itself.

import { compose, type Handler } from '@hoplet/compose'
import {
  invalidOption,
  originOf,
  type RequestContext,
  type RequestOptions,
  type ResponseContext,
} from '@hoplet/message'
import {
  BUILD_PLACES,
  bindSteps,
  type CallHandler,
  type ComposeSteps,
  compileHop,
  type Entry,
} from '@hoplet/pipeline'
import {
  type Call,
  type CallOptions,
  getBuiltParts,
  getState,
  setState,
} from '@hoplet/step/internal'
import { defineEntry, isActive, type MountedEntry } from './entries'
import type { Mounted, Plan } from './plan'
import { createCookieEntry, createLateWaitEntry, skipWait } from './waiting'

type Next = Handler<RequestContext, ResponseContext>

const isCrossOrigin = (options: CallOptions) => getState(options).crossOrigin

function recordOrigin(context: RequestContext) {
  const { call, hop } = getState(context.options)
  if (!hop) (call as Call).initialOrigin = originOf(context.options)
  return context
}

/** Strips credentials at another origin here already, so that the wrappers see what the transport sends. */
const stripCredentials = (context: RequestContext) =>
  getState(context.options).crossOrigin?.run(context, (same) => same, { place: 'transport' })

function recordBody(context: RequestContext) {
  setState(context.options, { body: context.body })
  return context
}

/** The function that runs a hop through `entries`. Only with `isForeign` can it be at another origin. */
export function compileClientHop(
  plan: Plan,
  entries: MountedEntry[],
  isForeign: boolean,
): CallHandler {
  const mounted = entries.map((entry) => entry.mounted)
  const filterByPlace = (place: string) => mounted.filter((candidate) => candidate.place === place)
  function listActive(candidates: Mounted[], options: CallOptions) {
    const isCandidateActive = (candidate: Mounted) => isActive(candidate, options)
    return candidates.every(isCandidateActive) ? candidates : candidates.filter(isCandidateActive)
  }
  const [bodies, caches] = [filterByPlace('body'), filterByPlace('cache')]
  const rebuilders = [...caches, ...mounted.filter(({ rebuilds }) => rebuilds)]
  const lateCredentials = ['wait', 'cache', 'network']
    .flatMap(filterByPlace)
    .filter(({ isCredential, mayAuthorize }) => isCredential || mayAuthorize)
  const hasTransport = filterByPlace('transport').length > 0

  function createRequest(callOptions: CallOptions): RequestContext {
    if (!hasTransport)
      throw invalidOption('send', 'is missing: mount a transport in Request, such as @hoplet/fetch')
    if (bodies.length > 1) {
      const [first, second] = listActive(bodies, callOptions)
      if (second)
        throw invalidOption(
          second.name,
          `cannot go with \`${first?.name}\`: a request has one body`,
        )
    }
    const context = plan.defaults(callOptions)(undefined as never) as RequestContext
    const {
      call,
      attempt,
      hop,
      credentials,
      crossOrigin = getState(context.options).crossOrigin,
    } = getState(callOptions)
    const hasCache = listActive(caches, callOptions).length > 0
    // A replacement of `defaults` may have dropped the state.
    setState(context.options, {
      call,
      attempt: attempt || call?.attempts,
      hop,
      credentials,
      crossOrigin,
      callOptions,
      awaited: hasCache ? listActive(lateCredentials, callOptions) : undefined,
    })
    return context
  }

  /** Closes the body that a step has made, if the request fails before the transport has taken it over. */
  const releaseOnFailure = (context: RequestContext, next: Next) =>
    next(context).catch((error) => {
      const { callOptions, body } = getState(context.options)
      listActive(bodies, callOptions as CallOptions)[0]?.release?.(body, error)
      throw error
    })

  const stripEntries = isForeign
    ? [defineEntry('Request', 'sign', stripCredentials, isCrossOrigin)]
    : []
  let buildRequest: Handler<CallOptions, unknown> | undefined

  function rebuild(options: RequestOptions) {
    const { callOptions, attempt } = getState(options)
    // A request shared by several calls has its own signal, and outlives that of its first caller.
    const input = { ...callOptions, signal: options.signal }
    setState(input, { attempt })
    buildRequest ??= (compose as ComposeSteps)(
      createRequest,
      ...bindSteps([...entries, ...stripEntries], ['target', ...BUILD_PLACES]),
    )
    return buildRequest(input) as Promise<RequestContext>
  }

  /** Lets `rebuilt` run the request steps again. */
  function enableRebuild(context: RequestContext) {
    setState(context.options, { built: getBuiltParts(context.options), rebuild })
    return context
  }
  const isRebuildable = (options: CallOptions) =>
    listActive(rebuilders, options).length && !listActive(bodies, options).length

  const isCacheFirst = (options: CallOptions) =>
    listActive(caches, options).length > 0 && !listActive(bodies, options).length
  const cookieEntries = filterByPlace('cookies').length
    ? [createCookieEntry(entries, isCacheFirst)]
    : []

  // A call that waits for a credential must hold no permit, in whatever order the wrappers are mounted.
  const isCredentialWait = ({ place, mounted }: MountedEntry) =>
    place === 'wait' && mounted.isCredential
  const credentialWaits = entries.filter(isCredentialWait)
  const others = entries.filter((entry) => !isCredentialWait(entry))
  const waitBeforeBuild = (entry: Entry) => (caches.length ? skipWait(entry, isCacheFirst) : entry)

  const canRelease = bodies.some(({ release }) => release)
  const isReleasable = (options: CallOptions) => listActive(bodies, options)[0]?.release
  const ordered = [
    ...credentialWaits.map(waitBeforeBuild),
    caches.length > 0 &&
      createLateWaitEntry([...credentialWaits, ...others, ...cookieEntries], isCacheFirst),
    canRelease && defineEntry('Request', 'encoding', recordBody, isReleasable),
    ...others.filter(({ isCompanion }) => !isCompanion).map(waitBeforeBuild),
    defineEntry('Request', 'target', recordOrigin),
    ...others.filter(({ isCompanion }) => isCompanion).map(waitBeforeBuild),
    canRelease && defineEntry('Wrapper', 'wait', releaseOnFailure, isReleasable),
    ...cookieEntries,
    ...stripEntries,
    rebuilders.length > 0 && defineEntry('Request', 'sign', enableRebuild, isRebuildable),
  ]
  return compileHop(
    ordered.filter((entry) => entry !== false),
    createRequest,
  )
}
