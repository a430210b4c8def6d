import {
  type BodySource,
  getHeader,
  invalidOption,
  mediaTypeOf,
  type Payload,
  type RequestOptions,
  setHeader,
  sourceOf,
  urlOf,
} from '@hoplet/message'
import { isValidHeader } from '@hoplet/message/internal'
import { createRandomToken, percentEncodeByte } from '@hoplet/payload'
import { joinSources } from '@hoplet/payload/internal'
import { callOf } from '@hoplet/step'
import { getParameter } from './parameters'

/** One part of a multipart body. */
export interface EncodedPart {
  headers: [name: string, value: string][]
  body: Payload
}

// The HTML standard's escapes, plus other control characters and a trailing backslash, which some
// parsers would treat as escaping the closing quote.
const quote = (name: string) =>
  `"${name.replace(/[^ !#-~\u0080-\uffff]|\\$/g, (char) => percentEncodeByte(char.charCodeAt(0)))}"`

/** A part of multipart/form-data. A file is a part that has a `filename`. */
export function createFormDataPart(
  name: string,
  body: Payload,
  filename?: string,
  type?: string,
): EncodedPart {
  const file = filename === undefined ? '' : `; filename=${quote(filename)}`
  const part: EncodedPart = {
    headers: [['Content-Disposition', `form-data; name=${quote(name)}${file}`]],
    body,
  }
  if (type || file) part.headers.push(['Content-Type', type || 'application/octet-stream'])
  return part
}

/** One boundary for all attempts of a call, so that a retry sends identical bytes. */
function getCallBoundary(options: RequestOptions): string {
  const call = callOf(options)
  // One call of a `compose` chain may make several requests, and relay one server's content to another.
  return call.keep(`hoplet boundary ${call.options ? '' : urlOf(options)}`, createRandomToken)
}

function chooseBoundary(subtype: string, options: RequestOptions): string {
  const contentType = getHeader(options.headers, 'content-type') ?? ''
  const type = mediaTypeOf(contentType).startsWith('multipart/')
    ? contentType
    : `multipart/${subtype}`
  const declaredBoundary = getParameter(type, 'boundary')
  const boundary = declaredBoundary || getCallBoundary(options)
  const header = declaredBoundary
    ? type
    : `${type.trimEnd().replace(/;$/, '')}; boundary=${boundary}`
  setHeader(options.headers, 'content-type', header)
  return boundary
}

/** Streams parts as one body, and sets the Content-Type. A caller's multipart type is kept. */
export function encodeMultipart(
  parts: EncodedPart[],
  subtype: 'form-data' | 'related',
  options: RequestOptions,
): BodySource {
  const boundary = chooseBoundary(subtype, options)
  const segments: Payload[] = []
  // Adjacent text is one segment, since each segment is encoded and written separately.
  let text = ''
  for (const { headers, body } of parts) {
    text += `--${boundary}\r\n`
    for (const [name, value] of headers) {
      // Part headers are UTF-8, so only their ASCII characters are validated.
      if (!isValidHeader(name, value.replace(/[\u0080-\uffff]/g, ''))) {
        const problem = `has a line break or control character in the header ${JSON.stringify(name)}`
        throw invalidOption('multipart', problem, options)
      }
      text += `${name}: ${value}\r\n`
    }
    if (typeof body === 'string') text += `\r\n${body}\r\n`
    else {
      segments.push(`${text}\r\n`, body)
      text = '\r\n'
    }
  }
  return joinSources([...segments, `${text}--${boundary}--\r\n`].map(sourceOf))
}
