// Binds mounted middleware into the stages of a pipeline. A call's options decide which of them run.

import type { Handler } from '@hoplet/compose'
import type { RequestContext, ResponseContext } from '@hoplet/message'
import type { PLACES, Place, StepProperties } from '@hoplet/step'
import { type CallOptions, getState } from '@hoplet/step/internal'

/** The three tables of middleware. */
export type Kind = keyof typeof PLACES

/** A middleware that needs no `next`. */
export type Step = (context: never) => unknown

/** A mounted middleware. */
export interface Entry {
  kind: Kind
  place: Place
  /** Its step, or for a wrapper its `Middleware`, if a call's `options` enable it. */
  select(options: CallOptions): Entry['middleware']
  /** The result of `select`, if it is the same for every call. */
  middleware?: ((context: never, next: never) => unknown) | undefined
}

/** Whether `options` enable a middleware: by one of the options that it `reads`, or by default. */
export function isEnabled(
  properties: StepProperties & { reads: readonly string[] },
  options: CallOptions,
): boolean | undefined {
  let isAbsent = true
  for (const name of properties.reads) {
    if (options[name] == null) continue
    if (options[name] !== false || properties.takesFalse) return true
    isAbsent = false
  }
  return properties.isAlwaysOn || (isAbsent && properties.isOnByDefault?.())
}

const filterEntries = (entries: readonly Entry[], kind: Kind, places: readonly Place[]) =>
  places.flatMap((place) => entries.filter((entry) => entry.kind === kind && entry.place === place))

/** The call's options: those that a request was built from, or outside a hop the input itself. */
const getCallOptions = (input: object) =>
  getState((input as RequestContext).options ?? input).callOptions ?? (input as CallOptions)

/** The request steps at `places`. Each passes the context on unchanged for a call that does not enable it. */
export const bindSteps = (entries: readonly Entry[], places: readonly Place[]): Step[] =>
  filterEntries(entries, 'Request', places).map(
    (entry) =>
      (entry.middleware as Step | undefined) ??
      ((context: RequestContext) => {
        const step = (entry.select(getCallOptions(context)) ?? ((same: unknown) => same)) as Step
        return step(context as never)
      }),
  )

/** A function that gives the response steps at `places` for a call's options. One that they do not enable does nothing. */
export function selectSteps(entries: readonly Entry[], places: readonly Place[]) {
  const candidates = filterEntries(entries, 'Response', places)
  return (options: CallOptions) =>
    candidates.map((entry) => entry.select(options) ?? ((context: unknown) => context)) as Step[]
}

/** `handler` inside the wrappers at `places`, the first outermost. */
export const wrapHandler = <Input extends object>(
  entries: readonly Entry[],
  places: readonly Place[],
  handler: Handler<Input, ResponseContext>,
): Handler<Input, ResponseContext> =>
  filterEntries(entries, 'Wrapper', places).reduceRight<typeof handler>(
    (next, entry) => (input) => {
      const step = entry.middleware ?? entry.select(getCallOptions(input))
      return (step ? step(input as never, next as never) : next(input)) as never
    },
    handler,
  )
