import { percentDecode } from '@hoplet/payload'
import { isSecretName } from '@hoplet/rules'
import type { CredentialRecord } from '@hoplet/step'
import { escapeControls } from './escape-controls'

/** The replacement for a secret. */
export const MASK = '***'

/**
 * These match a JSON key, also in JSON nested in a string, and the name of a parameter that has a
 * value.
 */
const JSON_KEY = /"([^"\\]*)\\*"[\s+]*:/g
const PARAMETER_NAME = /(?:^|[?&#])([^?&#=]*)=(?=[^=])/g
const USER_INFO = /:\/\/[^/?#]*@/g

const hasSecretName = (text: string, names: RegExp) =>
  Array.from(text.matchAll(names)).some(([, name = '']) => isSecretName(percentDecode(name)))

/** Whether a parameter's value is JSON, a URL or a form that has a secret of its own. */
function containsSecret(encoded: string): boolean {
  const text = percentDecode(encoded)
  return (
    text.search(USER_INFO) >= 0 ||
    hasSecretName(text, JSON_KEY) ||
    hasSecretName(text, PARAMETER_NAME)
  )
}

/** A query, a form or a whole URL, without a password or the values of secret parameters. */
export const maskPairs = (text: string): string =>
  text
    .replace(/(^|[?&#])([^?&#=]*)=[^&#]*/g, (pair, separator, name) =>
      isSecretName(percentDecode(name)) ||
      containsSecret(pair.slice(separator.length + name.length + 1))
        ? `${separator}${name}=${MASK}`
        : pair,
    )
    .replace(USER_INFO, `://${MASK}@`)

/** `maskPairs` for a request's URL, which also hides the parameters that credential steps have added. */
export const maskUrl = (url: string, credentials: readonly CredentialRecord[]): string =>
  maskPairs(
    url.replace(/(?<=[?&])[^?&]+/g, (pair) =>
      credentials.some(({ query }) => query.includes(pair))
        ? `${/^[^=]*=/.exec(pair)?.[0] ?? ''}${MASK}`
        : pair,
    ),
  )

/** A string from JSON, which may itself be JSON, a URL or a form. */
export function maskString(text: string): string {
  if (hasSecretName(text, JSON_KEY)) return MASK
  const isForm = /=[^=]/.test(text) && !/\s/.test(text)
  return isForm || /[?#@]/.test(text) ? maskPairs(text) : text
}

/** The `value` of the header with the lower-case `name`, masked if it is secret or listed in `credentials`. */
export function maskHeaderValue(
  name: string,
  value: string,
  credentials: readonly CredentialRecord[],
): string {
  const isRecorded = credentials.some(({ headers }) => Object.hasOwn(headers, name))
  if (/authorization$/i.test(name))
    return `${/^(Basic|Bearer|Digest|OAuth) /i.exec(value)?.[0] ?? ''}${MASK}`
  if (isRecorded || (isSecretName(name) && !/authenticate$/i.test(name))) return MASK
  return /location|referer|link|refresh$/i.test(name) ? maskPairs(value) : value
}

/** Headers as text by lower-case name, without secrets and what credential steps have set. Authorization keeps its scheme. */
export function maskHeaders(
  headers: Record<string, unknown>,
  credentials: readonly CredentialRecord[] = [],
): Record<string, string> {
  const entries = Object.keys(headers).map((headerName) => {
    const [name, value] = [headerName.toLowerCase(), headers[headerName]]
    const text = Array.isArray(value) ? value.join(', ') : String(value ?? '')
    return [escapeControls(name), escapeControls(maskHeaderValue(name, text, credentials))]
  })
  return Object.fromEntries(entries)
}
