import http from 'node:http'
import https from 'node:https'
import tls from 'node:tls'
import {
  getHeader,
  invalidOption,
  originOf,
  type RequestOptions,
  unsupportedOption,
} from '@hoplet/message'
import { CONNECTION_OPTIONS, CONNECTION_TIMES } from '@hoplet/message/internal'
import { getSettingKey } from '@hoplet/rules'
import {
  checkNodeOptions,
  getConnectionTime,
  getDefaultRootsKey,
  getNodeProxy,
  getProxyKey,
  splitProxyHeaders,
} from '@hoplet/transport/internal'
import { createDispatcherRoute } from './dispatcher'
import type { Route } from './exchange'
import { getOrCreatePool } from './pool'
import { checkSessionOptions } from './session-options'

const POOL_KEY_OPTIONS = /* @__PURE__ */ new Set([...CONNECTION_OPTIONS, 'proxy'])
const NODE_HTTP_ONLY =
  /^(ALPNProtocols|agent|createConnection|fetch|httpValidation|insecureHTTPParser|joinDuplicateHeaders|setDefaultHeaders|setHost|uniqueHeaders)$/

/** Adds the proxy that node:http and fetch would use, unless `options` select a proxy or dispatcher. */
export function withNodeProxy(options: RequestOptions): RequestOptions {
  if (options.proxy || options.dispatcher || options.bypassesProxy) return options
  const proxy = getNodeProxy((options.protocol === 'https:' ? https : http).globalAgent, options)
  return proxy ? { ...options, proxy } : options
}

/** Selects the route for a request. Only requests with equal connection options share a pool. */
export function selectRoute(options: RequestOptions): Route {
  const { dispatcher, proxy, headers } = options
  let key = originOf(options)
  for (const name in options) {
    const value = POOL_KEY_OPTIONS.has(name) ? options[name as keyof RequestOptions] : undefined
    if (value == null || name === 'dispatcher') continue
    if (NODE_HTTP_ONLY.test(name)) throw unsupportedOption(name, 'undici', options)
    if (dispatcher) throw unsupportedOption(name, 'a `dispatcher`; set it on that', options)
    if (name !== 'proxy') key += ` ${name}=${getSettingKey(value)}`
  }
  if (dispatcher) {
    const name = CONNECTION_TIMES.find((option) => getConnectionTime(option, options))
    if (name)
      throw unsupportedOption(name, 'a `dispatcher`, which has its own connections', options)
    return createDispatcherRoute(dispatcher)
  }
  const maxAge = getConnectionTime('maxConnectionAge', options)
  if (maxAge) key += ` maxConnectionAge=${maxAge}`
  if (options.http2) checkSessionOptions(options)
  checkNodeOptions(options, () => proxy)
  if (options.protocol === 'https:' || proxy?.protocol === 'https:')
    key += getDefaultRootsKey(options, tls)
  if (proxy) {
    if (options.socketPath) throw invalidOption('proxy', 'cannot go with `socketPath`', options)
    key += ` ${getProxyKey(proxy)} ${getSettingKey(splitProxyHeaders(proxy, headers).forProxy)}`
  }
  // The Host header also determines the TLS server name.
  const host = options.protocol === 'https:' && getHeader(headers, 'host')
  const poolKey = host ? `${key} ${host}` : key
  return { start: (exchange) => getOrCreatePool(poolKey, options).start(exchange) }
}
