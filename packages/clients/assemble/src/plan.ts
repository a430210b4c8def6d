// Resolves a toolkit's tables into a list of mounted middleware. It is the same for every call.

import { invalidOption } from '@hoplet/message'
import type { Kind } from '@hoplet/pipeline'
import { PLACES, type Place } from '@hoplet/step'
import type { ClientInfo, Role, RoleLookup } from '@hoplet/step/internal'
import { type Factory, getProperties, type Mounts, type Properties } from './tables'

/** A mounted factory, with its own and its inherited properties. */
export interface Mounted extends Properties {
  kind: Kind
  name: string
  factory: Factory
  place: Place
  reads: readonly string[]
  /** Whether it may set a credential without declaring that, as a function given to `use` may. */
  mayAuthorize?: boolean
}

/** A toolkit's middleware. */
export interface Plan extends ClientInfo {
  entries: Mounted[]
  getRole: RoleLookup
  defaults: Factory
  /** The places at which a middleware is mounted. */
  places: ReadonlySet<Place>
  /** The options that some middleware reads. */
  options: ReadonlySet<string>
  /** The toolkit, under which wrappers keep what its calls share. */
  scope: object
  /** Whether its transport is fetch, or like it. */
  hasWebStreams: boolean
}

const DEFAULT_PLACE = { Request: 'headers', Response: 'result', Wrapper: 'call' } as const

/** request-compose's steps and plug-ins declare no properties, so these are looked up by table and name. */
const PROPERTIES_BY_NAME: Record<string, Properties | undefined> = {
  'Request.send': { place: 'transport', reads: [], isAlwaysOn: true },
  'Request.cookie': { place: 'cookies' },
  'Request.oauth': { place: 'credentials', isCredential: true, setsAuthorization: true },
  'Response.cookie': { place: 'cookies' },
}

/** Fills in the default properties of a factory, and rejects a `place` that its table does not have. */
export function resolveFactory(
  kind: Kind,
  name: string,
  factory: Factory,
  properties: Properties,
): Mounted {
  const isExchange = kind === 'Wrapper' && properties.around === 'transport'
  const { place = isExchange ? 'exchange' : DEFAULT_PLACE[kind], reads = [name] } = properties
  const places: readonly Place[] = PLACES[kind]
  if (!places.includes(place))
    throw invalidOption(
      name,
      `has the place '${place}', and those in ${kind} are ${places.join(', ')}`,
    )
  if (['admit', 'prepare'].some((key) => Reflect.get(properties, key)))
    throw invalidOption(name, 'has `admit` or `prepare`, which would not run; use `companions`')
  // Every call reads these, and that is fast only if all objects have the same fields.
  return {
    kind,
    name,
    factory,
    place,
    reads,
    settings: properties.settings,
    isAlwaysOn: properties.isAlwaysOn,
    isOnByDefault: properties.isOnByDefault,
    takesFalse: properties.takesFalse,
    isCredential: properties.isCredential,
    setsAuthorization: properties.setsAuthorization,
    rebuilds: properties.rebuilds,
    companions: properties.companions,
    release: properties.release,
    hasWebStreams: properties.hasWebStreams,
  } as Mounted
}

/** The role of a middleware's own option. One that it shares with other middleware has none. */
function getEntryRole({
  name,
  reads,
  place,
  isCredential,
  setsAuthorization,
}: Mounted): Role | undefined {
  if (reads[0] !== name) return undefined
  if (isCredential) return setsAuthorization ? 'authorization' : 'credential'
  if (place === 'cookies') return 'jar'
  return place === 'body' ? 'body' : undefined
}

/** Lists the middleware in `mounts`, in the order of their keys. Of several transports, it keeps the last. */
export function createPlan(
  mounts: Record<Kind, Mounts>,
  scope: object,
  hasWebStreams?: boolean,
): Plan {
  const { defaults, ...requestSteps } = mounts.Request.table
  const tables = {
    Request: requestSteps,
    Response: mounts.Response.table,
    Wrapper: mounts.Wrapper.table,
  }
  const all = (Object.keys(tables) as Kind[]).flatMap((kind) =>
    Object.entries(tables[kind]).flatMap(([name, factory]) => {
      const properties = {
        ...PROPERTIES_BY_NAME[`${kind}.${name}`],
        ...getProperties(mounts[kind], name),
      }
      return factory ? resolveFactory(kind, name, factory, properties) : []
    }),
  )
  const transport = all.findLast(({ place }) => place === 'transport')
  const entries = all.filter((entry) => entry.place !== 'transport' || entry === transport)

  const options = new Set(entries.flatMap(({ reads, settings = [] }) => reads.concat(settings)))
  // A jar that is only read or only written, and a hash that no stream is checked against, would seem to work.
  if (!tables.Request.cookie !== !tables.Response.cookie) options.delete('cookie')
  if (tables.Response.integrityBytes && !tables.Response.integrity) options.delete('integrity')

  const roles = new Map(
    entries.filter(getEntryRole).map((entry) => [entry.name, getEntryRole(entry)]),
  )
  // Node's own `auth` needs no step.
  roles.set('auth', 'authorization')
  return {
    entries,
    places: new Set(entries.map(({ place }) => place)),
    options,
    scope,
    defaults: defaults as Factory,
    getRole: (option) => roles.get(option),
    hasWebStreams: hasWebStreams ?? Boolean(transport?.hasWebStreams),
  }
}
