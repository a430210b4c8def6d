import { isContext, originOf, type RequestContext } from '@hoplet/message'
import type { CredentialRecord } from './credentials'
import { getRoleLookup } from './roles'
import { type Call, findOptions, getOrStartCall, getState, type State } from './state'

/** The state of a call, and of one request in it. */
export interface CallState {
  /** The origin of the attempt's first request, once that has its target. */
  readonly home: string | undefined
  /** Counts the call's attempts from 1, across logins. It is 0 in a wrapper around the attempts. */
  readonly attempt: number
  /** The number of redirects before this request. */
  readonly hop: number
  /** The number of requests that the call has passed to the transport. */
  readonly sent: number
  /** The last request that a full client has passed to the transport, and the last that no redirect has led to. */
  readonly lastRequest: RequestContext | undefined
  readonly initialRequest: RequestContext | undefined
  /** Whether the caller reads the body as a stream. */
  readonly isStreamed: boolean
  /** What the credential steps have added to this request so far. */
  readonly credentials: readonly CredentialRecord[]
  /** The call's options that a client has built this request from. A `compose` chain has none. */
  readonly options: Readonly<Record<string, unknown>> | undefined
  /** The options of the levels after the one that gave `reauth`, such as a child instance's and the call's. */
  readonly overrides: readonly object[]
  /** Whether the option of this name is a credential. */
  isCredential(option: string): boolean
  /** A middleware's own value, for all hops and attempts of the call. `create` is called on first use. */
  keep<Value>(key: unknown, create: () => Value): Value
}

/** Drops a companion's record, which has only an identity, once its middleware has added a record. */
function dropSuperseded(records: readonly CredentialRecord[]): CredentialRecord[] {
  return records.filter(
    ({ name, headers }, index) =>
      Object.keys(headers).length ||
      records.findLastIndex((record) => record.name === name) === index,
  )
}

function getOrCreateValue<Value>(call: Call, key: unknown, create: () => Value): Value {
  call.values ??= new Map()
  let value = call.values.get(key)
  if (value === undefined && !call.values.has(key)) {
    value = create()
    call.values.set(key, value)
  }
  return value as Value
}

/** The state in `input`. In a `compose` chain, a request starts its call and gives it an origin. */
function resolveState(input: unknown): State {
  if (!isContext(input)) return getState(findOptions(input) ?? {})
  const { options } = input
  const call = getOrStartCall(options)
  const state = getState(options)
  if (!call.initialOrigin && options.hostname && !state.hop) call.initialOrigin = originOf(options)
  return state
}

/** `callOf(input).keep(key, create)`, without the cost of the call's other fields. */
export function getCallValue<Value>(input: unknown, key: unknown, create: () => Value): Value {
  const { call } = resolveState(input)
  return call ? getOrCreateValue(call, key, create) : create()
}

/**
 * The current state of the call that a context, a request's options or a wrapper's input belongs to.
 *
 * @example
 * const key = callOf(context).keep('idempotency key', () => crypto.randomUUID())
 */
export function callOf(input: unknown): CallState {
  const state = resolveState(input)
  const { attempt = 0, hop = 0, credentials = [], overrides = [] } = state
  const call: Call = state.call ?? { attempts: 0, sent: 0 }
  return {
    home: call.initialOrigin,
    attempt,
    hop,
    sent: call.sent,
    lastRequest: call.lastRequest,
    initialRequest: call.initialRequest,
    isStreamed: Boolean(call.isStreamed),
    credentials: credentials.length < 2 ? credentials : dropSuperseded(credentials),
    options: state.callOptions,
    overrides,
    isCredential: (option) => (getRoleLookup(state)(option) ?? 'body') !== 'body',
    keep: (key, create) => getOrCreateValue(call, key, create),
  }
}
