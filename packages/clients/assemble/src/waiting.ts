// A request waits before it is built, so that it holds no file and its signature is current. But a
// cache needs the built request, and a hit must not wait. So a miss waits later, and is then rebuilt.

import type { Handler } from '@hoplet/compose'
import type { RequestContext, ResponseContext } from '@hoplet/message'
import { type Entry, selectSteps, wrapHandler } from '@hoplet/pipeline'
import { type Call, type CallOptions, getState } from '@hoplet/step/internal'
import { rebuilt } from '@hoplet/wrapper'
import { defineEntry } from './entries'
import { readResponse } from './responses'

type Next = Handler<RequestContext, ResponseContext>

/** Whether a call's request is built and looked up in a cache before it waits. */
type IsCacheFirst = (options: CallOptions) => boolean

/** `entry`, which is disabled for a cache-first call if it is at the place `wait`. */
export const skipWait = (entry: Entry, isCacheFirst: IsCacheFirst): Entry =>
  entry.place === 'wait'
    ? {
        ...entry,
        middleware: undefined,
        select: (options) => (isCacheFirst(options) ? undefined : entry.select(options)),
      }
    : entry

/** The entry that runs the `wait` wrappers of `entries` after a cache miss. */
export function createLateWaitEntry(entries: Entry[], isCacheFirst: IsCacheFirst): Entry {
  /** The call that is passing through the wrappers synchronously, and so has not waited. */
  let passingCall: Call | undefined
  let runWrappers: Next | undefined
  function waitAfterCache(context: RequestContext, next: Next) {
    runWrappers ??= wrapHandler(entries, ['wait'], (admitted) =>
      getState(admitted.options).call === passingCall
        ? next(admitted)
        : rebuilt(admitted).then(next),
    )
    passingCall = getState(context.options).call
    try {
      return runWrappers(context)
    } finally {
      passingCall = undefined
    }
  }
  return defineEntry('Wrapper', 'network', waitAfterCache, isCacheFirst)
}

/** The entry that stores a response's cookies inside the queue, so that the next request in it is built with them. */
export function createCookieEntry(entries: Entry[], isCacheFirst: IsCacheFirst): Entry {
  const selectCookieSteps = selectSteps(entries, ['cookies'])
  return defineEntry('Wrapper', 'wait', (context: RequestContext, next: Next) =>
    next(context).then((response) => {
      const options = getState(context.options).callOptions as CallOptions
      // Behind a cache the steps have already run, on the response from the network.
      if ('cache' in response && isCacheFirst(options)) return response
      return readResponse(selectCookieSteps(options), response)
    }),
  )
}
