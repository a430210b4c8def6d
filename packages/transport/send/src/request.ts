import http, { type ClientRequest } from 'node:http'
import https from 'node:https'
import tls from 'node:tls'
import {
  getErrorMessage,
  getHeader,
  getHost,
  invalidOption,
  type RequestHeaders,
  type RequestOptions,
  urlOf,
} from '@hoplet/message'
import { getAgent, isNodeAgent, isPlainAgent } from '@hoplet/rules/internal'
import {
  checkNodeOptions,
  getDefaultUserAgent,
  getNodeProxy,
  getProxyEndpoint,
  hasContextOptions,
  isSocks,
  MAX_SECURE_CONTEXTS,
  splitProxyHeaders,
  useCachedContext,
} from '@hoplet/transport/internal'
import type { Upload } from '@hoplet/upload/internal'
import { LRUCache } from 'lru-cache'
import { closeExpiredSockets } from './connection-age'
import { checkAgentConflicts, partitionPool, withIdentityCheck } from './pools'
import { getTunnelAgent, type TunnelOptions } from './tunnel'

type NodeOptions = https.RequestOptions & TunnelOptions

/** Node adds framing headers only for POST, PUT and PATCH. */
function addFramingHeaders(
  headers: RequestHeaders,
  { whole, source, length }: Upload,
): RequestHeaders {
  if (whole === undefined && !source) return headers
  if (getHeader(headers, 'content-length') || getHeader(headers, 'transfer-encoding'))
    return headers
  return length === undefined
    ? { ...headers, 'transfer-encoding': 'chunked' }
    : { ...headers, 'content-length': length }
}

const getHttpModule = (protocol: unknown) => (protocol === 'https:' ? https : http)

/** Whether a request connects directly to its host, and resolves it with its own `lookup`. */
export function isDirect(options: RequestOptions): boolean {
  const { protocol, proxy, socketPath, createConnection } = options
  const agent = getAgent(options, protocol) ?? (getGlobalAgent(options) as object)
  const settings: Record<string, unknown> = (agent as { options?: never }).options ?? {}
  const hasCustomRoute = ['lookup', 'socketPath', 'host', 'path', 'socket'].some(
    (name) => settings[name],
  )
  return (
    !proxy &&
    !socketPath &&
    !createConnection &&
    !hasCustomRoute &&
    isNodeAgent(agent) &&
    !getNodeProxy(agent, options)
  )
}

const agentsWithoutProxy = /* @__PURE__ */ new WeakMap<object, http.Agent>()

/** `agent`, or a copy without its `proxyEnv`. */
function removeProxyEnv(agent: http.Agent, protocol: string, options: RequestOptions): http.Agent {
  const { proxyEnv, ...settings } = ((agent as https.Agent).options ?? {}) as { proxyEnv?: object }
  if (!proxyEnv) return agent
  if (!isNodeAgent(agent as object))
    throw invalidOption(
      'proxy',
      'cannot go with an agent of your own class that has `proxyEnv`',
      options,
    )
  return agentsWithoutProxy.getOrInsertComputed(
    agent,
    () => new (getHttpModule(protocol).Agent)(settings),
  )
}

/** The agent of a request that names none. */
function getGlobalAgent(options: RequestOptions): http.Agent {
  const { globalAgent } = getHttpModule(options.protocol)
  return options.bypassesProxy
    ? removeProxyEnv(globalAgent, options.protocol, options)
    : globalAgent
}

/** The agent for a forwarding proxy. One with `proxyEnv` would send that proxy's password to another proxy. */
function getAgentForProxy(node: NodeOptions, { protocol }: URL, options: RequestOptions) {
  if (node.agent === false || (!node.agent && node.createConnection)) return node.agent
  const agent = (node.agent || getHttpModule(protocol).globalAgent) as http.Agent
  return removeProxyEnv(agent, protocol, options)
}

function applyProxy(node: NodeOptions, options: RequestOptions, proxy: URL): NodeOptions {
  if (options.socketPath) throw invalidOption('proxy', 'cannot go with `socketPath`', options)
  const { forProxy, forTarget } = splitProxyHeaders(proxy, node.headers as RequestHeaders)
  if (options.protocol === 'https:' || isSocks(proxy)) {
    // The tunnel needs its own agent, which inherits the TLS settings of the caller's agent.
    if (node.agent && !isNodeAgent(node.agent as object))
      throw invalidOption(
        'agent',
        'would be bypassed by the tunnel of `proxy`; remove one of the two',
        options,
      )
    const settings = (node.agent as https.Agent | undefined)?.options
    return {
      ...node,
      ...settings,
      path: node.path,
      headers: forTarget,
      agent: getTunnelAgent(proxy, options.protocol, forProxy['proxy-authorization']),
      target: {
        ...options,
        ca: settings?.ca ?? options.ca,
        lookup: settings?.lookup ?? options.lookup,
        blockList: (settings as Partial<RequestOptions> | undefined)?.blockList,
      },
    } as NodeOptions
  }
  const headers = { host: getHost(options), ...forTarget, ...forProxy } as NodeOptions['headers']
  const agent = getAgentForProxy(node, proxy, options)
  return { ...node, ...getProxyEndpoint(proxy), agent, headers, path: urlOf(options) }
}

const secureContexts = /* @__PURE__ */ new LRUCache<string, tls.SecureContext>({
  max: MAX_SECURE_CONTEXTS,
})

/** Creates the ClientRequest. `onTunnel` receives the pending socket or CONNECT request of a new tunnel. */
export function openRequest(
  options: RequestOptions,
  upload: Upload,
  maxAge: number,
  onTunnel: TunnelOptions['onTunnel'],
): ClientRequest {
  let node: NodeOptions = {}
  for (const name in options) {
    // Node would bind these two to the socket, which outlives the request.
    if (name === 'timeout' || name === 'signal') continue
    const value = options[name as keyof RequestOptions]
    // Node copies its options three times, so undefined ones are omitted.
    if (value !== undefined) node[name as keyof NodeOptions] = value as never
  }
  const userAgent = getDefaultUserAgent(options)
  const headers = userAgent ? { ...options.headers, 'user-agent': userAgent } : options.headers
  node.headers = addFramingHeaders(headers, upload) as NodeOptions['headers']
  const { agent, proxy, protocol } = options
  if (typeof agent === 'object') {
    // With a forwarding proxy, the socket connects to the proxy.
    node.agent = getAgent(options, proxy?.protocol === 'https:' ? 'https:' : protocol) as http.Agent
  }
  if (options.bypassesProxy && !proxy && !node.createConnection)
    node.agent ??= getGlobalAgent(options)
  const requestedAgent = (node.agent || getHttpModule(protocol).globalAgent) as object
  if (agent !== false) checkAgentConflicts(options, requestedAgent)
  checkNodeOptions(
    options,
    () => proxy ?? (agent !== false && getNodeProxy(requestedAgent, options)),
  )
  if (proxy) node = { ...applyProxy(node, options, proxy), onTunnel }
  const library = getHttpModule(node.protocol)
  const effectiveAgent = (node.agent || library.globalAgent) as { options?: object }
  try {
    // A custom agent or `createConnection` may need the original settings.
    const isManagedTls =
      library === https && !node.createConnection && (node.target || isPlainAgent(effectiveAgent))
    if (isManagedTls && !hasContextOptions(effectiveAgent.options ?? {}))
      useCachedContext(node as object, tls, secureContexts)
    partitionPool(node as object, effectiveAgent, maxAge)
    if (maxAge) closeExpiredSockets(effectiveAgent as http.Agent)
    if (isManagedTls && node.checkServerIdentity && node.agent !== false)
      node.agent = withIdentityCheck(effectiveAgent, node as object) as https.Agent
    // Looked up on each call, so that a mock installed later still intercepts.
    return library.request(node)
  } catch (cause) {
    throw invalidOption(
      'options',
      `were rejected by Node: ${getErrorMessage(cause)}`,
      options,
      cause,
    )
  }
}

/** Ends `req` with a body that is not streamed. */
export function endRequest(req: ClientRequest, { whole, length }: Upload): void {
  if (typeof whole !== 'string') req.end(whole)
  // Node joins a string to the headers, and encodes both alike. Headers are Latin-1, which suits only an ASCII body.
  else if (whole.length === length) req.end(whole, 'latin1')
  else req.end(Buffer.from(whole))
}
