import { invalidOption } from '@hoplet/message'
import type { Kind, Entry as PipelineEntry } from '@hoplet/pipeline'
import type { Place, StepProperties } from '@hoplet/step'

/** A call's options. Any step may have been added, so their types are loose here. */
export type Call = Record<string, unknown>

/** Any step, or what any wrapper makes. */
export type Step = (input: never) => unknown

/** What makes a step or a wrapper from its option. */
export type Factory = ((setting: never, context: never) => Step) &
  StepProperties & { around?: string }

/** A mounted step or wrapper, with its properties. */
export interface Mounted extends StepProperties {
  /** The table that it is in: Request, Response or Wrapper. */
  kind: Kind
  name: string
  factory: Factory
  place: Place
  reads: readonly string[]
}

/** A mounted step or wrapper, bound for the pipeline. */
export type Entry = Mounted & PipelineEntry

/** Gives a factory its properties. */
export const defineStep = (properties: StepProperties, factory: Factory): Factory =>
  Object.assign(factory, properties)

/** Throws `ERR_INVALID_OPTION` for a setting in `input` whose name is not in `known`. */
export function rejectUnknown(input: unknown, known?: unknown[]): void {
  for (const name in input as Call)
    if ((input as Call)[name] != null && !known?.includes(name))
      throw invalidOption(name, 'is not in hoplet/mini; import from hoplet')
}
