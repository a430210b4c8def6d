import type { Kind } from '@hoplet/pipeline'
import type { Place } from '@hoplet/step'
import { type Factory, type Mounted, rejectUnknown } from './entry'
import { createInstance } from './instance'
import { bindFactory } from './run'

type Tables = Partial<Record<string, Record<string, Factory>>>

/** The clients for some tables of steps. A step takes over the properties of the one that it replaces. */
export function createToolkit(tables: Tables, inherited?: Record<string, Mounted>): object {
  const mounted = { ...inherited }
  for (const kind in tables) {
    for (const name in tables[kind]) {
      const factory = tables[kind][name] as Factory
      // There is one transport, whatever its name.
      const key = kind + (factory.place === 'transport' ? 'send' : name)
      mounted[key] = {
        place: (factory.around
          ? 'exchange'
          : { Request: 'headers', Response: 'result', Wrapper: 'call' }[kind]) as Place,
        reads: [name],
        ...mounted[key],
        ...factory,
        kind: kind as Kind,
        name,
        factory,
      }
      for (const kind in factory.companions) {
        const companion = factory.companions[kind as Kind] as Factory
        mounted[key + kind] = {
          ...mounted[key],
          ...companion,
          kind: kind as Kind,
          factory: companion,
        }
      }
      if (/^(redirect|stream)$/.test(mounted[key].place)) rejectUnknown({ [name]: factory })
    }
  }
  const client = createInstance(
    Object.values(mounted).map((entry) => bindFactory(entry, mounted)),
    {},
  )
  return {
    client,
    create: client.create,
    extend: (addedTables: Tables) => createToolkit(addedTables, mounted),
  }
}
