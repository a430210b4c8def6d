// The interface between a client and the add-ons built on it.

import { captureCallerStack, invalidOption, type ResponseContext } from '@hoplet/message'
import { originOfCall } from '@hoplet/rules'
import { mergeWithRoles } from '@hoplet/rules/internal'
import type { Place } from '@hoplet/step'
import { type CallOptions, getRoleLookup } from '@hoplet/step/internal'
import { checkOptions } from './check-options'
import { createInstance } from './instance'
import { InstanceLifetime, type RunningCall } from './lifetime'
import type { Runner } from './runner'
import { optionsFromRequest } from './standard-request'

/**
 * A built-in or assembled client, an instance, or any compatible function. Without `& object` the
 * compiler would infer a generic client only after the callbacks in the same call.
 */
export type AnyClient<Result = unknown> = ((options: never) => Promise<Result>) & object

/** The options that a client takes: its second parameter after a URL, and otherwise its first. */
export type OptionsFor<Client extends AnyClient> = OptionsParameter<Required<Parameters<Client>>> &
  object

type OptionsParameter<Args extends unknown[]> = [string, Args] extends [Args[0], [unknown, unknown]]
  ? Args[1]
  : Args[0]

/** What a client's `stream` form resolves. */
export interface StreamCallResult extends ResponseContext {
  body: AsyncIterable<Uint8Array>
  url: string
  redirected: boolean
}

/** The members of a client that add-ons can use. */
export interface ClientParts {
  /** Its `stream` form, with the same steps and defaults. */
  stream(options: object): Promise<StreamCallResult>
  /** An instance's default options. */
  defaults: Record<string, unknown>
  /** The toolkit that created it, and its name in that toolkit or in an instance. */
  scope: object
  name: string
  /** For a function that resolves only a value, such as `api.json`: the whole result, with that value as `body`. */
  whole?(options: object): Promise<ResponseContext & { body: unknown }>
  /** Whether its transport is fetch or uses web streams as fetch does. */
  isOnFetch: boolean
  /** Whether it has a step at this place. */
  has(place: Place): boolean
  /** `mergeOptions` with this client's option roles and the origin of its defaults. */
  merge(earlier: object, later: object): Record<string, unknown>
  /** Throws for any option that none of its middleware reads, as an instance does. */
  checkOptions(options: object): void
  /** Counts `work` as one running call: `close` waits until its promise settles. */
  runAsCall<Result>(work: (call: RunningCall) => Promise<Result>): Promise<Result>
  /**
   * For an instance's function: returns that function without defaults, for options that `merge`
   * has already merged with them.
   */
  withoutDefaults?(): AnyClient
}

const PARTS = /* @__PURE__ */ Symbol.for('hoplet.parts')

type OwnParts = Pick<ClientParts, 'name' | 'defaults' | 'stream' | 'whole'> & {
  lifetime?: InstanceLifetime | undefined
}

/** The value of a client's `PARTS` key. Only `asClient` sets `scope`. */
type StoredParts = OwnParts & { runner?: Runner | undefined; scope?: object }

const getStoredParts = (client: unknown) =>
  (client as { [PARTS]?: StoredParts } | undefined)?.[PARTS]

/** Whether a middleware is mounted at `place`. */
export const hasPlace = (runner: Runner | undefined, place: Place): boolean =>
  Boolean(runner?.getPlan().places.has(place))

/**
 * Attaches the parts that `partsOf` returns. They are not enumerable, since `defaults` may hold
 * secrets.
 */
export const attachParts = <Client extends object>(
  client: Client,
  runner: Runner | undefined,
  ownParts: OwnParts,
): Client =>
  Object.defineProperty(client, PARTS, { value: { runner, ...ownParts }, configurable: true })

/**
 * Makes add-ons accept `call` as a client. It takes `(url, options?)` or `(options)`, and resolves
 * a whole result through `base`, whose middleware it has. `ownParts` overrides the parts of `base`.
 */
export const asClient = <Call extends AnyClient>(
  call: Call,
  base: AnyClient,
  ownParts: Pick<ClientParts, 'name' | 'defaults' | 'scope' | 'stream'>,
): Call =>
  attachParts(call, getStoredParts(base)?.runner, {
    ...ownParts,
    lifetime: getStoredParts(base)?.lifetime,
  })

/** The parts of one of hoplet's clients. A user's own function has none. */
export function partsOf(client: unknown): ClientParts | undefined {
  const stored = getStoredParts(client)
  if (!stored) return undefined
  const { runner, scope, lifetime, ...ownParts } = stored
  const plan = runner?.getPlan()
  const parts: ClientParts = {
    ...ownParts,
    scope: scope ?? (plan?.scope as object),
    isOnFetch: Boolean(plan?.hasWebStreams),
    runAsCall: (work) => (lifetime ?? new InstanceLifetime()).runAsCall(work),
    has: (place) => hasPlace(runner, place),
    checkOptions: (options) => plan && checkOptions(options as CallOptions, plan.options, true),
    merge: (earlier, later) =>
      mergeWithRoles(
        runner?.getPlan().getRole ?? getRoleLookup({}),
        earlier as CallOptions,
        later as CallOptions,
        originOfCall(ownParts.defaults),
      ),
  }
  if (runner && !scope && Reflect.ownKeys(ownParts.defaults).length)
    parts.withoutDefaults = () => {
      const instance = createInstance(runner, {}, undefined, lifetime) as AnyClient &
        Record<string, AnyClient>
      return instance[ownParts.name] ?? instance
    }
  return parts
}

/** A client function that also takes a Request, and rejects where `call` throws. An async function would cost each request another promise. */
export const rejectOnThrow =
  <Value>(call: (...args: unknown[]) => Promise<Value>, lifetime?: InstanceLifetime) =>
  (...args: unknown[]): Promise<Value> => {
    try {
      if ((args[0] as Request | undefined)?.bodyUsed === undefined) return call(...args)
      return (lifetime ?? new InstanceLifetime()).runAsCall(async ({ admit }) => {
        const options = await optionsFromRequest(args[0] as Request, args.slice(1))
        return admit(() => call(options))
      })
    } catch (error) {
      return Promise.reject(captureCallerStack(error))
    }
  }

/** Returns `client` as a function that resolves the whole result. Throws if it is not a client. */
export function withWholeResult(
  client: unknown,
): (options: object) => Promise<ResponseContext & { body: unknown }> {
  const parts = partsOf(client)
  if (typeof client !== 'function')
    throw invalidOption(
      'client',
      "must be a client, an instance, or one of an instance's functions",
    )
  if (parts?.name === 'duplex')
    throw invalidOption('client', 'cannot be `duplex`, which returns a stream instead of a result')
  return parts?.whole ?? (client as never)
}
