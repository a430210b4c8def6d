import { invalidOption, type RequestOptions } from '@hoplet/message'
import { getCombinedKey } from '@hoplet/rules'
import { hasCertificate } from '@hoplet/rules/internal'

type Settings = Partial<RequestOptions>

interface Agent {
  options?: Settings
  getName?(options?: Record<symbol, unknown>): string
}

/** The connection options that are missing from Node's pool names, or ambiguous in them. */
const POOL_KEY_OPTIONS = [
  'lookup',
  'blockList',
  'minDHSize',
  'checkServerIdentity',
  'secureContext',
  'pfx',
  'key',
  'session',
  'ALPNProtocols',
  'allowPartialTrustChain',
] as const

const POOL = /* @__PURE__ */ Symbol('hoplet.pool')

/** Makes `agent` append the `POOL` option to its pool names. Other callers' names are unchanged. */
function extendPoolNames(agent: Agent): void {
  const { getName } = agent
  if (!getName || POOL in getName) return
  function getExtendedName(this: Agent, options?: Record<symbol, unknown>) {
    return `${getName?.call(this, options)}${options?.[POOL] ?? ''}`
  }
  // The markers of other copies of this package are kept, so that each copy wraps `getName` once.
  const value = Object.assign(getExtendedName, getName, { [POOL]: true })
  Object.defineProperty(agent, 'getName', { value, writable: true, configurable: true })
}

/** Restricts the sharing of sockets and TLS sessions to requests with equal settings. */
export function partitionPool(node: Settings, agent: Agent | undefined, maxAge: number): void {
  const settings = getCombinedKey(node, POOL_KEY_OPTIONS)
  const key = maxAge ? `${settings} maxConnectionAge=${maxAge}` : settings
  if (!key || !agent) return
  extendPoolNames(agent)
  Object.assign(node, { [POOL]: key })
}

/**
 * A view of `agent` that has the request's `checkServerIdentity` as its own setting. Otherwise Node opens a connection
 * for each such request, because its pool names omit the function. `partitionPool` includes it.
 */
export function withIdentityCheck<Used extends Agent>(
  agent: Used,
  { checkServerIdentity }: Settings,
): Used {
  const options = {
    ...agent.options,
    checkServerIdentity: agent.options?.checkServerIdentity ?? checkServerIdentity,
  }
  return new Proxy(agent, {
    get: (target, name) => (name === 'options' ? options : Reflect.get(target, name)),
  })
}

const CERTIFICATE = ['cert', 'pfx', 'secureContext'] as const

/** Throws if the agent's settings would silently override the request's security settings. */
export function checkAgentConflicts(
  options: RequestOptions,
  { options: agentOptions }: Agent,
): void {
  if (options.blockList && agentOptions?.blockList && agentOptions.blockList !== options.blockList)
    throw invalidOption('agent', 'has another `blockList` than the request; set only one', options)
  if (!agentOptions || options.protocol !== 'https:') return
  if (
    agentOptions.rejectUnauthorized === false &&
    (options.rejectUnauthorized || options.checkServerIdentity)
  )
    throw invalidOption(
      'agent',
      'has `rejectUnauthorized: false`, which would disable the verification that the request requires',
      options,
    )
  const hasDifference = (names: readonly (keyof Settings)[]) =>
    getCombinedKey(options, names) !== getCombinedKey(agentOptions, names)
  // A secure context may contain only CAs, but it still overrides every other certificate.
  if (hasCertificate(options) && hasCertificate(agentOptions) && hasDifference(CERTIFICATE))
    throw invalidOption(
      'agent',
      'has another client certificate than the request; set only one',
      options,
    )
  for (const name of ['checkServerIdentity', 'ca', 'crl'] as const)
    if (options[name] && agentOptions[name] && hasDifference([name]))
      throw invalidOption(
        'agent',
        `has another \`${name}\` than the request; set only one`,
        options,
      )
}
