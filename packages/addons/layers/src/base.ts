import { type AnyClient, type ClientParts, partsOf, withWholeResult } from '@hoplet/assemble'

/** The client that a tree of layers is built on. */
export interface Base {
  client: AnyClient
  parts: ClientParts | undefined
  /** The client without an instance's defaults. Those are `defaults`, which the layers merge first, as a child instance would. */
  bare: AnyClient
  defaults: Record<string, unknown>
}

/** Splits a client from its defaults. Throws if `client` is not a client. */
export function createBase(client: AnyClient): Base {
  withWholeResult(client)
  const parts = partsOf(client)
  const bare = parts?.withoutDefaults?.()
  return { client, parts, bare: bare ?? client, defaults: (bare && parts?.defaults) ?? {} }
}
