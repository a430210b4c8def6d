import { Readable } from 'node:stream'
import { type ResponseContext, type With, withFields } from '@hoplet/message'
import { mayHaveBody } from '@hoplet/rules'
import { checkUnread, responseStep } from '@hoplet/step'
import { toGenerator } from './byte-reader'
import { createDecodeError, getCodings } from './codings'
import { decodeChunks } from './decode-chunks'
import { checkDecompressOption, checkNotDecoded, DECOMPRESS } from './decompress-option'

/** A body that is decoded as it is read. */
export type DecodedStream = typeof globalThis extends { Buffer: unknown }
  ? Readable
  : AsyncIterable<Uint8Array>

function createDecodedStream(context: ResponseContext, codings: string[]): DecodedStream {
  const { res } = context
  const chunks = toGenerator(decodeChunks(codings, res, context.options, () => stream.destroyed))
  const stream: Readable = new Readable({
    read() {
      chunks.next().then(
        ({ value }) => this.push(value ?? null),
        (cause) => this.destroyed || this.destroy(createDecodeError(cause, context)),
      )
    },
    destroy(error, done) {
      res.destroy?.()
      chunks.return().catch(() => {})
      // As with Node's own response, an error without a listener does not crash the process.
      done(this.listenerCount('error') ? error : null)
    },
  })
  return stream
}

/**
 * `gzip` for an unbuffered response. `body` is `res`, or for a compressed response a decoded stream that
 * reads `res` only on demand.
 *
 * @example
 * const { body } = await compose(defaults(), url(address), send(), gzipStream())()
 */
export const gzipStream = /* @__PURE__ */ responseStep(
  'gzipStream',
  { place: 'stream', ...DECOMPRESS },
  (decompress?: boolean | null) => {
    checkDecompressOption(decompress)
    return <Context extends ResponseContext>(
      context: Context,
    ): With<Context, { body: Context['res'] | DecodedStream }> => {
      try {
        checkUnread('gzipStream', context)
        if (decompress === false) checkNotDecoded(context)
        const codings = decompress !== false && mayHaveBody(context) ? getCodings(context) : []
        const body = codings.length ? createDecodedStream(context, codings) : context.res
        return withFields(context, { body })
      } catch (error) {
        context.res.destroy?.()
        throw error
      }
    }
  },
)
