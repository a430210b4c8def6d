// The types here are deliberately loose, since any step may have been replaced.

import { invalidOption } from '@hoplet/message'
import type { Step } from '@hoplet/pipeline'
import type { StepProperties } from '@hoplet/step'

/** Any factory, with its declared properties. */
export type Factory = ((...settings: unknown[]) => Step) &
  Properties & { middlewareName?: string; isTransparent?: boolean }

/** Factories by name. */
export type Table = Record<string, Factory | undefined>

/** A mounted step's own properties, merged over those of the steps that it replaced. */
export type Properties = StepProperties & { around?: string }

/** A toolkit's factories of one kind. */
export interface Mounts {
  /** The public, assignable table. */
  table: Table
  /** The properties that each name had when the table was created. */
  inherited: Record<string, Properties | undefined>
}

/** Counts the assignments to the tables of a toolkit and its `extend` descendants. */
export interface Revision {
  count: number
}

/** The properties of the step that is currently mounted as `name`. */
export function getProperties({ table, inherited }: Mounts, name: string): Properties {
  const { companions, ...replaced } = inherited[name] ?? {}
  // A replacement has its own wait and response handling, so it inherits only the request
  // companion.
  const inheritedCompanions = companions?.Request && { companions: { Request: companions.Request } }
  return { ...replaced, ...inheritedCompanions, ...table[name] }
}

/** Creates a table that delegates to `parent`, so that a process-wide override applies to it. */
export function mount(factories: Table | undefined, revision: Revision, parent?: Mounts): Mounts {
  const table: Table = new Proxy(
    {},
    {
      defineProperty(target, name, descriptor) {
        revision.count++
        return Reflect.defineProperty(target, name, descriptor)
      },
      deleteProperty(target, name) {
        revision.count++
        return Reflect.deleteProperty(target, name)
      },
    },
  )
  const mounts: Mounts = { table, inherited: {} }
  const initialRevision = revision.count
  for (const name in parent?.table) {
    mounts.inherited[name] = getProperties(parent, name)
    Object.defineProperty(table, name, {
      enumerable: true,
      configurable: true,
      get: () => parent.table[name],
      set: (value) => Object.defineProperty(table, name, { value, writable: true }),
    })
  }
  for (const [name, factory] of Object.entries(factories ?? {})) {
    if (factory == null) continue
    if (typeof factory !== 'function' || 'stepName' in factory) {
      throw invalidOption(
        name,
        'must be a function that returns a step; list it without calling it',
      )
    }
    table[name] = factory
    mounts.inherited[name] = getProperties(mounts, name)
  }
  // Filling a new table does not invalidate the plans of existing toolkits.
  revision.count = initialRevision
  return mounts
}
