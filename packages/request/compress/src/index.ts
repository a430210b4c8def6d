import {
  type BodySource,
  deleteHeader,
  getHeader,
  invalidOption,
  setHeader,
  sourceOf,
  withFields,
} from '@hoplet/message'
import { isBytes, toBytes } from '@hoplet/payload'
import { comesAfter, requestStep, type UnsentBodyStep } from '@hoplet/step'
import { CODINGS, compressBytes, compressStream } from './codecs'

/** The headers that describe the bytes before compression. */
const CONTENT_HEADERS = ['content-length', 'content-digest', 'repr-digest', 'digest', 'content-md5']

/** A content coding for a request body. */
export type Coding = 'gzip' | 'deflate' | 'br' | 'zstd'

/**
 * Compresses the body and sets Content-Encoding. A request without a body is unchanged.
 *
 * @example
 * compose(defaults({ method: 'POST' }), url(address), json(rows), compress('gzip'), send())
 */
export const compress = /* @__PURE__ */ requestStep(
  'compress',
  { place: 'encoding' },
  (coding: Coding | false | null | undefined): UnsentBodyStep => {
    if (coding && !CODINGS.includes(coding)) {
      const problem = `must be one of the codings that this runtime has: ${CODINGS.join(', ')}`
      throw invalidOption('compress', problem)
    }
    return (context) => {
      const { options, body } = context
      if (!coding) return context as never
      if (body == null) return comesAfter(context, 'compress', (place) => place === 'body') as never
      const previousCodings = getHeader(options.headers, 'content-encoding')
      setHeader(
        options.headers,
        'content-encoding',
        previousCodings ? `${previousCodings}, ${coding}` : coding,
      )
      for (const name of CONTENT_HEADERS) deleteHeader(options.headers, name)
      if (typeof body === 'string' || isBytes(body)) {
        return compressBytes(coding, toBytes(body)).then((body) => withFields(context, { body }))
      }
      const source = sourceOf(body)
      const compressed: BodySource = {
        ...source,
        parts: undefined,
        size: () => undefined,
        [Symbol.asyncIterator]: () => compressStream(coding, source)[Symbol.asyncIterator](),
      }
      return withFields(context, { body: compressed })
    }
  },
)
