import type { Pairs, PairsSettings } from '@hoplet/message'
import { addQuery, encodePairs } from '@hoplet/pairs'
import { comesAfter, requestStep, type UnsentStep } from '@hoplet/step'

/**
 * Adds to the query. An object or URLSearchParams is RFC 3986 encoded and replaces the URL's
 * parameters of the same names; the rest keep their bytes. A string is appended unchanged.
 *
 * @example
 * compose(defaults(), url(address), qs({ page: 2, tag: ['a', 'b'] }), send())
 */
export const qs = /* @__PURE__ */ requestStep(
  'qs',
  { place: 'query', settings: ['stringify'] },
  (query: Pairs | null | undefined, settings: PairsSettings = {}): UnsentStep =>
    (context) => {
      const { options } = context
      const pairs = encodePairs(query ?? '', settings, 'qs', options)
      if (!pairs) return context
      addQuery(options, pairs, typeof query !== 'string')
      return comesAfter(context, 'qs', (place) => place === 'target')
    },
)
