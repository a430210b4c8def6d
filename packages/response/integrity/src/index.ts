import { type HopletError, invalidOption, type ResponseContext, withFields } from '@hoplet/message'
import { type After, type AfterTransport, callOf, responseStep } from '@hoplet/step'
import { createUnreadableResponse, createVerifiedStream, verifyBytes } from './check'
import { parseIntegrity } from './hashes'

/** The step that `integrity` returns. A stream is replaced by one that is checked as it is read. */
export type IntegrityStep = <Context extends AfterTransport<'send()'>>(
  context: Context,
) => Promise<Context>

/**
 * The result of `integrityBytes` for the call's latest attempt. The key is a string because two
 * steps share it.
 */
const getCheckState = ({ options }: ResponseContext) =>
  callOf(options).keep<{ isChecked?: boolean; mismatch?: HopletError }>(
    'hoplet integrity',
    () => ({}),
  )

const isStream = (body: unknown): body is AsyncIterable<Uint8Array> =>
  Symbol.asyncIterator in Object(body)

/**
 * Checks bytes or a stream against a Subresource Integrity value, such as `'sha256-…'`. A mismatch is an
 * `ERR_INTEGRITY`, which a stream throws instead of its last chunk. For `client`, mount `integrityBytes` too.
 *
 * @example
 * compose(defaults(), url(address), send(), buffer(), gzip(), integrity(hash))
 */
export const integrity = /* @__PURE__ */ responseStep(
  'integrity',
  { place: 'result' },
  (hash: string): IntegrityStep => {
    const expected = parseIntegrity(hash)
    return async (context) => {
      const { options, res, body = res } = context as ResponseContext & { body?: unknown }
      let { isChecked, mismatch } = getCheckState(context)
      if (!isChecked && isStream(body)) {
        const checked = createVerifiedStream(body, expected, context)
        const fields = {
          ...('body' in context && { body: checked }),
          res: body === res ? checked : createUnreadableResponse(context),
        }
        return withFields(context, fields) as typeof context
      }
      if (!isChecked && !ArrayBuffer.isView(body))
        throw invalidOption(
          'integrity',
          'needs the bytes: in a pipeline put it before string(), and in a client mount `integrityBytes` too',
          options,
        )
      if (!isChecked) mismatch = await verifyBytes(body as Uint8Array, expected, context)
      if (mismatch) throw mismatch
      return context
    }
  },
)

/**
 * The part of `integrity` that checks the bytes before `client` decodes them. Mount it after
 * `gzip`.
 */
export const integrityBytes = /* @__PURE__ */ responseStep(
  'integrityBytes',
  { place: 'decompress', reads: ['integrity'] },
  (hash: string) => {
    const expected = parseIntegrity(hash)
    return async <Context extends After<'buffer()'>>(context: Context): Promise<Context> => {
      const mismatch = await verifyBytes(context.body, expected, context)
      // An error response never matches, and its status is more informative. If that status is
      // accepted, `integrity` throws.
      if (mismatch && context.res.statusCode < 400) throw mismatch
      Object.assign(getCheckState(context), { isChecked: true, mismatch })
      return context
    }
  },
)
