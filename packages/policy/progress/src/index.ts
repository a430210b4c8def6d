import {
  abortable,
  type BodySource,
  getHeader,
  observeBody,
  type RequestContext,
  type ResponseContext,
  sourceOf,
} from '@hoplet/message'
import { checkSettings, FUNCTION, mayHaveBody } from '@hoplet/rules'
import { transportWrapper } from '@hoplet/wrapper'
import { createProgressReporter, type Progress, type Reporter } from './reporter'

export type { Progress }
export { createProgressReporter }

/**
 * The callbacks of `progress`. Each is called with 0 bytes first, and restarts for each hop and
 * attempt.
 */
export interface ProgressSettings {
  upload?: ((progress: Progress) => void) | null | undefined
  download?: ((progress: Progress) => void) | null | undefined
}

const RULES = {
  upload: FUNCTION,
  download: FUNCTION,
  onUploadProgress: 'upload',
  onDownloadProgress: 'download',
}

/** The granularity at which an in-memory body is reported. */
const SLICE_BYTES = 64 * 1024

async function* countChunks(
  source: BodySource,
  total: number | undefined,
  { report, settled }: Reporter,
) {
  let bytes = 0
  report({ bytes, total })
  for await (const chunk of source) {
    for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
      const slice = chunk.subarray(start, start + SLICE_BYTES)
      yield slice
      bytes += slice.length
      report({ bytes, total })
    }
  }
  await settled()
}

async function countUpload(context: RequestContext, reporter: Reporter) {
  const { options, body } = context
  if (body == null) return context
  const source = sourceOf(body)
  const declaredLength = getHeader(options.headers, 'content-length')
  const total = declaredLength ? Number(declaredLength) : await source.size()
  const isFramed =
    declaredLength || total === undefined || getHeader(options.headers, 'transfer-encoding')
  if (!isFramed) options.headers['content-length'] = total
  const counted: BodySource = {
    ...source,
    parts: undefined,
    [Symbol.asyncIterator]: () => countChunks(source, total, reporter),
  }
  return { ...context, body: counted }
}

function countDownload(context: ResponseContext, callback: (progress: Progress) => void) {
  const { res } = context
  const { report, settled } = createProgressReporter(callback, (error) => res.destroy?.(error))
  const { 'content-length': length, 'content-encoding': coding, location } = res.headers
  if (!mayHaveBody(context) || (location && res.statusCode >= 300 && res.statusCode < 400)) return
  // fetch yields decompressed bytes, which Content-Length does not describe.
  const total = length && !(coding && res.isDecoded) ? Number(length) : undefined
  let bytes = 0
  report({ bytes, total })
  const { options } = context
  Object.assign(res, { settled: () => abortable(settled(), options.signal, options) })
  observeBody(res, (chunk) => {
    bytes += chunk.length
    report({ bytes, total })
  })
}

/**
 * Reports the bytes of the request as they are written to the connection, and those of the response
 * as they are read. It goes around the transport.
 *
 * @example
 * compose(defaults(), url(address), progress({ download: console.log })(send()), buffer())
 */
export const progress = /* @__PURE__ */ transportWrapper(
  'progress',
  {},
  (settings: ProgressSettings) => {
    checkSettings('progress', settings, RULES)
    const { upload, download } = settings
    return async (next, context) => {
      const response = await next(
        upload
          ? await countUpload(
              context,
              createProgressReporter(upload, () => {}),
            )
          : context,
      )
      try {
        if (download) countDownload(response, download)
      } catch (error) {
        response.res.destroy?.()
        throw error
      }
      return response
    }
  },
)
