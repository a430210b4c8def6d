// Cache key parts that identify the user of a request.

import { basicAuthorization, getHeader, type RequestOptions, splitQuery } from '@hoplet/message'
import { isByteArray, toBase64 } from '@hoplet/payload'
import { getState } from '@hoplet/step/internal'
import { getAgent, getGlobalAgent } from './connectors'
import { getObjectKey } from './keys'
import { isSecretName } from './secret-names'
import { getRecordedHeaders } from './strip'

/** A key for a certificate by its content, and for an opaque object, which may hold one, by its identity. */
function getFingerprint(value: unknown): string {
  if (typeof value === 'string') return value
  if (isByteArray(value)) return toBase64(value)
  if (Array.isArray(value)) return value.map((item) => getFingerprint(item?.buf ?? item)).join()
  return getObjectKey(value as object)
}

/** The signer that set the current value of the header `name`, if any. */
const findSigner = (options: RequestOptions, name: string) =>
  getState(options).credentials?.find(
    ({ identity, headers }) =>
      identity && headers[name] && headers[name] === getHeader(options.headers, name),
  )?.identity

/** A request header's value for cache comparison. A signature differs in each request, so its signer replaces it. */
export function getComparableHeader(
  options: RequestOptions,
  name: string,
  value = getHeader(options.headers, name),
): string | undefined {
  // An absent User-Agent means the transport's default, so an omitted one needs another value.
  if (name === 'user-agent' && options.omitsUserAgent) return value ?? ''
  const signer = value && findSigner(options, name)
  if (signer) return `${value.startsWith('OAuth ') ? 'OAuth ' : ''}${signer()}`
  const isInUrl = name === 'authorization' && typeof options.auth === 'string' && options.auth
  return value ?? (isInUrl ? basicAuthorization(options.auth as string) : undefined)
}

/**
 * A request's path without the parameters that signers added, which do not identify the resource.
 */
export function getUnsignedPath(options: RequestOptions): string {
  const { credentials = [] } = getState(options)
  const signed = credentials.flatMap(({ identity, query }) => (identity ? query : []))
  if (!signed.length) return options.path
  const [path, query] = splitQuery(options.path)
  const rest = query.split('&').filter((pair) => !signed.includes(pair))
  return rest.length ? `${path}?${rest.join('&')}` : path
}

/** Whether a credential step may have set some header without a record: in hoplet/mini, one that is a plain function. */
const mayBeUnrecorded = (options: RequestOptions) =>
  !getState(options).call?.client?.getRole &&
  getState(options).call?.client?.entries.some(
    ({ isCredential, setsAuthorization, factory }) =>
      isCredential && !setsAuthorization && !('middlewareName' in factory),
  )

/**
 * Whether a credential step of the user's is mounted. Keys of signed requests then have one more part,
 * since 0.2.0 stored all users of such a step under the signer alone, and those entries must not match.
 */
function hasCustomCredential(options: RequestOptions): boolean {
  const { call, credentials = [] } = getState(options)
  // A user's step may be named `oauth2` too, but none for 0.2.0 declares `setsAuthorization`.
  const steps = call?.client?.entries.filter(
    ({ name, isCredential, factory }) =>
      isCredential &&
      !(name === 'oauth2' && factory.place === 'network' && factory.setsAuthorization),
  )
  return (steps ?? credentials).some(({ name }) => !/^(auth|oauth|digest|reauth)$/.test(name))
}

/** The credentials of a request as text, without the `ignored` headers. Empty for an anonymous request. It is part of stored cache keys. */
export function getIdentity(options: RequestOptions, ignored: string[]): string {
  const { credentials = [], awaited = [] } = getState(options)
  const recorded = mayBeUnrecorded(options)
    ? Object.keys(options.headers).map((name) => name.toLowerCase())
    : getRecordedHeaders(options)
  const names = typeof options.auth === 'string' && options.auth ? ['authorization'] : []
  for (const headerName in options.headers) {
    const name = headerName.toLowerCase()
    if ((isSecretName(name) && !name.startsWith('proxy-')) || recorded.includes(name))
      names.push(name)
  }
  const parts: unknown[] = []
  for (const name of names.sort()) {
    const value = getComparableHeader(options, name)
    // Signers are appended below, even before they sign. Stored keys also contain the OAuth header.
    const isListed = findSigner(options, name) && !value?.startsWith('OAuth ')
    if (!isListed && !ignored.includes(name)) parts.push(name, value)
  }
  const signers = new Set(credentials.flatMap(({ identity }) => identity?.() ?? []))
  // A step without `isCredential` has no record, but its `signer` still identifies the user.
  if (options.signer) signers.add(options.signer())
  parts.push(...signers)
  // Pending credential wrappers are part of the key, so that it cannot match an anonymous entry.
  for (const { name } of awaited)
    if (!credentials.some((record) => record.name === name && record.identity))
      parts.push({ awaited: name })
  if (signers.size && hasCustomCredential(options)) parts.push({ recorded: true })

  const agent =
    getAgent(options, options.protocol) ??
    (options.protocol === 'https:' ? getGlobalAgent(options) : undefined)
  for (const source of [options, agent?.options]) {
    if (!source) continue
    const { cert, pfx, secureContext, createConnection, dispatcher, fetch } = source
    for (const value of [cert, pfx, secureContext, createConnection, dispatcher, fetch]) {
      if (value) parts.push(getFingerprint(value))
    }
  }
  return parts.length ? JSON.stringify(parts) : ''
}
