// Parses a hook's input, and sends the request.

import { type ClientParts, callClient, optionsFromArguments, partsOf } from '@hoplet/assemble'
import { type ClientOptions, client as defaultClient } from '@hoplet/client'

/** A URL, a client's options, or a function that gets a signal and resolves the data in its own way. */
export type RequestSource<Data = unknown> =
  | string
  | URL
  | ClientOptions<Data>
  | ((signal: AbortSignal, settings: Pick<RequestSettings, 'bearerToken'>) => Data | Promise<Data>)

/** Settings of the hooks. */
export interface RequestSettings<Data = unknown> {
  // Any function matches the second type, as an assembled client must. The first types an inline
  // function.
  /** A client, an instance, or one of an instance's functions. Default: that of @hoplet/client, which is on fetch in a browser. */
  client?:
    | ((options: ClientOptions) => Promise<unknown>)
    | { name: string; length: number }
    | null
    | undefined
  /** Called with the data of each response that reaches the state. */
  onData?: ((data: Data) => void) | null | undefined
  /** Sent as Bearer authorization. */
  bearerToken?: string | null | undefined
  /** Milliseconds after a response or an error at which the state resets to idle. */
  reset?: number | null | undefined
  /**
   * Lets the request continue when its component unmounts, as for "save and close". Default false.
   */
  keepalive?: boolean | null | undefined
}

/** The settings of `useRequest`. */
export type KeyedSettings<Data> = RequestSettings<Data> & {
  keys?: readonly unknown[] | null | undefined
}

/** A request with all its settings. */
export type ResolvedRequest<Data> = KeyedSettings<Data> & {
  source: Exclude<RequestSource<Data>, string | URL>
}

/**
 * Separates the hook settings in `input` from the request options. They override `baseSettings`.
 */
export function resolveRequest<Data>(
  input: RequestSource<Data>,
  baseSettings: KeyedSettings<Data>,
): ResolvedRequest<Data> {
  if (typeof input === 'function') return { ...baseSettings, source: input }
  const options = optionsFromArguments('useRequest', input)
  const { client, onData, bearerToken, reset, keepalive, keys, ...source } = options
  const inlineSettings = Object.entries({ client, onData, bearerToken, reset, keepalive, keys })
  return {
    ...baseSettings,
    ...Object.fromEntries(inlineSettings.filter(([, value]) => value !== undefined)),
    source,
  }
}

/**
 * Adds the token to `options`, unless the client would strip or override it as a default `auth`.
 */
function withToken(client: unknown, options: object, bearer: string): object {
  const { merge, defaults } = partsOf(client) ?? (partsOf(defaultClient) as ClientParts)
  const auth = { bearer }
  return merge(merge(defaults, { auth }), options).auth === auth ? { ...options, auth } : options
}

/** Sends a request, and resolves its data. */
export async function sendRequest<Data>(
  request: ResolvedRequest<Data>,
  signal: AbortSignal,
): Promise<Data> {
  const { source, bearerToken } = request
  if (typeof source === 'function') return await source(signal, { bearerToken })
  const client = request.client ?? defaultClient
  const options = bearerToken ? withToken(client, source, bearerToken) : source
  return (await callClient(client, options, signal)).body as Data
}
