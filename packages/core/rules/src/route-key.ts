// Keys that decide which requests may share a connection, a cached response or an in-flight request.

import { getHeader, type RequestOptions } from '@hoplet/message'
import { getEnvironmentVariable } from '@hoplet/payload'
import { getAgent, getGlobalAgent, isPlainAgent } from './connectors'
import { getSettingKey } from './keys'

type Settings = Partial<RequestOptions> & { host?: string }

/** A key for the `names` that are set in `settings`. Empty if none is set. */
export function getCombinedKey(settings: Settings, names: readonly (keyof Settings)[]): string {
  let key = ''
  for (const name of names)
    if (settings[name] != null) key += ` ${name}=${getSettingKey(settings[name])}`
  return key
}

/** The options that select the server. */
const ROUTE_OPTIONS = [
  'lookup',
  'blockList',
  'localAddress',
  'createConnection',
  'dispatcher',
  'fetch',
] as const

/** The options that select the trusted certificates. */
const TRUST_OPTIONS = [
  'ca',
  'crl',
  'checkServerIdentity',
  'servername',
  'secureContext',
  'allowPartialTrustChain',
] as const

/** Whether the server's certificate goes unchecked. */
function isUnverified({ rejectUnauthorized, protocol }: Settings): boolean {
  if (rejectUnauthorized != null) return rejectUnauthorized === false
  return protocol === 'https:' && getEnvironmentVariable('NODE_TLS_REJECT_UNAUTHORIZED') === '0'
}

/**
 * A key for a request's routing and certificate verification options. Empty for
 * the defaults. It excludes the option `socketPath`, which is part of the address.
 */
export function getRouteKey(options: RequestOptions): string {
  const { protocol, proxy, headers } = options
  const agent = getAgent(options, protocol)
  // In Node, an agent's options override the request's.
  const settings = agent ? { ...options, ...agent.options, protocol } : options
  let key = (isUnverified(settings) ? '!' : '') + getCombinedKey(settings, ROUTE_OPTIONS)
  if (protocol === 'https:' || proxy?.protocol === 'https:')
    key += getCombinedKey(settings, TRUST_OPTIONS)
  // Many proxies select their exit address by the user name.
  if (proxy)
    key += ` proxy=${getSettingKey([proxy.href, getHeader(headers, 'proxy-authorization')])}`
  if (options.bypassesProxy && getGlobalAgent(options)?.options?.proxyEnv) key += ' proxy=false'
  if (!agent) return key
  return isPlainAgent(agent)
    ? key + getCombinedKey(agent.options ?? {}, ['socketPath', 'host', 'port'])
    : `${key} agent=${getSettingKey(agent)}`
}
