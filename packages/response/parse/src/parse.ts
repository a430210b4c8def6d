import { invalidOption, isJsonType, mediaTypeOf, type With } from '@hoplet/message'
import { BOOLEAN, checkSettings, createParseError, decodeJson, FUNCTION } from '@hoplet/rules'
import { type After, responseStep } from '@hoplet/step'
import { parseForm } from './form'

/** Settings of `parse`. */
export interface ParseSettings<Body = unknown> {
  /** Whether text that does not parse is an `ERR_DECODE` below status 400. Default: true with a `parser`, and for a 2xx of a JSON type. */
  strict?: boolean | undefined
  // Declared as a method, whose parameter is bivariant, so that a parser may take a string subtype.
  /** Parses every non-empty body of any Content-Type, instead of the JSON and form parsers. */
  parser?: { parse(text: string): Body }['parse'] | undefined
}

const RULES = { strict: BOOLEAN, parser: FUNCTION }

/** Types that servers use for one JSON value, but also for a script or a sequence of values. */
const AMBIGUOUS_TYPES = /javascript$|(stream\+|nd-)json$/

/** The step that `parse` returns. */
export type Parse<Body> = <Context extends After<'string()'>>(
  ctx: Context,
) => With<Context, { body: Body; raw: string }>

/**
 * Parses `body` when its type is JSON or a URL-encoded form, and keeps the text as `raw`. Any other text, or an empty
 * one, stays a string. An integer beyond the safe range is a BigInt. `Body` is not checked at run time.
 *
 * @example
 * const { body } = await compose(defaults(), url(address), send(), buffer(), string(), parse<User>())()
 */
export const parse = /* @__PURE__ */ responseStep(
  'parse',
  { place: 'parse', isAlwaysOn: true },
  <Body = unknown>(settings?: ParseSettings<Body> | null): Parse<Body> => {
    if (settings) checkSettings('parse', settings, RULES)
    return (context) => {
      const {
        options,
        res,
        body: raw,
        encoding,
      } = context as typeof context & { encoding?: string }
      // With the option `binary`, `string` leaves the bytes in `body`, and there is no text.
      if ((context as { raw?: unknown }).raw === '') return context as never
      const isEncoded = encoding && /^(base64|hex)/i.test(encoding)
      const header = isEncoded ? '' : res?.headers['content-type']
      const type = header === 'application/json' ? header : mediaTypeOf(header)
      const parser = settings?.parser ?? (isJsonType(type) ? decodeJson : undefined)
      let body: unknown = raw
      if (raw && parser) {
        try {
          body = parser(raw)
        } catch (cause) {
          const isStrict =
            settings?.strict ??
            (settings?.parser || (res.statusCode < 300 && !AMBIGUOUS_TYPES.test(type)))
          if (isStrict && typeof raw === 'string' && !(res?.statusCode >= 400))
            throw createParseError('The body', { options, res, raw }, cause)
        }
      } else if (raw && typeof raw === 'string' && type === 'application/x-www-form-urlencoded')
        body = parseForm(raw, context, encoding)
      // JSON.parse also accepts a Buffer, so bytes are rejected only if they remain unparsed.
      if ((body === raw && typeof raw !== 'string') || (raw && !res && !parser))
        throw invalidOption('parse', 'needs the text from string() before it', options)
      return { ...context, body, raw } as never
    }
  },
)
