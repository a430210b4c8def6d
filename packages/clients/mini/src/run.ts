// Runs a call on the shared pipeline.

import type { RequestHeaders, RequestOptions, ResponseContext } from '@hoplet/message'
import { compileAttempt, compileCall, compileHop, isEnabled } from '@hoplet/pipeline'
import { FETCH_OPTIONS, getState, type Call as SharedCall, STATE } from '@hoplet/step/internal'
import { type Call, type Entry, type Mounted, rejectUnknown, type Step } from './entry'
import { mergeHeaders, omitNull } from './pairs'
import { makePrintable } from './server'
import { waitForTask } from './wait'

export type Result = ResponseContext & { body: unknown; raw?: string }

/** The options that go into the request, and need no step. */
const REQUEST_OPTIONS = [
  ...FETCH_OPTIONS,
  'maxBytes',
  'method',
  'headers',
  'signal',
  'timeout',
  'meta',
  'fetch',
  // `mergeOptions` sets this one, for `use`.
  'isCrossOrigin',
  'init',
]

/** Binds a mounted factory, with `scope` for a wrapper's shared state. A step may return only the fields that it changes, and is abandoned when the call aborts. */
export const bindFactory = (entry: Mounted, scope: object): Entry => ({
  ...entry,
  select(call) {
    const setting = call[entry.reads[0] as string] as never
    // `false` disables a credential, also one that is always on.
    if ((entry.isCredential && setting === false) || !isEnabled(entry, call)) return undefined
    if (entry.kind === 'Wrapper')
      return (input: never, next: never) =>
        (entry.factory(setting, scope as never)(next) as Step)(input)
    const step = entry.factory(setting, call as never)
    return async (context: Result) => ({
      ...context,
      ...(await waitForTask(context.options, () => step(context as never) as object)),
    })
  },
})

/** The function that runs a call through `entries`. It rejects an option that none of them reads. */
export function compileClient(
  entries: Entry[],
): (call: Call, callerOptions: Call) => Promise<Result> {
  const runHop = compileHop(entries, (callOptions) => {
    const call = getState(callOptions).call as SharedCall
    const options = {
      [STATE]: { call, attempt: call.attempts, callOptions },
    } as object as RequestOptions & Call
    for (const name of REQUEST_OPTIONS) options[name] = callOptions[name]
    options.method = `${callOptions.method ?? 'GET'}`.toUpperCase()
    options.headers = omitNull(mergeHeaders(callOptions.headers)) as RequestHeaders
    return { options }
  })
  const pipeline = compileCall(entries, compileAttempt(entries, runHop, makePrintable))
  const knownOptions = entries
    .map((entry) => [REQUEST_OPTIONS, entry.reads, entry.settings])
    .flat(2)
  return (call, callerOptions) => {
    rejectUnknown(call, knownOptions)
    return pipeline({
      ...call,
      [STATE]: { call: { client: { entries }, attempts: 0, sent: 0, callerOptions } },
    }) as Promise<Result>
  }
}
