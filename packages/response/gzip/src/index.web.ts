// The build for fetch, where the runtime negotiates and decodes the codings.
import { HopletError, type ResponseContext, withFields } from '@hoplet/message'
import { isCompressed } from '@hoplet/rules'
import { checkUnread, responseStep } from '@hoplet/step'
import { checkDecompressOption, checkNotDecoded, DECOMPRESS } from './decompress-option'

/** The runtime sets this header. */
export const ACCEPT_ENCODING = undefined

/** Returns `context`, or throws if the runtime has left the body compressed. */
function checkDecoded(context: ResponseContext) {
  const { res } = context
  if (!isCompressed(res)) return context
  res.destroy?.()
  const label = res.headers['content-encoding']?.slice(0, 80)
  throw new HopletError('ERR_DECODE', `This runtime has not decoded ${label}`, context)
}

/** Checks that the runtime has decoded the body. */
export const gzip = /* @__PURE__ */ responseStep(
  'gzip',
  { place: 'decompress', ...DECOMPRESS },
  (decompress?: unknown) => {
    checkDecompressOption(decompress)
    return decompress === false ? checkNotDecoded : checkDecoded
  },
)

/** Makes the response, which the runtime decodes, the body. */
export const gzipStream = /* @__PURE__ */ responseStep(
  'gzipStream',
  { place: 'stream', ...DECOMPRESS },
  (decompress?: unknown) => {
    checkDecompressOption(decompress)
    return (context: ResponseContext) => {
      checkUnread('gzipStream', context)
      return withFields((decompress === false ? checkNotDecoded : checkDecoded)(context), {
        body: context.res,
      })
    }
  },
)
