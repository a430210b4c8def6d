import type { HeadersInput, Pairs, RequestHeaders } from '@hoplet/message'
import type { Role, RoleLookup } from '@hoplet/step/internal'

/** The call options that the rules read. */
export interface CallOptions {
  headers?: HeadersInput | null
  qs?: Pairs | null
  [name: string]: unknown
}

export type { RoleLookup }

/** Sets the options in `names` to undefined. */
export function dropOptions(options: CallOptions, names: readonly string[]): void {
  for (const name of names) if (options[name] != null) options[name] = undefined
}

/** The names of the options that are set and have one of `roles`. */
export const listOptionsByRole = (
  options: CallOptions,
  getRole: RoleLookup,
  ...roles: Role[]
): string[] =>
  Object.keys(options).filter(
    (name) => options[name] != null && roles.includes(getRole(name) as Role),
  )

/** Removes the headers for whose lower-case names `isDropped` is true. A `null` User-Agent stays, to turn off the transport's. */
export function dropHeaders(headers: RequestHeaders, isDropped: (name: string) => boolean): void {
  for (const key in headers) {
    const name = key.toLowerCase()
    if (isDropped(name) && !(name === 'user-agent' && headers[key] === null)) delete headers[key]
  }
}

/** The options that make up a client certificate. */
export const CERTIFICATE_OPTIONS = ['cert', 'key', 'pfx', 'passphrase', 'secureContext']

/** The options that select one server regardless of the URL. */
export const SERVER_OPTIONS = [
  'socketPath',
  'servername',
  'createConnection',
  'session',
  'checkServerIdentity',
]

/**
 * Turns an explicit `pathParams: undefined` in `input` into `{}` in `options`, so that a
 * placeholder without a value is rejected.
 */
export function requirePathParams(options: CallOptions, input: CallOptions): void {
  if ('pathParams' in input && /\{|%7B/.test(`${options.baseUrl} ${options.url}`))
    options.pathParams ??= {}
}
