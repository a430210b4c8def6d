// Node agents and undici dispatchers, which have their own connection settings.

import { invalidOption, type RequestOptions } from '@hoplet/message'
import { type CallOptions, CERTIFICATE_OPTIONS, dropOptions, SERVER_OPTIONS } from './call-options'
import { inspectDispatcher } from './dispatchers'

type Settings = Partial<RequestOptions> & { proxyEnv?: object; host?: string }

/** The members of a Node agent that the rules read. */
export interface Agent {
  protocol?: string
  options?: Settings
}

type AgentPair = { http?: Agent; https?: Agent }

/** Whether the settings contain a client certificate. */
export const hasCertificate = ({ cert, pfx, secureContext }: Settings = {}): boolean =>
  Boolean(cert || pfx || secureContext)

const isAgentPair = (agent: object): agent is AgentPair => !('addRequest' in agent)

/** The agent for `protocol` in `options.agent`, which is an agent or `{ http, https }`. */
export function getAgent(options: object, protocol: string): Agent | undefined {
  const { agent } = options as { agent?: unknown }
  if (!agent || typeof agent !== 'object') return undefined
  return isAgentPair(agent) ? agent[protocol === 'https:' ? 'https' : 'http'] : (agent as Agent)
}

/** Node's global agent for a request's protocol, if the runtime has one. */
export const getGlobalAgent = ({ protocol }: RequestOptions): Agent | undefined =>
  globalThis.process?.getBuiltinModule?.(protocol === 'https:' ? 'https' : 'http')
    ?.globalAgent as Agent

/** A later client certificate replaces an earlier one, in any of its forms. */
export function replaceCertificate(merged: CallOptions, overrides: CallOptions): void {
  if (
    hasCertificate(overrides as object) ||
    hasCertificate(getAgent(overrides, 'https:')?.options)
  ) {
    // A `key` may belong to a certificate that is merged later.
    dropOptions(merged, ['cert', 'pfx', 'secureContext', ...(overrides.cert ? [] : ['key'])])
  }
}

/**
 * Whether `agent` is an unmodified Node agent.
 * The check is structural, because this file also runs where node:http cannot be imported.
 */
export function isNodeAgent(agent: Agent): boolean {
  const prototype = Object.getPrototypeOf(agent)
  return (
    prototype?.constructor?.name === 'Agent' &&
    ['removeSocket', '_evictSession'].some((name) => Object.hasOwn(prototype, name)) &&
    !['addRequest', 'createConnection', 'createSocket'].some((name) => Object.hasOwn(agent, name))
  )
}

/** Whether `agent` is an unmodified Node agent without a proxy, so that its `options` describe it completely. */
export const isPlainAgent = (agent: Agent): boolean =>
  isNodeAgent(agent) && !agent.options?.proxyEnv

/** The settings that restrict remote addresses, local addresses and trusted servers. */
const SECURITY_OPTIONS = [
  'blockList',
  'ca',
  'ciphers',
  'crl',
  'ecdhCurve',
  'family',
  'hints',
  'localAddress',
  'lookup',
  'maxVersion',
  'minDHSize',
  'minVersion',
  'secureOptions',
  'secureProtocol',
  'sigalgs',
] as const

/** Copies the security settings of a removed agent or dispatcher to `hop`. */
function copySecurityOptions(hop: CallOptions, settings: Settings): void {
  for (const name of SECURITY_OPTIONS) if (settings[name] != null) hop[name] ??= settings[name]
}

const createRedirectError = (name: string, origin: string, advice: string) =>
  invalidOption(name, `does not fit ${origin}, and cannot be dropped safely; ${advice}`)

const agentCopies = /* @__PURE__ */ new WeakMap<Agent, Record<string, Agent>>()

/** A cached copy of `agent` without the settings in `names`. */
function copyAgentWithout(agent: Agent, names: string[]): Agent {
  const copiesByNames = agentCopies.get(agent) ?? {}
  agentCopies.set(agent, copiesByNames)
  const entries = Object.entries(agent.options ?? {}).filter(([name]) => !names.includes(name))
  const Class = agent.constructor as new (settings: object) => Agent
  copiesByNames[names.join()] ??= new Class(Object.fromEntries(entries))
  return copiesByNames[names.join()] as Agent
}

/** A Node agent serves one scheme, and may have a client certificate or be bound to one server. */
function adaptAgent(hop: CallOptions, origin: string, keepsCredentials: boolean) {
  const option = hop.agent
  if (!option || typeof option !== 'object') return
  const scheme = origin.startsWith('https:') ? 'https' : 'http'
  const matchingAgent = getAgent(hop, `${scheme}:`)
  const agent = matchingAgent ?? (option as AgentPair).http ?? (option as AgentPair).https
  if (!agent) return
  const { blockList, rejectUnauthorized, lookup, socketPath, host, port } = agent.options ?? {}
  const isForOtherScheme =
    !matchingAgent || (Object.hasOwn(agent, 'protocol') && agent.protocol !== `${scheme}:`)
  const isBound = socketPath || host || port || (!keepsCredentials && hasCertificate(agent.options))
  if (!isForOtherScheme && !isBound) return
  // A custom agent may filter addresses or use a proxy, so it cannot be replaced.
  if (!isPlainAgent(agent)) {
    const advice = isForOtherScheme ? 'set `agent: { http, https }`' : 'it is bound to one server'
    throw createRedirectError('agent', origin, advice)
  }
  if (!isForOtherScheme) {
    const copy = copyAgentWithout(agent, [
      ...SERVER_OPTIONS,
      'host',
      'port',
      ...(keepsCredentials ? [] : CERTIFICATE_OPTIONS),
    ])
    hop.agent = isAgentPair(option) ? { ...option, [scheme]: copy } : copy
    return
  }
  hop.agent = undefined
  copySecurityOptions(hop, agent.options ?? {})
  hop.rejectUnauthorized ??= rejectUnauthorized
  // In Node an agent's filters override the request's.
  hop.lookup = lookup ?? hop.lookup
  hop.blockList = blockList ?? hop.blockList
}

/** An undici Client or Pool is bound to one origin, and an Agent may have a client certificate. */
function adaptDispatcher(hop: CallOptions, origin: string, keepsCredentials: boolean) {
  if (!hop.dispatcher) return
  const { isBound, reachable, settings } = inspectDispatcher(hop.dispatcher)
  const wouldSendCertificate =
    !keepsCredentials && reachable.some((candidate) => hasCertificate(candidate))
  if (!isBound && !wouldSendCertificate) return
  if (!settings) throw createRedirectError('dispatcher', origin, 'it is bound to one server')
  hop.dispatcher = undefined
  copySecurityOptions(hop, settings)
}

/** Adapts the agent or dispatcher in `options` to `origin`. Throws if that would drop custom behaviour. */
export function adaptConnectors(
  options: CallOptions,
  origin: string,
  keepsCredentials: boolean,
): void {
  adaptAgent(options, origin, keepsCredentials)
  adaptDispatcher(options, origin, keepsCredentials)
}
