import { encodeJson } from '@hoplet/rules'
import { requestStep, type UnsentBodyStep, withBody } from '@hoplet/step'

/**
 * Sends a value as JSON, also `null` and BigInts. A string must be JSON text, and is sent unchanged.
 *
 * @example
 * compose(defaults({ method: 'POST' }), url(address), json({ name: 'Ada' }), send())
 */
export const json = /* @__PURE__ */ requestStep(
  'json',
  { place: 'body', takesFalse: true },
  (value: unknown): UnsentBodyStep =>
    (context) => {
      const text = value === undefined ? value : encodeJson(value, context.options)
      return withBody(context, 'json', text, 'application/json')
    },
)
