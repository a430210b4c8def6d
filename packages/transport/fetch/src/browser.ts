import type { RequestHeaders, RequestOptions } from '@hoplet/message'
import { isReadMethod, isSecretName } from '@hoplet/rules'
import { hasCustomHeader } from '@hoplet/rules/internal'
import { callOf } from '@hoplet/step'

/**
 * Restricts a browser's own cache and redirects. Its cache ignores credentials. At a redirect it strips
 * only Authorization, and turns a POST into a GET without reporting it.
 */
export function chooseBrowserSettings(options: RequestOptions, headers: RequestHeaders) {
  const { method, manualRedirect, redirectConsent } = options
  const { credentials } = callOf(options)
  const secretNames = Object.keys(headers)
    .map((name) => name.toLowerCase())
    .filter((name) => isSecretName(name) || credentials.some((record) => record.headers[name]))
  const mayLeak = !redirectConsent?.auth && secretNames.some((name) => name !== 'authorization')
  const mayLoseWrite = method === 'POST' && redirectConsent?.method !== false
  return {
    cache:
      (secretNames.length || hasCustomHeader(headers)) && isReadMethod(method)
        ? 'no-store'
        : undefined,
    redirect: manualRedirect || mayLeak || mayLoseWrite ? 'manual' : 'follow',
  } as const
}
