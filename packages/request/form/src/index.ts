import type { Pairs, PairsSettings } from '@hoplet/message'
import { encodePairs } from '@hoplet/pairs'
import { requestStep, type UnsentBodyStep, withBody } from '@hoplet/step'

/**
 * Sends a URL-encoded form. An object or URLSearchParams is RFC 3986 encoded, with arrays as
 * repeated keys. A string is sent unchanged.
 *
 * @example
 * compose(defaults({ method: 'POST' }), url(address), form({ user: 'ada' }), send())
 */
export const form = /* @__PURE__ */ requestStep(
  'form',
  { place: 'body', settings: ['stringify'] },
  (fields: Pairs | null | undefined, settings: PairsSettings = {}): UnsentBodyStep =>
    (context) => {
      const body =
        fields == null ? undefined : encodePairs(fields, settings, 'form', context.options)
      return withBody(context, 'form', body, 'application/x-www-form-urlencoded')
    },
)
