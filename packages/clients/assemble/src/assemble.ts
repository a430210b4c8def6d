import { type Compose, compose } from '@hoplet/compose'
import { defaults } from '@hoplet/defaults'
import { invalidOption } from '@hoplet/message'
import type { Kind } from '@hoplet/pipeline'
import { optionsFromArguments } from '@hoplet/rules'
import { PLACES } from '@hoplet/step'
import type { CallOptions } from '@hoplet/step/internal'
import { attachParts, type ClientParts, rejectOnThrow } from './clients'
import { createDuplex } from './duplex'
import { createInstance, requireStep } from './instance'
import { createPlan, type Plan } from './plan'
import { createRunner } from './runner'
import { type Mounts, mount, type Revision, type Table } from './tables'
import type { Assemble } from './types/toolkit'

type Tables = Partial<Record<Kind, Table>>

/** The state that a toolkit passes to its `extend` children. */
interface Parent {
  mounts: Record<Kind, Mounts>
  revision: Revision
  hasWebStreams: boolean
}

/** Rejects a misspelled table, and a middleware outside the tables. A namespace or a toolkit may have other keys. */
function checkTables(tables: Tables): void {
  for (const key in tables) {
    if (key in PLACES) continue
    if (/^(request|response|wrapper)s?$/i.test(key))
      throw invalidOption(key, 'must be spelled Request, Response or Wrapper')
    if (Object(tables[key as Kind]).place)
      throw invalidOption(key, 'must be inside Request, Response or Wrapper')
  }
}

function createToolkit(tables: Tables, parent?: Parent): Compose {
  checkTables(tables)
  const toolkit = compose.bind(undefined) as Compose
  const revision = parent?.revision ?? { count: 0 }
  const mounts = {
    Request: mount(tables.Request, revision, parent?.mounts.Request),
    Response: mount(tables.Response, revision, parent?.mounts.Response),
    Wrapper: mount(tables.Wrapper, revision, parent?.mounts.Wrapper),
  }
  let plan = createPlan(mounts, toolkit, parent?.hasWebStreams)
  let plannedRevision = revision.count
  const { hasWebStreams } = plan
  function getPlan(): Plan {
    if (plannedRevision !== revision.count) plan = createPlan(mounts, toolkit, hasWebStreams)
    plannedRevision = revision.count
    return plan
  }

  const runner = createRunner(getPlan)
  const noDefaults = {}
  const createClient = (responseType: 'client' | 'buffer' | 'stream') =>
    rejectOnThrow((...args) => {
      if (responseType === 'buffer')
        requireStep(runner, 'buffer', { place: 'bytes', packageName: 'buffer' })
      const options = optionsFromArguments(responseType, ...args)
      return runner.run({
        responseType,
        options,
        defaults: noDefaults,
        callerOptions: options,
        isStrict: false,
      })
    })
  const stream = createClient('stream') as unknown as ClientParts['stream']
  const clients = {
    client: createClient('client'),
    buffer: createClient('buffer'),
    stream,
    duplex: createDuplex(runner, stream, noDefaults),
  }
  for (const [name, client] of Object.entries(clients))
    attachParts(client, runner, { name, defaults: noDefaults, stream })

  return Object.assign(toolkit, clients, {
    Request: mounts.Request.table,
    Response: mounts.Response.table,
    Wrapper: mounts.Wrapper.table,
    create: (options?: CallOptions) => createInstance(runner, {}, options),
    extend: (extension: Tables = {}) =>
      createToolkit(extension, { mounts, revision, hasWebStreams }),
  })
}

/**
 * Builds clients from the steps in `tables` and `defaults`. Steps are ordered by `place`, so key
 * order matters only within one place. A step's name is the option that enables it.
 *
 * @example
 * const { client, create } = assemble({
 *   Request: { url, qs, json, send: fetch },
 *   Response: { buffer, string, parse, status },
 *   Wrapper: { retry },
 * })
 */
export const assemble = ((tables: Tables = {}) =>
  createToolkit({
    ...tables,
    Request: { defaults, ...tables.Request } as Table,
  })) as unknown as Assemble
