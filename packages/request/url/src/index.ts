import { joinUrl } from '@hoplet/rules'
import { requestStep, type TargetStep } from '@hoplet/step'
import { type Address, formatAddress } from './address'
import { parseTarget } from './target'

export type { Address, LegacyUrl } from './address'
export { type SlashesSettings, slashes } from './slashes'

/** Settings of `url`. */
export interface UrlSettings {
  /** A prefix for an address without a scheme: `/v1` and `/users` give `/v1/users`. */
  baseUrl?: Address | null | undefined
}

/**
 * Sets the request's URL. Credentials before the host become Basic authorization. A bare path uses
 * the `hostname` or `socketPath` that is already set; in a browser it is relative to the document.
 *
 * @example
 * compose(defaults(), url('/users', { baseUrl: 'https://example.com/v1' }), send())
 */
export const url = /* @__PURE__ */ requestStep(
  'url',
  { place: 'target', reads: ['url', 'baseUrl'] },
  (address: Address | null | undefined, settings?: UrlSettings): TargetStep =>
    (context) => {
      const { options } = context
      const base = settings?.baseUrl
      if (address == null && base == null) return context
      const text = formatAddress(address ?? '')
      const target = parseTarget(base ? joinUrl(formatAddress(base), text) : text, options)
      options.protocol = target.protocol
      options.hostname = target.hostname
      options.port = target.port
      options.path = target.path
      if (target.auth) options.auth ??= target.auth
      return context
    },
)
