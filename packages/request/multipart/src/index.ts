import { requestStep, type UnsentBodyStep, withBody } from '@hoplet/step'
import { encodeLegacyForm, encodeMultipart, isLegacyForm } from '@hoplet/upload'
import { releaseContents, watchContents } from './content'
import { createFormDataParts, type Fields } from './form-data'
import { createRelatedParts, type RelatedPart } from './related'

export type { PartContent } from './content'
export type { DescribedField, Fields } from './form-data'
export type { RelatedPart } from './related'

/** An object or FormData for multipart/form-data, or an array for multipart/related. */
export type MultipartInput = Fields | FormData | readonly RelatedPart[] | object

/**
 * Streams a multipart body. A file's name comes from its stream's path and its type from that
 * name, unless they are set. A multipart type in the caller's headers is kept, and gets a boundary.
 *
 * @example
 * multipart({ title: 'Report', file: () => createReadStream('report.pdf') })
 */
export const multipart = /* @__PURE__ */ requestStep(
  'multipart',
  { place: 'body', release: releaseContents },
  (input: MultipartInput | null | undefined): UnsentBodyStep => {
    watchContents(input)
    return async (context) => {
      const { options } = context
      if (input == null) return withBody(context, 'multipart', undefined)
      if (isLegacyForm(input))
        return withBody(context, 'multipart', encodeLegacyForm(input, options))
      const body = Array.isArray(input)
        ? encodeMultipart(await createRelatedParts(input, options), 'related', options)
        : encodeMultipart(await createFormDataParts(input as Fields, options), 'form-data', options)
      return withBody(context, 'multipart', body)
    }
  },
)
