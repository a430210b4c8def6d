// The steps that read a response: to bytes, to text, and to a value.

import { HopletError, type ResponseContext } from '@hoplet/message'
import { defineStep, rejectUnknown } from './entry'
import { decodeJson } from './json'
import type { MiniOptions } from './types'

type WithBody<Body> = ResponseContext & { body: Body }

/** Reads the whole body, up to `maxBytes`, which is 256 MiB by default. */
export const buffer = defineStep(
  { place: 'bytes', reads: [], isAlwaysOn: true },
  () =>
    async ({ options, res }: ResponseContext) => {
      // One buffer that doubles, since a list of small chunks costs far more than their bytes.
      let body = new Uint8Array()
      let size = 0
      for await (const chunk of res) {
        size += chunk.length
        if (size > (options.maxBytes ?? 2 ** 28)) {
          throw new HopletError('ERR_TOO_LARGE', 'The body is over `maxBytes`', { options, res })
        }
        const previous = body
        if (size > body.length) {
          body = new Uint8Array(size + body.length)
          body.set(previous)
        }
        body.set(chunk, size - chunk.length)
      }
      await res.settled?.()
      return { body: body.subarray(0, size) }
    },
)

/** Decodes the bytes in the charset of the Content-Type, or else as strict UTF-8. */
export const string = defineStep(
  { place: 'text', reads: [], isAlwaysOn: true },
  () =>
    ({ options, res, body }: WithBody<Uint8Array>) => {
      const type = res.headers['content-type'] as string
      // The last match is taken, since an earlier one may be inside a quoted parameter.
      const charset = /^.*; *charset *=[ "']*([^ "';,]+)/i.exec(type)?.[1] ?? 'utf-8'
      // Invalid bytes become U+FFFD in a text or XML type that declares its charset.
      const fatal = !/(^text\/(?!json)|[/+]xml).*charset/i.test(type)
      // JSON is UTF-8, but some servers add ISO-8859-1 or US-ASCII to every type.
      for (const label of [
        /json.*(8859.1\b|latin|ascii)/i.test(type) ? 'utf-8' : charset,
        charset,
      ]) {
        try {
          return { body: new TextDecoder(label, { fatal }).decode(body) }
        } catch {
          // `label` is unknown, or the bytes are invalid in it.
        }
      }
      // From status 300 up, the status step reports the failure.
      if (!body.length || res.statusCode >= 300) return { body: new TextDecoder().decode(body) }
      throw new HopletError(
        'ERR_DECODE',
        `The body is not valid ${charset}; use \`encoding\` or \`buffer\``,
        {
          options,
          res,
        },
      )
    },
)

/**
 * Parses JSON, and keeps the text as `raw`. Text that does not parse is an `ERR_DECODE` below status 300.
 * With `false`, only the body of an error status is parsed.
 */
export const parse = defineStep(
  { place: 'parse', isAlwaysOn: true },
  (settings: MiniOptions['parse'] | false) => {
    rejectUnknown(settings, ['parser', 'strict'])
    return ({ options, res, body: raw }: WithBody<string>) => {
      if (settings === false && res.statusCode < 400) return undefined
      const type = res.headers['content-type'] as string
      const { parser, strict = parser || !/(stream.|nd-)json/i.test(type) } = settings || {}
      const read = parser ?? (/^[^;]*\bjson *(;|$)/i.test(type) && decodeJson)
      try {
        return { raw, body: raw && read ? read(raw) : raw }
      } catch {
        // The status step reports an error status.
        if (!strict || res.statusCode >= 300) return { raw }
        // The parser's own error may quote the body, so it is not the `cause`.
        throw new HopletError('ERR_DECODE', 'The body is not valid for parse', {
          options,
          res,
          raw,
        })
      }
    }
  },
)
