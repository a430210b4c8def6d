// Node's own proxy support, which NODE_USE_ENV_PROXY, --use-env-proxy and an agent's `proxyEnv` turn on.

import { getPort, invalidOption, type RequestOptions } from '@hoplet/message'

interface ProxyConfig {
  href: string
  auth?: string
  shouldUseProxy(hostname: string, port: number): boolean
}

/** The proxy that a Node agent would use for a request. Node has no public API for this. */
export function getNodeProxy(agent: object, options: RequestOptions): URL | undefined {
  if (!(agent as { options?: { proxyEnv?: object } }).options?.proxyEnv || options.socketPath)
    return undefined
  const key = Object.getOwnPropertySymbols(agent).find(
    ({ description }) => description === 'kProxyConfig',
  )
  if (!key)
    throw invalidOption(
      'proxy',
      "must be set, because the agent's `proxyEnv` cannot be read",
      options,
    )
  const config = (agent as Record<symbol, ProxyConfig | null>)[key]
  if (!config?.shouldUseProxy(options.hostname, getPort(options))) return undefined
  // Node hides the password in `href`.
  const credentials = Buffer.from(config.auth?.slice('Basic '.length) ?? '', 'base64').toString()
  const [username = '', ...pass] = credentials.split(':').map(encodeURIComponent)
  return Object.assign(new URL(config.href), { username, password: pass.join(':') })
}
