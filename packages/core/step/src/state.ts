// The state of a call. It is kept in the options, under one key, since request-compose's steps pass on
// only `options`, and the function that makes a hop in a `compose` chain passes on only its input.

import { isContext, type RequestContext, type RequestOptions } from '@hoplet/message'
import type { CredentialRecord } from './credentials'
import type { StepProperties } from './places'

/** A call's options. Any middleware may be mounted, so their types are unknown. */
export type CallOptions = Record<string, unknown>

/** What an option means to the merge and origin rules. A jar is a credential that is safe at any origin. */
export type Role = 'body' | 'credential' | 'authorization' | 'jar'

/** Gives the role of an option by its name. */
export type RoleLookup = (option: string) => Role | undefined

/** What a call knows of the client that runs it. */
export interface ClientInfo {
  getRole?: RoleLookup
  /** The mounted middleware, with inherited properties. `factory` has only those that it declares. */
  entries: readonly (StepProperties & { name: string; factory: StepProperties })[]
}

/** The lifetime of an instance, which its `close` ends. */
export interface Lifetime {
  readonly parent?: Lifetime | undefined
  /** Whether `close` has stopped waiting, and has released the connections. */
  readonly hasEnded: boolean
  /** Set by a transport that pools connections. */
  connections: { releaseAll(): void } | undefined
  /** Makes `close` wait until the returned function is called, once. At its timeout, it calls `abort`. */
  retain(abort?: (reason: unknown) => void): () => void
}

/** The mutable state that all requests of a call share. */
export interface Call {
  /** Absent in a `compose` chain. */
  client?: ClientInfo
  /** The instance's options, and the caller's. */
  defaults?: CallOptions
  callerOptions?: CallOptions
  /** Whether the instance has made enough calls to have its `defaults` bound to their middleware. */
  bindsDefaults?: boolean | undefined
  isStreamed?: boolean
  /** Whether the result has the body's text or parsed value, and not its bytes. */
  returnsText?: boolean
  /** Absent without an instance. */
  lifetime?: Lifetime | undefined
  initialOrigin?: string | undefined
  /** The earliest pending `deadline`. `dueTime` is on the clock of `performance.now`. */
  deadline?: { readonly dueTime: number; readonly timeoutMs: number } | undefined
  attempts: number
  sent: number
  initialRequest?: RequestContext | undefined
  lastRequest?: RequestContext | undefined
  values?: Map<unknown, unknown> | undefined
}

/** Strips what is meant for a call's initial origin from a request to another origin. */
export interface CrossOriginPolicy {
  /** The origin that the request goes to. */
  origin?: string
  /** False if the caller allows credentials to be forwarded. */
  stripsCredentials: boolean
  /** The headers that credential steps had set at the initial origin. */
  headers?: readonly string[]
  /** Runs or skips a request step. `defaults` calls it first, without a step. */
  run(
    context: RequestContext,
    step?: (context: never) => unknown,
    properties?: StepProperties,
  ): unknown
}

/** The parts of a request that may differ when its steps run again. */
export type BuiltParts = Pick<RequestOptions, 'headers' | 'path' | 'signer'> &
  Pick<State, 'credentials'>

/** The state of one object of options. It is replaced and never mutated, so a copy of the options is independent. */
export interface State {
  /** Absent in options that belong to no call yet, such as an instance's. */
  call?: Call | undefined
  attempt?: number | undefined
  hop?: number | undefined
  credentials?: readonly CredentialRecord[] | undefined
  /** Set once a server has named another origin. */
  crossOrigin?: CrossOriginPolicy | undefined
  /** The `pathSecrets` of the previous hop, which a Location may repeat. */
  pathSecrets?: string[] | undefined

  // In a call's options:
  /** The origin that the defaults under these options are for, if they name none. */
  defaultsOrigin?: string | undefined
  /** The options of the levels after the one that gave `reauth`, such as a child instance's and the call's. */
  overrides?: readonly object[] | undefined
  /** The names of the options that come from defaults for another origin. */
  inherited?: readonly string[] | undefined

  // In a request's options:
  /** The call's options that a client has built this request from. */
  callOptions?: CallOptions | undefined
  /** At another origin: the credentials that its URL and the jar provide. */
  originCredentials?: { auth?: string; cookie?: string } | undefined
  /** The credential wrappers that run only after the cache has computed its key. */
  awaited?: readonly { name: string }[] | undefined
  /** The body that a step has made, which is released if the request fails. */
  body?: unknown
  /** What the request steps have made of the request, and the function that runs them again for its `options`. */
  built?: BuiltParts | undefined
  rebuild?: ((options: RequestOptions) => Promise<RequestContext>) | undefined
  /** In a `compose` chain: the redirect count from `startHop`, and the check from `comesAfter`. */
  redirectCount?: number | undefined
  checkOrder?:
    | ((place: StepProperties['place'], name: string, context: RequestContext) => void)
    | undefined
}

/** The key of the state. It is global, since a plug-in may have its own copy of this package. */
export const STATE = /* @__PURE__ */ Symbol.for('hoplet.call')

/** Options, which may have state. */
export type Carrier = object & { [STATE]?: State }

/** The state of `options`, which is empty if they have none. */
export const getState = (options: Carrier): State => options[STATE] ?? {}

/** Replaces the state of `options`, which must not be the caller's own object. `changes` may become the state. */
export function setState(options: Carrier, changes: State): void {
  options[STATE] = options[STATE] ? { ...options[STATE], ...changes } : changes
}

/** The call of a request. In a chain without wrappers, the call starts on first use. */
export function getOrStartCall(options: Carrier): Call {
  let call = options[STATE]?.call
  if (!call) {
    call = { attempts: 1, sent: 0 }
    setState(options, { call, attempt: 1 })
  }
  return call
}

/** The options of a context, or `input` itself if it is a plain object. Any other input of a chain has none. */
export function findOptions(input: unknown): Carrier | undefined {
  if (isContext(input)) return input.options
  if (typeof input !== 'object' || !input) return undefined
  const prototype = Object.getPrototypeOf(input) ?? Object.prototype
  return prototype === Object.prototype || !Object.getPrototypeOf(prototype) ? input : undefined
}

/** `output`, with the state of `source` if a middleware has built its options anew, or taken them from another call. */
export function restoreState<Output>(output: Output, source: Carrier): Output {
  const [options, state] = [findOptions(output), source[STATE]]
  if (!options || options[STATE]?.call === state?.call) return output
  const restored = Object.assign({}, options, { [STATE]: state })
  return (options === output ? restored : { ...output, options: restored }) as Output
}

/** A copy of those parts of a request that its steps have just made. */
export function getBuiltParts(options: RequestOptions): BuiltParts {
  const { headers, path, signer } = options
  return {
    headers: { ...headers },
    path,
    signer,
    credentials: getState(options).credentials,
  } as BuiltParts
}
