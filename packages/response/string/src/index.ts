import {
  type Awaitable,
  andThen,
  invalidOption,
  mediaTypeOf,
  type ResponseContext,
  type With,
  withFields,
} from '@hoplet/message'
import { isBytes } from '@hoplet/payload'
import { mayHaveBody } from '@hoplet/rules'
import { type After, callOf, responseStep } from '@hoplet/step'
import { getDeclaredCharset } from './charset'
import { checkDecoded, decodeAs, decodeText } from './decode'

/** The step that `string` returns. */
export type StringStep = <Context extends After<'buffer()'>>(
  ctx: Context,
) => Awaitable<With<Context, { body: string; raw: Context['body'] }>>

/** Matches the media types of text, and a missing one. */
const TEXT_TYPE = /^$|^text\/|json|(xml|yaml|javascript|urlencoded)$/

/** Whether the option `binary` applies: a successful response is not text, and no `parser` expects it. */
function keepsBytes(context: ResponseContext): boolean {
  const { statusCode, headers } = context.res
  return (
    statusCode < 300 &&
    mayHaveBody(context) &&
    !TEXT_TYPE.test(mediaTypeOf(headers['content-type'])) &&
    !Object(callOf(context).options?.parse).parser
  )
}

/**
 * Decodes `body` as text, and keeps the bytes as `raw`. The charset is `encoding`, else that of a
 * byte-order mark, the Content-Type, or an HTML or XML declaration, else UTF-8. Bytes that declare
 * no charset and are not UTF-8 are an `ERR_DECODE`.
 *
 * @example
 * const { body } = await compose(defaults(), url(address), send(), buffer(), string())()
 */
export const string = /* @__PURE__ */ responseStep(
  'string',
  { place: 'text', reads: ['encoding'], settings: ['binary'], isAlwaysOn: true },
  (encoding?: string | null, settings?: { binary?: boolean | null | undefined }): StringStep =>
    (context) => {
      const { options, body: raw } = context
      if (!isBytes(raw))
        throw invalidOption('string', 'needs the bytes from buffer() before it', options)
      if (settings?.binary && !encoding && keepsBytes(context))
        return withFields(context, { raw: '' }) as never
      checkDecoded(context, encoding)
      const text = encoding
        ? decodeAs(raw, encoding, context)
        : decodeText(raw, raw.length ? getDeclaredCharset(raw, context) : undefined, context)
      if (text === undefined) throw invalidOption('encoding', 'is not a known charset', options)
      // `parse` needs `encoding` for the escapes of a form, and to leave Base64 and hexadecimal unparsed.
      return andThen(text, (body) =>
        encoding ? { ...context, body, raw, encoding } : { ...context, body, raw },
      ) as never
    },
)
