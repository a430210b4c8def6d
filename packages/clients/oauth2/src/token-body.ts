// The body and the client authentication of a token request: RFC 6749, sections 2.3, 4.4 and 6.

import {
  basicAuthorization,
  defaultHeader,
  getHeader,
  invalidOption,
  isJsonType,
  mediaTypeOf,
  type RequestOptions,
} from '@hoplet/message'
import { isSecretName } from '@hoplet/rules'
import { TokenFailure } from './failure'
import { isFields, type OAuth2Settings, type TokenFields } from './settings'

const formEncode = (text: string) => String(new URLSearchParams({ '': text })).slice(1)

/** Encodes only what form-decoding would change, so that servers that skip it accept the other characters. */
const encodeForBasic = (text: string) => text.replace(/[%+]|[^ -~]+/g, formEncode)

async function callClientAuth(clientAuth: (signal: AbortSignal) => unknown, signal: AbortSignal) {
  let fields: unknown
  try {
    fields = await clientAuth(signal)
  } catch (cause) {
    throw new TokenFailure('`oauth2.clientAuth` threw; see `cause`', { cause })
  }
  if (isFields(fields)) return fields
  throw invalidOption('oauth2.clientAuth', 'must return an object of fields')
}

/** Adds to `headers`, and returns the body with the secrets that no error may show. */
export async function buildTokenBody(
  settings: OAuth2Settings,
  refreshToken: string | undefined,
  { headers, signal }: RequestOptions,
): Promise<{ body: string; secrets: string[] }> {
  const { clientId, clientSecret, scope } = settings
  const method = settings.clientAuth ?? (clientSecret == null ? 'none' : 'basic')
  const fields: TokenFields = {
    grant_type: refreshToken ? 'refresh_token' : 'client_credentials',
    scope: [scope ?? []].flat().join(' ') || undefined,
    client_id: method === 'basic' ? undefined : clientId,
    client_secret: method === 'post' ? clientSecret : undefined,
    ...settings.fields,
    ...(typeof method === 'function' && (await callClientAuth(method, signal as AbortSignal))),
    ...(refreshToken && { refresh_token: refreshToken }),
  }
  const pairs = Object.entries(fields).flatMap(([name, value]) =>
    [value ?? []].flat().map((item): [string, string] => [name, String(item)]),
  )
  const user = encodeForBasic(clientId).replaceAll(':', '%3A')
  const password = encodeForBasic(clientSecret ?? '')
  const basic = basicAuthorization(`${user}:${password}`)
  const secrets = [...pairs, ...Object.entries(headers)]
    .filter(([name]) => isSecretName(name) || name.endsWith('code'))
    .flatMap(([, value]) => [value].flat().map(String))
    .concat(clientSecret ?? [], password, basic.slice('Basic '.length))
    .flatMap((text) => (text ? [text, formEncode(text), JSON.stringify(text).slice(1, -1)] : []))
  if (method === 'basic') defaultHeader(headers, 'authorization', basic)
  defaultHeader(headers, 'accept', 'application/json')
  defaultHeader(headers, 'content-type', 'application/x-www-form-urlencoded')
  const body = isJsonType(mediaTypeOf(getHeader(headers, 'content-type')))
    ? JSON.stringify(fields, (_, value) => value ?? undefined)
    : String(new URLSearchParams(pairs))
  return { body, secrets }
}
