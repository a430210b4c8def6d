import {
  type Awaitable,
  type Bytes,
  captureCallerStack,
  networkError,
  type With,
} from '@hoplet/message'
import { addChunk, concatBytes } from '@hoplet/payload'
import { AMOUNT, checkSettings, mayHaveBody } from '@hoplet/rules'
import {
  type AfterTransport,
  checkUnread,
  getMaxBytes,
  isolateBody,
  responseStep,
  tooLargeError,
} from '@hoplet/step'
import { readChunks } from './read-chunks'

/** Settings of `buffer`. */
export interface BufferSettings {
  /**
   * The maximum body size, in bytes. The default is the request's `maxBytes` option, or else 256
   * MiB.
   */
  maxBytes?: number | null | undefined
}

/** The step that `buffer` returns. */
export type BufferStep = <Context extends AfterTransport<'send()'>>(
  context: Context,
) => Awaitable<With<Context, { body: Bytes }>>

/**
 * Reads the response into `body`, as bytes. A truncated body is an error.
 *
 * @example
 * const { body } = await compose(defaults(), url(address), send(), buffer())()
 */
export const buffer = /* @__PURE__ */ responseStep(
  'buffer',
  { place: 'bytes', reads: [], isAlwaysOn: true },
  (settings?: BufferSettings): BufferStep => {
    if (settings != null) checkSettings('buffer', settings, { maxBytes: AMOUNT })
    return (context) => {
      const { options, res } = context
      const chunks: Uint8Array[] = []
      let size = 0
      const finish = () => {
        const body = isolateBody(context, concatBytes(chunks, size))
        if (res.headers['content-encoding']) res.asSent = body
        return { ...context, body } as never
      }
      const fail = (error: unknown) => {
        res.destroy?.()
        throw captureCallerStack(networkError(error, options))
      }
      try {
        checkUnread('buffer', context)
        const maxBytes = getMaxBytes(context, settings?.maxBytes)
        if (Number(res.headers['content-length']) > maxBytes && mayHaveBody(context)) {
          throw tooLargeError(maxBytes, context)
        }
        const reading = readChunks(res, (chunk) => {
          size += chunk.length
          if (size > maxBytes) throw tooLargeError(maxBytes, context)
          addChunk(chunks, chunk)
        })
        const settling = res.settled ? Promise.resolve(reading).then(res.settled) : reading
        return settling ? settling.then(finish, fail) : finish()
      } catch (error) {
        return fail(error)
      }
    }
  },
)
