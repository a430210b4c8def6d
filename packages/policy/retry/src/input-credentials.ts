import { isSecretName, mergeOptions } from '@hoplet/rules'
import { callOf } from '@hoplet/step'
import { optionsOf } from '@hoplet/wrapper'

type UntypedOptions = Record<string, unknown>

const isPlainData = (value: unknown) =>
  Object(value) !== value ||
  Array.isArray(value) ||
  ArrayBuffer.isView(value) ||
  (value as object).constructor === Object

/** Flattens a request's options into one map, with an entry for each header and query parameter. */
function flattenOptions(options: object): Map<string, unknown> {
  const { headers, qs, url, baseUrl, ...rest } = mergeOptions({}, options) as UntypedOptions
  const urlCredentials = [url, baseUrl].map(
    (address) => /^\w+:\/\/([^/?#]*)@/.exec(`${address}`)?.[1],
  )
  return new Map<string, unknown>([
    ...Object.entries(rest),
    ...Object.entries(headers as UntypedOptions).map(
      ([name, value]) => [`: ${name.toLowerCase()}`, value ?? null] as const,
    ),
    ...Array.from(
      new URLSearchParams((qs ?? '') as string),
      ([name, value]) => [`? ${name}`, value] as const,
    ),
    ['@', urlCredentials[0] ?? urlCredentials[1]],
  ])
}

const objectIds = /* @__PURE__ */ new WeakMap<object, number>()
let lastObjectId = 0

/** Serializes plain data by content, and other objects, such as an agent, by identity. */
const serializeValue = (value: unknown) =>
  JSON.stringify(value, (_, item) => {
    if (isPlainData(item)) return typeof item === 'bigint' ? `${item}` : item
    if (!objectIds.has(item)) objectIds.set(item, ++lastObjectId)
    return `#${objectIds.get(item)}`
  })

/** The keys of HTTP's standard credentials in the result of `flattenOptions`. */
const HTTP_CREDENTIALS = ['@', ': authorization', ': cookie']

/**
 * Serializes the credentials of `input`, which must not be combined with another user's login, and
 * any other values that `loggedIn` has replaced. `reauth` is the login's option, which is excluded.
 */
export function getInputCredentials(
  input: unknown,
  loggedIn: unknown,
  reauth: unknown,
  call = callOf(input),
): string {
  const recordedHeaders = call.credentials.flatMap(({ headers }) => Object.keys(headers))
  const isCredential = (name: string, value: unknown) =>
    HTTP_CREDENTIALS.includes(name) ||
    recordedHeaders.some((header) => name === `: ${header}`) ||
    (call.isCredential(name) && value !== reauth)
  const inputOptions = flattenOptions(optionsOf(input))
  const loggedInOptions = loggedIn === input ? inputOptions : flattenOptions(optionsOf(loggedIn))
  const isReplaced = (name: string, value: unknown) =>
    value !== loggedInOptions.get(name) &&
    serializeValue(value) !== serializeValue(loggedInOptions.get(name))
  const credentials = [...inputOptions].filter(
    ([name, value]) =>
      value !== undefined && (isCredential(name, value) || isReplaced(name, value)),
  )
  return credentials.length ? serializeValue(credentials) : ''
}

/** Secret names that identify no user: CSRF and pagination tokens, sort keys, and `author`. */
const NON_CREDENTIAL_NAME =
  /[cx]srf|forgery|verification.?token|pag(e|ing|ination)|next|prev|continu|cursor|(sync|delta|skip|resume).?token|(sort|start).?key|author(?!i[sz])/i

/** Whether `options` has a header or query parameter that is named like a credential. */
export function hasNamedCredential(options: object): boolean {
  const { headers, qs, url } = mergeOptions({}, options) as UntypedOptions
  return [
    ...Object.entries(headers as UntypedOptions),
    ...(typeof qs === 'string' || Symbol.iterator in Object(qs)
      ? new URLSearchParams(qs as string)
      : Object.entries(qs ?? {})),
    ...new URLSearchParams(/^[^?#]*\?([^#]*)/.exec(`${url}`)?.[1]),
  ].some(
    ([name, value]) =>
      value != null &&
      isSecretName(name) &&
      !/^proxy-/i.test(name) &&
      !NON_CREDENTIAL_NAME.test(name),
  )
}
