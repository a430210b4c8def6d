import {
  type Awaitable,
  andThen,
  getHeader,
  type Payload,
  type RequestContext,
  type RequestHeaders,
  sourceOf,
} from '@hoplet/message'
import { type AsyncUnsentStep, comesAfter, requestStep } from '@hoplet/step'

function getBodySize(body: Payload): Awaitable<number | undefined> {
  if (ArrayBuffer.isView(body)) return body.byteLength
  if (typeof body === 'string') return globalThis.Buffer?.byteLength(body) ?? new Blob([body]).size
  // The transport rejects a value that is not a valid body.
  if (typeof body !== 'object') return undefined
  return getStreamSize(body)
}

const hasFramingHeader = (headers: RequestHeaders) =>
  getHeader(headers, 'content-length') || getHeader(headers, 'transfer-encoding')

const needsContentLength = ({ options, body }: RequestContext) =>
  typeof body === 'object' &&
  body !== null &&
  !ArrayBuffer.isView(body) &&
  !hasFramingHeader(options.headers) &&
  getBodySize(body) !== undefined

/**
 * Sets Content-Length when the body's size is known: text, bytes, a Blob, an unread file
 * stream, or a multipart of these. Any other body is chunked. Existing framing headers are kept.
 *
 * @example
 * compose(defaults({ method: 'PUT' }), url(address), body(file), length(), send())
 */
export const length = /* @__PURE__ */ requestStep(
  'length',
  { place: 'framing', reads: [], isAlwaysOn: true },
  (): AsyncUnsentStep => (context) => {
    const { options, body } = context
    if (body == null) {
      // A transport computes the length of text and bytes only.
      return comesAfter(
        context,
        'length',
        (place, laterContext) => place === 'transport' && needsContentLength(laterContext),
      )
    }
    const { headers } = options
    if (hasFramingHeader(headers)) return context
    return andThen(getBodySize(body), (size) => {
      if (size !== undefined) headers['content-length'] = size
      return context
    })
  },
)

/** A part of the stream that request-multipart creates: a buffer list, or the caller's stream. */
type PluginPart = Payload & { _bufs?: Uint8Array[]; _knownLength?: number }

async function sumPartSizes(parts: PluginPart[]): Promise<number | undefined> {
  const sizes = await Promise.all(
    parts.flatMap<Awaitable<number | undefined>>(
      (part) => Number(part._knownLength) || (part._bufs ?? [part]).map(getStreamSize),
    ),
  )
  return sizes.reduce((sum, size) => (sum == null || size == null ? undefined : sum + size), 0)
}

/** Returns the size of a body that is not text, or undefined if it is unknown. */
function getStreamSize(body: Payload): Awaitable<number | undefined> {
  const parts = (body as { _items?: PluginPart[] })._items
  return parts ? sumPartSizes(parts) : sourceOf(body).size()
}
