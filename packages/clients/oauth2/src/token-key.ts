import { getSettingKey } from '@hoplet/rules'
import { checkOAuth2Settings, type OAuth2Settings } from './settings'

/** An instance passes the same settings on every call, so they are validated only when they have changed. */
const validated = /* @__PURE__ */ new WeakMap<object, { parts: unknown[]; key: string }>()

/** An object may have been mutated, and so never counts as unchanged. */
const isUnchanged = (value: unknown, previous: unknown) =>
  value === previous && (!value || typeof value !== 'object')

/** Validates `settings`, and serializes those that determine the token: data by content, a function by identity. */
export function getTokenKey(settings: OAuth2Settings): string {
  const last = validated.get(settings)
  const parts: unknown[] = []
  for (const name in settings) parts.push(name, settings[name as never])
  const isValidated =
    last?.parts.length === parts.length &&
    parts.every((part, index) => isUnchanged(part, last.parts[index]))
  if (isValidated) return last.key
  checkOAuth2Settings(settings)
  const { tokenUrl, clientId, clientSecret, refreshToken, scope, fields, request, clientAuth } =
    settings
  const hasOtherAuthentication =
    !refreshToken && (!clientSecret || request || typeof clientAuth === 'function')
  const authentication = [
    clientSecret,
    hasOtherAuthentication ? getSettingKey([request, clientAuth]) : '',
  ]
  const key = JSON.stringify([`${tokenUrl}`, clientId, authentication, scope, fields])
  if (parts.length) validated.set(settings, { parts, key })
  return key
}
