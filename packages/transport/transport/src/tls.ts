// Caches secure contexts, which are expensive to create.

import type tls from 'node:tls'
import type { RequestOptions } from '@hoplet/message'
import { getCombinedKey } from '@hoplet/rules'
import { getObjectKey } from '@hoplet/rules/internal'

/** The options from which a secure context is created. */
const CONTEXT_OPTIONS = [
  'allowPartialTrustChain',
  'ca',
  'cert',
  'ciphers',
  'clientCertEngine',
  'crl',
  'dhparam',
  'ecdhCurve',
  'honorCipherOrder',
  'key',
  'maxVersion',
  'minVersion',
  'passphrase',
  'pfx',
  'secureOptions',
  'secureProtocol',
  'sessionIdContext',
  'sigalgs',
] as const

/** A context that holds Node's whole list of roots takes about 1 MB. */
export const MAX_SECURE_CONTEXTS = 64

/** An LRU cache that each Node transport owns, because browser bundles also import this package. */
interface SecureContextCache {
  get(key: string): tls.SecureContext | undefined
  set(key: string, context: tls.SecureContext): unknown
}

/** Whether `settings` contain a secure context or one of its options. */
export const hasContextOptions = (settings: Partial<RequestOptions>): boolean =>
  Boolean(settings.secureContext) || CONTEXT_OPTIONS.some((name) => settings[name] != null)

/** A key that changes with `tls.setDefaultCACertificates`. It is empty if the settings have `ca`. */
export function getDefaultRootsKey({ ca }: Partial<RequestOptions>, library: typeof tls): string {
  const roots = !ca && library.getCACertificates()
  return roots ? getObjectKey(roots) : ''
}

/**
 * Replaces the context options in `settings` with a cached secure context. Node would parse them for
 * each connection, and its agent would copy them into a pool name for each request.
 */
export function useCachedContext(
  settings: Partial<RequestOptions>,
  library: typeof tls,
  contexts: SecureContextCache,
): void {
  // `certificateCompression` is not in the key, so Node creates a context that has it.
  const settingsKey =
    !settings.secureContext &&
    !('certificateCompression' in settings) &&
    (settings.ca || settings.cert || settings.pfx) &&
    getCombinedKey(settings, CONTEXT_OPTIONS)
  if (!settingsKey) return
  const key = `${settingsKey} ${library.DEFAULT_MIN_VERSION} ${library.DEFAULT_MAX_VERSION} ${getDefaultRootsKey(settings, library)} ${library.DEFAULT_CIPHERS}`
  const context =
    contexts.get(key) ?? library.createSecureContext(settings as tls.SecureContextOptions)
  contexts.set(key, context)
  for (const name of CONTEXT_OPTIONS) if (settings[name] != null) settings[name] = undefined
  settings.secureContext = context
}
