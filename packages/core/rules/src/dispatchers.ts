// Reads the private state of an undici dispatcher, for which undici has no public API.

import type { RequestOptions } from '@hoplet/message'

type Settings = Partial<RequestOptions>
type Connector = (target: object, done: () => void) => { destroy(): void }
type DispatcherOptions = Settings & { connect?: Settings | Connector; tls?: Settings }

export interface DispatcherInfo {
  /** Whether it connects to one server, regardless of the URL. */
  isBound: boolean
  /** Each set of settings with which it may connect to a target. */
  reachable: Settings[]
  /** Its settings, unless it also has a proxy, an interceptor or a user's function. */
  settings: Settings | undefined
}

function getSymbolField<Value>(holder: object, name: string): Value | undefined {
  const key = Object.getOwnPropertySymbols(holder).find(({ description }) => description === name)
  return key && (holder as Record<symbol, Value>)[key]
}

const settingsByConnector = /* @__PURE__ */ new WeakMap<Connector, Settings | undefined>()

/**
 * A Client or a Pool stores its settings only in undici's connector, which passes them to a TLS socket.
 * That socket is created here on an in-memory stream, so no connection is opened.
 */
function getConnectorSettings(connector: Connector): Settings | undefined {
  if (settingsByConnector.has(connector)) return settingsByConnector.get(connector)
  const streams = globalThis.process?.getBuiltinModule?.('stream')
  // A user's connector might open a connection, so it is not called.
  if (!streams || !/httpSocket.*sessionCache\.get/s.test(String(connector))) return undefined
  const target = { protocol: 'https:', hostname: 'hoplet.invalid' }
  const socket = connector({ ...target, httpSocket: new streams.PassThrough() }, () => {})
  const options = getSymbolField<Settings>(socket, 'connect-options')
  socket.destroy()
  settingsByConnector.set(connector, options && { ...options, socketPath: options.path })
  return settingsByConnector.get(connector)
}

function getDispatcherSettings(dispatcher: object): Settings | undefined {
  const options = getSymbolField<DispatcherOptions>(dispatcher, 'options')
  const connect = getSymbolField<Connector>(dispatcher, 'connector') ?? options?.connect
  if (typeof connect !== 'function') return { ...options, ...options?.tls, ...connect }
  const connectorSettings = getConnectorSettings(connect)
  const localAddress = options?.localAddress ?? getSymbolField<string>(dispatcher, 'local address')
  return connectorSettings && { ...connectorSettings, localAddress }
}

/** The fields in which an EnvHttpProxyAgent and a MockAgent store their inner dispatchers. */
const INNER_DISPATCHER_FIELDS = ['no proxy agent', 'http proxy agent', 'https proxy agent', 'agent']

/** Inspects a dispatcher and its inner dispatchers. */
export function inspectDispatcher(dispatcher: object): DispatcherInfo {
  const ownSettings = getDispatcherSettings(dispatcher)
  const inner = INNER_DISPATCHER_FIELDS.flatMap(
    (name) => getSymbolField<object>(dispatcher, name) ?? [],
  ).map(inspectDispatcher)
  const proxyTlsSettings = getSymbolField<Settings>(dispatcher, 'request tls settings')
  const factory = getSymbolField<() => unknown>(dispatcher, 'factory')
  const isComposed =
    Reflect.get(dispatcher, 'dispatch') !== Object.getPrototypeOf(dispatcher)?.dispatch
  const hasCustomFactory = factory !== undefined && factory.name !== 'defaultFactory'
  return {
    isBound:
      Boolean(
        getSymbolField(dispatcher, 'url') || 'upstreams' in dispatcher || ownSettings?.socketPath,
      ) || inner.some(({ isBound }) => isBound),
    reachable: [
      ownSettings ?? {},
      proxyTlsSettings ?? {},
      ...inner.flatMap(({ reachable }) => reachable),
    ],
    settings:
      proxyTlsSettings || inner.length || isComposed || hasCustomFactory ? undefined : ownSettings,
  }
}
