// The path of a call through any client, from the caller's options to the result.
// A call has one or more attempts. An attempt has one hop, and one more for each redirect.

import { compose, type Handler } from '@hoplet/compose'
import { type RequestContext, type ResponseContext, urlOf } from '@hoplet/message'
import { type Call, type CallOptions, getState } from '@hoplet/step/internal'
import { bindSteps, type Entry, type Step, selectSteps, wrapHandler } from './entries'

/** The request places between the target and the transport. */
export const BUILD_PLACES = [
  'query',
  'route',
  'cookies',
  'body',
  'encoding',
  'headers',
  'credentials',
  'framing',
  'sign',
] as const

/** The response places. A client that follows redirects runs its `cookies` steps in each hop instead. */
const READ_PLACES = [
  'cookies',
  'head',
  'stream',
  'bytes',
  'decompress',
  'text',
  'parse',
  'status',
  'select',
  'result',
  'validate',
] as const

/** The type of `compose` for a list of steps whose length is not known to the compiler. */
export type ComposeSteps = (...steps: Step[]) => Handler<unknown, ResponseContext>

/** Runs a call, an attempt or a hop. */
export type CallHandler = Handler<CallOptions, ResponseContext>

/** Compiles `entries` into the function that runs one hop. `createRequest` makes its context. */
export function compileHop(
  entries: readonly Entry[],
  createRequest: (options: CallOptions) => RequestContext,
): CallHandler {
  const send = wrapHandler(
    entries,
    ['exchange', 'cache', 'network'],
    bindSteps(entries, ['transport'])[0] as Handler<RequestContext, ResponseContext>,
  )

  return (compose as ComposeSteps)(
    createRequest,
    ...bindSteps(entries, ['target']),
    wrapHandler(
      entries,
      ['wait'],
      (compose as ComposeSteps)(...bindSteps(entries, BUILD_PLACES), send),
    ),
  )
}

/** Compiles `entries` into the function that runs one attempt, with `runHop` for each of its hops. `makePrintable` makes a result safe to log. */
export function compileAttempt(
  entries: readonly Entry[],
  runHop: CallHandler,
  makePrintable: (result: ResponseContext) => ResponseContext,
): CallHandler {
  const selectReadSteps = selectSteps(entries, READ_PLACES)
  const runHops = wrapHandler(entries, ['redirect'], runHop)
  return async (options) => {
    // The steps are created first, so that an invalid setting is rejected before anything is sent.
    const steps = selectReadSteps(options)
    ;(getState(options).call as Call).attempts++
    const response = await runHops(options)
    try {
      return makePrintable(
        await (compose as ComposeSteps)(...steps)({
          ...response,
          url: response.res.redirectedTo ?? urlOf(response.options),
          redirected: Boolean(getState(response.options).hop || response.res.redirectedTo),
        }),
      )
    } catch (error) {
      // Nothing else would close the response.
      response.res.destroy?.()
      throw error
    }
  }
}

/** Compiles `entries` into the function that runs a call, with `runAttempt` for each of its attempts. */
export const compileCall = (entries: readonly Entry[], runAttempt: CallHandler): CallHandler =>
  wrapHandler(entries, ['deadline', 'call', 'login', 'retry'], runAttempt)
