// Computes the key whose change triggers a new request.

import { partsOf } from '@hoplet/assemble'
import { isSecretName } from '@hoplet/rules'
import { isValidElement } from 'react'
import { findBearer } from './bearer'
import type { ResolvedRequest } from './request'

/** A request's data as text, and its objects and functions that are compared by identity. */
export interface RequestKey {
  text: string
  objects: object[]
  /** The request's `auth.bearer`. A function is compared by its token. */
  bearer?: unknown
}

/** These options affect how a request is handled, not its target or its user. */
const HANDLING_OPTIONS = /^(validate|cache|limit)$/
/** These are mutated in use, so they are compared by identity. A call's own `signal` is ignored. */
const STATEFUL_OPTIONS = /^(signal|agent|dispatcher|cookie)$/
/** These identify the user, so they are compared even with `keys`. */
const CREDENTIAL_OPTIONS = /^(auth|oauth2?|digest|cookie)$/
/** These are serialized into the request, so a class instance is compared by its fields alone. */
const SERIALIZED_OPTIONS = /^(json|qs|form|multipart|headers|auth)$/

/**
 * Only an object's first fingerprint is used, or one that counts its requests would refetch
 * forever.
 */
const initialFingerprints = /* @__PURE__ */ new WeakMap<object, string>()

/**
 * Returns text that distinguishes objects created inline. It is empty if their fields cannot be
 * read.
 */
function getFingerprint(value: { name?: string; size?: number }, hasFields: boolean): string {
  try {
    const json = hasFields ? { ...value } : `${value} ${value.name} ${value.size}`
    return getRequestKey({ source: { json } }).text
  } catch {
    return ''
  }
}

function listCredentialHeaders(headers: unknown): unknown[] {
  const pairs =
    Symbol.iterator in Object(headers)
      ? [...(headers as string[][])]
      : Object.entries(Object(headers))
  return pairs.filter(([name]) => isSecretName(String(name)))
}

/** The key of a request by its options or `keys`, its client and its token. */
export function getRequestKey<Data>({
  source,
  keys,
  client,
  bearerToken,
}: ResolvedRequest<Data>): RequestKey {
  const objects: object[] = []
  const seen = new Map<object, number>()

  const describeFields = (
    object: object,
    describeField: (value: unknown, name: string) => unknown,
  ) =>
    Object.entries(object)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, value]) => [name, describeField(value, name)])
      .filter(([, description]) => description !== undefined)

  function describeFunction(callable: object) {
    const parts = partsOf(callable)
    // An instance that is created on each render counts as unchanged while its defaults are equal.
    objects.push(parts?.scope ?? callable)
    const defaults = describeFields(parts?.defaults ?? {}, (value, name) => {
      if (HANDLING_OPTIONS.test(name)) return undefined
      if (value && typeof value === 'object' && STATEFUL_OPTIONS.test(name))
        return objects.push(value)
      return describeValue(value, SERIALIZED_OPTIONS.test(name), true)
    })
    return [parts?.name, defaults]
  }

  function describeValue(value: unknown, isSent: boolean, withFunctions: boolean): unknown {
    if (typeof value === 'function') return withFunctions ? describeFunction(value) : undefined
    if (value === undefined) return undefined
    if (typeof value !== 'object' || !value) return `${typeof value} ${String(value)}`
    const tag = Object.prototype.toString.call(value).slice(8, -1)
    const describeItem = (item: unknown) => describeValue(item, isSent, withFunctions)
    if (ArrayBuffer.isView(value))
      return new Uint8Array(value.buffer, value.byteOffset, value.byteLength).join()
    if (tag.endsWith('ArrayBuffer')) return describeItem(new Uint8Array(value as ArrayBuffer))
    // An element also references its owner, which differs between renders.
    if (isValidElement(value)) return describeItem([value.type, value.key, value.props])
    const json = (value as { toJSON?(): unknown }).toJSON?.() ?? value
    if (typeof json !== 'object') return describeItem(json)
    // A value may contain a cycle.
    if (seen.has(value)) return seen.get(value)
    seen.set(value, seen.size)
    if (Array.isArray(json) || /^(URLSearchParams|Headers|FormData|Map|Set)$/.test(tag))
      return Array.from(json as unknown[], describeItem)
    const hasFields = tag === 'Object' && !('pipe' in json)
    const isPlain = !Object.getPrototypeOf(Object.getPrototypeOf(json) ?? Object.prototype)
    if (hasFields && (isSent || isPlain)) return { fields: describeFields(json, describeItem) }
    if (!initialFingerprints.has(value))
      initialFingerprints.set(value, getFingerprint(value, hasFields))
    return [objects.push(value), initialFingerprints.get(value)]
  }

  const sourceFields = describeFields(source, (value, name) => {
    if (keys && name === 'headers') return describeValue(listCredentialHeaders(value), true, false)
    if (
      (keys && !CREDENTIAL_OPTIONS.test(name)) ||
      HANDLING_OPTIONS.test(name) ||
      /^(signal|reauth)$/.test(name)
    )
      return undefined
    if (value && typeof value === 'object' && STATEFUL_OPTIONS.test(name))
      return objects.push(value)
    return describeValue(value, SERIALIZED_OPTIONS.test(name), false)
  })
  const others = describeValue([keys ?? null, client ?? null, bearerToken ?? null], false, true)
  return {
    text: JSON.stringify([sourceFields, others]),
    objects,
    bearer: findBearer(source, client),
  }
}
