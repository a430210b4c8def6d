import type { ResponseContext } from '@hoplet/message'
import { createDecoder, type Decode, getHeaderCharset } from '@hoplet/rules'

/** Re-encodes the form's percent escapes as UTF-8, which URLSearchParams requires. */
function recodeEscapes(text: string, context: ResponseContext, encoding?: string): string {
  let decode: Decode | undefined
  // The second byte of a character may be ASCII, which is then not escaped.
  return text.replace(/%[^&=+\x80-\uffff]*/g, (run) => {
    const bytes = Uint8Array.from(run.matchAll(/%([\da-f]{2})|./gis), ([char, hex]) =>
      hex ? Number.parseInt(hex, 16) : char.charCodeAt(0),
    )
    decode ??= createDecoder(encoding ?? getHeaderCharset(context), context, !!encoding)
    return encodeURIComponent(decode(bytes))
  })
}

/** The fields of a form. A repeated name gives an array. Escapes are in `encoding`, the Content-Type's charset, or UTF-8. */
export function parseForm(text: string, context: ResponseContext, encoding?: string): object {
  const fields = new Map<string, string | string[]>()
  for (const [name, value] of new URLSearchParams(
    recodeEscapes(text.trimEnd(), context, encoding),
  )) {
    const previous = fields.get(name)
    if (Array.isArray(previous)) previous.push(value)
    else fields.set(name, previous === undefined ? value : [previous, value])
  }
  return Object.fromEntries(fields)
}
